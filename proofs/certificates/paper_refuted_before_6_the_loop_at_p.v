(* Erratum '(before 6) the loop at P' of builtin:paper/02-claim-1:
     loop_gain(P) = f_a[n]*z for n in 1..L
   It is refuted at L = 1, n = 1, z = 2/3, s_na = 5/12, f_na = 1/3, s_ps[1] = 1/4, s_a[1] = 1/2, f_a[1] = 1/2.

   The statement starts at 'Section Certificate'. Check it with coqc. *)

From Coq Require Import Reals Lra Lia.
Open Scope list_scope.
Open Scope R_scope.

Ltac routine :=
  lazymatch goal with
  | |- @eq R _ _ => first [ring | repeat (rewrite plus_IZR || rewrite minus_IZR || rewrite mult_IZR || rewrite opp_IZR); ring]
  | _ => first [assumption | lia]
  end.

Lemma whole_nonzero (k : Z) : (k <> 0)%Z -> IZR k <> 0.
Proof. apply not_0_IZR. Qed.

Lemma whole_order (j k : Z) : (j <= k)%Z -> IZR j <= IZR k.
Proof. apply IZR_le. Qed.

Lemma both {P Q : Prop} : P -> Q -> P /\ Q.
Proof. tauto. Qed.

Lemma empty_combination : 0 = 0.
Proof. reflexivity. Qed.

Lemma add_multiple (c : R) (m : R) {t : R} {a : R} {b : R} : t = 0 -> a = b -> c * t + m * (a - b) = 0.
Proof. intros -> ->; ring. Qed.

Lemma cancel_factor (x : R) (y : R) {c : R} {t : R} : c <> 0 -> t = 0 -> c * (x - y) = t -> x = y.
Proof. intros ? -> E; apply Rmult_integral in E; lra. Qed.

Lemma undo_division (a : R) {b : R} : b <> 0 -> b * (a / b) = a.
Proof. intros; field; assumption. Qed.

Lemma nonzero_factor (x : R) (y : R) (m : R) {a : R} {t : R} : a <> 0 -> t = 0 -> x * y = a + m * t -> x <> 0.
Proof. intros ? -> ? ->; lra. Qed.

Lemma ratio_sign {b : R} {a : R} {x : R} : 0 <= b -> b <> 0 -> 0 <= a -> x * b = a -> 0 <= x.
Proof. intros; apply (Rmult_le_reg_r b); lra. Qed.

Lemma le_from_gap {b : R} {a : R} : 0 <= b - a -> a <= b.
Proof. lra. Qed.

Lemma ne_from_gap {a : R} {b : R} : a - b <> 0 -> a <> b.
Proof. lra. Qed.

Section Certificate.

Variables f_na z f_a_1 s_na s_ps_1 s_a_1 : R.

(* The counterexample *)
Hypothesis value_f_na : f_na = 1 / 3.
Hypothesis value_z : z = 2 / 3.
Hypothesis value_f_a_1 : f_a_1 = 1 / 2.
Hypothesis value_s_na : s_na = 5 / 12.
Hypothesis value_s_ps_1 : s_ps_1 = 1 / 4.
Hypothesis value_s_a_1 : s_a_1 = 1 / 2.

Theorem claim : f_na * z <> f_a_1 * z /\ 1 <= 1 /\ 1 <= 1 /\ s_na + f_na + s_ps_1 = 1 /\ s_a_1 + f_a_1 = 1 /\ 0 <= f_na <= 1 /\ 0 <= f_a_1 <= 1 /\ 0 <= s_na <= 1 /\ 0 <= s_ps_1 <= 1 /\ 0 <= s_a_1 <= 1.
Proof.
  assert (step_1 : 3 * (1 / 3) = 1)
    by (refine (undo_division 1 (whole_nonzero 3 _)); routine).
  assert (step_2 : 3 * f_na = 1)
    by (refine (cancel_factor (3 * f_na) 1 (whole_nonzero 1 _) (add_multiple (-1) 3 (add_multiple 3 (-1) empty_combination step_1) value_f_na) _); routine).
  assert (step_3 : 3 * (2 / 3) = 2)
    by (refine (undo_division 2 (whole_nonzero 3 _)); routine).
  assert (step_4 : 3 * z = 2)
    by (refine (cancel_factor (3 * z) 2 (whole_nonzero 1 _) (add_multiple (-1) 3 (add_multiple 3 (-1) empty_combination step_3) value_z) _); routine).
  assert (step_5 : 2 * (1 / 2) = 1)
    by (refine (undo_division 1 (whole_nonzero 2 _)); routine).
  assert (step_6 : 2 * f_a_1 = 1)
    by (refine (cancel_factor (2 * f_a_1) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_5) value_f_a_1) _); routine).
  assert (step_7 : f_na * z - f_a_1 * z <> 0)
    by (refine (nonzero_factor (f_na * z - f_a_1 * z) 9 1 (whole_nonzero (-1) _) (add_multiple 1 (-3) (add_multiple 3 (1 - 3 * f_a_1) (add_multiple 3 z empty_combination step_2) step_4) step_6) _); routine).
  assert (step_8 : (1 - 1) * 1 = 0)
    by (refine (cancel_factor ((1 - 1) * 1) 0 (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_9 : 0 <= 1 - 1)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (whole_order 0 0 _) step_8); routine).
  assert (step_10 : (1 - 1) * 1 = 0)
    by (refine (cancel_factor ((1 - 1) * 1) 0 (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_11 : 0 <= 1 - 1)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (whole_order 0 0 _) step_10); routine).
  assert (step_12 : 12 * (5 / 12) = 5)
    by (refine (undo_division 5 (whole_nonzero 12 _)); routine).
  assert (step_13 : 12 * s_na = 5)
    by (refine (cancel_factor (12 * s_na) 5 (whole_nonzero 1 _) (add_multiple (-1) 12 (add_multiple 12 (-1) empty_combination step_12) value_s_na) _); routine).
  assert (step_14 : 4 * (1 / 4) = 1)
    by (refine (undo_division 1 (whole_nonzero 4 _)); routine).
  assert (step_15 : 4 * s_ps_1 = 1)
    by (refine (cancel_factor (4 * s_ps_1) 1 (whole_nonzero 1 _) (add_multiple (-1) 4 (add_multiple 4 (-1) empty_combination step_14) value_s_ps_1) _); routine).
  assert (step_16 : s_na + f_na + s_ps_1 = 1)
    by (refine (cancel_factor (s_na + f_na + s_ps_1) 1 (whole_nonzero 12 _) (add_multiple 1 3 (add_multiple 4 1 (add_multiple 3 1 empty_combination step_2) step_13) step_15) _); routine).
  assert (step_17 : 2 * s_a_1 = 1)
    by (refine (cancel_factor (2 * s_a_1) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_5) value_s_a_1) _); routine).
  assert (step_18 : s_a_1 + f_a_1 = 1)
    by (refine (cancel_factor (s_a_1 + f_a_1) 1 (whole_nonzero 2 _) (add_multiple 1 1 (add_multiple 2 1 empty_combination step_6) step_17) _); routine).
  assert (step_19 : (f_na - 0) * 3 = 1)
    by (refine (cancel_factor ((f_na - 0) * 3) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_2) _); routine).
  assert (step_20 : 0 <= f_na - 0)
    by (refine (ratio_sign (whole_order 0 3 _) (whole_nonzero 3 _) (whole_order 0 1 _) step_19); routine).
  assert (step_21 : (1 - f_na) * 3 = 2)
    by (refine (cancel_factor ((1 - f_na) * 3) 2 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_2) _); routine).
  assert (step_22 : 0 <= 1 - f_na)
    by (refine (ratio_sign (whole_order 0 3 _) (whole_nonzero 3 _) (whole_order 0 2 _) step_21); routine).
  assert (step_23 : (f_a_1 - 0) * 2 = 1)
    by (refine (cancel_factor ((f_a_1 - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_6) _); routine).
  assert (step_24 : 0 <= f_a_1 - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_23); routine).
  assert (step_25 : (1 - f_a_1) * 2 = 1)
    by (refine (cancel_factor ((1 - f_a_1) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_6) _); routine).
  assert (step_26 : 0 <= 1 - f_a_1)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_25); routine).
  assert (step_27 : (s_na - 0) * 12 = 5)
    by (refine (cancel_factor ((s_na - 0) * 12) 5 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_13) _); routine).
  assert (step_28 : 0 <= s_na - 0)
    by (refine (ratio_sign (whole_order 0 12 _) (whole_nonzero 12 _) (whole_order 0 5 _) step_27); routine).
  assert (step_29 : (1 - s_na) * 12 = 7)
    by (refine (cancel_factor ((1 - s_na) * 12) 7 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_13) _); routine).
  assert (step_30 : 0 <= 1 - s_na)
    by (refine (ratio_sign (whole_order 0 12 _) (whole_nonzero 12 _) (whole_order 0 7 _) step_29); routine).
  assert (step_31 : (s_ps_1 - 0) * 4 = 1)
    by (refine (cancel_factor ((s_ps_1 - 0) * 4) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_15) _); routine).
  assert (step_32 : 0 <= s_ps_1 - 0)
    by (refine (ratio_sign (whole_order 0 4 _) (whole_nonzero 4 _) (whole_order 0 1 _) step_31); routine).
  assert (step_33 : (1 - s_ps_1) * 4 = 3)
    by (refine (cancel_factor ((1 - s_ps_1) * 4) 3 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_15) _); routine).
  assert (step_34 : 0 <= 1 - s_ps_1)
    by (refine (ratio_sign (whole_order 0 4 _) (whole_nonzero 4 _) (whole_order 0 3 _) step_33); routine).
  assert (step_35 : (s_a_1 - 0) * 2 = 1)
    by (refine (cancel_factor ((s_a_1 - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_17) _); routine).
  assert (step_36 : 0 <= s_a_1 - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_35); routine).
  assert (step_37 : (1 - s_a_1) * 2 = 1)
    by (refine (cancel_factor ((1 - s_a_1) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_17) _); routine).
  assert (step_38 : 0 <= 1 - s_a_1)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_37); routine).
  refine (both (ne_from_gap step_7) (both (le_from_gap step_9) (both (le_from_gap step_11) (both step_16 (both step_18 (both (both (le_from_gap step_20) (le_from_gap step_22)) (both (both (le_from_gap step_24) (le_from_gap step_26)) (both (both (le_from_gap step_28) (le_from_gap step_30)) (both (both (le_from_gap step_32) (le_from_gap step_34)) (both (le_from_gap step_36) (le_from_gap step_38))))))))))); routine.
Qed.

End Certificate.

(* The hypotheses have a solution, so the theorem is not vacuous. *)
Example hypotheses_hold : exists f_na z f_a_1 s_na s_ps_1 s_a_1 : R,
  f_na = 1 / 3 /\
  z = 2 / 3 /\
  f_a_1 = 1 / 2 /\
  s_na = 5 / 12 /\
  s_ps_1 = 1 / 4 /\
  s_a_1 = 1 / 2.
Proof. exists (1 / 3), (2 / 3), (1 / 2), (5 / 12), (1 / 4), (1 / 2); repeat split; lra. Qed.
