(* G[A,σ], and what it keeps of G: Lemmas 11, 12 and 14. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement.
From GSIA Require Import Paper Finite Least Values.
Import ListNotations.

Lemma redirected_proper {g h arcs} (to : vertex -> vertex) : proper g arcs ->
  (forall y, is_vertex g y -> is_vertex h (to y)) -> proper h (map (fun '(y, p) => (to y, p)) arcs).
Proof.
  intros [[Arcs One] Positive] To. split; [split; [|now rewrite expect_moved]|];
    intros z p ([y ?] & [= <- ->] & I)%in_map_iff; [destruct (Arcs y p I)|]; eauto.
Qed.

Lemma redirected_successors {g h} {ys : list vertex} (to : vertex -> vertex) :
  ys <> [] /\ (forall y, In y ys -> is_vertex g y) ->
  (forall y, is_vertex g y -> is_vertex h (to y)) ->
  map to ys <> [] /\ forall y, In y (map to ys) -> is_vertex h y.
Proof. intros [N All] To. split; [now destruct ys|]. intros z (y & <- & I)%in_map_iff. auto. Qed.

(* The vertex of G that a vertex of G[A,σ] stands for. *)
Definition origin (g : game) (z : vertex) : vertex := (z mod size g)%Z.
Definition lifted (g : game) (v : vector) : vector := fun z => v (origin g z).

Section Transform.
  Context {g : game} (H : is_ssg g) (A : list (vertex * vertex)).
  Let G := ssg_formed H.
  Local Notation to := (target g A).

  Lemma origin_is_vertex z : is_vertex g (origin g z).
  Proof. apply Z.mod_pos_bound, H. Qed.

  Lemma origin_of_old {x} : is_vertex g x -> origin g x = x.
  Proof. apply Z.mod_small. Qed.

  Lemma origin_of_target x {y} : is_vertex g y -> origin g (to x y) = y.
  Proof.
    intros Y. unfold target. destruct (existsb _ _); [|now apply origin_of_old]. unfold origin.
    rewrite Z.add_comm, Z.mul_comm, Z.mod_add by (unfold is_vertex in Y; lia).
    now apply Z.mod_small.
  Qed.

  Lemma target_cases {x y} : is_vertex g x -> is_vertex g y ->
    to x y = y \/ In (x, y) A /\ (size g <= to x y)%Z.
  Proof.
    unfold target, is_vertex. intros X Y. destruct (existsb _ _) eqn:Fixed; [right|now left].
    apply existsb_exists in Fixed as ([a b] & I & [->%Z.eqb_eq ->%Z.eqb_eq]%andb_prop).
    split; [exact I|nia].
  Qed.

  Lemma old_is_vertex f {x} : is_vertex g x -> is_vertex (transform g A f) x.
  Proof. unfold is_vertex. simpl. nia. Qed.

  Lemma target_is_vertex f {x y} : is_vertex g x -> is_vertex g y ->
    is_vertex (transform g A f) (to x y).
  Proof. unfold is_vertex, target. simpl. destruct (existsb _ _); nia. Qed.

  Lemma old_kind f {x} : is_vertex g x ->
    kind_of (transform g A f) x = redirected (to x) (kind_of g x).
  Proof. intros [_ X%Z.ltb_lt]. simpl. now rewrite X. Qed.

  Lemma new_kind f {z} : (size g <= z)%Z -> kind_of (transform g A f) z = Sink (lifted g f z).
  Proof. intros Z%Z.ltb_ge. simpl. now rewrite Z. Qed.

  Lemma old_or_new {f z} : is_vertex (transform g A f) z -> is_vertex g z \/ (size g <= z)%Z.
  Proof. unfold is_vertex. lia. Qed.

  Lemma transform_ssg {sigma v} : least g sigma v -> is_ssg (transform g A v).
  Proof.
    intros V. pose proof (fun z => least_range H V (origin_is_vertex z)) as Range.
    pose proof H as (_ & Size & _ & Plain). split; [|split; [simpl; nia|split; [easy|]]];
      intros z [X|New]%old_or_new; (split; [easy|]).
    2, 4: rewrite (new_kind v New); specialize (Range z); now unfold lifted.
    2: rewrite (old_kind v X); destruct (Plain z X); now destruct (kind_of g z).
    rewrite (old_kind v X). destruct (G z X) as [_ W], (kind_of g z); [| | |easy].
    1, 2: apply (redirected_successors _ W); auto using target_is_vertex.
    apply (redirected_proper _ W). auto using target_is_vertex.
  Qed.

  Lemma max_in_transform {f z zs} : is_vertex (transform g A f) z ->
    kind_of (transform g A f) z = Max zs ->
    exists ys, is_vertex g z /\ kind_of g z = Max ys /\ zs = map (to z) ys.
  Proof.
    intros [X|New]%old_or_new; [rewrite (old_kind f X)|now rewrite (new_kind f New)].
    destruct (kind_of g z); intros [= <-]. eauto.
  Qed.

  Lemma carry_strategy f {sigma} : is_strategy g Max sigma ->
    is_strategy (transform g A f) Max (carry g A sigma).
  Proof. intros S z zs Z (ys & X & K & ->)%(max_in_transform Z). apply (in_map (to z)). auto. Qed.

  (* A step in G[A,f] is a step in G, to where the arcs now lead. *)
  Lemma bellman_in_transform f sigma w {x} : is_vertex g x ->
    bellman (transform g A f) (carry g A sigma) w x == bellman g sigma (fun y => w (to x y)) x.
  Proof.
    intros X. unfold bellman. rewrite (old_kind f X), (no_reward H X). apply Qplus_inj_l.
    destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; simpl; [easy| |now rewrite expect_moved|easy].
    destruct (min_lowest G (fun y => w (to x y)) X K) as [I L].
    destruct (lowest_spec w (map (to x) ys)) as [(y & Y & J)%in_map_iff M]; [now destruct ys|].
    apply Qle_antisym; [now apply M, in_map|]. apply Qle_trans with (1 := L y J). rewrite Y.
    apply Qle_refl.
  Qed.

  Lemma bellman_at_new f sigma w {z} : (size g <= z)%Z ->
    bellman (transform g A f) sigma w z == lifted g f z.
  Proof. intros New. unfold bellman. rewrite (new_kind f New). simpl. lra. Qed.

  (* Lemma 12 *)
  Theorem least_in_transform {sigma v} : is_strategy g Max sigma -> least g sigma v ->
    least (transform g A v) (carry g A sigma) (lifted g v).
  Proof.
    intros S [V L]. split.
    - intros z Z. split; [apply V, origin_is_vertex|].
      destruct (old_or_new Z) as [X|New]; [|rewrite (bellman_at_new _ _ _ New); lra].
      rewrite (bellman_in_transform _ _ _ X). unfold lifted. rewrite (origin_of_old X).
      apply Qle_trans with (2 := proj2 (V z X)), (bellman_monotone G S); auto.
      intros y Y. rewrite (origin_of_target z Y). lra.
    - intros w W. assert (New : forall z, is_vertex (transform g A v) z -> (size g <= z)%Z ->
        lifted g v z <= w z).
      { intros z [_ Z]%W New. now rewrite (bellman_at_new _ _ _ New) in Z. }
      set (u y := if Qle_bool (v y) (w y) then v y else w y).
      assert (U : forall y, u y <= v y /\ u y <= w y /\ (u y == v y \/ u y == w y)).
      { intros y. unfold u. destruct (le_bool_spec (v y) (w y)); lra. }
      enough (High : above g sigma u).
      { intros z Z. destruct (old_or_new Z) as [X|]; [|auto]. unfold lifted.
        rewrite (origin_of_old X). apply Qle_trans with (1 := L u High z X), U. }
      intros x X. pose proof (V x X). pose proof (W x (old_is_vertex v X)) as Wx.
      rewrite (bellman_in_transform _ _ _ X) in Wx.
      assert (bellman g sigma u x <= bellman g sigma v x) by (apply (bellman_monotone G S); auto;
        intros y _; apply U).
      enough (bellman g sigma u x <= bellman g sigma (fun y => w (to x y)) x) by (specialize (U x);
        lra).
      apply (bellman_monotone G S); auto. intros y Y.
      destruct (target_cases X Y) as [->|[_ Sink]]; [apply U|].
      apply (New _ (target_is_vertex v X Y)) in Sink. unfold lifted in Sink.
      rewrite (origin_of_target x Y) in Sink. specialize (U y). lra.
  Qed.

  Lemma stable_in_transform f v : max_is_stable (transform g A f) (lifted g v) <->
    max_is_stable g v.
  Proof.
    unfold lifted. split; intros Stable.
    - intros x ys y X K I. specialize (Stable x (map (to x) ys) (to x y) (old_is_vertex f X)).
      cbv beta in Stable.
      rewrite (old_kind f X), K, (origin_of_old X), (origin_of_target x (max_arc G X K I)) in
        Stable. auto using in_map.
    - intros x zs z Z (ys & X & K & ->)%(max_in_transform Z) (y & <- & I)%in_map_iff.
      rewrite (origin_of_old X), (origin_of_target x (max_arc G X K I)). eauto.
  Qed.
End Transform.

Theorem lemma_12 : Lemma_12.
Proof.
  intros g A sigma v H [S V]%(v_sigma_spec H). pose proof (transform_ssg H A V) as H'.
  split; [exact H'|]. exists (lifted g v). rewrite (v_sigma_spec H').
  split; [auto using carry_strategy, least_in_transform|].
  intros x X. unfold lifted. now rewrite origin_of_old.
Qed.

Theorem lemma_11 : Lemma_11.
Proof.
  intros g A sigma v H [S V]%(v_sigma_spec H) x X.
  rewrite (K_sigma_spec H S V X),
    (K_sigma_spec (transform_ssg H A V) (carry_strategy A v S) (least_in_transform H A S V)
    (old_is_vertex A v X)).
  unfold lifted. now rewrite origin_of_old.
Qed.

Theorem lemma_14 : Lemma_14.
Proof.
  intros g A sigma v H [S V]%(v_sigma_spec H).
  now rewrite (optimal_spec H S V),
    (optimal_spec (transform_ssg H A V) (carry_strategy A v S) (least_in_transform H A S V)),
    (stable_in_transform H).
Qed.
