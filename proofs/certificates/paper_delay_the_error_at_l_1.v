(* Claim '(delay) the error at L = 1' of builtin:paper/13-delay-one-user:
     printed - delay(lambda_P) = (s_a - s_na)*s_ps*lambda_P/((mu_P - lambda_P)*s_a*(s_a + s_ps)*(s_na + s_ps))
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

Lemma lt_apart {a : R} {b : R} : a < b -> b - a <> 0.
Proof. lra. Qed.

Lemma gt_apart {a : R} {b : R} : a > b -> a - b <> 0.
Proof. lra. Qed.

Section Certificate.

Variables lambda_P s_na s_ps s_a : R.
Variables printed G_P G_D G_A dG_P dG_D dG_A ddG_P ddG_D ddG_A : R.

(* Ranges *)
Hypothesis range_lambda_P : 0 <= lambda_P <= 1.
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_s_ps : 0 <= s_ps <= 1.
Hypothesis range_s_a : 0 <= s_a <= 1.

(* Assumptions *)
Hypothesis assumption : s_na + s_ps <= 1.
Hypothesis assumption_2 : s_a > 0.
Hypothesis assumption_3 : 0 < lambda_P.
Hypothesis assumption_4 : lambda_P < G_P / dG_P.

(* Definition *)
Hypothesis equation_printed : printed = (1 - lambda_P) / (G_P / dG_P - lambda_P).

(* Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_G_P : G_P = s_na * G_D + (1 - s_na - s_ps) * G_P + s_ps * G_A.
Hypothesis equation_G_D : G_D = 1.
Hypothesis equation_G_A : G_A = (1 - s_a) * G_A + s_a * G_D.

(* Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_dG_P : dG_P = s_na * G_D + s_na * dG_D + ((1 - s_na - s_ps) * G_P + (1 - s_na - s_ps) * dG_P) + (s_ps * G_A + s_ps * dG_A).
Hypothesis equation_dG_D : dG_D = 0.
Hypothesis equation_dG_A : dG_A = (1 - s_a) * G_A + (1 - s_a) * dG_A + (s_a * G_D + s_a * dG_D).

(* Node equations: ddG_u is derivative 2 of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_ddG_P : ddG_P = s_na * dG_D + (s_na * dG_D + s_na * ddG_D) + ((1 - s_na - s_ps) * dG_P + ((1 - s_na - s_ps) * dG_P + (1 - s_na - s_ps) * ddG_P)) + (s_ps * dG_A + (s_ps * dG_A + s_ps * ddG_A)).
Hypothesis equation_ddG_D : ddG_D = 0.
Hypothesis equation_ddG_A : ddG_A = (1 - s_a) * dG_A + ((1 - s_a) * dG_A + (1 - s_a) * ddG_A) + (s_a * dG_D + (s_a * dG_D + s_a * ddG_D)).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : s_na + s_ps <> 0.
Hypothesis nonzero_2 : dG_P <> 0.

Theorem claim : printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = (s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps)).
Proof.
  assert (step_1 : s_a <> 0)
    by (refine (nonzero_factor s_a 1 (-1) (nonzero_product (whole_nonzero 1 _) (gt_apart assumption_2)) empty_combination _); routine).
  assert (step_2 : s_na * s_a + s_ps * s_a <> 0)
    by (refine (nonzero_factor (s_na * s_a + s_ps * s_a) 1 0 (nonzero_product step_1 nonzero) empty_combination _); routine).
  assert (step_3 : G_A = G_D)
    by (refine (cancel_factor G_A G_D step_1 (add_multiple (-1) 1 empty_combination equation_G_A) _); routine).
  assert (step_4 : G_P = 1)
    by (refine (cancel_factor G_P 1 nonzero (add_multiple (-1) 1 (add_multiple 1 (- s_na - s_ps) (add_multiple 1 (- s_ps) empty_combination step_3) equation_G_D) equation_G_P) _); routine).
  assert (step_5 : s_a * dG_A = 1 + s_a * dG_D)
    by (refine (cancel_factor (s_a * dG_A) (1 + s_a * dG_D) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (s_a - 1) empty_combination step_3) equation_G_D) equation_dG_A) _); routine).
  assert (step_6 : (s_na * s_a + s_ps * s_a) * dG_P = s_ps + s_a)
    by (refine (cancel_factor ((s_na * s_a + s_ps * s_a) * dG_P) (s_ps + s_a) (whole_nonzero 1 _) (add_multiple (-1) s_a (add_multiple 1 (- (s_na * s_a) - s_ps * s_a) (add_multiple s_a (- s_ps) (add_multiple 1 (s_na + s_ps - 1) (add_multiple 1 (- s_na - s_ps) (add_multiple 1 (- s_ps) empty_combination step_3) equation_G_D) step_4) step_5) equation_dG_D) equation_dG_P) _); routine).
  assert (step_7 : s_ps + s_a <> 0)
    by (refine (nonzero_factor (s_ps + s_a) 1 (-1) (nonzero_product step_2 nonzero_2) (add_multiple (s_na * s_a + s_ps * s_a) 1 empty_combination step_6) _); routine).
  assert (step_8 : dG_P * (G_P / dG_P) = G_P)
    by (refine (undo_division G_P nonzero_2); routine).
  assert (step_9 : (s_ps + s_a) * (G_P / dG_P) = s_na * s_a + s_ps * s_a)
    by (refine (cancel_factor ((s_ps + s_a) * (G_P / dG_P)) (s_na * s_a + s_ps * s_a) (whole_nonzero 1 _) (add_multiple (-1) (s_na * s_a + s_ps * s_a) (add_multiple (s_na * s_a + s_ps * s_a) (G_P / dG_P) (add_multiple 1 (-1) empty_combination step_4) step_6) step_8) _); routine).
  assert (step_10 : s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P <> 0)
    by (refine (nonzero_factor (s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) 1 (-1) (nonzero_product step_7 (lt_apart assumption_4)) (add_multiple (s_ps + s_a) 1 empty_combination step_9) _); routine).
  assert (step_11 : (G_P / dG_P - lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P)) = 1 - lambda_P)
    by (refine (undo_division (1 - lambda_P) (lt_apart assumption_4)); routine).
  assert (step_12 : (s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P)) = s_ps + s_a - s_ps * lambda_P - s_a * lambda_P)
    by (refine (cancel_factor ((s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P))) (s_ps + s_a - s_ps * lambda_P - s_a * lambda_P) (whole_nonzero 1 _) (add_multiple (-1) (s_ps + s_a) (add_multiple (s_ps + s_a) ((1 - lambda_P) / (G_P / dG_P - lambda_P)) empty_combination step_9) step_11) _); routine).
  assert (step_13 : (s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) * printed = s_ps + s_a - s_ps * lambda_P - s_a * lambda_P)
    by (refine (cancel_factor ((s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) * printed) (s_ps + s_a - s_ps * lambda_P - s_a * lambda_P) (whole_nonzero 1 _) (add_multiple (-1) (s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) (add_multiple (s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) (-1) empty_combination step_12) equation_printed) _); routine).
  assert (step_14 : s_a ^ 2 * ddG_A = 2 + s_a ^ 2 * ddG_D - 2 * s_a)
    by (refine (cancel_factor (s_a ^ 2 * ddG_A) (2 + s_a ^ 2 * ddG_D - 2 * s_a) (whole_nonzero 1 _) (add_multiple (-1) s_a (add_multiple 1 (- (2 * s_a)) (add_multiple s_a (2 * s_a - 2) empty_combination step_5) equation_dG_D) equation_ddG_A) _); routine).
  assert (step_15 : (s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2) * ddG_P = 2 * (s_na * s_ps) + 2 * s_ps ^ 2 + 2 * (s_ps * s_a) + 2 * s_a ^ 2 - 2 * (s_na * s_ps * s_a) - 2 * (s_ps ^ 2 * s_a) - 2 * (s_na * s_a ^ 2) - 2 * (s_ps * s_a ^ 2))
    by (refine (cancel_factor ((s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2) * ddG_P) (2 * (s_na * s_ps) + 2 * s_ps ^ 2 + 2 * (s_ps * s_a) + 2 * s_a ^ 2 - 2 * (s_na * s_ps * s_a) - 2 * (s_ps ^ 2 * s_a) - 2 * (s_na * s_a ^ 2) - 2 * (s_ps * s_a ^ 2)) (whole_nonzero 1 _) (add_multiple (-1) (s_a * (s_na + s_ps) * s_a) (add_multiple 1 (- (s_na ^ 2 * s_a ^ 2) - 2 * (s_na * s_ps * s_a ^ 2) - s_ps ^ 2 * s_a ^ 2) (add_multiple s_a (- (s_na * s_ps) - s_ps ^ 2) (add_multiple (s_na + s_ps) (2 * s_na + 2 * s_ps - 2) (add_multiple 1 (- (2 * (s_na * s_a)) - 2 * (s_ps * s_a)) (add_multiple s_a (- (2 * s_ps)) empty_combination step_5) equation_dG_D) step_6) step_14) equation_ddG_D) equation_ddG_P) _); routine).
  assert (step_16 : 2 * (s_na * s_a) + 2 * (s_ps * s_a) - 2 * (s_ps * lambda_P) - 2 * (s_a * lambda_P) <> 0)
    by (refine (nonzero_factor (2 * (s_na * s_a) + 2 * (s_ps * s_a) - 2 * (s_ps * lambda_P) - 2 * (s_a * lambda_P)) 1 0 (nonzero_product (whole_nonzero 2 _) step_10) empty_combination _); routine).
  assert (step_17 : 2 * (1 - lambda_P * dG_P) <> 0)
    by (refine (nonzero_factor (2 * (1 - lambda_P * dG_P)) (s_na * s_a + s_ps * s_a) 1 step_16 (add_multiple (s_na * s_a + s_ps * s_a) (- (2 * lambda_P)) empty_combination step_6) _); routine).
  assert (step_18 : 2 * (1 - lambda_P * dG_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = lambda_P * ddG_P)
    by (refine (undo_division (lambda_P * ddG_P) step_17); routine).
  assert (step_19 : (s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2 - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = s_na * s_ps * lambda_P + s_ps ^ 2 * lambda_P + s_ps * s_a * lambda_P + s_a ^ 2 * lambda_P - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P)
    by (refine (cancel_factor ((s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2 - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) (s_na * s_ps * lambda_P + s_ps ^ 2 * lambda_P + s_ps * s_a * lambda_P + s_a ^ 2 * lambda_P - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P) (whole_nonzero 2 _) (add_multiple (-1) ((s_na * s_a + s_ps * s_a) * (s_na * s_a + s_ps * s_a)) (add_multiple (s_na * s_a + s_ps * s_a) (- lambda_P) (add_multiple (s_na * s_a + s_ps * s_a) (- (2 * (lambda_P * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))))) empty_combination step_6) step_15) step_18) _); routine).
  assert (step_20 : s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2 - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P <> 0)
    by (refine (nonzero_factor (s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2 - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P) 1 0 (nonzero_product (nonzero_product step_1 nonzero) step_10) empty_combination _); routine).
  assert (step_21 : (G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps) <> 0)
    by (refine (nonzero_factor ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps)) 1 1 step_20 (add_multiple 1 (s_na * s_a + s_ps * s_a) empty_combination step_9) _); routine).
  assert (step_22 : (G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps) * ((s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps))) = (s_a - s_na) * s_ps * lambda_P)
    by (refine (undo_division ((s_a - s_na) * s_ps * lambda_P) step_21); routine).
  assert (step_23 : (s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2 - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P) * ((s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps))) = s_ps * s_a * lambda_P - s_na * s_ps * lambda_P)
    by (refine (cancel_factor ((s_na ^ 2 * s_a ^ 2 + 2 * (s_na * s_ps * s_a ^ 2) + s_ps ^ 2 * s_a ^ 2 - s_na * s_ps * s_a * lambda_P - s_ps ^ 2 * s_a * lambda_P - s_na * s_a ^ 2 * lambda_P - s_ps * s_a ^ 2 * lambda_P) * ((s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps)))) (s_ps * s_a * lambda_P - s_na * s_ps * lambda_P) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (s_na * s_a * ((s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps))) + s_ps * s_a * ((s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps)))) empty_combination step_9) step_22) _); routine).
  assert (step_24 : printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = (s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps)))
    by (refine (cancel_factor (printed - (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) ((s_a - s_na) * s_ps * lambda_P / ((G_P / dG_P - lambda_P) * s_a * (s_a + s_ps) * (s_na + s_ps))) (nonzero_product step_2 step_10) (add_multiple 1 (-1) (add_multiple 1 (-1) (add_multiple (s_na * s_a + s_ps * s_a - s_ps * lambda_P - s_a * lambda_P) (s_na * s_a + s_ps * s_a) (add_multiple (s_na * s_a + s_ps * s_a) (-1) empty_combination step_6) step_13) step_19) step_23) _); routine).
  refine step_24; routine.
Qed.

End Certificate.
