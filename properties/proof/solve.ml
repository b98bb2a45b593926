(* ssg-solve-verified: the command line, the limits, and the certificate as text. *)
open Program
open Reader

let most_vertices = 100
let most_arcs = 10_000
let most_digits = 1_000

let help =
  Printf.sprintf
    {|usage: ssg-solve-verified GAME [--no-size-limit]

Solves a simple stochastic game by code that is proved in Coq, and prints a certificate of its
values. GAME may be -, for standard input. It may have no rewards, and no sink above 1.

  --no-size-limit  go on past %d vertices, %d arcs or %d digits of denominators
  --help           print this text
  --version        print the version

Exit code: 0 solved, 2 no answer (a bad file, a game that is too large, or wrong usage).

Example: ssg-solve-verified coin.ssg > coin.cert|}
    most_vertices most_arcs most_digits

let too_many most things =
  Printf.sprintf "there are over %d %s; %s, or give --no-size-limit" most things Files.way_out

(* The product of each vertex's common denominator bounds those of the values. *)
let limit_size file game =
  let arcs = ref 0 and product = ref Z.one in
  game.vertices |> Array.iter (fun x ->
      let widen common q =
        let wider = Z.lcm common (Q.den (Text.lowest_terms q)) in
        product := Z.mul !product (Z.div wider common);
        if Z.geq !product (Text.power_of_ten most_digits) then
          Text.refuse file x.line (too_many most_digits "digits of denominators");
        wider
      in
      let count list =
        arcs := !arcs + List.length list;
        if !arcs > most_arcs then Text.refuse file x.line (too_many most_arcs "arcs")
      in
      match Option.get x.kind with
      | Max ys | Min ys -> count ys
      | Random list ->
          count list;
          ignore (List.fold_left (fun common (_, p) -> widen common p) Z.one list)
      | Sink value -> ignore (widen Z.one value))

let certificate game (c : Verified.certificate) =
  let lines x =
    let value = match c.lower x.index with Finite q -> Files.written q | Infinite -> "inf" in
    let move () = game.vertices.(Z.to_int (c.move x.index)).name in
    Printf.sprintf "value %s %s" x.name value
    :: (if is_player x then [ Printf.sprintf "move %s %s" x.name (move ()) ] else [])
  in
  String.concat "\n" ("ssg-certificate 1" :: List.concat_map lines (Array.to_list game.vertices))

let solve file ~limited =
  let limit = if limited then Some (most_vertices, too_many most_vertices "vertices") else None in
  let game, g = Files.read_ssg ?limit file in
  if limited then limit_size file game;
  (0, certificate game (Verified.solve g))

let run arguments =
  let options, files = List.partition is_option arguments in
  match (List.filter (( <> ) "--no-size-limit") options, files) with
  | word :: _, _ -> wrong_usage (Text.shown word ^ " is no option")
  | [], [ file ] -> solve file ~limited:(options = [])
  | _ -> wrong_usage "give one game"

let () = Program.main "ssg-solve-verified" ~help run
