(* Theorem 26. Two values of one strategy that differ are q^-r apart, so each step lifts some MAX
   vertex by that much. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics.
From GSIA Require Import Paper Finite Tables Least Solver Improvement Values Gsia Denominators.

Section Gap.
  Context {g : game} {q : Z} (Hq : is_q_ssg g q).
  Let H := proj1 Hq.

  (* q^-r *)
  Definition gap : Q := / inject_Z (q ^ count g (is_random g)).

  Lemma power_is_positive : (0 < q ^ count g (is_random g))%Z.
  Proof. apply Z.pow_pos_nonneg; [destruct Hq|unfold count]; lia. Qed.

  Lemma gap_spec : 0 < gap <= 1 /\ inject_Z (q ^ count g (is_random g)) * gap == 1.
  Proof.
    assert (One : 1 <= inject_Z (q ^ count g (is_random g))).
    { rewrite <- (Zle_Qle 1). apply (Z.le_succ_l 0), power_is_positive. }
    assert (E : inject_Z (q ^ count g (is_random g)) * gap == 1) by (apply Qmult_inv_r; lra). nra.
  Qed.

  Lemma values_are_apart {sigma v y} : is_strategy g Max sigma -> least g sigma v ->
    is_vertex g y ->
    (0 < v y -> gap <= v y) /\ forall x, is_vertex g x -> v x < v y -> v x + gap <= v y.
  Proof.
    intros S V Y.
    destruct (theorem_23 g q _ _ v Hq (proj1 (greedy_responds H S V))) as (t & [One Small] & Whole).
    rewrite Zle_Qle in One, Small. change (inject_Z 1) with 1 in One. pose proof gap_spec.
    assert (Apart : forall a, whole (inject_Z t * a) -> a < v y -> a + gap <= v y).
    { intros a Wa Less. pose proof (whole_less _ _ Wa (Whole y Y) ltac:(nra)).
      assert (inject_Z t * gap <= 1) by nra. nra. }
    split; [|intros x X; now apply Apart, Whole]. intros Less%Apart; [lra|]. rewrite Qmult_0_r.
    apply (whole_integer 0).
  Qed.

  Lemma in_whole_numbers (a b c : Z) : inject_Z a * gap <= inject_Z b - inject_Z c * gap ->
    (a + c <= b * q ^ count g (is_random g))%Z.
  Proof.
    rewrite Zle_Qle, inject_Z_mult, inject_Z_plus. destruct gap_spec as [Range E]. intros L.
    apply (Qmult_le_r _ _ gap); [lra|]. rewrite <- Qmult_assoc, E. lra.
  Qed.
End Gap.

Arguments gap : clear implicits.

Lemma gain_at_max {g sigma next v u} : is_ssg g -> is_strategy g Max sigma -> least g sigma v ->
  least g next u ->
  exceeds g u v -> exists x, is_vertex g x /\ exists ys, kind_of g x = Max ys /\ v x < v (next x).
Proof.
  intros H S [V _] [_ L] (_ & a & A & Less).
  destruct (all_or_some g (fun x => 0 <= v x /\ bellman g next v x <= v x)
              (fun x => exists ys, kind_of g x = Max ys /\ v x < v (next x))) as [High|]; [| |easy].
  - intros x X. specialize (V x X). pose proof (no_reward H X). unfold bellman in *.
    destruct (kind_of g x); auto. destruct (le_or_lt (v (next x)) (v x)); [left; lra|eauto].
  - specialize (L v High a A). lra.
Qed.

Theorem theorem_26 : Theorem_26.
Proof.
  intros g q sigma N Hq Run. pose proof (proj1 Hq) as H.
  set (V i := values_in (sigma_values g (sigma i))).
  assert (Steps : forall i, (i < N)%nat ->
            (is_strategy g Max (sigma i) /\ least g (sigma i) (V i)) /\
            (is_strategy g Max (sigma (S i)) /\ least g (sigma (S i)) (V (S i))) /\
            exceeds g (V (S i)) (V i)).
  { intros i [A Step]%Run. destruct (step_strategies Step) as [From To].
    pose proof (sigma_values_least (ssg_bounded H) From) as Vi.
    pose proof (sigma_values_least (ssg_bounded H) To) as Vj.
    pose proof (step_improves H A Step Vi Vj). auto. }
  rewrite <- (Z.add_0_r (Z.of_nat N)). apply (in_whole_numbers Hq). change (inject_Z 0) with 0.
  enough (L : times N * gap g q <= times (length (filter (is_max g) (vertices g))) * 1)
    by (unfold times, vertices, count in *; lra).
  apply (few_rises _ V).
  - intros i x I [X%in_vertices _]%filter_In. now apply (Steps i I).
  - intros i ([From Vi] & [To Vj] & Exceeds)%Steps.
    destruct (gain_at_max H From Vi Vj Exceeds) as (x & X & ys & K & Less). exists x.
    split; [apply filter_In; unfold is_max; now rewrite in_vertices, K|].
    pose proof (max_arc (ssg_formed H) X K (To x ys X K)) as Y.
    apply (values_are_apart Hq From Vi Y) in Less; [|exact X].
    pose proof (least_at H To Vj X) as F. rewrite K in F. apply Exceeds in Y. lra.
  - intros x [X%in_vertices _]%filter_In. destruct N as [|N]; [lra|].
    destruct (Steps O) as ([_ First] & _), (Steps N) as (_ & [_ Last] & _); try lia.
    pose proof (least_range H First X). pose proof (least_range H Last X). lra.
Qed.
