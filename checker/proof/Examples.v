(* The theorem at work: the value of the README's game, and a refutation of the paper's Lemma 9. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Play Rule Check Correctness.
Import ListNotations.

Definition table {A} (default : A) (entries : list A) (x : vertex) : A :=
  nth (Z.to_nat x) entries default.

Definition game_of (kinds : list kind) : game :=
  {| size := Z.of_nat (length kinds); kind_of := table (Sink 0) kinds |}.

(* All that is used of [check] here is that it is sound. *)
Lemma values_by_check g v moves time :
  check g {| lower := v; upper := v; move := moves |} 0 time = true ->
  forall x, is_vertex g x -> has_value g x (v x).
Proof.
  intros (_ & (A & B & H) & _)%check_sound x X. exists (follow moves), (follow moves).
  split; [exact A|split; [exact B|exact (H x X)]].
Qed.

(** * docs/examples/gamble.ssg *)

Module Gamble.
  Definition home := 0%Z. Definition gate := 1%Z. Definition coin := 2%Z.
  Definition safe := 3%Z. Definition win := 4%Z. Definition lose := 5%Z.

  Definition g := game_of
    [Max [home; gate]; Min [coin; safe]; Random [(win, 2 # 3); (lose, 1 # 3)];
     Sink (3 # 4); Sink 1; Sink 0].

  Theorem value : has_value g home (2 # 3).
  Proof.
    now apply (values_by_check g (table 0 [2 # 3; 2 # 3; 2 # 3; 3 # 4; 1; 0])
                 (table home [gate; coin]) (table 0 [3; 2; 1])%Z) with (x := home).
  Qed.

  (* Behaviours do have memory and dice. This MAX tosses a coin at the first turn, and goes to the
     gate at the second. This MIN plays safe if MAX has hesitated. *)
  Definition hesitant : behaviour := fun past _ =>
    match past with [] => [(home, 1 # 2); (gate, 1 # 2)] | _ => [(gate, 1)] end.
  Definition wary : behaviour := fun past _ => [(if (length past =? 1)%nat then coin else safe, 1)].

  Example payments :
    map (fun n => Qred (pay g hesitant wary n home)) [2; 3; 9]%nat = [0; 17 # 24; 17 # 24].
  Proof. reflexivity. Qed.

  (* Staying at home meets every equation, and the theorem does not call it good. *)
  Theorem staying_secures_nothing v : secures g (follow (fun _ => home)) home v -> v <= 0.
  Proof.
    intros S. destruct (behaviours_exist g) as (beta & _ & B); [now apply vertex_ok_spec|].
    assert (Zero : forall n past, @pay_after g (follow (fun _ => home)) beta past n home == 0).
    { induction n as [|n IH]; intros past; [reflexivity|].
      rewrite pay_after_S. simpl. now rewrite IH. }
    apply Qnot_lt_le. intros L. destruct (S beta B (v * (1 # 2))) as [N H]; [lra|].
    specialize (H N (le_n N)). specialize (Zero N []). unfold pay_after, pay in *. lra.
  Qed.
End Gamble.

(** * Lemma 9 of the paper, as printed *)

Definition tends_to (s : nat -> Q) (v : Q) : Prop :=
  forall epsilon, 0 < epsilon -> eventually (fun n => v - epsilon <= s n <= v + epsilon).

(* The "if" half: let v be the values under (sigma, tau), and [best] those of the game. If v meets
   (i) to (iv), and (v) is 0 just where [best] is, then sigma and tau are optimal. *)
Definition lemma_9 : Prop :=
  forall g (sigma tau : vertex -> vertex) (v best : vertex -> Q),
    well_formed g -> legal g Max (follow sigma) -> legal g Min (follow tau) ->
    (forall x, is_vertex g x -> tends_to (fun n => pay g (follow sigma) (follow tau) n x) (v x)) ->
    (forall x, is_vertex g x -> has_value g x (best x)) ->
    (forall x, is_vertex g x ->
       match kind_of g x with
       | Sink value => v x == value
       | Random arcs => v x == expect arcs v
       | Min ys => Exists (fun y => v x == v y) ys /\ Forall (fun y => v x <= v y) ys
       | Max ys => Exists (fun y => v x == v y) ys /\ Forall (fun y => v y <= v x) ys
       end /\ (v x == 0 <-> best x == 0)) ->
    forall x, is_vertex g x ->
      secures g (follow sigma) x (best x) /\ concedes g (follow tau) x (best x).

(* docs/examples/errata/lemma-9.ssg *)
Module Lemma9.
  Definition ask := 0%Z. Definition deny := 1%Z. Definition coin := 2%Z.
  Definition lose := 3%Z. Definition win := 4%Z.

  Definition g := game_of
    [Max [deny; coin]; Min [ask; win]; Random [(win, 1 # 2); (lose, 1 # 2)]; Sink 0; Sink 1].
  Definition sigma (_ : vertex) := deny.
  Definition tau (_ : vertex) := win.
  Definition v := table 0 [1; 1; 1 # 2; 0; 1].
  Definition best := table 0 [1 # 2; 1 # 2; 1 # 2; 0; 1].

  Lemma each_vertex (P : vertex -> Prop) :
    P ask -> P deny -> P coin -> P lose -> P win -> forall x, is_vertex g x -> P x.
  Proof. intros ? ? ? ? ? x X%in_vertices. repeat destruct X as [<-|X]; easy. Qed.

  Lemma strategies_legal : legal g Max (follow sigma) /\ legal g Min (follow tau).
  Proof.
    split; intros past x ys X; pattern x; revert x X; apply each_vertex; intros [= <-];
      apply certain; simpl; auto.
  Qed.

  Lemma two_steps_suffice n : forall x, is_vertex g x ->
    pay g (follow sigma) (follow tau) (2 + n) x == v x.
  Proof.
    change (forall x, is_vertex g x ->
              @pay_after g (follow sigma) (follow tau) [] (S (S n)) x == v x).
    apply each_vertex; do 2 (rewrite !pay_after_S; simpl expect);
      rewrite ?(@pay_at_sink g _ _ win 1), ?(@pay_at_sink g _ _ lose 0); reflexivity.
  Qed.

  Theorem is_false : ~ lemma_9.
  Proof.
    intros L. destruct strategies_legal as [A B].
    destruct (L g sigma tau v best) with (x := deny) as [_ Optimal]; [|exact A|exact B| | | |easy|].
    - now apply vertex_ok_spec.
    - intros x X epsilon E. exists 2%nat. intros n N.
      replace n with (2 + (n - 2))%nat by lia. rewrite (two_steps_suffice _ x X). lra.
    - now apply (values_by_check g best (table ask [coin; ask]) (table 0 [2; 3; 1])%Z).
    - apply each_vertex; (split; [simpl|easy]); now repeat constructor.
    - (* From deny, tau pays 1 in one step, and the value is 1/2. *)
      now apply (Optimal _ A 1%nat).
  Qed.
End Lemma9.
