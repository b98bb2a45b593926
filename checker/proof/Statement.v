(* What is proved: the last definition of this file, [sound]. All that it mentions is defined here,
   or in Coq's standard library. Q is the type of rationals, and == is their equality. *)
From Coq Require Import List QArith.
Import ListNotations.

(** * Lotteries *)

(* Outcomes, each with its probability. One that is listed twice has the sum of the two. *)
Definition lottery (A : Type) := list (A * Q).

Fixpoint expect {A} (d : lottery A) (f : A -> Q) : Q :=
  match d with
  | [] => 0
  | (a, p) :: rest => p * f a + expect rest f
  end.

Definition distribution_on {A} (allowed : A -> Prop) (d : lottery A) : Prop :=
  (forall a p, In (a, p) d -> allowed a /\ 0 <= p) /\ expect d (fun _ => 1) == 1.

(** * Games *)

Definition vertex := Z.

Inductive kind :=
| Max (successors : list vertex)
| Min (successors : list vertex)
| Random (arcs : lottery vertex)
| Sink (value : Q).

(* The vertices are 0 to size - 1. MIN pays a vertex's reward each time that the token leaves it.
   If [endless_inf] is true, a play that never reaches a sink also costs MIN infinity. *)
Record game := { size : Z; kind_of : vertex -> kind; reward : vertex -> Q; endless_inf : bool }.
Definition is_vertex (g : game) (x : vertex) : Prop := (0 <= x < size g)%Z.

Definition well_formed (g : game) : Prop :=
  forall x, is_vertex g x ->
    0 <= reward g x /\
    match kind_of g x with
    | Max ys | Min ys => ys <> [] /\ forall y, In y ys -> is_vertex g y
    | Random arcs => distribution_on (is_vertex g) arcs /\ forall y p, In (y, p) arcs -> 0 < p
    | Sink v => 0 <= v /\ reward g x == 0
    end.

(** * Behaviours *)

(* A player sees all the earlier vertices, latest first, and the present one, and throws dice. *)
Definition behaviour := list vertex -> vertex -> lottery vertex.

(* [legal g Max alpha]: at each MAX vertex, alpha draws one of its successors. Likewise for Min. *)
Definition legal (g : game) (player : list vertex -> kind) (b : behaviour) : Prop :=
  forall past x ys, is_vertex g x -> kind_of g x = player ys ->
    distribution_on (fun y => In y ys) (b past x).

(* The behaviour of a strategy: no memory, and no dice. *)
Definition follow (strategy : vertex -> vertex) : behaviour := fun _ x => [(strategy x, 1)].

(** * Play *)

Definition eventually (P : nat -> Prop) : Prop := exists N, forall n, (N <= n)%nat -> P n.

Section Play.
  Variables (g : game) (alpha beta : behaviour). (* alpha is MAX's, and beta is MIN's *)

  (* Where the token goes next. At a sink, it stays. *)
  Definition step (past : list vertex) (x : vertex) : lottery vertex :=
    match kind_of g x with
    | Max _ => alpha past x
    | Min _ => beta past x
    | Random arcs => arcs
    | Sink _ => [(x, 1)]
    end.

  (* Each way to play n more steps, as its vertices, latest first, with its probability. *)
  Fixpoint plays (n : nat) (past : list vertex) (x : vertex) : lottery (list vertex) :=
    match n with
    | O => [(x :: past, 1)]
    | S n => flat_map (fun '(y, p) => map (fun '(play, q) => (play, p * q)) (plays n (x :: past) y))
                      (step past x)
    end.

  (* The rewards of the vertices that the token has left, and the value of its sink, if any. *)
  Definition payment (play : list vertex) : Q :=
    fold_right Qplus 0 (map (reward g) (tl play)) +
    match map (kind_of g) play with Sink v :: _ => v | _ => 0 end.

  (* The expected payment in the first n steps from x. It grows with n. *)
  Definition pay (n : nat) (x : vertex) : Q := expect (plays n [] x) payment.

  (* The probability that those steps reach no sink. *)
  Definition unfinished (n : nat) (x : vertex) : Q :=
    expect (plays n [] x)
           (fun play => match map (kind_of g) play with Sink _ :: _ => 0 | _ => 1 end).

  (* Endless plays cost nothing extra, or have probability 0. Where this holds, the whole expected
     payment is the limit of [pay], which may be infinite. Where it fails, it is infinite. *)
  Definition no_endless_cost (x : vertex) : Prop :=
    endless_inf g = true -> forall epsilon, 0 < epsilon ->
      eventually (fun n => unfinished n x <= epsilon).
End Play.

(** * Bounds *)

Inductive bound := Finite (q : Q) | Infinite.

Definition below (w : Q) (v : bound) := match v with Finite q => w < q | Infinite => True end.

(* Whatever MIN does, alpha earns at least v from x: infinity by endless plays, or else, in time,
   each amount below v. *)
Definition secures (g : game) (alpha : behaviour) (x : vertex) (v : bound) : Prop :=
  forall beta, legal g Min beta -> no_endless_cost g alpha beta x ->
    forall w, below w v -> eventually (fun n => w <= pay g alpha beta n x).

(* Whatever MAX does, and however long, beta pays at most v from x. Infinity is no limit. *)
Definition concedes (g : game) (beta : behaviour) (x : vertex) (v : bound) : Prop :=
  forall u, v = Finite u -> forall alpha, legal g Max alpha ->
    no_endless_cost g alpha beta x /\ forall n, pay g alpha beta n x <= u.

Definition gap_within (tolerance : Q) (low high : bound) : Prop :=
  match low, high with
  | Finite l, Finite u => u - l <= tolerance
  | _, _ => low = Infinite /\ high = Infinite
  end.

(** * The statement *)

(* [move] is sigma at the MAX vertices, and tau at the MIN vertices. *)
Record certificate := { lower : vertex -> bound; upper : vertex -> bound; move : vertex -> vertex }.

Definition is_true_of (g : game) (c : certificate) : Prop :=
  legal g Max (follow (move c)) /\ legal g Min (follow (move c)) /\
  forall x, is_vertex g x ->
    secures g (follow (move c)) x (lower c x) /\ concedes g (follow (move c)) x (upper c x).

(* Nothing is assumed of the hint, so any program may supply it. The ranks are part of it. *)
Definition sound {Hint} (check : game -> certificate -> Q -> Hint -> bool) : Prop :=
  forall g c tolerance hint, check g c tolerance hint = true ->
    well_formed g /\ is_true_of g c /\
    forall x, is_vertex g x -> gap_within tolerance (lower c x) (upper c x).
