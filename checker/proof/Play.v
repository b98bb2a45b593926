(* What follows from the definition of play alone. The theorems show that it behaves as it should:
   the plays form a distribution, the payment has a limit, and a vertex has at most one value. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics.
Import ListNotations.

Section Play.
  Context {g : game} {alpha beta : behaviour}.

  (* [pay], in the middle of a play. *)
  Definition pay_after past n x := expect (plays g alpha beta n past x) (payment g).

  Lemma pay_after_0 past x :
    pay_after past 0 x == match kind_of g x with Sink v => v | _ => 0 end.
  Proof. unfold pay_after, payment. simpl. destruct (kind_of g x); ring. Qed.

  Lemma pay_after_S past n x :
    pay_after past (S n) x == expect (step g alpha beta past x) (pay_after (x :: past) n).
  Proof. apply expect_flat_map. Qed.

  Lemma pay_at_sink {x v} : kind_of g x = Sink v -> forall n past, pay_after past n x == v.
  Proof.
    intros K. induction n as [|n IH]; intros past; [now rewrite pay_after_0, K|].
    rewrite pay_after_S. unfold step. rewrite K. simpl. rewrite IH. ring.
  Qed.

  Context (G : well_formed g) (A : legal g Max alpha) (B : legal g Min beta).

  Lemma step_distribution past {x} :
    is_vertex g x -> distribution_on (is_vertex g) (step g alpha beta past x).
  Proof.
    intros X. specialize (G x X). unfold step. destruct (kind_of g x) eqn:K.
    - apply (distribution_weaken (A past x _ X K)), G.
    - apply (distribution_weaken (B past x _ X K)), G.
    - apply G.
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

  Lemma pay_after_range n : forall past x, is_vertex g x -> 0 <= pay_after past n x <= 1.
  Proof.
    induction n as [|n IH]; intros past x X.
    - rewrite pay_after_0. specialize (G x X). destruct (kind_of g x); lra.
    - rewrite pay_after_S. pose proof (step_distribution past X) as D.
      split; [apply (expect_at_least D)|apply (expect_at_most D)]; intros; now apply IH.
  Qed.

  Theorem pay_grows n x : is_vertex g x ->
    0 <= pay g alpha beta n x <= pay g alpha beta (S n) x /\ pay g alpha beta n x <= 1.
  Proof.
    intros X. pose proof (pay_after_range n [] x X) as R.
    enough (forall past, pay_after past n x <= pay_after past (S n) x) as H
      by (specialize (H []); tauto).
    clear R. revert x X. induction n as [|n IH]; intros x X past.
    - rewrite pay_after_0. destruct (kind_of g x) eqn:K; try now apply pay_after_range.
      rewrite (pay_at_sink K). lra.
    - rewrite (pay_after_S past n), (pay_after_S past (S n)).
      apply (expect_le (step_distribution past X)). auto.
  Qed.

  Theorem secured_at_most_conceded x v w : secures g alpha x v -> concedes g beta x w -> v <= w.
  Proof.
    intros S C. apply Qnot_lt_le. intros L.
    destruct (S beta B ((v - w) * (1 # 2))) as [N H]; [lra|].
    specialize (H N (le_n N)). specialize (C alpha A N). lra.
  Qed.
End Play.

Definition has_value (g : game) (x : vertex) (v : Q) : Prop :=
  exists alpha beta,
    legal g Max alpha /\ legal g Min beta /\ secures g alpha x v /\ concedes g beta x v.

Theorem value_unique g x v w : has_value g x v -> has_value g x w -> v == w.
Proof.
  intros (a & b & A & B & S & C) (a' & b' & A' & B' & S' & C').
  apply Qle_antisym.
  - now apply (secured_at_most_conceded A B' x).
  - now apply (secured_at_most_conceded A' B x).
Qed.

Theorem behaviours_exist g : well_formed g -> exists b, legal g Max b /\ legal g Min b.
Proof.
  intros G.
  exists (follow (fun x => match kind_of g x with Max ys | Min ys => hd x ys | _ => x end)).
  split; intros past x ys X K; apply certain; specialize (G x X); rewrite K in *;
    destruct ys; simpl; tauto.
Qed.
