(* Z(σ), the largest trap, and the way to a sink from wherever the value is above 0. *)
From Coq Require Import List QArith Lia Lqa.
From SSG Require Import Statement Basics Rule.
From GSIA Require Import Paper Finite Least.
Import ListNotations.

(* The checker's marking reads nothing of a certificate but its moves. *)
Definition with_moves (s : strategy) : certificate :=
  {| lower := fun _ => Finite 0; upper := fun _ => Infinite; move := s |}.

Definition stays (g : game) (sigma : strategy) (ys : list vertex) (x : vertex) : bool :=
  negb (markable g (with_moves sigma) (fun y => negb (member ys y)) x).

Fixpoint shrink (g : game) (sigma : strategy) (rounds : nat) (ys : list vertex) : list vertex :=
  match rounds with
  | O => []
  | S k => if forallb (stays g sigma ys) ys then ys
           else shrink g sigma k (filter (stays g sigma ys) ys)
  end.

Definition largest_trap (g : game) (sigma : strategy) : list vertex :=
  let all := vertices g in shrink g sigma (length all) all.

(* τ, but within the set wherever that can be. *)
Definition confined (g : game) (set : list vertex) (tau : strategy) : strategy := fun x =>
  match kind_of g x with
  | Min ys => if member set x then hd (tau x) (filter (member set) ys) else tau x
  | _ => tau x
  end.

Section Traps.
  Context {g : game} (G : well_formed g) (E : endless_inf g = false).

  Lemma unmarkable c done x :
    markable g c done x = false <-> keeps g (move c) (fun y => done y = false) x.
  Proof.
    unfold markable, seed, keeps, Qle. rewrite E, orb_false_iff. simpl. rewrite Z.mul_1_r.
    destruct (kind_of g x); rewrite ?negb_false_iff, ?Z.leb_le, ?not_all, ?none; try easy.
    apply and_iff_compat_l. split; [intros H y p; apply H|intros H [y p]; apply H].
  Qed.

  Lemma unmarked_is_trap c : is_strategy g Max (move c) -> is_strategy g Min (move c) ->
    trap g (move c) (trapped g c).
  Proof.
    intros S T x X Trapped. destruct (marking_ends g c G (moves_are_arcs g c S T)) as [last Ends].
    apply (keeps_more G S X (proj1 (unmarkable c _ x) (Trapped (Datatypes.S last))) Ends).
  Qed.

  Context {sigma : strategy} (S : is_strategy g Max sigma).

  Lemma stays_spec ys x : is_vertex g x ->
    stays g sigma ys x = true <-> keeps g sigma (fun y => In y ys) x.
  Proof.
    intros X. unfold stays. rewrite negb_true_iff, unmarkable.
    split; intros H; apply (keeps_more G S X H); intros y _; now destruct (member_spec ys y).
  Qed.

  Theorem largest_trap_spec :
    trap g sigma (fun x => In x (largest_trap g sigma)) /\
    forall x, In x (largest_trap g sigma) <->
              is_vertex g x /\ exists set, trap g sigma set /\ set x.
  Proof.
    assert (H : forall k ys, (length ys <= k)%nat -> let Z := shrink g sigma k ys in
              trap g sigma (fun x => In x Z) /\ incl Z ys /\ forall set, trap g sigma set ->
                (forall x, is_vertex g x -> set x -> In x ys) -> forall x, is_vertex g x -> set x ->
                In x Z).
    { induction k as [|k IH]; intros ys L; simpl.
      { destruct ys; [|now simpl in L]. repeat split; try easy. }
      destruct (forallb _ ys) eqn:All.
      - rewrite forallb_forall in All. split; [|split; [apply incl_refl|auto]].
        intros x X I. now apply stays_spec, All.
      - apply not_all in All as (y & I & Leaves).
        destruct (IH (filter (stays g sigma ys) ys)) as (T & Within & Largest).
        { destruct (filter_shorter (stays g sigma ys) (fun _ => true) ys) as [? Less]; auto.
          specialize (Less y I Leaves eq_refl). lia. }
        split; [exact T|]. split; [intros x []%Within%filter_In; auto|].
        intros set Trap Inside. apply (Largest set Trap). intros x X Set_x. apply filter_In.
        split; [auto|]. apply (stays_spec _ _ X), (keeps_more G S X (Trap x X Set_x) Inside). }
    destruct (H _ (vertices g) (le_n _)) as (T & Within & Largest). split; [exact T|]. intros x.
    split.
    - intros I. split; [now apply in_vertices, Within|eauto].
    - intros (X & set & Trap & Set_x). apply (Largest set Trap); auto. intros y Y _.
      now apply in_vertices.
  Qed.

  Theorem zero_on_trap {v set x} : least g sigma v -> trap g sigma set -> is_vertex g x -> set x ->
    v x == 0.
  Proof.
    intros [V L] T X Set_x. destruct largest_trap_spec as [Trap Largest].
    set (Z := largest_trap g sigma) in *. assert (I : In x Z) by (apply Largest; eauto).
    specialize (L _ (above_emptied G S Z v Trap ltac:(intros y []%V; auto)) x X).
    specialize (V x X). simpl in L. destruct (member_spec Z x); [lra|easy].
  Qed.

  (* Lemma 8, in the form that the proofs use. *)
  Theorem comparison (l w : vector) :
    under g l (bellman g sigma l) -> under g (bellman g sigma w) w ->
    (forall set x, trap g sigma set -> is_vertex g x -> set x -> l x <= w x) -> under g l w.
  Proof.
    intros Sub Super OnTraps.
    destruct (maximum_principle G S l w Sub Super) as [|(a & A & Gap & T)]; auto.
    specialize (OnTraps _ a T A). simpl in OnTraps. lra.
  Qed.

  Lemma confined_spec {tau} : is_strategy g Min tau ->
    let Z := largest_trap g sigma in
    is_strategy g Min (confined g Z tau) /\
    forall x ys, is_vertex g x -> kind_of g x = Min ys ->
      if member Z x then In (confined g Z tau x) Z else confined g Z tau x = tau x.
  Proof.
    intros T Z.
    enough (H : forall x ys, is_vertex g x -> kind_of g x = Min ys -> In (confined g Z tau x) ys /\
                  if member Z x then In (confined g Z tau x) Z else confined g Z tau x = tau x)
      by (split; intros x ys X K; now apply (H x ys)).
    intros x ys X K. unfold confined. rewrite K. destruct (member_spec Z x) as [I|]; [|auto].
    destruct (proj1 largest_trap_spec x X I) as [_ Keeps]. rewrite K in Keeps.
    destruct Keeps as (y & Y & Inside).
    assert (F : forall z, In z (filter (member Z) ys) <-> In z ys /\ In z Z).
    { intros z. now rewrite filter_In, <- (reflect_iff _ _ (member_spec Z z)). }
    apply F. pose proof (proj2 (F y) (conj Y Inside)). destruct (filter _ ys); [easy|now left].
  Qed.

  (* Wherever v is above 0, σ makes for a sink or a reward, whatever MIN does. *)
  Definition leads_down (v : vector) (distance : vertex -> nat) : Prop :=
    forall x, is_vertex g x -> 0 < v x -> reward g x == 0 ->
      match kind_of g x with
      | Max _ => distance (sigma x) < distance x
      | Min ys => forall y, In y ys -> distance y < distance x
      | Random arcs => exists y p, In (y, p) arcs /\ distance y < distance x
      | Sink _ => True
      end%nat.

  Theorem distance_exists {v} : least g sigma v -> exists distance, leads_down v distance.
  Proof.
    intros V. destruct (joined_agrees g sigma (first g)) as [AS AT].
    set (c := with_moves (joined g sigma (first g))). pose proof (agreeing_strategy AS S) as S'.
    pose proof (agreeing_strategy AT (proj2 (first_is_strategy G))) as T'.
    destruct (right_marking_exists g c G (moves_are_arcs g c S' T')) as [time Right].
    exists (fun x => Z.to_nat (time x)). intros x X Positive R. specialize (Right x X).
    destruct (0 <=? time x)%Z.
    - apply orb_prop in Right as [[[s ->]|]%seed_cases|Right]; [easy|lra|]. rewrite E in Right.
      destruct (kind_of g x) as [ys|ys|arcs|s] eqn:K; auto.
      + apply before_spec in Right. rewrite (AS x ys X K). simpl in Right. lia.
      + rewrite forallb_forall in Right. intros y Y%Right%before_spec. lia.
      + apply existsb_exists in Right as ([y p] & I & Y%before_spec). exists y, p. simpl in Y.
        split; [exact I|lia].
    - enough (v x == 0) by lra. apply (zero_on_trap (set := trapped g c) V); auto.
      intros y Y Trapped. pose proof (unmarked_is_trap c S' T' y Y Trapped) as Keeps.
      unfold keeps in *. destruct (kind_of g y) eqn:K; auto. now rewrite (AS y _ Y K).
  Qed.
End Traps.

Arguments leads_down : clear implicits.
