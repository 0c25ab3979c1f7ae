(* Claim '(delay), corrected' of builtin:paper/12-delay:
     delay(lambda_P) = (1 - lambda_P)/(mu_P - lambda_P) - lambda_P/(mu_P - lambda_P)*sum(s_ps[n]/s_a[n]*(1 - mu_P/s_a[n]) for n in 1..L)/(1 - f_na) if lambda_P < mu_P
   It is proved for all L.

   The statement starts at 'Section Certificate'. Check it with coqc. *)

From Coq Require Import Reals Lra Lia.
Open Scope list_scope.
Open Scope R_scope.

Fixpoint sum_from (a : Z) (count : nat) (f : Z -> R) : R :=
  match count with O => 0 | S k => sum_from a k f + f (a + Z.of_nat k)%Z end.

(* f a + ... + f b, and 0 if b < a. *)
Definition sum (a b : Z) (f : Z -> R) : R := sum_from a (Z.to_nat (b - a + 1)) f.

Ltac routine :=
  lazymatch goal with
  | |- @eq R _ _ => first [ring | repeat (rewrite plus_IZR || rewrite minus_IZR || rewrite mult_IZR || rewrite opp_IZR); ring]
  | _ => first [assumption | lia]
  end.

Lemma whole_nonzero (k : Z) : (k <> 0)%Z -> IZR k <> 0.
Proof. apply not_0_IZR. Qed.

Fixpoint weighted (value : (Z -> R) -> R) (terms : list (R * (Z -> R))) : R :=
  match terms with nil => 0 | cons (c, g) rest => c * value g + weighted value rest end.

Lemma sum_termwise (c : R) (f : Z -> R) terms {a b : Z} :
  (forall n, (a <= n <= b)%Z -> c * f n = weighted (fun g => g n) terms) -> c * sum a b f = weighted (sum a b) terms.
Proof.
  unfold sum; intros H.
  assert (E : forall k, (k < Z.to_nat (b - a + 1))%nat -> (a <= a + Z.of_nat k <= b)%Z) by lia.
  induction (Z.to_nat (b - a + 1)) as [| k IH]; simpl; [| rewrite Rmult_plus_distr_l, H, IH by auto with arith];
    clear; (induction terms as [| [d g] rest IH]; simpl; [| rewrite <- IH]; ring).
Qed.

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

Section Certificate.

Variables L : Z.
Variables s_na f_na lambda_P : R.
Variables s_ps f_a s_a : Z -> R.
Variables dG_P dG_D G_P G_D ddG_P ddG_D : R.
Variables dG_A G_A ddG_A : Z -> R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_f_na : 0 <= f_na <= 1.
Hypothesis range_s_ps : forall n : Z, 0 <= s_ps n <= 1.
Hypothesis range_f_a : forall n : Z, 0 <= f_a n <= 1.
Hypothesis range_s_a : forall n : Z, 0 <= s_a n <= 1.
Hypothesis range_lambda_P : 0 <= lambda_P <= 1.

(* The claim's own condition *)
Hypothesis given : lambda_P < G_P / dG_P.

(* Assumptions *)
Hypothesis assumption : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.
Hypothesis assumption_2 : forall n : Z, (1 <= n <= L)%Z -> s_a n + f_a n = 1.

(* Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_dG_P : dG_P = s_na * G_D + s_na * dG_D + (f_na * G_P + f_na * dG_P) + sum 1 L (fun n => s_ps n * G_A n + s_ps n * dG_A n).
Hypothesis equation_dG_D : dG_D = 0.
Hypothesis equation_dG_A : forall n : Z, (1 <= n <= L)%Z -> dG_A n = f_a n * G_A n + f_a n * dG_A n + (s_a n * G_D + s_a n * dG_D).

(* Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_G_P : G_P = s_na * G_D + f_na * G_P + sum 1 L (fun n => s_ps n * G_A n).
Hypothesis equation_G_D : G_D = 1.
Hypothesis equation_G_A : forall n : Z, (1 <= n <= L)%Z -> G_A n = f_a n * G_A n + s_a n * G_D.

(* Node equations: ddG_u is derivative 2 of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_ddG_P : ddG_P = s_na * dG_D + (s_na * dG_D + s_na * ddG_D) + (f_na * dG_P + (f_na * dG_P + f_na * ddG_P)) + sum 1 L (fun n => s_ps n * dG_A n + (s_ps n * dG_A n + s_ps n * ddG_A n)).
Hypothesis equation_ddG_D : ddG_D = 0.
Hypothesis equation_ddG_A : forall n : Z, (1 <= n <= L)%Z -> ddG_A n = f_a n * dG_A n + (f_a n * dG_A n + f_a n * ddG_A n) + (s_a n * dG_D + (s_a n * dG_D + s_a n * ddG_D)).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : forall n : Z, (1 <= n <= L)%Z -> s_a n <> 0.
Hypothesis nonzero_2 : 1 - f_na <> 0.
Hypothesis nonzero_3 : dG_P <> 0.

Theorem claim : dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)) = (1 - lambda_P) / (G_P / dG_P - lambda_P) - lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) / (1 - f_na).
Proof.
  assert (step_1 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_2 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_1); routine).
  assert (step_3 : s_na = 1 - f_na - sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor s_na (1 - f_na - sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination step_2) assumption) _); routine).
  assert (step_4 : forall n : Z, (1 <= n <= L)%Z -> G_A n = 1)
    by (intros n ?; refine (cancel_factor (G_A n) 1 (nonzero n _) (add_multiple (-1) 1 (add_multiple 1 (- G_A n) (add_multiple 1 (- s_a n) empty_combination equation_G_D) (assumption_2 n _)) (equation_G_A n _)) _); routine).
  assert (step_5 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * G_A n) = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * G_A n)) (1 * s_ps n + 0) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) empty_combination (step_4 n _)) _); routine).
  assert (step_6 : 1 * sum 1 L (fun n => s_ps n * G_A n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * G_A n) ((1, fun n : Z => s_ps n) :: nil) step_5); routine).
  assert (step_7 : G_P = 1)
    by (refine (cancel_factor G_P 1 nonzero_2 (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- G_D) empty_combination step_3) equation_G_D) step_6) equation_G_P) _); routine).
  assert (step_8 : forall n : Z, (1 <= n <= L)%Z -> s_a n * dG_A n = 1)
    by (intros n ?; refine (cancel_factor (s_a n * dG_A n) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- s_a n) (add_multiple 1 (s_a n - 1) (add_multiple 1 (- G_A n - dG_A n) (add_multiple 1 (- s_a n) empty_combination equation_G_D) (assumption_2 n _)) (step_4 n _)) equation_dG_D) (equation_dG_A n _)) _); routine).
  assert (step_9 : forall n : Z, (1 <= n <= L)%Z -> s_a n * (s_ps n / s_a n) = s_ps n)
    by (intros n ?; refine (undo_division (s_ps n) (nonzero n _)); routine).
  assert (step_10 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * G_A n + s_ps n * dG_A n) = 1 * (s_ps n / s_a n) + (1 * s_ps n + 0))
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * G_A n + s_ps n * dG_A n)) (1 * (s_ps n / s_a n) + (1 * s_ps n + 0)) (nonzero n _) (add_multiple 1 (-1) (add_multiple (s_a n) (s_ps n) (add_multiple 1 (s_ps n) empty_combination (step_4 n _)) (step_8 n _)) (step_9 n _)) _); routine).
  assert (step_11 : 1 * sum 1 L (fun n => s_ps n * G_A n + s_ps n * dG_A n) = 1 * sum 1 L (fun n => s_ps n / s_a n) + (1 * sum 1 L (fun n => s_ps n) + 0))
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * G_A n + s_ps n * dG_A n) ((1, fun n : Z => s_ps n / s_a n) :: (1, fun n : Z => s_ps n) :: nil) step_10); routine).
  assert (step_12 : (1 - f_na) * dG_P = 1 + sum 1 L (fun n => s_ps n / s_a n))
    by (refine (cancel_factor ((1 - f_na) * dG_P) (1 + sum 1 L (fun n => s_ps n / s_a n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- f_na) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- G_D - dG_D) empty_combination step_3) equation_G_D) step_7) equation_dG_D) step_11) equation_dG_P) _); routine).
  assert (step_13 : 1 + sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 (-1) (nonzero_product nonzero_2 nonzero_3) (add_multiple (1 - f_na) 1 empty_combination step_12) _); routine).
  assert (step_14 : dG_P * (G_P / dG_P) = G_P)
    by (refine (undo_division G_P nonzero_3); routine).
  assert (step_15 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * (G_P / dG_P) = 1 - f_na)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (G_P / dG_P)) (1 - f_na) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_na) (add_multiple (1 - f_na) (G_P / dG_P) (add_multiple 1 (-1) empty_combination step_7) step_12) step_14) _); routine).
  assert (step_16 : 1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) 1 (-1) (nonzero_product step_13 (lt_apart given)) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 empty_combination step_15) _); routine).
  assert (step_17 : 1 + f_na ^ 2 + f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) - 2 * f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 + f_na ^ 2 + f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) - 2 * f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) 1 0 (nonzero_product nonzero_2 step_16) empty_combination _); routine).
  assert (step_18 : forall n : Z, (1 <= n <= L)%Z -> s_a n ^ 2 <> 0)
    by (intros n ?; refine (nonzero_factor (s_a n ^ 2) 1 0 (nonzero_product (nonzero n _) (nonzero n _)) empty_combination _); routine).
  assert (step_19 : forall n : Z, (1 <= n <= L)%Z -> s_a n ^ 2 * ddG_A n = 2 - 2 * s_a n)
    by (intros n ?; refine (cancel_factor (s_a n ^ 2 * ddG_A n) (2 - 2 * s_a n) (whole_nonzero 1 _) (add_multiple (-1) (s_a n) (add_multiple 1 (- s_a n ^ 2) (add_multiple (s_a n) (2 * s_a n - 2) (add_multiple 1 (- (2 * s_a n)) (add_multiple 1 (- (2 * dG_A n) - ddG_A n) empty_combination (assumption_2 n _)) equation_dG_D) (step_8 n _)) equation_ddG_D) (equation_ddG_A n _)) _); routine).
  assert (step_20 : forall n : Z, (1 <= n <= L)%Z -> s_a n ^ 2 * (s_ps n / s_a n ^ 2) = s_ps n)
    by (intros n ?; refine (undo_division (s_ps n) (step_18 n _)); routine).
  assert (step_21 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * dG_A n + (s_ps n * dG_A n + s_ps n * ddG_A n)) = 2 * (s_ps n / s_a n ^ 2) + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * dG_A n + (s_ps n * dG_A n + s_ps n * ddG_A n))) (2 * (s_ps n / s_a n ^ 2) + 0) (nonzero_product (nonzero n _) (nonzero_factor (s_a n) (s_a n) 0 (step_18 n _) empty_combination _)) (add_multiple 1 (-2) (add_multiple (s_a n) (s_ps n) (add_multiple (s_a n) (2 * s_ps n) empty_combination (step_8 n _)) (step_19 n _)) (step_20 n _)) _); routine).
  assert (step_22 : 1 * sum 1 L (fun n => s_ps n * dG_A n + (s_ps n * dG_A n + s_ps n * ddG_A n)) = 2 * sum 1 L (fun n => s_ps n / s_a n ^ 2) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * dG_A n + (s_ps n * dG_A n + s_ps n * ddG_A n)) ((2, fun n : Z => s_ps n / s_a n ^ 2) :: nil) step_21); routine).
  assert (step_23 : (1 + f_na ^ 2 - 2 * f_na) * ddG_P = 2 * f_na + 2 * (f_na * sum 1 L (fun n => s_ps n / s_a n)) + 2 * sum 1 L (fun n => s_ps n / s_a n ^ 2) - 2 * (f_na * sum 1 L (fun n => s_ps n / s_a n ^ 2)))
    by (refine (cancel_factor ((1 + f_na ^ 2 - 2 * f_na) * ddG_P) (2 * f_na + 2 * (f_na * sum 1 L (fun n => s_ps n / s_a n)) + 2 * sum 1 L (fun n => s_ps n / s_a n ^ 2) - 2 * (f_na * sum 1 L (fun n => s_ps n / s_a n ^ 2))) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_na) (add_multiple 1 (f_na - 1) (add_multiple 1 (2 * f_na + sum 1 L (fun n => s_ps n) - 1 - f_na ^ 2 - f_na * sum 1 L (fun n => s_ps n)) (add_multiple (1 - f_na) (- (2 * f_na)) (add_multiple 1 (2 * f_na + 2 * sum 1 L (fun n => s_ps n) - 2) (add_multiple 1 (- (2 * dG_D) - ddG_D) empty_combination step_3) equation_dG_D) step_12) equation_ddG_D) step_22) equation_ddG_P) _); routine).
  assert (step_24 : 2 - 2 * f_na - 2 * lambda_P - 2 * (lambda_P * sum 1 L (fun n => s_ps n / s_a n)) <> 0)
    by (refine (nonzero_factor (2 - 2 * f_na - 2 * lambda_P - 2 * (lambda_P * sum 1 L (fun n => s_ps n / s_a n))) 1 0 (nonzero_product (whole_nonzero 2 _) step_16) empty_combination _); routine).
  assert (step_25 : 2 * (1 - lambda_P * dG_P) <> 0)
    by (refine (nonzero_factor (2 * (1 - lambda_P * dG_P)) (1 - f_na) 1 step_24 (add_multiple (1 - f_na) (- (2 * lambda_P)) empty_combination step_12) _); routine).
  assert (step_26 : 2 * (1 - lambda_P * dG_P) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = lambda_P * ddG_P)
    by (refine (undo_division (lambda_P * ddG_P) step_25); routine).
  assert (step_27 : (1 + f_na ^ 2 + f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) - 2 * f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) = f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) + lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2) - f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2))
    by (refine (cancel_factor ((1 + f_na ^ 2 + f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) - 2 * f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))) (f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) + lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2) - f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2)) (whole_nonzero 2 _) (add_multiple (-1) ((1 - f_na) * (1 - f_na)) (add_multiple (1 - f_na) (- lambda_P) (add_multiple (1 - f_na) (- (2 * (lambda_P * (lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)))))) empty_combination step_12) step_23) step_26) _); routine).
  assert (step_28 : (G_P / dG_P - lambda_P) * ((1 - lambda_P) / (G_P / dG_P - lambda_P)) = 1 - lambda_P)
    by (refine (undo_division (1 - lambda_P) (lt_apart given)); routine).
  assert (step_29 : (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * ((1 - lambda_P) / (G_P / dG_P - lambda_P)) = 1 + sum 1 L (fun n => s_ps n / s_a n) - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n))
    by (refine (cancel_factor ((1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * ((1 - lambda_P) / (G_P / dG_P - lambda_P))) (1 + sum 1 L (fun n => s_ps n / s_a n) - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) (whole_nonzero 1 _) (add_multiple (-1) (1 + sum 1 L (fun n => s_ps n / s_a n)) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_a n)) ((1 - lambda_P) / (G_P / dG_P - lambda_P)) empty_combination step_15) step_28) _); routine).
  assert (step_30 : (G_P / dG_P - lambda_P) * (lambda_P / (G_P / dG_P - lambda_P)) = lambda_P)
    by (refine (undo_division lambda_P (lt_apart given)); routine).
  assert (step_31 : (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * (lambda_P / (G_P / dG_P - lambda_P)) = lambda_P + lambda_P * sum 1 L (fun n => s_ps n / s_a n))
    by (refine (cancel_factor ((1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * (lambda_P / (G_P / dG_P - lambda_P))) (lambda_P + lambda_P * sum 1 L (fun n => s_ps n / s_a n)) (whole_nonzero 1 _) (add_multiple (-1) (1 + sum 1 L (fun n => s_ps n / s_a n)) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_a n)) (lambda_P / (G_P / dG_P - lambda_P)) empty_combination step_15) step_30) _); routine).
  assert (step_32 : forall n : Z, (1 <= n <= L)%Z -> s_a n * (G_P / dG_P / s_a n) = G_P / dG_P)
    by (intros n ?; refine (undo_division (G_P / dG_P) (nonzero n _)); routine).
  assert (step_33 : forall n : Z, (1 <= n <= L)%Z -> (s_a n + s_a n * sum 1 L (fun n => s_ps n / s_a n)) * (G_P / dG_P / s_a n) = 1 - f_na)
    by (intros n ?; refine (cancel_factor ((s_a n + s_a n * sum 1 L (fun n => s_ps n / s_a n)) * (G_P / dG_P / s_a n)) (1 - f_na) (whole_nonzero 1 _) (add_multiple (-1) (1 + sum 1 L (fun n => s_ps n / s_a n)) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_a n)) (-1) empty_combination step_15) (step_32 n _)) _); routine).
  assert (step_34 : forall n : Z, (1 <= n <= L)%Z -> (1 + sum 1 L (fun n => s_ps n / s_a n)) * (s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) = (-1) * (1 - f_na) * (s_ps n / s_a n ^ 2) + ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (s_ps n / s_a n) + 0))
    by (intros n ?; refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (s_ps n / s_a n * (1 - G_P / dG_P / s_a n))) ((-1) * (1 - f_na) * (s_ps n / s_a n ^ 2) + ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (s_ps n / s_a n) + 0)) (nonzero_product (nonzero n _) (nonzero_factor (s_a n) (s_a n) 0 (step_18 n _) empty_combination _)) (add_multiple 1 (- s_ps n) (add_multiple (s_a n) (1 - f_na) (add_multiple (s_a n) (- (G_P / dG_P / s_a n) - sum 1 L (fun n => s_ps n / s_a n) * (G_P / dG_P / s_a n)) empty_combination (step_9 n _)) (step_20 n _)) (step_33 n _)) _); routine).
  assert (step_35 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) = (-1) * (1 - f_na) * sum 1 L (fun n => s_ps n / s_a n ^ 2) + ((1 + sum 1 L (fun n => s_ps n / s_a n)) * sum 1 L (fun n => s_ps n / s_a n) + 0))
    by (refine (sum_termwise (1 + sum 1 L (fun n => s_ps n / s_a n)) (fun n : Z => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) (((-1) * (1 - f_na), fun n : Z => s_ps n / s_a n ^ 2) :: (1 + sum 1 L (fun n => s_ps n / s_a n), fun n : Z => s_ps n / s_a n) :: nil) step_34); routine).
  assert (step_36 : (1 - f_na) * (lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) / (1 - f_na)) = lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)))
    by (refine (undo_division (lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n))) nonzero_2); routine).
  assert (step_37 : (1 + f_na ^ 2 + f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) - 2 * f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * (lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) / (1 - f_na)) = lambda_P * sum 1 L (fun n => s_ps n / s_a n) + lambda_P * sum 1 L (fun n => s_ps n / s_a n) ^ 2 + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2) - lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2))
    by (refine (cancel_factor ((1 + f_na ^ 2 + f_na * lambda_P + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n) - 2 * f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) * (lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) / (1 - f_na))) (lambda_P * sum 1 L (fun n => s_ps n / s_a n) + lambda_P * sum 1 L (fun n => s_ps n / s_a n) ^ 2 + f_na * lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2) - lambda_P * sum 1 L (fun n => s_ps n / s_a n ^ 2)) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) (add_multiple 1 (- lambda_P) (add_multiple (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) (- sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n))) empty_combination step_31) step_35) step_36) _); routine).
  assert (step_38 : dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P)) = (1 - lambda_P) / (G_P / dG_P - lambda_P) - lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) / (1 - f_na))
    by (refine (cancel_factor (dG_P + lambda_P * ddG_P / (2 * (1 - lambda_P * dG_P))) ((1 - lambda_P) / (G_P / dG_P - lambda_P) - lambda_P / (G_P / dG_P - lambda_P) * sum 1 L (fun n => s_ps n / s_a n * (1 - G_P / dG_P / s_a n)) / (1 - f_na)) (nonzero_product nonzero_2 (nonzero_factor (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) (1 - f_na) 0 step_17 empty_combination _)) (add_multiple 1 1 (add_multiple 1 (f_na - 1) (add_multiple (1 - f_na - lambda_P - lambda_P * sum 1 L (fun n => s_ps n / s_a n)) 1 (add_multiple (1 - f_na) 1 empty_combination step_12) step_27) step_29) step_37) _); routine).
  refine step_38; routine.
Qed.

End Certificate.
