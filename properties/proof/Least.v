(* v(σ) as the least solution of its equations, with no word of play. Values.v shows that the two
   agree. v(σ,τ) is v(σ) in the game where MIN has only τ's moves. A game may have rewards here.

   One maximum principle serves every comparison: if a sub-solution is somewhere above a
   super-solution, then it is so on a trap. The least solution is 0 on every trap. *)
From Coq Require Import List QArith Lqa.
From SSG Require Import Statement Basics Rule.
From GSIA Require Import Paper Finite.
Import ListNotations.

Definition bellman (g : game) (sigma : strategy) (v : vector) (x : vertex) : Q :=
  reward g x + match kind_of g x with
               | Max _ => v (sigma x)
               | Min ys => v (lowest v ys)
               | Random arcs => expect arcs v
               | Sink s => s
               end.

Definition above (g : game) (sigma : strategy) (w : vector) : Prop :=
  forall x, is_vertex g x -> 0 <= w x /\ bellman g sigma w x <= w x.

Definition least (g : game) (sigma : strategy) (v : vector) : Prop :=
  above g sigma v /\ forall w, above g sigma w -> under g v w.

Notation equal g v w := (forall x, is_vertex g x -> v x == w x).

Definition fix_min (g : game) (tau : strategy) : game :=
  {| size := size g; reward := reward g; endless_inf := endless_inf g;
     kind_of := fun x => match kind_of g x with Min _ => Min [tau x] | k => k end |}.

(* Against τ, the equations are linear. *)
Definition income (g : game) (x : vertex) : Q :=
  reward g x + match kind_of g x with Sink s => s | _ => 0 end.

Definition onward (g : game) (sigma tau : strategy) (x : vertex) : lottery vertex :=
  match kind_of g x with
  | Max _ => [(sigma x, 1)]
  | Min _ => [(tau x, 1)]
  | Random arcs => arcs
  | Sink _ => []
  end.

Lemma bellman_linear g sigma tau v x :
  bellman (fix_min g tau) sigma v x == income g x + expect (onward g sigma tau x) v.
Proof. unfold bellman, income, onward, lowest. simpl. destruct (kind_of g x); simpl; lra. Qed.

(** * Strategies *)

Definition first (g : game) : strategy :=
  fun x => match kind_of g x with Max ys | Min ys => hd x ys | _ => x end.

(* MIN's moves to a lowest successor. *)
Definition greedy (g : game) (v : vector) : strategy :=
  fun x => match kind_of g x with Min ys => lowest v ys | _ => x end.

Definition joined (g : game) (sigma tau : strategy) : strategy :=
  fun x => if is_max g x then sigma x else tau x.

Definition agree (g : game) (player : list vertex -> kind) (s t : strategy) : Prop :=
  forall x ys, is_vertex g x -> kind_of g x = player ys -> s x = t x.

Lemma agreeing_strategy {g player s t} :
  agree g player s t -> is_strategy g player s -> is_strategy g player t.
Proof. intros A S x ys X K. rewrite <- (A x ys X K). auto. Qed.

Lemma joined_agrees g sigma tau :
  agree g Max sigma (joined g sigma tau) /\ agree g Min tau (joined g sigma tau).
Proof. split; intros x ys _ K; unfold joined, is_max; now rewrite K. Qed.

Lemma moves_are_arcs g c : is_strategy g Max (move c) -> is_strategy g Min (move c) ->
  forall x, is_vertex g x -> move_is_arc g c x.
Proof. intros S T x X. unfold move_is_arc. destruct (kind_of g x) eqn:K; auto. Qed.

Section Game.
  Context {g : game} (G : well_formed g).

  Lemma max_arc {x ys y} : is_vertex g x -> kind_of g x = Max ys -> In y ys -> is_vertex g y.
  Proof. intros [_ W]%G K. rewrite K in W. apply W. Qed.

  Lemma min_arc {x ys y} : is_vertex g x -> kind_of g x = Min ys -> In y ys -> is_vertex g y.
  Proof. intros [_ W]%G K. rewrite K in W. apply W. Qed.

  Lemma random_arcs {x arcs} : is_vertex g x -> kind_of g x = Random arcs -> proper g arcs.
  Proof. intros [_ W]%G K. now rewrite K in W. Qed.

  Lemma min_lowest v {x ys} : is_vertex g x -> kind_of g x = Min ys ->
    In (lowest v ys) ys /\ forall y, In y ys -> v (lowest v ys) <= v y.
  Proof. intros [_ W]%G K. rewrite K in W. apply lowest_spec, W. Qed.

  Lemma first_is_strategy : is_strategy g Max (first g) /\ is_strategy g Min (first g).
  Proof.
    split; intros x ys [_ W]%G K; unfold first; rewrite K in *; destruct ys; simpl; tauto.
  Qed.

  Lemma greedy_is_strategy v : is_strategy g Min (greedy g v).
  Proof. intros x ys X K. unfold greedy. rewrite K. apply (min_lowest v X K). Qed.

  Lemma greedy_is_lowest v x ys y : is_vertex g x -> kind_of g x = Min ys -> In y ys ->
    v (greedy g v x) <= v y.
  Proof. intros X K. unfold greedy. rewrite K. apply (min_lowest v X K). Qed.

  Lemma fix_min_well_formed {tau} : is_strategy g Min tau -> well_formed (fix_min g tau).
  Proof.
    intros T x X. destruct (G x X) as [R W]. split; [exact R|]. simpl.
    destruct (kind_of g x) eqn:K; try exact W. split; [easy|]. intros y [<-|[]]. now apply W, T.
  Qed.

  Lemma bellman_fixed_min sigma tau v x : is_strategy g Min tau -> is_vertex g x ->
    bellman g sigma v x <= bellman (fix_min g tau) sigma v x.
  Proof.
    intros T X. unfold bellman. simpl. destruct (kind_of g x) eqn:K; try lra.
    apply Qplus_le_r, (min_lowest v X K), T; auto.
  Qed.

  Lemma above_fixed_min {sigma tau w} :
    is_strategy g Min tau -> above (fix_min g tau) sigma w -> above g sigma w.
  Proof.
    intros T H x X. specialize (H x X). pose proof (bellman_fixed_min sigma tau w x T X). lra.
  Qed.
End Game.

Lemma fix_min_strategy {g sigma} tau : is_strategy g Max sigma ->
  is_strategy (fix_min g tau) Max sigma.
Proof. intros S x ys X K. apply (S x ys X). simpl in K. now destruct (kind_of g x). Qed.

Lemma least_unique {g sigma v w} : least g sigma v -> least g sigma w -> equal g v w.
Proof. intros [V L] [W M] x X. apply Qle_antisym; [now apply L|now apply M]. Qed.

Lemma least_agreeing {g s t v} : agree g Max s t -> least g s v -> least g t v.
Proof.
  intros A. assert (E : forall w x, is_vertex g x -> bellman g s w x = bellman g t w x).
  { intros w x X. unfold bellman. destruct (kind_of g x) eqn:K; auto. now rewrite (A x _ X K). }
  intros [V L]. split; [|intros w W; apply L]; intros x X; [rewrite <- E|rewrite E]; auto.
Qed.

(** * The equations *)

Section Equations.
  Context {g : game} {sigma : strategy} (G : well_formed g) (S : is_strategy g Max sigma).

  Lemma bellman_monotone {v w x} : under g v w -> is_vertex g x ->
    bellman g sigma v x <= bellman g sigma w x.
  Proof.
    intros L X. apply Qplus_le_r. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K.
    - apply L, (max_arc G X K), S; auto.
    - destruct (min_lowest G w X K) as [I _].
      apply Qle_trans with (2 := L _ (min_arc G X K I)). now apply (min_lowest G v X K).
    - now apply (expect_le (proj1 (random_arcs G X K))).
    - lra.
  Qed.

  Lemma bellman_nonnegative {v x} : under g (fun _ => 0) v -> is_vertex g x ->
    0 <= bellman g sigma v x.
  Proof.
    intros L X. apply Qle_trans with (2 := bellman_monotone L X). destruct (G x X) as [R W].
    unfold bellman. destruct (kind_of g x); rewrite ?(expect_constant (proj1 W)); lra.
  Qed.

  Lemma least_nonnegative {v} : least g sigma v -> forall x, is_vertex g x -> 0 <= v x.
  Proof. intros [V _] x X. now apply V. Qed.

  Lemma least_fixed {v} : least g sigma v -> forall x, is_vertex g x -> v x == bellman g sigma v x.
  Proof.
    intros [V L] x X. apply Qle_antisym; [|now apply V]. apply L; [|exact X]. intros y Y.
    split; [apply bellman_nonnegative|apply bellman_monotone]; auto; intros z Z; now apply V.
  Qed.

  Lemma least_equal {v w} : equal g v w -> least g sigma v -> least g sigma w.
  Proof.
    intros E [V L]. split; [|intros u U x X; rewrite <- (E x X); now apply L].
    intros x X. rewrite <- (E x X). split; [now apply V|].
    apply Qle_trans with (2 := proj2 (V x X)), bellman_monotone; auto. intros y Y%E. lra.
  Qed.

  (* Any move to a lowest successor is a best response. *)
  Lemma least_by_response {v tau} : least g sigma v -> is_strategy g Min tau ->
    (forall x ys y, is_vertex g x -> kind_of g x = Min ys -> In y ys -> v (tau x) <= v y) ->
    least (fix_min g tau) sigma v.
  Proof.
    intros [V L] T Low. split; [|intros w W; apply L, (above_fixed_min G T W)].
    intros x X. specialize (V x X). unfold bellman in *. simpl.
    destruct (kind_of g x) eqn:K; try exact V.
    specialize (Low x _ _ X K (proj1 (min_lowest G v X K))). unfold lowest at 1. simpl. lra.
  Qed.
End Equations.

(** * Traps: sets in which MIN can keep the play against σ, with no reward *)

Definition keeps (g : game) (sigma : strategy) (set : vertex -> Prop) (x : vertex) : Prop :=
  reward g x <= 0 /\
  match kind_of g x with
  | Max _ => set (sigma x)
  | Min ys => exists y, In y ys /\ set y
  | Random arcs => forall y p, In (y, p) arcs -> set y
  | Sink _ => False
  end.

Definition trap (g : game) (sigma : strategy) (set : vertex -> Prop) : Prop :=
  forall x, is_vertex g x -> set x -> keeps g sigma set x.

Section Principle.
  Context {g : game} {sigma : strategy} (G : well_formed g) (S : is_strategy g Max sigma).

  Lemma keeps_more {set more : vertex -> Prop} {x} : is_vertex g x ->
    keeps g sigma set x -> (forall y, is_vertex g y -> set y -> more y) -> keeps g sigma more x.
  Proof.
    intros X [R H] M. split; [exact R|]. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; auto.
    - apply M; [apply (max_arc G X K), S|]; auto.
    - destruct H as (y & I & Y). eauto using (min_arc G X K I).
    - intros y p I. eauto using (arc_ends (random_arcs G X K) I).
  Qed.

  Lemma bellman_in_trap {v x} :
    is_vertex g x -> keeps g sigma (fun y => v y <= 0) x -> bellman g sigma v x <= 0.
  Proof.
    intros X [R H]. unfold bellman. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; try lra.
    - destruct H as (y & I%(min_lowest G v X K) & Y). lra.
    - enough (expect arcs v <= 0) by lra.
      apply (expect_at_most (on_its_arcs (random_arcs G X K))). intros y [p I]. eauto.
  Qed.

  (* Only outside the trap need w be a super-solution. *)
  Lemma above_emptied Z w : trap g sigma (fun x => In x Z) ->
    (forall x, is_vertex g x -> 0 <= w x /\ (~ In x Z -> bellman g sigma w x <= w x)) ->
    above g sigma (fun x => if member Z x then 0 else w x).
  Proof.
    intros T W x X. destruct (W x X) as [Positive High], (member_spec Z x) as [Inside|Outside];
      (split; [lra|]).
    - apply (bellman_in_trap X), (keeps_more X (T x X Inside)). intros y _ I.
      now destruct (member_spec Z y).
    - apply Qle_trans with (2 := High Outside), (bellman_monotone G S); auto.
      intros y [Y _]%W. destruct (member Z y); lra.
  Qed.

  (* Where l - w is greatest, and among those vertices l is least, the play cannot leave. *)
  Theorem maximum_principle (l w : vector) :
    under g l (bellman g sigma l) -> under g (bellman g sigma w) w ->
    under g l w \/
    exists a, is_vertex g a /\ w a < l a /\ trap g sigma (fun x => l x == l a /\ w x == w a).
  Proof.
    intros Sub Super.
    destruct (all_or_some g _ _ (fun x _ => le_or_lt (l x) (w x))) as [|(b & B & Gap)];
      [now left|right].
    destruct (first_vertex g (fun a x => l x - w x < l a - w a \/ l x - w x == l a - w a /\
      l a <= l x) b)
      as (a & A & First); [intros; lra|intros; lra|exact B|].
    exists a. split; [exact A|]. split; [specialize (First b B); lra|].
    intros x X [Lx Wx]. specialize (Sub x X). specialize (Super x X). destruct (G x X) as [R _].
    unfold keeps, bellman in *. destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K.
    - specialize (First _ (max_arc G X K (S x ys X K))). lra.
    - destruct (min_lowest G w X K) as [I _]. specialize (First _ (min_arc G X K I)).
      pose proof (proj2 (min_lowest G l X K) _ I). split; [lra|]. exists (lowest w ys).
      split; [exact I|lra].
    - pose proof (random_arcs G X K) as P.
      assert (Widest : forall y p, In (y, p) arcs -> l y - w y == l a - w a).
      { apply (all_at_top P); [intros y p Y%(arc_ends P)%First|rewrite expect_minus]; lra. }
      assert (Higher : forall y p, In (y, p) arcs -> l a <= l y).
      { intros y p I. specialize (Widest y p I). apply (arc_ends P), First in I. lra. }
      assert (E : expect arcs (fun y => l y - w y) <= l a - w a).
      { apply (expect_at_most (on_its_arcs P)). intros y [p I%Widest]. lra. }
      assert (l a <= expect arcs l).
      { apply (expect_at_least (on_its_arcs P)). intros y [p I]. eauto. }
      rewrite expect_minus in E. split; [lra|]. intros y p I.
      pose proof (all_at_bottom P l (l a) Higher ltac:(lra) y p I). specialize (Widest y p I). lra.
    - specialize (First b B). lra.
  Qed.
End Principle.
