(* Every game has a certificate. Its moves are the best of the capped game, for a large C. A value
   is infinite where MIN sometimes pays to stop, and a higher chance of that is a lower rank. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Rule Check Correctness.
From GSIA Require Import Paper Finite Least Traps Solver Improvement Capped.
Import ListNotations.

(** * From α and β to a certificate *)

Section Certificate.
  Context (g : game) (G : well_formed g) (moves : strategy) (alpha beta : vector).

  Definition meets_steps (x : vertex) : Prop :=
    let follows y := alpha x == alpha y /\ (alpha x == 0 -> beta x == reward g x + beta y) in
    match kind_of g x with
    | Max ys => In (moves x) ys /\ follows (moves x) /\
                forall y, In y ys -> ordered_by alpha beta y (moves x)
    | Min ys => In (moves x) ys /\ follows (moves x) /\
                forall y, In y ys -> ordered_by alpha beta (moves x) y
    | Random arcs => alpha x == expect arcs alpha /\
                     (alpha x == 0 -> beta x == reward g x + expect arcs beta)
    | Sink s => alpha x == 0 /\ beta x == s
    end.

  Hypothesis Positive : forall x, is_vertex g x -> 0 <= alpha x /\ 0 <= beta x.
  Hypothesis Steps : forall x, is_vertex g x -> meets_steps x.
  Hypothesis Traps : forall x, is_vertex g x -> trapped g (with_moves moves) x ->
    if endless_inf g then 0 < alpha x else alpha x == 0 /\ beta x == 0.

  Let worth x := if Qle_bool (alpha x) 0 then Finite (beta x) else Infinite.
  Let higher := lower_ones (fun x => - alpha x) (vertices g).
  Let c := {| lower := worth; upper := worth; move := moves |}.
  Let e := Build_extras false false
             (fun x => if Qle_bool (alpha x) 0 then -1 else Z.of_nat (higher x))%Z.

  Lemma worth_cases {x} : is_vertex g x ->
    alpha x == 0 /\ worth x = Finite (beta x) \/ 0 < alpha x /\ worth x = Infinite.
  Proof.
    intros X%Positive. unfold worth.
    destruct (le_bool_spec (alpha x) 0); [left|right]; split; auto; lra.
  Qed.

  Lemma worth_of_mean {x arcs} : is_vertex g x -> kind_of g x = Random arcs ->
    same (worth x) (added (reward g x) (mean arcs worth)).
  Proof.
    intros X K. pose proof (Steps x X) as Step. unfold meets_steps in Step. rewrite K in Step.
    pose proof (random_arcs G X K) as P.
    destruct (mean_cases arcs worth) as [(-> & y & p & I & Y)|[-> All]], (worth_cases X)
      as [[Zero ->]|[More ->]]; simpl; auto.
    - destruct (worth_cases (arc_ends P I)) as [[_ F]|[More _]]; [congruence|].
      pose proof (all_zero P alpha (fun z Z => proj1 (Positive z Z)) ltac:(lra) I). lra.
    - rewrite (expect_eq (on_its_arcs P) _ beta); [lra|]. intros y [p I].
      destruct (worth_cases (arc_ends P I)) as [[_ ->]|[_ []%(All y p I)]]. reflexivity.
    - enough (expect arcs alpha <= 0) by lra. apply (expect_at_most (on_its_arcs P)).
      intros y [p I]. destruct (worth_cases (arc_ends P I)) as [[Zero _]|[_ []%(All y p I)]]. lra.
  Qed.

  Lemma steps_hold x : is_vertex g x -> lower_step g c x /\ upper_step g c x.
  Proof.
    intros X. pose proof (Steps x X) as Step.
    unfold lower_step, upper_step, meets_steps, ordered_by in *. simpl.
    destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K.
    - destruct Step as (I & Follows & Best).
      split; [|intros y Y; specialize (Best y Y); clear I; rename Y into I];
        destruct (worth_cases X) as [[? ->]|[? ->]], (worth_cases (max_arc G X K I))
        as [[? ->]|[? ->]]; simpl; lra.
    - destruct Step as (I & Follows & Best).
      split; [intros y Y; specialize (Best y Y); clear I; rename Y into I|];
        destruct (worth_cases X) as [[? ->]|[? ->]], (worth_cases (min_arc G X K I))
        as [[? ->]|[? ->]]; simpl; lra.
    - rewrite <- (worth_of_mean X K). destruct (worth x); simpl; lra.
    - destruct (worth_cases X) as [[? ->]|[? ->]]; simpl; lra.
  Qed.

  Lemma rank_falls x y : is_vertex g y -> 0 < alpha x <= alpha y ->
    (0 <= rank e y <= rank e x)%Z /\ (alpha x < alpha y -> (rank e y < rank e x)%Z).
  Proof.
    intros Y%in_vertices L. simpl.
    destruct (le_bool_spec (alpha x) 0), (le_bool_spec (alpha y) 0); try lra.
    destruct (lower_ones_spec (fun z => - alpha z) (vertices g) x y) as [Fewer Less]; [lra|].
    unfold higher. split; [lia|]. intros More. apply inj_lt, (Less Y). lra.
  Qed.

  Lemma ranks_hold x : is_vertex g x -> ranks g c e x.
  Proof.
    intros X. unfold ranks. cbn [lower c].
    destruct (worth_cases X) as [[Zero ->]|[More ->]]; cbn [is_infinite].
    { simpl. destruct (le_bool_spec (alpha x) 0); [easy|lra]. }
    split; [apply (rank_falls x x X); lra|]. pose proof (Steps x X) as Step.
    unfold rank_step, meets_steps, ordered_by in *. cbn [move c].
    destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; [| | |easy].
    - destruct Step as (I%(max_arc G X K) & Follows & _). apply (rank_falls x _ I). lra.
    - destruct Step as (_ & Follows & Best). intros y I. apply (rank_falls x y (min_arc G X K I)).
      apply Best in I. lra.
    - pose proof (random_arcs G X K) as P. pose proof (expect_times arcs (-1) alpha).
      destruct (level_or_lower P (fun y => -1 * alpha y)) as [Level|(y & p & I & Less)];
        [left|right].
      + intros [y p] I. apply (rank_falls x y (arc_ends P I)). apply Level in I. lra.
      + exists (y, p). split; [exact I|].
        destruct (rank_falls x y (arc_ends P I)) as [Ranked Lower]; [lra|].
        split; [apply Ranked|apply Lower; lra].
  Qed.

  Theorem certificate_exists : exists c hint, check g c 0 hint = true.
  Proof.
    assert (Moves : forall x, is_vertex g x -> move_is_arc g c x).
    { intros x X%Steps. unfold move_is_arc, meets_steps in *. now destruct (kind_of g x). }
    destruct (right_marking_exists g c G Moves) as [time Right]. exists c, (e, time).
    apply valid_is_accepted; [exact G|easy| |intros x _; simpl; destruct (worth x); simpl;
      [lra|auto]|exact Right].
    intros x X. split;
      [now apply Moves| |now apply steps_hold|now apply steps_hold| |now apply ranks_hold].
    - pose proof (Positive x X). unfold order. simpl.
      destruct (worth_cases X) as [[_ ->]|[_ ->]]; simpl; repeat split; try easy; lra.
    - intros Trapped%(Traps x X). unfold fits_a_trap. simpl.
      destruct (endless_inf g), (worth_cases X) as [[? ->]|[? ->]]; simpl; auto; lra.
  Qed.
End Certificate.

(** * α and β of the best moves *)

Section Best.
  Context (g : game) (G : well_formed g) (Some : (0 < size g)%Z) (C : Q) (HC : 0 < C) (m :
    strategy) (v : vector).
  Let e := if endless_inf g then 1 else 0.
  Let big := capped g (C * C) C e.
  Let a := part g m 1 0 0.
  Let b := part g m 0 1 0.
  Let whole_value z := C * C * a z + C * b z + part g m 0 0 e z.
  Hypothesis Solved : solved big m v.
  Hypothesis Scale : forall y z, is_vertex big y -> is_vertex big z ->
    whole_value y <= whole_value z -> ordered_by a b y z.

  Let moves x := (m x - size g)%Z.
  Let alpha x := a (gate g x).
  Let beta x := b (gate g x).

  Lemma scales_nonnegative : 0 <= C * C /\ 0 <= C /\ 0 <= e.
  Proof. unfold e. destruct (endless_inf g); nra. Qed.

  Lemma both_strategies : is_strategy (capped g 0 0 0) Max m /\ is_strategy (capped g 0 0 0) Min m.
  Proof. split; eapply same_choices; auto; apply Solved. Qed.

  Let S := proj1 both_strategies.
  Let T := proj2 both_strategies.

  Lemma big_well_formed : well_formed big.
  Proof. apply (capped_well_formed g G Some); apply scales_nonnegative. Qed.

  Lemma best_parts :
    solves_chain g m (C * C) C e v /\ solves_chain g m 1 0 0 a /\ solves_chain g m 0 1 0 b /\
    (forall z, is_vertex big z -> a z <= 1 /\ (v z == 0 -> a z == 0 /\ b z == 0)) /\
    forall y z, is_vertex big y -> is_vertex big z -> v y <= v z -> ordered_by a b y z.
  Proof.
    pose proof scales_nonnegative. destruct Solved as (_ & T' & V & _ & Best).
    pose proof (least_by_response big_well_formed V T' Best) as V'.
    destruct (three_parts g G Some m S T C e v HC ltac:(lra) V') as (La & Fb & Sum).
    fold a b in La, Fb, Sum.
    assert (Fa : solves_chain g m 1 0 0 a) by now apply (least_solves_chain g G Some m S T).
    split; [now apply (least_solves_chain g G Some m S T)|]. do 2 (split; [assumption|]). split.
    - intros z Z. split; [now apply chance_of_stopping|].
      destruct (Sum z Z), (Fa z Z) as [? _], (Fb z Z) as [? _]. assert (0 < C * C) by nra. nra.
    - intros y z Y Z L. apply (Scale y z Y Z). unfold whole_value.
      now rewrite <- (proj2 (Sum y Y)), <- (proj2 (Sum z Z)).
  Qed.

  (* Where MIN never pays to stop, the gate is passed. *)
  Lemma through_gate {x} : is_vertex g x -> alpha x == a x /\ (alpha x == 0 -> beta x == b x /\
    v (gate g x) == v x).
  Proof.
    intros X. destruct best_parts as (Fv & Fa & Fb & Range & Order).
    assert (X' : is_vertex big x) by (apply (capped_vertex g Some); auto).
    assert (Different : x <> stop g) by (unfold is_vertex, stop in *; lia). unfold alpha, beta.
    destruct (proj2 (chain_at g Some m T Fa X)) as [[Pass Ea]|[Pay Ea]].
    - destruct (proj2 (chain_at g Some m T Fb X)) as [[_ ?]|[? _]],
        (proj2 (chain_at g Some m T Fv X)) as [[_ ?]|[? _]];
        try congruence. lra.
    - destruct (Order (gate g x) x (gate_is_vertex g Some _ _ _ X) X') as [L _];
        [|specialize (Range x X'); lra].
      destruct Solved as (_ & _ & V & _).
      rewrite (least_fixed big_well_formed (proj1 Solved) V _ (gate_is_vertex g Some _ _ _ X)).
      unfold bellman. destruct (at_gate g (C * C) C e X) as [K R]. fold big in K, R.
      rewrite K, R, Qplus_0_l.
      apply (min_lowest big_well_formed v (gate_is_vertex g Some _ _ _ X) K). simpl. auto.
  Qed.

  Lemma move_to_gate x : m x = gate g (moves x).
  Proof. unfold gate, moves. lia. Qed.

  Lemma best_meets_steps x : is_vertex g x -> meets_steps g moves alpha beta x.
  Proof.
    intros X. destruct best_parts as (_ & Fa & Fb & _ & Order). pose proof (through_gate X) as Gate.
    pose proof (proj1 (chain_at g Some m T Fa X)) as Ea.
    pose proof (proj1 (chain_at g Some m T Fb X)) as Eb.
    assert (X' : is_vertex big x) by (apply (capped_vertex g Some); auto).
    destruct (at_inner g (C * C) C e X) as [K' _]. fold big in K'.
    destruct Solved as (S' & T' & _ & MaxBest & MinBest).
    assert (Back : forall ys, In (m x) (map (gate g) ys) -> In (moves x) ys).
    { intros ys (y & E & I)%in_map_iff. unfold moves. rewrite <- E. unfold gate.
      now rewrite Z.add_simpl_l. }
    unfold meets_steps. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; simpl redirected in K'.
    3: fold alpha beta in Ea, Eb; lra.
    3: lra.
    - pose proof (Back _ (S' x _ X' K')) as I. split; [exact I|].
      split; [unfold alpha, beta in *; rewrite <- move_to_gate; lra|].
      intros y Y. apply (Order (gate g y) (gate g (moves x))); eauto using gate_is_vertex, max_arc.
      pose proof (MaxBest x _ _ X' K' (in_map _ _ _ Y)) as L. unfold cost in L.
      rewrite <- move_to_gate. lra.
    - pose proof (Back _ (T' x _ X' K')) as I. split; [exact I|].
      split; [unfold alpha, beta in *; rewrite <- move_to_gate; lra|].
      intros y Y. apply (Order (gate g (moves x)) (gate g y)); eauto using gate_is_vertex, min_arc.
      rewrite <- move_to_gate. apply (MinBest x _ _ X' K' (in_map _ _ _ Y)).
  Qed.

  Lemma best_nonnegative x : is_vertex g x -> 0 <= alpha x /\ 0 <= beta x.
  Proof.
    intros X%(gate_is_vertex g Some 0 0 0). destruct best_parts as (_ & Fa & Fb & _).
    split; [apply Fa|apply Fb]; exact X.
  Qed.

  Lemma best_moves : is_strategy g Max moves /\ is_strategy g Min moves.
  Proof.
    split; intros x ys X%best_meets_steps K; unfold meets_steps in X; rewrite K in X; apply X.
  Qed.

  Lemma free_trap_is_worthless x : endless_inf g = false -> is_vertex g x ->
    trapped g (with_moves moves) x -> alpha x == 0 /\ beta x == 0.
  Proof.
    intros E X Trapped. apply best_parts; [now apply gate_is_vertex|].
    pose proof (unmarked_is_trap G E (with_moves moves) (proj1 best_moves) (proj2 best_moves))
      as Trap.
    apply (zero_on_trap big_well_formed eq_refl (proj1 Solved)
             (set := fun z => exists y, is_vertex g y /\ trapped g (with_moves moves) y /\
             (z = y \/ z = gate g y)));
      [apply Solved| |now apply gate_is_vertex|eauto].
    intros z _ (y & Y & Inside & [-> | ->]); unfold keeps, big.
    2: { destruct (at_gate g (C * C) C e Y) as [-> ->]. split; [lra|]. exists y.
    split; [simpl; auto|eauto]. }
    destruct (at_inner g (C * C) C e Y) as [-> ->], (Trap y Y Inside) as [R Keeps]. unfold e.
    rewrite E.
    destruct (kind_of g y) as [ys|ys|arcs|s] eqn:K; simpl in *; (split; [nra|]); [| | |easy].
    - exists (moves y). pose proof (proj1 best_moves y ys Y K). eauto using move_to_gate, max_arc.
    - destruct Keeps as (t & I & Next). exists (gate g t).
      split; [now apply in_map|eauto 6 using min_arc].
    - intros ? p ([t ?] & [= <- ->] & I)%in_map_iff. exists t.
      pose proof (arc_ends (random_arcs G Y K) I). eauto.
  Qed.

  (* If MIN never paid to stop, the steps that never end would cost more than any number. *)
  Lemma costly_trap_is_infinite x : endless_inf g = true -> is_vertex g x ->
    trapped g (with_moves moves) x -> 0 < alpha x.
  Proof.
    intros E. destruct (marking_ends g (with_moves moves) G) as [last Ends];
      [apply moves_are_arcs; apply best_moves|].
    enough (Dear : forall k x, is_vertex g x -> trapped g (with_moves moves) x -> alpha x <= 0 ->
      times k <= v (gate g x)).
    { intros X Trapped. apply Qnot_le_lt. intros Zero.
      destruct (eventually_once _ (archimedes (v (gate g x) + 1) 1 eq_refl)) as [k Large].
      specialize (Dear k x X Trapped Zero). lra. }
    destruct best_parts as (Fv & _). clear x. induction k as [|k IH]; intros x X Trapped Zero.
    { apply Fv. now apply gate_is_vertex. }
    pose proof (best_nonnegative x X). pose proof (through_gate X) as Gate.
    pose proof (proj1 (chain_at g Some m T Fv X)) as Ev.
    pose proof (best_meets_steps x X) as Step. specialize (Trapped (Datatypes.S last)).
    destruct (G x X) as [R _]. assert (0 <= C * reward g x) by nra. cbn [marked] in Trapped.
    unfold markable, seed, meets_steps, ordered_by, e in *. rewrite E in *. rewrite times_S.
    destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; [| | |easy]; cbn [negb andb orb] in Trapped.
    - apply not_all in Trapped as (y & I & Unmarked). destruct Step as (_ & Follows & Best).
      pose proof (max_arc G X K I) as Y.
      specialize (Best y I). specialize (IH y Y (Ends y Y Unmarked) ltac:(lra)).
      destruct Solved as (_ & _ & _ & MaxBest & _). destruct (at_inner g (C * C) C e X) as [K' _].
      rewrite K in K'.
      specialize (MaxBest x _ _ ltac:(apply (capped_vertex g Some); auto) K' (in_map _ _ _ I)).
      unfold cost in MaxBest. lra.
    - destruct Step as (Y%(min_arc G X K) & Follows & _).
      specialize (IH _ Y (Ends _ Y Trapped) ltac:(lra)). rewrite <- move_to_gate in IH. lra.
    - enough (times k <= expect arcs (fun y => v (gate g y))) by lra.
      pose proof (random_arcs G X K) as P.
      apply (expect_at_least (on_its_arcs P)). intros y [p I]. pose proof (arc_ends P I) as Y.
      apply (IH y Y (Ends y Y (proj1 (none _ _) Trapped _ I))).
      pose proof (all_zero P alpha (fun z Z => proj1 (best_nonnegative z Z)) ltac:(lra) I). lra.
  Qed.

  Lemma best_certificate : exists c hint, check g c 0 hint = true.
  Proof.
    apply (certificate_exists g G moves alpha beta best_nonnegative best_meets_steps). intros x.
    destruct (endless_inf g) eqn:E in |- *;
      [now apply costly_trap_is_infinite|now apply free_trap_is_worthless].
  Qed.
End Best.

Theorem determinacy : Determinacy.
Proof.
  intros g G. destruct (Z.ltb_spec 0 (size g)) as [Some|Empty].
  - set (e := if endless_inf g then 1 else 0). destruct (scale_exists g e) as (C & HC & Scale).
    destruct (solution_solves (g := capped g (C * C) C e)) as [Listed Solved].
    { apply (capped_bounded g G Some); unfold e; destruct (endless_inf g); nra. }
    apply (best_certificate g G Some C HC _ _ Solved). intros y z. now apply Scale.
  - apply (certificate_exists g G (fun x => x) (fun _ => 0) (fun _ => 0)); unfold is_vertex; lia.
Qed.
