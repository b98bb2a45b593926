(* Turns [check] into OCaml, as verified.ml. Each directive here is trusted, and docs/trust.md lists
   them. They make Coq's integers Zarith's, and its booleans, lists and pairs OCaml's. *)
From Coq Require Import Extraction ZArith.
From SSG Require Import Check.

Extract Inductive bool => "bool" ["true" "false"].
Extract Inductive list => "list" ["[]" "( :: )"].
Extract Inductive prod => "( * )" [""].
Extraction Inline andb orb. (* so that [forallb] and [existsb] are tail-recursive *)

Extract Inductive positive => "Big_int_Z.big_int"
  ["Big_int_Z.(fun p -> succ_big_int (add_big_int p p))"
   "Big_int_Z.(fun p -> add_big_int p p)"
   "Big_int_Z.unit_big_int"]
  "Big_int_Z.(fun odd even one p -> if eq_big_int p unit_big_int then one () else
     let half = shift_right_big_int p 1 in
     if eq_big_int p (add_big_int half half) then even half else odd half)".

Extract Inductive Z => "Big_int_Z.big_int"
  ["Big_int_Z.zero_big_int" "" "Big_int_Z.minus_big_int"]
  "Big_int_Z.(fun zero plus minus z -> match sign_big_int z with
     0 -> zero () | 1 -> plus z | _ -> minus (minus_big_int z))".

Extract Inlined Constant Z.add => "Big_int_Z.add_big_int".
Extract Inlined Constant Z.mul => "Big_int_Z.mult_big_int".
Extract Inlined Constant Pos.mul => "Big_int_Z.mult_big_int".
Extract Inlined Constant Z.leb => "Big_int_Z.le_big_int".
Extract Inlined Constant Z.eqb => "Big_int_Z.eq_big_int".

Extraction "verified.ml" check.
