(* ssg-solve-verified: the command line, the limits, and the certificate as text. *)
open Reader

let most_vertices = 200
let most_digits = 2_000

let help =
  Printf.sprintf
    {|usage: ssg-solve-verified GAME [--no-size-limit]

Solves a simple stochastic game by code that is proved in Coq, and prints a certificate of its
values. GAME may be -, for standard input. It may have no rewards, and no sink above 1.

  --no-size-limit  go on past %d vertices, or %d digits of denominators
  --help           print this text
  --version        print the version

Exit code: 0 solved, 2 no answer (a bad file, a game that is too large, or wrong usage).

Example: ssg-solve-verified coin.ssg > coin.cert|}
    most_vertices most_digits

let too_large what = what ^ "; use ssg solve and check its certificate, or give --no-size-limit"

(* The digits of a common denominator of each vertex's numbers add up to a bound on those of a value. *)
let limit_digits file game =
  let digits = ref 0. in
  game.vertices |> Array.iter (fun x ->
      let widen common (q : Verified.q) =
        let wider = Z.lcm common (Q.den (Q.make q.qnum q.qden)) in
        digits := !digits +. log10 (Z.to_float (Z.div wider common));
        if !digits > float most_digits then
          Text.refuse file x.line
            (too_large (Printf.sprintf "the denominators have over %d digits in all" most_digits));
        wider
      in
      match x.kind with
      | Some (Random arcs) -> ignore (List.fold_left (fun d (_, p) -> widen d p) Z.one arcs)
      | Some (Sink value) -> ignore (widen Z.one value)
      | _ -> ())

let certificate game (c : Verified.certificate) =
  let lines x =
    let value =
      match c.lower x.index with Finite q -> Files.written q | Infinite -> assert false
    in
    Printf.sprintf "value %s %s" x.name value
    :: (if is_player x then [ "move " ^ x.name ^ " " ^ game.vertices.(Z.to_int (c.move x.index)).name ]
        else [])
  in
  String.concat "\n" ("ssg-certificate 1" :: List.concat_map lines (Array.to_list game.vertices))

let solve file ~limited =
  let limit = (most_vertices, too_large (Printf.sprintf "there are over %d vertices" most_vertices)) in
  let game, g = if limited then Files.read_ssg ~limit file else Files.read_ssg file in
  if limited then limit_digits file game;
  (0, certificate game (Verified.solve g))

let run arguments =
  let wrong_usage cause = Text.no_verdict "%s; see ssg-solve-verified --help" cause in
  let is_option word = word <> "-" && String.starts_with ~prefix:"-" word in
  let options, files = List.partition is_option arguments in
  match (List.filter (( <> ) "--no-size-limit") options, files) with
  | word :: _, _ -> wrong_usage (Text.shown word ^ " is no option")
  | [], [ file ] -> solve file ~limited:(options = [])
  | _ -> wrong_usage "give one game"

let () = Program.main "ssg-solve-verified" ~help run
