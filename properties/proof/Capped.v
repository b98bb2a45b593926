(* Any game, with rewards and either endless payment, becomes one that Solver.v can solve.

   Before each vertex, MIN may pay C² and stop. Rewards and sinks are multiplied by C. If endless
   plays cost infinity, each step also costs 1. Under fixed moves, the values are C² α + C β + γ,
   where α, β and γ do not depend on C. There are finitely many moves, so for a large C the best of
   them are best for α, and then for β. Determinacy.v reads α > 0 as an infinite value, and β as a
   finite one. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics.
From GSIA Require Import Paper Finite Tables Least Solver Improvement Values Transformation.
Import ListNotations.

Lemma large_scale a b c : eventually (fun n => let C := times n in
  0 <= C * C * a + C * b + c -> 0 <= a /\ (a == 0 -> 0 <= b)).
Proof.
  assert (Linear : forall p q, eventually (fun n => p < 0 -> 1 <= times n /\
    times n * p + q <= -1)).
  { intros p q. destruct (le_or_lt 0 p); [apply always; intros; lra|].
    destruct (archimedes (q + 1) (- p)) as [M HM], (archimedes 1 1) as [N HN]; try lra.
    exists (M + N)%nat. intros n L _. specialize (HM n ltac:(lia)). specialize (HN n ltac:(lia)).
    lra. }
  destruct (Linear a b) as [K HK], (Linear b c) as [M HM], (Linear (-1) c) as [N HN].
  exists (K + M + N)%nat. intros n L C. specialize (HK n ltac:(lia)). specialize (HM n ltac:(lia)).
  specialize (HN n ltac:(lia) eq_refl). fold C in HK, HM, HN. intros Sum. split.
  - apply Qnot_lt_le. intros [_ Falls]%HK. nra.
  - intros Zero. rewrite Zero in Sum. lra.
Qed.

Section Capped.
  Context (g : game) (G : well_formed g) (Some : (0 < size g)%Z).

  Definition gate (x : vertex) : vertex := (size g + x)%Z.
  Definition stop : vertex := (2 * size g)%Z.

  (* To stop costs a, rewards and sinks are multiplied by b, and a step costs c. *)
  Definition capped (a b c : Q) : game :=
    {| size := stop + 1; endless_inf := false;
       kind_of := fun z =>
         if (z <? size g)%Z
         then match kind_of g z with Sink s => Sink (b * s) | k => redirected gate k end
         else if (z <? stop)%Z then Min [stop; (z - size g)%Z] else Sink a;
       reward := fun z =>
         if (z <? size g)%Z then match kind_of g z with Sink _ => 0 | _ => b * reward g z + c end
         else 0 |}.

  Lemma capped_vertex a b c z :
    is_vertex (capped a b c) z <-> is_vertex g z \/ (exists x, is_vertex g x /\ z = gate x) \/
    z = stop.
  Proof.
    unfold is_vertex, gate. cbn [size capped]. unfold stop. split; [|intros [|[[x ?]|]]; lia].
    destruct (Z.ltb_spec z (size g)), (Z.ltb_spec z (2 * size g)); try lia. right. left.
    exists (z - size g)%Z. lia.
  Qed.

  Lemma gate_is_vertex a b c {x} : is_vertex g x -> is_vertex (capped a b c) (gate x).
  Proof. rewrite capped_vertex. eauto. Qed.

  Lemma at_inner a b c {x} : is_vertex g x ->
    kind_of (capped a b c) x =
      match kind_of g x with Sink s => Sink (b * s) | k => redirected gate k end /\
    reward (capped a b c) x = match kind_of g x with Sink _ => 0 | _ => b * reward g x + c end.
  Proof. intros [_ X%Z.ltb_lt]. simpl. now rewrite X. Qed.

  Lemma at_gate a b c {x} : is_vertex g x ->
    kind_of (capped a b c) (gate x) = Min [stop; x] /\ reward (capped a b c) (gate x) = 0.
  Proof.
    intros X. cbn [kind_of reward capped]. unfold is_vertex, gate in *.
    rewrite (proj2 (Z.ltb_ge _ (size g))), (proj2 (Z.ltb_lt _ stop)), Z.add_simpl_l by (unfold stop;
      lia). auto.
  Qed.

  Lemma at_stop a b c : kind_of (capped a b c) stop = Sink a /\ reward (capped a b c) stop = 0.
  Proof.
    cbn [kind_of reward capped]. rewrite Z.ltb_irrefl, (proj2 (Z.ltb_ge _ _)) by (unfold stop; lia).
    auto.
  Qed.

  (* Splits a goal about a vertex of the capped game into its three cases. *)
  Ltac each_vertex a b c Z :=
    let x := fresh "x" in let X := fresh "X" in
    destruct (proj1 (capped_vertex a b c _) Z) as [X|[(x & X & ->)| ->]];
    [destruct (at_inner a b c X) as [-> ->]|destruct (at_gate a b c X)
    as [-> ->]|destruct (at_stop a b c) as [-> ->]].

  Lemma capped_well_formed {a b c} : 0 <= a -> 0 <= b -> 0 <= c -> well_formed (capped a b c).
  Proof.
    intros Ha Hb Hc z Z. each_vertex a b c Z; [| |lra].
    - destruct (G z X) as [R W], (kind_of g z); simpl; [| | |nra]; (split; [nra|]).
      1, 2: apply (redirected_successors _ W), gate_is_vertex.
      apply (redirected_proper _ W), gate_is_vertex.
    - do 2 (split; [easy|]). intros y [<-|[<-|[]]]; apply capped_vertex; auto.
  Qed.

  Lemma capped_bounded {a b c} : 0 <= a -> 0 <= b -> 0 <= c -> is_bounded (capped a b c).
  Proof.
    intros Ha Hb Hc. pose proof (capped_well_formed Ha Hb Hc) as G'. do 2 (split; [easy|]).
    destruct (bounded g (income (capped a b c))) as (top & Top & High).
    set (h z := if (z <? size g)%Z then top + a else a). exists h. intros sigma S z Z.
    assert (Gate : forall y, is_vertex g y -> h (gate y) = a).
    { unfold h, gate, is_vertex. intros y Y. now rewrite (proj2 (Z.ltb_ge _ _)) by lia. }
    assert (Stop : h stop = a) by (unfold h, stop; now rewrite (proj2 (Z.ltb_ge _ _)) by lia).
    split; [unfold h; destruct (_ <? _)%Z; lra|]. rewrite bellman_linear.
    specialize (High z). specialize (fun ys => S z ys Z). revert High S.
    unfold income, onward, first.
    each_vertex a b c Z; [|rewrite (Gate x X); simpl; rewrite Stop; lra|rewrite Stop; simpl; lra].
    intros High S. specialize (High X).
    replace (h z) with (top + a) by (unfold h; now rewrite (proj2 (Z.ltb_lt _ _) (proj2 X))).
    destruct (G z X) as [_ W], (kind_of g z) as [ys|ys|arcs|s]; simpl in *; [| | |lra].
    - destruct (proj1 (in_map_iff _ _ _) (S _ eq_refl)) as (y & <- & Y%W%Gate). rewrite Y. lra.
    - destruct ys as [|y ys]; [easy|]. simpl. rewrite Gate by (apply W; now left). lra.
    - rewrite expect_moved. enough (expect arcs (fun y => h (gate y)) <= a) by lra.
      apply (expect_at_most (proj1 W)). intros y ->%Gate. lra.
  Qed.

  Lemma same_choices player a b c a' b' c' m : player = Max \/ player = Min ->
    is_strategy (capped a b c) player m -> is_strategy (capped a' b' c') player m.
  Proof.
    intros P S z ys Z K. apply (S z ys Z). simpl in *.
    destruct P as [-> | ->], (z <? size g)%Z, (kind_of g z), (z <? stop)%Z; easy.
  Qed.

  (** * The three parts of the values, under fixed moves *)

  Section Parts.
    Context (m : strategy) (S : is_strategy (capped 0 0 0) Max m).
    Context (T : is_strategy (capped 0 0 0) Min m).

    Definition part (a b c : Q) : vector := values_in (pair_values (capped a b c) m m).
    Let drift (w : vector) z := expect (onward (capped 0 0 0) m m z) w.
    Let inside := is_vertex (capped 0 0 0).

    Definition solves_chain a b c (w : vector) : Prop :=
      forall z, inside z -> 0 <= w z /\ w z == income (capped a b c) z + drift w z.

    Lemma chain_step a b c w z :
      bellman (fix_min (capped a b c) m) m w z == income (capped a b c) z + drift w z.
    Proof.
      rewrite bellman_linear. unfold drift, onward. simpl.
      now destruct (z <? size g)%Z, (kind_of g z), (z <? stop)%Z.
    Qed.

    Lemma income_parts a b c z : income (capped a b c) z ==
      a * income (capped 1 0 0) z + b * income (capped 0 1 0) z + income (capped 0 0 c) z.
    Proof.
      unfold income. simpl. destruct (z <? size g)%Z, (kind_of g z), (z <? stop)%Z; simpl; lra.
    Qed.

    Lemma income_nonnegative a b c z : 0 <= a -> 0 <= b -> 0 <= c -> inside z ->
      0 <= income (capped a b c) z.
    Proof.
      intros Ha Hb Hc Z. destruct (capped_well_formed Ha Hb Hc z Z) as [R W]. unfold income.
      destruct (kind_of (capped a b c) z); lra.
    Qed.

    Lemma least_solves_chain {a b c w} : 0 <= a -> 0 <= b -> 0 <= c ->
      least (fix_min (capped a b c) m) m w -> solves_chain a b c w.
    Proof.
      intros Ha Hb Hc W z Z. split; [now apply W|]. rewrite <- chain_step.
      apply least_fixed; auto;
        [apply fix_min_well_formed; [now apply capped_well_formed|]|apply fix_min_strategy];
        eauto using same_choices.
    Qed.

    (* A solution that earns k times this income is at least k times this part. *)
    Lemma holds_part a b c k (w : vector) : 0 <= a -> 0 <= b -> 0 <= c -> 0 < k ->
      (forall z, inside z -> 0 <= w z /\ k * income (capped a b c) z + drift w z <= w z) ->
      least (fix_min (capped a b c) m) m (part a b c) /\
      forall z, inside z -> k * part a b c z <= w z.
    Proof.
      intros Ha Hb Hc K W.
      assert (Inverse : 0 < / k /\ k * / k == 1) by (split; [now apply Qinv_lt_0_compat|field;
        lra]).
      assert (High : above (fix_min (capped a b c) m) m (fun z => / k * w z)).
      { intros z [Positive Z]%W. split; [nra|]. rewrite chain_step. unfold drift in *.
        rewrite expect_times.
        apply (Qmult_le_l _ _ k K). rewrite Qmult_plus_distr_r, !Qmult_assoc, (proj2 Inverse). lra.
        }
      assert (L : least (fix_min (capped a b c) m) m (part a b c)).
      { apply pair_values_least with (4 := High); eauto using capped_well_formed, same_choices. }
      split; [exact L|]. intros z Z.
      apply Qle_trans with (k * (/ k * w z)); [now apply Qmult_le_l, (proj2 L _ High)|].
      rewrite Qmult_assoc, (proj2 Inverse). lra.
    Qed.

    Theorem three_parts C e v : 0 < C -> 0 <= e -> least (fix_min (capped (C * C) C e) m) m v ->
      least (fix_min (capped 1 0 0) m) m (part 1 0 0) /\ solves_chain 0 1 0 (part 0 1 0) /\
      forall z, inside z -> 0 <= part 0 0 e z /\
        v z == C * C * part 1 0 0 z + C * part 0 1 0 z + part 0 0 e z.
    Proof.
      intros HC He V. assert (CC : 0 < C * C) by nra. pose proof V as Fv.
      apply least_solves_chain in Fv; try lra.
      assert (Incomes : forall z, inside z -> 0 <= C * income (capped 0 1 0) z /\
        0 <= income (capped 0 0 e) z).
      { intros z Z. split; [apply Qmult_le_0_compat; [lra|]|]; now apply income_nonnegative. }
      unfold solves_chain in Fv. setoid_rewrite (income_parts (C * C) C e) in Fv.
      destruct (holds_part 1 0 0 (C * C) v) as [L1 Low1]; try lra.
      { intros z Z. specialize (Fv z Z). specialize (Incomes z Z). lra. }
      pose proof L1 as F1. apply least_solves_chain in F1; try lra.
      destruct (holds_part 0 1 0 C (fun z => v z - C * C * part 1 0 0 z)) as [F2 Low2]; try lra.
      { intros z Z. unfold drift in *. rewrite expect_minus, expect_times. specialize (Fv z Z).
        specialize (Incomes z Z).
        specialize (Low1 z Z). split; [lra|]. rewrite (proj2 (F1 z Z)). unfold drift. lra. }
      apply least_solves_chain in F2; try lra.
      destruct (holds_part 0 0 e 1 (fun z => v z - C * C * part 1 0 0 z - C * part 0 1 0 z))
        as [F3 Low3]; try lra.
      { intros z Z. unfold drift in *. rewrite !expect_minus, !expect_times. specialize (Fv z Z).
        specialize (Low2 z Z). split; [lra|]. rewrite (proj2 (F1 z Z)), (proj2 (F2 z Z)).
        unfold drift. lra. }
      apply least_solves_chain in F3; try lra. do 2 (split; [assumption|]). intros z Z.
      split; [now apply F3|]. apply Qle_antisym; [|specialize (Low3 z Z); lra].
      apply (proj2 V (fun z => C * C * part 1 0 0 z + C * part 0 1 0 z + part 0 0 e z)); [|exact Z].
      intros y Y. destruct (F1 y Y) as [P1 E1], (F2 y Y) as [P2 E2], (F3 y Y) as [P3 E3].
      split; [nra|]. rewrite chain_step, income_parts, E1, E2, E3. unfold drift.
      rewrite !expect_plus, !expect_times. lra.
    Qed.

    Lemma chance_of_stopping z : least (fix_min (capped 1 0 0) m) m (part 1 0 0) -> inside z ->
      part 1 0 0 z <= 1.
    Proof.
      intros L Z. refine (proj2 (least_range (fix_min_ssg _ _) L Z)); [|eauto using same_choices].
      split; [now apply capped_well_formed|]. split; [cbn [size capped]; unfold stop; lia|].
      split; [easy|].
      intros y _. simpl. destruct (y <? size g)%Z, (kind_of g y), (y <? stop)%Z; simpl; lra.
    Qed.

    (* The equations, in the words of the first game. *)
    Lemma chain_at {a b c w x} : solves_chain a b c w -> is_vertex g x ->
      w x == match kind_of g x with
             | Max _ | Min _ => b * reward g x + c + w (m x)
             | Random arcs => b * reward g x + c + expect arcs (fun y => w (gate y))
             | Sink s => b * s
             end /\
      (m (gate x) = x /\ w (gate x) == w x \/ m (gate x) = stop /\ w (gate x) == a).
    Proof.
      intros W X. destruct (W x) as [_ Inner]; [apply capped_vertex; auto|].
      destruct (W stop) as [_ Stop]; [apply capped_vertex; auto|].
      destruct (W _ (gate_is_vertex 0 0 0 X)) as [_ Gate].
      pose proof (T _ _ (gate_is_vertex 0 0 0 X) (proj1 (at_gate 0 0 0 X))) as Choice.
      revert Inner Stop Gate. unfold drift, income, onward.
      destruct (at_inner a b c X) as [-> ->], (at_gate a b c X) as [-> ->], (at_stop a b c)
        as [-> ->],
        (at_inner 0 0 0 X) as [-> _], (at_gate 0 0 0 X) as [-> _], (at_stop 0 0 0) as [-> _].
      intros Inner Stop Gate.
      split; [destruct (kind_of g x); simpl in Inner; rewrite ?expect_moved in Inner; lra|].
      simpl in Stop, Gate.
      destruct Choice as [E|[E|[]]]; rewrite <- E in *; [right|left]; (split; [easy|lra]).
    Qed.
  End Parts.

  Definition ordered_by (alpha beta : vector) (y z : vertex) : Prop :=
    alpha y <= alpha z /\ (alpha y == alpha z -> beta y <= beta z).

  Theorem scale_exists e : exists C, 0 < C /\ forall t y z,
    In t (all_strategies (capped 0 0 0)) -> is_vertex (capped 0 0 0) y ->
    is_vertex (capped 0 0 0) z ->
    let alpha := part (moves_in t) 1 0 0 in let beta := part (moves_in t) 0 1 0 in
    let v x := C * C * alpha x + C * beta x + part (moves_in t) 0 0 e x in
    v y <= v z -> ordered_by alpha beta y z.
  Proof.
    set (all := vertices (capped 0 0 0)).
    set (rise (t : table vertex * (vertex * vertex)) a b c :=
           part (moves_in (fst t)) a b c (snd (snd t)) - part (moves_in (fst t)) a b c
           (fst (snd t))).
    destruct (eventually_all _ (list_prod (all_strategies (capped 0 0 0)) (list_prod all all))
                (fun t _ => large_scale (rise t 1 0 0) (rise t 0 1 0) (rise t 0 0 e))) as [n Large].
    exists (times (Datatypes.S n)).
    split; [rewrite times_S; pose proof (times_nonnegative n); lra|].
    intros t y z Listed Y%in_vertices Z%in_vertices.
    specialize (Large (Datatypes.S n) ltac:(lia) (t, (y, z)) ltac:(auto using in_prod)).
    unfold rise, ordered_by in *. cbn [fst snd] in Large. cbv zeta in *. lra.
  Qed.
End Capped.
