(* The order of the terminals that a step of Opt-GSIA names, and why no later step has it. u is the
   value of the step's new strategy, and d is that strategy's distance from the sinks. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics.
From GSIA Require Import Paper Finite Least Traps Values Transformation Gsia Terminals.
Import ListNotations.

Section Order.
  Context {g : game} {q : Z} (Hq : is_q_ssg g q) (A : list (vertex * vertex)).
  Let H := proj1 Hq.
  Let G := ssg_formed H.
  Local Notation to := (target g A).
  Local Notation T := (terminals g A).
  Local Notation opt_step := (opt_step (g := g) A).
  Context (u : vector) (d : vertex -> nat).

  (* An A-sink is half a step farther from the sinks than the vertex that it stands for. *)
  Definition remoteness (z : vertex) : Q :=
    times (d (origin g z)) + if (z <? size g)%Z then 0 else 1 # 2.

  Definition nearer (a b : vertex) : Prop :=
    lifted g u a < lifted g u b \/ lifted g u a == lifted g u b /\ remoteness a <= remoteness b.

  (* By falling w, and ties by rising u: that is the order which u does not have. *)
  Definition ahead (w : vector) (a b : vertex) : Prop := w b < w a \/ w a == w b /\ nearer a b.

  Lemma ahead_total w a b : ahead w a b \/ ahead w b a.
  Proof. unfold ahead, nearer. lra. Qed.

  Lemma ahead_trans w a b c : ahead w a b -> ahead w b c -> ahead w a c.
  Proof. unfold ahead, nearer. lra. Qed.

  Lemma at_old_vertex {x} : is_vertex g x -> lifted g u x == u x /\ remoteness x == times (d x).
  Proof.
    intros X. unfold lifted, remoteness.
    rewrite (origin_of_old X), (proj2 (Z.ltb_lt _ _) (proj2 X)). lra.
  Qed.

  Lemma times_less i j : (i < j)%nat -> times i + 1 <= times j.
  Proof. rewrite <- times_S. unfold times. rewrite <- Zle_Qle. lia. Qed.

  Context {sigma next : strategy} {v w : vector} (Step : opt_step sigma next v w).
  Context (U : least g next u) (Down : leads_down g next u d).
  Let N := to_strategy _ _ _ _ _ (proj1 Step).

  (* The new strategy leads to a terminal that is no lower in w. [guard] is any step's w, and
     shows where MIN can keep the play from the sink 1. *)
  Lemma led_to_terminal {s n f guard} y : opt_step s n f guard -> is_vertex g y -> 0 < u y ->
    u y < 1 \/ guard y <= 0 -> exists b, In b T /\ w y <= w b /\ nearer b y.
  Proof.
    intros Guard Y Positive Safe. pose proof (at_old_vertex Y).
    destruct (reaches_terminal Hq A (fun b => w y <= w b /\ nearer b y /\ 0 < lifted g u b /\
      (lifted g u b < 1 \/ guard b <= 0)) y N U)
      as (b & Tb & Pb); [|now left|unfold nearer; lra|exists b; tauto].
    intros x X (High & Near & Px). pose proof (at_old_vertex X) as Ux.
    assert (Pos : 0 < u x) by lra. split; [exact Pos|].
    assert (Go : forall z, is_vertex g z -> (d z < d x)%nat -> u z == u x ->
              lifted g u (to x z) == u x /\ nearer (to x z) y).
    { intros z Z L%times_less Same. unfold nearer in *. unfold lifted at 1 2 4.
      unfold remoteness at 1. rewrite (origin_of_target A x Z). destruct (_ <? _)%Z; lra. }
    specialize (Down x X Pos (no_reward H X)). pose proof (least_at H N U X) as F.
    pose proof (opt_step_at Hq A Guard X) as Gx.
    pose proof (transformed_at Hq A (from_least _ _ _ _ _ (proj1 Step)) N
      (to_least _ _ _ _ _ (proj1 Step)) X) as Wx.
    destruct (kind_of g x) as [ys|ys|arcs|c] eqn:K; [| |easy|].
    - pose proof (N x ys X K) as I. specialize (Gx _ I).
      destruct (Go _ (max_arc G X K I) Down) as [? ?]; [lra|]. split; [lra|split; [auto|lra]].
    - assert (exists z, In z ys /\ u z == u x /\ (u x < 1 \/ guard (to x z) <= 0))
        as (z & I & Same & Safe').
      { destruct (le_or_lt 1 (u x)); [destruct Gx as (z & I & Gx)|destruct (proj2 F)
          as (z & I & Fz)];
          exists z; (split; [exact I|]); pose proof (proj1 F z I);
          pose proof (least_range H U (min_arc G X K I)); lra. }
      exists z. split; [exact I|]. destruct (Go z (min_arc G X K I) (Down z I) Same). apply Wx in I.
      split; [lra|split; [auto|lra]].
    - pose proof (sink_value Hq X K). lra.
  Qed.

  (* Where the play goes from a terminal. *)
  Lemma past_terminal {a} : In a T -> 0 < lifted g u a -> exists arcs, proper g arcs /\
    (forall s f, is_strategy g Max s -> least g s f -> lifted g f a == expect arcs f) /\
    (forall s n f w', opt_step s n f w' -> w' a <= expect arcs w') /\
    exists y p, In (y, p) arcs /\ ~ nearer a y.
  Proof.
    intros Ta Positive. destruct (terminal_cases A u Ta) as [_ [New|(X & arcs & K)]].
    - pose proof (origin_is_vertex H a) as Y. exists [(origin g a, 1)].
      split; [split; [now apply certain|now intros y p [[= _ <-]|[]]]|]. split; [|split].
      + intros. unfold lifted. simpl. lra.
      + intros s n f w' Step'.
        destruct (least_exists H (to_strategy _ _ _ _ _ (proj1 Step'))) as [u' U'].
        pose proof (step_between Hq A Step' U' (or_intror Ta)). simpl. lra.
      + exists (origin g a), 1. split; [now left|]. pose proof (at_old_vertex Y). unfold nearer.
        unfold lifted at 1 3. unfold remoteness at 1. rewrite (proj2 (Z.ltb_ge _ _) New). lra.
    - pose proof (random_arcs G X K) as P. exists arcs. split; [exact P|]. split; [|split].
      + intros s f S F. pose proof (least_at H S F X) as E. rewrite K in E. unfold lifted.
        now rewrite (origin_of_old X).
      + intros s n f w' [Step' _]. pose proof Step' as [_ N' F W' _ _ _].
        pose proof (transformed_at Hq A F N' W' X) as E.
        rewrite K in E. rewrite E. apply (expect_le (proj1 P)). intros y Y.
        pose proof (step_keeps_old A Step' Y). destruct (along_arc H A Step' X Y) as [->|]; lra.
      + pose proof (at_old_vertex X) as Ua. pose proof (least_at H N U X) as E.
        specialize (Down a X ltac:(lra) (no_reward H X)). rewrite K in *.
        destruct (level_or_lower P u) as [Level|(y & p & I & Less)];
          [destruct Down as (y & p & I & Less%times_less); specialize (Level y p I)|];
          exists y, p; (split; [exact I|]); pose proof (at_old_vertex (arc_ends P I));
          unfold nearer; lra.
  Qed.

  (* No later step has this order, unless it lifts a vertex from 0. By the maximum principle:
     w' - u would be greatest at a terminal that is nearer than any other such vertex. *)
  Theorem order_is_not_repeated {s n v' w'} : opt_step s n v' w' ->
    (forall x, is_vertex g x -> u x == 0 -> w' x <= 0) ->
    (forall a b, In a T -> In b T -> ahead w a b \/ w' a <= w' b) -> under g w' u.
  Proof.
    intros Later Zero Sorted x X. pose proof (proj1 Later) as [_ N' V' W' _ _ _].
    destruct (least_exists H N') as [u' U'].
    destruct (first_vertex g _ x (ahead_total (fun y => w' y - u y)) (ahead_trans _) X)
      as (y & Y & First).
    enough (w' y <= u y) by (specialize (First x X); unfold ahead in First; lra).
    apply Qnot_lt_le. intros Gap. pose proof (least_range H U Y). pose proof (least_range H U' Y).
    pose proof (step_is_kept H A (proj1 Later) U') as Kept.
    pose proof (Kept y Y). pose proof (step_is_kept H A (proj1 Step) U y Y). pose proof (Zero y Y).
    destruct (held_to_terminal Hq A y Step V' N' W' U' Kept) as (a & Ta & Low & High);
      [now left|lra..|].
    destruct (led_to_terminal y Step Y) as (b & Tb & Higher & Near); [lra..|].
    assert (exists c, In c T /\ w' y <= w' c /\ nearer c y) as (c & Tc & Wc & Nc).
    { destruct (Sorted a b Ta Tb) as [Ahead|]; [exists a|exists b]; (split; [assumption|]);
        unfold ahead, nearer in *; lra. }
    pose proof (at_old_vertex Y).
    destruct (past_terminal Tc) as (arcs & P & Mean & Below & z & p & I & Closer).
    { pose proof (step_between Hq A Later U' (or_intror Tc)).
      pose proof (Zero _ (origin_is_vertex H c)).
      pose proof (least_range H U (origin_is_vertex H c)). unfold lifted in *. lra. }
    specialize (Mean _ _ N U). specialize (Below _ _ _ _ Later).
    assert (Top : w' z - u z == w' y - u y).
    { apply (all_at_top P (fun z => w' z - u z)) with (p := p);
        [|rewrite expect_minus; unfold nearer in Nc; lra|exact I].
      intros t r J%(arc_ends P)%First. unfold ahead in J. lra. }
    specialize (First z (arc_ends P I)). clear - First Top Closer Nc. unfold ahead, nearer in *.
    lra.
  Qed.

  (* A terminal that is still worth 0 after some step is never first, once it is worth more. *)
  Theorem latecomer_is_not_first {s n f guard u0 a} : opt_step s n f guard -> least g n u0 ->
    In a T -> lifted g u0 a == 0 -> 0 < w a -> ~ forall b, In b T -> ahead w a b.
  Proof.
    intros Guard U0 Ta Zero Positive First. pose proof (proj1 Step) as [_ _ V W _ _ _].
    pose proof (step_is_kept H A (proj1 Step) U) as Kept.
    pose proof (step_between Hq A Step U (or_intror Ta)).
    destruct (past_terminal Ta) as (arcs & P & Mean & Below & y & p & I & Closer); [lra|].
    specialize (Mean _ _ (to_strategy _ _ _ _ _ (proj1 Guard)) U0). specialize (Below _ _ _ _ Step).
    assert (Guarded : forall z r, In (z, r) arcs -> guard z <= 0).
    { intros z r J.
      pose proof (all_zero P u0 (least_nonnegative U0) ltac:(lra) J).
      pose proof (step_is_kept H A (proj1 Guard) U0 z (arc_ends P J)). lra. }
    assert (Top : w y == w a).
    { apply (all_at_top P w) with (p := p); auto. intros z r J. destruct (le_or_lt (w z) 0); [lra|].
      specialize (Guarded z r J).
      destruct (held_to_terminal Hq A z Guard V N W U Kept) as (b & Tb%First & _ & High);
        [left; apply (arc_ends P J)|lra..|].
      unfold ahead in Tb. lra. }
    pose proof (Kept y (arc_ends P I)).
    destruct (led_to_terminal y Guard (arc_ends P I)) as (b & Tb%First & High & Near);
      [lra|eauto|].
    clear - Tb High Near Closer Top. unfold ahead, nearer in *. lra.
  Qed.
End Order.
