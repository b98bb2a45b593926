(* A step of GSIA: Propositions 18 and 21, and Theorem 22. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics.
From GSIA Require Import Paper Finite Tables Least Traps Solver Improvement Values.
From GSIA Require Import Characterisations Transformation.
Import ListNotations.

Section Steps.
  Context {g : game} (H : is_ssg g) (A : list (vertex * vertex)).
  Let G := ssg_formed H.
  Local Notation to := (target g A).

  (* v is v(σ), w is v(next) in G[A,σ], and u will be v(next) in G. *)
  Record step_with (sigma next : strategy) (v w : vector) : Prop := {
    from_strategy : is_strategy g Max sigma;
    to_strategy : is_strategy g Max next;
    from_least : least g sigma v;
    to_least : least (transform g A v) (carry g A next) w;
    step_keeps : forall z, is_vertex (transform g A v) z -> lifted g v z <= w z;
    step_gains : exists x, is_vertex g x /\ v x < w x;
    step_ties : forall x ys, is_vertex g x -> kind_of g x = Max ys -> next x = sigma x \/ v x < w x
  }.

  Lemma at_new_sink {sigma v next w z} : least g sigma v -> is_strategy g Max next ->
    least (transform g A v) (carry g A next) w -> is_vertex (transform g A v) z ->
    (size g <= z)%Z -> w z == lifted g v z.
  Proof.
    intros V N W Z New. pose proof (least_at (transform_ssg H A V) (carry_strategy A v N) W Z) as F.
    now rewrite (new_kind A v New) in F.
  Qed.

  Lemma step_at_spec {sigma next v} : step_at g A v sigma next ->
    exists w, step_with sigma next v w.
  Proof.
    intros ([S V]%(v_sigma_spec H) & N & Succeeds). pose proof (transform_ssg H A V) as H'.
    destruct (least_exists H' (carry_strategy A v N)) as [w W].
    apply (succeeds_spec H' (carry_strategy A v S) (carry_strategy A v N)
      (least_in_transform H A S V) W) in
      Succeeds
      as ((L & z & Z & Rises) & Ties).
    exists w. split; auto.
    - destruct (old_or_new A Z) as [X|New]; [|rewrite (at_new_sink V N W Z New) in Rises; lra].
      exists z. unfold lifted in Rises. now rewrite (origin_of_old X) in Rises.
    - intros x ys X K. destruct (Ties x (map (to x) ys) (old_is_vertex A v X)) as [Same|Less].
      + now rewrite (old_kind A v X), K.
      + left. apply (f_equal (origin g)) in Same. unfold carry in Same.
        now rewrite !origin_of_target in Same by eauto using max_arc.
      + right. unfold lifted in Less. now rewrite (origin_of_old X) in Less.
  Qed.

  Section Step.
    Context {sigma next : strategy} {v w : vector} (Step : step_with sigma next v w).
    Let S := from_strategy _ _ _ _ Step.
    Let N := to_strategy _ _ _ _ Step.
    Let V := from_least _ _ _ _ Step.
    Let W := to_least _ _ _ _ Step.
    Let H' := transform_ssg H A V.

    Lemma step_keeps_old {x} : is_vertex g x -> v x <= w x.
    Proof. intros X. rewrite <- (origin_of_old X) at 1. apply Step, (old_is_vertex A v X). Qed.

    Lemma along_arc {x y} : is_vertex g x -> is_vertex g y -> to x y = y \/ w (to x y) == v y.
    Proof.
      intros X Y. destruct (target_cases A X Y) as [|[_ New]]; [now left|right].
      rewrite (at_new_sink V N W (target_is_vertex A v X Y) New). unfold lifted.
      now rewrite origin_of_target.
    Qed.

    (* The heart of Propositions 18 and 21. Where v is as high as w on such a trap, no move has
       changed, and so that part is a trap of σ. Elsewhere, an arc of A would lose value, so none is
       used. *)
    Lemma level_trap_is_worthless (set : vertex -> Prop) top a : trap g next set ->
      (forall x, set x -> w x == top) -> is_vertex g a -> set a -> top <= 0.
    Proof.
      intros Trap Level A0 Inside. apply Qnot_lt_le. intros Positive.
      assert (Capped : forall x, is_vertex g x -> set x -> v x <= top).
      { intros x X%step_keeps_old L%Level. lra. }
      assert (Less : forall x, is_vertex g x -> set x -> v x < top).
      { intros b B Set_b. apply Qnot_le_lt. intros High. enough (v b == 0) by lra.
        apply (zero_on_trap G (ssg_ends H) S (set := fun x => set x /\ top <= v x) V); auto.
        intros x X [Set_x Top]. destruct (Trap x X Set_x) as [R Keeps]. split; [exact R|].
        pose proof (least_at H S V X) as F. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; auto.
        - apply Level in Set_x. destruct (step_ties _ _ _ _ Step x ys X K) as [Same|]; [|lra].
          rewrite Same in Keeps. split; [auto|lra].
        - destruct Keeps as (y & I & Y). exists y. pose proof (proj1 F y I). repeat split; auto.
          lra.
        - intros y p I. split; [eauto|]. pose proof (random_arcs G X K) as P.
          rewrite (all_at_top P v top) with (p := p); [lra| |lra|exact I]. intros z r J.
          eauto using arc_ends. }
      enough (w a == 0) by (apply Level in Inside; lra).
      apply (zero_on_trap (ssg_formed H') eq_refl (carry_strategy A v N) (set :=
        fun x => is_vertex g x /\ set x) W);
        auto using old_is_vertex.
      intros x X' [X Set_x]. split; [easy|]. destruct (Trap x X Set_x) as [_ Keeps].
      assert (Arc : forall y, is_vertex g y -> set y -> w (to x y) <= top /\
                      (top <= w (to x y) -> is_vertex g (to x y) /\ set (to x y))).
      { intros y Y Set_y. specialize (Less y Y Set_y). pose proof (Level y Set_y).
        destruct (along_arc X Y) as [->|]; split; auto; lra. }
      pose proof (least_at H' (carry_strategy A v N) W X') as F. rewrite (old_kind A v X) in *.
      apply Level in Set_x. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; simpl in *; auto.
      - apply Arc; [eauto using max_arc|auto|unfold carry in F; lra].
      - destruct Keeps as (y & I & Y). exists (to x y). split; [now apply in_map|].
        apply Arc; [eauto using min_arc|auto|]. rewrite <- Set_x. now apply F, in_map.
      - intros z p ([y ?] & [= <- ->] & I)%in_map_iff. pose proof (random_arcs G X K) as P.
        rewrite expect_moved in F. apply Arc; eauto using arc_ends. apply Qle_lteq. right. symmetry.
        apply (all_at_top P (fun y => w (to x y)) top) with (p := p); [|lra|exact I].
        intros z r J. apply Arc; eauto using arc_ends.
    Qed.

    Theorem step_is_kept {u} : least g next u -> under g w u.
    Proof.
      intros U. destruct (maximum_principle G N w u) as [|(a & X & Gap & Trap)];
        [|intros x X; now apply U|auto|].
      - intros x X. rewrite (least_fixed (ssg_formed H') (carry_strategy A v N) W x
          (old_is_vertex A v X)).
        rewrite (bellman_in_transform H A _ _ _ X). apply (bellman_monotone G N); auto. intros y Y.
        pose proof (step_keeps_old Y). destruct (along_arc X Y) as [->|]; lra.
      - pose proof (least_range H U X). enough (w a <= 0) by lra.
        now apply (level_trap_is_worthless _ _ a Trap).
    Qed.

    Corollary step_exceeds {u} : least g next u -> exceeds g u v.
    Proof.
      intros L%step_is_kept.
      split; [intros x X; apply Qle_trans with (1 := step_keeps_old X); auto|].
      destruct (step_gains _ _ _ _ Step) as (x & X & Less). exists x. specialize (L x X).
      simpl in L. split; [exact X|lra].
    Qed.
  End Step.

  Lemma step_improves {sigma next v u} : gsia_step g A sigma next -> least g sigma v ->
    least g next u -> exceeds g u v.
  Proof.
    intros [v' [w Step]%step_at_spec] V U.
    pose proof (least_unique V (from_least _ _ _ _ Step)) as Same.
    destruct (step_exceeds Step U) as (L & x & X & Less).
    split; [intros y Y|exists x]; rewrite Same; auto.
  Qed.

  (* So Hoffman and Karp's steps, which the program takes, are steps of GSIA with any A. *)
  Theorem switch_is_step {sigma next v} : is_strategy g Max sigma -> least g sigma v ->
    switches g MAX v sigma next -> gsia_step g A sigma next.
  Proof.
    intros S V (N & Each & x & ys & X & K & Better). exists v. unfold step_at.
    rewrite (v_sigma_spec H). do 2 (split; [auto|]).
    pose proof (transform_ssg H A V) as H'. pose proof (carry_strategy A v S) as S'.
    pose proof (carry_strategy A v N) as N'.
    pose proof (least_in_transform H A S V) as V'. destruct (least_exists H' N') as [w W].
    assert (Switch :
      switches (transform g A v) MAX (lifted g v) (carry g A sigma) (carry g A next)).
    { split; [exact N'|]. unfold cost, lifted, carry in *. simpl owner in *. split.
      - intros z zs Z (us & Old & Kz & _)%(max_in_transform A Z).
        rewrite !origin_of_target by eauto using max_arc.
        destruct (Each z us Old Kz) as [->|]; auto.
      - exists x, (map (to x) ys).
        rewrite (old_kind A v X), K, !origin_of_target by eauto using max_arc.
        auto using old_is_vertex. }
    apply (succeeds_spec H' S' N' V' W).
    split; [apply (switch_exceeds (ssg_bounded H') S' V' Switch W)|apply
      (switch_gains (ssg_bounded H') S' V' Switch W)].
  Qed.
End Steps.

Lemma step_strategies {g A sigma next} : gsia_step g A sigma next -> is_strategy g Max sigma /\
  is_strategy g Max next.
Proof. intros (v & (tau & (S & _) & _) & N & _). auto. Qed.

Theorem proposition_18 : Proposition_18.
Proof.
  intros g A sigma next H Step. destruct (step_strategies Step) as [S N].
  destruct (least_exists H S) as [v V], (least_exists H N) as [u U]. exists v, u.
  rewrite !(v_sigma_spec H). pose proof (step_improves H A Step V U). auto.
Qed.

Theorem proposition_21 : Proposition_21.
Proof.
  intros g A sigma next H [v [w Step]%(step_at_spec H)] x. pose proof Step as [S N V _ _ _ Ties].
  pose proof (ssg_formed H) as G. pose proof (ssg_ends H) as E.
  destruct (least_exists H N) as [u U].
  rewrite <- (largest_trap_is_Z H x S), <- (largest_trap_is_Z H x N),
    (proj2 (largest_trap_spec G E S)),
    (proj2 (largest_trap_spec G E N)).
  intros (X & set & Trap & Inside). split; [exact X|]. exists set. split; [|exact Inside].
  intros y Y Set_y. pose proof (zero_on_trap G E N U Trap Y Set_y). specialize (Trap y Y Set_y).
  pose proof (step_is_kept H A Step U y Y) as L. simpl in L. pose proof (least_range H V Y).
  unfold keeps in *.
  destruct (kind_of g y) eqn:K; auto. destruct (Ties y _ Y K) as [<-|]; [auto|lra].
Qed.

Theorem theorem_22 : Theorem_22.
Proof.
  intros g H. pose proof (ssg_formed H) as G. pose proof (ssg_bounded H) as B. split.
  - set (height t := sum (vertices g) (cost MAX (values_in (sigma_values g (moves_in t))))).
    exists (length (all_strategies g)). intros sigma N Run.
    apply Nat.le_trans with (2 := still_lower_bound g height (stored g (sigma O))).
    enough (N + still_lower g height (stored g (sigma N)) <= still_lower g height
      (stored g (sigma O)))%nat by lia.
    assert (Stored : forall s, is_strategy g Max s ->
      least g s (values_in (sigma_values g (moves_in (stored g s))))).
    { intros s S. pose proof (stored_agrees G MAX S) as Same.
      apply (least_agreeing (s := moves_in (stored g s))), (sigma_values_least B),
        (agreeing_strategy Same S).
      intros x ys X K. symmetry. apply (Same x ys X K). }
    induction N as [|N IH]; [lia|]. specialize (IH ltac:(intros i L; apply Run; lia)).
    enough (height (stored g (sigma (S N))) < height (stored g (sigma N))) as Less.
    { apply (still_lower_falls g height _ _ (stored_is_listed _ _)) in Less. lia. }
    destruct (Run N) as [A Step]; [lia|].
    destruct (step_strategies Step) as [From%Stored To%Stored].
    apply exceeds_in_sum, exceeds_in_cost, (step_improves H A Step From To).
  - intros A sigma S. destruct (least_exists H S) as [v V]. rewrite (optimal_spec H S V).
    assert (Progress : max_is_stable g v \/ exists next, gsia_step g A sigma next).
    { rewrite (stable_iff_settled H S V). pose proof (switch_spec MAX v S) as Switch.
      destruct (forallb _ _); eauto using switch_is_step. }
    split; [split|exact Progress].
    + intros Stable next Step.
      destruct (step_strategies Step) as [_ N], (least_exists H N) as [u U].
      destruct (step_improves H A Step V U) as (_ & x & X & Less).
      apply (Qlt_not_le _ _ Less), (proj2 U v (stable_is_above H S V Stable N) x X).
    + intros None. destruct Progress as [|[next []%None]]. easy.
Qed.
