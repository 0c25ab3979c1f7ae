(* Claim '(delay) at L = 1 it is too high if s_a > s_na' of builtin:paper/13-delay-one-user:
     delay(lambda_P) < printed if s_ps > 0 and s_a > s_na
   It is proved in full.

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

Lemma left_part {P Q : Prop} : P /\ Q -> P.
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

Lemma nonzero_product {a : R} {b : R} : a <> 0 -> b <> 0 -> a * b <> 0.
Proof. apply Rmult_integral_contrapositive_currified. Qed.

Lemma product_sign {a : R} {b : R} : 0 <= a -> 0 <= b -> 0 <= a * b.
Proof. apply Rmult_le_pos. Qed.

Lemma addition_sign {a : R} {b : R} : 0 <= a -> 0 <= b -> 0 <= a + b.
Proof. lra. Qed.

Lemma ratio_sign {b : R} {a : R} {x : R} : 0 <= b -> b <> 0 -> 0 <= a -> x * b = a -> 0 <= x.
Proof. intros; apply (Rmult_le_reg_r b); lra. Qed.

Lemma lt_sign {a : R} {b : R} : a < b -> 0 <= b - a.
Proof. lra. Qed.

Lemma lt_apart {a : R} {b : R} : a < b -> b - a <> 0.
Proof. lra. Qed.

Lemma lt_from_gap {b : R} {a : R} : 0 <= b - a -> b - a <> 0 -> a < b.
Proof. lra. Qed.

Lemma le_sign {a : R} {b : R} : a <= b -> 0 <= b - a.
Proof. lra. Qed.

Lemma gt_sign {a : R} {b : R} : a > b -> 0 <= a - b.
Proof. lra. Qed.

Lemma gt_apart {a : R} {b : R} : a > b -> a - b <> 0.
Proof. lra. Qed.

Section Certificate.

Variables s_na s_ps s_a lambda_P : R.
Variables dG_P dG_D dG_A G_P G_D G_A ddG_P ddG_D ddG_A printed : R.

(* Ranges *)
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_s_ps : 0 <= s_ps <= 1.
Hypothesis range_s_a : 0 <= s_a <= 1.
Hypothesis range_lambda_P : 0 <= lambda_P <= 1.

(* The claim's own condition *)
Hypothesis given : s_ps > 0.
Hypothesis given_2 : s_a > s_na.

(* A delay has a value only where the queue is stable *)
Hypothesis stable : lambda_P * dG_P < 1.

(* Assumptions *)
Hypothesis assumption : s_na + s_ps <= 1.
Hypothesis assumption_2 : s_a > 0.
Hypothesis assumption_3 : 0 < lambda_P.
Hypothesis assumption_4 : lambda_P < G_P / dG_P.

(* Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_dG_P : dG_P = s_na * G_D + s_na * dG_D + ((1 - s_na - s_ps) * G_P + (1 - s_na - s_ps) * dG_P) + (s_ps * G_A + s_ps * dG_A).
Hypothesis equation_dG_D : dG_D = 0.
Hypothesis equation_dG_A : dG_A = (1 - s_a) * G_A + (1 - s_a) * dG_A + (s_a * G_D + s_a * dG_D).

(* Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_G_P : G_P = s_na * G_D + (1 - s_na - s_ps) * G_P + s_ps * G_A.
Hypothesis equation_G_D : G_D = 1.
Hypothesis equation_G_A : G_A = (1 - s_a) * G_A + s_a * G_D.

(* Node equations: ddG_u is derivative 2 of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_ddG_P : ddG_P = s_na * dG_D + (s_na * dG_D + s_na * ddG_D) + ((1 - s_na - s_ps) * dG_P + ((1 - s_na - s_ps) * dG_P + (1 - s_na - s_ps) * ddG_P)) + (s_ps * dG_A + (s_ps * dG_A + s_ps * ddG_A)).
Hypothesis equation_ddG_D : ddG_D = 0.
Hypothesis equation_ddG_A : ddG_A = (1 - s_a) * dG_A + ((1 - s_a) * dG_A + (1 - s_a) * ddG_A) + (s_a * dG_D + (s_a * dG_D + s_a * ddG_D)).

(* Definition *)
Hypothesis equation_printed : printed = (1 - lambda_P) / (G_P / dG_P - lambda_P).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : s_a <> 0.
Hypothesis nonzero_2 : s_ps + s_na <> 0.
Hypothesis nonzero_3 : dG_P <> 0.

Theorem claim : dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)) < printed.
Proof.
  assert (step_1 : s_a * 1 = s_a - 0)
    by (refine (cancel_factor (s_a * 1) (s_a - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_2 : 0 <= s_a)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part range_s_a)) step_1); routine).
  assert (step_3 : s_ps * 1 = s_ps - 0)
    by (refine (cancel_factor (s_ps * 1) (s_ps - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_4 : 0 <= s_ps)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part range_s_ps)) step_3); routine).
  assert (step_5 : s_na * 1 = s_na - 0)
    by (refine (cancel_factor (s_na * 1) (s_na - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_6 : 0 <= s_na)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part range_s_na)) step_5); routine).
  assert (step_7 : G_A = G_D)
    by (refine (cancel_factor G_A G_D nonzero (add_multiple (-1) 1 empty_combination equation_G_A) _); routine).
  assert (step_8 : G_P = 1)
    by (refine (cancel_factor G_P 1 nonzero_2 (add_multiple (-1) 1 (add_multiple 1 (- s_ps - s_na) (add_multiple 1 (- s_ps) empty_combination step_7) equation_G_D) equation_G_P) _); routine).
  assert (step_9 : s_a * dG_A = 1 + s_a * dG_D)
    by (refine (cancel_factor (s_a * dG_A) (1 + s_a * dG_D) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (s_a - 1) empty_combination step_7) equation_G_D) equation_dG_A) _); routine).
  assert (step_10 : (s_ps * s_a + s_a * s_na) * dG_P = s_ps + s_a)
    by (refine (cancel_factor ((s_ps * s_a + s_a * s_na) * dG_P) (s_ps + s_a) (whole_nonzero 1 _) (add_multiple (-1) s_a (add_multiple 1 (- (s_ps * s_a) - s_a * s_na) (add_multiple s_a (- s_ps) (add_multiple 1 (s_ps + s_na - 1) (add_multiple 1 (- s_ps - s_na) (add_multiple 1 (- s_ps) empty_combination step_7) equation_G_D) step_8) step_9) equation_dG_D) equation_dG_P) _); routine).
  assert (step_11 : dG_P * (G_P / dG_P) = G_P)
    by (refine (undo_division G_P nonzero_3); routine).
  assert (step_12 : (s_ps + s_a) * (G_P / dG_P) = s_ps * s_a + s_a * s_na)
    by (refine (cancel_factor ((s_ps + s_a) * (G_P / dG_P)) (s_ps * s_a + s_a * s_na) (whole_nonzero 1 _) (add_multiple (-1) (s_ps * s_a + s_a * s_na) (add_multiple (s_ps * s_a + s_a * s_na) (G_P / dG_P) (add_multiple 1 (-1) empty_combination step_8) step_10) step_11) _); routine).
  assert (step_13 : (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) * 1 = (G_P / dG_P - lambda_P) * (s_ps + s_a))
    by (refine (cancel_factor ((s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) * 1) ((G_P / dG_P - lambda_P) * (s_ps + s_a)) (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_12) _); routine).
  assert (step_14 : 0 <= s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (product_sign (lt_sign assumption_4) (addition_sign step_4 step_2)) step_13); routine).
  assert (step_15 : s_ps * s_a + s_a * s_na <> 0)
    by (refine (nonzero_factor (s_ps * s_a + s_a * s_na) 1 0 (nonzero_product nonzero nonzero_2) empty_combination _); routine).
  assert (step_16 : s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P <> 0)
    by (refine (nonzero_factor (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) 1 (-1) (nonzero_product step_15 (lt_apart stable)) (add_multiple (s_ps * s_a + s_a * s_na) (- lambda_P) empty_combination step_10) _); routine).
  assert (step_17 : lambda_P * 1 = lambda_P - 0)
    by (refine (cancel_factor (lambda_P * 1) (lambda_P - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_18 : 0 <= lambda_P)
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part range_lambda_P)) step_17); routine).
  assert (step_19 : (G_P / dG_P - lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P)) = 1 - lambda_P)
    by (refine (undo_division (1 - lambda_P) (lt_apart assumption_4)); routine).
  assert (step_20 : (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P)) = s_ps + s_a - s_ps * lambda_P - s_a * lambda_P)
    by (refine (cancel_factor ((s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P))) (s_ps + s_a - s_ps * lambda_P - s_a * lambda_P) (whole_nonzero 1 _) (add_multiple (-1) (s_ps + s_a) (add_multiple (s_ps + s_a) ((1 - lambda_P) / (G_P / dG_P - lambda_P)) empty_combination step_12) step_19) _); routine).
  assert (step_21 : (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) * printed = s_ps + s_a - s_ps * lambda_P - s_a * lambda_P)
    by (refine (cancel_factor ((s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) * printed) (s_ps + s_a - s_ps * lambda_P - s_a * lambda_P) (whole_nonzero 1 _) (add_multiple (-1) (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) (add_multiple (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P) (-1) empty_combination step_20) equation_printed) _); routine).
  assert (step_22 : s_a ^ 2 * ddG_A = 2 + s_a ^ 2 * ddG_D - 2 * s_a)
    by (refine (cancel_factor (s_a ^ 2 * ddG_A) (2 + s_a ^ 2 * ddG_D - 2 * s_a) (whole_nonzero 1 _) (add_multiple (-1) s_a (add_multiple 1 (- (2 * s_a)) (add_multiple s_a (2 * s_a - 2) empty_combination step_9) equation_dG_D) equation_ddG_A) _); routine).
  assert (step_23 : (s_ps ^ 2 * s_a ^ 2 + 2 * (s_ps * s_a ^ 2 * s_na) + s_a ^ 2 * s_na ^ 2) * ddG_P = 2 * s_ps ^ 2 + 2 * (s_ps * s_a) + 2 * s_a ^ 2 + 2 * (s_ps * s_na) - 2 * (s_ps ^ 2 * s_a) - 2 * (s_ps * s_a ^ 2) - 2 * (s_ps * s_a * s_na) - 2 * (s_a ^ 2 * s_na))
    by (refine (cancel_factor ((s_ps ^ 2 * s_a ^ 2 + 2 * (s_ps * s_a ^ 2 * s_na) + s_a ^ 2 * s_na ^ 2) * ddG_P) (2 * s_ps ^ 2 + 2 * (s_ps * s_a) + 2 * s_a ^ 2 + 2 * (s_ps * s_na) - 2 * (s_ps ^ 2 * s_a) - 2 * (s_ps * s_a ^ 2) - 2 * (s_ps * s_a * s_na) - 2 * (s_a ^ 2 * s_na)) (whole_nonzero 1 _) (add_multiple (-1) (s_a * (s_ps + s_na) * s_a) (add_multiple 1 (- (s_ps ^ 2 * s_a ^ 2) - 2 * (s_ps * s_a ^ 2 * s_na) - s_a ^ 2 * s_na ^ 2) (add_multiple s_a (- s_ps ^ 2 - s_ps * s_na) (add_multiple (s_ps + s_na) (2 * s_ps + 2 * s_na - 2) (add_multiple 1 (- (2 * (s_ps * s_a)) - 2 * (s_a * s_na)) (add_multiple s_a (- (2 * s_ps)) empty_combination step_9) equation_dG_D) step_10) step_22) equation_ddG_D) equation_ddG_P) _); routine).
  assert (step_24 : 2 * (s_ps * s_a) + 2 * (s_a * s_na) - 2 * (s_ps * lambda_P) - 2 * (s_a * lambda_P) <> 0)
    by (refine (nonzero_factor (2 * (s_ps * s_a) + 2 * (s_a * s_na) - 2 * (s_ps * lambda_P) - 2 * (s_a * lambda_P)) 1 0 (nonzero_product (whole_nonzero 2 _) step_16) empty_combination _); routine).
  assert (step_25 : 2 * (1 - lambda_P * dG_P) <> 0)
    by (refine (nonzero_factor (2 * (1 - lambda_P * dG_P)) (s_ps * s_a + s_a * s_na) 1 step_24 (add_multiple (s_ps * s_a + s_a * s_na) (- (2 * lambda_P)) empty_combination step_10) _); routine).
  assert (step_26 : 2 * (1 - lambda_P * dG_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = lambda_P * ddG_P)
    by (refine (undo_division (lambda_P * ddG_P) step_25); routine).
  assert (step_27 : (s_ps ^ 2 * s_a ^ 2 + 2 * (s_ps * s_a ^ 2 * s_na) + s_a ^ 2 * s_na ^ 2 - s_ps ^ 2 * s_a * lambda_P - s_ps * s_a ^ 2 * lambda_P - s_ps * s_a * s_na * lambda_P - s_a ^ 2 * s_na * lambda_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = s_ps ^ 2 * lambda_P + s_ps * s_a * lambda_P + s_a ^ 2 * lambda_P + s_ps * s_na * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_ps * s_a ^ 2 * lambda_P - s_ps * s_a * s_na * lambda_P - s_a ^ 2 * s_na * lambda_P)
    by (refine (cancel_factor ((s_ps ^ 2 * s_a ^ 2 + 2 * (s_ps * s_a ^ 2 * s_na) + s_a ^ 2 * s_na ^ 2 - s_ps ^ 2 * s_a * lambda_P - s_ps * s_a ^ 2 * lambda_P - s_ps * s_a * s_na * lambda_P - s_a ^ 2 * s_na * lambda_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) (s_ps ^ 2 * lambda_P + s_ps * s_a * lambda_P + s_a ^ 2 * lambda_P + s_ps * s_na * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_ps * s_a ^ 2 * lambda_P - s_ps * s_a * s_na * lambda_P - s_a ^ 2 * s_na * lambda_P) (whole_nonzero 2 _) (add_multiple (-1) ((s_ps * s_a + s_a * s_na) * (s_ps * s_a + s_a * s_na)) (add_multiple (s_ps * s_a + s_a * s_na) (- lambda_P) (add_multiple (s_ps * s_a + s_a * s_na) (- (2 * (lambda_P * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))))) empty_combination step_10) step_23) step_26) _); routine).
  assert (step_28 : (printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) * (s_a * (s_ps + s_na) * (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P)) = s_ps * lambda_P * (s_a - s_na))
    by (refine (cancel_factor ((printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) * (s_a * (s_ps + s_na) * (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P))) (s_ps * lambda_P * (s_a - s_na)) (whole_nonzero 1 _) (add_multiple 1 (-1) (add_multiple 1 (s_ps * s_a + s_a * s_na) (add_multiple 1 (s_ps * lambda_P + s_a * lambda_P - s_ps * s_a - s_a * s_na) empty_combination step_10) step_21) step_27) _); routine).
  assert (step_29 : 0 <= printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))))
    by (refine (ratio_sign (product_sign (product_sign step_2 (addition_sign step_4 step_6)) step_14) (nonzero_product (nonzero_product nonzero nonzero_2) step_16) (product_sign (product_sign step_4 step_18) (gt_sign given_2)) step_28); routine).
  assert (step_30 : s_ps <> 0)
    by (refine (nonzero_factor s_ps 1 (-1) (nonzero_product (whole_nonzero 1 _) (gt_apart given)) empty_combination _); routine).
  assert (step_31 : lambda_P <> 0)
    by (refine (nonzero_factor lambda_P 1 (-1) (nonzero_product (whole_nonzero 1 _) (lt_apart assumption_3)) empty_combination _); routine).
  assert (step_32 : printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) <> 0)
    by (refine (nonzero_factor (printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) (s_a * (s_ps + s_na) * (s_ps * s_a + s_a * s_na - s_ps * lambda_P - s_a * lambda_P)) 1 (nonzero_product (nonzero_product step_30 step_31) (gt_apart given_2)) (add_multiple 1 1 empty_combination step_28) _); routine).
  refine (lt_from_gap step_29 step_32); routine.
Qed.

End Certificate.
