(* Each hypothesis of Paper.v can be met, in games that are not stopping. *)
From Coq Require Import List QArith Lia.
From SSG Require Import Statement Basics Examples.
From GSIA Require Import Paper Tables Solver Improvement Values.
From GSIA Require Import Characterisations Transformation Gsia.
Import ListNotations.

Ltac each_vertex x X := apply in_vertices in X; repeat destruct X as [<-|X]; try contradiction.
Ltac by_looking := let x := fresh in let X := fresh in intros x ? X; each_vertex x X; intros [= <-];
  simpl; auto.

Lemma step_by_computing g A sigma next :
  let h := transform g A (values_in (sigma_values g sigma)) in
  let s := carry g A next in let w := values_in (sigma_values h s) in
  is_ssg g -> is_strategy g Max sigma -> is_strategy g Max next ->
  test_succeeds h s (carry g A sigma) &&
  forallb (fun x => switch h MAX w s x =? s x)%Z (vertices h) = true ->
  opt_gsia_step g A sigma next.
Proof.
  intros h s w H S N [Succeeds Best]%andb_prop.
  pose proof (sigma_values_are_v_sigma g sigma H S) as V.
  pose proof (proj1 (lemma_12 g A _ _ H V) : is_ssg h) as H'.
  pose proof (carry_strategy A _ N : is_strategy h Max s) as N'.
  pose proof (sigma_values_least (ssg_bounded H') N') as W. eexists.
  split; [split; [exact V|split; [exact N|]]|].
  - apply test_succeeds_spec; [exact H'|now apply carry_strategy|exact N'|exact Succeeds].
  - apply (optimal_spec H' N' W), (stable_iff_settled H' N' W).
    pose proof (switch_spec MAX w N') as Switch. now rewrite Best in Switch.
Qed.

Lemma tosses_fair_coins g : test_ssg g = true ->
  (forall x, is_vertex g x -> match kind_of g x with
                              | Sink s => s = 0 \/ s = 1
                              | Random arcs => exists y z, arcs = [(y, 1 # 2); (z, 1 # 2)]
                              | _ => True
                              end) -> is_q_ssg g 2.
Proof.
  intros H%test_ssg_spec Kinds. do 2 (split; [easy|]). intros x X%Kinds.
  destruct (kind_of g x); auto.
  - destruct X as (y & z & ->). exists 2%Z. split; [easy|].
    intros t p [[= _ <-]|[[= _ <-]|[]]]; now exists 1%Z.
  - destruct X as [-> | ->]; [now left|now right].
Qed.

(** * docs/examples/errata/lemma-9.ssg: a step that breaks a trap *)

Module Trap.
  Import Lemma9.
  Definition next (_ : vertex) := coin.

  Lemma is_binary : is_q_ssg g 2.
  Proof. apply tosses_fair_coins; [easy|]. intros x X. each_vertex x X; simpl; eauto. Qed.

  Theorem has_a_step : gsia_step g [(deny, ask)] sigma next /\ Z_sigma g sigma ask /\
    ~ Z_sigma g next ask /\
    K_sigma g sigma ask /\ ~ K g ask /\ K g lose /\ ~ optimal g sigma.
  Proof.
    pose proof (proj1 is_binary) as H. assert (S : is_strategy g Max sigma) by by_looking.
    assert (N : is_strategy g Max next) by by_looking.
    assert (Step : gsia_step g [(deny, ask)] sigma next).
    { destruct (step_by_computing g [(deny, ask)] sigma next H S N) as (v & Step & _);
        [vm_compute; reflexivity|exists v; exact Step]. }
    assert (Zeros : forall x, is_vertex g x /\ K g x <-> In x [lose]).
    { intros x. rewrite <- (zero_set_is_K g x H).
      now replace (zero_set g) with [lose] by now vm_compute. }
    split; [exact Step|]. split; [rewrite <- (largest_trap_is_Z H _ S); vm_compute; auto|].
    split; [rewrite <- (largest_trap_is_Z H _ N); now vm_compute|].
    split; [exists (values_in (sigma_values g sigma)); split;
      [now apply sigma_values_are_v_sigma|now vm_compute]|].
    split; [intros Zero; now destruct (proj1 (Zeros ask))|]. split; [apply Zeros; now left|].
    intros Optimal. apply (proj1 (proj1 (proj2 (theorem_22 g H) _ sigma S)) Optimal next Step).
  Qed.
End Trap.

(** * Both bounds of Theorem 30 are reached *)

(* docs/examples/errata/first-strategy.ssg, with r = 1 and k = 0. So the printed bound, 1, is
   false. *)
Module AnyStart.
  Definition g := game_of [Max [0; 2]; Max [1; 3]; Random [(0, 1 # 2); (1, 1 # 2)]; Sink 1]%Z.
  Definition A := [(2, 0); (2, 1)]%Z.
  Definition sigma (i : nat) : strategy := Examples.table 0%Z (nth i [[0; 1]; [0; 3]; [2; 3]] [])%Z.

  Theorem takes_two_steps : is_q_ssg g 2 /\ count g (is_random g) = 1%Z /\
    run (opt_gsia_step g A) sigma 2.
  Proof.
    assert (Hq : is_q_ssg g 2) by (apply tosses_fair_coins; [easy|]; intros x X; each_vertex x X;
      simpl; eauto).
    split; [exact Hq|]. split; [easy|].
    intros [|[|i]] L; [| |lia];
      (apply step_by_computing; [apply Hq|by_looking|by_looking|vm_compute; reflexivity]).
  Qed.

  Corollary is_a_run_of_gsia : gsia_run g sigma 2.
  Proof. intros i (v & Step & _)%(proj2 (proj2 takes_two_steps)). exists A, v. exact Step. Qed.
End AnyStart.

Module PositiveStart.
  Definition g := game_of [Max [0; 1; 3]; Random [(2, 1 # 2); (3, 1 # 2)]; Sink 0; Sink 1]%Z.
  Definition sigma (i : nat) : strategy := fun _ => nth i [1; 3]%Z 0%Z.

  Theorem takes_one_step : is_q_ssg g 2 /\ count g (is_random g) = 1%Z /\
    run (opt_gsia_step g []) sigma 1 /\
    everywhere g (fun x => K_sigma g (sigma 0) x -> K g x).
  Proof.
    assert (Hq : is_q_ssg g 2) by (apply tosses_fair_coins; [easy|]; intros x X; each_vertex x X;
      simpl; eauto).
    pose proof (proj1 Hq) as H. assert (S : is_strategy g Max (sigma 0)) by by_looking.
    split; [exact Hq|]. split; [easy|]. split.
    - intros [|i] L; [|lia].
      apply step_by_computing; [exact H|exact S|by_looking|vm_compute; reflexivity].
    - intros x X Zero%(K_sigma_spec H S (sigma_values_least (ssg_bounded H) S) X).
      refine (proj2 (proj1 (zero_set_is_K g x H) _)). revert Zero.
      each_vertex x X; vm_compute; now auto.
  Qed.
End PositiveStart.
