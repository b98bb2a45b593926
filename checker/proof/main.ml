(* ssg-check-verified: the command line, the messages and the exit codes. Only [Verified.check]
   leads to "accepted". Its parts are run again after a refusal, to say what is wrong. *)
open Reader

let help =
  {|usage: ssg-check-verified GAME CERTIFICATE [--tolerance EPS] [--max-work N]

Checks a certificate of the values of a simple stochastic game, by code that is proved in Coq.
One of the two files may be -, for standard input.

  --tolerance EPS  accept bounds up to EPS apart, such as 1e-9 or 1/1000 (default 0)
  --max-work N     refuse if the rule would read over N characters of bounds (default 1e11)
  --help           print this text
  --version        print the version

Exit code: 0 accepted, 1 rejected, 2 no verdict (a bad file, wrong usage or a failure).

Example: zcat coin.cert.gz | ssg-check-verified coin.ssg - --tolerance 1e-9|}

let no_verdict format = Printf.ksprintf (fun cause -> raise (Text.No_verdict cause)) format
let wrong_usage cause = no_verdict "%s; see ssg-check-verified --help" cause
let rational (q : Verified.q) = Q.make q.qnum q.qden

(* The files, and the options with their values. *)
let rec parse files options = function
  | [] -> (List.rev files, options)
  | word :: rest when word = "-" || not (String.starts_with ~prefix:"-" word) ->
      parse (word :: files) options rest
  | word :: rest -> (
      match (String.split_on_char '=' word, rest) with
      | ([ ("--tolerance" | "--max-work" as name); value ], rest
        | [ ("--tolerance" | "--max-work" as name) ], value :: rest) ->
          if List.mem_assoc name options then wrong_usage (name ^ " is given twice");
          parse files ((name, value) :: options) rest
      | _ -> wrong_usage (word ^ " is no option of a check, or lacks its value"))

let option options name default =
  match Text.number (Option.value (List.assoc_opt name options) ~default) with
  | q -> if Z.sign q.qnum < 0 then wrong_usage (name ^ " is below 0") else q
  | exception Text.Bad cause -> wrong_usage (name ^ ": " ^ cause)

(* As the specification defines it. *)
let work game =
  let arc x sum y = sum + game.vertices.(Z.to_int y).length + if is_player x then x.length else 0 in
  let vertex sum x = List.fold_left (arc x) sum (Marking.successors (Option.get x.kind)) in
  Array.fold_left vertex 0 game.vertices

let accepted x =
  let low, high = Option.get x.bounds in
  let low = rational low and high = rational high in
  let both show = if Q.equal low high then show low else "[" ^ show low ^ ", " ^ show high ^ "]" in
  let decimal q = Printf.sprintf "%.15g" (Q.to_float q) in
  let is_plain q = Z.lt (Q.den q) (Z.of_int 1000) || Q.to_float q < min_float in
  Printf.sprintf "accepted: the value of %s is %s%s%s" x.name
    (if Q.equal low high then "" else "in ")
    (both Q.to_string)
    (if is_plain low && is_plain high then "" else "\nabout " ^ both decimal)

let check game_file certificate_file options =
  let tolerance = option options "--tolerance" "0" and most = option options "--max-work" "1e11" in
  let game = read_game game_file in
  read_certificate certificate_file game;
  let work = work game in
  if Q.gt (Q.of_int work) (rational most) then
    no_verdict "%s: the rule would read %d characters of bounds; allow that with --max-work"
      certificate_file work;
  let g, c = as_functions game in
  let time = Marking.times g c in
  if Verified.check g c tolerance time then (0, accepted game.init)
  else
    let first_without ok = Array.find_opt (fun x -> not (ok x.index)) game.vertices in
    first_without (Verified.vertex_ok g) |> Option.iter (fun x ->
        Text.refuse game_file x.line
          (match x.kind with
          | Some (Sink _) -> "the value of " ^ Text.shown x.name ^ " is not in [0,1]"
          | _ -> "the probabilities of " ^ Text.shown x.name ^ " must be above 0, and sum to 1"));
    first_without (Verified.move_ok g c) |> Option.iter (fun x ->
        Text.refuse certificate_file (snd (Option.get x.move))
          ("the move of " ^ Text.shown x.name ^ " goes to no successor of it"));
    let broken (ok, what) =
      first_without ok |> Option.map (fun x -> "rejected: the vertex x = " ^ x.name ^ " breaks " ^ what)
    in
    ( 1,
      Option.get (List.find_map broken
        [ (Verified.range_ok c, "0 <= l(x) <= u(x) <= 1");
          (Verified.lower_ok g c, "the rule for its lower bound");
          (Verified.upper_ok g c, "the rule for its upper bound");
          (Verified.trap_ok g c time, "l(x) = 0 on Z(sigma)");
          (Verified.gap_ok c tolerance, "u(x) - l(x) <= tolerance") ]) )

let run = function
  | [ ("--help" | "-h") ] -> (0, help)
  | [ "--version" ] -> (0, "ssg-check-verified " ^ Version.number)
  | arguments -> (
      match parse [] [] arguments with
      | [ "-"; "-" ], _ -> wrong_usage "only one file can be standard input"
      | [ game; certificate ], options -> check game certificate options
      | _ -> wrong_usage "give a game and a certificate")

let () =
  Sys.set_signal Sys.sigpipe Sys.Signal_ignore;
  Gc.set { (Gc.get ()) with space_overhead = 200 }; (* nearly all that is read stays in use *)
  match
    let code, message = run (List.tl (Array.to_list Sys.argv)) in
    print_endline message;
    code
  with
  | code -> exit code
  | exception failure ->
      let cause =
        match failure with Text.No_verdict s | Sys_error s -> s | _ -> Printexc.to_string failure
      in
      prerr_endline ("ssg-check-verified: " ^ cause);
      exit 2
