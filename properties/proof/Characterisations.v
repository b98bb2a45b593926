(* Proposition 7, Lemmas 8, 9 and 20, and what the extracted functions compute. *)
From Coq Require Import List QArith Lqa.
From SSG Require Import Statement Basics Rule Check Correctness.
From GSIA Require Import Paper Finite Tables Least Traps Solver Improvement Values.
Import ListNotations.

Theorem proposition_7 : Proposition_7.
Proof.
  intros g s H. split; [intros S; destruct (least_exists H S); eauto using greedy_responds|].
  intros T. destruct (solution_solves (ssg_bounded (fix_min_ssg H T)))
    as (_ & S & _ & V & Best & _).
  assert (Same : forall x ys, kind_of g x = Max ys -> kind_of (fix_min g s) x = Max ys).
  { simpl. now intros x ys ->. }
  do 2 eexists. split; [refine (least_is_v_pair H _ T V); intros x ys X K%Same; auto|].
  intros x. apply (settled_concedes H T (proj1 V)). intros y ys z Y K%Same. now apply Best.
Qed.

Theorem value_is_what_is_secured : Value_is_what_is_secured.
Proof.
  intros g sigma v w H [S V]%(v_sigma_spec H) x X. split; [now apply secured_is_low|].
  intros L beta B Free u U. apply (least_is_secured H S V X beta B Free). simpl in *. lra.
Qed.

Lemma follows_moves_spec {g} sigma tau v : is_ssg g ->
  follows_moves g sigma tau v <-> equal g v (bellman (fix_min g tau) sigma v).
Proof.
  intros H. split; intros F x X; rewrite (F x X); unfold bellman, lowest; simpl;
    rewrite (no_reward H X); destruct (kind_of g x); simpl; lra.
Qed.

Lemma v_pair_follows {g sigma tau v} : is_ssg g -> v_pair g sigma tau v ->
  follows_moves g sigma tau v.
Proof.
  intros H (S & T & V)%(v_pair_spec H). apply (follows_moves_spec _ _ _ H).
  exact (least_fixed (ssg_formed (fix_min_ssg H T)) (fix_min_strategy tau S) V).
Qed.

Lemma stable_iff_min_settled {g sigma tau v} : follows_moves g sigma tau v ->
  min_is_stable g v <-> settled g MIN v tau.
Proof.
  intros F. split; intros All x ys y X K I; specialize (All x ys y X K I); specialize (F x X);
    simpl in F; rewrite K in F; unfold cost in *; simpl in F; lra.
Qed.

Theorem lemma_8 : Lemma_8.
Proof.
  intros g sigma tau v H S T. pose proof (ssg_formed H) as G. split; split.
  - intros P. split; [now apply v_pair_follows|]. intros x X. split; [now exists v|].
    intros (w & (_ & _ & W)%(v_pair_spec H) & Zero). apply (v_pair_spec H) in P as (_ & _ & V).
    now rewrite (least_unique V W x X).
  - rewrite (follows_moves_spec _ _ _ H). intros [F Zero]. apply (least_is_v_pair H S T).
    destruct (least_exists (fix_min_ssg H T) (fix_min_strategy tau S)) as [w W].
    apply (solution_is_least (fix_min_ssg H T) (fix_min_strategy tau S) W F).
    intros x X Z. apply (Zero x X). exists w. auto using least_is_v_pair.
  - intros B. pose proof (v_pair_follows H (proj1 B)) as F.
    apply (best_response_spec H) in B as (_ & _ & V & Settled).
    split; [exact F|]. split; [now apply (stable_iff_min_settled F)|]. intros x X.
    now rewrite (K_sigma_spec H S V X).
  - intros (F & Settled%(stable_iff_min_settled F) & Zero). apply (best_response_spec H).
    do 2 (split; [assumption|]). split; [|exact Settled]. destruct (least_exists H S) as [w W].
    apply (solution_is_least H S W); [|intros x X Z; now apply (Zero x X), (K_sigma_spec H S W X)].
    intros x X. rewrite (F x X). unfold bellman. rewrite (no_reward H X).
    destruct (kind_of g x) eqn:K; try lra.
    destruct (min_lowest G v X K) as [I%(Settled x _ _ X K) L]. specialize (L _ (T x _ X K)).
    unfold cost in I. lra.
Qed.

Theorem lemma_9 : Lemma_9.
Proof.
  intros g sigma tau v H P. pose proof (v_pair_follows H P). destruct P as (S & T & _).
  rewrite (optimal_pair_spec H), (proj2 (lemma_8 g sigma tau v H S T)). tauto.
Qed.

Theorem lemma_20 : Lemma_20.
Proof.
  intros g sigma H S. pose proof (ssg_formed H) as G. pose proof (ssg_ends H) as E.
  destruct (least_exists H S) as [v V].
  pose proof (greedy_is_strategy G v) as T. destruct (confined_spec G E S T) as [T' Moves].
  exists (confined g (largest_trap g sigma) (greedy g v)), v.
  split; [|intros x Z%(largest_trap_is_Z H _ S); now apply confined_absorbs].
  apply (best_response_spec H). do 3 (split; [assumption|]). intros x ys y X K I. unfold cost.
  specialize (Moves x ys X K). destruct (member _ x).
  - apply (largest_trap_spec G E S) in Moves as (Z & set & Trap & Inside).
    rewrite (zero_on_trap G E S V Trap Z Inside). apply V, (min_arc G X K I).
  - rewrite Moves. exact (greedy_is_lowest G v x ys y X K I).
Qed.

(** * The extracted functions *)

Theorem solve_is_accepted : solves_every_game solve.
Proof.
  intros g e H Ranks. pose proof (ssg_formed H) as G. unfold solve.
  destruct (solution_solves (ssg_bounded H)) as (_ & S & T & V & MaxBest & MinBest).
  destruct (solution g) as [moves values]. cbn [fst snd] in *. set (c := exactly _ _).
  destruct (right_marking_exists g c G (moves_are_arcs g c S T)) as [time Right]. exists time.
  apply valid_is_accepted; [exact G|intros _; split; apply H| |intros x _; simpl; lra|exact Right].
  apply (least_is_valid H); auto. intros x X. pose proof (least_range H V X).
  split; [unfold order; simpl; repeat split; intros; lra|].
  pose proof (least_at H S V X) as F. pose proof (no_reward H X). unfold upper_step. simpl.
  destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K.
  - intros y Y%(MaxBest x ys y X K). unfold cost in Y. lra.
  - destruct F as (_ & y & Y%(MinBest x ys y X K) & F). unfold cost in Y. lra.
  - edestruct (mean_cases arcs) as [(_ & y & p & _ & Y)|[-> _]]; [discriminate Y|]. simpl.
    change (fun y => ?f y) with f. lra.
  - lra.
Qed.

Theorem test_ssg_spec g : test_ssg g = true <-> is_ssg g.
Proof.
  pose proof (version_ok_spec g (Build_extras true true (fun _ => 0%Z))) as Old.
  unfold version_ok, fits_version, Play.version_1 in Old. simpl in Old.
  unfold test_ssg, is_ssg, everywhere.
  rewrite <- andb_assoc, andb_true_iff, Old, andb_true_iff, game_ok_spec, Z.leb_le, (Z.le_succ_l 0).
  tauto.
Qed.

Theorem sigma_values_are_v_sigma g sigma : is_ssg g -> is_strategy g Max sigma ->
  v_sigma g sigma (values_in (sigma_values g sigma)).
Proof.
  intros H S. apply (v_sigma_spec H). split; [exact S|apply (sigma_values_least (ssg_bounded H) S)].
Qed.

Theorem zero_set_is_K g x : is_ssg g -> In x (zero_set g) <-> is_vertex g x /\ K g x.
Proof.
  intros H. destruct (solution_solves (ssg_bounded H)) as (_ & S & T & V & MaxBest & MinBest).
  unfold zero_set. rewrite filter_In, in_vertices, Qeq_bool_iff.
  split; intros [X Zero]; (split; [exact X|]); [|exact (zero_on_K H S V X Zero)].
  do 3 eexists. split; [|exact Zero].
  rewrite (optimal_pair_spec H), (best_response_spec H), (stable_iff_settled H S V).
  exact (conj (conj S (conj T (conj V MinBest))) MaxBest).
Qed.

Lemma succeeds_spec {g next sigma v w} : is_ssg g -> is_strategy g Max sigma ->
  is_strategy g Max next -> least g sigma v -> least g next w -> succeeds g next sigma <->
  exceeds g w v /\
  forall x ys, is_vertex g x -> kind_of g x = Max ys -> next x = sigma x \/ v x < w x.
Proof.
  intros H S N V W. split.
  - intros (v' & w' & [_ V']%(v_sigma_spec H) & [_ W']%(v_sigma_spec H) &
            (L & x & X & Rises) & Ties).
    pose proof (least_unique V V') as Ev. pose proof (least_unique W W') as Ew.
    split; [split; [intros y Y|exists x; split; [exact X|]]; rewrite Ev, Ew; auto|].
    intros y ys Y K. rewrite (Ev y Y), (Ew y Y). specialize (L y Y). simpl in L.
    destruct (le_or_lt (w' y) (v' y)); [left; apply (Ties y ys Y K); lra|now right].
  - intros [Exceeds Ties]. exists v, w. rewrite !(v_sigma_spec H). do 3 (split; [auto|]).
    intros x ys X K Tie. destruct (Ties x ys X K); [auto|lra].
Qed.

Theorem test_succeeds_spec g next sigma : is_ssg g -> is_strategy g Max sigma ->
  is_strategy g Max next -> test_succeeds g next sigma = true <-> succeeds g next sigma.
Proof.
  intros H S N. pose proof (ssg_bounded H) as B.
  rewrite (succeeds_spec H S N (sigma_values_least B S) (sigma_values_least B N)).
  unfold test_succeeds, exceeds.
  set (v := values_in (sigma_values g sigma)). set (w := values_in (sigma_values g next)).
  assert (Rises : forall x, negb (Qle_bool (w x) (v x)) = true <-> v x < w x).
  { intros x. destruct (le_bool_spec (w x) (v x)); split; try easy. lra. }
  rewrite andb_true_iff, existsb_exists, forallb_forall. setoid_rewrite in_vertices.
  setoid_rewrite andb_true_iff. do 2 setoid_rewrite orb_true_iff. setoid_rewrite Rises.
  setoid_rewrite Qle_bool_iff. setoid_rewrite Z.eqb_eq. unfold is_max. split.
  - intros [Some All]. split; [split; [intros x X; now apply All|exact Some]|].
    intros x ys [_ Tie]%All K. rewrite K in Tie. intuition discriminate.
  - intros [[L Some] Ties]. split; [exact Some|]. intros x X. split; [now apply L|].
    destruct (kind_of g x) eqn:K; auto. destruct (Ties x _ X K); auto.
Qed.
