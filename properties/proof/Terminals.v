(* What Theorem 30 needs to know of one step of Opt-GSIA. The terminals are the r random vertices,
   and the sinks of the k arcs of A that leave a player's vertex. Between two terminals, the players
   alone move. So a vertex is worth what some terminal is worth, and each player can force the play
   to one. *)
From Coq Require Import List QArith Lia Lqa Bool Wf_nat.
From SSG Require Import Statement Basics Check Correctness.
From GSIA Require Import Paper Finite Least Traps Improvement Values Transformation.
Import ListNotations.

Definition player_arcs (g : game) (A : list (vertex * vertex)) :=
  filter (fun '(x, _) => negb (is_random g x)) A.

Definition terminals (g : game) (A : list (vertex * vertex)) : list vertex :=
  filter (is_random g) (vertices g) ++
  filter (fun z => (size g <=? z)%Z && in_range (transform g A (fun _ => 0)) z)
         (map (fun '(x, y) => target g A x y) (player_arcs g A)).

Lemma few_terminals g A :
  (Z.of_nat (length (terminals g A)) <= count g (is_random g) + Z.of_nat
  (length (player_arcs g A)))%Z.
Proof.
  unfold terminals, count. fold (vertices g). rewrite app_length, Nat2Z.inj_add.
  apply Z.add_le_mono_l, inj_le.
  rewrite <- (map_length (fun '(x, y) => target g A x y)).
  now apply (filter_shorter (fun _ => false)).
Qed.

Section Terminals.
  Context {g : game} {q : Z} (Hq : is_q_ssg g q) (A : list (vertex * vertex)).
  Let H := proj1 Hq.
  Let G := ssg_formed H.
  Local Notation to := (target g A).
  Local Notation T := (terminals g A).

  Definition opt_step (sigma next : strategy) (v w : vector) : Prop :=
    step_with (g := g) A sigma next v w /\ max_is_stable (transform g A v) w.

  Lemma opt_gsia_step_spec {sigma next} : opt_gsia_step g A sigma next ->
    exists v w, opt_step sigma next v w.
  Proof.
    intros (v & [w Step]%(step_at_spec H) & Optimal). exists v, w. split; [exact Step|].
    destruct Step as [S N V W].
    apply (optimal_spec (transform_ssg H A V) (carry_strategy A v N) W), Optimal.
  Qed.

  Lemma terminal_cases f {a} : In a T ->
    is_vertex (transform g A f) a /\ ((size g <= a)%Z \/ is_vertex g a /\ exists arcs,
    kind_of g a = Random arcs).
  Proof.
    intros [[X%in_vertices R]%filter_In|[_
      [New%Z.leb_le Z%in_range_spec]%andb_prop]%filter_In]%in_app_or; [|auto].
    split; [now apply old_is_vertex|right]. unfold is_random in R.
    destruct (kind_of g a); eauto; easy.
  Qed.

  Lemma player_target {x y} : is_vertex g x -> is_vertex g y -> is_random g x = false ->
    to x y = y \/ In (to x y) T.
  Proof.
    intros X Y Player. destruct (target_cases A X Y) as [|[I New]]; [now left|right].
    apply in_or_app. right. apply filter_In. split.
    - apply in_map_iff. exists (x, y). split; [easy|]. apply filter_In. now rewrite Player.
    - apply andb_true_iff. split; [now apply Z.leb_le|now apply in_range_spec, target_is_vertex].
  Qed.

  Lemma sink_value {x s} : is_vertex g x -> kind_of g x = Sink s -> s == 0 \/ s == 1.
  Proof. intros X%(proj2 (proj2 Hq)) K. now rewrite K in X. Qed.

  (* The equations of G[A,σ], at a vertex of G. *)
  Lemma transformed_at {sigma v next w x} : least g sigma v -> is_strategy g Max next ->
    least (transform g A v) (carry g A next) w -> is_vertex g x ->
    match kind_of g x with
    | Max _ => w x == w (to x (next x))
    | Min ys => (forall y, In y ys -> w x <= w (to x y)) /\ exists y, In y ys /\ w x == w (to x y)
    | Random arcs => w x == expect arcs (fun y => w (to x y))
    | Sink s => w x == s
    end.
  Proof.
    intros V N W X.
    pose proof (least_at (transform_ssg H A V) (carry_strategy A v N) W (old_is_vertex A v X)) as F.
    rewrite (old_kind A v X) in F.
    destruct (kind_of g x); simpl in F; rewrite ?expect_moved in F; auto.
    destruct F as (All & z & (y & <- & I)%in_map_iff & F). split; eauto using in_map.
  Qed.

  Lemma opt_step_at {sigma next v w x} : opt_step sigma next v w -> is_vertex g x ->
    match kind_of g x with
    | Max ys => forall y, In y ys -> w (to x y) <= w x
    | Min ys => exists y, In y ys /\ w x == w (to x y)
    | Random _ => True
    | Sink s => w x == s
    end.
  Proof.
    intros [[S N V W] Stable] X. pose proof (transformed_at V N W X) as F.
    destruct (kind_of g x) as [ys| | |] eqn:K; try easy.
    intros y I. apply (Stable x (map (to x) ys) _ (old_is_vertex A v X));
      [now rewrite (old_kind A v X), K|now apply in_map].
  Qed.

  (* A step's values lie between those of its two strategies. *)
  Lemma step_between {sigma next v w u z} : opt_step sigma next v w -> least g next u ->
    is_vertex g z \/ In z T ->
    lifted g v z <= w z <= lifted g u z /\ w z <= w (origin g z).
  Proof.
    intros [Step _] U Inside. assert (Z : is_vertex (transform g A v) z).
    { destruct Inside; [now apply old_is_vertex|now apply terminal_cases]. }
    pose proof (step_keeps _ _ _ _ _ Step z Z).
    pose proof (step_is_kept H A Step U _ (origin_is_vertex H z)).
    pose proof (step_keeps_old A Step (origin_is_vertex H z)). destruct Step as [S N V W _ _ _].
    destruct (old_or_new A Z) as [X|New]; [|pose proof (at_new_sink H A V N W Z New)];
      unfold lifted in *;
      [rewrite (origin_of_old X) in *|]; lra.
  Qed.

  (* A property that σ's moves keep, and some move of MIN keeps, holds at some terminal. *)
  Lemma reaches_terminal {sigma u} (P : vertex -> Prop) z : is_strategy g Max sigma ->
    least g sigma u ->
    (forall x, is_vertex g x -> P x -> 0 < u x /\
       match kind_of g x with
       | Max _ => P (to x (sigma x))
       | Min ys => exists y, In y ys /\ P (to x y)
       | Random _ => True
       | Sink _ => False
       end) ->
    is_vertex g z \/ In z T -> P z -> exists a, In a T /\ P a.
  Proof.
    intros S U Keeps [X|]; [|eauto]. destruct (distance_exists G (ssg_ends H) S U) as [d Down].
    induction z as [x IH] using (induction_ltof1 _ d). intros Px.
    destruct (Keeps x X Px) as [Positive Next].
    specialize (Down x X Positive (no_reward H X)).
    assert (Go : forall y, is_vertex g y -> is_random g x = false -> (d y < d x)%nat ->
      P (to x y) -> exists a, In a T /\ P a).
    { intros y Y Player Nearer. destruct (player_target X Y Player) as [->|]; eauto. }
    unfold is_random in Go. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; [| | |easy].
    - apply (Go (sigma x)); eauto using max_arc.
    - destruct Next as (y & I & Py). apply (Go y); eauto using min_arc.
    - exists x. split; [|exact Px]. apply in_or_app. left. apply filter_In. unfold is_random.
      now rewrite in_vertices, K.
  Qed.

  (* Against any strategy [other], MIN can hold the play to a terminal that is no higher in w. *)
  Lemma held_to_terminal {sigma next v w before other f w' u'} z : opt_step sigma next v w ->
    least g before f -> is_strategy g Max other -> least (transform g A f) (carry g A other) w' ->
    least g other u' -> under g w' u' -> is_vertex g z \/ In z T -> 0 < w' z -> w z < 1 ->
    exists a, In a T /\ w a <= w z /\ w' z <= w' a.
  Proof.
    intros Step F S W' U' L Inside Positive Small.
    apply (reaches_terminal (fun a => w a <= w z /\ w' z <= w' a) z S U'); [|exact Inside|lra].
    intros x X Px. split; [specialize (L x X); lra|].
    pose proof (opt_step_at Step X) as Wx. pose proof (transformed_at F S W' X) as W'x.
    destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; [| |easy|].
    - specialize (Wx _ (S x ys X K)). lra.
    - destruct Wx as (y & I & Wx). exists y. split; [exact I|]. apply W'x in I. lra.
    - pose proof (sink_value X K). lra.
  Qed.

  (* If MAX can still gain after a step, then a terminal has overtaken that vertex in the step. *)
  Lemma overtaken {sigma next v w u x ys y} : opt_step sigma next v w -> least g next u ->
    is_vertex g x -> kind_of g x = Max ys -> In y ys -> u x < u y ->
    exists a, In a T /\ lifted g v a <= u x /\ u y <= lifted g u a.
  Proof.
    intros Step U X K I Less. pose proof (to_strategy _ _ _ _ _ (proj1 Step)) as N.
    pose proof (max_arc G X K I) as Y.
    pose proof (opt_step_at Step X) as Wx. rewrite K in Wx. specialize (Wx y I).
    pose proof (step_is_kept H A (proj1 Step) U x X). pose proof (least_range H U X).
    pose proof (least_range H U Y).
    assert (Lift : lifted g u (to x y) = u y) by (unfold lifted; now rewrite origin_of_target).
    destruct (held_to_terminal (to x y) Step U N (least_in_transform H A N U) U)
      as (a & Ta & Low & High).
    - intros z Z. unfold lifted. rewrite (origin_of_old Z). lra.
    - destruct (player_target X Y) as [->|]; auto. unfold is_random. now rewrite K.
    - rewrite Lift. lra.
    - lra.
    - exists a. split; [exact Ta|]. pose proof (step_between Step U (or_intror Ta)).
      rewrite Lift in High. lra.
  Qed.

  (** * The order that a step names *)

  Section Order.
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
      u y < 1 \/ guard y <= 0 ->
      exists b, In b T /\ w y <= w b /\ nearer b y.
    Proof.
      intros Guard Y Positive Safe. pose proof (at_old_vertex Y).
      destruct (reaches_terminal (fun b => w y <= w b /\ nearer b y /\ 0 < lifted g u b /\
        (lifted g u b < 1 \/ guard b <= 0)) y N U)
        as (b & Tb & Pb); [|now left|unfold nearer; lra|exists b; tauto].
      intros x X (High & Near & Px). pose proof (at_old_vertex X) as Ux.
      assert (Pos : 0 < u x) by lra. split; [exact Pos|].
      assert (Go : forall z, is_vertex g z -> (d z < d x)%nat -> u z == u x ->
                lifted g u (to x z) == u x /\ nearer (to x z) y).
      { intros z Z L%times_less Same. unfold nearer in *. unfold lifted at 1 2 4.
        unfold remoteness at 1.
        rewrite (origin_of_target A x Z). destruct (_ <? _)%Z; lra. }
      specialize (Down x X Pos (no_reward H X)). pose proof (least_at H N U X) as F.
      pose proof (opt_step_at Guard X) as Gx.
      pose proof (transformed_at (from_least _ _ _ _ _ (proj1 Step)) N
        (to_least _ _ _ _ _ (proj1 Step)) X) as Wx.
      destruct (kind_of g x) as [ys|ys|arcs|c] eqn:K; [| |easy|].
      - pose proof (N x ys X K) as I. specialize (Gx _ I).
        destruct (Go _ (max_arc G X K I) Down) as [? ?]; [lra|].
        split; [lra|split; [auto|lra]].
      - assert (exists z, In z ys /\ u z == u x /\ (u x < 1 \/ guard (to x z) <= 0))
          as (z & I & Same & Safe').
        { destruct (le_or_lt 1 (u x)); [destruct Gx as (z & I & Gx)|destruct (proj2 F)
            as (z & I & Fz)];
            exists z; (split; [exact I|]); pose proof (proj1 F z I);
            pose proof (least_range H U (min_arc G X K I)); lra. }
        exists z. split; [exact I|]. destruct (Go z (min_arc G X K I) (Down z I) Same).
        apply Wx in I.
        split; [lra|split; [auto|lra]].
      - pose proof (sink_value X K). lra.
    Qed.

    (* Where the play goes from a terminal. *)
    Lemma past_terminal {a} : In a T -> 0 < lifted g u a -> exists arcs, proper g arcs /\
      (forall s f, is_strategy g Max s -> least g s f -> lifted g f a == expect arcs f) /\
      (forall s n f w', opt_step s n f w' -> w' a <= expect arcs w') /\
      exists y p, In (y, p) arcs /\ ~ nearer a y.
    Proof.
      intros Ta Positive. destruct (terminal_cases u Ta) as [_ [New|(X & arcs & K)]].
      - pose proof (origin_is_vertex H a) as Y. exists [(origin g a, 1)].
        split; [split; [now apply certain|now intros y p [[= _ <-]|[]]]|]. split; [|split].
        + intros. unfold lifted. simpl. lra.
        + intros s n f w' Step'.
          destruct (least_exists H (to_strategy _ _ _ _ _ (proj1 Step'))) as [u' U'].
          pose proof (step_between Step' U' (or_intror Ta)). simpl. lra.
        + exists (origin g a), 1. split; [now left|]. pose proof (at_old_vertex Y). unfold nearer.
          unfold lifted at 1 3. unfold remoteness at 1. rewrite (proj2 (Z.ltb_ge _ _) New). lra.
      - pose proof (random_arcs G X K) as P. exists arcs. split; [exact P|]. split; [|split].
        + intros s f S F. pose proof (least_at H S F X) as E. rewrite K in E. unfold lifted.
          now rewrite (origin_of_old X).
        + intros s n f w' [Step' _]. pose proof Step' as [_ N' F W' _ _ _].
          pose proof (transformed_at F N' W' X) as E.
          rewrite K in E. rewrite E. apply (expect_le (proj1 P)). intros y Y.
          pose proof (step_keeps_old A Step' Y).
          destruct (along_arc H A Step' X Y) as [->|]; lra.
        + pose proof (at_old_vertex X) as Ua. pose proof (least_at H N U X) as E.
          specialize (Down a X ltac:(lra) (no_reward H X)). rewrite K in *.
          destruct (level_or_lower P u) as [Level|(y & p & I & Less)];
            [destruct Down as (y & p & I & Less%times_less); specialize (Level y p I)|];
            exists y, p; (split; [exact I|]); pose proof (at_old_vertex (arc_ends P I));
            unfold nearer; lra.
    Qed.

    (* No later step has this order, unless it lifts a vertex from 0. By the maximum principle: w' -
       u would be greatest at a terminal that is nearer than any other such vertex. *)
    Theorem order_is_not_repeated {s n v' w'} : opt_step s n v' w' ->
      (forall x, is_vertex g x -> u x == 0 -> w' x <= 0) ->
      (forall a b, In a T -> In b T -> ahead w a b \/ w' a <= w' b) -> under g w' u.
    Proof.
      intros Later Zero Sorted x X. pose proof (proj1 Later) as [_ N' V' W' _ _ _].
      destruct (least_exists H N') as [u' U'].
      destruct (first_vertex g _ x (ahead_total (fun y => w' y - u y)) (ahead_trans _) X)
        as (y & Y & First).
      enough (w' y <= u y) by (specialize (First x X); unfold ahead in First; lra).
      apply Qnot_lt_le. intros Gap.
      pose proof (least_range H U Y). pose proof (least_range H U' Y).
      pose proof (step_is_kept H A (proj1 Later) U') as Kept.
      pose proof (Kept y Y). pose proof (step_is_kept H A (proj1 Step) U y Y).
      pose proof (Zero y Y).
      destruct (held_to_terminal y Step V' N' W' U' Kept) as (a & Ta & Low & High);
        [now left|lra..|].
      destruct (led_to_terminal y Step Y) as (b & Tb & Higher & Near); [lra..|].
      assert (exists c, In c T /\ w' y <= w' c /\ nearer c y) as (c & Tc & Wc & Nc).
      { destruct (Sorted a b Ta Tb) as [Ahead|]; [exists a|exists b]; (split; [assumption|]);
          unfold ahead, nearer in *; lra. }
      pose proof (at_old_vertex Y).
      destruct (past_terminal Tc) as (arcs & P & Mean & Below & z & p & I & Closer).
      { pose proof (step_between Later U' (or_intror Tc)).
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
      pose proof (step_between Step U (or_intror Ta)).
      destruct (past_terminal Ta) as (arcs & P & Mean & Below & y & p & I & Closer); [lra|].
      specialize (Mean _ _ (to_strategy _ _ _ _ _ (proj1 Guard)) U0).
      specialize (Below _ _ _ _ Step).
      assert (Guarded : forall z r, In (z, r) arcs -> guard z <= 0).
      { intros z r J.
        rewrite (all_at_bottom P u0 0) with (2 := ltac:(lra) : expect arcs u0 <= 0) (3 := J).
        - apply (step_is_kept H A (proj1 Guard) U0 z (arc_ends P J)).
        - intros t k Z%(arc_ends P). now apply U0. }
      assert (Top : w y == w a).
      { apply (all_at_top P w) with (p := p); auto. intros z r J.
        destruct (le_or_lt (w z) 0); [lra|].
        specialize (Guarded z r J).
        destruct (held_to_terminal z Guard V N W U Kept) as (b & Tb%First & _ & High);
          [left; apply (arc_ends P J)|lra..|].
        unfold ahead in Tb. lra. }
      pose proof (Kept y (arc_ends P I)).
      destruct (led_to_terminal y Guard (arc_ends P I)) as (b & Tb%First & High & Near);
        [lra|eauto|].
      clear - Tb High Near Closer Top. unfold ahead, nearer in *. lra.
    Qed.
  End Order.
End Terminals.
