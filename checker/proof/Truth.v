(* A valid certificate is true.

   The upper bound is an induction on the number of steps. For the lower bound, call a vertex live
   if it is marked and no sink. From a live vertex, the token moves to one that was marked earlier
   with a probability that has a floor. That gives a bounded function [wait], which each step from a
   live vertex lowers by 1 in expectation. After n steps, pay then lacks at most wait / n. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Play Rule.
Import ListNotations.

Section Truth.
  Context (g : game) (c : certificate) (G : well_formed g) (V : valid g c).
  Let l := lower c.
  Let u := upper c.
  Let strategy := follow (move c).

  Lemma moves_legal : legal g Max strategy /\ legal g Min strategy.
  Proof.
    split; intros past x ys X K; apply certain; destruct (V x X) as [M _];
      unfold move_is_arc in M; now rewrite K in M.
  Qed.

  Lemma upper_bound alpha : legal g Max alpha ->
    forall n past x, is_vertex g x -> @pay_after g alpha strategy past n x <= u x.
  Proof.
    intros A. induction n as [|n IH]; intros past x X; destruct (V x X) as (_ & [Range Row] & _).
    - rewrite pay_after_0. unfold u. destruct (kind_of g x); lra.
    - rewrite pay_after_S. apply Qle_trans with (expect (step g alpha strategy past x) u).
      { apply (expect_le (step_distribution G A (proj2 moves_legal) past X)). auto. }
      unfold step, u. destruct (kind_of g x) eqn:K; simpl; try lra.
      apply (expect_at_most (A past x _ X K)), Row.
  Qed.

  Lemma probability_floor : exists m, 1 <= m /\
    forall x arcs y p, is_vertex g x -> kind_of g x = Random arcs -> In (y, p) arcs -> 1 <= m * p.
  Proof.
    destruct (at_all_vertices g (fun x n => forall arcs, kind_of g x = Random arcs ->
                forall arc, In arc arcs -> 1 <= times (S n) * snd arc)) as [n H].
    - intros x X. specialize (G x X). destruct (kind_of g x) as [| |arcs|]; try now apply always.
      eapply eventually_weaken; [|intros n H ? [= <-]; exact H].
      apply (eventually_all (fun arc n => 1 <= times (S n) * snd arc)). intros [y p] P%G.
      apply eventually_weaken with (1 := archimedes 1 p P). intros n. rewrite times_S. simpl. nra.
    - exists (times (S n)). split; [rewrite times_S; pose proof (times_nonnegative n); lra|].
      intros x arcs y p X K I. apply (H x X arcs K (y, p) I).
  Qed.

  (* A height that is far greater at a vertex that was marked earlier. *)
  Lemma height_exists (time : marking) m : 1 <= m -> exists height : vertex -> Q,
    (forall x, 0 <= height x) /\
    forall x y, is_vertex g x -> before time x y = true -> m * (height x + 1) <= height y.
  Proof.
    intros M. destruct (at_all_vertices g (fun x n => time x <= Z.of_nat n)%Z) as [last Last].
    { intros x _. exists (Z.to_nat (time x)). lia. }
    set (tower := fix tower k := match k with O => 0 | S k => m * (tower k + 1) end).
    assert (Positive : forall k, 0 <= tower k) by (induction k; simpl; nra).
    assert (Grows : forall j k, (j <= k)%nat -> tower j <= tower k).
    { induction 1 as [|k]; simpl; [lra|]. specialize (Positive k). nra. }
    exists (fun x => tower (Z.to_nat (Z.of_nat last - time x))). split; auto.
    intros x y X%Last B%before_spec. apply (Grows (S _)). lia.
  Qed.

  Definition settled x := l x == 0 \/ exists v, kind_of g x = Sink v.

  Lemma wait_exists beta : legal g Min beta -> exists wait : vertex -> Q,
    forall x, is_vertex g x -> 0 <= wait x /\
      (settled x \/ forall past, expect (step g strategy beta past x) wait + 1 <= wait x).
  Proof.
    intros B. destruct (right_marking_exists g c G (fun x X => proj1 (V x X))) as [time Right].
    destruct probability_floor as (m & M & Floor).
    destruct (height_exists time m M) as (height & Positive & Rises).
    destruct (at_all_vertices g (fun x n => height x <= times n * 1)) as [top Top].
    { intros x _. now apply archimedes. }
    exists (fun x => times top - height x). intros x X. split; [specialize (Top x X); lra|].
    specialize (Right x X). destruct (0 <=? time x)%Z; [|left; left; now apply V].
    assert (Earlier : forall y, before time x y = true -> height x + 1 <= height y).
    { intros y E%Rises; auto. specialize (Positive x). nra. }
    enough (H : settled x \/
                forall past, height x + 1 <= expect (step g strategy beta past x) height).
    { destruct H as [|H]; [auto|right]. intros past. specialize (H past).
      pose proof (step_distribution G (proj1 moves_legal) B past X) as D.
      rewrite expect_minus, (expect_constant D). lra. }
    unfold markable in Right. unfold settled, step. specialize (G x X).
    destruct (kind_of g x) as [ys|ys|arcs|v] eqn:K; [right; intros past..|eauto].
    - apply Earlier in Right. simpl. lra.
    - rewrite forallb_forall in Right. apply (expect_at_least (B past x _ X K)). auto.
    - apply existsb_exists in Right as ([y p] & I & E%Rises); auto. simpl in E.
      apply Qle_trans with (p * height y); [|apply (expect_one_term (proj1 G)); auto].
      specialize (Floor x arcs y p X K I). specialize (Positive x). apply G in I.
      assert (p * (m * (height x + 1)) <= p * height y) by nra. nra.
  Qed.

  Lemma lower_rises beta past x : legal g Min beta -> is_vertex g x ->
    l x <= expect (step g strategy beta past x) l.
  Proof.
    intros B X. destruct (V x X) as (_ & [_ Row] & _).
    unfold step, l. destruct (kind_of g x) eqn:K; simpl; try lra.
    apply (expect_at_least (B past x _ X K)), Row.
  Qed.

  Lemma lower_bound beta : legal g Min beta -> exists wait : vertex -> Q,
    forall n past x, is_vertex g x ->
      times n * (l x - @pay_after g strategy beta past n x) <= wait x.
  Proof.
    intros B. destruct (wait_exists beta B) as [wait Wait]. exists wait.
    pose proof (proj1 moves_legal) as A.
    induction n as [|n IH]; intros past x X; destruct (Wait x X) as [Positive Cases].
    { change (times 0) with 0. lra. }
    pose proof (pay_after_range G A B (S n) past x X) as Pay. pose proof (times_nonnegative n) as N.
    destruct (V x X) as (_ & [Range Row] & _). fold l in Range, Row. rewrite times_S.
    destruct Cases as [[Zero|[v K]]|Falls]; [nra|rewrite (pay_at_sink K); rewrite K in Row; nra|].
    specialize (Falls past). pose proof (lower_rises beta past x B X) as Rises.
    assert (H : expect (step g strategy beta past x)
                  (fun y => times n * (l y - @pay_after g strategy beta (x :: past) n y) + 0)
                <= expect (step g strategy beta past x) wait).
    { apply (expect_le (step_distribution G A B past X)). intros y Y. rewrite Qplus_0_r. auto. }
    rewrite expect_linear, expect_minus, <- pay_after_S in H.
    rewrite (expect_constant (step_distribution G A B past X)) in H. nra.
  Qed.

  Theorem valid_is_true : is_true_of g c.
  Proof.
    split; [apply moves_legal|split; [apply moves_legal|]]. intros x X. split.
    - intros beta B epsilon E. destruct (lower_bound beta B) as [wait Lacks].
      apply eventually_weaken with (1 := archimedes (wait x + 1) epsilon E). intros n Large.
      specialize (Lacks n [] x X). pose proof (times_nonnegative n).
      change (l x - epsilon <= @pay_after g strategy beta [] n x). nra.
    - intros alpha A n. now apply upper_bound.
  Qed.
End Truth.
