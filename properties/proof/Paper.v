(* The paper's definitions and statements: all that a reader must check against it. Games and play
   are those of checker/proof/Statement.v. Theorems.v proves [Lemma_8] as [lemma_8], and so on. *)
From Coq Require Import List QArith Factorial.
From SSG Require Import Statement.
From SSG Require Rule Check.
Import ListNotations.

Definition strategy := vertex -> vertex.
Definition vector := vertex -> Q.

(** * Values and absorbing sets. [v_sigma sigma v] says that v is v(σ), and so on. *)

Section Game.
  Variable g : game.
  Definition everywhere (P : vertex -> Prop) := forall x, is_vertex g x -> P x.
  Definition under (v w : vector) := forall x, is_vertex g x -> v x <= w x.
  Definition exceeds (w v : vector) := under v w /\ exists x, is_vertex g x /\ v x < w x.
  Definition zero_just_on (v : vector) (set : vertex -> Prop) :=
    everywhere (fun x => v x == 0 <-> set x).

  (* Definitions 1 and 5. The game need not be stopping. *)
  Definition is_ssg := well_formed g /\ (0 < size g)%Z /\ endless_inf g = false /\ everywhere
    (fun x => reward g x == 0 /\ match kind_of g x with Sink s => s <= 1 | _ => True end).
  Definition is_strategy (player : list vertex -> kind) (s : strategy) :=
    forall x ys, is_vertex g x -> kind_of g x = player ys -> In (s x) ys.

  (* Definition 6: v(σ,τ) is the limit of the expected payment. *)
  Definition v_pair sigma tau (v : vector) := is_strategy Max sigma /\ is_strategy Min tau /\
    everywhere (fun x => forall epsilon, 0 < epsilon -> eventually (fun n =>
      v x - epsilon <= pay g (follow sigma) (follow tau) n x <= v x + epsilon)).

  (* Section 2.3. The other player may answer with memory and dice. *)
  Definition best_response sigma tau v :=
    v_pair sigma tau v /\ everywhere (fun x => secures g (follow sigma) x (Finite (v x))).
  Definition optimal_pair sigma tau v :=
    best_response sigma tau v /\ everywhere (fun x => concedes g (follow tau) x (Finite (v x))).
  Definition v_sigma sigma v := exists tau, best_response sigma tau v.
  Definition optimal sigma := exists tau v, optimal_pair sigma tau v.

  Definition K x := exists sigma tau v, optimal_pair sigma tau v /\ v x == 0.
  Definition K_sigma sigma x := exists v, v_sigma sigma v /\ v x == 0.
  Definition K_pair sigma tau x := exists v, v_pair sigma tau v /\ v x == 0.

  (* Conditions (i) to (iv) of Lemma 8, and (iii) and (iv) of Lemma 9 *)
  Definition follows_moves (sigma tau : strategy) (v : vector) := everywhere (fun x => v x ==
    match kind_of g x with
    | Sink s => s | Random arcs => expect arcs v | Min _ => v (tau x) | Max _ => v (sigma x)
    end).
  Definition min_is_stable (v : vector) :=
    forall x ys y, is_vertex g x -> kind_of g x = Min ys -> In y ys -> v x <= v y.
  Definition max_is_stable (v : vector) :=
    forall x ys y, is_vertex g x -> kind_of g x = Max ys -> In y ys -> v y <= v x.

  (* Definition 13: next ≻ sigma *)
  Definition succeeds next sigma := exists v w, v_sigma sigma v /\ v_sigma next w /\ exceeds w v /\
    forall x ys, is_vertex g x -> kind_of g x = Max ys -> w x == v x -> next x = sigma x.

  (* Definition 19 *)
  Definition absorbing (sigma tau : strategy) (set : vertex -> Prop) := forall x, set x ->
    is_vertex g x /\
    match kind_of g x with
    | Max _ => set (sigma x) | Min _ => set (tau x) | Sink _ => False
    | Random arcs => forall y p, In (y, p) arcs -> set y
    end.
  Definition Z_pair sigma tau x := exists set, absorbing sigma tau set /\ set x.
  Definition Z_sigma sigma x := exists tau, is_strategy Min tau /\ Z_pair sigma tau x.

  (* Definition 2, and the numbers n and r. Sinks of one value count as one. *)
  Definition whole (a : Q) := exists z, a == inject_Z z.
  Definition is_q_ssg (q : Z) := is_ssg /\ (1 <= q)%Z /\ everywhere (fun x =>
    match kind_of g x with
    | Sink s => s == 0 \/ s == 1
    | Random arcs =>
        exists d, (1 <= d <= q)%Z /\ forall y p, In (y, p) arcs -> whole (inject_Z d * p)
    | _ => True
    end).
  Definition is_max x := match kind_of g x with Max _ => true | _ => false end.
  Definition is_random x := match kind_of g x with Random _ => true | _ => false end.
  Definition count (test : vertex -> bool) : Z :=
    Z.of_nat (length (filter test (map Z.of_nat (seq 0 (Z.to_nat (size g)))))).
End Game.

(** * Definition 10 and Algorithm 1 *)

Definition redirected (to : vertex -> vertex) (k : kind) : kind :=
  match k with
  | Max ys => Max (map to ys) | Min ys => Min (map to ys) | Sink s => Sink s
  | Random arcs => Random (map (fun '(y, p) => (to y, p)) arcs)
  end.

Section Transform.
  Variables (g : game) (A : list (vertex * vertex)).

  (* Each pair (x, y) has a new sink, worth v(y). The arc from x to y goes there if it is in A. *)
  Definition target x y : vertex :=
    (if existsb (fun '(a, b) => (a =? x) && (b =? y))%bool A then size g * (x + 1) + y else y)%Z.
  Definition transform (v : vector) : game :=
    {| size := size g * (size g + 1); reward := fun _ => 0; endless_inf := false;
       kind_of := fun x => if (x <? size g)%Z then redirected (target x) (kind_of g x)
                           else Sink (v (x mod size g)%Z) |}.
  Definition carry (s : strategy) : strategy := fun x => target x (s x).

  Definition step_at v sigma next := v_sigma g sigma v /\ is_strategy g Max next /\
    succeeds (transform v) (carry next) (carry sigma).
  Definition gsia_step sigma next := exists v, step_at v sigma next.
  Definition opt_gsia_step sigma next :=
    exists v, step_at v sigma next /\ optimal (transform v) (carry next).
End Transform.

(* The first N steps of a run. Each step of GSIA may have its own A. *)
Definition run (step : strategy -> strategy -> Prop) (sigma : nat -> strategy) (N : nat) :=
  forall i, (i < N)%nat -> step (sigma i) (sigma (S i)).
Definition gsia_run g := run (fun sigma next => exists A, gsia_step g A sigma next).

(** * The statements *)

Definition Proposition_7 := forall g s, is_ssg g ->
  (is_strategy g Max s -> exists tau v, best_response g s tau v) /\
  (is_strategy g Min s -> exists sigma v,
     v_pair g sigma s v /\ everywhere g (fun x => concedes g (follow s) x (Finite (v x)))).
Definition Value_is_what_is_secured := forall g sigma v w, is_ssg g -> v_sigma g sigma v ->
  everywhere g (fun x => secures g (follow sigma) x (Finite w) <-> w <= v x).

Definition Lemma_8 := forall g sigma tau v,
  is_ssg g -> is_strategy g Max sigma -> is_strategy g Min tau ->
  (v_pair g sigma tau v <-> follows_moves g sigma tau v /\ zero_just_on g v (K_pair g sigma tau)) /\
  (best_response g sigma tau v <->
   follows_moves g sigma tau v /\ min_is_stable g v /\ zero_just_on g v (K_sigma g sigma)).

(* Repaired, with K(σ) for K. Conditions (i) and (ii) hold of every v(σ,τ). *)
Definition Lemma_9 := forall g sigma tau v, is_ssg g -> v_pair g sigma tau v ->
  optimal_pair g sigma tau v <->
  min_is_stable g v /\ max_is_stable g v /\ zero_just_on g v (K_sigma g sigma).

Definition Lemma_11 := forall g A sigma v, is_ssg g -> v_sigma g sigma v ->
  everywhere g (fun x => K_sigma g sigma x <-> K_sigma (transform g A v) (carry g A sigma) x).
Definition Lemma_12 := forall g A sigma v, is_ssg g -> v_sigma g sigma v ->
  is_ssg (transform g A v) /\
  exists w, v_sigma (transform g A v) (carry g A sigma) w /\ everywhere g (fun x => w x == v x).
Definition Lemma_14 := forall g A sigma v, is_ssg g -> v_sigma g sigma v ->
  optimal g sigma <-> optimal (transform g A v) (carry g A sigma).
Definition Proposition_18 := forall g A sigma next, is_ssg g -> gsia_step g A sigma next ->
  exists v w, v_sigma g sigma v /\ v_sigma g next w /\ exceeds g w v.
Definition Lemma_20 := forall g sigma, is_ssg g -> is_strategy g Max sigma ->
  exists tau v, best_response g sigma tau v /\ forall x, Z_sigma g sigma x -> Z_pair g sigma tau x.
Definition Proposition_21 := forall g A sigma next, is_ssg g -> gsia_step g A sigma next ->
  forall x, Z_sigma g next x -> Z_sigma g sigma x.

(* No run goes on for ever. Whatever A is chosen, there is a step just if σ is not optimal. *)
Definition Theorem_22 := forall g, is_ssg g ->
  (exists most, forall sigma N, gsia_run g sigma N -> (N <= most)%nat) /\
  forall A sigma, is_strategy g Max sigma ->
    (optimal g sigma <-> forall next, ~ gsia_step g A sigma next) /\
    (optimal g sigma \/ exists next, gsia_step g A sigma next).

Definition Theorem_23 := forall g q sigma tau v, is_q_ssg g q -> v_pair g sigma tau v ->
  exists t, (1 <= t <= q ^ count g (is_random g))%Z /\
            everywhere g (fun x => whole (inject_Z t * v x)).

(* Vertices 0 and 1 are the sinks. *)
Definition chain (q : positive) (r : Z) : game :=
  {| size := r + 2; reward := fun _ => 0; endless_inf := false;
     kind_of := fun x => if (x <? 2)%Z then Sink (inject_Z x)
                         else Random [((x - 1)%Z, 1 # q); (0%Z, 1 - (1 # q))] |}.
Definition Theorem_23_is_tight := forall q r, (2 <= Zpos q)%Z -> (0 <= r)%Z ->
  let g := chain q r in is_q_ssg g (Zpos q) /\ count g (is_random g) = r /\
  forall sigma tau, exists v, v_pair g sigma tau v /\ inject_Z (Zpos q ^ r) * v (r + 1)%Z == 1.

Definition Theorem_26 := forall g q sigma N, is_q_ssg g q -> gsia_run g sigma N ->
  (Z.of_nat N <= count g (is_max g) * q ^ count g (is_random g))%Z.

(* Repaired: the printed bound needs a first σ with K(σ) = K. From any other, add 1. *)
Definition Theorem_30 := forall g q A sigma N, is_q_ssg g q -> run (opt_gsia_step g A) sigma N ->
  let r := count g (is_random g) in
  let k := Z.of_nat (length (filter (fun '(x, _) => negb (is_random g x)) A)) in
  let most := Z.min ((r + k) * q ^ r) (Z.of_nat (fact (Z.to_nat (r + k)))) in
  (Z.of_nat N <= most + 1)%Z /\
  (everywhere g (fun x => K_sigma g (sigma O) x -> K g x) -> (Z.of_nat N <= most)%Z).

(* This one is of every game of the format: with rewards, and with either endless payment. *)
Definition Determinacy := forall g, well_formed g -> exists c hint, Check.check g c 0 hint = true.

(* Every function of Coq ends. The hint has no ranks, and the files may be of either version. *)
Definition solves_every_game (solve : game -> certificate) := forall g e, is_ssg g ->
  (forall x, Rule.rank e x < 0)%Z -> exists time, Check.check g (solve g) 0 (e, time) = true.
