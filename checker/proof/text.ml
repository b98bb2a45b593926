(* The section "Text" of the specification: encodings, lines, words and numbers. Trusted. *)

(* The cause of a refusal, and the same with its file and line. *)
exception Bad of string
exception No_verdict of string

let bad format = Printf.ksprintf (fun cause -> raise (Bad cause)) format
let no_verdict format = Printf.ksprintf (fun cause -> raise (No_verdict cause)) format
let refuse file line cause = no_verdict "%s:%d: %s" file line cause

(* A word, cut short for a message. *)
let shown word =
  let rec cut i = if i > 0 && Char.code word.[i] land 0xC0 = 0x80 then cut (i - 1) else i in
  if String.length word <= 100 then word else String.sub word 0 (cut 100) ^ "..."

(* Calls [take bytes length] on each piece of the file in turn, as UTF-8. *)
let read_utf8 channel take =
  let byte () = try input_byte channel with End_of_file -> -1 in
  let rec utf16 combine a b =
    let unit a b = if b < 0 then bad "the UTF-16 text is cut short" else combine a b in
    if a >= 0 then begin
      let first = unit a b in
      let code =
        if first land 0xFC00 <> 0xD800 then first
        else
          let c = byte () in
          let second = unit c (byte ()) in
          if second land 0xFC00 <> 0xDC00 then first
          else 0x10000 + ((first - 0xD800) lsl 10) + (second - 0xDC00)
      in
      if not (Uchar.is_valid code) then bad "a UTF-16 surrogate lacks its partner";
      let piece = Buffer.create 4 in
      Buffer.add_utf_8_uchar piece (Uchar.of_int code);
      take (Buffer.to_bytes piece) (Buffer.length piece);
      let a = byte () in
      utf16 combine a (byte ())
    end
  in
  let little a b = a + (256 * b) and big a b = (256 * a) + b in
  let a = byte () in
  match (a, byte ()) with
  | (0xFF, 0xFE | 0xFE, 0xFF) ->
      let c = byte () in
      utf16 (if a = 0xFF then little else big) c (byte ())
  | a, 0 when a > 0 -> utf16 little a 0
  | 0, b when b > 0 -> utf16 big 0 b
  | a, b ->
      let start = [ a; b; byte () ] and block = Bytes.create 65536 in
      if start <> [ 0xEF; 0xBB; 0xBF ] then
        List.iter (fun c -> if c >= 0 then take (Bytes.make 1 (Char.chr c)) 1) start;
      let rec rest () =
        let n = input channel block 0 (Bytes.length block) in
        if n > 0 then (take block n; rest ())
      in
      rest ()

let forbidden =
  [ (0x0000, 0x001F); (0x007F, 0x00A0); (0x00AD, 0x00AD); (0x061C, 0x061C); (0x1680, 0x1680);
    (0x2000, 0x200F); (0x2028, 0x202F); (0x205F, 0x206F); (0x3000, 0x3000); (0xFEFF, 0xFEFF);
    (0xFFFE, 0xFFFF) ]

(* Where the character that starts at [i] ends, if a word may hold it. *)
let after_character line i =
  let not_utf8 () = bad "a word is not UTF-8; save the file as UTF-8" in
  let lead = Char.code line.[i] in
  let more, bits, least =
    if lead < 0x80 then (0, lead, 0)
    else if lead land 0xE0 = 0xC0 then (1, lead land 0x1F, 0x80)
    else if lead land 0xF0 = 0xE0 then (2, lead land 0x0F, 0x800)
    else if lead land 0xF8 = 0xF0 then (3, lead land 0x07, 0x10000)
    else not_utf8 ()
  in
  let code = ref bits in
  for j = i + 1 to i + more do
    if j >= String.length line || Char.code line.[j] land 0xC0 <> 0x80 then not_utf8 ();
    code := (!code lsl 6) lor (Char.code line.[j] land 0x3F)
  done;
  if !code < least || not (Uchar.is_valid !code) then not_utf8 ();
  if List.exists (fun (low, high) -> low <= !code && !code <= high) forbidden then
    bad "a word holds U+%04X, a control, blank or invisible character" !code;
  i + more + 1

let words line =
  let rec plain line i =
    if i < String.length line && line.[i] > '#' && line.[i] <= '~' then plain line (i + 1) else i
  in
  let rec from found start i =
    let i = plain line i in
    match if i < String.length line then line.[i] else '#' with
    | (' ' | '\t' | '#') as c ->
        let found = if i > start then String.sub line start (i - start) :: found else found in
        if c = '#' then List.rev found else from found (i + 1) (i + 1)
    | _ -> from found start (after_character line i)
  in
  from [] 0 0

let open_file file = if file = "-" then stdin else open_in_bin file

(* Checks that the first line is [header] and a version, which it returns, and calls
   [take version number keyword words] on the other lines. *)
let read_lines file channel header take =
  let line = Buffer.create 256 and number = ref 1 in
  let version = ref 0 and after_cr = ref false in
  let add piece start stop =
    if Buffer.length line + stop - start > 67_108_864 then bad "the line is longer than 64 MiB";
    Buffer.add_subbytes line piece start (stop - start)
  in
  let finish () =
    (match words (Buffer.contents line) with
    | [] -> ()
    | keyword :: rest when !version > 0 ->
        take !version !number (String.lowercase_ascii keyword) rest
    | [ keyword; word ] when String.lowercase_ascii keyword = header ->
        if word <> "1" && word <> "2" then
          bad "version %s is unknown; only 1 and 2 are known" (shown word);
        version := int_of_string word
    | _ -> bad "the first line must be '%s 1' or '%s 2'" header header);
    Buffer.clear line
  in
  let split piece length =
    let start = ref 0 in
    for i = 0 to length - 1 do
      let c = Bytes.get piece i in
      if c <= '\r' && (c = '\n' || c = '\r') then begin
        add piece !start i;
        start := i + 1;
        if not (c = '\n' && !after_cr && Buffer.length line = 0) then (finish (); incr number);
        after_cr := c = '\r'
      end
    done;
    add piece !start length
  in
  try
    read_utf8 channel split;
    finish ();
    if !version = 0 then
      bad "the file is empty; its first line must be '%s 1' or '%s 2'" header header;
    !version
  with Bad cause | Sys_error cause -> refuse file !number cause

(* Short words such as 1e-9999 share their power of ten, so that memory follows the file's size. *)
let power_of_ten =
  let power k = Z.pow (Z.of_int 10) k in
  let shared = Array.init 20_000 (fun k -> lazy (power k)) in
  fun k -> if k < Array.length shared then Lazy.force shared.(k) else power k

let number word : Verified.q =
  let length = String.length word and at = ref 0 in
  let no_number () = bad "%s is no number; write 0.25, 2.5e-1 or 1/4" (shown word) in
  let skip c = !at < length && Char.lowercase_ascii word.[!at] = c && (incr at; true) in
  let sign () = if skip '-' then Z.neg else (ignore (skip '+'); Fun.id) in
  let digits () =
    let rec stop i = if i < length && '0' <= word.[i] && word.[i] <= '9' then stop (i + 1) else i in
    let start = !at in
    at := stop start;
    String.sub word start (!at - start)
  in
  let integer digits = if digits = "" then no_number () else Z.of_string_base 10 digits in
  if length > 10_000_000 then bad "a number has more than 10,000,000 characters";
  let signed = sign () in
  let whole = digits () in
  let top, bottom =
    if skip '/' then (integer whole, integer (digits ()))
    else
      let decimals = if skip '.' then digits () else "" in
      let exponent =
        if skip 'e' then let signed = sign () in signed (integer (digits ())) else Z.zero
      in
      if Z.gt (Z.abs exponent) (Z.of_int 10_000) then bad "an exponent is past 10,000 in size";
      let top = integer (whole ^ decimals) and shift = Z.to_int exponent - String.length decimals in
      if shift > 0 then (Z.mul top (power_of_ten shift), Z.one) else (top, power_of_ten (-shift))
  in
  if !at < length then no_number ();
  (* The type of a denominator is [positive] in Coq, and so the proof relies on this test. *)
  if Z.sign bottom <= 0 then bad "%s has the denominator 0" (shown word);
  { qnum = signed top; qden = bottom }

let lowest_terms (q : Verified.q) = Q.make q.qnum q.qden
let is_inf word = String.length word = 3 && String.lowercase_ascii word = "inf"

let whole_number word =
  if not (String.for_all (fun c -> '0' <= c && c <= '9') word) then
    bad "%s is no rank; write digits alone" (shown word);
  (number word).qnum
