(* The function that ssg-check-verified runs. It is written to be fast once extracted, and to need
   only a stack of logarithmic depth. No sceptic need read it: Correctness.v proves it sound. *)
From Coq Require Import List QArith Bool.
From SSG Require Import Statement Rule.
Import ListNotations.

(** * Rationals, never reduced. Neighbours often share a denominator. *)

Definition same_denominator (a b : Q) : bool := (Zpos (Qden a) =? Zpos (Qden b))%Z.

Definition leq (a b : Q) : bool :=
  if same_denominator a b then (Qnum a <=? Qnum b)%Z else Qle_bool a b.

Definition plus (a b : Q) : Q :=
  if same_denominator a b then (Qnum a + Qnum b) # Qden a else a + b.

(* A long sum is added up as a balanced tree; from left to right, it would take quadratic time.
   As in a binary counter, place k of the list holds the sum of 2^k terms, or nothing. *)
Fixpoint carry (q : Q) (sums : list (option Q)) : list (option Q) :=
  match sums with
  | [] => [Some q]
  | None :: rest => Some q :: rest
  | Some r :: rest => None :: carry (plus q r) rest
  end.

Fixpoint total (q : Q) (sums : list (option Q)) : Q :=
  match sums with
  | [] => q
  | None :: rest => total q rest
  | Some r :: rest => total (plus q r) rest
  end.

Definition average (arcs : lottery vertex) (f : vertex -> Q) : Q :=
  total 0 (fold_left (fun sums '(y, p) => carry (p * f y) sums) arcs []).

(** * The tests at one vertex *)

Section Check.
  Variables (g : game) (c : certificate) (tolerance : Q) (time : marking).

  Definition in_range (y : vertex) : bool := ((0 <=? y) && negb (size g <=? y))%Z.

  Definition vertex_ok (x : vertex) : bool :=
    match kind_of g x with
    | Max [] | Min [] => false
    | Max ys | Min ys => forallb in_range ys
    | Random arcs =>
        forallb (fun '(y, p) => in_range y && negb (leq p 0)) arcs &&
        let sum := average arcs (fun _ => 1) in leq sum 1 && leq 1 sum
    | Sink v => leq 0 v && leq v 1
    end.

  Definition move_ok (x : vertex) : bool :=
    match kind_of g x with
    | Max ys | Min ys => existsb (Z.eqb (move c x)) ys
    | _ => true
    end.

  Definition range_ok (x : vertex) : bool :=
    leq 0 (lower c x) && leq (lower c x) (upper c x) && leq (upper c x) 1.

  Definition lower_ok (x : vertex) : bool :=
    let l := lower c in
    match kind_of g x with
    | Sink v => leq (l x) v
    | Random arcs => leq (l x) (average arcs l)
    | Max _ => leq (l x) (l (move c x))
    | Min ys => forallb (fun y => leq (l x) (l y)) ys
    end.

  Definition upper_ok (x : vertex) : bool :=
    let u := upper c in
    match kind_of g x with
    | Sink v => leq v (u x)
    | Random arcs => leq (average arcs u) (u x)
    | Max ys => forallb (fun y => leq (u y) (u x)) ys
    | Min _ => leq (u (move c x)) (u x)
    end.

  Definition trap_ok (x : vertex) : bool :=
    if (0 <=? time x)%Z then markable g c (before time x) x else leq (lower c x) 0.

  Definition gap_ok (x : vertex) : bool :=
    leq (plus (upper c x) (- lower c x)) tolerance.

  (** * The whole *)

  Definition every_vertex (ok : vertex -> bool) : bool :=
    snd (Z.iter (size g) (fun '(x, so_far) => ((x + 1)%Z, so_far && ok x)) (0%Z, true)).

  Definition check : bool :=
    every_vertex vertex_ok && every_vertex move_ok &&
    every_vertex (fun x => range_ok x && lower_ok x && upper_ok x && trap_ok x && gap_ok x).
End Check.
