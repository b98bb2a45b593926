(* The results, gathered in one place. The build checks that each has the type that Paper.v
   gives. *)
From Coq Require Import List.
From SSG Require Import Statement.
From GSIA Require Import Paper Tables Traps Solver.
From GSIA Require Values Characterisations Transformation Gsia Denominators Iterations OptGsia.
From GSIA Require Determinacy Examples.

Definition proposition_7 : Proposition_7 := Characterisations.proposition_7.
Definition value_is_what_is_secured : Value_is_what_is_secured :=
  Characterisations.value_is_what_is_secured.
Definition lemma_8 : Lemma_8 := Characterisations.lemma_8.
Definition lemma_9 : Lemma_9 := Characterisations.lemma_9.
Definition lemma_11 : Lemma_11 := Transformation.lemma_11.
Definition lemma_12 : Lemma_12 := Transformation.lemma_12.
Definition lemma_14 : Lemma_14 := Transformation.lemma_14.
Definition proposition_18 : Proposition_18 := Gsia.proposition_18.
Definition lemma_20 : Lemma_20 := Characterisations.lemma_20.
Definition proposition_21 : Proposition_21 := Gsia.proposition_21.
Definition theorem_22 : Theorem_22 := Gsia.theorem_22.
Definition theorem_23 : Theorem_23 := Denominators.theorem_23.
Definition theorem_23_is_tight : Theorem_23_is_tight := Denominators.theorem_23_is_tight.
Definition theorem_26 : Theorem_26 := Iterations.theorem_26.
Definition theorem_30 : Theorem_30 := OptGsia.theorem_30.
Definition determinacy : Determinacy := Determinacy.determinacy.

(** * The functions that Extract.v extracts *)

Definition solve_is_accepted : solves_every_game solve := Characterisations.solve_is_accepted.

Theorem the_tests_are_right : forall g,
  (test_ssg g = true <-> is_ssg g) /\
  (is_ssg g -> forall x, In x (zero_set g) <-> is_vertex g x /\ K g x) /\
  (is_ssg g -> forall sigma, is_strategy g Max sigma ->
     v_sigma g sigma (values_in (sigma_values g sigma)) /\
     (forall x, In x (largest_trap g sigma) <-> Z_sigma g sigma x) /\
     forall next, is_strategy g Max next ->
       test_succeeds g next sigma = true <-> succeeds g next sigma).
Proof.
  intros g. split; [apply Characterisations.test_ssg_spec|].
  split; intros H; [intros x; now apply Characterisations.zero_set_is_K|]. intros sigma S.
  split; [now apply Characterisations.sigma_values_are_v_sigma|].
  split; intros;
    [now apply Values.largest_trap_is_Z|now apply Characterisations.test_succeeds_spec].
Qed.

(* Each round of the program's outer loop is a step of GSIA, whatever A is. *)
Theorem the_solver_is_an_instance : forall g A t next, is_ssg g -> is_strategy g Max (moves_in t) ->
  switch_or_stop g MAX (sigma_values g) t = inl next -> gsia_step g A (moves_in t) (moves_in next).
Proof.
  intros g A t next H S.
  pose proof (Improvement.round_spec (proj1 H) MAX (sigma_values g) t S) as Round.
  intros E. rewrite E in Round. apply (Gsia.switch_is_step H A S) with (2 := proj2 Round).
  apply (Improvement.sigma_values_least (Values.ssg_bounded H) S).
Qed.
