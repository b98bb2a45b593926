(* A valid certificate is true.

   The marks give a bounded function [wait]. Each step from a marked vertex that is no seed lowers
   it by 1 in expectation, because the token moves to a vertex that was marked earlier with a
   probability that has a floor.

   The upper bound on [pay] is an induction on the number of steps. If endless plays cost infinity,
   at most wait / n of the plays are unfinished after n steps.

   For the lower bound, the ranks let us replace each infinite bound by a finite one, as large as we
   like, and still meet the steps. After n steps, [pay] lacks only what the unfinished plays are
   owed. If endless plays cost infinity, those die out, or there is nothing to show. If not, each
   step among the marked vertices uses up [wait] or earns a reward, so the lack shrinks as 1 / n. *)
From Coq Require Import List QArith Qabs Lia Lqa Bool.
From SSG Require Import Statement Basics Play Rule.
Import ListNotations.

Section Truth.
  Context (g : game) (c : certificate) (e : extras) (G : well_formed g) (V : valid g c e).
  Let strategy := follow (move c).

  Lemma moves_legal : legal g Max strategy /\ legal g Min strategy.
  Proof.
    split; intros past x ys X K; apply certain; destruct (V x X) as [M];
      unfold move_is_arc in M; now rewrite K in M.
  Qed.

  (** * The marks *)

  Lemma probability_floor : exists m, 1 <= m /\
    forall x arcs y p, is_vertex g x -> kind_of g x = Random arcs -> In (y, p) arcs -> 1 <= m * p.
  Proof.
    destruct (at_all_vertices g (fun x n => forall arcs, kind_of g x = Random arcs ->
                forall arc, In arc arcs -> 1 <= times (S n) * snd arc)) as [n H].
    - intros x [_ W]%G. destruct (kind_of g x) as [| |arcs|]; try now apply always.
      eapply eventually_weaken; [|intros n H ? [= <-]; exact H].
      apply (eventually_all (fun arc n => 1 <= times (S n) * snd arc)). intros [y p] P%W.
      apply eventually_weaken with (1 := archimedes 1 p P). intros n. rewrite times_S. simpl. nra.
    - exists (times (S n)). split; [rewrite times_S; pose proof (times_nonnegative n); lra|].
      intros x arcs y p X K I. apply (H x X arcs K (y, p) I).
  Qed.

  (* One arc to a vertex that is high enough lifts the whole average. *)
  Lemma one_arc_suffices : exists m, 1 <= m /\
    forall x arcs y p f k, is_vertex g x -> kind_of g x = Random arcs -> In (y, p) arcs ->
      (forall z, is_vertex g z -> 0 <= f z) -> 0 <= k -> m * k <= f y -> k <= expect arcs f.
  Proof.
    destruct probability_floor as (m & M & Floor). exists m. split; [exact M|].
    intros x arcs y p f k X K I F Positive High. specialize (Floor x arcs y p X K I).
    destruct (G x X) as [_ W]. rewrite K in W.
    apply Qle_trans with (2 := expect_one_term (proj1 W) f y p F I). apply W in I.
    assert (p * (m * k) <= p * f y) by nra. nra.
  Qed.

  (* A height that is far greater at a vertex with a lower number. *)
  Lemma height_exists (number : numbering) m base : 1 <= m -> 0 <= base ->
    exists height : vertex -> Q,
      (forall x, base <= height x) /\
      (forall x y, (number y <= number x)%Z -> height x <= height y) /\
      (forall x y, is_vertex g x -> (number y < number x)%Z -> m * (height x + 1) <= height y).
  Proof.
    intros M Base.
    destruct (at_all_vertices g (fun x n => number x <= Z.of_nat n)%Z) as [last Last].
    { intros x _. exists (Z.to_nat (number x)). lia. }
    set (tower := fix tower k := match k with O => base | S k => m * (tower k + 1) end).
    assert (High : forall k, base <= tower k) by (induction k; simpl; nra).
    assert (Grows : forall j k, (j <= k)%nat -> tower j <= tower k).
    { induction 1 as [|k]; simpl; [lra|]. specialize (High k). nra. }
    exists (fun x => tower (Z.to_nat (Z.of_nat last - number x))). split; [auto|split].
    - intros x y L. apply Grows. lia.
    - intros x y X%Last L. apply (Grows (S _)). lia.
  Qed.

  Lemma wait_exists alpha beta : legal g Max alpha -> legal g Min beta ->
    (if endless_inf g then beta else alpha) = strategy ->
    exists wait : vertex -> Q, forall x, is_vertex g x -> 0 <= wait x /\
      (fits_a_trap g c x \/ seed g x = true \/
       forall past, expect (step g alpha beta past x) wait + 1 <= wait x).
  Proof.
    intros A B Fixed. destruct (right_marking_exists g c G) as [time Right]; [apply V|].
    destruct one_arc_suffices as (m & M & Arc).
    destruct (height_exists time m 0 M (Qle_refl 0)) as (height & Positive & _ & Rises).
    destruct (bounded g height) as (top & _ & Top).
    exists (fun x => top - height x). intros x X. split; [specialize (Top x X); lra|].
    specialize (Right x X). destruct (0 <=? time x)%Z; [right|left; now apply (V x X)].
    apply orb_prop in Right as [Seed|Right]; [now left|right]. intros past.
    rewrite expect_minus, (expect_constant (step_distribution G A B past X)).
    enough (height x + 1 <= expect (step g alpha beta past x) height) by lra.
    pose proof (Positive x).
    assert (Earlier : forall y, before time x y = true -> height x + 1 <= height y).
    { intros y [_ E%Rises]%before_spec; auto. nra. }
    unfold step. destruct (kind_of g x) as [ys|ys|arcs|v] eqn:K; [| | |discriminate].
    - destruct (endless_inf g); [|rewrite Fixed; apply Earlier in Right; simpl; lra].
      rewrite forallb_forall in Right. apply (expect_at_least (A past x _ X K)). auto.
    - destruct (endless_inf g); [rewrite Fixed; apply Earlier in Right; simpl; lra|].
      rewrite forallb_forall in Right. apply (expect_at_least (B past x _ X K)). auto.
    - apply existsb_exists in Right as ([y p] & I & [_ E]%before_spec).
      apply (Arc x arcs y p); auto. lra.
  Qed.

  (** * The upper bound *)

  Section Upper.
    Context (alpha : behaviour) (A : legal g Max alpha).
    Let B := proj2 moves_legal.
    Let u x := finite_part (upper c x).
    Let capped x := is_vertex g x /\ upper c x <> Infinite.

    Lemma upper_falls past {x} : capped x ->
      distribution_on capped (step g alpha strategy past x) /\
      reward g x + expect (step g alpha strategy past x) u <= u x.
    Proof.
      intros [X Fin]. pose proof (step_distribution G A B past X) as D.
      enough (H : (forall y p, In (y, p) (step g alpha strategy past x) -> upper c y <> Infinite) /\
                  reward g x + expect (step g alpha strategy past x) u <= u x).
      { destruct H as [Stays Falls]. split; [|exact Falls].
        apply (distribution_within D). split; eauto. }
      assert (Read : forall a, at_most (added (reward g x) a) (upper c x) ->
                       a <> Infinite /\ finite_part a <= u x - reward g x).
      { unfold u. intros a. destruct (upper c x), a; simpl; try easy. split; [easy|lra]. }
      destruct (V x X) as [_ _ _ Step], (G x X) as [_ W]. unfold upper_step in Step. unfold step.
      destruct (kind_of g x) as [ys|ys|arcs|v] eqn:K.
      - pose proof (A past x _ X K) as Draw. split; [intros y p [Y _]%Draw; now apply Read, Step|].
        enough (expect (alpha past x) u <= u x - reward g x) by lra.
        apply (expect_at_most Draw). intros y Y. now apply Read, Step.
      - apply Read in Step as [Stays Falls]. split; [now intros y p [[= <- _]|[]]|].
        unfold u in *. simpl. lra.
      - apply Read in Step as [Stays Falls].
        destruct (mean_cases arcs (upper c)) as [[]|[E All]]; [easy|]. split; [exact All|].
        rewrite E in Falls. simpl in Falls. fold u in Falls. lra.
      - split; [now intros y p [[= <- _]|[]]|simpl; lra].
    Qed.

    Lemma upper_bound n : forall past x, capped x -> pay_after g alpha strategy past n x <= u x.
    Proof.
      induction n as [|n IH]; intros past x X; simpl.
      - destruct X as [X Fin], (V x X) as [_ (Low & High & _) _ Step]. unfold upper_step, u in *.
        destruct (upper c x); [|easy]. destruct (lower c x), (kind_of g x); simpl in *; lra.
      - destruct (upper_falls past X) as [D Falls].
        pose proof (expect_le D _ _ (IH (x :: past))). lra.
    Qed.

    Lemma plays_end x : capped x -> no_endless_cost g alpha strategy x.
    Proof.
      intros X E. destruct (wait_exists alpha strategy A B) as [wait Wait]; [now rewrite E|].
      assert (Few : forall n past x, capped x ->
                times n * unfinished_after g alpha strategy past n x <= wait x).
      { clear x X. induction n as [|n IH]; intros past x X;
          destruct (Wait x (proj1 X)) as [Positive Cases]; [change (times 0) with 0; lra|].
        unfold fits_a_trap, seed in Cases. rewrite E in Cases.
        destruct Cases as [Trap|[Seed|Falls]].
        - now destruct X.
        - destruct (kind_of g x) eqn:K; try discriminate. rewrite (finished_at_sink K). lra.
        - pose proof (expect_le (proj1 (upper_falls past X)) _ _ (IH (x :: past))) as H.
          rewrite expect_times, <- unfinished_after_S in H.
          rewrite times_S. specialize (Falls past).
          pose proof (unfinished_after_range G A B (S n) past x (proj1 X)). lra. }
      intros epsilon P. apply eventually_weaken with (1 := archimedes (wait x + 1) epsilon P).
      intros n Large. specialize (Few n [] x X). pose proof (times_nonnegative n).
      change (unfinished_after g alpha strategy [] n x <= epsilon). nra.
    Qed.
  End Upper.

  (** * The lower bound *)

  Section Lower.
    Context (beta : behaviour) (B : legal g Min beta).
    Let A := proj1 moves_legal.

    (* What the rule asks of l, for a function that is finite everywhere. *)
    Record floor_at (f : vertex -> Q) (x : vertex) : Prop := {
      floor_at_sink : forall v, kind_of g x = Sink v -> f x <= v;
      floor_rises : forall past, f x <= reward g x + expect (step g strategy beta past x) f;
      floor_in_trap : same (lower c x) (Finite 0) -> f x == 0
    }.
    Definition floor (f : vertex -> Q) : Prop := forall x, is_vertex g x -> floor_at f x.

    Section Replace.
      Variables (m top : Q) (height : vertex -> Q).
      Hypotheses (M : 1 <= m) (Top : forall x, is_vertex g x -> finite_part (lower c x) <= top).
      Hypothesis Arc : forall x arcs y p f k,
        is_vertex g x -> kind_of g x = Random arcs -> In (y, p) arcs ->
        (forall z, is_vertex g z -> 0 <= f z) -> 0 <= k -> m * k <= f y -> k <= expect arcs f.
      Hypotheses (Base : 0 <= top) (High : forall x, m * top <= height x).
      Hypothesis Level : forall x y, (rank e y <= rank e x)%Z -> height x <= height y.
      Hypothesis Rises : forall x y,
        is_vertex g x -> (rank e y < rank e x)%Z -> m * (height x + 1) <= height y.

      Definition replaced x := match lower c x with Finite q => q | Infinite => height x end.

      Lemma replaced_nonnegative x : is_vertex g x -> 0 <= replaced x.
      Proof.
        intros [_ [Low _]]%V. unfold replaced. destruct (lower c x); [exact Low|].
        specialize (High x). nra.
      Qed.

      Lemma replaced_ranked x : is_vertex g x -> (0 <= rank e x)%Z -> replaced x = height x.
      Proof.
        intros [_ _ _ _ _ R]%V. unfold ranks, replaced in *.
        destruct (lower c x); simpl in R; [lia|easy].
      Qed.

      Lemma finite_rises past x l : is_vertex g x -> lower c x = Finite l ->
        l - reward g x <= expect (step g strategy beta past x) replaced.
      Proof.
        intros X L. destruct (V x X) as [_ _ Step], (G x X) as [R W].
        pose proof (Top x X) as Small. unfold lower_step in Step.
        rewrite L in Step, Small. simpl in Small.
        assert (Read : forall y, at_most (Finite l) (added (reward g x) (lower c y)) ->
                         l - reward g x <= replaced y).
        { intros y. unfold replaced. specialize (High y). destruct (lower c y); simpl; nra. }
        unfold step. destruct (kind_of g x) as [ys|ys|arcs|v] eqn:K.
        - apply Read in Step. simpl. lra.
        - apply (expect_at_least (B past x _ X K)). auto.
        - destruct (mean_cases arcs (lower c)) as [(_ & y & p & I & Y)|[E _]].
          + enough (top <= expect arcs replaced) by lra.
            apply (Arc x arcs y p); auto using replaced_nonnegative. unfold replaced. now rewrite Y.
          + rewrite E in Step. simpl in Step.
            enough (expect arcs (fun y => finite_part (lower c y)) <= expect arcs replaced) by lra.
            apply (expect_le (proj1 W)). intros y Y%replaced_nonnegative. unfold replaced in *.
            destruct (lower c y); simpl; lra.
        - simpl. unfold replaced. rewrite L. lra.
      Qed.

      Lemma infinite_rises past x : is_vertex g x -> lower c x = Infinite ->
        height x <= expect (step g strategy beta past x) replaced.
      Proof.
        intros X L. destruct (V x X) as [Move _ _ _ _ R], (G x X) as [_ W].
        unfold ranks, rank_step, move_is_arc in *. rewrite L in R. destruct R as [_ R].
        assert (Read : forall y, is_vertex g y -> (0 <= rank e y <= rank e x)%Z ->
                         height x <= replaced y).
        { intros y Y [Ranked Lower]. rewrite replaced_ranked; auto. }
        unfold step. destruct (kind_of g x) as [ys|ys|arcs|v] eqn:K.
        - apply Read in R; [simpl; lra|now apply W].
        - apply (expect_at_least (B past x _ X K)). intros y Y. apply Read; [apply W|]; auto.
        - destruct W as [D _], R as [All|([y p] & I & Ranked & Lower)].
          + assert (D' : distribution_on (fun y => height x <= replaced y) arcs).
            { apply (distribution_within D). intros y p I Y. apply (Read y Y (All _ I)). }
            now apply (expect_at_least D').
          + pose proof (High x). pose proof (Rises x y X Lower).
            apply (Arc x arcs y p); auto using replaced_nonnegative; [nra|].
            rewrite replaced_ranked; [lra|apply (proj1 D y p I)|exact Ranked].
        - simpl. unfold replaced. rewrite L. lra.
      Qed.

      Lemma replaced_is_floor : floor replaced.
      Proof.
        intros x X. split; unfold replaced at 1.
        - intros v K. destruct (V x X) as [_ _ Step]. unfold lower_step in Step. rewrite K in Step.
          now destruct (lower c x).
        - intros past. destruct (G x X) as [R _], (lower c x) as [l|] eqn:L.
          + pose proof (finite_rises past x l X L). lra.
          + pose proof (infinite_rises past x X L). lra.
        - now destruct (lower c x).
      Qed.
    End Replace.

    Lemma floor_exists x w : below w (lower c x) -> exists f, floor f /\ w < f x.
    Proof.
      intros W. destruct one_arc_suffices as (m & M & Arc). pose proof (Qabs_nonneg w).
      destruct (bounded g (fun y => finite_part (lower c y))) as (top & Base & Top).
      destruct (height_exists (rank e) m (m * top + Qabs w + 1) M)
        as (height & High & Level & Rises); [nra|].
      exists (replaced height). split.
      - apply (replaced_is_floor m top); auto. intros y. specialize (High y). nra.
      - unfold replaced. destruct (lower c x); [exact W|].
        specialize (High x). pose proof (Qle_Qabs w). nra.
    Qed.

    Section Floor.
      Context (f : vertex -> Q) (F : floor f).
      Context (top : Q) (Base : 0 <= top) (Top : forall x, is_vertex g x -> f x <= top).

      Lemma only_unfinished_plays_lack n : forall past x, is_vertex g x ->
        f x <= pay_after g strategy beta past n x + top * unfinished_after g strategy beta past n x.
      Proof.
        induction n as [|n IH]; intros past x X; destruct (F x X) as [AtSink Rises _]; simpl.
        - rewrite unfinished_after_0. specialize (Top x X).
          destruct (kind_of g x) as [| | |v]; try lra. specialize (AtSink v eq_refl). lra.
        - pose proof (expect_le (step_distribution G A B past X) _ _ (IH (x :: past))) as H.
          rewrite expect_plus, expect_times, <- unfinished_after_S in H.
          specialize (Rises past). lra.
      Qed.

      (* A reward, at a high enough price, makes up for any rise of [wait]. *)
      Lemma budget_exists : endless_inf g = false -> exists (budget : vertex -> Q) price,
        0 <= price /\ forall x, is_vertex g x -> 0 <= budget x /\
          ((forall n past, f x <= pay_after g strategy beta past n x) \/
           forall past,
             expect (step g strategy beta past x) budget + top <= budget x + price * reward g x).
      Proof.
        intros E. destruct (wait_exists strategy beta A B) as [wait Wait]; [now rewrite E|].
        destruct (bounded g wait) as (longest & Long & Longest).
        destruct (bounded g (fun x => (longest + 1) / reward g x)) as (price & Paid & Price).
        exists (fun x => top * wait x), (top * price). split; [nra|]. intros x X.
        destruct (Wait x X) as [Positive Cases], (F x X) as [AtSink _ InTrap], (G x X) as [R _].
        split; [nra|].
        enough (H : (forall n past, f x <= pay_after g strategy beta past n x) \/ forall past,
                      expect (step g strategy beta past x) wait + 1 <= wait x + price * reward g x).
        { destruct H as [|H]; [now left|right]. intros past. rewrite expect_times.
          specialize (H past). nra. }
        unfold fits_a_trap in Cases. rewrite E in Cases. destruct Cases as [Trap|[Seed|Falls]].
        - left. intros n past. rewrite (InTrap Trap). now apply pay_after_nonnegative.
        - apply seed_cases in Seed as [[v K]|Reward]; [left|right].
          + intros n past. rewrite (pay_at_sink G X K). auto.
          + intros past. pose proof (expect_at_most (step_distribution G A B past X) _ _ Longest).
            assert ((longest + 1) / reward g x * reward g x == longest + 1) by (field; lra).
            specialize (Price x X). simpl in Price. nra.
        - right. intros past. specialize (Falls past). nra.
      Qed.

      Lemma lack_shrinks : endless_inf g = false -> exists (budget : vertex -> Q) price,
        0 <= price /\ forall n past x, is_vertex g x ->
          times n * (f x - pay_after g strategy beta past n x)
          <= budget x + price * pay_after g strategy beta past n x.
      Proof.
        intros (budget & price & Paid & Budget)%budget_exists. exists budget, price.
        split; [exact Paid|].
        induction n as [|n IH]; intros past x X; destruct (Budget x X) as [Positive Cases].
        { pose proof (pay_after_nonnegative G A B 0 past x X). change (times 0) with 0. nra. }
        pose proof (pay_after_nonnegative G A B (S n) past x X) as Pay.
        pose proof (times_nonnegative n) as N. rewrite times_S.
        destruct Cases as [Settled|Falls]; [specialize (Settled (S n) past); nra|].
        pose proof (expect_le (step_distribution G A B past X) _ _ (IH (x :: past))) as H.
        rewrite expect_plus, !expect_times, expect_minus in H.
        specialize (Falls past). specialize (Top x X). destruct (F x X) as [_ Rises _].
        specialize (Rises past). simpl pay_after in *. nra.
      Qed.

      Lemma floor_is_earned x w : is_vertex g x -> no_endless_cost g strategy beta x -> w < f x ->
        eventually (fun n => w <= pay_after g strategy beta [] n x).
      Proof.
        intros X Free W. destruct (endless_inf g) eqn:E.
        - assert (Share : (f x - w) / (top + 1) * (top + 1) == f x - w) by (field; lra).
          revert Share. generalize ((f x - w) / (top + 1)). intros epsilon Share.
          assert (P : 0 < epsilon) by nra.
          apply eventually_weaken with (1 := Free E epsilon P). intros n Few.
          change (unfinished_after g strategy beta [] n x <= epsilon) in Few.
          pose proof (only_unfinished_plays_lack n [] x X). nra.
        - destruct (lack_shrinks E) as (budget & price & Paid & Lack).
          assert (P : 0 < f x - w) by lra.
          apply eventually_weaken with (1 := archimedes (budget x + price * w + 1) _ P).
          intros n Large. specialize (Lack n [] x X). pose proof (times_nonnegative n). nra.
      Qed.
    End Floor.
  End Lower.

  Theorem valid_is_true : is_true_of g c.
  Proof.
    destruct moves_legal as [Sigma Tau]. split; [exact Sigma|split; [exact Tau|]].
    fold strategy. intros x X. split.
    - intros beta B Free w (f & F & W)%(floor_exists beta B).
      destruct (bounded g f) as (top & Base & Top).
      apply eventually_weaken with (1 := floor_is_earned beta B f F top Base Top x w X Free W).
      intros n. now rewrite (pay_by_steps G Sigma B n x X).
    - intros u U alpha A. assert (Capped : is_vertex g x /\ upper c x <> Infinite) by now rewrite U.
      split; [now apply plays_end|]. intros n. rewrite (pay_by_steps G A Tau n x X).
      pose proof (upper_bound alpha A n [] x Capped) as H. simpl in H. now rewrite U in H.
  Qed.
End Truth.
