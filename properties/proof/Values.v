(* Least solutions are the values in play. That they are secured comes from the checker's theorem.
   So each definition of Paper.v can be put in their terms. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Play Rule Truth.
From GSIA Require Import Paper Finite Least Traps Solver Improvement.
Import ListNotations.

(** * The paper's games *)

Section Games.
  Context {g : game} (H : is_ssg g).

  Lemma ssg_formed : well_formed g.
  Proof. apply H. Qed.

  Lemma ssg_ends : endless_inf g = false.
  Proof. apply H. Qed.

  Lemma no_reward {x} : is_vertex g x -> reward g x == 0.
  Proof. apply H. Qed.

  Lemma fix_min_ssg {tau} : is_strategy g Min tau -> is_ssg (fix_min g tau).
  Proof.
    intros T. destruct H as (G & Size & E & Plain). split; [exact (fix_min_well_formed G T)|].
    do 2 (split; [assumption|]). intros x X%Plain. simpl. now destruct (kind_of g x).
  Qed.

  Lemma one_is_above sigma : above g sigma (fun _ => 1).
  Proof.
    intros x X. destruct H as (G & _ & _ & Plain), (Plain x X), (G x X) as [_ W]. unfold bellman.
    destruct (kind_of g x); rewrite ?(expect_constant (proj1 W)); lra.
  Qed.

  Lemma least_range {sigma v x} : least g sigma v -> is_vertex g x -> 0 <= v x <= 1.
  Proof. intros [V L] X. split; [now apply V|apply (L _ (one_is_above sigma) x X)]. Qed.

  Lemma least_at {sigma v x} : is_strategy g Max sigma -> least g sigma v -> is_vertex g x ->
    match kind_of g x with
    | Max _ => v x == v (sigma x)
    | Min ys => (forall y, In y ys -> v x <= v y) /\ exists y, In y ys /\ v x == v y
    | Random arcs => v x == expect arcs v
    | Sink s => v x == s
    end.
  Proof.
    intros S V X. pose proof (least_fixed ssg_formed S V x X) as F. unfold bellman in F.
    rewrite (no_reward X), Qplus_0_l in F. destruct (kind_of g x) eqn:K; auto.
    destruct (min_lowest ssg_formed v X K). setoid_rewrite F. eauto using Qeq_refl.
  Qed.
End Games.

Lemma ssg_bounded {g} : is_ssg g -> is_bounded g.
Proof.
  intros H. do 2 (split; [apply H|]). exists (fun _ => 1). intros sigma _.
  apply one_is_above, (fix_min_ssg H), first_is_strategy, H.
Qed.

Lemma least_exists {g sigma} : is_ssg g -> is_strategy g Max sigma -> exists v, least g sigma v.
Proof. intros H S. eexists. apply (sigma_values_least (ssg_bounded H) S). Qed.

(** * Play *)

Lemma follow_legal {g player s} : is_strategy g player s -> legal g player (follow s).
Proof. intros S past x ys X K. apply certain. auto. Qed.

Lemma same_steps_same_pay g h alpha beta alpha' beta' :
  well_formed g -> legal g Max alpha -> legal g Min beta -> (forall past x, is_vertex g x ->
     step g alpha beta past x = step h alpha' beta' past x /\ reward g x = reward h x /\
     pay_after g alpha beta past 0 x = pay_after h alpha' beta' past 0 x) ->
  forall n past x, is_vertex g x ->
    pay_after g alpha beta past n x == pay_after h alpha' beta' past n x.
Proof.
  intros G A B Same. induction n as [|n IH]; intros past x X;
    destruct (Same past x X) as (Step & R & Now); [now rewrite Now|].
  simpl. rewrite <- Step, R. apply Qplus_inj_l, (expect_eq (step_distribution G A B past X)), IH.
Qed.

Section Play.
  Context {g : game} (H : is_ssg g).
  Let G := ssg_formed H.

  Lemma least_is_valid moves v u e :
    let c := {| lower := fun x => Finite (v x); upper := u; move := moves |} in
    is_strategy g Max moves -> is_strategy g Min moves -> least g moves v ->
    (forall x, rank e x < 0)%Z ->
    (forall x, is_vertex g x -> order c e x /\ upper_step g c x) -> valid g c e.
  Proof.
    intros c S T V Ranks Upper x X.
    split; [now apply moves_are_arcs|now apply Upper| |now apply Upper| |apply Ranks].
    - pose proof (least_at H S V X) as F. pose proof (no_reward H X). unfold lower_step. simpl.
      destruct (kind_of g x) as [ys|ys|arcs|s]; try lra.
      + intros y Y%F. lra.
      + destruct (mean_cases arcs (fun x => Finite (v x))) as [[-> _]|[-> _]]; [easy|]. simpl.
        change (fun y => v y) with v. lra.
    - intros Trapped. unfold fits_a_trap. rewrite (ssg_ends H).
      apply (zero_on_trap G (ssg_ends H) S V (unmarked_is_trap G (ssg_ends H) c S T) X Trapped).
  Qed.

  Theorem least_is_secured {sigma v x} : is_strategy g Max sigma -> least g sigma v ->
    is_vertex g x -> secures g (follow sigma) x (Finite (v x)).
  Proof.
    intros S V X. destruct (joined_agrees g sigma (first g)) as [AS AT].
    set (moves := joined _ _ _) in *. pose proof (agreeing_strategy AS S) as S'.
    eassert (Valid : valid g _ (Build_extras false false (fun _ => -1)%Z)).
    { apply (least_is_valid moves v (fun _ => Infinite));
        [exact S'| |exact (least_agreeing AS V)|easy|].
      - apply (agreeing_strategy AT), first_is_strategy, G.
      - intros y Y. split; [split; [now apply V|easy]|]. unfold upper_step. simpl.
        destruct (kind_of g y); auto. now destruct (added _ _). }
    destruct (valid_is_true _ _ _ G Valid) as (_ & _ & Claims). intros beta B _ w W.
    apply eventually_weaken with (1 :=
      proj1 (Claims x X) beta B ltac:(intros E; now rewrite (ssg_ends H) in E) w W).
    intros n. simpl. rewrite !pay_by_steps by auto using follow_legal.
    rewrite (same_steps_same_pay g g _ beta (follow sigma) beta G (follow_legal S') B); auto.
    intros past y Y. unfold step, follow. destruct (kind_of g y) eqn:K; auto.
    now rewrite (AS y _ Y K).
  Qed.

  Lemma pay_at_most alpha beta v : legal g Max alpha -> legal g Min beta ->
    (forall past x, is_vertex g x ->
       pay_after g alpha beta past 0 x <= v x /\ expect (step g alpha beta past x) v <= v x) ->
    forall n x, is_vertex g x -> pay g alpha beta n x <= v x.
  Proof.
    intros A B Falls n x X. rewrite (pay_by_steps G A B n x X). generalize (@nil vertex).
    revert x X. induction n as [|n IH]; intros x X past; [now apply Falls|]. simpl.
    rewrite (no_reward H X), Qplus_0_l.
    apply Qle_trans with (2 := proj2 (Falls past x X)),
      (expect_le (step_distribution G A B past X)). auto.
  Qed.

  Lemma pay_of_moves {sigma tau v alpha} : is_strategy g Min tau -> above (fix_min g tau) sigma v ->
    legal g Max alpha -> (forall past x ys, is_vertex g x -> kind_of g x = Max ys ->
    expect (alpha past x) v <= v (sigma x)) ->
    forall n x, is_vertex g x -> pay g alpha (follow tau) n x <= v x.
  Proof.
    intros T V A Worse. apply (pay_at_most _ _ v A (follow_legal T)). intros past x X.
    specialize (V x X). specialize (Worse past x). unfold bellman, step, lowest in *. simpl in *.
    rewrite (no_reward H X) in V. destruct (kind_of g x); simpl in *; try lra.
    specialize (Worse _ X eq_refl). lra.
  Qed.

  Lemma settled_concedes {sigma tau v x} : is_strategy g Min tau -> above (fix_min g tau) sigma v ->
    settled g MAX v sigma -> is_vertex g x -> concedes g (follow tau) x (Finite (v x)).
  Proof.
    intros T V Best X. apply (concedes_by_pay _ _ _ _ (ssg_ends H)). intros alpha A n.
    apply (pay_of_moves T V A); auto. intros past y ys Y K.
    apply (expect_at_most (A past y ys Y K)). intros z I%(Best y ys z Y K). unfold cost in I. lra.
  Qed.
End Play.

(** * Each definition of Paper.v, in terms of least solutions *)

Section Values.
  Context {g : game} (H : is_ssg g).
  Let G := ssg_formed H.
  Let E := ssg_ends H.

  Lemma least_is_v_pair {sigma tau v} : is_strategy g Max sigma -> is_strategy g Min tau ->
    least (fix_min g tau) sigma v -> v_pair g sigma tau v.
  Proof.
    intros S T V. do 2 (split; [assumption|]). intros x X epsilon P.
    assert (B : legal (fix_min g tau) Min (follow tau)).
    { apply follow_legal. intros y ys _. simpl. destruct (kind_of g y); intros [= <-]. now left. }
    pose proof (fix_min_strategy tau S) as S'.
    pose proof (least_is_secured (fix_min_ssg H T) S' V X) as Secured.
    rewrite secures_by_pay in Secured by exact E.
    apply eventually_weaken with (1 := Secured _ B epsilon P). intros n Low. split.
    - rewrite (pay_by_steps (fix_min_well_formed G T) (follow_legal S') B n x X) in Low.
      rewrite (pay_by_steps G (follow_legal S) (follow_legal T) n x X).
      rewrite (same_steps_same_pay g (fix_min g tau) _ _ (follow sigma) (follow tau));
        auto using follow_legal.
      intros past y _. unfold step. simpl. now destruct (kind_of g y).
    - enough (pay g (follow sigma) (follow tau) n x <= v x) by lra.
      apply (pay_of_moves H T (proj1 V) (follow_legal S)); auto. intros. simpl. lra.
  Qed.

  Theorem v_pair_spec sigma tau v : v_pair g sigma tau v <->
    is_strategy g Max sigma /\ is_strategy g Min tau /\ least (fix_min g tau) sigma v.
  Proof.
    split; [|intros (S & T & V); now apply least_is_v_pair]. intros (S & T & Limit).
    do 2 (split; [assumption|]). pose proof (fix_min_strategy tau S) as S'.
    destruct (least_exists (fix_min_ssg H T) S') as [w W].
    apply (least_equal (fix_min_well_formed G T) S' (v := w)); [|exact W]. intros x X.
    destruct (least_is_v_pair S T W) as (_ & _ & Limit').
    assert (Near : forall e, 0 < e -> v x - 2 * e <= w x <= v x + 2 * e).
    { intros e P. destruct (Limit x X e P) as [M HM], (Limit' x X e P) as [N HN].
      specialize (HM (M + N)%nat ltac:(lia)). specialize (HN (M + N)%nat ltac:(lia)). lra. }
    pose proof (Near ((v x - w x) * (1 # 4))). pose proof (Near ((w x - v x) * (1 # 4))). lra.
  Qed.

  Lemma secured_is_low {sigma v x w} : is_strategy g Max sigma -> least g sigma v ->
    is_vertex g x -> secures g (follow sigma) x (Finite w) -> w <= v x.
  Proof.
    intros S V X Secured. pose proof (greedy_is_strategy G v) as T.
    pose proof (least_by_response G V T (greedy_is_lowest G v)) as V'.
    rewrite secures_by_pay in Secured by exact E. apply Qnot_lt_le. intros L.
    destruct (eventually_once _ (Secured _ (follow_legal T) ((w - v x) * (1 # 2)) ltac:(lra)))
      as [n Pay].
    enough (pay g (follow sigma) (follow (greedy g v)) n x <= v x) by lra.
    apply (pay_of_moves H T (proj1 V') (follow_legal S)); auto. intros. simpl. lra.
  Qed.

  Theorem best_response_spec sigma tau v : best_response g sigma tau v <->
    is_strategy g Max sigma /\ is_strategy g Min tau /\ least g sigma v /\ settled g MIN v tau.
  Proof.
    unfold best_response. rewrite v_pair_spec. split.
    - intros ((S & T & V) & Secured). destruct (least_exists H S) as [w W].
      assert (V' : least g sigma v).
      { apply (least_equal G S (v := w)); [|exact W]. intros x X.
        apply Qle_antisym; [apply (proj2 W v (above_fixed_min G T (proj1 V)) x X)|].
        apply (secured_is_low S W X (Secured x X)). }
      do 3 (split; [assumption|]). intros x ys y X K I. simpl in K. unfold cost.
      pose proof (least_at (fix_min_ssg H T) (fix_min_strategy tau S) V X) as F.
      pose proof (least_at H S V' X) as F'. simpl in F. rewrite K in *.
      destruct F as (_ & z & [<-|[]] & <-). now apply F'.
    - intros (S & T & V & Settled). split; [|intros x; now apply least_is_secured].
      do 2 (split; [assumption|]). exact (least_by_response G V T Settled).
  Qed.

  Lemma greedy_responds {sigma v} : is_strategy g Max sigma -> least g sigma v ->
    best_response g sigma (greedy g v) v.
  Proof.
    intros S V. apply best_response_spec. split; [exact S|]. split; [apply (greedy_is_strategy G)|].
    split; [exact V|]. exact (greedy_is_lowest G v).
  Qed.

  Theorem v_sigma_spec sigma v : v_sigma g sigma v <-> is_strategy g Max sigma /\ least g sigma v.
  Proof.
    split; [intros [tau B%best_response_spec]; tauto|]. intros [S V]. eexists.
    now apply greedy_responds.
  Qed.

  Lemma stable_is_above {sigma v next} : is_strategy g Max sigma -> least g sigma v ->
    max_is_stable g v -> is_strategy g Max next -> above g next v.
  Proof.
    intros S [V _] Stable N x X. specialize (V x X). unfold bellman in *.
    rewrite (no_reward H X) in *.
    destruct (kind_of g x) eqn:K; auto. specialize (Stable x _ _ X K (N x _ X K)). lra.
  Qed.

  Lemma stable_iff_settled {sigma v} : is_strategy g Max sigma -> least g sigma v ->
    max_is_stable g v <-> settled g MAX v sigma.
  Proof.
    intros S V. split; intros All x ys y X K I; specialize (All x ys y X K I);
      pose proof (least_at H S V X) as F; rewrite K in F; unfold cost in *; simpl in F; lra.
  Qed.

  Theorem optimal_pair_spec sigma tau v :
    optimal_pair g sigma tau v <-> best_response g sigma tau v /\ max_is_stable g v.
  Proof.
    split; intros [B Other]; (split; [exact B|]);
      pose proof B as (S & T & V & _)%best_response_spec.
    - apply (stable_iff_settled S V). pose proof (switch_spec MAX v S) as Switch.
      destruct (forallb _ _); [exact Switch|exfalso].
      destruct (least_exists H (proj1 Switch)) as [w W].
      destruct (switch_exceeds (ssg_bounded H) S V Switch W) as (_ & x & X & L).
      apply (Qlt_not_le _ _ L), (secured_at_most_conceded g _ _ x (Finite (w x)) (Finite (v x))
        (follow_legal (proj1 Switch)) (follow_legal T) (least_is_secured H (proj1 Switch) W X)
        (Other x X)).
    - intros x. destruct B as [(_ & _ & [V' _])%v_pair_spec _].
      now apply (settled_concedes H T V'), (stable_iff_settled S V).
  Qed.

  Theorem optimal_spec {sigma v} : is_strategy g Max sigma -> least g sigma v ->
    optimal g sigma <-> max_is_stable g v.
  Proof.
    intros S V. split.
    - intros (tau & w & [(_ & _ & W & _)%best_response_spec Stable]%optimal_pair_spec) x ys y X K I.
      rewrite (least_unique V W x X), (least_unique V W y (max_arc G X K I)). eauto.
    - intros Stable. exists (greedy g v), v. apply optimal_pair_spec. auto using greedy_responds.
  Qed.

  Lemma K_sigma_spec {sigma v x} : is_strategy g Max sigma -> least g sigma v -> is_vertex g x ->
    K_sigma g sigma x <-> v x == 0.
  Proof.
    intros S V X.
    split; [intros (w & [_ W]%v_sigma_spec & Zero); now rewrite (least_unique V W x X)|].
    exists v. now rewrite v_sigma_spec.
  Qed.

  Lemma zero_on_K {sigma v x} : is_strategy g Max sigma -> least g sigma v -> is_vertex g x ->
    K g x -> v x == 0.
  Proof.
    intros S [V L] X (s & t & w & [(S' & _ & W & _)%best_response_spec Stable]%optimal_pair_spec &
      Zero).
    specialize (L w (stable_is_above S' W Stable S) x X). specialize (V x X). lra.
  Qed.

  (* A solution of the equations that is 0 wherever the least one is, is the least one. *)
  Lemma solution_is_least {sigma v w} : is_strategy g Max sigma -> least g sigma w ->
    equal g v (bellman g sigma v) -> (forall x, is_vertex g x -> w x == 0 -> v x == 0) ->
    least g sigma v.
  Proof.
    intros S W Fixed Zero. apply (least_equal G S (v := w)); [|exact W].
    pose proof (least_fixed G S W) as Fixed'.
    intros x X. apply Qle_antisym; revert x X; apply (comparison G S).
    1, 2, 4, 5: intros x X; specialize (Fixed x X); specialize (Fixed' x X); lra.
    all: intros set x T X Inside; pose proof (zero_on_trap G E S W T X Inside) as Z;
      specialize (Zero x X Z); lra.
  Qed.

  Theorem Z_sigma_spec {sigma} x : is_strategy g Max sigma -> Z_sigma g sigma x ->
    In x (largest_trap g sigma).
  Proof.
    intros S (tau & T & set & Closed & Inside). apply (largest_trap_spec G E S).
    split; [now apply Closed|]. exists set. split; [|exact Inside]. intros y Y [_ Next]%Closed.
    split; [rewrite (no_reward H Y); lra|]. destruct (kind_of g y) eqn:K; eauto.
  Qed.

  Lemma confined_absorbs {sigma tau x} : is_strategy g Max sigma -> is_strategy g Min tau ->
    In x (largest_trap g sigma) -> Z_pair g sigma (confined g (largest_trap g sigma) tau) x.
  Proof.
    intros S T I. exists (fun x => In x (largest_trap g sigma)). split; [|exact I]. clear x I.
    intros x I. destruct (largest_trap_spec G E S) as [Trap Largest].
    pose proof (proj1 (proj1 (Largest x) I)) as X.
    split; [exact X|]. destruct (Trap x X I) as [_ Keeps]. destruct (kind_of g x) eqn:K; auto.
    pose proof (proj2 (confined_spec G E S T) x _ X K) as Stays.
    now destruct (member_spec (largest_trap g sigma) x).
  Qed.

  Theorem largest_trap_is_Z {sigma} x : is_strategy g Max sigma -> In x (largest_trap g sigma) <->
    Z_sigma g sigma x.
  Proof.
    intros S. split; [|now apply Z_sigma_spec]. intros I.
    pose proof (proj2 (first_is_strategy G)) as T.
    eexists. split; [apply (confined_spec G E S T)|apply (confined_absorbs S T I)].
  Qed.
End Values.
