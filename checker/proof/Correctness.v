(* [check] accepts a certificate just if it is valid and within the tolerance. *)
From Coq Require Import List QArith Lia Lqa Bool.
From SSG Require Import Statement Basics Rule Truth Check.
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

Lemma all_leq_spec (f h : vertex -> Q) ys :
  forallb (fun y => leq (f y) (h y)) ys = true <-> forall y, In y ys -> f y <= h y.
Proof. rewrite forallb_forall. now setoid_rewrite leq_spec. Qed.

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

  Lemma vertex_ok_spec : every_vertex g (vertex_ok g) = true <-> well_formed g.
  Proof.
    rewrite every_vertex_spec.
    assert (Lift : forall P R : vertex -> Prop, (forall x, P x <-> R x) ->
      (forall x, is_vertex g x -> P x) <-> (forall x, is_vertex g x -> R x)) by firstorder.
    apply Lift. intros x. unfold vertex_ok. destruct (kind_of g x) as [ys|ys|arcs|v].
    1, 2: destruct ys; [easy|]; rewrite forallb_forall; setoid_rewrite in_range_spec; easy.
    2: now rewrite andb_true_iff, !leq_spec.
    assert (Arc : forall y p, in_range g y && negb (leq p 0) = true <-> is_vertex g y /\ 0 < p).
    { intros y p. rewrite andb_true_iff, in_range_spec, negb_true_iff, <- not_true_iff_false.
      rewrite leq_spec. split; intros [? ?]; split; auto; lra. }
    cbv zeta. rewrite !andb_true_iff, forallb_forall, !leq_spec, average_spec. split.
    - intros [H S]. split; [split; [|lra]|]; intros y p [? ?]%H%Arc; [split|]; auto; lra.
    - intros [[H S] P]. split; [|lra]. intros [y p] I. apply Arc. split; [apply (H y p I)|eauto].
  Qed.

  Variable c : certificate.

  Lemma move_ok_spec x : move_ok g c x = true <-> move_is_arc g c x.
  Proof.
    unfold move_ok, move_is_arc. destruct (kind_of g x); try easy; rewrite existsb_exists;
      setoid_rewrite Z.eqb_eq; (split; [now intros (y & I & ->)|eauto]).
  Qed.

  Lemma row_spec x : range_ok c x && lower_ok g c x && upper_ok g c x = true <-> row g c x.
  Proof.
    unfold range_ok, lower_ok, upper_ok, row. rewrite !andb_true_iff.
    destruct (kind_of g x); rewrite ?all_leq_spec, !leq_spec, ?average_spec; tauto.
  Qed.

  Definition within (tolerance : Q) :=
    forall x, is_vertex g x -> upper c x - lower c x <= tolerance.

  Lemma check_spec tolerance time : check g c tolerance time = true <->
    well_formed g /\ (forall x, is_vertex g x -> move_is_arc g c x) /\
    forall x, is_vertex g x ->
      (row g c x /\ trap_ok g c time x = true) /\ upper c x - lower c x <= tolerance.
  Proof.
    unfold check, gap_ok. rewrite !andb_true_iff, vertex_ok_spec, !every_vertex_spec.
    setoid_rewrite move_ok_spec. do 2 setoid_rewrite andb_true_iff at 1. setoid_rewrite row_spec.
    setoid_rewrite leq_spec. setoid_rewrite plus_spec. tauto.
  Qed.

  Theorem accepted_is_valid tolerance time :
    check g c tolerance time = true -> well_formed g /\ valid g c /\ within tolerance.
  Proof.
    intros (G & M & H)%check_spec. split; [auto|split]; intros x X; [|now apply H].
    destruct (H x X) as [[Row Trap] _]. split; [auto|split; [auto|]]. intros Trapped.
    unfold trap_ok in Trap. destruct (Z.leb_spec 0 (time x)).
    - assert (Marked : marked g c (S (Z.to_nat (time x))) x = true).
      2: now rewrite Trapped in Marked.
      apply (timed_is_marked g c G M time); [|auto|lia]. intros y Y T%Z.leb_le.
      destruct (H y Y) as [[_ Reason] _]. unfold trap_ok in Reason. now rewrite T in Reason.
    - apply leq_spec in Trap. destruct Row as [Range _]. lra.
  Qed.

  Theorem valid_is_accepted tolerance time :
    well_formed g -> valid g c -> within tolerance -> right_marking g c time ->
    check g c tolerance time = true.
  Proof.
    intros G V W Right. apply check_spec. split; [auto|split]; intros x X; [now apply V|].
    destruct (V x X) as (_ & Row & Zero). split; [split|]; auto.
    specialize (Right x X). unfold trap_ok. destruct (0 <=? time x)%Z; [auto|].
    apply leq_spec. rewrite (Zero Right). lra.
  Qed.
End Tests.

Theorem check_sound : sound check.
Proof.
  intros g c tolerance time (G & V & W)%accepted_is_valid. auto using valid_is_true.
Qed.
