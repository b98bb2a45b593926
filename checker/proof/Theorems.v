(* The results, gathered in one place. The first is the one that a verdict rests on. *)
From Coq Require Import List QArith.
From SSG Require Import Statement Basics Play Rule Truth Check Correctness Examples.

(* The theorem. Statement.v defines all that it says. *)
Theorem soundness : Statement.sound Check.check.
Proof. exact check_sound. Qed.

(* What it says of a game of version 1, where [pay] is all that counts. *)
Theorem soundness_in_version_1 : forall g c tolerance e time,
  check g c tolerance (e, time) = true -> game_in_version_1 e = true ->
  version_1 g /\
  forall x l u, is_vertex g x -> lower c x = Finite l -> upper c x = Finite u ->
    (forall beta, legal g Min beta -> forall epsilon, 0 < epsilon ->
       eventually (fun n => l - epsilon <= pay g (follow (move c)) beta n x)) /\
    (forall alpha, legal g Max alpha -> forall n, pay g alpha (follow (move c)) n x <= u).
Proof.
  intros g c tolerance e time Accepted Old.
  apply (accepted_is_valid _ _ _ _ _ Accepted) in Old. split; [exact Old|]. intros x l u X L U.
  destruct (soundness _ _ _ _ Accepted) as (_ & (_ & _ & Claims) & _).
  rewrite <- secures_by_pay, <- concedes_by_pay, <- L, <- U by apply Old. now apply Claims.
Qed.

(** * It is not empty *)

(* [check] accepts just what the specification accepts, if it is given a right marking. *)
Theorem completeness : forall g c e tolerance,
  well_formed g -> fits_version g e -> valid g c e -> within g c tolerance ->
  (exists time, right_marking g c time) /\
  (forall time, right_marking g c time -> check g c tolerance (e, time) = true).
Proof.
  intros g c e tolerance G F V W. split; [|auto using valid_is_accepted].
  apply right_marking_exists; [exact G|apply V].
Qed.

Theorem only_valid_is_accepted : forall g c e tolerance time,
  check g c tolerance (e, time) = true ->
  well_formed g /\ fits_version g e /\ valid g c e /\ within g c tolerance.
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

(* So [pay] has a limit, which may be infinite. *)
Theorem pay_grows_with_time : forall g alpha beta n x,
  well_formed g -> legal g Max alpha -> legal g Min beta -> is_vertex g x ->
  0 <= pay g alpha beta n x <= pay g alpha beta (S n) x.
Proof. intros. now apply pay_grows. Qed.

Theorem pay_is_bounded_in_version_1 : forall g alpha beta n x,
  well_formed g -> version_1 g -> legal g Max alpha -> legal g Min beta -> is_vertex g x ->
  pay g alpha beta n x <= 1.
Proof. intros. now apply pay_at_most_1. Qed.

Theorem a_vertex_has_at_most_one_value : forall g x v w,
  has_value g x v -> has_value g x w -> same v w.
Proof. exact value_unique. Qed.

Theorem the_gamble_is_worth_two_thirds : has_value Gamble.g Gamble.home (Finite (2 # 3)).
Proof. exact Gamble.value. Qed.

Theorem the_toll_game_is_worth_two : has_value Toll.g Toll.start (Finite 2).
Proof. exact Toll.value. Qed.

(* Once by the endless payment, and once by rewards alone. *)
Theorem a_value_can_be_infinite :
  has_value (Toll.toll Max true) Toll.coin Infinite /\ has_value Toll.dear Toll.coin Infinite.
Proof. exact (conj Toll.value_if_max_chooses Toll.value_if_staying_earns). Qed.

Theorem claims_can_be_false :
  (forall alpha, ~ secures Toll.g alpha Toll.start Infinite) /\
  (forall u, ~ concedes Toll.g Toll.stay Toll.start (Finite u)).
Proof. exact (conj Toll.infinity_is_not_secured Toll.staying_costs_infinity). Qed.

Theorem lemma_9_is_false : ~ lemma_9.
Proof. exact Lemma9.is_false. Qed.
