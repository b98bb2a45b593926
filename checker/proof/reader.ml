(* The two formats of the specification. Trusted. Whether the sums, the sinks' values and the moves
   are well formed is left to the proved code. *)
open Text

type vertex = {
  index : Z.t; (* in the order in which the names first appear *)
  name : string;
  mutable line : int; (* of its definition, or until then of its first mention *)
  mutable kind : Verified.kind option;
  mutable bounds : (Verified.q * Verified.q) option;
  mutable length : int; (* of its bounds, in characters *)
  mutable move : (Z.t * int) option; (* with its line *)
}

module Names = Hashtbl.MakeSeeded (struct
  type t = string

  let equal = String.equal
  let hash = Hashtbl.seeded_hash
end)

type game = { vertices : vertex array; named : vertex Names.t; init : vertex }

(* Long lines would overflow the stack in List.map. *)
let map f list = List.rev (List.rev_map f list)

let read_game file =
  let channel = open_file file in
  let room = try min (in_channel_length channel / 8) 4_000_000 with Sys_error _ -> 1_000_000 in
  let named = Names.create ~random:true room and all = ref [] in
  let first = ref None and init = ref None in
  let vertex line name =
    match Names.find_opt named name with
    | Some x -> x
    | None ->
        if name = "" || String.contains name ':' then bad "'%s' is no name" (shown name);
        if Names.length named = 100_000_000 then bad "there are more than 100,000,000 vertices";
        let index = Z.of_int (Names.length named) in
        let x = { index; name; line; kind = None; bounds = None; length = 0; move = None } in
        Names.add named name x;
        all := x :: !all;
        x
  in
  read_lines file channel "ssg" (fun line keyword words ->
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
      | _ ->
          bad "a line must be max or min NAME SUCCESSOR..., random NAME SUCCESSOR:NUMBER..., \
               sink NAME NUMBER, or init NAME");
  let vertices = Array.of_list (List.rev !all) in
  vertices |> Array.iter (fun x ->
      if Option.is_none x.kind then refuse file x.line (shown x.name ^ " is no vertex; define it"));
  match !first with
  | None -> refuse file 1 "the game has no vertex"
  | Some first -> { vertices; named; init = Option.value !init ~default:first }

let is_player x = match x.kind with Some (Max _ | Min _) -> true | _ -> false

(* Fills in the bounds and the moves of the game's vertices. *)
let read_certificate file game =
  let vertex name =
    try Names.find game.named name with Not_found -> bad "%s is no vertex of the game" (shown name)
  in
  let bound x low high length =
    if Option.is_some x.bounds then bad "%s has a second value or bounds line" (shown x.name);
    x.bounds <- Some (low, high);
    x.length <- length
  in
  read_lines file (open_file file) "ssg-certificate" (fun line keyword words ->
      match (keyword, words) with
      | "value", [ name; word ] ->
          let v = number word in
          bound (vertex name) v v (2 * String.length word)
      | "bounds", [ name; low; high ] ->
          bound (vertex name) (number low) (number high) (String.length low + String.length high)
      | "move", [ name; successor ] ->
          let x = vertex name in
          if not (is_player x) then bad "%s is no MAX or MIN vertex, and has no move" (shown name);
          if Option.is_some x.move then bad "%s has a second move" (shown name);
          x.move <- Some ((vertex successor).index, line)
      | _ -> bad "a line must be value NAME V, bounds NAME LOW HIGH, or move NAME SUCCESSOR");
  let lacks x what = no_verdict "%s: %s has no %s line" file (shown x.name) what in
  game.vertices |> Array.iter (fun x ->
      if Option.is_none x.bounds then lacks x "value or bounds";
      if is_player x && Option.is_none x.move then lacks x "move")

(* The two, as the theorem speaks of them. Nothing changes the vertices from here on. *)
let as_functions game : Verified.game * Verified.certificate =
  let lookup field =
    let table = Array.map field game.vertices in
    fun x -> table.(Z.to_int x)
  in
  ( { size = Z.of_int (Array.length game.vertices); kind_of = lookup (fun x -> Option.get x.kind) },
    { lower = lookup (fun x -> fst (Option.get x.bounds));
      upper = lookup (fun x -> snd (Option.get x.bounds));
      move = lookup (fun x -> Option.fold ~none:x.index ~some:fst x.move) } )
