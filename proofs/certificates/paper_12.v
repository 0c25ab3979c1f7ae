(* Claim '(12)' of builtin:paper/04-claim-2:
     M/at(diff(H_M, z), z = 1) = (1 - f_na)/(1 + sum(s_ps[n] for n in 1..L) + sum(s_ps[n]*f_a[n]/s_f for n in 1..L))
   It is proved for all M, L.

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

Lemma power_of_1 (e : Z) {x : R} : x = 1 -> powerRZ x e = 1.
Proof. intros ->; apply powerRZ_R1. Qed.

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

Variables M L : Z.
Variables s_na f_na f_f s_f : R.
Variables s_ps s_a f_a : Z -> R.
Variables H_P H_D H_F dH_P dH_D dH_F : R.
Variables H_A dH_A : Z -> R.

(* Sizes *)
Hypothesis range_M : (1 <= M)%Z.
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

(* Node equations: H_u is the gain from node u to the sink, at z = 1, at z = 1 *)
Hypothesis equation_H_P : H_P = s_na * H_D + f_na * H_P + sum 1 L (fun n => s_ps n * H_A n).
Hypothesis equation_H_D : H_D = 1.
Hypothesis equation_H_A : forall n : Z, (1 <= n <= L)%Z -> H_A n = s_a n * H_D + f_a n * H_F.
Hypothesis equation_H_F : H_F = f_f * H_F + s_f * H_D.

(* Node equations: dH_u is the derivative of the gain from node u to the sink, at z = 1, at z = 1 *)
Hypothesis equation_dH_P : dH_P = s_na * H_D + s_na * dH_D + (f_na * H_P + f_na * dH_P) + sum 1 L (fun n => s_ps n * H_A n + s_ps n * dH_A n).
Hypothesis equation_dH_D : dH_D = 0.
Hypothesis equation_dH_A : forall n : Z, (1 <= n <= L)%Z -> dH_A n = s_a n * H_D + s_a n * dH_D + (f_a n * H_F + f_a n * dH_F).
Hypothesis equation_dH_F : dH_F = f_f * H_F + f_f * dH_F + (s_f * H_D + s_f * dH_D).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : 1 - f_f <> 0.
Hypothesis nonzero_2 : 1 - f_na <> 0.
Hypothesis nonzero_3 : IZR M * powerRZ H_P (M - 1) * dH_P <> 0.

Theorem claim : IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) = (1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)).
Proof.
  assert (step_1 : 1 + f_na * f_f - f_na - f_f <> 0)
    by (refine (nonzero_factor (1 + f_na * f_f - f_na - f_f) 1 0 (nonzero_product nonzero_2 nonzero) empty_combination _); routine).
  assert (step_2 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_3 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_2); routine).
  assert (step_4 : s_na = 1 - f_na - sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor s_na (1 - f_na - sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination step_3) assumption) _); routine).
  assert (step_5 : H_F = H_D)
    by (refine (cancel_factor H_F H_D nonzero (add_multiple (-1) 1 (add_multiple 1 (- H_D) empty_combination assumption_3) equation_H_F) _); routine).
  assert (step_6 : forall n : Z, (1 <= n <= L)%Z -> H_A n = 1)
    by (intros n ?; refine (cancel_factor (H_A n) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- s_a n - f_a n) (add_multiple 1 (- f_a n) empty_combination step_5) equation_H_D) (assumption_2 n _)) (equation_H_A n _)) _); routine).
  assert (step_7 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * H_A n) = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * H_A n)) (1 * s_ps n + 0) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) empty_combination (step_6 n _)) _); routine).
  assert (step_8 : 1 * sum 1 L (fun n => s_ps n * H_A n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * H_A n) ((1, fun n : Z => s_ps n) :: nil) step_7); routine).
  assert (step_9 : H_P = 1)
    by (refine (cancel_factor H_P 1 nonzero_2 (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- H_D) empty_combination step_4) equation_H_D) step_8) equation_H_P) _); routine).
  assert (step_10 : H_P = 1)
    by (refine (cancel_factor H_P 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_9) _); routine).
  assert (step_11 : powerRZ H_P (M - 1) = 1)
    by (refine (power_of_1 (M - 1) step_10); routine).
  assert (step_12 : (1 - f_f) * dH_F = 1 + dH_D - f_f * dH_D)
    by (refine (cancel_factor ((1 - f_f) * dH_F) (1 + dH_D - f_f * dH_D) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- f_f) (add_multiple 1 (- H_D - dH_D) empty_combination assumption_3) step_5) equation_H_D) equation_dH_F) _); routine).
  assert (step_13 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * dH_A n = 1 + f_a n - f_f)
    by (intros n ?; refine (cancel_factor ((1 - f_f) * dH_A n) (1 + f_a n - f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_f) (add_multiple 1 (f_f - 1) (add_multiple (1 - f_f) (- f_a n) (add_multiple 1 ((-1) - dH_D) (add_multiple 1 (- s_a n - f_a n) (add_multiple 1 (- f_a n) empty_combination step_5) equation_H_D) (assumption_2 n _)) step_12) equation_dH_D) (equation_dH_A n _)) _); routine).
  assert (step_14 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * (s_ps n * H_A n + s_ps n * dH_A n) = 2 * (1 - f_f) * s_ps n + (1 * (s_ps n * f_a n) + 0))
    by (intros n ?; refine (cancel_factor ((1 - f_f) * (s_ps n * H_A n + s_ps n * dH_A n)) (2 * (1 - f_f) * s_ps n + (1 * (s_ps n * f_a n) + 0)) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) (add_multiple 1 (s_ps n - s_ps n * f_f) empty_combination (step_6 n _)) (step_13 n _)) _); routine).
  assert (step_15 : (1 - f_f) * sum 1 L (fun n => s_ps n * H_A n + s_ps n * dH_A n) = 2 * (1 - f_f) * sum 1 L (fun n => s_ps n) + (1 * sum 1 L (fun n => s_ps n * f_a n) + 0))
    by (refine (sum_termwise (1 - f_f) (fun n : Z => s_ps n * H_A n + s_ps n * dH_A n) ((2 * (1 - f_f), fun n : Z => s_ps n) :: (1, fun n : Z => s_ps n * f_a n) :: nil) step_14); routine).
  assert (step_16 : (1 + f_na * f_f - f_na - f_f) * dH_P = 1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f)
    by (refine (cancel_factor ((1 + f_na * f_f - f_na - f_f) * dH_P) (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_f) (add_multiple (1 - f_f) (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- f_na) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- H_D - dH_D) empty_combination step_4) equation_H_D) step_9) equation_dH_D) step_15) equation_dH_P) _); routine).
  assert (step_17 : 1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) (IZR M) (-1) (nonzero_product step_1 nonzero_3) (add_multiple (1 + f_na * f_f - f_na - f_f) (IZR M) (add_multiple 1 (IZR M * dH_P) empty_combination step_11) step_16) _); routine).
  assert (step_18 : IZR M * powerRZ H_P (M - 1) * dH_P * (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P)) = IZR M)
    by (refine (undo_division (IZR M) nonzero_3); routine).
  assert (step_19 : (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P)) = 1 + f_na * f_f - f_na - f_f)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P))) (1 + f_na * f_f - f_na - f_f) (whole_nonzero M _) (add_multiple (-1) (1 + f_na * f_f - f_na - f_f) (add_multiple (1 + f_na * f_f - f_na - f_f) (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) * IZR M) (add_multiple 1 (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) * IZR M * dH_P) empty_combination step_11) step_16) step_18) _); routine).
  assert (step_20 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_21 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_20); routine).
  assert (step_22 : s_f <> 0)
    by (refine (nonzero_factor s_f 1 1 nonzero (add_multiple 1 1 empty_combination assumption_3) _); routine).
  assert (step_23 : forall n : Z, (1 <= n <= L)%Z -> s_f * (s_ps n * f_a n / s_f) = s_ps n * f_a n)
    by (intros n ?; refine (undo_division (s_ps n * f_a n) step_22); routine).
  assert (step_24 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * (s_ps n * f_a n / s_f) = s_ps n * f_a n)
    by (intros n ?; refine (cancel_factor ((1 - f_f) * (s_ps n * f_a n / s_f)) (s_ps n * f_a n) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (s_ps n * f_a n / s_f) empty_combination assumption_3) (step_23 n _)) _); routine).
  assert (step_25 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_f) * (s_ps n * f_a n / s_f) = 1 * (s_ps n * f_a n) + 0)
    by (intros n ?; refine (cancel_factor ((1 - f_f) * (s_ps n * f_a n / s_f)) (1 * (s_ps n * f_a n) + 0) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination (step_24 n _)) _); routine).
  assert (step_26 : (1 - f_f) * sum 1 L (fun n => s_ps n * f_a n / s_f) = 1 * sum 1 L (fun n => s_ps n * f_a n) + 0)
    by (refine (sum_termwise (1 - f_f) (fun n : Z => s_ps n * f_a n / s_f) ((1, fun n : Z => s_ps n * f_a n) :: nil) step_25); routine).
  assert (step_27 : 1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)) (1 - f_f) 1 step_17 (add_multiple (1 - f_f) 1 (add_multiple 1 1 empty_combination step_21) step_26) _); routine).
  assert (step_28 : (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) = 1 - f_na)
    by (refine (undo_division (1 - f_na) step_27); routine).
  assert (step_29 : (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) = 1 + f_na * f_f - f_na - f_f)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)))) (1 + f_na * f_f - f_na - f_f) (whole_nonzero 1 _) (add_multiple (-1) (1 - f_f) (add_multiple (1 - f_f) ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) (add_multiple 1 ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) empty_combination step_21) step_26) step_28) _); routine).
  assert (step_30 : IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) = (1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f)))
    by (refine (cancel_factor (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P)) ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n / s_f))) step_17 (add_multiple 1 (-1) (add_multiple (1 + sum 1 L (fun n => s_ps n) + sum 1 L (fun n => s_ps n * f_a n) - f_f - sum 1 L (fun n => s_ps n) * f_f) 1 empty_combination step_19) step_29) _); routine).
  refine step_30; routine.
Qed.

End Certificate.
