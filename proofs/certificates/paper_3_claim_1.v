(* Claim '(3) Claim 1' of builtin:paper/02-claim-1:
     throughput() = (1 - f_na)*(1 + sum(s_ps[n]/s_a[n] for n in 1..L))^(-1)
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
Variables s_na f_na : R.
Variables s_ps f_a s_a : Z -> R.
Variables G_P G_D dG_P dG_D : R.
Variables G_A dG_A : Z -> R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_f_na : 0 <= f_na <= 1.
Hypothesis range_s_ps : forall n : Z, 0 <= s_ps n <= 1.
Hypothesis range_f_a : forall n : Z, 0 <= f_a n <= 1.
Hypothesis range_s_a : forall n : Z, 0 <= s_a n <= 1.

(* Assumptions *)
Hypothesis assumption : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.
Hypothesis assumption_2 : forall n : Z, (1 <= n <= L)%Z -> s_a n + f_a n = 1.

(* Node equations: G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_G_P : G_P = s_na * G_D + f_na * G_P + sum 1 L (fun n => s_ps n * G_A n).
Hypothesis equation_G_D : G_D = 1.
Hypothesis equation_G_A : forall n : Z, (1 <= n <= L)%Z -> G_A n = f_a n * G_A n + s_a n * G_D.

(* Node equations: dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_dG_P : dG_P = s_na * G_D + s_na * dG_D + (f_na * G_P + f_na * dG_P) + sum 1 L (fun n => s_ps n * G_A n + s_ps n * dG_A n).
Hypothesis equation_dG_D : dG_D = 0.
Hypothesis equation_dG_A : forall n : Z, (1 <= n <= L)%Z -> dG_A n = f_a n * G_A n + f_a n * dG_A n + (s_a n * G_D + s_a n * dG_D).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : forall n : Z, (1 <= n <= L)%Z -> s_a n <> 0.
Hypothesis nonzero_2 : 1 - f_na <> 0.
Hypothesis nonzero_3 : dG_P <> 0.

Theorem claim : G_P / dG_P = (1 - f_na) * (1 / (1 + sum 1 L (fun n => s_ps n / s_a n))).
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
  assert (step_16 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n / s_a n) = 1 * (s_ps n / s_a n) + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n / s_a n)) (1 * (s_ps n / s_a n) + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_17 : 1 * sum 1 L (fun n => s_ps n / s_a n) = 1 * sum 1 L (fun n => s_ps n / s_a n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n / s_a n) ((1, fun n : Z => s_ps n / s_a n) :: nil) step_16); routine).
  assert (step_18 : 1 + sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 1 step_13 (add_multiple 1 1 empty_combination step_17) _); routine).
  assert (step_19 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * (1 / (1 + sum 1 L (fun n => s_ps n / s_a n))) = 1)
    by (refine (undo_division 1 step_18); routine).
  assert (step_20 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * (1 / (1 + sum 1 L (fun n => s_ps n / s_a n))) = 1)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (1 / (1 + sum 1 L (fun n => s_ps n / s_a n)))) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (1 / (1 + sum 1 L (fun n => s_ps n / s_a n))) empty_combination step_17) step_19) _); routine).
  assert (step_21 : G_P / dG_P = (1 - f_na) * (1 / (1 + sum 1 L (fun n => s_ps n / s_a n))))
    by (refine (cancel_factor (G_P / dG_P) ((1 - f_na) * (1 / (1 + sum 1 L (fun n => s_ps n / s_a n)))) step_13 (add_multiple 1 (f_na - 1) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 empty_combination step_15) step_20) _); routine).
  refine step_21; routine.
Qed.

End Certificate.
