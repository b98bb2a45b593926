(* The results, gathered in one place. The first is the one that a verdict rests on. *)
From Coq Require Import List QArith.
From SSG Require Import Statement Play Rule Truth Check Correctness Examples.

(* The theorem. Statement.v defines all that it says. *)
Theorem soundness : Statement.sound Check.check.
Proof. exact check_sound. Qed.

(** * It is not empty *)

(* [check] accepts just what the specification accepts, if it is given a right marking. *)
Theorem completeness : forall g c tolerance,
  well_formed g -> valid g c -> within g c tolerance ->
  (exists time, right_marking g c time) /\
  (forall time, right_marking g c time -> check g c tolerance time = true).
Proof.
  intros g c tolerance G V W. split; [|auto using valid_is_accepted].
  apply right_marking_exists; [exact G|apply V].
Qed.

Theorem only_valid_is_accepted : forall g c tolerance time,
  check g c tolerance time = true -> well_formed g /\ valid g c /\ within g c tolerance.
Proof. exact accepted_is_valid. Qed.

Theorem each_player_has_a_behaviour : forall g,
  well_formed g -> exists b, legal g Max b /\ legal g Min b.
Proof. exact behaviours_exist. Qed.

Theorem plays_are_a_distribution : forall g alpha beta n x,
  well_formed g -> legal g Max alpha -> legal g Min beta -> is_vertex g x ->
  distribution_on (fun play => length play = S n) (plays g alpha beta n nil x).
Proof.
  intros g alpha beta n x G A B X. rewrite (plus_n_O (S n)).
  exact (plays_distribution G A B n nil x X).
Qed.

(* So the whole expected payment is the limit of [pay]. *)
Theorem pay_grows_and_is_bounded : forall g alpha beta n x,
  well_formed g -> legal g Max alpha -> legal g Min beta -> is_vertex g x ->
  0 <= pay g alpha beta n x <= pay g alpha beta (S n) x /\ pay g alpha beta n x <= 1.
Proof. intros. now apply pay_grows. Qed.

Theorem the_gamble_is_worth_two_thirds :
  has_value Gamble.g Gamble.home (2 # 3) /\
  forall v, has_value Gamble.g Gamble.home v -> v == 2 # 3.
Proof. split; [exact Gamble.value|]. intros v H. exact (value_unique _ _ _ _ H Gamble.value). Qed.

Theorem lemma_9_is_false : ~ lemma_9.
Proof. exact Lemma9.is_false. Qed.
