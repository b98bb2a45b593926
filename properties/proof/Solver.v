(* The program: Hoffman and Karp's instance of GSIA, which switches every MAX vertex that can gain.
   v(σ) is found in the same way, by switching MIN's moves. Improvement.v proves it right. *)
From Coq Require Import List QArith.
From SSG Require Import Statement Basics Check.
From GSIA Require Import Paper Finite Tables Elimination Least Traps.
Import ListNotations.

(** * v(σ,τ) *)

Definition equation (g : game) (sigma tau : strategy) (x : vertex) : row :=
  (income g x, sorted (onward g sigma tau x)).

Definition pair_values (g : game) (sigma tau : strategy) : table Q :=
  let rows := tabulate (vertices g) (equation g sigma tau) in eliminate (length rows) rows.

(** * Switching, for either player *)

Inductive side := MAX | MIN.

Definition cost (p : side) (v : vector) : vector :=
  fun x => match p with MAX => - v x | MIN => v x end.

Definition switch (g : game) (p : side) (v : vector) (s : strategy) : strategy := fun x =>
  match p, kind_of g x with
  | MAX, Max ys | MIN, Min ys =>
      let y := lowest (cost p v) ys in if Qle_bool (cost p v (s x)) (cost p v y) then s x else y
  | _, _ => s x
  end.

Definition switch_or_stop (g : game) (p : side) (values : strategy -> table Q) (t : table vertex) :
    table vertex + table vertex * table Q :=
  let v := values (moves_in t) in
  let next := switch g p (values_in v) (moves_in t) in
  if forallb (fun x => next x =? moves_in t x)%Z (vertices g) then inr (t, v)
  else inl (stored g next).

(* The last strategy, and its values. The loop never runs out of steps. *)
Definition improve (g : game) (p : side) (values : strategy -> table Q) (start : strategy) :
    table vertex * table Q :=
  match loop g (switch_or_stop g p values) (stored g start) with
  | inr result => result
  | inl t => (t, [])
  end.

(** * v(σ) and v* *)

(* No switch would lead MIN into a trap, so the first τ keeps the play in Z(σ). *)
Definition sigma_values (g : game) (sigma : strategy) : table Q :=
  snd (improve g MIN (pair_values g sigma) (confined g (largest_trap g sigma) (first g))).

Definition solution (g : game) : table vertex * table Q :=
  let (sigma, v) := improve g MAX (sigma_values g) (first g) in
  (stored g (joined g (moves_in sigma) (greedy g (values_in v))), v).

Definition exactly (v : vector) (moves : strategy) : certificate :=
  {| lower := fun x => Finite (v x); upper := fun x => Finite (v x); move := moves |}.

Definition solve (g : game) : certificate :=
  let (moves, v) := solution g in exactly (values_in v) (moves_in moves).

Definition test_ssg (g : game) : bool :=
  game_ok g && (1 <=? size g)%Z && negb (endless_inf g) && every_vertex g (version_1_ok g).

(** * K and ≻, to compare with the C++ *)

Definition zero_set (g : game) : list vertex :=
  let v := snd (solution g) in filter (fun x => Qeq_bool (values_in v x) 0) (vertices g).

Definition test_succeeds (g : game) (next sigma : strategy) : bool :=
  let v := sigma_values g sigma in
  let w := sigma_values g next in
  let rises x := negb (Qle_bool (values_in w x) (values_in v x)) in
  existsb rises (vertices g) &&
  forallb (fun x => Qle_bool (values_in v x) (values_in w x) &&
                    (rises x || negb (is_max g x) || (next x =? sigma x)%Z)) (vertices g).
