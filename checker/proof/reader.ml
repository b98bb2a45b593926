(* The two formats of the specification. Trusted. Whether the sums, the sinks' values, the rewards'
   signs and the moves are well formed is left to the proved code. *)
open Text

type vertex = {
  index : Z.t; (* in the order in which the names first appear *)
  name : string;
  mutable line : int; (* of its definition, or until then of its first mention *)
  mutable kind : Verified.kind option;
  mutable reward : (Verified.q * int) option; (* with its line *)
  mutable bounds : (Verified.bound * Verified.bound) option;
  mutable rank : Z.t option;
  mutable length : int; (* of its reward, bounds and rank, in characters *)
  mutable move : (Z.t * int) option; (* with its line *)
}

module Names = Hashtbl.MakeSeeded (struct
  type t = string

  let equal = String.equal
  let hash = Hashtbl.seeded_hash
end)

type game = {
  version : int;
  vertices : vertex array;
  named : vertex Names.t;
  init : vertex;
  endless_inf : bool;
}

(* Long lines would overflow the stack in List.map. *)
let map f list = List.rev (List.rev_map f list)

let needs_version_2 version header what =
  if version < 2 then bad "%s needs version 2; make the first line '%s 2'" what header

(* [limit] is the most vertices that a game may have, with the message for one more. *)
let read_game ?(limit = (100_000_000, "there are more than 100,000,000 vertices")) file =
  let channel = open_file file in
  let room = try min (in_channel_length channel / 8) 4_000_000 with Sys_error _ -> 1_000_000 in
  let named = Names.create ~random:true room and all = ref [] in
  let first = ref None and init = ref None and endless_inf = ref None in
  let vertex line name =
    match Names.find_opt named name with
    | Some x -> x
    | None ->
        if name = "" || String.contains name ':' then bad "'%s' is no name" (shown name);
        if Names.length named = fst limit then bad "%s" (snd limit);
        let index = Z.of_int (Names.length named) in
        let x =
          { index; name; line; kind = None; reward = None; bounds = None; rank = None; length = 0;
            move = None }
        in
        Names.add named name x;
        all := x :: !all;
        x
  in
  let version = read_lines file channel "ssg" (fun version line keyword words ->
      let successor name = (vertex line name).index in
      let arc word =
        match String.split_on_char ':' word with
        | [ name; probability ] -> (successor name, number probability)
        | _ -> bad "%s is not SUCCESSOR:PROBABILITY" (shown word)
      in
      let define name kind =
        let x = vertex line name in
        if Option.is_some x.kind then bad "%s is already defined, on line %d" (shown name) x.line;
        if Option.is_none !first then first := Some x;
        x.kind <- Some kind;
        x.line <- line
      in
      match (keyword, words) with
      | "max", name :: (_ :: _ as ys) -> define name (Max (map successor ys))
      | "min", name :: (_ :: _ as ys) -> define name (Min (map successor ys))
      | "random", name :: (_ :: _ as arcs) -> define name (Random (map arc arcs))
      | "sink", [ name; value ] -> define name (Sink (number value))
      | "init", [ name ] ->
          if Option.is_some !init then bad "there is a second init line";
          init := Some (vertex line name)
      | "reward", [ name; word ] ->
          needs_version_2 version "ssg" "a reward";
          let x = vertex line name in
          if Option.is_some x.reward then bad "%s has a second reward" (shown name);
          x.reward <- Some (number word, line);
          x.length <- x.length + String.length word
      | "endless", [ word ] ->
          needs_version_2 version "ssg" "an endless payment";
          if Option.is_some !endless_inf then bad "there is a second endless line";
          if word <> "0" && not (is_inf word) then
            bad "%s is no endless payment; write 0 or inf" (shown word);
          endless_inf := Some (is_inf word)
      | _ ->
          bad "a line must be max or min NAME SUCCESSOR..., random NAME SUCCESSOR:NUMBER..., \
               sink NAME NUMBER, init NAME or, in version 2, reward NAME NUMBER or endless 0|inf")
  in
  let vertices = Array.of_list (List.rev !all) in
  vertices |> Array.iter (fun x ->
      match (x.kind, x.reward) with
      | None, _ -> refuse file x.line (shown x.name ^ " is no vertex; define it")
      | Some (Sink _), Some (_, line) ->
          refuse file line (shown x.name ^ " is a sink, and has no reward; add it to its value")
      | _ -> ());
  match !first with
  | None -> refuse file 1 "the game has no vertex"
  | Some first ->
      let init = Option.value !init ~default:first in
      { version; vertices; named; init; endless_inf = !endless_inf = Some true }

let is_player x = match x.kind with Some (Max _ | Min _) -> true | _ -> false

let named_vertex game name =
  try Names.find game.named name with Not_found -> bad "%s is no vertex of the game" (shown name)

(* Fills in the bounds, the moves and the ranks of the game's vertices, and returns the version. *)
let read_certificate file game =
  let vertex = named_vertex game in
  let set_bounds x low high length =
    if Option.is_some x.bounds then bad "%s has a second value or bounds line" (shown x.name);
    x.bounds <- Some (low, high);
    x.length <- x.length + length
  in
  let header = "ssg-certificate" in
  let version = read_lines file (open_file file) header (fun version line keyword words ->
      let bound word : Verified.bound =
        if is_inf word then (needs_version_2 version header "the bound inf"; Infinite)
        else Finite (number word)
      in
      match (keyword, words) with
      | "value", [ name; word ] ->
          let v = bound word in
          set_bounds (vertex name) v v (2 * String.length word)
      | "bounds", [ name; low; high ] ->
          set_bounds (vertex name) (bound low) (bound high) (String.length low + String.length high)
      | "move", [ name; successor ] ->
          let x = vertex name in
          if not (is_player x) then bad "%s is no MAX or MIN vertex, and has no move" (shown name);
          if Option.is_some x.move then bad "%s has a second move" (shown name);
          x.move <- Some ((vertex successor).index, line)
      | "rank", [ name; word ] ->
          needs_version_2 version header "a rank";
          let x = vertex name in
          if Option.is_some x.rank then bad "%s has a second rank" (shown name);
          x.rank <- Some (whole_number word);
          x.length <- x.length + String.length word
      | _ ->
          bad "a line must be value NAME V, bounds NAME LOW HIGH, move NAME SUCCESSOR or, \
               in version 2, rank NAME N")
  in
  let lacks x what = no_verdict "%s: %s has no %s line" file (shown x.name) what in
  game.vertices |> Array.iter (fun x ->
      if Option.is_none x.bounds then lacks x "value or bounds";
      if is_player x && Option.is_none x.move then lacks x "move");
  version

let lookup game field =
  let table = Array.map field game.vertices in
  fun x -> table.(Z.to_int x)

(* The files, as the theorem speaks of them. Nothing changes the vertices from here on. *)
let as_game game : Verified.game =
  let zero : Verified.q = { qnum = Z.zero; qden = Z.one } in
  { size = Z.of_int (Array.length game.vertices);
    kind_of = lookup game (fun x -> Option.get x.kind);
    reward = lookup game (fun x -> Option.fold ~none:zero ~some:fst x.reward);
    endless_inf = game.endless_inf }

let as_certificate game ~version : Verified.certificate * Verified.extras =
  ( { lower = lookup game (fun x -> fst (Option.get x.bounds));
      upper = lookup game (fun x -> snd (Option.get x.bounds));
      move = lookup game (fun x -> Option.fold ~none:x.index ~some:fst x.move) },
    { game_in_version_1 = game.version = 1;
      certificate_in_version_1 = version = 1;
      rank = lookup game (fun x -> Option.value x.rank ~default:Z.minus_one) } )

let first_without game ok = Array.find_opt (fun x -> not (ok x.index)) game.vertices

(* Says what the proved code finds wrong with a game, if anything. *)
let refuse_if_ill_formed file game g =
  first_without game (Verified.reward_ok g) |> Option.iter (fun x ->
      refuse file (snd (Option.get x.reward)) ("the reward of " ^ shown x.name ^ " is below 0"));
  first_without game (Verified.kind_ok g) |> Option.iter (fun x ->
      refuse file x.line
        (match x.kind with
        | Some (Sink _) -> "the value of " ^ shown x.name ^ " is below 0"
        | _ -> "the probabilities of " ^ shown x.name ^ " must be above 0, and sum to 1"));
  if game.version = 1 then
    first_without game (Verified.version_1_ok g) |> Option.iter (fun x ->
        refuse file x.line ("the value of " ^ shown x.name ^ " is above 1; that needs 'ssg 2'"))
