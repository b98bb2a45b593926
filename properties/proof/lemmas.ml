(* ssg-lemmas-verified: prints what the extracted functions give, for the properties to compare. *)
open Reader

let help =
  {|usage: ssg-lemmas-verified GAME QUERY

Prints K, Z(sigma), v(sigma), v* and whether next succeeds sigma, in G and in G[A,sigma], by code
that is proved in Coq. QUERY starts with the line 'query 1'. Its other lines are 'sigma X Y' and
'next X Y' for the moves that do not go to a first successor, and 'fixed X Y' for the arcs of A.|}

(* Two strategies, and A. *)
let read_query file game (g : Verified.game) =
  let sigma = ref [] and next = ref [] and fixed = ref [] in
  let lists = [ ("sigma", sigma); ("next", next); ("fixed", fixed) ] in
  let vertex name = (named_vertex game name).index in
  let read _ _ keyword words =
    match (List.assoc_opt keyword lists, words) with
    | Some arcs, [ x; y ] ->
        (match g.kind_of (vertex x) with
        | Max ys when List.mem (vertex y) ys -> ()
        | _ -> if keyword <> "fixed" then Text.bad "%s to %s is no move of MAX" x y);
        arcs := (vertex x, vertex y) :: !arcs
    | _ -> Text.bad "a line must be sigma, next or fixed, and two vertices"
  in
  ignore (Text.read_lines file (Text.open_file file) "query" read);
  let strategy moves x = Option.value (List.assoc_opt x moves) ~default:(Verified.first g x) in
  (strategy !sigma, strategy !next, !fixed)

let report game_file query_file =
  let game, g = Files.read_ssg game_file in
  let sigma, next, fixed = read_query query_file game g in
  (* By name, and for the vertices of G alone. *)
  let each show =
    String.concat " " (List.sort compare (List.filter_map show (Array.to_list game.vertices)))
  in
  let set members = each (fun x -> if List.mem x.index members then Some x.name else None) in
  let vector v = each (fun x -> Some (x.name ^ "=" ^ Files.written (List.assoc x.index v))) in
  let facts title g sigma next =
    [ title;
      "K: " ^ set (Verified.zero_set g);
      "Z(sigma): " ^ set (Verified.largest_trap g sigma);
      "v(sigma): " ^ vector (Verified.sigma_values g sigma);
      "v(next): " ^ vector (Verified.sigma_values g next);
      "v*: " ^ vector (snd (Verified.solution g));
      "succeeds: " ^ string_of_bool (Verified.test_succeeds g next sigma) ]
  in
  let v = Verified.sigma_values g sigma and carry = Verified.carry_in g fixed in
  let transformed = Verified.transform g fixed (fun x -> List.assoc x v) in
  String.concat "\n"
    (facts "In G" g sigma next @ facts "In G[A,sigma]" transformed (carry sigma) (carry next))

let () =
  Program.main "ssg-lemmas-verified" ~help (function
    | [ game; query ] -> (0, report game query)
    | _ -> Program.wrong_usage "give a game and a query")
