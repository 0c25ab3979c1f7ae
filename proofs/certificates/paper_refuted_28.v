(* Erratum '(28)' of builtin:paper/07-cooperative-sensing:
     mu_S_counted = (1 - lambda_P/mu_P)*(1 - p_f_star)*sum(binom(L - 1, m)*q^m*(1 - q)^(L - 1 - m)*V_0(m) for m in 0..L - 1) if lambda_P < mu_P and mu_P <= 1
   It is refuted at L = 1, p_f_star = 1/2, mu_P = 2/3, q = 1/2, lambda_P = 1/2, beta = 1/2, P_S = 1/2, noise = 1/2, g_SR = 1/2.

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

Lemma nonzero_product {a : R} {b : R} : a <> 0 -> b <> 0 -> a * b <> 0.
Proof. apply Rmult_integral_contrapositive_currified. Qed.

Lemma ratio_sign {b : R} {a : R} {x : R} : 0 <= b -> b <> 0 -> 0 <= a -> x * b = a -> 0 <= x.
Proof. intros; apply (Rmult_le_reg_r b); lra. Qed.

Lemma lt_apart {a : R} {b : R} : a < b -> b - a <> 0.
Proof. lra. Qed.

Lemma lt_from_gap {b : R} {a : R} : 0 <= b - a -> b - a <> 0 -> a < b.
Proof. lra. Qed.

Lemma le_from_gap {b : R} {a : R} : 0 <= b - a -> a <= b.
Proof. lra. Qed.

Lemma ne_from_gap {a : R} {b : R} : a - b <> 0 -> a <> b.
Proof. lra. Qed.

Section Certificate.

Variables lambda_P mu_P p_f_star q noise beta P_S g_SR : R.
Variables exp : R -> R. (* stands for any positive function *)
Variables mu_S_counted V_0_0 : R.

(* Ranges *)
Hypothesis range_exp : forall x : R, 0 < exp x.

(* The counterexample *)
Hypothesis value_lambda_P : lambda_P = 1 / 2.
Hypothesis value_mu_P : mu_P = 2 / 3.
Hypothesis value_p_f_star : p_f_star = 1 / 2.
Hypothesis value_q : q = 1 / 2.
Hypothesis value_noise : noise = 1 / 2.
Hypothesis value_beta : beta = 1 / 2.
Hypothesis value_P_S : P_S = 1 / 2.
Hypothesis value_g_SR : g_SR = 1 / 2.

(* Definition *)
Hypothesis equation_mu_S_counted : mu_S_counted = (1 - lambda_P / mu_P) * (1 - p_f_star) * (q * V_0_0).
Hypothesis equation_V_0_0 : V_0_0 = exp (- (noise * beta / (P_S * g_SR))).

Theorem claim : mu_S_counted <> (1 - lambda_P / mu_P) * (1 - p_f_star) * V_0_0 /\ (lambda_P < mu_P /\ mu_P <= 1) /\ 0 <= lambda_P <= 1 /\ 0 < mu_P /\ 0 <= p_f_star <= 1 /\ 0 <= q <= 1 /\ 0 < noise /\ 0 < beta /\ 0 < P_S /\ 0 < g_SR.
Proof.
  assert (step_1 : exp (- (noise * beta / (P_S * g_SR))) <> 0)
    by (refine (nonzero_factor (exp (- (noise * beta / (P_S * g_SR)))) 1 (-1) (nonzero_product (whole_nonzero 1 _) (lt_apart (range_exp (- (noise * beta / (P_S * g_SR)))))) empty_combination _); routine).
  assert (step_2 : - exp (- (noise * beta / (P_S * g_SR))) <> 0)
    by (refine (nonzero_factor (- exp (- (noise * beta / (P_S * g_SR)))) 1 0 (nonzero_product (whole_nonzero (-1) _) step_1) empty_combination _); routine).
  assert (step_3 : 2 * (1 / 2) = 1)
    by (refine (undo_division 1 (whole_nonzero 2 _)); routine).
  assert (step_4 : 2 * p_f_star = 1)
    by (refine (cancel_factor (2 * p_f_star) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_p_f_star) _); routine).
  assert (step_5 : 2 * lambda_P = 1)
    by (refine (cancel_factor (2 * lambda_P) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_lambda_P) _); routine).
  assert (step_6 : 3 * (2 / 3) = 2)
    by (refine (undo_division 2 (whole_nonzero 3 _)); routine).
  assert (step_7 : 3 * mu_P = 2)
    by (refine (cancel_factor (3 * mu_P) 2 (whole_nonzero 1 _) (add_multiple (-1) 3 (add_multiple 3 (-1) empty_combination step_6) value_mu_P) _); routine).
  assert (step_8 : mu_P <> 0)
    by (refine (nonzero_factor mu_P 3 1 (whole_nonzero 2 _) (add_multiple 3 1 empty_combination step_7) _); routine).
  assert (step_9 : mu_P * (lambda_P / mu_P) = lambda_P)
    by (refine (undo_division lambda_P step_8); routine).
  assert (step_10 : 4 * (lambda_P / mu_P) = 3)
    by (refine (cancel_factor (4 * (lambda_P / mu_P)) 3 (whole_nonzero 1 _) (add_multiple (-1) 6 (add_multiple 3 (2 * (lambda_P / mu_P)) (add_multiple 2 (-1) empty_combination step_5) step_7) step_9) _); routine).
  assert (step_11 : 2 * q = 1)
    by (refine (cancel_factor (2 * q) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_q) _); routine).
  assert (step_12 : 16 * mu_S_counted = exp (- (noise * beta / (P_S * g_SR))))
    by (refine (cancel_factor (16 * mu_S_counted) (exp (- (noise * beta / (P_S * g_SR)))) (whole_nonzero 1 _) (add_multiple (-1) 16 (add_multiple 1 (-1) (add_multiple 4 V_0_0 (add_multiple 2 (lambda_P / mu_P * V_0_0 - V_0_0) (add_multiple 2 (q * V_0_0 - q * (lambda_P / mu_P) * V_0_0) empty_combination step_4) step_11) step_10) equation_V_0_0) equation_mu_S_counted) _); routine).
  assert (step_13 : mu_S_counted - (1 - lambda_P / mu_P) * (1 - p_f_star) * V_0_0 <> 0)
    by (refine (nonzero_factor (mu_S_counted - (1 - lambda_P / mu_P) * (1 - p_f_star) * V_0_0) 16 1 step_2 (add_multiple 2 1 (add_multiple 1 (-1) (add_multiple 4 V_0_0 (add_multiple 2 (V_0_0 - lambda_P / mu_P * V_0_0) empty_combination step_4) step_10) equation_V_0_0) step_12) _); routine).
  assert (step_14 : (mu_P - lambda_P) * 6 = 1)
    by (refine (cancel_factor ((mu_P - lambda_P) * 6) 1 (whole_nonzero 1 _) (add_multiple 1 2 (add_multiple 1 (-3) empty_combination step_5) step_7) _); routine).
  assert (step_15 : 0 <= mu_P - lambda_P)
    by (refine (ratio_sign (whole_order 0 6 _) (whole_nonzero 6 _) (whole_order 0 1 _) step_14); routine).
  assert (step_16 : mu_P - lambda_P <> 0)
    by (refine (nonzero_factor (mu_P - lambda_P) 6 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_14) _); routine).
  assert (step_17 : (1 - mu_P) * 3 = 1)
    by (refine (cancel_factor ((1 - mu_P) * 3) 1 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_7) _); routine).
  assert (step_18 : 0 <= 1 - mu_P)
    by (refine (ratio_sign (whole_order 0 3 _) (whole_nonzero 3 _) (whole_order 0 1 _) step_17); routine).
  assert (step_19 : (lambda_P - 0) * 2 = 1)
    by (refine (cancel_factor ((lambda_P - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_5) _); routine).
  assert (step_20 : 0 <= lambda_P - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_19); routine).
  assert (step_21 : (1 - lambda_P) * 2 = 1)
    by (refine (cancel_factor ((1 - lambda_P) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_5) _); routine).
  assert (step_22 : 0 <= 1 - lambda_P)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_21); routine).
  assert (step_23 : (mu_P - 0) * 3 = 2)
    by (refine (cancel_factor ((mu_P - 0) * 3) 2 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_7) _); routine).
  assert (step_24 : 0 <= mu_P - 0)
    by (refine (ratio_sign (whole_order 0 3 _) (whole_nonzero 3 _) (whole_order 0 2 _) step_23); routine).
  assert (step_25 : mu_P - 0 <> 0)
    by (refine (nonzero_factor (mu_P - 0) 3 1 (whole_nonzero 2 _) (add_multiple 1 1 empty_combination step_23) _); routine).
  assert (step_26 : (p_f_star - 0) * 2 = 1)
    by (refine (cancel_factor ((p_f_star - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_4) _); routine).
  assert (step_27 : 0 <= p_f_star - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_26); routine).
  assert (step_28 : (1 - p_f_star) * 2 = 1)
    by (refine (cancel_factor ((1 - p_f_star) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_4) _); routine).
  assert (step_29 : 0 <= 1 - p_f_star)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_28); routine).
  assert (step_30 : (q - 0) * 2 = 1)
    by (refine (cancel_factor ((q - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_11) _); routine).
  assert (step_31 : 0 <= q - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_30); routine).
  assert (step_32 : (1 - q) * 2 = 1)
    by (refine (cancel_factor ((1 - q) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_11) _); routine).
  assert (step_33 : 0 <= 1 - q)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_32); routine).
  assert (step_34 : 2 * noise = 1)
    by (refine (cancel_factor (2 * noise) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_noise) _); routine).
  assert (step_35 : (noise - 0) * 2 = 1)
    by (refine (cancel_factor ((noise - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_34) _); routine).
  assert (step_36 : 0 <= noise - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_35); routine).
  assert (step_37 : noise - 0 <> 0)
    by (refine (nonzero_factor (noise - 0) 2 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_35) _); routine).
  assert (step_38 : 2 * beta = 1)
    by (refine (cancel_factor (2 * beta) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_beta) _); routine).
  assert (step_39 : (beta - 0) * 2 = 1)
    by (refine (cancel_factor ((beta - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_38) _); routine).
  assert (step_40 : 0 <= beta - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_39); routine).
  assert (step_41 : beta - 0 <> 0)
    by (refine (nonzero_factor (beta - 0) 2 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_39) _); routine).
  assert (step_42 : 2 * P_S = 1)
    by (refine (cancel_factor (2 * P_S) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_P_S) _); routine).
  assert (step_43 : (P_S - 0) * 2 = 1)
    by (refine (cancel_factor ((P_S - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_42) _); routine).
  assert (step_44 : 0 <= P_S - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_43); routine).
  assert (step_45 : P_S - 0 <> 0)
    by (refine (nonzero_factor (P_S - 0) 2 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_43) _); routine).
  assert (step_46 : 2 * g_SR = 1)
    by (refine (cancel_factor (2 * g_SR) 1 (whole_nonzero 1 _) (add_multiple (-1) 2 (add_multiple 2 (-1) empty_combination step_3) value_g_SR) _); routine).
  assert (step_47 : (g_SR - 0) * 2 = 1)
    by (refine (cancel_factor ((g_SR - 0) * 2) 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_46) _); routine).
  assert (step_48 : 0 <= g_SR - 0)
    by (refine (ratio_sign (whole_order 0 2 _) (whole_nonzero 2 _) (whole_order 0 1 _) step_47); routine).
  assert (step_49 : g_SR - 0 <> 0)
    by (refine (nonzero_factor (g_SR - 0) 2 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_47) _); routine).
  refine (both (ne_from_gap step_13) (both (both (lt_from_gap step_15 step_16) (le_from_gap step_18)) (both (both (le_from_gap step_20) (le_from_gap step_22)) (both (lt_from_gap step_24 step_25) (both (both (le_from_gap step_27) (le_from_gap step_29)) (both (both (le_from_gap step_31) (le_from_gap step_33)) (both (lt_from_gap step_36 step_37) (both (lt_from_gap step_40 step_41) (both (lt_from_gap step_44 step_45) (lt_from_gap step_48 step_49)))))))))); routine.
Qed.

End Certificate.
