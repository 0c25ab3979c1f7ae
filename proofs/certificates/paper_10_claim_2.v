(* Claim '(10) Claim 2' of builtin:paper/04-claim-2:
     throughput() = (1 - f_na)*(1 + sum(s_ps[n] for n in 1..L) + sum(s_ps[n]*f_a[n]/s_f for n in 1..L))^(-1)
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

Section Certificate.

Variables L : Z.
Variables s_na f_na f_f s_f : R.
Variables s_ps s_a f_a : Z -> R.
Variables G_P G_D G_F dG_P dG_D dG_F : R.
Variables G_A dG_A : Z -> R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_f_na : 0 <= f_na <= 1.
Hypothesis range_s_ps : forall n : Z, 0 <= s_ps n <= 1.
Hypothesis range_s_a : forall n : Z, 0 <= s_a n <= 1.
Hypothesis range_f_a : forall n : Z, 0 <= f_a n <= 1.
Hypothesis range_f_f : 0 <= f_f <= 1.
Hypothesis range_s_f : 0 <= s_f <= 1.

(* Assumptions *)
Hypothesis assumption : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.
Hypothesis assumption_2 : forall n : Z, (1 <= n <= L)%Z -> s_a n + f_a n = 1.
Hypothesis assumption_3 : s_f + f_f = 1.

(* Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_G_P : G_P = s_na * G_D + f_na * G_P + sum 1 L (fun n => s_ps n * G_A n).
Hypothesis equation_G_D : G_D = 1.
Hypothesis equation_G_A : forall n : Z, (1 <= n <= L)%Z -> G_A n = s_a n * G_D + f_a n * G_F.
Hypothesis equation_G_F : G_F = f_f * G_F + s_f * G_D.

(* Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_dG_P : dG_P = s_na * G_D + s_na * dG_D + (f_na * G_P + f_na * dG_P) + sum 1 L (fun n => s_ps n * G_A n + s_ps n * dG_A n).
Hypothesis equation_dG_D : dG_D = 0.
Hypothesis equation_dG_A : forall n : Z, (1 <= n <= L)%Z -> dG_A n = s_a n * G_D + s_a n * dG_D + (f_a n * G_F + f_a n * dG_F).
Hypothesis equation_dG_F : dG_F = f_f * G_F + f_f * dG_F + (s_f * G_D + s_f * dG_D).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : 1 - f_f <> 0.
Hypothesis nonzero_2 : 1 - f_na <> 0.
Hypothesis nonzero_3 : dG_P <> 0.

Theorem claim : G_P / dG_P = (1 - f_na) * (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))).
Proof.
  assert (step_1 : 1 + f_na * f_f - f_na - f_f <> 0)
    by (refine (nonzero_factor (1 + f_na * f_f - f_na - f_f) 1 0 (nonzero_product nonzero_2 nonzero) empty_combination _); routine).
  assert (step_2 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_3 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_2); routine).
  assert (step_4 : s_na = 1 - f_na - sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor s_na (1 - f_na - sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination step_3) assumption) _); routine).
  assert (step_5 : G_F = G_D)
    by (refine (cancel_factor G_F G_D nonzero (add_multiple (-1) 1 (add_multiple 1 (- G_D) empty_combination assumption_3) equation_G_F) _); routine).
  assert (step_6 : forall n : Z, (1 <= n <= L)%Z -> G_A n = 1)
    by (intros n ?; refine (cancel_factor (G_A n) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- s_a n - f_a n) (add_multiple 1 (- f_a n) empty_combination step_5) equation_G_D) (assumption_2 n _)) (equation_G_A n _)) _); routine).
  assert (step_7 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * G_A n) = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * G_A n)) (1 * s_ps n + 0) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) empty_combination (step_6 n _)) _); routine).
  assert (step_8 : 1 * sum 1 L (fun n => s_ps n * G_A n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * G_A n) ((1, fun n : Z => s_ps n) :: nil) step_7); routine).
  assert (step_9 : G_P = 1)
    by (refine (cancel_factor G_P 1 nonzero_2 (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- G_D) empty_combination step_4) equation_G_D) step_8) equation_G_P) _); routine).
  assert (step_10 : (1 - f_f) * dG_F = 1 + dG_D - f_f * dG_D)
    by (refine (cancel_factor ((1 - f_f) * dG_F) (1 + dG_D - f_f * dG_D) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- f_f) (add_multiple 1 (- G_D - dG_D) empty_combination assumption_3) step_5) equation_G_D) equation_dG_F) _); routine).
  assert (step_11 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * dG_A n = 1 + f_a n - f_f)
    by (intros n ?; refine (cancel_factor ((1 - f_f) * dG_A n) (1 + f_a n - f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_f) (add_multiple 1 (f_f - 1) (add_multiple (1 - f_f) (- f_a n) (add_multiple 1 ((-1) - dG_D) (add_multiple 1 (- s_a n - f_a n) (add_multiple 1 (- f_a n) empty_combination step_5) equation_G_D) (assumption_2 n _)) step_10) equation_dG_D) (equation_dG_A n _)) _); routine).
  assert (step_12 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * (s_ps n * G_A n + s_ps n * dG_A n) = 2 * (1 - f_f) * s_ps n + (1 * (s_ps n * f_a n) + 0))
    by (intros n ?; refine (cancel_factor ((1 - f_f) * (s_ps n * G_A n + s_ps n * dG_A n)) (2 * (1 - f_f) * s_ps n + (1 * (s_ps n * f_a n) + 0)) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) (add_multiple 1 (s_ps n - s_ps n * f_f) empty_combination (step_6 n _)) (step_11 n _)) _); routine).
  assert (step_13 : (1 - f_f) * sum 1 L (fun n => s_ps n * G_A n + s_ps n * dG_A n) = 2 * (1 - f_f) * sum 1 L (fun n => s_ps n) + (1 * sum 1 L (fun n => s_ps n * f_a n) + 0))
    by (refine (sum_termwise (1 - f_f) (fun n : Z => s_ps n * G_A n + s_ps n * dG_A n) ((2 * (1 - f_f), fun n : Z => s_ps n) :: (1, fun n : Z => s_ps n * f_a n) :: nil) step_12); routine).
  assert (step_14 : (1 + f_na * f_f - f_na - f_f) * dG_P = 1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f)
    by (refine (cancel_factor ((1 + f_na * f_f - f_na - f_f) * dG_P) (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_f) (add_multiple (1 - f_f) (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- f_na) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- G_D - dG_D) empty_combination step_4) equation_G_D) step_9) equation_dG_D) step_13) equation_dG_P) _); routine).
  assert (step_15 : 1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) 1 (-1) (nonzero_product step_1 nonzero_3) (add_multiple (1 + f_na * f_f - f_na - f_f) 1 empty_combination step_14) _); routine).
  assert (step_16 : dG_P * (G_P / dG_P) = G_P)
    by (refine (undo_division G_P nonzero_3); routine).
  assert (step_17 : (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * (G_P / dG_P) = 1 + f_na * f_f - f_na - f_f)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * (G_P / dG_P)) (1 + f_na * f_f - f_na - f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 + f_na * f_f - f_na - f_f) (add_multiple (1 + f_na * f_f - f_na - f_f) (G_P / dG_P) (add_multiple 1 (-1) empty_combination step_9) step_14) step_16) _); routine).
  assert (step_18 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_19 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_18); routine).
  assert (step_20 : s_f <> 0)
    by (refine (nonzero_factor s_f 1 1 nonzero (add_multiple 1 1 empty_combination assumption_3) _); routine).
  assert (step_21 : forall n : Z, (1 <= n <= L)%Z -> s_f * (s_ps n * f_a n / s_f) = s_ps n * f_a n)
    by (intros n ?; refine (undo_division (s_ps n * f_a n) step_20); routine).
  assert (step_22 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * (s_ps n * f_a n / s_f) = s_ps n * f_a n)
    by (intros n ?; refine (cancel_factor ((1 - f_f) * (s_ps n * f_a n / s_f)) (s_ps n * f_a n) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (s_ps n * f_a n / s_f) empty_combination assumption_3) (step_21 n _)) _); routine).
  assert (step_23 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * (s_ps n * f_a n / s_f) = 1 * (s_ps n * f_a n) + 0)
    by (intros n ?; refine (cancel_factor ((1 - f_f) * (s_ps n * f_a n / s_f)) (1 * (s_ps n * f_a n) + 0) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination (step_22 n _)) _); routine).
  assert (step_24 : (1 - f_f) * sum 1 L (fun n => s_ps n * f_a n / s_f) = 1 * sum 1 L (fun n => s_ps n * f_a n) + 0)
    by (refine (sum_termwise (1 - f_f) (fun n : Z => s_ps n * f_a n / s_f) ((1, fun n : Z => s_ps n * f_a n) :: nil) step_23); routine).
  assert (step_25 : 1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)) (1 - f_f) 1 step_15 (add_multiple (1 - f_f) 1 (add_multiple 1 1 empty_combination step_19) step_24) _); routine).
  assert (step_26 : (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)) * (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) = 1)
    by (refine (undo_division 1 step_25); routine).
  assert (step_27 : (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) = 1 - f_f)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)))) (1 - f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_f) (add_multiple (1 - f_f) (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) (add_multiple 1 (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) empty_combination step_19) step_24) step_26) _); routine).
  assert (step_28 : G_P / dG_P = (1 - f_na) * (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))))
    by (refine (cancel_factor (G_P / dG_P) ((1 - f_na) * (1 / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)))) step_15 (add_multiple 1 (f_na - 1) (add_multiple (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) 1 empty_combination step_17) step_27) _); routine).
  refine step_28; routine.
Qed.

End Certificate.
