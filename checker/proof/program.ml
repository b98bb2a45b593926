(* What each program does around its work. *)

exception Wrong_usage of string

let wrong_usage cause = raise (Wrong_usage cause)
let is_option word = word <> "-" && String.starts_with ~prefix:"-" word

(* [run] gives an exit code and the text to print. After any failure, only the cause is printed,
   and the code is 2. *)
let main name ~help run =
  Sys.set_signal Sys.sigpipe Sys.Signal_ignore;
  match
    let code, text =
      match List.tl (Array.to_list Sys.argv) with
      | [ ("--help" | "-h") ] -> (0, help)
      | [ "--version" ] -> (0, name ^ " " ^ Version.number)
      | arguments -> run arguments
    in
    print_endline text;
    code
  with
  | code -> exit code
  | exception failure ->
      let cause =
        match failure with
        | Text.No_verdict cause | Sys_error cause -> cause
        | Wrong_usage cause -> cause ^ "; see " ^ name ^ " --help"
        | _ -> Printexc.to_string failure
      in
      prerr_endline (name ^ ": " ^ cause);
      exit 2
