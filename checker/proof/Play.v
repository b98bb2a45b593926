(* What follows from the definition of play alone. The theorems show that it behaves as it should:
   the plays form a distribution, the payment grows, and a vertex has at most one value. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics.
Import ListNotations.

(* The games that version 1 of the format can hold. *)
Definition version_1 (g : game) : Prop :=
  endless_inf g = false /\
  forall x, is_vertex g x ->
    reward g x == 0 /\ match kind_of g x with Sink v => v <= 1 | _ => True end.

Section Play.
  Context {g : game} {alpha beta : behaviour}.

  (* What the next n steps pay, in the middle of a play. *)
  Fixpoint pay_after past n x : Q :=
    match n with
    | O => match kind_of g x with Sink v => v | _ => 0 end
    | S n => reward g x + expect (step g alpha beta past x) (pay_after (x :: past) n)
    end.

  (* [unfinished], in the middle of a play. *)
  Definition unfinished_after past n x : Q :=
    expect (plays g alpha beta n past x)
           (fun play => match map (kind_of g) play with Sink _ :: _ => 0 | _ => 1 end).

  Lemma unfinished_after_0 past x :
    unfinished_after past 0 x == match kind_of g x with Sink _ => 0 | _ => 1 end.
  Proof. unfold unfinished_after. simpl. now destruct (kind_of g x). Qed.

  Lemma unfinished_after_S past n x :
    unfinished_after past (S n) x
    == expect (step g alpha beta past x) (unfinished_after (x :: past) n).
  Proof. apply expect_flat_map. Qed.

  Lemma finished_at_sink {x v} : kind_of g x = Sink v ->
    forall n past, unfinished_after past n x == 0.
  Proof.
    intros K. induction n as [|n IH]; intros past; [now rewrite unfinished_after_0, K|].
    rewrite unfinished_after_S. unfold step. rewrite K. simpl. now rewrite IH.
  Qed.

  Context (G : well_formed g).

  Lemma pay_at_sink {x v} : is_vertex g x -> kind_of g x = Sink v ->
    forall n past, pay_after past n x == v.
  Proof.
    intros [_ X]%G K. rewrite K in X.
    induction n as [|n IH]; intros past; simpl; unfold step; rewrite K; simpl; [|rewrite IH]; lra.
  Qed.

  Context (A : legal g Max alpha) (B : legal g Min beta).

  Lemma step_distribution past {x} :
    is_vertex g x -> distribution_on (is_vertex g) (step g alpha beta past x).
  Proof.
    intros X. destruct (G x X) as [_ W]. unfold step. destruct (kind_of g x) eqn:K.
    - apply (distribution_within (A past x _ X K)). intros y _ _. apply W.
    - apply (distribution_within (B past x _ X K)). intros y _ _. apply W.
    - apply W.
    - now apply certain.
  Qed.

  Theorem plays_distribution n : forall past x, is_vertex g x ->
    distribution_on (fun play => length play = S n + length past)%nat (plays g alpha beta n past x).
  Proof.
    induction n as [|n IH]; intros past x X; [now apply certain|].
    pose proof (step_distribution past X) as D. split; simpl plays.
    - intros play r ([y p] & [Y P]%D & ([? q] & [= -> <-] & I)%in_map_iff)%in_flat_map.
      apply (IH _ _ Y) in I as [-> ?]. split; [simpl; lia|nra].
    - rewrite expect_flat_map.
      apply Qle_antisym; [apply (expect_at_most D)|apply (expect_at_least D)];
        intros y Y; rewrite (proj2 (IH _ y Y)); lra.
  Qed.

  Lemma pay_by_steps n x : is_vertex g x -> pay g alpha beta n x == pay_after [] n x.
  Proof.
    enough (H : forall past, is_vertex g x ->
              expect (plays g alpha beta n past x) (payment g)
              == fold_right Qplus 0 (map (reward g) past) + pay_after past n x).
    { intros X. unfold pay. rewrite (H [] X). simpl. ring. }
    revert x. induction n as [|n IH]; intros x past X; simpl; [unfold payment; simpl; ring|].
    pose proof (step_distribution past X) as D.
    rewrite expect_flat_map, (expect_eq D _ _ (fun y => IH y (x :: past))).
    rewrite expect_plus, (expect_constant D). simpl. change (fun y => ?f y) with f. ring.
  Qed.

  Lemma pay_after_nonnegative n : forall past x, is_vertex g x -> 0 <= pay_after past n x.
  Proof.
    induction n as [|n IH]; intros past x X; destruct (G x X) as [R W]; simpl.
    - destruct (kind_of g x); lra.
    - pose proof (expect_at_least (step_distribution past X) 0 _ (IH (x :: past))). lra.
  Qed.

  Lemma unfinished_after_range n past x : is_vertex g x -> 0 <= unfinished_after past n x <= 1.
  Proof.
    intros D%(plays_distribution n past).
    split; [apply (expect_at_least D)|apply (expect_at_most D)]; intros play _;
      now destruct (map (kind_of g) play) as [|[]].
  Qed.

  Theorem pay_grows n x : is_vertex g x -> 0 <= pay g alpha beta n x <= pay g alpha beta (S n) x.
  Proof.
    intros X. rewrite !pay_by_steps by exact X. split; [now apply pay_after_nonnegative|].
    generalize (@nil vertex). revert x X. induction n as [|n IH]; intros x X past.
    - unfold pay_after at 1. destruct (kind_of g x) eqn:K; try now apply pay_after_nonnegative.
      rewrite (pay_at_sink X K). lra.
    - apply Qplus_le_r, (expect_le (step_distribution past X)). intros y Y. now apply IH.
  Qed.

  Theorem pay_at_most_1 n x : version_1 g -> is_vertex g x -> pay g alpha beta n x <= 1.
  Proof.
    intros [_ Old] X. rewrite (pay_by_steps n x X). generalize (@nil vertex). revert x X.
    induction n as [|n IH]; intros x X past; destruct (Old x X) as [R W]; simpl.
    - destruct (kind_of g x); lra.
    - rewrite R, Qplus_0_l. apply (expect_at_most (step_distribution past X)). auto.
  Qed.
End Play.

Arguments pay_after : clear implicits.
Arguments unfinished_after : clear implicits.

(** * Values *)

Theorem secured_at_most_conceded g alpha beta x v w : legal g Max alpha -> legal g Min beta ->
  secures g alpha x v -> concedes g beta x w -> at_most v w.
Proof.
  intros A B S C. destruct w as [u|]; [|now destruct v].
  destruct (C u eq_refl alpha A) as [Free Pay].
  assert (H : forall w, below w v -> w <= u).
  { intros w [n L]%(S beta B Free)%eventually_once. specialize (Pay n). lra. }
  destruct v as [l|]; simpl in *;
    [specialize (H ((l + u) * (1 # 2)))|specialize (H (u + 1) I)]; lra.
Qed.

Definition has_value (g : game) (x : vertex) (v : bound) : Prop :=
  exists alpha beta,
    legal g Max alpha /\ legal g Min beta /\ secures g alpha x v /\ concedes g beta x v.

Theorem value_unique g x v w : has_value g x v -> has_value g x w -> same v w.
Proof.
  intros (a & b & A & B & S & C) (a' & b' & A' & B' & S' & C').
  pose proof (secured_at_most_conceded g a b' x v w A B' S C').
  pose proof (secured_at_most_conceded g a' b x w v A' B S' C).
  destruct v, w; simpl in *; lra.
Qed.

(* With the endless payment 0 and a finite bound, the two claims speak of [pay] alone. *)
Theorem secures_by_pay g alpha x v : endless_inf g = false ->
  secures g alpha x (Finite v) <->
  forall beta, legal g Min beta -> forall epsilon, 0 < epsilon ->
    eventually (fun n => v - epsilon <= pay g alpha beta n x).
Proof.
  intros E. split; intros S beta B.
  - intros epsilon P. apply (S beta B); [intros ?; congruence|simpl; lra].
  - intros _ w W. simpl in W. apply eventually_weaken with (1 := S beta B (v - w) ltac:(lra)).
    intros n. lra.
Qed.

Theorem concedes_by_pay g beta x v : endless_inf g = false ->
  concedes g beta x (Finite v) <->
  forall alpha, legal g Max alpha -> forall n, pay g alpha beta n x <= v.
Proof.
  intros E. split; [intros C alpha A; now apply C|].
  intros C u [= <-] alpha A. split; [intros ?; congruence|auto].
Qed.

Theorem behaviours_exist g : well_formed g -> exists b, legal g Max b /\ legal g Min b.
Proof.
  intros G.
  exists (follow (fun x => match kind_of g x with Max ys | Min ys => hd x ys | _ => x end)).
  split; intros past x ys X K; apply certain; specialize (G x X); rewrite K in *;
    destruct ys; simpl; tauto.
Qed.
