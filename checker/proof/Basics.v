(* General facts, about expectations and about finitely many things that each hold in the end. *)
From Coq Require Import List QArith Qround Lia Lqa.
From SSG Require Import Statement.
Import ListNotations.

(** * Expectations *)

Section Expectations.
  Context {A : Type}.
  Implicit Types (d : lottery A) (f h : A -> Q).

  Lemma expect_ext d f h : (forall a, f a == h a) -> expect d f == expect d h.
  Proof. intros E. induction d as [|[a p] d IH]; simpl; [|rewrite IH, E]; reflexivity. Qed.

  Lemma expect_app d d' f : expect (d ++ d') f == expect d f + expect d' f.
  Proof. induction d as [|[a p] d IH]; simpl; lra. Qed.

  Lemma expect_scaled d p f : expect (map (fun '(a, q) => (a, p * q)) d) f == p * expect d f.
  Proof. induction d as [|[a q] d IH]; simpl; [|rewrite IH]; ring. Qed.

  Lemma expect_linear d k f h :
    expect d (fun a => k * f a + h a) == k * expect d f + expect d h.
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

  Lemma distribution_weaken (wider : A -> Prop) :
    (forall a, allowed a -> wider a) -> distribution_on wider d.
  Proof. intros W. destruct D as [P S]. split; auto. intros a p [? ?]%P. auto. Qed.
End Expectations.

Lemma certain {A} (allowed : A -> Prop) a : allowed a -> distribution_on allowed [(a, 1)].
Proof. split; [|reflexivity]. intros b p [[= <- <-]|[]]. now split. Qed.

Lemma expect_flat_map {A B} (d : lottery A) (next : A -> lottery B) f :
  expect (flat_map (fun '(a, p) => map (fun '(b, q) => (b, p * q)) (next a)) d) f
  == expect d (fun a => expect (next a) f).
Proof.
  induction d as [|[a p] d IH]; simpl; [|rewrite expect_app, expect_scaled, IH]; reflexivity.
Qed.

(** * For all large n *)

Definition eventually (P : nat -> Prop) := exists N, forall n, (N <= n)%nat -> P n.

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
