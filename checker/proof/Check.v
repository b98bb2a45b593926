(* The function that ssg-check-verified runs. It is written to be fast once extracted, and to need
   only a stack of logarithmic depth. No sceptic need read it: Correctness.v proves it sound. *)
From Coq Require Import List QArith Bool.
From SSG Require Import Statement Basics Rule.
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

(** * Bounds *)

Definition leq_bound (a b : bound) : bool :=
  match a, b with
  | Finite p, Finite q => leq p q
  | Infinite, Finite _ => false
  | _, Infinite => true
  end.

(* Most rewards are 0, and adding one would copy a long bound. *)
Definition plus_bound (r : Q) (a : bound) : bound :=
  if (Qnum r =? 0)%Z then a else match a with Finite q => Finite (plus r q) | Infinite => a end.

Definition average_bound (arcs : lottery vertex) (f : vertex -> bound) : bound :=
  if existsb (fun arc => is_infinite (f (fst arc))) arcs then Infinite
  else Finite (average arcs (fun y => finite_part (f y))).

(** * The tests at one vertex *)

Section Check.
  Variables (g : game) (c : certificate) (tolerance : Q) (e : extras) (time : numbering).

  Definition in_range (y : vertex) : bool := ((0 <=? y) && negb (size g <=? y))%Z.

  Definition reward_ok (x : vertex) : bool := leq 0 (reward g x).

  Definition kind_ok (x : vertex) : bool :=
    match kind_of g x with
    | Max [] | Min [] => false
    | Max ys | Min ys => forallb in_range ys
    | Random arcs =>
        forallb (fun '(y, p) => in_range y && negb (leq p 0)) arcs &&
        let sum := average arcs (fun _ => 1) in leq sum 1 && leq 1 sum
    | Sink v => leq 0 v && (Qnum (reward g x) =? 0)%Z
    end.

  Definition version_1_ok (x : vertex) : bool :=
    (Qnum (reward g x) =? 0)%Z && match kind_of g x with Sink v => leq v 1 | _ => true end.

  Definition move_ok (x : vertex) : bool :=
    match kind_of g x with
    | Max ys | Min ys => existsb (Z.eqb (move c x)) ys
    | _ => true
    end.

  Definition order_ok (x : vertex) : bool :=
    leq_bound (Finite 0) (lower c x) && leq_bound (lower c x) (upper c x) &&
    if game_in_version_1 e && certificate_in_version_1 e then leq_bound (upper c x) (Finite 1)
    else true.

  Definition lower_ok (x : vertex) : bool :=
    let l := lower c in
    let r := reward g x in
    match kind_of g x with
    | Sink v => leq_bound (l x) (Finite v)
    | Random arcs => leq_bound (l x) (plus_bound r (average_bound arcs l))
    | Max _ => leq_bound (l x) (plus_bound r (l (move c x)))
    | Min ys => forallb (fun y => leq_bound (l x) (plus_bound r (l y))) ys
    end.

  Definition upper_ok (x : vertex) : bool :=
    let u := upper c in
    let r := reward g x in
    match kind_of g x with
    | Sink v => leq_bound (Finite v) (u x)
    | Random arcs => leq_bound (plus_bound r (average_bound arcs u)) (u x)
    | Max ys => forallb (fun y => leq_bound (plus_bound r (u y)) (u x)) ys
    | Min _ => leq_bound (plus_bound r (u (move c x))) (u x)
    end.

  Definition trap_ok (x : vertex) : bool :=
    if (0 <=? time x)%Z then markable g c (before time x) x
    else if endless_inf g then is_infinite (upper c x)
    else leq_bound (lower c x) (Finite 0).

  Definition ranked_ok (x : vertex) : bool :=
    if is_infinite (lower c x) then (0 <=? rank e x)%Z else negb (0 <=? rank e x)%Z.

  Definition no_higher (x y : vertex) : bool := ((0 <=? rank e y) && (rank e y <=? rank e x))%Z.

  Definition rank_ok (x : vertex) : bool :=
    negb (is_infinite (lower c x)) ||
    match kind_of g x with
    | Sink _ => true
    | Max _ => no_higher x (move c x)
    | Min ys => forallb (no_higher x) ys
    | Random arcs => forallb (fun arc => no_higher x (fst arc)) arcs ||
                     existsb (fun arc => before (rank e) x (fst arc)) arcs
    end.

  Definition gap_ok (x : vertex) : bool :=
    match lower c x, upper c x with
    | Finite l, Finite u => leq (plus u (- l)) tolerance
    | Infinite, Infinite => true
    | _, _ => false
    end.

  (** * The whole *)

  Definition every_vertex (ok : vertex -> bool) : bool :=
    snd (Z.iter (size g) (fun '(x, so_far) => ((x + 1)%Z, so_far && ok x)) (0%Z, true)).

  Definition game_ok : bool := every_vertex (fun x => reward_ok x && kind_ok x).

  Definition version_ok : bool :=
    if game_in_version_1 e then negb (endless_inf g) && every_vertex version_1_ok else true.

  Definition certificate_ok : bool :=
    every_vertex move_ok &&
    every_vertex (fun x =>
      order_ok x && lower_ok x && upper_ok x && trap_ok x && (ranked_ok x && rank_ok x) &&
      gap_ok x).
End Check.

Definition check (g : game) (c : certificate) (tolerance : Q) (hint : extras * numbering) : bool :=
  let (e, time) := hint in game_ok g && version_ok g e && certificate_ok g c tolerance e time.
