(* General facts: about expectations, bounds, and finitely many things that each hold in the end. *)
From Coq Require Import List QArith Qround Lia Lqa Morphisms.
From SSG Require Import Statement.
Import ListNotations.

(** * Expectations *)

Section Expectations.
  Context {A : Type}.
  Implicit Types (d : lottery A) (f h : A -> Q).

  Lemma expect_app d d' f : expect (d ++ d') f == expect d f + expect d' f.
  Proof. induction d as [|[a p] d IH]; simpl; lra. Qed.

  Lemma expect_scaled d p f : expect (map (fun '(a, q) => (a, p * q)) d) f == p * expect d f.
  Proof. induction d as [|[a q] d IH]; simpl; [|rewrite IH]; ring. Qed.

  Lemma expect_times d k f : expect d (fun a => k * f a) == k * expect d f.
  Proof. induction d as [|[a p] d IH]; simpl; [|rewrite IH]; ring. Qed.

  Lemma expect_plus d f h : expect d (fun a => f a + h a) == expect d f + expect d h.
  Proof. induction d as [|[a p] d IH]; simpl; [|rewrite IH]; ring. Qed.

  Lemma expect_minus d f h : expect d (fun a => f a - h a) == expect d f - expect d h.
  Proof. induction d as [|[a p] d IH]; simpl; [|rewrite IH]; ring. Qed.

  Context {allowed : A -> Prop} {d : lottery A} (D : distribution_on allowed d).

  Lemma expect_constant k : expect d (fun _ => k) == k.
  Proof.
    transitivity (k * expect d (fun _ => 1)); [|rewrite (proj2 D); ring].
    clear D. induction d as [|[a p] rest IH]; simpl; [|rewrite IH]; ring.
  Qed.

  Lemma expect_le f h : (forall a, allowed a -> f a <= h a) -> expect d f <= expect d h.
  Proof.
    intros L. destruct D as [P _]. clear D. induction d as [|[a p] rest IH]; simpl in *; [lra|].
    destruct (P a p) as [Ha%L Hp]; auto.
    assert (expect rest f <= expect rest h) by auto. nra.
  Qed.

  Lemma expect_eq f h : (forall a, allowed a -> f a == h a) -> expect d f == expect d h.
  Proof. intros E. apply Qle_antisym; apply expect_le; intros a H%E; lra. Qed.

  Lemma expect_at_least k f : (forall a, allowed a -> k <= f a) -> k <= expect d f.
  Proof. intros L. rewrite <- (expect_constant k). now apply expect_le. Qed.

  Lemma expect_at_most k f : (forall a, allowed a -> f a <= k) -> expect d f <= k.
  Proof. intros L. rewrite <- (expect_constant k). now apply expect_le. Qed.

  Lemma expect_one_term f a p :
    (forall a, allowed a -> 0 <= f a) -> In (a, p) d -> p * f a <= expect d f.
  Proof.
    intros L. destruct D as [P _]. clear D.
    enough (0 <= expect d f /\ (In (a, p) d -> p * f a <= expect d f)) by tauto.
    induction d as [|[b q] rest IH]; simpl in *; [split; [lra|tauto]|].
    destruct (P b q) as [Hb%L Hq], IH as [Rest Term]; auto.
    split; [nra|]. intros [[= -> ->]|I%Term]; nra.
  Qed.

  Lemma distribution_within (other : A -> Prop) :
    (forall a p, In (a, p) d -> allowed a -> other a) -> distribution_on other d.
  Proof. intros W. destruct D as [P S]. split; auto. intros a p I. destruct (P a p I). eauto. Qed.
End Expectations.

Lemma certain {A} (allowed : A -> Prop) a : allowed a -> distribution_on allowed [(a, 1)].
Proof. split; [|reflexivity]. intros b p [[= <- <-]|[]]. now split. Qed.

Lemma expect_flat_map {A B} (d : lottery A) (next : A -> lottery B) f :
  expect (flat_map (fun '(a, p) => map (fun '(b, q) => (b, p * q)) (next a)) d) f
  == expect d (fun a => expect (next a) f).
Proof.
  induction d as [|[a p] d IH]; simpl; [|rewrite expect_app, expect_scaled, IH]; reflexivity.
Qed.

(** * Bounds. Infinity is above every number, and a sum with an infinite term is infinite. *)

Definition at_most (a b : bound) : Prop :=
  match a, b with
  | Finite p, Finite q => p <= q
  | Infinite, Finite _ => False
  | _, Infinite => True
  end.

Definition same (a b : bound) : Prop :=
  match a, b with
  | Finite p, Finite q => p == q
  | Infinite, Infinite => True
  | _, _ => False
  end.

Definition is_infinite (a : bound) : bool := match a with Finite _ => false | Infinite => true end.
Definition finite_part (a : bound) : Q := match a with Finite q => q | Infinite => 0 end.

Definition added (r : Q) (a : bound) : bound :=
  match a with Finite q => Finite (r + q) | Infinite => Infinite end.

Definition mean (arcs : lottery vertex) (f : vertex -> bound) : bound :=
  if existsb (fun arc => is_infinite (f (fst arc))) arcs then Infinite
  else Finite (expect arcs (fun y => finite_part (f y))).

Lemma mean_cases arcs f :
  (mean arcs f = Infinite /\ exists y p, In (y, p) arcs /\ f y = Infinite) \/
  (mean arcs f = Finite (expect arcs (fun y => finite_part (f y))) /\
   forall y p, In (y, p) arcs -> f y <> Infinite).
Proof.
  unfold mean. destruct (existsb _ arcs) eqn:E; [left|right]; split; auto.
  - apply existsb_exists in E as ([y p] & I & Y). exists y, p. simpl in Y. now destruct (f y).
  - intros y p I Y. apply Bool.not_true_iff_false in E. apply E, existsb_exists.
    exists (y, p). simpl. now rewrite Y.
Qed.

#[export] Instance same_equivalence : Equivalence same.
Proof. split; [intros []|intros [] []|intros [] [] []]; simpl; lra. Qed.

#[export] Instance at_most_proper : Proper (same ==> same ==> iff) at_most.
Proof. intros [] [] ? [] [] ?; simpl in *; try tauto. lra. Qed.

#[export] Instance added_proper r : Proper (same ==> same) (added r).
Proof. intros [] []; simpl; lra. Qed.

(** * For all large n *)

Lemma always (P : nat -> Prop) : (forall n, P n) -> eventually P.
Proof. now exists O. Qed.

Lemma eventually_weaken (P R : nat -> Prop) :
  eventually P -> (forall n, P n -> R n) -> eventually R.
Proof. intros [N H] W. exists N. auto. Qed.

Lemma eventually_once P : eventually P -> exists n, P n.
Proof. intros [N H]. eauto. Qed.

Lemma eventually_all {A} (P : A -> nat -> Prop) xs :
  (forall x, In x xs -> eventually (P x)) -> eventually (fun n => forall x, In x xs -> P x n).
Proof.
  induction xs as [|a xs IH]; simpl; intros H; [now apply always|].
  destruct (H a) as [N HN], IH as [M HM]; auto.
  exists (N + M)%nat. intros n L x [<-|I]; [apply HN|apply HM]; auto; lia.
Qed.

Definition vertices (g : game) : list vertex := map Z.of_nat (seq 0 (Z.to_nat (size g))).

Lemma in_vertices g x : In x (vertices g) <-> is_vertex g x.
Proof.
  unfold vertices, is_vertex. rewrite in_map_iff. setoid_rewrite in_seq.
  split; [intros [n H]|exists (Z.to_nat x)]; lia.
Qed.

Lemma at_all_vertices g (P : vertex -> nat -> Prop) :
  (forall x, is_vertex g x -> eventually (P x)) -> exists n, forall x, is_vertex g x -> P x n.
Proof. setoid_rewrite <- in_vertices. intros H. now apply eventually_once, eventually_all. Qed.

Definition times (n : nat) : Q := inject_Z (Z.of_nat n).

Lemma times_S n : times (S n) == times n + 1.
Proof. unfold times. now rewrite Nat2Z.inj_succ, <- Z.add_1_r, inject_Z_plus. Qed.

Lemma times_nonnegative n : 0 <= times n.
Proof. unfold Qle. simpl. lia. Qed.

Lemma archimedes q p : 0 < p -> eventually (fun n => q <= times n * p).
Proof.
  intros P. exists (Z.to_nat (Qceiling (q / p))). intros n L.
  assert (q / p <= times n).
  { apply Qle_trans with (1 := Qle_ceiling _). unfold times. rewrite <- Zle_Qle. lia. }
  assert (q / p * p == q) by (field; lra). nra.
Qed.

Lemma bounded g (f : vertex -> Q) : exists top, 0 <= top /\ forall x, is_vertex g x -> f x <= top.
Proof.
  destruct (at_all_vertices g (fun x n => f x <= times n * 1)) as [n H].
  - intros x _. now apply archimedes.
  - exists (times n). split; [apply times_nonnegative|]. intros x X%H. lra.
Qed.
