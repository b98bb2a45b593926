(* Theorem 30, as repaired.

   (r+k) q^r: each step but the last lifts a terminal by q^-r. If the first σ has K(σ) = K, then
   no terminal rises from 0.

   (r+k)!: each step names an order of the terminals, and no two name the same. The paper breaks
   ties at will, and then an order can come back. Here they are broken against the step's new
   values. An early step, after which some vertex has yet to rise from 0, names instead an order
   that starts with a terminal which it lifts from 0. From any σ, only the first step is left
   without a name. *)
From Coq Require Import List QArith Permutation Sorted Lia Lqa.
From SSG Require Import Statement Basics.
From GSIA Require Import Paper Finite Least Traps Values Transformation Gsia.
From GSIA Require Import Iterations Terminals Orders.
Import ListNotations.

(* If another strategy never leaves K(σ), it is worth 0 there too. *)
Lemma zeros_stay {g sigma u other u'} : is_ssg g -> is_strategy g Max sigma -> least g sigma u ->
  is_strategy g Max other -> least g other u' ->
  (forall x, is_vertex g x -> forall ys, kind_of g x = Max ys -> u x == 0 -> u (other x) <= 0) ->
  forall x, is_vertex g x -> u x == 0 -> u' x == 0.
Proof.
  intros H S U S' U' Closed. set (w x := if Qle_bool (u x) 0 then 0 else 1).
  assert (Cases : forall x, u x <= 0 /\ w x == 0 \/ 0 < u x /\ w x == 1).
  { intros x. unfold w. destruct (le_bool_spec (u x) 0); lra. }
  enough (High : above g other w).
  { intros x X Zero. pose proof (proj2 U' w High x X). pose proof (least_range H U' X).
    specialize (Cases x). lra. }
  intros x X. pose proof (least_range H U X).
  destruct (Cases x) as [[Zero ->]|[_ ->]]; (split; [lra|]).
  - pose proof (least_at H S U X) as F. specialize (Closed x X). unfold bellman.
    rewrite (no_reward H X), Qplus_0_l. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; [| | |lra].
    + specialize (Closed ys eq_refl). specialize (Cases (other x)). lra.
    + destruct F as (_ & y & I%(min_lowest (ssg_formed H) w X K) & F). specialize (Cases y). lra.
    + pose proof (random_arcs (ssg_formed H) X K) as P. apply (expect_at_most (on_its_arcs P)).
      intros y [p I]. pose proof (all_zero P u (least_nonnegative U) ltac:(lra) I).
      specialize (Cases y). lra.
  - apply Qle_trans with (2 := proj2 (one_is_above H other x X)),
      (bellman_monotone (ssg_formed H) S'); [|exact X].
    intros y _. specialize (Cases y). lra.
Qed.

Section Run.
  Context {g : game} {q : Z} (Hq : is_q_ssg g q) (A : list (vertex * vertex)).
  Context (sigma : nat -> strategy) (N : nat) (V W : nat -> vector).
  Hypothesis Values : forall i, (i <= N)%nat ->
    is_strategy g Max (sigma i) /\ least g (sigma i) (V i).
  Hypothesis Steps : forall i, (i < N)%nat ->
    opt_step (g := g) A (sigma i) (sigma (S i)) (V i) (W i).
  Let H := proj1 Hq.
  Local Notation T := (terminals g A).

  Lemma values_exceed i : (i < N)%nat -> exceeds g (V (S i)) (V i).
  Proof. intros I. apply (step_exceeds H A (proj1 (Steps i I))), Values, I. Qed.

  Lemma values_rise i j x : (i <= j <= N)%nat -> is_vertex g x -> 0 <= V i x <= V j x /\ V j x <= 1.
  Proof.
    intros [L J] X. pose proof (least_range H (proj2 (Values i ltac:(lia))) X).
    pose proof (least_range H (proj2 (Values j J)) X).
    enough (V i x <= V j x) by lra. clear H0 H1. induction L as [|j L IH]; [lra|].
    apply Qle_trans with (1 := IH ltac:(lia)), (values_exceed j J), X.
  Qed.

  (* No vertex rises from 0 after σ(i). *)
  Definition late (i : nat) : Prop := forall x, is_vertex g x -> V i x == 0 -> V N x == 0.

  (** * (r+k) q^r *)

  Lemma terminal_rises i : (S i < N)%nat -> exists a, In a T /\
    lifted g (V i) a + gap g q <= lifted g (V (S i)) a.
  Proof.
    intros I. destruct (Values (S i)) as [From U], (Values (S (S i))) as [To U']; try lia.
    destruct (gain_at_max H From U U' (values_exceed _ I)) as (x & X & ys & K & Less).
    destruct (overtaken Hq A (Steps i ltac:(lia)) U X K (To x ys X K) Less)
      as (a & Ta & Before & After).
    exists a. split; [exact Ta|].
    apply (values_are_apart Hq From U (max_arc (ssg_formed H) X K (To x ys X K))) in Less;
      [lra|exact X].
  Qed.

  Lemma rises_are_few room : (0 < N)%nat -> (forall x, is_vertex g x -> V N x - V O x <= room) ->
    times (N - 1) * gap g q <= times (length T) * room.
  Proof.
    intros Some Room. apply (few_rises T (fun i => lifted g (V i))).
    - intros i a I _. apply values_rise; [lia|apply (origin_is_vertex H)].
    - intros i I. apply terminal_rises. lia.
    - intros a _. pose proof (origin_is_vertex H a) as X. specialize (Room _ X).
      pose proof (values_rise (N - 1) N _ ltac:(lia) X). unfold lifted. lra.
  Qed.

  Theorem bound_by_rises :
    let m := Z.of_nat (length T) in let most := (m * q ^ count g (is_random g))%Z in
    (Z.of_nat N <= most + 1)%Z /\ (late O -> Z.of_nat N <= most)%Z.
  Proof.
    intros m most. pose proof (power_is_positive Hq) as Power.
    destruct (Nat.eq_0_gt_0_cases N) as [|Some]; [nia|]. pose proof (gap_spec Hq) as Gap. split.
    - enough (Z.of_nat (N - 1) + 0 <= most)%Z by lia. apply (in_whole_numbers Hq).
      apply Qle_trans with (times (length T) * 1); [|unfold times, m; change (inject_Z 0) with 0;
        lra].
      apply (rises_are_few 1 Some). intros x X. pose proof (values_rise O N x ltac:(lia) X). lra.
    - intros Late. assert (Room : forall x, is_vertex g x -> V N x - V O x <= 1 - gap g q).
      { intros x X. pose proof (values_rise O N x ltac:(lia) X). specialize (Late x X).
        destruct (Values O) as [From U]; [lia|].
        pose proof (proj1 (values_are_apart Hq From U X)). lra. }
      assert (Z.of_nat (N - 1) + m <= most)%Z.
      { apply (in_whole_numbers Hq). pose proof (rises_are_few _ Some Room). unfold times, m in *.
        lra. }
      enough (0 < m)%Z by lia. apply Z.nle_gt. intros None.
      destruct (values_exceed O Some) as (_ & x & X & Less).
      pose proof (values_rise 1 N x ltac:(lia) X). specialize (Room x X).
      enough (R : count g (is_random g) = 0%Z) by (rewrite R in Gap;
        change (inject_Z (q ^ 0)) with 1 in Gap; lra).
      unfold m, terminals in None. rewrite app_length in None. unfold count. fold (vertices g). lia.
  Qed.

  (** * (r+k)! *)

  Lemma late_or_lifts i : (i < N)%nat ->
    late (S i) \/ ~ late (S i) /\ exists a, In a T /\ lifted g (V i) a == 0 /\
    0 < lifted g (V (S i)) a.
  Proof.
    intros I. destruct (Values (S i) I) as [From U], (Values N (le_n N)) as [Last U'].
    destruct (all_or_some g (fun x => forall ys, kind_of g x = Max ys -> V (S i) x == 0 ->
      V (S i) (sigma N x) <= 0)
                (fun x => exists ys, kind_of g x = Max ys /\ V (S i) x == 0 /\
                0 < V (S i) (sigma N x)))
      as [Closed|(x & X & ys & K & Zero & Positive)].
    - intros x X. destruct (kind_of g x); try now left.
      destruct (Qeq_dec (V (S i) x) 0), (le_or_lt (V (S i) (sigma N x)) 0); eauto; now left.
    - left. exact (zeros_stay H From U Last U' Closed).
    - right. pose proof (max_arc (ssg_formed H) X K (Last x ys X K)) as Y. split.
      + intros Late. pose proof (least_at H Last U' X) as F. rewrite K in F.
        specialize (Late x X Zero). pose proof (values_rise (S i) N _ ltac:(lia) Y). lra.
      + destruct (overtaken Hq A (Steps i I) U X K (Last x ys X K)) as (a & Ta & Before & After);
          [lra|].
        exists a. split; [exact Ta|].
        pose proof (values_rise i N _ ltac:(lia) (origin_is_vertex H a)). unfold lifted in *. lra.
  Qed.

  Lemma stays_late i j : (i <= j <= N)%nat -> late i -> late j.
  Proof. intros L Late x X Zero. apply (Late x X). pose proof (values_rise i j x L X). lra. Qed.

  Definition names (i : nat) (order : list vertex) : Prop :=
    Permutation T order /\
    (late (S i) /\ (exists d, leads_down g (sigma (S i)) (V (S i)) d /\
                              StronglySorted (ahead (g := g) (V (S i)) d (W i)) order) \/
     ~ late (S i) /\ exists a rest, order = a :: rest /\ lifted g (V i) a == 0 /\
     0 < lifted g (V (S i)) a).

  Lemma name_exists i : (i < N)%nat -> exists order, names i order.
  Proof.
    intros I. destruct (late_or_lifts i I) as [Late|(Early & a & (l & r & Split)%in_split & Lifts)].
    - destruct (Values (S i) I) as [From U], (distance_exists (ssg_formed H) (ssg_ends H) From U)
        as [d Down].
      destruct (sorted_exists _ (ahead_total (g := g) (V (S i)) d (W i)) (ahead_trans _ _ _) T)
        as (order & P & Sorted).
      exists order. split; eauto.
    - exists (a :: l ++ r). split; [rewrite Split; symmetry; apply Permutation_middle|eauto 6].
  Qed.

  Lemma names_differ i j order : (i < j < N)%nat -> (0 < i)%nat \/ late O -> names i order ->
    names j order -> False.
  Proof.
    intros L Start [P Ni] [_ Nj]. pose proof (proj2 (Values (S i) ltac:(lia))) as Ui.
    pose proof (proj2 (Values (S j) ltac:(lia))) as Uj.
    pose proof (Steps i ltac:(lia)) as Si. pose proof (Steps j ltac:(lia)) as Sj.
    destruct Ni as [(Late & d & Down & Sorted)|(Early & a & rest & -> & Zero & Positive)].
    - destruct Nj as [(_ & d' & _ & Sorted')|[[] _]]; [|apply (stays_late (S i)); [lia|exact Late]].
      destruct (step_gains _ _ _ _ _ (proj1 Sj)) as (x & X & Gain).
      pose proof (values_rise (S i) j x ltac:(lia) X). enough (W j x <= V (S i) x) by lra.
      apply (order_is_not_repeated Hq A _ d Si Ui Down Sj); [| |exact X].
      + intros y Y Zero%(Late y Y). pose proof (step_is_kept H A (proj1 Sj) Uj y Y).
        pose proof (values_rise (S j) N y ltac:(lia) Y). lra.
      + intros a b Ta Tb. rewrite P in Ta, Tb.
        destruct (sorted_twice _ _ _ a b Sorted Sorted' Ta Tb) as [->|[|[|[]]]]; auto; right; lra.
    - pose proof (origin_is_vertex H a) as X. pose proof (values_rise (S i) j _ ltac:(lia) X).
      destruct Nj as [(_ & d & Down & Sorted)|(_ & b & others & [= <- _] & Zero' & _)];
        [|unfold lifted in *; lra].
      destruct i as [|i]; [destruct Start as [|Late]; [lia|apply Early, (stays_late O);
        [lia|exact Late]]|].
      assert (Ta : In a T) by (rewrite P; now left).
      pose proof (step_between Hq A Sj Uj (or_intror Ta)).
      apply (latecomer_is_not_first Hq A _ d Sj Uj Down (Steps i ltac:(lia))
        (proj2 (Values (S i) ltac:(lia))) Ta Zero);
        [unfold lifted in *; lra|].
      intros b Tb. rewrite P in Tb. exact (sorted_head _ (ahead_total _ _ _) a rest b Sorted Tb).
  Qed.

  Theorem bound_by_orders skipped : (0 < skipped)%nat \/ late O ->
    (N - skipped <= fact (length T))%nat.
  Proof.
    intros Start. destruct (orders_exist T) as (all & <- & All).
    destruct (pigeonhole all (fun i => names (skipped + i)) (N - skipped))
      as [|(i & j & order & L & Ni & Nj)]; [|easy|].
    - intros i I. destruct (name_exists (skipped + i)) as [order Names]; [lia|]. exists order.
      split; [apply All|]; apply Names.
    - destruct (names_differ (skipped + i) (skipped + j) order); auto; intuition lia.
  Qed.
End Run.

Theorem theorem_30 : Theorem_30.
Proof.
  intros g q A sigma N Hq Run r k most. pose proof (proj1 Hq) as H.
  pose proof (few_terminals g A) as Few.
  change (Z.of_nat (length (terminals g A)) <= r + k)%Z in Few.
  pose proof (power_is_positive Hq : 0 < q ^ r)%Z as Power.
  destruct N as [|n]; [assert (0 <= (r + k) * q ^ r)%Z by nia; lia|]. set (N := S n) in *.
  destruct (finite_choice Nat.eq_dec (fun _ => 0, fun _ => 0)
    (fun i vw => (is_strategy g Max (sigma i) /\ least g (sigma i) (fst vw)) /\
                 ((i < N)%nat -> opt_step (g := g) A (sigma i) (sigma (S i)) (fst vw) (snd vw)))
                 (seq 0 (S N))) as [VW Chosen].
  { intros i I%in_seq. destruct (Nat.eq_dec i N) as [->|].
    - destruct (Run n (le_n _)) as (? & (_ & Last & _) & _), (least_exists H Last) as [v V].
      exists (v, v). split; [auto|lia].
    - destruct (opt_gsia_step_spec Hq A (Run i ltac:(lia))) as (v & w & Step). exists (v, w).
      split; [split; apply Step|auto]. }
  setoid_rewrite in_seq in Chosen. set (V i := fst (VW i)). set (W i := snd (VW i)).
  assert (Values : forall i, (i <= N)%nat -> is_strategy g Max (sigma i) /\ least g (sigma i) (V i))
    by (intros; apply Chosen; lia).
  assert (Steps : forall i, (i < N)%nat -> opt_step (g := g) A (sigma i) (sigma (S i)) (V i) (W i))
    by (intros; apply Chosen; lia).
  destruct (bound_by_rises Hq A sigma N V W Values Steps) as [Any Positive].
  fold r in Any, Positive. pose proof (bound_by_orders Hq A sigma N V W Values Steps) as Orders.
  pose proof (fact_le (length (terminals g A)) (Z.to_nat (r + k)) ltac:(lia)).
  pose proof (Z.mul_le_mono_nonneg_r _ _ (q ^ r) ltac:(lia) Few).
  split; [specialize (Orders 1%nat ltac:(auto)); lia|].
  intros Start. assert (Late : late (g := g) N V O).
  { intros x X Zero. destruct (Values O) as [S0 V0], (Values N) as [SN VN]; try lia.
    now apply (zero_on_K H SN VN X), (Start x X), (K_sigma_spec H S0 V0 X). }
  specialize (Orders O (or_intror Late)). specialize (Positive Late). lia.
Qed.
