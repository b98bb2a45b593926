(* ssg-check-verified: the command line, the messages and the exit codes. Only [Verified.check]
   leads to "accepted". Its parts are run again after a refusal, to say what is wrong. *)
open Program
open Reader

let help =
  {|usage: ssg-check-verified GAME CERTIFICATE [--tolerance EPS] [--no-work-limit]

Checks a certificate of the values of a simple stochastic game, by code that is proved in Coq.
One of the two files may be -, for standard input.

  --tolerance EPS  accept bounds up to EPS apart, such as 1e-9 or 1/1000 (default 0)
  --no-work-limit  go on even if the rule has to read over 10^11 characters of bounds
  --help           print this text
  --version        print the version

Exit code: 0 accepted, 1 rejected, 2 no verdict (a bad file, wrong usage or a failure).

Example: zcat coin.cert.gz | ssg-check-verified coin.ssg - --tolerance 1e-9|}

(* The files, and each tolerance. *)
let rec parse files tolerances = function
  | [] -> (List.rev files, tolerances)
  | "--no-work-limit" :: rest -> parse files tolerances rest
  | [ "--tolerance" ] -> wrong_usage "--tolerance needs a number"
  | "--tolerance" :: word :: rest -> parse files (word :: tolerances) rest
  | word :: rest when String.starts_with ~prefix:"--tolerance=" word ->
      parse files (String.sub word 12 (String.length word - 12) :: tolerances) rest
  | word :: rest when not (is_option word) -> parse (word :: files) tolerances rest
  | word :: _ -> wrong_usage (Text.shown word ^ " is no option of a check")

let read_tolerance word =
  match Text.number word with
  | q -> if Z.sign q.qnum < 0 then wrong_usage "--tolerance must be at least 0" else q
  | exception Text.Bad cause -> wrong_usage ("--tolerance: " ^ cause)

(* As the specification defines it. *)
let work game =
  let arc x sum y = sum + game.vertices.(Z.to_int y).length + if is_player x then x.length else 0 in
  let vertex sum x = List.fold_left (arc x) sum (Marking.successors (Option.get x.kind)) in
  Array.fold_left vertex 0 game.vertices

(* In lowest terms, and in decimals too if that is long. *)
let readable : Verified.bound -> string = function
  | Infinite -> "inf"
  | Finite q ->
      let q = Text.lowest_terms q in
      let exact = Q.to_string q and about = Q.to_float q in
      if String.length exact <= 7 || about < min_float || about > max_float then exact
      else Printf.sprintf "%s (about %.15g)" exact about

let accepted (c : Verified.certificate) x =
  let low = readable (c.lower x.index) and high = readable (c.upper x.index) in
  Printf.sprintf "accepted: the value of %s is %s" (Text.shown x.name)
    (if low = high then low else "in [" ^ low ^ ", " ^ high ^ "]")

let check game_file certificate_file tolerance ~limit_work =
  let game = read_game game_file in
  let version = read_certificate certificate_file game in
  if limit_work && work game > 100_000_000_000 then
    Text.no_verdict "%s: the work is past 10^11; see --no-work-limit" certificate_file;
  let g = as_game game and c, e = as_certificate game ~version in
  let time = Marking.times g c in
  if Verified.check g c tolerance (e, time) then (0, accepted c game.init)
  else
    let first_without = first_without game in
    refuse_if_ill_formed game_file game g;
    first_without (Verified.move_ok g c) |> Option.iter (fun x ->
        Text.refuse certificate_file (snd (Option.get x.move))
          ("the move of " ^ Text.shown x.name ^ " goes to no successor of it"));
    let broken (ok, what) =
      first_without ok |> Option.map (fun x ->
          "rejected: the vertex x = " ^ Text.shown x.name ^ " breaks " ^ what)
    in
    let capped = e.game_in_version_1 && e.certificate_in_version_1 in
    ( 1,
      Option.get (List.find_map broken
        [ (Verified.order_ok c e, "0 <= l(x) <= u(x)" ^ if capped then " <= 1" else "");
          (Verified.lower_ok g c, "the rule for its lower bound");
          (Verified.upper_ok g c, "the rule for its upper bound");
          ( Verified.trap_ok g c time,
            if g.endless_inf then "u(x) = inf where MAX can keep the play from ending against tau"
            else "l(x) = 0 on Z(sigma)" );
          (Verified.ranked_ok c e, "the rule that just the vertices with l = inf have a rank");
          (Verified.rank_ok g c e, "the rule for its rank");
          (Verified.gap_ok c tolerance, "u(x) - l(x) <= tolerance") ]) )

let run arguments =
  let limit_work = not (List.mem "--no-work-limit" arguments) in
  match parse [] [] arguments with
  | _, _ :: _ :: _ -> wrong_usage "--tolerance is given twice"
  | [ "-"; "-" ], _ -> wrong_usage "only one file can be standard input"
  | [ game; certificate ], given ->
      check game certificate (read_tolerance (List.hd (given @ [ "0" ]))) ~limit_work
  | _ -> wrong_usage "give a game and a certificate"

let () =
  (* Nearly all that is read stays in use, so there is little to collect, and nothing to compact. *)
  Gc.set { (Gc.get ()) with space_overhead = 300; max_overhead = 1_000_000 };
  Program.main "ssg-check-verified" ~help run
