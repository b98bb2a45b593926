(* The functions of Solver.v find least solutions. This is also the proof that those exist. *)
From Coq Require Import List QArith Lqa FinFun.
From SSG Require Import Statement Basics Check Correctness.
From GSIA Require Import Paper Finite Tables Elimination Least Traps Solver.
Import ListNotations.

(** * v(σ,τ) *)

Lemma equation_spec g sigma tau x v :
  apply_row (equation g sigma tau x) v == bellman (fix_min g tau) sigma v x.
Proof. rewrite bellman_linear. apply Qplus_inj_l, sorted_spec. Qed.

Theorem pair_values_least {g sigma tau h} :
  well_formed g -> is_strategy g Max sigma -> is_strategy g Min tau ->
  above (fix_min g tau) sigma h ->
  least (fix_min g tau) sigma (values_in (pair_values g sigma tau)).
Proof.
  intros G S T. pose proof (fix_min_well_formed G T) as G'.
  pose proof (fix_min_strategy tau S) as S'. set (v := values_in _).
  enough (H : forall w, above (fix_min g tau) sigma w -> above (fix_min g tau) sigma v /\
    under g v w).
  { intros High. split; [apply (H h High)|apply H]. }
  intros w W. set (u x := if in_range g x then w x else 0).
  assert (U : forall x, is_vertex g x -> u x = w x) by (unfold u; now intros x ->%in_range_spec).
  destruct (eliminate_spec u) with (rows := tabulate (vertices g) (equation g sigma tau))
    as [B Solved].
  - intros x. unfold u. destruct (in_range g x) eqn:X; [now apply W, in_range_spec|lra].
  - unfold tabulate. rewrite map_map, map_id.
    apply Injective_map_NoDup; [exact Nat2Z.inj|apply seq_NoDup].
  - intros x r (? & [= -> <-] & X%in_vertices)%in_map_iff. split.
    + intros a b B. rewrite !equation_spec.
      split; [apply (bellman_nonnegative G' S')|apply (bellman_monotone G' S')]; auto; intros y _;
        apply B.
    + rewrite equation_spec, (U x X).
      apply Qle_trans with (2 := proj2 (W x X)), (bellman_monotone G' S'); auto. intros y ->%U. lra.
  - split; intros x X; [|rewrite <- (U x X); apply B]. split; [apply B|].
    rewrite <- equation_spec. apply Solved, (in_map (fun x => (x, _ x))), in_vertices, X.
Qed.

(** * Switching *)

Lemma exceeds_in_sum g v w : exceeds g w v -> sum (vertices g) v < sum (vertices g) w.
Proof.
  intros (L & x & X%in_vertices & Less). apply (sum_rises _ v w) in X; [lra|].
  intros y Y%in_vertices. exact (L y Y).
Qed.

Lemma exceeds_in_cost g v w : exceeds g w v -> exceeds g (cost MAX v) (cost MAX w).
Proof.
  intros (L & x & X & Less). unfold cost. split; [intros y Y%L|exists x; split; [exact X|]]; lra.
Qed.

Definition owner (p : side) : list vertex -> kind := match p with MAX => Max | MIN => Min end.

(* Definition 27, for either player. *)
Definition switches (g : game) (p : side) (v : vector) (s next : strategy) : Prop :=
  is_strategy g (owner p) next /\
  (forall x ys, is_vertex g x -> kind_of g x = owner p ys ->
     next x = s x \/ cost p v (next x) < cost p v (s x)) /\
  exists x ys, is_vertex g x /\ kind_of g x = owner p ys /\ cost p v (next x) < cost p v (s x).

Definition settled (g : game) (p : side) (v : vector) (s : strategy) : Prop :=
  forall x ys y, is_vertex g x -> kind_of g x = owner p ys -> In y ys ->
  cost p v (s x) <= cost p v y.

Lemma settled_agreeing {g p v s t} : agree g (owner p) s t -> settled g p v s -> settled g p v t.
Proof. intros A H x ys y X K. rewrite <- (A x ys X K). now apply H. Qed.

Lemma switches_agreeing {g p v s next t} :
  agree g (owner p) next t -> switches g p v s next -> switches g p v s t.
Proof.
  intros A (N & Each & x & ys & X & K & Better). split; [apply (agreeing_strategy A N)|]. split.
  - intros z zs Z Kz. rewrite <- (A z zs Z Kz). eauto.
  - exists x, ys. now rewrite <- (A x ys X K).
Qed.

Section Switching.
  Context {g : game} (G : well_formed g) (p : side).

  Lemma stored_agrees {s} : is_strategy g (owner p) s ->
    agree g (owner p) s (moves_in (stored g s)).
  Proof.
    intros S x ys X K. symmetry. apply (stored_move _ _ _ X). specialize (S x ys X K).
    destruct p; [apply (max_arc G X K S)|apply (min_arc G X K S)].
  Qed.

  Lemma switch_spec v {s} : is_strategy g (owner p) s ->
    if forallb (fun x => switch g p v s x =? s x)%Z (vertices g) then settled g p v s
    else switches g p v s (switch g p v s).
  Proof.
    intros S. set (next := switch g p v s).
    assert (H : forall x ys, is_vertex g x -> kind_of g x = owner p ys ->
              In (next x) ys /\ (next x = s x \/ cost p v (next x) < cost p v (s x)) /\
              forall y, In y ys -> cost p v (next x) <= cost p v y).
    { intros x ys X K. specialize (S x ys X K).
      destruct (lowest_spec (cost p v) ys) as [I L]; [now intros ->|].
      replace (next x) with (if Qle_bool (cost p v (s x)) (cost p v (lowest (cost p v) ys)) then s x
                             else lowest (cost p v) ys) by (unfold next, switch; rewrite K;
                             now destruct p).
      destruct (le_bool_spec (cost p v (s x)) (cost p v (lowest (cost p v) ys)));
        repeat split; auto. intros y Y%L. lra. }
    destruct (forallb _ _) eqn:All.
    - rewrite forallb_forall in All. intros x ys y X K.
      rewrite <- (proj1 (Z.eqb_eq _ _) (All x (proj2 (in_vertices g x) X))). now apply H.
    - apply not_all in All as (x & X%in_vertices & Differs%Z.eqb_neq).
      split; [|split]; try (intros z zs Z K; now apply (H z zs)).
      assert (exists ys, kind_of g x = owner p ys) as [ys K].
      { unfold next, switch in Differs. destruct p, (kind_of g x); simpl; eauto; easy. }
      exists x, ys. destruct (H x ys X K) as (_ & [|] & _); [easy|auto].
  Qed.

  Lemma round_spec values t : is_strategy g (owner p) (moves_in t) ->
    let v := values (moves_in t) in
    match switch_or_stop g p values t with
    | inl next => In next (all_strategies g) /\
                  switches g p (values_in v) (moves_in t) (moves_in next)
    | inr result => result = (t, v) /\ settled g p (values_in v) (moves_in t)
    end.
  Proof.
    intros T v. unfold switch_or_stop. pose proof (switch_spec (values_in v) T) as Switch. fold v.
    destruct (forallb _ _); [auto|]. split; [apply stored_is_listed|].
    exact (switches_agreeing (stored_agrees (proj1 Switch)) Switch).
  Qed.

  Theorem improve_spec values (invariant : strategy -> Prop) start :
    (forall s next, is_strategy g (owner p) s -> invariant s ->
    switches g p (values_in (values s)) s next ->
       invariant next /\
       exceeds g (cost p (values_in (values s))) (cost p (values_in (values next)))) ->
    is_strategy g (owner p) start -> invariant (moves_in (stored g start)) ->
    exists t, improve g p values start = (t, values (moves_in t)) /\ let s := moves_in t in
      is_strategy g (owner p) s /\ invariant s /\ settled g p (values_in (values s)) s.
  Proof.
    intros Step S Start. unfold improve.
    destruct (loop_ends g (fun t => sum (vertices g) (cost p (values_in (values (moves_in t)))))
      (switch_or_stop g p values) (fun t => is_strategy g (owner p) (moves_in t) /\
      invariant (moves_in t))
      (fun '(t, v) => v = values (moves_in t) /\ is_strategy g (owner p) (moves_in t) /\
                      invariant (moves_in t) /\ settled g p (values_in v) (moves_in t))
      (stored g start)) as ([t v] & -> & -> & H); [| |eauto].
    2: { split; [apply (agreeing_strategy (stored_agrees S) S)|exact Start]. }
    intros t [T I]. pose proof (round_spec values t T) as Round.
    destruct (switch_or_stop g p values t); [|destruct Round as [-> ?]; auto].
    destruct Round as [Listed Switch], (Step _ _ T I Switch) as [Next Lower%exceeds_in_sum].
    pose proof (proj1 Switch). auto.
  Qed.
End Switching.

(** * v(σ) and v* *)

(* MIN's first moves keep the payment finite. That is so in each of the paper's games. *)
Definition is_bounded (g : game) : Prop :=
  well_formed g /\ endless_inf g = false /\
  exists h, forall sigma, is_strategy g Max sigma -> above (fix_min g (first g)) sigma h.

Section Sigma.
  Context {g : game} {sigma : strategy} (B : is_bounded g) (S : is_strategy g Max sigma).
  Let G := proj1 B.
  Let E := proj1 (proj2 B).
  Let Z := largest_trap g sigma.
  Let capped tau := exists h, above (fix_min g tau) sigma h /\ forall x, In x Z -> h x <= 0.

  Lemma first_response_is_capped tau :
    agree g Min (confined g Z (first g)) tau -> is_strategy g Min tau -> capped tau.
  Proof.
    intros A T. destruct (proj2 (proj2 B)) as [h High]. specialize (High sigma S).
    destruct (confined_spec G E S (proj2 (first_is_strategy G))) as [_ Stays]. fold Z in Stays.
    exists (fun x => if member Z x then 0 else h x).
    split; [|intros x I; now destruct (member_spec Z x)].
    apply (above_emptied (fix_min_well_formed G T) (fix_min_strategy tau S)); intros x X;
      specialize (Stays x).
    - intros I. destruct (proj1 (largest_trap_spec G E S) x X I) as [R Keeps]. split; [exact R|].
      simpl. destruct (kind_of g x) eqn:K; auto. exists (tau x). split; [now left|].
      rewrite <- (A x _ X K). destruct (member_spec Z x); [eauto|easy].
    - destruct (High x X) as [Positive Hx]. split; [exact Positive|]. intros Outside.
      unfold bellman in *. simpl in *. destruct (kind_of g x) eqn:K; auto.
      destruct (member_spec Z x); [easy|]. now rewrite <- (A x _ X K), (Stays _ X eq_refl).
  Qed.

  Lemma capped_values {tau} : is_strategy g Min tau -> capped tau ->
    let v := values_in (pair_values g sigma tau) in
    least (fix_min g tau) sigma v /\ (forall x, In x Z -> v x <= 0) /\
    equal g v (bellman (fix_min g tau) sigma v).
  Proof.
    intros T (h & High & Zero) v. pose proof (pair_values_least G S T High) as V. split; [exact V|].
    split; [|exact (least_fixed (fix_min_well_formed G T) (fix_min_strategy tau S) V)].
    intros x I. apply Qle_trans with (2 := Zero x I), (proj2 V h High).
    now apply (largest_trap_spec G E S) in I.
  Qed.

  Theorem sigma_values_least : least g sigma (values_in (sigma_values g sigma)).
  Proof.
    destruct (confined_spec G E S (proj2 (first_is_strategy G))) as [Start _]. unfold sigma_values.
    edestruct (improve_spec G MIN (pair_values g sigma) capped) as (t & -> & T & Capped & Settled);
      [|exact Start| |].
    - intros tau next T (V & Zero & Fixed)%(capped_values T) (N & Each & x & ys & X & K & Better).
      set (v := values_in (pair_values g sigma tau)) in *. simpl in Each, K, Better.
      assert (High : above (fix_min g next) sigma v).
      { intros y Y. pose proof (proj1 V y Y) as H. unfold bellman, lowest in *. simpl in *.
        destruct (kind_of g y) eqn:Ky; auto. simpl in *.
        destruct (Each y _ Y Ky) as [->|L]; [auto|unfold cost in L; lra]. }
      assert (Capped : capped next) by now exists v. split; [exact Capped|].
      destruct (capped_values N Capped) as ([_ W] & _ & Fixed'). specialize (W v High).
      split; [exact W|].
      exists x. split; [exact X|]. specialize (Fixed x X). specialize (Fixed' x X).
      specialize (W _ (min_arc G X K (N x ys X K))). unfold bellman, lowest, cost in *. simpl in *.
      rewrite K in *. simpl in *. lra.
    - pose proof (stored_agrees G MIN Start) as A.
      apply (first_response_is_capped _ A (agreeing_strategy A Start)).
    - destruct (capped_values T Capped) as ([V _] & Zero & Fixed). cbn [snd].
      set (v := values_in (pair_values _ _ _)) in *. split; [apply (above_fixed_min G T V)|].
      intros w W. apply (comparison G S).
      + intros x X. rewrite (Fixed x X). unfold bellman. simpl.
        destruct (kind_of g x) eqn:K; try lra.
        apply Qplus_le_r, (Settled x _ _ X K), (min_lowest G v X K).
      + intros x X. now apply W.
      + intros set x Trap X Set_x.
        apply Qle_trans with (2 := proj1 (W x X)), Zero, (largest_trap_spec G E S). eauto.
  Qed.

  (* Lemma 28, for switches. A switched vertex rises. *)
  Theorem switch_gains {v next w} : least g sigma v -> switches g MAX v sigma next ->
    least g next w -> under g v w /\
    forall x ys, is_vertex g x -> kind_of g x = Max ys -> next x = sigma x \/ v x < w x.
  Proof.
    intros V (N & Each & _) W. simpl in *. unfold cost in Each.
    pose proof (least_fixed G S V) as Fixed. assert (Sub : under g v (bellman g next v)).
    { intros x X. rewrite (Fixed x X). unfold bellman. destruct (kind_of g x) eqn:K; try lra.
      destruct (Each x _ X K) as [->|]; lra. }
    assert (L : under g v w).
    { destruct (maximum_principle G N v w Sub) as [|(a & A & Gap & T)];
        [intros x X; now apply W|auto|exfalso].
      enough (v a == 0) by (pose proof (least_nonnegative W a A); lra).
      apply (zero_on_trap G E S (set := fun x => v x == v a /\ w x == w a) V); [|easy..].
      intros x X Inside. specialize (T x X Inside). specialize (Fixed x X).
      unfold keeps, bellman in *.
      destruct (kind_of g x) eqn:K; auto. destruct (Each x _ X K) as [<-|]; [auto|lra]. }
    split; [exact L|]. intros x ys X K. destruct (Each x ys X K); [now left|right].
    specialize (L _ (max_arc G X K (N x ys X K))). rewrite (Fixed x X), (least_fixed G N W x X).
    unfold bellman. rewrite K. lra.
  Qed.

  Corollary switch_exceeds {v next w} :
    least g sigma v -> switches g MAX v sigma next -> least g next w -> exceeds g w v.
  Proof.
    intros V Switch W. destruct (switch_gains V Switch W) as [L Rises]. split; [exact L|].
    destruct Switch as (_ & _ & x & ys & X & K & Better). exists x.
    destruct (Rises x ys X K) as [Same|]; [rewrite Same in Better; lra|auto].
  Qed.
End Sigma.

(* Both players' moves, in one function. *)
Definition solved (g : game) (moves : strategy) (v : vector) : Prop :=
  is_strategy g Max moves /\ is_strategy g Min moves /\
  least g moves v /\ settled g MAX v moves /\ settled g MIN v moves.

Theorem solution_solves {g} : is_bounded g ->
  In (fst (solution g)) (all_strategies g) /\
  solved g (moves_in (fst (solution g))) (values_in (snd (solution g))).
Proof.
  intros B. pose proof (proj1 B) as G. unfold solution.
  destruct (improve_spec G MAX (sigma_values g) (fun _ => True) (first g))
    as (t & -> & S & _ & Settled);
    [|apply (first_is_strategy G)|easy|].
  { intros sigma next S _ Switch. split; [easy|].
    apply exceeds_in_cost, (switch_exceeds B S (sigma_values_least B S) Switch).
    apply (sigma_values_least B), Switch. }
  cbn [fst snd]. split; [apply stored_is_listed|]. pose proof (sigma_values_least B S) as V.
  set (v := values_in _) in *. destruct (joined_agrees g (moves_in t) (greedy g v)) as [AS AT].
  pose proof (agreeing_strategy AS S) as S'.
  pose proof (agreeing_strategy AT (greedy_is_strategy G v)) as T'.
  pose proof (stored_agrees G MAX S') as AS'. pose proof (stored_agrees G MIN T') as AT'.
  split; [apply (agreeing_strategy AS' S')|]. split; [apply (agreeing_strategy AT' T')|].
  split; [apply (least_agreeing AS' (least_agreeing AS V))|].
  split; [apply (settled_agreeing AS' (settled_agreeing (p := MAX) AS Settled))|].
  apply (settled_agreeing AT'), (settled_agreeing (p := MIN) AT). exact (greedy_is_lowest G v).
Qed.
