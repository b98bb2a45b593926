(* Functions that are stored as lists, and a loop that ends because there are few such lists. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Check Correctness.
From GSIA Require Import Paper Finite.
Import ListNotations.

Definition table (A : Type) := list (vertex * A).

Fixpoint lookup {A} (default : A) (t : table A) (x : vertex) : A :=
  match t with
  | [] => default
  | (y, a) :: rest => if (x =? y)%Z then a else lookup default rest x
  end.

Definition tabulate {A} (xs : list vertex) (f : vertex -> A) : table A :=
  map (fun x => (x, f x)) xs.

Lemma lookup_tabulate {A} (default : A) xs f x : In x xs -> lookup default (tabulate xs f) x = f x.
Proof.
  induction xs as [|y xs IH]; simpl; [easy|].
  destruct (Z.eqb_spec x y) as [->|]; intuition congruence.
Qed.

(* Every table that gives each of xs one of the entries. *)
Fixpoint tables {A} (xs : list vertex) (entries : list A) : list (table A) :=
  match xs with
  | [] => [[]]
  | x :: rest => map (fun '(a, t) => (x, a) :: t) (list_prod entries (tables rest entries))
  end.

Lemma tables_length {A} xs (entries : list A) :
  length (tables xs entries) = (length entries ^ length xs)%nat.
Proof.
  induction xs as [|x xs IH]; simpl; [easy|]. rewrite map_length, <- IH. apply prod_length.
Qed.

Lemma in_tables {A} xs (entries : list A) f :
  (forall x, In x xs -> In (f x) entries) -> In (tabulate xs f) (tables xs entries).
Proof.
  induction xs as [|x xs IH]; simpl; intros H; [auto|].
  apply in_map_iff. exists (f x, tabulate xs f). split; [easy|]. apply in_prod; auto.
Qed.

(** * Strategies as tables *)

Notation values_in := (lookup 0).
Notation moves_in := (lookup 0%Z).

Definition stored (g : game) (s : strategy) : table vertex :=
  tabulate (vertices g) (fun x => let y := s x in if in_range g y then y else x).

Definition all_strategies (g : game) : list (table vertex) := tables (vertices g) (vertices g).

Lemma stored_is_listed g s : In (stored g s) (all_strategies g).
Proof.
  apply in_tables. intros x X. simpl. destruct (in_range g (s x)) eqn:R; [|exact X].
  now apply in_vertices, in_range_spec.
Qed.

Lemma stored_move g s x : is_vertex g x -> is_vertex g (s x) -> moves_in (stored g s) x = s x.
Proof.
  intros X%in_vertices R%in_range_spec. unfold stored. rewrite lookup_tabulate by exact X. simpl.
  now rewrite R.
Qed.

(** * The loop *)

(* Up to 2^depth steps, on a stack of that depth. *)
Fixpoint repeat_step {S R} (step : S -> S + R) (depth : nat) (s : S) : S + R :=
  match depth with
  | O => step s
  | Datatypes.S less => match repeat_step step less s with
                        | inl next => repeat_step step less next
                        | done => done
                        end
  end.

Definition loop {R} (g : game) (step : table vertex -> table vertex + R) : _ -> _ + R :=
  let n := length (vertices g) in repeat_step step (S (S (Nat.log2 n) * n)).

Section Loop.
  Context (g : game) (height : table vertex -> Q).

  Definition still_lower : table vertex -> nat := lower_ones height (all_strategies g).

  Lemma still_lower_bound t : (still_lower t <= length (all_strategies g))%nat.
  Proof. apply (lower_ones_spec height _ t t), Qle_refl. Qed.

  Lemma still_lower_falls t u :
    In u (all_strategies g) -> height u < height t -> (still_lower u < still_lower t)%nat.
  Proof. intros I L. apply lower_ones_spec; auto using Qlt_le_weak. Qed.

  Theorem loop_ends {R} step (invariant : table vertex -> Prop) (goal : R -> Prop) t :
    (forall t, invariant t ->
       match step t with
       | inl u => invariant u /\ In u (all_strategies g) /\ height u < height t
       | inr result => goal result
       end) ->
    invariant t -> exists result, loop g step t = inr result /\ goal result.
  Proof.
    intros Step Start. unfold loop. set (n := length (vertices g)).
    assert (H : forall depth t, invariant t ->
              match repeat_step step depth t with
              | inl u => invariant u /\ (still_lower u + 2 ^ depth <= still_lower t)%nat
              | inr result => goal result
              end).
    { clear t Start. induction depth as [|d IH]; intros t I; cbn [repeat_step].
      - apply Step in I. destruct (step t) as [u|]; [|exact I].
        destruct I as (I & Listed & L%still_lower_falls); [simpl; intuition lia|exact Listed].
      - apply IH in I. destruct (repeat_step step d t) as [u|]; [|exact I].
        destruct I as [I%IH L], (repeat_step step d u); [simpl; intuition lia|exact I]. }
    set (bits := S (Nat.log2 n)). apply (H (S (bits * n))) in Start.
    destruct (repeat_step _ _ t) as [u|]; [exfalso|eauto].
    pose proof (still_lower_bound t) as Few. unfold all_strategies in Few.
    rewrite tables_length in Few. fold n in Few.
    assert (Short : (n <= 2 ^ bits)%nat) by (pose proof (Nat.log2_spec n); unfold bits; lia).
    apply (Nat.pow_le_mono_l _ _ n) in Short. rewrite <- Nat.pow_mul_r in Short.
    pose proof (Nat.pow_nonzero 2 (bits * n)). rewrite Nat.pow_succ_r' in Start. lia.
  Qed.
End Loop.
