(* The rule of certificates/SPECIFICATION.md, and the orders in which its marks can be made. *)
From Coq Require Import List QArith Lia Bool.
From SSG Require Import Statement Basics.
Import ListNotations.

(* A number for some of the vertices. It is negative at the others, where it counts as infinite. *)
Definition numbering := vertex -> Z.

Definition before (number : numbering) (x y : vertex) : bool :=
  ((0 <=? number y) && negb (number x <=? number y))%Z.

Lemma before_spec number x y : before number x y = true <-> (0 <= number y < number x)%Z.
Proof. unfold before. rewrite andb_true_iff, negb_true_iff, Z.leb_le, Z.leb_gt. tauto. Qed.

(* What the rule reads in the two files, and the statement has no need of. *)
Record extras := { game_in_version_1 : bool; certificate_in_version_1 : bool; rank : numbering }.

Section Rule.
  Variables (g : game) (c : certificate) (e : extras).

  Definition move_is_arc (x : vertex) : Prop :=
    match kind_of g x with
    | Max ys | Min ys => In (move c x) ys
    | _ => True
    end.

  Definition order (x : vertex) : Prop :=
    at_most (Finite 0) (lower c x) /\ at_most (lower c x) (upper c x) /\
    (game_in_version_1 e && certificate_in_version_1 e = true -> at_most (upper c x) (Finite 1)).

  Definition lower_step (x : vertex) : Prop :=
    let l := lower c in
    match kind_of g x with
    | Sink v => at_most (l x) (Finite v)
    | Random arcs => at_most (l x) (added (reward g x) (mean arcs l))
    | Max _ => at_most (l x) (added (reward g x) (l (move c x)))
    | Min ys => forall y, In y ys -> at_most (l x) (added (reward g x) (l y))
    end.

  Definition upper_step (x : vertex) : Prop :=
    let u := upper c in
    match kind_of g x with
    | Sink v => at_most (Finite v) (u x)
    | Random arcs => at_most (added (reward g x) (mean arcs u)) (u x)
    | Max ys => forall y, In y ys -> at_most (added (reward g x) (u y)) (u x)
    | Min _ => at_most (added (reward g x) (u (move c x))) (u x)
    end.

  Definition seed (x : vertex) : bool :=
    match kind_of g x with
    | Sink _ => true
    | _ => negb (endless_inf g) && negb (Qnum (reward g x) <=? 0)%Z
    end.

  (* Whether x may be marked, when those in [done] are. *)
  Definition markable (done : vertex -> bool) (x : vertex) : bool :=
    seed x ||
    match kind_of g x with
    | Sink _ => false
    | Random arcs => existsb (fun arc => done (fst arc)) arcs
    | Max ys => if endless_inf g then forallb done ys else done (move c x)
    | Min ys => if endless_inf g then done (move c x) else forallb done ys
    end.

  Fixpoint marked (rounds : nat) : vertex -> bool :=
    match rounds with
    | O => fun _ => false
    | S k => markable (marked k)
    end.

  (* x is never marked. With the endless payment 0, x is in Z(sigma). *)
  Definition trapped (x : vertex) : Prop := forall rounds, marked rounds x = false.

  Definition fits_a_trap (x : vertex) : Prop :=
    if endless_inf g then upper c x = Infinite else same (lower c x) (Finite 0).

  Definition rank_step (x : vertex) : Prop :=
    let no_higher y := (0 <= rank e y <= rank e x)%Z in
    match kind_of g x with
    | Sink _ => True
    | Max _ => no_higher (move c x)
    | Min ys => forall y, In y ys -> no_higher y
    | Random arcs => (forall arc, In arc arcs -> no_higher (fst arc)) \/
                     (exists arc, In arc arcs /\ (0 <= rank e (fst arc) < rank e x)%Z)
    end.

  Definition ranks (x : vertex) : Prop :=
    if is_infinite (lower c x) then (0 <= rank e x)%Z /\ rank_step x else (rank e x < 0)%Z.

  Record valid_at (x : vertex) : Prop := {
    valid_move : move_is_arc x;
    valid_order : order x;
    valid_lower : lower_step x;
    valid_upper : upper_step x;
    valid_loops : trapped x -> fits_a_trap x;
    valid_ranks : ranks x
  }.

  Definition valid : Prop := forall x, is_vertex g x -> valid_at x.

  (** * Markings: the time at which each vertex is marked, if it ever is *)

  Definition right_marking (time : numbering) : Prop :=
    forall x, is_vertex g x ->
      if (0 <=? time x)%Z then markable (before time x) x = true else trapped x.

  Lemma seed_cases x : seed x = true -> (exists v, kind_of g x = Sink v) \/ 0 < reward g x.
  Proof.
    unfold seed, Qlt. destruct (kind_of g x); [right..|eauto];
      apply andb_prop in H as [_ H%negb_true_iff%Z.leb_gt]; simpl; lia.
  Qed.

  Hypotheses (G : well_formed g) (M : forall x, is_vertex g x -> move_is_arc x).

  Lemma markable_grows (done more : vertex -> bool) x :
    is_vertex g x -> (forall y, is_vertex g y -> done y = true -> more y = true) ->
    markable done x = true -> markable more x = true.
  Proof.
    intros X H. destruct (G x X) as [_ W]. specialize (M x X). unfold markable, move_is_arc in *.
    destruct (seed x); [auto|]. destruct (kind_of g x); simpl; auto.
    1, 2: destruct W as [_ W], (endless_inf g); rewrite ?forallb_forall; auto.
    rewrite !existsb_exists. intros ([y p] & I & Y). exists (y, p). split; auto.
    apply H; auto. now apply (proj1 (proj1 W) y p).
  Qed.

  Lemma marked_grows j : forall k x, (j <= k)%nat -> is_vertex g x ->
    marked j x = true -> marked k x = true.
  Proof.
    induction j as [|j IH]; [discriminate|]. intros [|k] x L X; [lia|].
    apply markable_grows; auto. intros y. apply IH. lia.
  Qed.

  (* A vertex that is given a time, with a reason, is indeed marked. *)
  Lemma timed_is_marked time :
    (forall x, is_vertex g x -> (0 <= time x)%Z -> markable (before time x) x = true) ->
    forall k x, is_vertex g x -> (0 <= time x < Z.of_nat k)%Z -> marked k x = true.
  Proof.
    intros H. induction k as [|k IH]; intros x X T; [lia|].
    apply (markable_grows (before time x)); [auto| |now apply H].
    intros y Y B%before_spec. apply IH; auto. lia.
  Qed.

  (** * A right marking exists: the round in which each vertex is first marked *)

  Lemma filter_grows {A} (f h : A -> bool) xs :
    (forall x, In x xs -> f x = true -> h x = true) ->
    (length (filter f xs) <= length (filter h xs) <= length xs)%nat /\
    (length (filter f xs) = length (filter h xs) -> forall x, In x xs -> h x = true -> f x = true).
  Proof.
    induction xs as [|a xs IH]; simpl; intros H; [auto|]. destruct IH as [L E]; auto.
    specialize (H a (or_introl eq_refl)).
    destruct (f a) eqn:F, (h a) eqn:Ha; simpl; try (now specialize (H eq_refl));
      (split; [lia|]); intros Q x [<-|I]; try congruence; try lia; apply E; auto.
  Qed.

  Lemma marking_ends : exists last, forall x, is_vertex g x -> marked last x = false -> trapped x.
  Proof.
    set (count k := length (filter (marked k) (vertices g))).
    set (stable k := forall x, is_vertex g x -> marked (S k) x = true -> marked k x = true).
    assert (H : forall k, (exists j, stable j) \/ (k <= count k <= length (vertices g))%nat).
    { induction k as [|k [IH|IH]]; auto.
      - right. split; [lia|]. now apply (filter_grows (marked 0)).
      - destruct (filter_grows (marked k) (marked (S k)) (vertices g)) as [L E].
        { intros x X%in_vertices. apply marked_grows; auto. }
        destruct (Nat.eq_dec (count k) (count (S k))); [left|right; unfold count in *; lia].
        exists k. intros x X%in_vertices. now apply E. }
    destruct (H (S (length (vertices g)))) as [[last Stable]|]; [|lia]. exists last.
    assert (All : forall k x, is_vertex g x -> marked k x = true -> marked last x = true).
    { induction k as [|k IH]; [discriminate|]. intros x X Mk. apply Stable; auto.
      revert Mk. now apply markable_grows. }
    intros x X F k. destruct (marked k x) eqn:Mk; auto. apply All in Mk; congruence.
  Qed.

  Fixpoint first_round (last : nat) (x : vertex) : Z :=
    match last with
    | O => -1
    | S k => if marked k x then first_round k x else if marked last x then Z.of_nat k else -1
    end.

  Lemma first_round_spec last x : is_vertex g x ->
    if marked last x
    then exists k, first_round last x = Z.of_nat k /\ marked k x = false /\ marked (S k) x = true
    else first_round last x = (-1)%Z.
  Proof.
    intros X. induction last as [|k IH]; [reflexivity|]. cbn [first_round].
    destruct (marked k x) eqn:Mk; [now rewrite (marked_grows k (S k)) by auto|].
    destruct (marked (S k) x) eqn:?; eauto.
  Qed.

  Theorem right_marking_exists : exists time, right_marking time.
  Proof.
    destruct marking_ends as [last Ends]. exists (first_round last). intros x X.
    pose proof (first_round_spec last x X) as Hx.
    destruct (marked last x) eqn:Lx; [|rewrite Hx; now apply Ends].
    destruct Hx as (k & Tx & Nk & Mk). destruct (Z.leb_spec 0 (first_round last x)); [|lia].
    revert Mk. apply (markable_grows (marked k)); auto. intros y Y My. apply before_spec.
    pose proof (first_round_spec last y Y) as Hy.
    destruct (marked last y) eqn:Ly; [|rewrite (Ends y Y Ly k) in My; discriminate].
    destruct Hy as (j & Ty & Nj & _). destruct (le_lt_dec k j); [|lia].
    rewrite (marked_grows k j) in Nj; auto; discriminate.
  Qed.
End Rule.
