(* The rule of certificates/SPECIFICATION.md, and the orders in which Z(sigma) can be marked. *)
From Coq Require Import List QArith Lia Bool.
From SSG Require Import Statement Basics.
Import ListNotations.

Section Rule.
  Variables (g : game) (c : certificate).

  Definition move_is_arc (x : vertex) : Prop :=
    match kind_of g x with
    | Max ys | Min ys => In (move c x) ys
    | _ => True
    end.

  (* 0 <= l <= u <= 1, and the first four rows of the table. *)
  Definition row (x : vertex) : Prop :=
    let l := lower c in
    let u := upper c in
    (0 <= l x /\ l x <= u x /\ u x <= 1) /\
    match kind_of g x with
    | Sink v => l x <= v /\ v <= u x
    | Random arcs => l x <= expect arcs l /\ expect arcs u <= u x
    | Max ys => l x <= l (move c x) /\ forall y, In y ys -> u y <= u x
    | Min ys => (forall y, In y ys -> l x <= l y) /\ u (move c x) <= u x
    end.

  (* Whether x may be marked, when those in [done] are. *)
  Definition markable (done : vertex -> bool) (x : vertex) : bool :=
    match kind_of g x with
    | Sink _ => true
    | Random arcs => existsb (fun arc => done (fst arc)) arcs
    | Max _ => done (move c x)
    | Min ys => forallb done ys
    end.

  Fixpoint marked (rounds : nat) : vertex -> bool :=
    match rounds with
    | O => fun _ => false
    | S k => markable (marked k)
    end.

  (* x is in Z(sigma). *)
  Definition trapped (x : vertex) : Prop := forall rounds, marked rounds x = false.

  Definition valid : Prop :=
    forall x, is_vertex g x -> move_is_arc x /\ row x /\ (trapped x -> lower c x == 0).

  (** * Markings *)

  (* The time at which each vertex is marked, or a negative number if it never is. *)
  Definition marking := vertex -> Z.

  Definition before (time : marking) (x y : vertex) : bool :=
    ((0 <=? time y) && negb (time x <=? time y))%Z.

  Definition right_marking (time : marking) : Prop :=
    forall x, is_vertex g x ->
      if (0 <=? time x)%Z then markable (before time x) x = true else trapped x.

  Lemma before_spec time x y : before time x y = true <-> (0 <= time y < time x)%Z.
  Proof. unfold before. rewrite andb_true_iff, negb_true_iff, Z.leb_le, Z.leb_gt. tauto. Qed.

  Hypotheses (G : well_formed g) (M : forall x, is_vertex g x -> move_is_arc x).

  Lemma markable_grows (done more : vertex -> bool) x :
    is_vertex g x -> (forall y, is_vertex g y -> done y = true -> more y = true) ->
    markable done x = true -> markable more x = true.
  Proof.
    intros X H. specialize (G x X). specialize (M x X). unfold markable, move_is_arc in *.
    destruct (kind_of g x); auto.
    - now apply H, G.
    - rewrite !forallb_forall. intros F y Y. apply H; [apply G|]; auto.
    - rewrite !existsb_exists. intros ([y p] & I & Y). exists (y, p). split; auto.
      apply H; auto. now apply (proj1 (proj1 G) y p).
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

  Lemma filter_grows (f h : vertex -> bool) xs :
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
