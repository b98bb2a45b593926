(* What Theorem 30 needs to know of one step of Opt-GSIA. The terminals are the r random vertices,
   and the sinks of the k arcs of A that leave a player's vertex. Between two terminals, the players
   alone move. So a vertex is worth what some terminal is worth, and each player can force the play
   to one. *)
From Coq Require Import List QArith Lqa.
From SSG Require Import Statement Basics Check Correctness.
From GSIA Require Import Paper Finite Least Traps Values Transformation Gsia.
Import ListNotations.

Definition player_arcs (g : game) (A : list (vertex * vertex)) :=
  filter (fun '(x, _) => negb (is_random g x)) A.

Definition terminals (g : game) (A : list (vertex * vertex)) : list vertex :=
  filter (is_random g) (vertices g) ++
  filter (fun z => (size g <=? z)%Z && in_range (transform g A (fun _ => 0)) z)
         (map (fun '(x, y) => target g A x y) (player_arcs g A)).

Lemma few_terminals g A :
  (Z.of_nat (length (terminals g A))
   <= count g (is_random g) + Z.of_nat (length (player_arcs g A)))%Z.
Proof.
  unfold terminals, count. fold (vertices g). rewrite app_length, Nat2Z.inj_add.
  apply Z.add_le_mono_l, inj_le. rewrite <- (map_length (fun '(x, y) => target g A x y)).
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
    is_vertex (transform g A f) a /\
    ((size g <= a)%Z \/ is_vertex g a /\ exists arcs, kind_of g a = Random arcs).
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
    is_vertex g z \/ In z T -> lifted g v z <= w z <= lifted g u z /\ w z <= w (origin g z).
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
    destruct (Keeps x X Px) as [Positive Next]. specialize (Down x X Positive (no_reward H X)).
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
End Terminals.
