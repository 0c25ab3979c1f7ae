(* Claim '(before 6) H(z)' of builtin:paper/02-claim-1:
     transfer() = (s_na*z + sum(s_ps[n]*s_a[n]*z^2/(1 - f_a[n]*z) for n in 1..L))/(1 - f_na*z)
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

Section Certificate.

Variables L : Z.
Variables s_na z f_na : R.
Variables s_ps f_a s_a : Z -> R.
Variables H_P H_D : R.
Variables H_A : Z -> R.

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

(* Node equations: H_u is the gain from node u to the sink *)
Hypothesis equation_H_P : H_P = s_na * z * H_D + f_na * z * H_P + sum 1 L (fun n => s_ps n * z * H_A n).
Hypothesis equation_H_D : H_D = 1.
Hypothesis equation_H_A : forall n : Z, (1 <= n <= L)%Z -> H_A n = f_a n * z * H_A n + s_a n * z * H_D.

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : forall n : Z, (1 <= n <= L)%Z -> 1 + z * s_a n - z <> 0.
Hypothesis nonzero_2 : 1 - f_na * z <> 0.

Theorem claim : H_P = (s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) / (1 - f_na * z).
Proof.
  assert (step_1 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_2 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_1); routine).
  assert (step_3 : s_na = 1 - f_na - sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor s_na (1 - f_na - sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination step_2) assumption) _); routine).
  assert (step_4 : forall n : Z, (1 <= n <= L)%Z -> (1 + z * s_a n - z) * H_A n = z * s_a n)
    by (intros n ?; refine (cancel_factor ((1 + z * s_a n - z) * H_A n) (z * s_a n) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- (z * H_A n)) (add_multiple 1 (- (z * s_a n)) empty_combination equation_H_D) (assumption_2 n _)) (equation_H_A n _)) _); routine).
  assert (step_5 : forall n : Z, (1 <= n <= L)%Z -> (1 + z * s_a n - z) * (s_ps n * s_a n / (1 + z * s_a n - z)) = s_ps n * s_a n)
    by (intros n ?; refine (undo_division (s_ps n * s_a n) (nonzero n _)); routine).
  assert (step_6 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * z * H_A n) = z ^ 2 * (s_ps n * s_a n / (1 + z * s_a n - z)) + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * z * H_A n)) (z ^ 2 * (s_ps n * s_a n / (1 + z * s_a n - z)) + 0) (nonzero n _) (add_multiple 1 (- z ^ 2) (add_multiple (1 + z * s_a n - z) (s_ps n * z) empty_combination (step_4 n _)) (step_5 n _)) _); routine).
  assert (step_7 : 1 * sum 1 L (fun n => s_ps n * z * H_A n) = z ^ 2 * sum 1 L (fun n => s_ps n * s_a n / (1 + z * s_a n - z)) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * z * H_A n) ((z ^ 2, fun n : Z => s_ps n * s_a n / (1 + z * s_a n - z)) :: nil) step_6); routine).
  assert (step_8 : (1 - f_na * z) * H_P = z + z ^ 2 * sum 1 L (fun n => s_ps n * s_a n / (1 + z * s_a n - z)) - f_na * z - sum 1 L (fun n => s_ps n) * z)
    by (refine (cancel_factor ((1 - f_na * z) * H_P) (z + z ^ 2 * sum 1 L (fun n => s_ps n * s_a n / (1 + z * s_a n - z)) - f_na * z - sum 1 L (fun n => s_ps n) * z) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na * z + sum 1 L (fun n => s_ps n) * z - z) (add_multiple 1 (- (H_D * z)) empty_combination step_3) equation_H_D) step_7) equation_H_P) _); routine).
  assert (step_9 : forall n : Z, (1 <= n <= L)%Z -> 1 - f_a n * z <> 0)
    by (intros n ?; refine (nonzero_factor (1 - f_a n * z) 1 1 (nonzero n _) (add_multiple 1 (- z) empty_combination (assumption_2 n _)) _); routine).
  assert (step_10 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_a n * z) * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) = s_ps n * s_a n * z ^ 2)
    by (intros n ?; refine (undo_division (s_ps n * s_a n * z ^ 2) (step_9 n _)); routine).
  assert (step_11 : forall n : Z, (1 <= n <= L)%Z -> (1 + z * s_a n - z) * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) = s_ps n * z ^ 2 * s_a n)
    by (intros n ?; refine (cancel_factor ((1 + z * s_a n - z) * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) (s_ps n * z ^ 2 * s_a n) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- (z * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)))) empty_combination (assumption_2 n _)) (step_10 n _)) _); routine).
  assert (step_12 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) = z ^ 2 * (s_ps n * s_a n / (1 + z * s_a n - z)) + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) (z ^ 2 * (s_ps n * s_a n / (1 + z * s_a n - z)) + 0) (nonzero n _) (add_multiple 1 1 (add_multiple (1 + z * s_a n - z) (- z ^ 2) empty_combination (step_5 n _)) (step_11 n _)) _); routine).
  assert (step_13 : 1 * sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) = z ^ 2 * sum 1 L (fun n => s_ps n * s_a n / (1 + z * s_a n - z)) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) ((z ^ 2, fun n : Z => s_ps n * s_a n / (1 + z * s_a n - z)) :: nil) step_12); routine).
  assert (step_14 : (1 - f_na * z) * ((s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) / (1 - f_na * z)) = s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)))
    by (refine (undo_division (s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) nonzero_2); routine).
  assert (step_15 : (1 - f_na * z) * ((s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) / (1 - f_na * z)) = z + z ^ 2 * sum 1 L (fun n => s_ps n * s_a n / (1 + z * s_a n - z)) - f_na * z - sum 1 L (fun n => s_ps n) * z)
    by (refine (cancel_factor ((1 - f_na * z) * ((s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) / (1 - f_na * z))) (z + z ^ 2 * sum 1 L (fun n => s_ps n * s_a n / (1 + z * s_a n - z)) - f_na * z - sum 1 L (fun n => s_ps n) * z) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- z) empty_combination step_3) step_13) step_14) _); routine).
  assert (step_16 : H_P = (s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) / (1 - f_na * z))
    by (refine (cancel_factor H_P ((s_na * z + sum 1 L (fun n => s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) / (1 - f_na * z)) nonzero_2 (add_multiple 1 (-1) (add_multiple (1 - f_na * z) 1 empty_combination step_8) step_15) _); routine).
  refine step_16; routine.
Qed.

End Certificate.
