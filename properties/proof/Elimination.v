(* The least solution of x = c + M x, where c and M are at least 0, by sparse Gaussian elimination.
   The system may be singular: an unknown that comes to depend on itself alone is 0. *)
From Coq Require Import List QArith Lqa.
From SSG Require Import Statement.
From GSIA Require Import Paper Finite Tables.
Import ListNotations.

(* A constant, and a coefficient for some of the unknowns. *)
Definition row := (Q * lottery vertex)%type.
Definition apply_row (r : row) (v : vector) : Q := fst r + expect (snd r) v.

(* The sum. Sorted lists stay sorted, which keeps them short; the proof does not need that. *)
Fixpoint merge (a : lottery vertex) : lottery vertex -> lottery vertex :=
  fix into b :=
    match a, b with
    | [], _ => b
    | _, [] => a
    | (x, p) :: a', (y, q) :: b' =>
        if (x =? y)%Z then (x, Qred (p + q)) :: merge a' b'
        else if (x <=? y)%Z then (x, p) :: merge a' b else (y, q) :: into b'
    end.

Definition sorted (terms : lottery vertex) : lottery vertex :=
  fold_right (fun term => merge [term]) [] terms.

Definition scaled (k : Q) (r : row) : row :=
  (Qred (k * fst r), map (fun '(y, p) => (y, Qred (k * p))) (snd r)).

Definition weight (z : vertex) (r : row) : Q :=
  expect (filter (fun term => fst term =? z)%Z (snd r)) (fun _ => 1).

Definition without (z : vertex) (r : row) : row :=
  (fst r, filter (fun term => negb (fst term =? z)%Z) (snd r)).

(* The equation z = r, solved for z. *)
Definition isolate (z : vertex) (r : row) : row :=
  let p := weight z r in if Qle_bool 1 p then (0, []) else scaled (/ (1 - p)) (without z r).

Definition substitute (z : vertex) (by_row r : row) : row :=
  let p := weight z r in
  if Qeq_bool p 0 then without z r
  else let more := scaled p by_row in
       (Qred (fst r + fst more), merge (snd (without z r)) (snd more)).

Definition evaluate (r : row) (v : vector) : Q :=
  fold_right (fun '(y, p) s => Qred (p * v y + s)) (fst r) (snd r).

Fixpoint eliminate (unknowns : nat) (rows : table row) : table Q :=
  match unknowns, rows with
  | S n, (z, r) :: rest =>
      let alone := isolate z r in
      let values := eliminate n (map (fun '(y, r) => (y, substitute z alone r)) rest) in
      (z, evaluate alone (values_in values)) :: values
  | _, _ => []
  end.

(** * What each operation means *)

Local Opaque Qred.

Lemma merge_spec v a : forall b, expect (merge a b) v == expect a v + expect b v.
Proof.
  induction a as [|[x p] a IHa]; [intros []; simpl; lra|].
  induction b as [|[y q] b IHb]; simpl in *; [lra|].
  destruct (Z.eqb_spec x y) as [->|]; [|destruct (x <=? y)%Z]; simpl;
    rewrite ?Qred_correct, ?IHb, ?IHa; simpl; lra.
Qed.

Lemma sorted_spec terms v : expect (sorted terms) v == expect terms v.
Proof.
  induction terms as [|[y p] terms IH]; [reflexivity|]. cbn [sorted fold_right].
  rewrite merge_spec, IH. simpl. lra.
Qed.

Lemma scaled_spec k r v : apply_row (scaled k r) v == k * apply_row r v.
Proof.
  destruct r as [c terms]. unfold apply_row. simpl. rewrite Qred_correct.
  induction terms as [|[y p] terms IH]; simpl; rewrite ?Qred_correct; lra.
Qed.

Lemma evaluate_spec r v : evaluate r v == apply_row r v.
Proof.
  destruct r as [c terms]. unfold apply_row, evaluate. simpl.
  induction terms as [|[y p] terms IH]; simpl; rewrite ?Qred_correct; lra.
Qed.

Definition updated (v : vector) (z : vertex) (s : Q) : vector :=
  fun y => if (y =? z)%Z then s else v y.

Lemma row_split z r v s : apply_row r (updated v z s) == apply_row (without z r) v + weight z r * s.
Proof.
  destruct r as [c terms]. unfold apply_row, weight, updated. simpl.
  induction terms as [|[y p] terms IH]; simpl; [|destruct (y =? z)%Z; simpl]; lra.
Qed.

Lemma substitute_spec z by_row r v :
  apply_row (substitute z by_row r) v == apply_row r (updated v z (apply_row by_row v)).
Proof.
  rewrite row_split. unfold substitute. destruct (Qeq_bool _ 0) eqn:Zero.
  - apply Qeq_bool_eq in Zero as ->. lra.
  - rewrite <- scaled_spec. unfold apply_row. cbn [fst snd].
    rewrite Qred_correct, merge_spec. simpl. lra.
Qed.

(** * The solution is the least *)

Definition between (v w : vector) : Prop := forall y, 0 <= v y <= w y.
Definition monotone (f : vector -> Q) : Prop := forall v w, between v w -> 0 <= f v <= f w.

Lemma updated_between v w z s t : between v w -> 0 <= s <= t ->
  between (updated v z s) (updated w z t).
Proof. intros B S y. unfold updated. now destruct (y =? z)%Z. Qed.

Section Isolate.
  Context (z : vertex) (r : row) (M : monotone (apply_row r)).

  Lemma without_monotone : monotone (apply_row (without z r)).
  Proof.
    intros v w B. pose proof (M _ _ (updated_between v w z 0 0 B ltac:(lra))) as H.
    rewrite !row_split in H. lra.
  Qed.

  Lemma isolate_cases v :
    1 <= weight z r /\ apply_row (isolate z r) v == 0 \/
    weight z r < 1 /\ (1 - weight z r) * apply_row (isolate z r) v == apply_row (without z r) v.
  Proof.
    unfold isolate. destruct (le_bool_spec 1 (weight z r)); [now left|right].
    rewrite scaled_spec. split; [easy|field; lra].
  Qed.

  Lemma isolate_monotone : monotone (apply_row (isolate z r)).
  Proof.
    intros v w B%without_monotone. destruct (isolate_cases v), (isolate_cases w); nra.
  Qed.

  Lemma isolate_spec v h : between v h -> apply_row r h <= h z ->
    let s := apply_row (isolate z r) v in s <= h z /\ apply_row r (updated v z s) <= s.
  Proof.
    intros B High s. pose proof (B z). apply without_monotone in B.
    assert (Same : apply_row r h == apply_row r (updated h z (h z))).
    { apply Qplus_inj_l, expect_ext. intros y. unfold updated.
      now destruct (Z.eqb_spec y z) as [->|]. }
    rewrite Same in High. rewrite row_split in *. destruct (isolate_cases v) as [[P E]|[P E]];
      fold s in E; [rewrite E|]; split; nra.
  Qed.
End Isolate.

Theorem eliminate_spec h : (forall y, 0 <= h y) -> forall rows, NoDup (map fst rows) ->
  (forall z r, In (z, r) rows -> monotone (apply_row r) /\ apply_row r h <= h z) ->
  let v := values_in (eliminate (length rows) rows) in
  between v h /\ forall z r, In (z, r) rows -> apply_row r v <= v z.
Proof.
  intros Positive rows. assert (Self : between h h) by (intros y; specialize (Positive y); lra).
  remember (length rows) as n eqn:Length. revert rows Length.
  induction n as [|n IH]; intros [|[z r] rest] Length Distinct Rows; try discriminate.
  { split; [|easy]. intros y. specialize (Positive y). simpl. lra. }
  apply NoDup_cons_iff in Distinct as [Fresh Distinct].
  destruct (Rows z r (or_introl eq_refl)) as [M High]. pose proof (isolate_monotone z r M) as Mz.
  cbn [eliminate]. set (others := map _ rest). destruct (IH others) as [B Solved].
  - unfold others. rewrite map_length. now injection Length.
  - unfold others. rewrite map_map. erewrite map_ext; [exact Distinct|now intros []].
  - intros y ? ([? ry] & [= -> <-] & I)%in_map_iff. destruct (Rows y ry (or_intror I)) as [My Hy].
    split; [intros v w Bv; rewrite !substitute_spec; apply My, updated_between; auto|].
    rewrite substitute_spec. apply Qle_trans with (2 := Hy), My. intros x. unfold updated.
    destruct (Z.eqb_spec x z) as [->|]; [|apply Self].
    split; [apply (Mz h h Self)|apply (isolate_spec z r M h h Self High)].
  - set (v := values_in (eliminate n others)) in *. set (s := evaluate _ v).
    change (values_in _) with (updated v z s). pose proof (evaluate_spec _ v : s == _) as S.
    destruct (isolate_spec z r M v h B High) as [Low Meets]. pose proof (Mz v h B). split.
    + intros y. unfold updated. destruct (Z.eqb_spec y z) as [->|]; [lra|apply B].
    + intros y ry I. set (t := apply_row (isolate z r) v) in *.
      apply Qle_trans with (apply_row ry (updated v z t)); [rewrite !row_split; nra|].
      unfold updated at 2. destruct I as [[= <- <-]|I]; [rewrite Z.eqb_refl; lra|].
      destruct (Z.eqb_spec y z) as [->|]; [now apply (in_map fst) in I|].
      unfold t. rewrite <- substitute_spec. apply Solved, in_map_iff. now exists (y, ry).
Qed.
