(* Turns the solver into OCaml, as verified.ml, with the checker's directives and this one. *)
From Coq Require Import Extraction ZArith.
From SSG Require Import Rule Check Extract.
From GSIA Require Import Paper Traps Solver.

(* The greatest common divisor, and both numbers divided by it. *)
Extract Constant Z.ggcd => "Big_int_Z.(fun a b -> let d = gcd_big_int a b in
  if sign_big_int d = 0 then (d, (d, d)) else (d, (div_big_int a d, div_big_int b d)))".

(* Check.v has a [carry] too. *)
Definition carry_in := Paper.carry.

Extraction "verified.ml"
  extras test_ssg solve zero_set largest_trap sigma_values test_succeeds transform carry_in.
