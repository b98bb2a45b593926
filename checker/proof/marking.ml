(* The time at which a backward search from the seeds marks each vertex, or -1 if it never does.
   Not trusted: a fault here can make [check] reject, but not accept what is false. *)

let successors : Verified.kind -> Z.t list = function
  | Max ys | Min ys -> ys
  | Random arcs -> List.rev_map fst arcs
  | Sink _ -> []

let times (game : Verified.game) (certificate : Verified.certificate) =
  let size = Z.to_int game.size in
  let predecessors = Array.make size [] and missing = Array.make size 0 in
  let time = Array.make size (-1) and clock = ref 0 and queue = Queue.create () in
  let mark x =
    time.(x) <- !clock;
    incr clock;
    Queue.add x queue
  in
  for x = 0 to size - 1 do
    let vertex = Z.of_int x in
    let kind = game.kind_of vertex in
    let ys =
      match (kind, game.endless_inf) with
      | Max _, false | Min _, true -> [ certificate.move vertex ]
      | _ -> successors kind
    in
    ys |> List.iter (fun y ->
        let y = Z.to_int y in
        predecessors.(y) <- x :: predecessors.(y));
    if Verified.seed game vertex then mark x
    else missing.(x) <- (match kind with Random _ -> 1 | _ -> List.length ys)
  done;
  while not (Queue.is_empty queue) do
    predecessors.(Queue.take queue) |> List.iter (fun x ->
        missing.(x) <- missing.(x) - 1;
        if missing.(x) = 0 then mark x)
  done;
  fun x -> Z.of_int time.(Z.to_int x)
