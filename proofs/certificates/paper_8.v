(* Claim '(8)' of builtin:paper/02-claim-1:
     M/at(diff(H_M, z), z = 1) = (1 - f_na)/(1 + sum(s_ps[n]/s_a[n] for n in 1..L))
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
Variables s_na f_na : R.
Variables s_ps f_a s_a : Z -> R.
Variables H_P H_D dH_P dH_D : R.
Variables H_A dH_A : Z -> R.

(* Sizes *)
Hypothesis range_M : (1 <= M)%Z.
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

(* Node equations: H_u is the gain from node u to the sink, at z = 1, at z = 1 *)
Hypothesis equation_H_P : H_P = s_na * H_D + f_na * H_P + sum 1 L (fun n => s_ps n * H_A n).
Hypothesis equation_H_D : H_D = 1.
Hypothesis equation_H_A : forall n : Z, (1 <= n <= L)%Z -> H_A n = f_a n * H_A n + s_a n * H_D.

(* Node equations: dH_u is the derivative of the gain from node u to the sink, at z = 1, at z = 1 *)
Hypothesis equation_dH_P : dH_P = s_na * H_D + s_na * dH_D + (f_na * H_P + f_na * dH_P) + sum 1 L (fun n => s_ps n * H_A n + s_ps n * dH_A n).
Hypothesis equation_dH_D : dH_D = 0.
Hypothesis equation_dH_A : forall n : Z, (1 <= n <= L)%Z -> dH_A n = f_a n * H_A n + f_a n * dH_A n + (s_a n * H_D + s_a n * dH_D).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : forall n : Z, (1 <= n <= L)%Z -> s_a n <> 0.
Hypothesis nonzero_2 : 1 - f_na <> 0.
Hypothesis nonzero_3 : IZR M * powerRZ H_P (M - 1) * dH_P <> 0.

Theorem claim : IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) = (1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n)).
Proof.
  assert (step_1 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_2 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_1); routine).
  assert (step_3 : s_na = 1 - f_na - sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor s_na (1 - f_na - sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination step_2) assumption) _); routine).
  assert (step_4 : forall n : Z, (1 <= n <= L)%Z -> H_A n = 1)
    by (intros n ?; refine (cancel_factor (H_A n) 1 (nonzero n _) (add_multiple (-1) 1 (add_multiple 1 (- H_A n) (add_multiple 1 (- s_a n) empty_combination equation_H_D) (assumption_2 n _)) (equation_H_A n _)) _); routine).
  assert (step_5 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * H_A n) = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * H_A n)) (1 * s_ps n + 0) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) empty_combination (step_4 n _)) _); routine).
  assert (step_6 : 1 * sum 1 L (fun n => s_ps n * H_A n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * H_A n) ((1, fun n : Z => s_ps n) :: nil) step_5); routine).
  assert (step_7 : H_P = 1)
    by (refine (cancel_factor H_P 1 nonzero_2 (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- H_D) empty_combination step_3) equation_H_D) step_6) equation_H_P) _); routine).
  assert (step_8 : H_P = 1)
    by (refine (cancel_factor H_P 1 (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_7) _); routine).
  assert (step_9 : powerRZ H_P (M - 1) = 1)
    by (refine (power_of_1 (M - 1) step_8); routine).
  assert (step_10 : forall n : Z, (1 <= n <= L)%Z -> s_a n * dH_A n = 1)
    by (intros n ?; refine (cancel_factor (s_a n * dH_A n) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- s_a n) (add_multiple 1 (s_a n - 1) (add_multiple 1 (- H_A n - dH_A n) (add_multiple 1 (- s_a n) empty_combination equation_H_D) (assumption_2 n _)) (step_4 n _)) equation_dH_D) (equation_dH_A n _)) _); routine).
  assert (step_11 : forall n : Z, (1 <= n <= L)%Z -> s_a n * (s_ps n / s_a n) = s_ps n)
    by (intros n ?; refine (undo_division (s_ps n) (nonzero n _)); routine).
  assert (step_12 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * H_A n + s_ps n * dH_A n) = 1 * (s_ps n / s_a n) + (1 * s_ps n + 0))
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * H_A n + s_ps n * dH_A n)) (1 * (s_ps n / s_a n) + (1 * s_ps n + 0)) (nonzero n _) (add_multiple 1 (-1) (add_multiple (s_a n) (s_ps n) (add_multiple 1 (s_ps n) empty_combination (step_4 n _)) (step_10 n _)) (step_11 n _)) _); routine).
  assert (step_13 : 1 * sum 1 L (fun n => s_ps n * H_A n + s_ps n * dH_A n) = 1 * sum 1 L (fun n => s_ps n / s_a n) + (1 * sum 1 L (fun n => s_ps n) + 0))
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * H_A n + s_ps n * dH_A n) ((1, fun n : Z => s_ps n / s_a n) :: (1, fun n : Z => s_ps n) :: nil) step_12); routine).
  assert (step_14 : (1 - f_na) * dH_P = 1 + sum 1 L (fun n => s_ps n / s_a n))
    by (refine (cancel_factor ((1 - f_na) * dH_P) (1 + sum 1 L (fun n => s_ps n / s_a n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- f_na) (add_multiple 1 (f_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- H_D - dH_D) empty_combination step_3) equation_H_D) step_7) equation_dH_D) step_13) equation_dH_P) _); routine).
  assert (step_15 : 1 + sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n / s_a n)) (IZR M) (-1) (nonzero_product nonzero_2 nonzero_3) (add_multiple (1 - f_na) (IZR M) (add_multiple 1 (IZR M * dH_P) empty_combination step_9) step_14) _); routine).
  assert (step_16 : IZR M * powerRZ H_P (M - 1) * dH_P * (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P)) = IZR M)
    by (refine (undo_division (IZR M) nonzero_3); routine).
  assert (step_17 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P)) = 1 - f_na)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P))) (1 - f_na) (whole_nonzero M _) (add_multiple (-1) (1 - f_na) (add_multiple (1 - f_na) (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) * IZR M) (add_multiple 1 (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) * IZR M * dH_P) empty_combination step_9) step_14) step_16) _); routine).
  assert (step_18 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n / s_a n) = 1 * (s_ps n / s_a n) + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n / s_a n)) (1 * (s_ps n / s_a n) + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_19 : 1 * sum 1 L (fun n => s_ps n / s_a n) = 1 * sum 1 L (fun n => s_ps n / s_a n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n / s_a n) ((1, fun n : Z => s_ps n / s_a n) :: nil) step_18); routine).
  assert (step_20 : 1 + sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 1 step_15 (add_multiple 1 1 empty_combination step_19) _); routine).
  assert (step_21 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n))) = 1 - f_na)
    by (refine (undo_division (1 - f_na) step_20); routine).
  assert (step_22 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n))) = 1 - f_na)
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_a n)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n)))) (1 - f_na) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n))) empty_combination step_19) step_21) _); routine).
  assert (step_23 : IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P) = (1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n)))
    by (refine (cancel_factor (IZR M / (IZR M * powerRZ H_P (M - 1) * dH_P)) ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_a n))) step_15 (add_multiple 1 (-1) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 empty_combination step_17) step_22) _); routine).
  refine step_23; routine.
Qed.

End Certificate.
