(* Claim '(4)' of builtin:paper/02-claim-1:
     H_F[n] = s_ps[n]*s_a[n]*z^2/(1 - f_a[n]*z) for n in 1..L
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
Variables s_ps s_a f_a : Z -> R.
Variables z s_na f_na : R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_s_ps : forall n : Z, 0 <= s_ps n <= 1.
Hypothesis range_s_a : forall n : Z, 0 <= s_a n <= 1.
Hypothesis range_f_a : forall n : Z, 0 <= f_a n <= 1.
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_f_na : 0 <= f_na <= 1.

(* Assumptions *)
Hypothesis assumption : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.
Hypothesis assumption_2 : forall n : Z, (1 <= n <= L)%Z -> s_a n + f_a n = 1.

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : forall n : Z, (1 <= n <= L)%Z -> 1 - f_a n * z <> 0.

Theorem claim : forall n : Z, (1 <= n <= L)%Z -> s_ps n * z * (s_a n * z) / (1 - f_a n * z) = s_ps n * s_a n * z ^ 2 / (1 - f_a n * z).
Proof.
  assert (step_1 : forall n : Z, (1 <= n <= L)%Z -> 1 - z * f_a n <> 0)
    by (intros n ?; refine (nonzero_factor (1 - z * f_a n) 1 (-1) (nonzero_product (whole_nonzero 1 _) (nonzero n _)) empty_combination _); routine).
  assert (step_2 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_a n * z) * (s_ps n * z * (s_a n * z) / (1 - f_a n * z)) = s_ps n * z * (s_a n * z))
    by (intros n ?; refine (undo_division (s_ps n * z * (s_a n * z)) (nonzero n _)); routine).
  assert (step_3 : forall n : Z, (1 <= n <= L)%Z -> (1 - z * f_a n) * (s_ps n * z * (s_a n * z) / (1 - f_a n * z)) = s_ps n * z ^ 2 - s_ps n * z ^ 2 * f_a n)
    by (intros n ?; refine (cancel_factor ((1 - z * f_a n) * (s_ps n * z * (s_a n * z) / (1 - f_a n * z))) (s_ps n * z ^ 2 - s_ps n * z ^ 2 * f_a n) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- (s_ps n * z ^ 2)) empty_combination (assumption_2 n _)) (step_2 n _)) _); routine).
  assert (step_4 : forall n : Z, (1 <= n <= L)%Z -> (1 - f_a n * z) * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) = s_ps n * s_a n * z ^ 2)
    by (intros n ?; refine (undo_division (s_ps n * s_a n * z ^ 2) (nonzero n _)); routine).
  assert (step_5 : forall n : Z, (1 <= n <= L)%Z -> (1 - z * f_a n) * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) = s_ps n * z ^ 2 - s_ps n * z ^ 2 * f_a n)
    by (intros n ?; refine (cancel_factor ((1 - z * f_a n) * (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))) (s_ps n * z ^ 2 - s_ps n * z ^ 2 * f_a n) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- (s_ps n * z ^ 2)) empty_combination (assumption_2 n _)) (step_4 n _)) _); routine).
  assert (step_6 : forall n : Z, (1 <= n <= L)%Z -> s_ps n * z * (s_a n * z) / (1 - f_a n * z) = s_ps n * s_a n * z ^ 2 / (1 - f_a n * z))
    by (intros n ?; refine (cancel_factor (s_ps n * z * (s_a n * z) / (1 - f_a n * z)) (s_ps n * s_a n * z ^ 2 / (1 - f_a n * z)) (step_1 n _) (add_multiple 1 (-1) (add_multiple (1 - z * f_a n) 1 empty_combination (step_3 n _)) (step_5 n _)) _); routine).
  refine step_6; routine.
Qed.

End Certificate.
