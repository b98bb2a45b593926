(* The theorem at work: the value of the README's game, values with rewards, and a refutation of
   the paper's Lemma 9. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Play Rule Check Correctness.
Import ListNotations.

Definition table {A} (default : A) (entries : list A) (x : vertex) : A :=
  nth (Z.to_nat x) entries default.

Definition game_with (endless : bool) (rewards : list Q) (kinds : list kind) : game :=
  {| size := Z.of_nat (length kinds); kind_of := table (Sink 0) kinds;
     reward := table 0 rewards; endless_inf := endless |}.

Definition game_of : list kind -> game := game_with false [].

Definition check_values (g : game) (v : vertex -> bound) (moves ranks times : list Z) : bool :=
  check g {| lower := v; upper := v; move := table 0%Z moves |} 0
    ({| game_in_version_1 := false; certificate_in_version_1 := false;
        rank := table (-1)%Z ranks |}, table (-1)%Z times).

(* All that is used of [check] here is that it is sound. *)
Lemma values_by_check g v moves ranks times x :
  check_values g v moves ranks times = true -> is_vertex g x -> has_value g x (v x).
Proof.
  intros Accepted X. destruct (check_sound _ _ _ _ Accepted) as (_ & (A & B & H) & _).
  do 2 exists (follow (table 0%Z moves)).
  split; [exact A|split; [exact B|exact (H x X)]].
Qed.

(** * docs/examples/gamble.ssg *)

Module Gamble.
  Definition home := 0%Z. Definition gate := 1%Z. Definition coin := 2%Z.
  Definition safe := 3%Z. Definition win := 4%Z. Definition lose := 5%Z.

  Definition g := game_of
    [Max [home; gate]; Min [coin; safe]; Random [(win, 2 # 3); (lose, 1 # 3)];
     Sink (3 # 4); Sink 1; Sink 0].

  Theorem value : has_value g home (Finite (2 # 3)).
  Proof.
    now apply (values_by_check g (fun x => Finite (table 0 [2 # 3; 2 # 3; 2 # 3; 3 # 4; 1; 0] x))
                 [gate; coin] [] [3; 2; 1; 0; 0; 0]%Z home).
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
  Theorem staying_secures_nothing v : secures g (follow (fun _ => home)) home (Finite v) -> v <= 0.
  Proof.
    intros S. assert (G : well_formed g) by now apply game_ok_spec.
    destruct (behaviours_exist g G) as (beta & _ & B).
    assert (A : legal g Max (follow (fun _ => home))).
    { intros past x ys X%in_vertices. repeat destruct X as [<-|X]; try easy.
      intros [= <-]. apply certain. now left. }
    assert (Zero : forall n past, pay_after g (follow (fun _ => home)) beta past n home == 0).
    { induction n as [|n IH]; intros past; [reflexivity|]. simpl. now rewrite IH. }
    apply Qnot_lt_le. intros L.
    destruct (S beta B) with (w := v * (1 # 2)) as [N H]; [easy|simpl; lra|].
    specialize (H N (le_n N)). rewrite (pay_by_steps G A B N home), Zero in H by easy. lra.
  Qed.
End Gamble.

(** * The toll game of the specification, and three variants *)

Module Toll.
  Definition start := 0%Z. Definition coin := 1%Z. Definition stop := 2%Z.

  Definition toll (owner : list vertex -> kind) (endless : bool) : game :=
    game_with endless [0; 1] [owner [start; coin]; Random [(start, 1 # 2); (stop, 1 # 2)]; Sink 0].
  Definition g := toll Min true.

  Theorem value : has_value g start (Finite 2).
  Proof.
    now apply (values_by_check g (fun x => Finite (table 0 [2; 2] x)) [coin] [] [2; 1; 0]%Z start).
  Qed.

  Definition toss : behaviour := follow (fun _ => coin).
  Definition stay : behaviour := follow (fun _ => start).

  Example payments :
    map (fun n => (Qred (pay g toss toss n start), Qred (unfinished g toss toss n start)))
        [1; 2; 4; 6]%nat
    = [(0, 1); (1, 1 # 2); (3 # 2, 1 # 4); (7 # 4, 1 # 8)].
  Proof. reflexivity. Qed.

  (* Infinity at start and at coin meets every step, and the theorem does not call it true. *)
  Theorem infinity_is_not_secured alpha : ~ secures g alpha start Infinite.
  Proof.
    intros S. destruct value as (_ & beta & _ & B & _ & C).
    apply (secured_at_most_conceded g alpha beta start Infinite (Finite 2)); auto.
    intros past x ys X%in_vertices. now repeat destruct X as [<-|X].
  Qed.

  (* To stay at start pays no toll, and the theorem does not call it cheap. *)
  Theorem staying_costs_infinity u : ~ concedes g stay start (Finite u).
  Proof.
    intros C. destruct value as (alpha & _ & A & _). destruct (C u eq_refl alpha A) as [Free _].
    assert (All : forall n past, unfinished_after g alpha stay past n start == 1).
    { induction n as [|n IH]; intros past; [reflexivity|].
      rewrite unfinished_after_S. simpl. now rewrite IH. }
    destruct (eventually_once _ (Free eq_refl (1 # 2) eq_refl)) as [n Few].
    change (unfinished_after g alpha stay [] n start <= 1 # 2) in Few. rewrite All in Few. lra.
  Qed.

  (* With the endless payment 0, MIN stays for nothing. *)
  Theorem value_if_staying_is_free : has_value (toll Min false) start (Finite 0).
  Proof.
    now apply (values_by_check _ (fun x => Finite (table 0 [0; 1] x))
                 [start] [] [-1; 0; 0]%Z start).
  Qed.

  (* If start is MAX's, MAX stays. The rank falls from coin to start. *)
  Theorem value_if_max_chooses : has_value (toll Max true) coin Infinite.
  Proof.
    now apply (values_by_check _ (table (Finite 0) [Infinite; Infinite])
                 [start] [0; 1]%Z [-1; 1; 0]%Z coin).
  Qed.

  (* With the endless payment 0 and a toll at start too, the rewards alone add up to infinity. *)
  Definition dear := game_with false [1; 1]
    [Max [start; coin]; Random [(start, 1 # 2); (stop, 1 # 2)]; Sink 0].

  Theorem value_if_staying_earns : has_value dear coin Infinite.
  Proof.
    now apply (values_by_check _ (table (Finite 0) [Infinite; Infinite])
                 [start] [0; 1]%Z [0; 0; 0]%Z coin).
  Qed.
End Toll.

(** * Lemma 9 of the paper, as printed *)

Definition tends_to (s : nat -> Q) (v : Q) : Prop :=
  forall epsilon, 0 < epsilon -> eventually (fun n => v - epsilon <= s n <= v + epsilon).

(* The "if" half: let v be the values under (sigma, tau), and [best] those of the game. If v meets
   (i) to (iv), and (v) is 0 just where [best] is, then sigma and tau are optimal. *)
Definition lemma_9 : Prop :=
  forall g (sigma tau : vertex -> vertex) (v best : vertex -> Q),
    well_formed g -> version_1 g -> legal g Max (follow sigma) -> legal g Min (follow tau) ->
    (forall x, is_vertex g x -> tends_to (fun n => pay g (follow sigma) (follow tau) n x) (v x)) ->
    (forall x, is_vertex g x -> has_value g x (Finite (best x))) ->
    (forall x, is_vertex g x ->
       match kind_of g x with
       | Sink value => v x == value
       | Random arcs => v x == expect arcs v
       | Min ys => Exists (fun y => v x == v y) ys /\ Forall (fun y => v x <= v y) ys
       | Max ys => Exists (fun y => v x == v y) ys /\ Forall (fun y => v y <= v x) ys
       end /\ (v x == 0 <-> best x == 0)) ->
    forall x, is_vertex g x ->
      secures g (follow sigma) x (Finite (best x)) /\ concedes g (follow tau) x (Finite (best x)).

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

  Lemma is_well_formed : well_formed g.
  Proof. now apply game_ok_spec. Qed.

  Lemma two_steps_suffice n x : is_vertex g x ->
    pay g (follow sigma) (follow tau) (2 + n) x == v x.
  Proof.
    intros X. destruct strategies_legal as [A B]. rewrite (pay_by_steps is_well_formed A B _ x X).
    revert x X. apply each_vertex; simpl;
      rewrite ?(pay_at_sink is_well_formed (x := win) (v := 1)),
              ?(pay_at_sink is_well_formed (x := lose) (v := 0)); easy.
  Qed.

  Theorem is_false : ~ lemma_9.
  Proof.
    intros L. destruct strategies_legal as [A B].
    destruct (L g sigma tau v best is_well_formed) with (x := deny) as [_ Optimal];
      [|exact A|exact B| | | |easy|].
    - split; [reflexivity|]. now apply each_vertex.
    - intros x X epsilon E. exists 2%nat. intros n N.
      replace n with (2 + (n - 2))%nat by lia. rewrite (two_steps_suffice _ x X). lra.
    - intros x.
      now apply (values_by_check g (fun x => Finite (best x)) [coin; ask] [] [2; 3; 1; 0; 0]%Z).
    - apply each_vertex; (split; [simpl|easy]); now repeat constructor.
    - (* From deny, tau pays 1 in one step, and the value is 1/2. *)
      destruct (Optimal _ eq_refl _ A) as [_ Pay]. now apply (Pay 1%nat).
  Qed.
End Lemma9.
