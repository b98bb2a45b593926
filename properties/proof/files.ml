(* What the two programs read and write: one of the paper's games, and rationals. *)
open Reader

let way_out = "use ssg solve and check its certificate"

(* The theorems hold of just the games that [Verified.test_ssg] passes. *)
let read_ssg ?limit file =
  let game = read_game ?limit file in
  let g = as_game game in
  if not (Verified.test_ssg g) then begin
    refuse_if_ill_formed file game g;
    let cause what = what ^ ", which the paper's games cannot have; " ^ way_out in
    match first_without game (Verified.version_1_ok g) with
    | Some { name; reward = Some (_, line); _ } ->
        Text.refuse file line (cause (Text.shown name ^ " has a reward"))
    | Some x -> Text.refuse file x.line (cause (Text.shown x.name ^ " has a value above 1"))
    | None -> Text.no_verdict "%s: %s" file (cause "the game has the line 'endless inf'")
  end;
  (game, g)

let written q = Q.to_string (Text.lowest_terms q)
