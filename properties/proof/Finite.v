(* Facts about finitely many things: searching, sorting, counting and summing. *)
From Coq Require Import List QArith Permutation Sorted Lia Lqa.
From SSG Require Import Statement Basics.
From SSG Require Rule.
Import ListNotations.

(** * Searching, in place of the excluded middle *)

Lemma each_or_some {A} (P R : A -> Prop) xs : (forall x, In x xs -> P x \/ R x) ->
  (forall x, In x xs -> P x) \/ exists x, In x xs /\ R x.
Proof.
  induction xs as [|a xs IH]; simpl; intros H; [now left|].
  destruct (H a) as [Pa|Ra], IH as [All|(x & I & Rx)]; eauto. left. intros x [<-|I]; auto.
Qed.

Lemma all_or_some g (P R : vertex -> Prop) : (forall x, is_vertex g x -> P x \/ R x) ->
  (forall x, is_vertex g x -> P x) \/ exists x, is_vertex g x /\ R x.
Proof. setoid_rewrite <- in_vertices. apply each_or_some. Qed.

Lemma finite_choice {A B} (decide : forall a b : A, {a = b} + {a <> b}) (default : B) P
    (xs : list A) :
  (forall x, In x xs -> exists b : B, P x b) -> exists f, forall x, In x xs -> P x (f x).
Proof.
  induction xs as [|a xs IH]; simpl; intros H; [now exists (fun _ => default)|].
  destruct (H a) as [b Pa], IH as [f F]; auto. exists (fun x => if decide a x then b else f x).
  intros x I. destruct (decide a x) as [<-|]; intuition.
Qed.

Lemma le_or_lt a b : a <= b \/ b < a.
Proof. lra. Qed.

Lemma le_bool_spec a b : BoolSpec (a <= b) (b < a) (Qle_bool a b).
Proof.
  destruct (Qle_bool a b) eqn:E; constructor; [now apply Qle_bool_iff|].
  apply Qnot_le_lt. rewrite <- Qle_bool_iff. congruence.
Qed.

Lemma not_all {A} (f : A -> bool) xs : forallb f xs = false <-> exists x, In x xs /\ f x = false.
Proof.
  induction xs as [|a xs IH]; simpl; [now firstorder|]. rewrite andb_false_iff, IH.
  firstorder congruence.
Qed.

Lemma none {A} (f : A -> bool) xs : existsb f xs = false <-> forall x, In x xs -> f x = false.
Proof.
  induction xs as [|a xs IH]; simpl; [easy|]. rewrite orb_false_iff, IH. firstorder congruence.
Qed.

Definition member (ys : list vertex) (x : vertex) : bool := existsb (Z.eqb x) ys.

Lemma member_spec ys x : reflect (In x ys) (member ys x).
Proof.
  apply iff_reflect. unfold member. rewrite existsb_exists. setoid_rewrite Z.eqb_eq.
  split; [eauto|now intros (y & I & ->)].
Qed.

(* The first vertex of least cost. *)
Definition lowest (cost : vertex -> Q) (ys : list vertex) : vertex :=
  fold_left (fun best y => if Qle_bool (cost best) (cost y) then best else y) (tl ys) (hd 0%Z ys).

Lemma lowest_spec cost ys : ys <> [] ->
  In (lowest cost ys) ys /\ forall y, In y ys -> cost (lowest cost ys) <= cost y.
Proof.
  destruct ys as [|a ys]; [easy|]. intros _. unfold lowest. cbn [hd tl]. revert a.
  induction ys as [|b ys IH]; intros a; simpl in *; [split; [auto|intros y [<-|[]]; lra]|].
  destruct (le_bool_spec (cost a) (cost b)); [destruct (IH a) as [I L]|destruct (IH b) as [I L]];
    pose proof (L _ (or_introl eq_refl)); (split; [tauto|intros y [<-|[<-|Y]]; auto; lra]).
Qed.

(** * Sorting *)

Section Sorting.
  Context {A : Type} (R : A -> A -> Prop).
  Hypotheses (Total : forall a b, R a b \/ R b a) (Trans : forall a b c, R a b -> R b c -> R a c).

  Lemma sorted_exists xs : exists p, Permutation xs p /\ StronglySorted R p.
  Proof.
    induction xs as [|a xs (p & P & S)]; [exists []; split; constructor|].
    setoid_rewrite P. clear P. induction S as [|b p S (r & P & Sr) B].
    { exists [a]. repeat constructor. }
    destruct (Total a b) as [First|Later].
    - exists (a :: b :: p). repeat constructor; auto. revert B. apply Forall_impl. eauto.
    - exists (b :: r). split; [now rewrite <- P, perm_swap|]. constructor; [exact Sr|].
      rewrite <- P. now constructor.
  Qed.

  Lemma sorted_head a p b : StronglySorted R (a :: p) -> In b (a :: p) -> R a b.
  Proof.
    intros [_ F]%StronglySorted_inv [<-|I]; [now destruct (Total a a)|].
    rewrite Forall_forall in F. auto.
  Qed.

  Lemma first_exists xs x : In x xs -> exists a, In a xs /\ forall b, In b xs -> R a b.
  Proof.
    destruct (sorted_exists xs) as (p & P & S). setoid_rewrite P. destruct p as [|a p]; [easy|].
    exists a. split; [now left|]. intros b. now apply sorted_head.
  Qed.
End Sorting.

Lemma first_vertex g (R : vertex -> vertex -> Prop) x :
  (forall a b, R a b \/ R b a) -> (forall a b c, R a b -> R b c -> R a c) -> is_vertex g x ->
  exists a, is_vertex g a /\ forall b, is_vertex g b -> R a b.
Proof. setoid_rewrite <- in_vertices. intros Total Trans. now apply first_exists. Qed.

Lemma sorted_twice {A} (R R' : A -> A -> Prop) p a b :
  StronglySorted R p -> StronglySorted R' p -> In a p -> In b p -> a = b \/ R a b \/ R' b a.
Proof.
  induction 1 as [|c p _ IH F]; [easy|]. intros [S F']%StronglySorted_inv.
  rewrite Forall_forall in *. intros [<-|Ia] [<-|Ib]; auto.
Qed.

(** * Counting *)

Lemma pigeonhole {A} (holes : list A) (sits : nat -> A -> Prop) N :
  (forall i, (i < N)%nat -> exists h, In h holes /\ sits i h) ->
  (N <= length holes)%nat \/ exists i j h, (i < j < N)%nat /\ sits i h /\ sits j h.
Proof.
  revert holes. induction N as [|N IH]; intros holes Each; [left; lia|].
  destruct (Each N) as (h & (l & r & ->)%in_split & Last); [lia|].
  destruct (each_or_some (fun i => exists k, In k (l ++ r) /\ sits i k) (fun i => sits i h)
              (seq 0 N)) as [Others|(i & I%in_seq & Sits)].
  - intros i I%in_seq. destruct (Each i) as (k & [->|]%in_elt_inv & Sits); [lia|eauto..].
  - destruct (IH (l ++ r)) as [L|(i & j & k & L & Both)].
    + intros i L. apply Others, in_seq. lia.
    + left. rewrite app_length in *. simpl. lia.
    + right. exists i, j, k. split; [lia|exact Both].
  - right. exists i, N, h. split; [lia|auto].
Qed.

Lemma orders_exist {A} (xs : list A) :
  exists all, length all = fact (length xs) /\ forall p, Permutation xs p -> In p all.
Proof.
  induction xs as [|a xs (all & L & All)].
  { exists [[]]. split; [easy|]. intros p ->%Permutation_nil. now left. }
  exists (map (fun '(i, p) => firstn i p ++ a :: skipn i p)
              (list_prod (seq 0 (S (length xs))) all)).
  split; [now rewrite map_length, prod_length, seq_length, L|]. intros p P.
  destruct (in_split a p) as (l & r & ->); [rewrite <- P; now left|].
  apply Permutation_cons_app_inv in P. apply in_map_iff. exists (length l, l ++ r). split.
  - rewrite firstn_app, skipn_app, firstn_all, skipn_all, Nat.sub_diag. simpl.
    now rewrite app_nil_r.
  - apply in_prod; [|auto]. apply in_seq. rewrite (Permutation_length P), app_length. lia.
Qed.

Lemma filter_shorter {A} (f h : A -> bool) xs : (forall x, f x = true -> h x = true) ->
  (length (filter f xs) <= length (filter h xs) <= length xs)%nat /\
  forall x, In x xs -> f x = false -> h x = true ->
    (length (filter f xs) < length (filter h xs))%nat.
Proof.
  intros H. destruct (Rule.filter_grows f h xs) as [L Same]; [auto|]. split; [exact L|].
  intros x I Fx Hx. apply Nat.le_neq. split; [apply L|]. intros E.
  now rewrite (Same E x I Hx) in Fx.
Qed.

(* How many of xs are lower than a. *)
Definition lower_ones {A} (height : A -> Q) (xs : list A) (a : A) : nat :=
  length (filter (fun b => negb (Qle_bool (height a) (height b))) xs).

Lemma lower_ones_spec {A} (height : A -> Q) xs a b : height b <= height a ->
  (lower_ones height xs b <= lower_ones height xs a <= length xs)%nat /\
  (In b xs -> height b < height a -> (lower_ones height xs b < lower_ones height xs a)%nat).
Proof.
  intros L. set (below a c := negb (Qle_bool (height a) (height c))).
  assert (Below : forall a c, below a c = true <-> height c < height a).
  { intros x c. unfold below. destruct (le_bool_spec (height x) (height c)); split; try easy. lra. }
  destruct (filter_shorter (below b) (below a) xs) as [Fewer Less];
    [intros c; rewrite !Below; lra|].
  split; [exact Fewer|]. intros I Lower%Below. apply (Less b I); [|exact Lower].
  rewrite <- not_true_iff_false, Below. lra.
Qed.

(** * Sums *)

Definition sum (xs : list vertex) (f : vertex -> Q) : Q := fold_right (fun x s => f x + s) 0 xs.

Lemma sum_rises xs f h : (forall x, In x xs -> f x <= h x) ->
  sum xs f <= sum xs h /\ forall x, In x xs -> sum xs f + (h x - f x) <= sum xs h.
Proof.
  induction xs as [|a xs IH]; simpl; intros H; [easy|]. destruct IH as [L One]; auto.
  specialize (H a (or_introl eq_refl)). split; [lra|]. intros x [<-|I%One]; lra.
Qed.

Lemma sum_gap xs f h room : (forall x, In x xs -> h x - f x <= room) ->
  sum xs h - sum xs f <= times (length xs) * room.
Proof.
  induction xs as [|a xs IH]; simpl; intros H; [change (times 0) with 0; lra|].
  rewrite times_S. specialize (IH (fun x I => H x (or_intror I))).
  specialize (H a (or_introl eq_refl)). lra.
Qed.

(* Nothing falls, each step lifts something by [gap], and nothing rises by more than [room]. *)
Lemma few_rises xs (f : nat -> vertex -> Q) gap room N :
  (forall i x, (i < N)%nat -> In x xs -> f i x <= f (S i) x) ->
  (forall i, (i < N)%nat -> exists x, In x xs /\ f i x + gap <= f (S i) x) ->
  (forall x, In x xs -> f N x - f O x <= room) -> times N * gap <= times (length xs) * room.
Proof.
  intros Keeps Lifts Room. apply Qle_trans with (2 := sum_gap xs _ _ _ Room). clear Room.
  induction N as [|N IH]; [change (times 0) with 0; lra|].
  specialize (IH ltac:(auto) ltac:(auto)). destruct (Lifts N) as (x & I & Lift); [lia|].
  apply (sum_rises xs (f N) (f (S N))) in I; [|auto]. rewrite times_S. lra.
Qed.

(** * Averages *)

Lemma expect_ext {A} (d : lottery A) f h : (forall a, f a == h a) -> expect d f == expect d h.
Proof. intros E. induction d as [|[a p] d IH]; simpl; [|rewrite IH, E]; reflexivity. Qed.

Lemma expect_moved (to : vertex -> vertex) (arcs : lottery vertex) f :
  expect (map (fun '(y, p) => (to y, p)) arcs) f = expect arcs (fun y => f (to y)).
Proof. induction arcs as [|[y p] arcs IH]; simpl; congruence. Qed.

(* The arcs of a random vertex. *)
Definition proper (g : game) (arcs : lottery vertex) : Prop :=
  distribution_on (is_vertex g) arcs /\ forall y p, In (y, p) arcs -> 0 < p.

Section Averages.
  Context {g : game} {arcs : lottery vertex} (P : proper g arcs).

  Lemma arc_ends {y p} : In (y, p) arcs -> is_vertex g y.
  Proof. apply P. Qed.

  Lemma on_its_arcs : distribution_on (fun y => exists p, In (y, p) arcs) arcs.
  Proof. apply (distribution_within (proj1 P)). eauto. Qed.

  Lemma all_equal f h : (forall y p, In (y, p) arcs -> f y <= h y) ->
    expect arcs h <= expect arcs f -> forall y p, In (y, p) arcs -> f y == h y.
  Proof.
    intros L E y p I. pose proof (L y p I). pose proof (proj2 P y p I).
    assert (T : p * (h y - f y) <= expect arcs (fun y => h y - f y)).
    { apply (expect_one_term on_its_arcs (fun y => h y - f y)); [|exact I]. intros z [r Z%L]. lra. }
    rewrite expect_minus in T. nra.
  Qed.

  Lemma all_at_top f top : (forall y p, In (y, p) arcs -> f y <= top) -> top <= expect arcs f ->
    forall y p, In (y, p) arcs -> f y == top.
  Proof.
    intros L E. apply (all_equal f (fun _ => top) L). now rewrite (expect_constant (proj1 P)).
  Qed.

  Lemma all_at_bottom f bottom : (forall y p, In (y, p) arcs -> bottom <= f y) ->
    expect arcs f <= bottom -> forall y p, In (y, p) arcs -> bottom == f y.
  Proof.
    intros L E. apply (all_equal (fun _ => bottom) f L). now rewrite (expect_constant (proj1 P)).
  Qed.

  Lemma all_zero f : (forall y, is_vertex g y -> 0 <= f y) -> expect arcs f <= 0 ->
    forall {y p}, In (y, p) arcs -> 0 == f y.
  Proof. intros L. apply all_at_bottom. intros y p Y%arc_ends. auto. Qed.

  Lemma level_or_lower f :
    (forall y p, In (y, p) arcs -> expect arcs f == f y) \/
    exists y p, In (y, p) arcs /\ f y < expect arcs f.
  Proof.
    destruct (each_or_some _ _ arcs (fun arc _ => le_or_lt (expect arcs f) (f (fst arc))))
      as [All|([y p] & H)]; [left|eauto].
    apply all_at_bottom; [intros y p; apply All|lra].
  Qed.
End Averages.
