(* [check] accepts a certificate just if it is valid and within the tolerance. *)
From Coq Require Import List QArith Lia Lqa Bool.
From SSG Require Import Statement Basics Play Rule Truth Check.
Import ListNotations.

(** * Arithmetic *)

Lemma leq_spec a b : leq a b = true <-> a <= b.
Proof.
  unfold leq, same_denominator.
  destruct (Z.eqb_spec (QDen a) (QDen b)) as [E|]; [|apply Qle_bool_iff].
  unfold Qle. rewrite Z.leb_le, E. now apply Z.mul_le_mono_pos_r.
Qed.

Lemma plus_spec a b : plus a b == a + b.
Proof.
  unfold plus, same_denominator. destruct (Z.eqb_spec (QDen a) (QDen b)) as [E|]; [|reflexivity].
  unfold Qeq, Qplus. simpl. rewrite Pos2Z.inj_mul, E. ring.
Qed.

Lemma total_spec sums : forall q, total q sums == q + total 0 sums.
Proof.
  induction sums as [|[r|] sums IH]; intros q; simpl; [ring| |apply IH].
  rewrite (IH (plus q r)), (IH (plus 0 r)), !plus_spec. ring.
Qed.

Lemma carry_spec sums : forall q, total 0 (carry q sums) == q + total 0 sums.
Proof.
  induction sums as [|[r|] sums IH]; intros q; simpl.
  - rewrite plus_spec. ring.
  - rewrite IH, (total_spec sums (plus 0 r)), !plus_spec. ring.
  - rewrite total_spec, plus_spec. ring.
Qed.

Lemma average_spec arcs f : average arcs f == expect arcs f.
Proof.
  unfold average. rewrite <- (Qplus_0_r (expect arcs f)). change 0 with (total 0 []) at 2.
  generalize (@nil (option Q)). induction arcs as [|[y p] arcs IH]; intros sums; simpl; [ring|].
  rewrite IH, carry_spec. ring.
Qed.

Lemma zero_spec q : (Qnum q =? 0)%Z = true <-> q == 0.
Proof. rewrite Z.eqb_eq. unfold Qeq. simpl. lia. Qed.

Lemma leq_bound_spec a b : leq_bound a b = true <-> at_most a b.
Proof. destruct a, b; simpl; [apply leq_spec|easy..]. Qed.

Lemma plus_bound_spec r a : same (plus_bound r a) (added r a).
Proof.
  unfold plus_bound. destruct (Qnum r =? 0)%Z eqn:R, a; simpl; auto using plus_spec.
  apply zero_spec in R. lra.
Qed.

Lemma average_bound_spec arcs f : same (average_bound arcs f) (mean arcs f).
Proof. unfold average_bound, mean. destruct (existsb _ arcs); [easy|apply average_spec]. Qed.

Lemma forallb_spec {A} (ok : A -> bool) (P : A -> Prop) xs :
  (forall x, ok x = true <-> P x) -> forallb ok xs = true <-> forall x, In x xs -> P x.
Proof. rewrite forallb_forall. firstorder. Qed.

(** * Each test means what the specification says *)

Section Tests.
  Variable g : game.

  Lemma in_range_spec y : in_range g y = true <-> is_vertex g y.
  Proof.
    unfold in_range, is_vertex. now rewrite andb_true_iff, negb_true_iff, Z.leb_le, Z.leb_gt.
  Qed.

  Lemma every_vertex_spec ok :
    every_vertex g ok = true <-> forall x, is_vertex g x -> ok x = true.
  Proof.
    unfold every_vertex, is_vertex. destruct (size g) as [|n|n]; try (split; [lia|reflexivity]).
    simpl. set (next := fun '(x, so_far) => _).
    enough (fst (Pos.iter next (0%Z, true) n) = Zpos n /\
            (snd (Pos.iter next (0%Z, true) n) = true <->
             forall x, (0 <= x < Zpos n)%Z -> ok x = true)) by tauto.
    induction n as [|n IH] using Pos.peano_ind.
    - split; [reflexivity|]. simpl. split; [intros H x X; now replace x with 0%Z by lia|].
      intros H. apply H. lia.
    - rewrite Pos.iter_succ. destruct (Pos.iter next _ n) as [x so_far]. cbn [next fst snd] in *.
      destruct IH as [-> IH]. split; [lia|]. rewrite andb_true_iff, IH. split.
      + intros [H L] x X. destruct (Z.eq_dec x (Zpos n)) as [->|]; [auto|apply H; lia].
      + split; intros; apply H; lia.
  Qed.

  Lemma every_vertex_iff ok (P : vertex -> Prop) : (forall x, ok x = true <-> P x) ->
    every_vertex g ok = true <-> forall x, is_vertex g x -> P x.
  Proof. intros H. rewrite every_vertex_spec. split; intros All x X; now apply H, All. Qed.

  Lemma game_ok_spec : game_ok g = true <-> well_formed g.
  Proof.
    apply every_vertex_iff. intros x. unfold reward_ok, kind_ok. rewrite andb_true_iff, leq_spec.
    apply and_iff_compat_l. destruct (kind_of g x) as [ys|ys|arcs|v].
    1, 2: destruct ys; [easy|]; rewrite (forallb_spec _ _ _ in_range_spec); easy.
    2: now rewrite andb_true_iff, leq_spec, zero_spec.
    assert (Arc : forall y p, in_range g y && negb (leq p 0) = true <-> is_vertex g y /\ 0 < p).
    { intros y p. rewrite andb_true_iff, in_range_spec, negb_true_iff, <- not_true_iff_false.
      rewrite leq_spec. split; intros [? ?]; split; auto; lra. }
    cbv zeta. rewrite !andb_true_iff, forallb_forall, !leq_spec, average_spec. split.
    - intros [H S]. split; [split; [|lra]|]; intros y p [? ?]%H%Arc; [split|]; auto; lra.
    - intros [[H S] P]. split; [|lra]. intros [y p] I. apply Arc. split; [apply (H y p I)|eauto].
  Qed.

  Variables (c : certificate) (e : extras).

  Definition fits_version : Prop := game_in_version_1 e = true -> version_1 g.

  Lemma version_ok_spec : version_ok g e = true <-> fits_version.
  Proof.
    unfold version_ok, fits_version. destruct (game_in_version_1 e); [|easy].
    transitivity (version_1 g); [|tauto]. rewrite andb_true_iff, negb_true_iff.
    apply and_iff_compat_l, every_vertex_iff. intros x. unfold version_1_ok.
    rewrite andb_true_iff, zero_spec. destruct (kind_of g x); rewrite ?leq_spec; tauto.
  Qed.

  Lemma move_ok_spec x : move_ok g c x = true <-> move_is_arc g c x.
  Proof.
    unfold move_ok, move_is_arc. destruct (kind_of g x); try easy; rewrite existsb_exists;
      setoid_rewrite Z.eqb_eq; (split; [now intros (y & I & ->)|eauto]).
  Qed.

  Lemma order_ok_spec x : order_ok c e x = true <-> order c e x.
  Proof.
    unfold order_ok, order. destruct (game_in_version_1 e && certificate_in_version_1 e);
      rewrite !andb_true_iff, !leq_bound_spec; intuition discriminate.
  Qed.

  Lemma lower_ok_spec x : lower_ok g c x = true <-> lower_step g c x.
  Proof.
    unfold lower_ok, lower_step. destruct (kind_of g x); try (apply forallb_spec; intros y);
      now rewrite leq_bound_spec, ?plus_bound_spec, ?average_bound_spec.
  Qed.

  Lemma upper_ok_spec x : upper_ok g c x = true <-> upper_step g c x.
  Proof.
    unfold upper_ok, upper_step. destruct (kind_of g x); try (apply forallb_spec; intros y);
      now rewrite leq_bound_spec, ?plus_bound_spec, ?average_bound_spec.
  Qed.

  Lemma ranks_spec x : ranked_ok c e x && rank_ok g c e x = true <-> ranks g c e x.
  Proof.
    unfold ranked_ok, rank_ok, ranks, rank_step. destruct (is_infinite (lower c x)); simpl.
    2: now rewrite andb_true_r, negb_true_iff, Z.leb_gt.
    assert (H : forall y, no_higher e x y = true <-> (0 <= rank e y <= rank e x)%Z).
    { intros y. unfold no_higher. now rewrite andb_true_iff, !Z.leb_le. }
    rewrite andb_true_iff, Z.leb_le. apply and_iff_compat_l.
    destruct (kind_of g x); [apply H|now apply forallb_spec| |easy].
    rewrite orb_true_iff, (forallb_spec _ _ _ (fun arc => H (fst arc))), existsb_exists.
    now setoid_rewrite before_spec.
  Qed.

  Lemma gap_ok_spec tolerance x :
    gap_ok c tolerance x = true <-> gap_within tolerance (lower c x) (upper c x).
  Proof.
    unfold gap_ok. destruct (lower c x), (upper c x); simpl; [|easy..].
    now rewrite leq_spec, plus_spec.
  Qed.

  Lemma trap_ok_spec time x : order c e x -> trap_ok g c time x = true <->
    if (0 <=? time x)%Z then markable g c (before time x) x = true else fits_a_trap g c x.
  Proof.
    intros [Low _]. unfold trap_ok, fits_a_trap. destruct (0 <=? time x)%Z; [easy|].
    destruct (endless_inf g); [now destruct (upper c x)|].
    rewrite leq_bound_spec. destruct (lower c x); simpl in *; lra.
  Qed.

  Definition within (tolerance : Q) : Prop :=
    forall x, is_vertex g x -> gap_within tolerance (lower c x) (upper c x).

  Lemma check_spec tolerance time : check g c tolerance (e, time) = true <->
    (well_formed g /\ fits_version) /\ (forall x, is_vertex g x -> move_is_arc g c x) /\
    forall x, is_vertex g x ->
      order c e x /\ lower_step g c x /\ upper_step g c x /\ trap_ok g c time x = true /\
      ranks g c e x /\ gap_within tolerance (lower c x) (upper c x).
  Proof.
    unfold check, certificate_ok.
    rewrite !andb_true_iff, game_ok_spec, version_ok_spec, (every_vertex_iff _ _ move_ok_spec).
    do 2 apply and_iff_compat_l. apply every_vertex_iff. intros x.
    rewrite <- order_ok_spec, <- lower_ok_spec, <- upper_ok_spec, <- ranks_spec, <- gap_ok_spec.
    rewrite !andb_true_iff. tauto.
  Qed.

  Theorem accepted_is_valid tolerance time : check g c tolerance (e, time) = true ->
    well_formed g /\ fits_version /\ valid g c e /\ within tolerance.
  Proof.
    intros ([G Version] & M & H)%check_spec. do 2 (split; [assumption|]).
    split; intros x X; [|now apply H].
    destruct (H x X) as (Order & Lower & Upper & Trap & Ranks & _). split; auto. intros Trapped.
    apply (trap_ok_spec time x Order) in Trap. destruct (Z.leb_spec 0 (time x)); [|exact Trap].
    assert (Marked : marked g c (S (Z.to_nat (time x))) x = true).
    2: now rewrite Trapped in Marked.
    apply (timed_is_marked g c G M time); [|auto|lia]. intros y Y T%Z.leb_le.
    destruct (H y Y) as (_ & _ & _ & Reason & _). unfold trap_ok in Reason. now rewrite T in Reason.
  Qed.

  Theorem valid_is_accepted tolerance time :
    well_formed g -> fits_version -> valid g c e -> within tolerance -> right_marking g c time ->
    check g c tolerance (e, time) = true.
  Proof.
    intros G Version V W Right. apply check_spec. split; [auto|].
    split; intros x X; destruct (V x X) as [Move Order Lower Upper Loops Ranks]; [exact Move|].
    enough (trap_ok g c time x = true) by auto 7.
    apply (trap_ok_spec time x Order). specialize (Right x X). destruct (0 <=? time x)%Z; auto.
  Qed.
End Tests.

Theorem check_sound : sound check.
Proof.
  intros g c tolerance [e time] (G & _ & V & W)%accepted_is_valid. eauto using valid_is_true.
Qed.
