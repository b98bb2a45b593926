(* Theorem 23. The proof is not the paper's, and needs no determinant.

   For each k, solve the chain's equations in integers, with k for the sink 1, rounding down. What
   is lost at a random vertex is one of at most q fractions. So two of k = 0, ..., q^r lose the same
   everywhere. The difference of their solutions loses nothing: it is a multiple of v(σ,τ). *)
From Coq Require Import List QArith Qround Lia Lqa.
From SSG Require Import Statement Basics.
From GSIA Require Import Paper Finite Tables Least Values.
Import ListNotations.

(** * Whole numbers among the rationals *)

#[export] Instance whole_proper : Proper (Qeq ==> iff) whole.
Proof. intros a b E. unfold whole. now setoid_rewrite E. Qed.

Lemma whole_integer z : whole (inject_Z z).
Proof. now exists z. Qed.

Lemma whole_plus a b : whole a -> whole b -> whole (a + b).
Proof. intros [y ->] [z ->]. rewrite <- inject_Z_plus. apply whole_integer. Qed.

Lemma whole_minus a b : whole a -> whole b -> whole (a - b).
Proof. intros A [z ->]. apply (whole_plus _ _ A (whole_integer (- z))). Qed.

Lemma whole_times a b : whole a -> whole b -> whole (a * b).
Proof. intros [y ->] [z ->]. rewrite <- inject_Z_mult. apply whole_integer. Qed.

Lemma whole_less a b : whole a -> whole b -> a < b -> a + 1 <= b.
Proof.
  intros [y ->] [z ->]. unfold Qle, Qlt. simpl. lia.
Qed.

Lemma whole_mean d (arcs : lottery vertex) u : (forall y p, In (y, p) arcs -> whole (d * p)) ->
  (forall y, whole (u y)) -> whole (d * expect arcs u).
Proof.
  intros Arcs U. induction arcs as [|[y p] arcs IH]; simpl in *; [exists 0%Z; apply Qmult_0_r|].
  rewrite Qmult_plus_distr_r, Qmult_assoc. apply whole_plus; [apply whole_times|]; eauto.
Qed.

Definition floor (a : Q) : Q := inject_Z (Qfloor a).

Lemma floor_spec a : whole (floor a) /\ floor a <= a < floor a + 1.
Proof.
  split; [apply whole_integer|]. split; [apply Qfloor_le|]. unfold floor.
  rewrite <- (inject_Z_plus _ 1). apply Qlt_floor.
Qed.

Lemma floor_monotone a b : a <= b -> floor a <= floor b.
Proof. unfold floor. rewrite <- Zle_Qle. apply Qfloor_resp_le. Qed.

(** * Theorem 23 *)

Section Rounding.
  Context {g : game} {q : Z} {sigma tau : strategy} {v : vector} (Hq : is_q_ssg g q).
  Context (S : is_strategy g Max sigma) (T : is_strategy g Min tau) (V :
    least (fix_min g tau) sigma v).
  Let H := proj1 Hq.
  Let H' := fix_min_ssg H T.
  Let S' := fix_min_strategy tau S.
  Let sought k (u : vector) x := times k * income g x + expect (onward g sigma tau x) u.

  Definition rounded (k : nat) (u : vector) : Prop :=
    (forall x, whole (u x)) /\
    forall x, is_vertex g x -> 0 <= u x <= times k * v x /\ u x == floor (sought k u x).

  Lemma sought_monotone k u w x : under g u w -> is_vertex g x ->
    floor (sought k u x) <= floor (sought k w x).
  Proof.
    intros L X. apply floor_monotone. pose proof (bellman_monotone (ssg_formed H') S' L X) as M.
    rewrite !bellman_linear in M. unfold sought. lra.
  Qed.

  Lemma sought_nonnegative k u x : under g (fun _ => 0) u -> is_vertex g x ->
    0 <= floor (sought k u x).
  Proof.
    intros L X. apply Qle_trans with (2 := sought_monotone k _ _ x L X), (floor_monotone 0).
    pose proof (bellman_nonnegative (ssg_formed H') S' (fun _ _ => Qle_refl 0) X) as M.
    pose proof (expect_times (onward g sigma tau x) 0 (fun _ => 0)) as Zero. cbv beta in Zero.
    change (0 * 0) with 0 in Zero.
    rewrite bellman_linear in M. pose proof (times_nonnegative k). unfold sought. nra.
  Qed.

  (* Start from k v, rounded down, and apply the equations until nothing falls. *)
  Lemma rounded_exists k : exists u, rounded k u.
  Proof.
    enough (Falls : forall n u, sum (vertices g) u < sum (vertices g) (fun _ => 0) + times n * 1 ->
              (forall x, whole (u x)) ->
              (forall x, is_vertex g x -> 0 <= u x <= times k * v x /\ floor (sought k u x) <= u x)
              ->
              exists u, rounded k u).
    { set (u x := floor (times k * v x)).
      destruct (eventually_once _ (archimedes (sum (vertices g) u - sum (vertices g) (fun _ =>
        0) + 1) 1 eq_refl)) as [n Large].
      apply (Falls n u); [lra|intros; apply floor_spec|]. intros x X.
      split; [split; [|apply floor_spec]|].
      - apply (floor_monotone 0), Qmult_le_0_compat; [apply times_nonnegative|apply V, X].
      - apply Qle_trans with (1 := sought_monotone k u (fun y => times k * v y) x (fun y _ =>
          proj1 (proj2 (floor_spec _))) X).
        apply floor_monotone. rewrite (least_fixed (ssg_formed H') S' V x X), bellman_linear.
        unfold sought. rewrite expect_times. lra. }
    induction n as [|n IH]; intros u Sum Whole U.
    { destruct (sum_rises (vertices g) (fun _ => 0) u) as [L _];
        [intros x X%in_vertices; now apply U|].
      change (times 0) with 0 in Sum. lra. }
    set (w x := floor (sought k u x)). assert (L : under g w u) by (intros x X; now apply U).
    destruct (all_or_some g _ _ (fun x _ => le_or_lt (u x) (w x)))
      as [Same|(x & X%in_vertices & Less)].
    - exists u. split; [exact Whole|]. intros x X. split; [now apply U|].
      apply Qle_antisym; [apply Same|apply L]; exact X.
    - apply (IH w); [|intros; apply floor_spec|].
      + apply whole_less in Less; [|apply floor_spec|apply Whole]. rewrite times_S in Sum.
        apply (sum_rises _ w u) in X; [lra|]. intros y Y%in_vertices. auto.
      + intros y Y. split; [split|now apply sought_monotone].
        * apply sought_nonnegative; [intros z Z; now apply U|exact Y].
        * apply Qle_trans with (1 := L y Y). now apply U.
  Qed.

  Lemma denominators_exist : exists d : vertex -> Z, forall x, In x (vertices g) ->
    (1 <= d x <= q)%Z /\ (is_random g x = false -> d x = 1%Z) /\
    forall k u, (forall y, whole (u y)) -> whole (inject_Z (d x) * sought k u x).
  Proof.
    apply (finite_choice Z.eq_dec 1%Z (fun x d => (1 <= d <= q)%Z /\ (is_random g x = false ->
      d = 1%Z) /\
      forall k u, (forall y, whole (u y)) -> whole (inject_Z d * sought k u x))).
    intros x X%in_vertices. pose proof (proj2 Hq) as [Positive Kinds]. specialize (Kinds x X).
    simpl in Kinds. unfold sought, income, onward, is_random. setoid_rewrite (no_reward H X).
    destruct (kind_of g x) as [ys|ys|arcs|s]; simpl expect.
    3: { destruct Kinds as (d & D & Arcs). exists d. do 2 (split; [easy|]). intros k u U.
         rewrite Qmult_0_r, Qplus_0_l. now apply whole_mean. }
    all: exists 1%Z; do 2 (split; [lia|]); intros k u U.
    3: destruct Kinds as [-> | ->].
    all: repeat first [apply (whole_integer 0)|apply (whole_integer 1)|apply whole_integer|apply
      U|apply whole_times|apply whole_plus].
  Qed.

  Lemma same_losses : exists i j u w, (Z.of_nat i < Z.of_nat j <= q ^ count g (is_random g))%Z /\
    rounded i u /\ rounded j w /\ forall x, is_vertex g x ->
    sought i u x - u x == sought j w x - w x.
  Proof.
    destruct denominators_exist as [d D]. set (R := filter (is_random g) (vertices g)).
    set (loss k u x := Z.to_nat (Qfloor (inject_Z (d x) * (sought k u x - u x)))).
    assert (Loss : forall k u x, rounded k u -> is_vertex g x ->
              (Z.of_nat (loss k u x) < d x)%Z /\
              times (loss k u x) == inject_Z (d x) * (sought k u x - u x)).
    { intros k u x [Whole U] X.
      destruct (D x (proj2 (in_vertices g x) X)) as ([One _] & _ & Sought).
      destruct (whole_minus _ _ (Sought k u Whole) (whole_times _ _ (whole_integer (d x))
        (Whole x))) as [z Z].
      assert (E : inject_Z (d x) * (sought k u x - u x) == inject_Z z) by lra.
      assert (Range : (0 <= z < d x)%Z).
      { rewrite Zle_Qle, Zlt_Qlt in *. destruct (floor_spec (sought k u x)) as [_ F].
        rewrite <- (proj2 (U x X)) in F.
        change (inject_Z 0) with 0. change (inject_Z 1) with 1 in One. nra. }
      unfold loss, times. rewrite (Qfloor_comp _ _ E), Qfloor_Z, Z2Nat.id by lia.
      split; [lia|now symmetry]. }
    destruct (pigeonhole (tables R (seq 0 (Z.to_nat q))) (fun k t => exists u, rounded k u /\
      t = tabulate R (loss k u))
                (Datatypes.S (Z.to_nat q ^ length R))) as [Few|(i & j & t & L & (u & U & ->) & w &
                W & Same)].
    - intros k _. destruct (rounded_exists k) as [u U]. eexists. split; [|eauto]. apply in_tables.
      intros x [X _]%filter_In. apply in_seq. specialize (D x X).
      apply in_vertices, (Loss k u x U) in X. lia.
    - rewrite tables_length, seq_length in Few. lia.
    - exists i, j, u, w. split; [|do 2 (split; [assumption|])].
      + replace (q ^ _)%Z with (Z.of_nat (Z.to_nat q ^ length R)); [lia|].
        rewrite Nat2Z.inj_pow, Z2Nat.id; [reflexivity|]. destruct Hq. lia.
      + intros x X. destruct (Loss i u x U X) as [Ui Eu], (Loss j w x W X) as [Wj Ew].
        apply in_vertices in X. destruct (D x X) as ([One _] & Plain & _). rewrite Zle_Qle in One.
        change (inject_Z 1) with 1 in One. replace (loss j w x) with (loss i u x) in Ew; [nra|].
        destruct (is_random g x) eqn:Random; [|rewrite Plain in *; auto; lia].
        rewrite <- (lookup_tabulate O R (loss i u)), Same, lookup_tabulate; auto;
          now apply filter_In.
  Qed.

  Theorem common_denominator : exists t, (1 <= t <= q ^ count g (is_random g))%Z /\
    forall x, is_vertex g x -> whole (inject_Z t * v x).
  Proof.
    destruct same_losses as (i & j & u & w & L & [Wu U] & [Ww W] & Same).
    exists (Z.of_nat j - Z.of_nat i)%Z. split; [lia|]. set (t := inject_Z _).
    assert (Et : t == times j - times i) by apply Qeq_refl || (unfold t, Z.sub;
      now rewrite inject_Z_plus).
    assert (Positive : 0 < t) by (apply (Zlt_Qlt 0); lia) || (unfold t; rewrite <- (Zlt_Qlt 0);
      lia).
    assert (V' : least (fix_min g tau) sigma (fun x => / t * (w x - u x))).
    { apply (solution_is_least H' S' V); intros x X.
      - specialize (Same x X). unfold sought in Same.
        rewrite bellman_linear, expect_times, expect_minus.
        assert (E : w x - u x == t * income g x + (expect (onward g sigma tau x) w - expect
          (onward g sigma tau x) u))
          by (rewrite Et; lra).
        rewrite E. field. lra.
      - intros Zero. specialize (U x X). specialize (W x X). rewrite Zero in *.
        assert (E : w x - u x == 0) by lra. rewrite E. lra. }
    intros x X. rewrite (least_unique V V' x X), Qmult_assoc, Qmult_inv_r, Qmult_1_l by lra.
    now apply whole_minus.
  Qed.
End Rounding.

Theorem theorem_23 : Theorem_23.
Proof.
  intros g q sigma tau v Hq (S & T & V)%(v_pair_spec (proj1 Hq)).
  exact (common_denominator Hq S T V).
Qed.

(** * The chain attains it *)

Theorem theorem_23_is_tight : Theorem_23_is_tight.
Proof.
  intros q r Two R g. assert (Size : forall x, is_vertex g x <-> (0 <= x < r + 2)%Z) by easy.
  assert (Chance : 0 < 1 # q < 1) by (unfold Qlt; simpl; lia). assert (Hq : is_q_ssg g (Zpos q)).
  { assert (Sinks : forall x, is_vertex g x -> (x < 2)%Z -> inject_Z x == 0 \/ inject_Z x == 1).
    { intros x [X _] L. unfold Qeq. simpl. lia. }
    split; [split; [|split; [simpl; lia|split; [easy|]]]|split; [lia|]]; intros x X;
      cbn [g chain kind_of reward];
      specialize (Sinks x X); destruct (Z.ltb_spec x 2) as [L%Sinks|]; try lra.
    - split; [lra|]. rewrite Size in X. split; [split; [|cbn [expect]; lra]|];
        intros y p [[= <- <-]|[[= <- <-]|[]]]; rewrite ?Size; try split; try lia; lra.
    - exists (Zpos q). split; [lia|].
      assert (E : inject_Z (Zpos q) * (1 # q) == 1) by (unfold Qeq; simpl; lia).
      intros y p [[= <- <-]|[[= <- <-]|[]]]; [now exists 1%Z|]. exists (Zpos q + -1)%Z.
      rewrite inject_Z_plus. change (inject_Z (-1)) with (- (1)). lra. }
  split; [exact Hq|]. split.
  - unfold count. simpl size. replace (Z.to_nat (r + 2)) with (2 + Z.to_nat r)%nat by lia.
    enough (All : forall n k, (2 <= k)%nat ->
      length (filter (is_random g) (map Z.of_nat (seq k n))) = n)
      by (simpl; rewrite All; lia).
    induction n as [|n IH]; intros k L; [easy|]. simpl. unfold is_random at 1. simpl.
    destruct (Z.ltb_spec (Z.of_nat k) 2); [lia|]. simpl. rewrite IH; lia.
  - intros sigma tau. pose proof (proj1 Hq) as H.
    assert (S : is_strategy g Max sigma) by (intros x ys _; simpl; now destruct (x <? 2)%Z).
    assert (T : is_strategy g Min tau) by (intros x ys _; simpl; now destruct (x <? 2)%Z).
    destruct (least_exists (fix_min_ssg H T) (fix_min_strategy tau S)) as [v V].
    exists v. split; [now apply least_is_v_pair|].
    pose proof (fun x X => least_at (x := x) (fix_min_ssg H T) (fix_min_strategy tau S) V
      (proj2 (Size x) X)) as F.
    enough (All : forall k, (0 <= k)%Z -> (k <= r)%Z -> inject_Z (Zpos q ^ k) * v (k + 1)%Z == 1)
      by now apply All.
    refine (natlike_ind _ _ _); [intros _; rewrite (F 1%Z ltac:(lia) : v 1%Z == 1); reflexivity|].
    intros k K IH L. pose proof (F 0%Z ltac:(lia) : v 0%Z == 0) as Lose.
    specialize (F (Z.succ k + 1)%Z ltac:(lia)).
    cbn [fix_min g chain kind_of] in F. destruct (Z.ltb_spec (Z.succ k + 1) 2); [lia|].
    cbn [expect] in F. rewrite F, Lose, Z.pow_succ_r, inject_Z_mult, <- IH by lia.
    replace (Z.succ k + 1 - 1)%Z with (k + 1)%Z by lia.
    rewrite (Qmake_Qdiv 1 q). change (inject_Z 1) with 1. field. easy.
Qed.
