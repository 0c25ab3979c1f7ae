(* Claim '(VI-A) ARC is at least as good as R-BRC' of builtin:paper/08-orderings:
     mu_ARC >= r_brc.throughput()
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

Lemma whole_order (j k : Z) : (j <= k)%Z -> IZR j <= IZR k.
Proof. apply IZR_le. Qed.

Lemma left_part {P Q : Prop} : P /\ Q -> P.
Proof. tauto. Qed.

Lemma right_part {P Q : Prop} : P /\ Q -> Q.
Proof. tauto. Qed.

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

Lemma sum_sign (f : Z -> R) {a b : Z} : (forall n, (a <= n <= b)%Z -> 0 <= f n) -> 0 <= sum a b f.
Proof.
  unfold sum; intros H.
  assert (E : forall k, (k < Z.to_nat (b - a + 1))%nat -> (a <= a + Z.of_nat k <= b)%Z) by lia.
  induction (Z.to_nat (b - a + 1)) as [| k IH]; simpl; [lra | apply Rplus_le_le_0_compat; auto with arith].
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

Lemma product_sign {a : R} {b : R} : 0 <= a -> 0 <= b -> 0 <= a * b.
Proof. apply Rmult_le_pos. Qed.

Lemma addition_sign {a : R} {b : R} : 0 <= a -> 0 <= b -> 0 <= a + b.
Proof. lra. Qed.

Lemma ratio_sign {b : R} {a : R} {x : R} : 0 <= b -> b <> 0 -> 0 <= a -> x * b = a -> 0 <= x.
Proof. intros; apply (Rmult_le_reg_r b); lra. Qed.

Lemma le_sign {a : R} {b : R} : a <= b -> 0 <= b - a.
Proof. lra. Qed.

Lemma ge_sign {a : R} {b : R} : a >= b -> 0 <= a - b.
Proof. lra. Qed.

Lemma ge_from_gap {a : R} {b : R} : 0 <= a - b -> a >= b.
Proof. lra. Qed.

Section Certificate.

Variables L : Z.
Variables f_na s_na s_f f_f : R.
Variables s_ps s_all f_a s_a : Z -> R.
Variables mu_ARC r_brc_G_P r_brc_G_D r_brc_dG_P r_brc_dG_D : R.
Variables r_brc_G_A r_brc_dG_A : Z -> R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_f_na : 0 <= f_na <= 1.
Hypothesis range_s_ps : forall n : Z, 0 <= s_ps n <= 1.
Hypothesis range_s_all : forall n : Z, 0 <= s_all n <= 1.
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_f_a : forall n : Z, 0 <= f_a n <= 1.
Hypothesis range_s_a : forall n : Z, 0 <= s_a n <= 1.
Hypothesis range_s_f : 0 <= s_f <= 1.
Hypothesis range_f_f : 0 <= f_f <= 1.

(* Assumptions *)
Hypothesis assumption : forall n : Z, (1 <= n <= L)%Z -> s_all n >= s_a n.
Hypothesis assumption_2 : forall n : Z, (1 <= n <= L)%Z -> s_a n >= s_f.
Hypothesis assumption_3 : s_f >= s_na.
Hypothesis assumption_4 : s_na > 0.
Hypothesis assumption_5 : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.
Hypothesis assumption_6 : forall n : Z, (1 <= n <= L)%Z -> s_a n + f_a n = 1.
Hypothesis assumption_7 : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.
Hypothesis assumption_8 : forall n : Z, (1 <= n <= L)%Z -> s_a n + f_a n = 1.
Hypothesis assumption_9 : s_f + f_f = 1.

(* Definition *)
Hypothesis equation_mu_ARC : mu_ARC = (1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_all n)).

(* Node equations: r_brc.G_u is E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_r_brc_G_P : r_brc_G_P = s_na * r_brc_G_D + f_na * r_brc_G_P + sum 1 L (fun n => s_ps n * r_brc_G_A n).
Hypothesis equation_r_brc_G_D : r_brc_G_D = 1.
Hypothesis equation_r_brc_G_A : forall n : Z, (1 <= n <= L)%Z -> r_brc_G_A n = f_a n * r_brc_G_A n + s_a n * r_brc_G_D.

(* Node equations: r_brc.dG_u is the derivative of E[z^T] for the slots T that a packet takes from node u, at z = 1 *)
Hypothesis equation_r_brc_dG_P : r_brc_dG_P = s_na * r_brc_G_D + s_na * r_brc_dG_D + (f_na * r_brc_G_P + f_na * r_brc_dG_P) + sum 1 L (fun n => s_ps n * r_brc_G_A n + s_ps n * r_brc_dG_A n).
Hypothesis equation_r_brc_dG_D : r_brc_dG_D = 0.
Hypothesis equation_r_brc_dG_A : forall n : Z, (1 <= n <= L)%Z -> r_brc_dG_A n = f_a n * r_brc_G_A n + f_a n * r_brc_dG_A n + (s_a n * r_brc_G_D + s_a n * r_brc_dG_D).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : forall n : Z, (1 <= n <= L)%Z -> s_all n <> 0.
Hypothesis nonzero_2 : 1 + sum 1 L (fun n => s_ps n / s_all n) <> 0.
Hypothesis nonzero_3 : forall n : Z, (1 <= n <= L)%Z -> s_a n <> 0.
Hypothesis nonzero_4 : s_na + sum 1 L (fun n => s_ps n) <> 0.
Hypothesis nonzero_5 : r_brc_dG_P <> 0.

Theorem claim : mu_ARC >= r_brc_G_P / r_brc_dG_P.
Proof.
  assert (step_1 : forall n : Z, (1 <= n <= L)%Z -> s_all n * 1 = s_all n - 0)
    by (intros n ?; refine (cancel_factor (s_all n * 1) (s_all n - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_2 : forall n : Z, (1 <= n <= L)%Z -> 0 <= s_all n)
    by (intros n ?; refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part (range_s_all n))) (step_1 n _)); routine).
  assert (step_3 : forall n : Z, (1 <= n <= L)%Z -> s_ps n * 1 = s_ps n - 0)
    by (intros n ?; refine (cancel_factor (s_ps n * 1) (s_ps n - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_4 : forall n : Z, (1 <= n <= L)%Z -> 0 <= s_ps n)
    by (intros n ?; refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part (range_s_ps n))) (step_3 n _)); routine).
  assert (step_5 : forall n : Z, (1 <= n <= L)%Z -> s_all n * (s_ps n / s_all n) = s_ps n)
    by (intros n ?; refine (undo_division (s_ps n) (nonzero n _)); routine).
  assert (step_6 : forall n : Z, (1 <= n <= L)%Z -> s_ps n / s_all n * s_all n = s_ps n)
    by (intros n ?; refine (cancel_factor (s_ps n / s_all n * s_all n) (s_ps n) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination (step_5 n _)) _); routine).
  assert (step_7 : forall n : Z, (1 <= n <= L)%Z -> 0 <= s_ps n / s_all n)
    by (intros n ?; refine (ratio_sign (step_2 n _) (nonzero n _) (step_4 n _) (step_6 n _)); routine).
  assert (step_8 : forall n : Z, (1 <= n <= L)%Z -> s_a n * 1 = s_a n - 0)
    by (intros n ?; refine (cancel_factor (s_a n * 1) (s_a n - 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_9 : forall n : Z, (1 <= n <= L)%Z -> 0 <= s_a n)
    by (intros n ?; refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (left_part (range_s_a n))) (step_8 n _)); routine).
  assert (step_10 : forall n : Z, (1 <= n <= L)%Z -> s_a n * (s_ps n / s_a n) = s_ps n)
    by (intros n ?; refine (undo_division (s_ps n) (nonzero_3 n _)); routine).
  assert (step_11 : forall n : Z, (1 <= n <= L)%Z -> s_ps n / s_a n * s_a n = s_ps n)
    by (intros n ?; refine (cancel_factor (s_ps n / s_a n * s_a n) (s_ps n) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination (step_10 n _)) _); routine).
  assert (step_12 : forall n : Z, (1 <= n <= L)%Z -> 0 <= s_ps n / s_a n)
    by (intros n ?; refine (ratio_sign (step_9 n _) (nonzero_3 n _) (step_4 n _) (step_11 n _)); routine).
  assert (step_13 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n / s_all n) = 1 * (s_ps n / s_all n) + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n / s_all n)) (1 * (s_ps n / s_all n) + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_14 : 1 * sum 1 L (fun n => s_ps n / s_all n) = 1 * sum 1 L (fun n => s_ps n / s_all n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n / s_all n) ((1, fun n : Z => s_ps n / s_all n) :: nil) step_13); routine).
  assert (step_15 : 1 + sum 1 L (fun n => s_ps n / s_all n) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n / s_all n)) 1 (-1) (nonzero_product (whole_nonzero 1 _) nonzero_2) (add_multiple 1 1 empty_combination step_14) _); routine).
  assert (step_16 : forall n : Z, (1 <= n <= L)%Z -> 1 * s_ps n = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * s_ps n) (1 * s_ps n + 0) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_17 : 1 * sum 1 L (fun n => s_ps n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n) ((1, fun n : Z => s_ps n) :: nil) step_16); routine).
  assert (step_18 : f_na = 1 - s_na - sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor f_na (1 - s_na - sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination step_17) assumption_5) _); routine).
  assert (step_19 : forall n : Z, (1 <= n <= L)%Z -> r_brc_G_A n = 1)
    by (intros n ?; refine (cancel_factor (r_brc_G_A n) 1 (nonzero_3 n _) (add_multiple (-1) 1 (add_multiple 1 (- s_a n) (add_multiple 1 (- r_brc_G_A n) empty_combination (assumption_6 n _)) equation_r_brc_G_D) (equation_r_brc_G_A n _)) _); routine).
  assert (step_20 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * r_brc_G_A n) = 1 * s_ps n + 0)
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * r_brc_G_A n)) (1 * s_ps n + 0) (whole_nonzero 1 _) (add_multiple 1 (s_ps n) empty_combination (step_19 n _)) _); routine).
  assert (step_21 : 1 * sum 1 L (fun n => s_ps n * r_brc_G_A n) = 1 * sum 1 L (fun n => s_ps n) + 0)
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * r_brc_G_A n) ((1, fun n : Z => s_ps n) :: nil) step_20); routine).
  assert (step_22 : r_brc_G_P = 1)
    by (refine (cancel_factor r_brc_G_P 1 nonzero_4 (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- s_na) (add_multiple 1 (- r_brc_G_P) empty_combination step_18) equation_r_brc_G_D) step_21) equation_r_brc_G_P) _); routine).
  assert (step_23 : forall n : Z, (1 <= n <= L)%Z -> s_a n * r_brc_dG_A n = 1)
    by (intros n ?; refine (cancel_factor (s_a n * r_brc_dG_A n) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- s_a n) (add_multiple 1 (s_a n - 1) (add_multiple 1 (- s_a n) (add_multiple 1 (- r_brc_G_A n - r_brc_dG_A n) empty_combination (assumption_6 n _)) equation_r_brc_G_D) (step_19 n _)) equation_r_brc_dG_D) (equation_r_brc_dG_A n _)) _); routine).
  assert (step_24 : forall n : Z, (1 <= n <= L)%Z -> 1 * (s_ps n * r_brc_G_A n + s_ps n * r_brc_dG_A n) = 1 * (s_ps n / s_a n) + (1 * s_ps n + 0))
    by (intros n ?; refine (cancel_factor (1 * (s_ps n * r_brc_G_A n + s_ps n * r_brc_dG_A n)) (1 * (s_ps n / s_a n) + (1 * s_ps n + 0)) (nonzero_3 n _) (add_multiple 1 (-1) (add_multiple (s_a n) (s_ps n) (add_multiple 1 (s_ps n) empty_combination (step_19 n _)) (step_23 n _)) (step_10 n _)) _); routine).
  assert (step_25 : 1 * sum 1 L (fun n => s_ps n * r_brc_G_A n + s_ps n * r_brc_dG_A n) = 1 * sum 1 L (fun n => s_ps n / s_a n) + (1 * sum 1 L (fun n => s_ps n) + 0))
    by (refine (sum_termwise 1 (fun n : Z => s_ps n * r_brc_G_A n + s_ps n * r_brc_dG_A n) ((1, fun n : Z => s_ps n / s_a n) :: (1, fun n : Z => s_ps n) :: nil) step_24); routine).
  assert (step_26 : (s_na + sum 1 L (fun n => s_ps n)) * r_brc_dG_P = 1 + sum 1 L (fun n => s_ps n / s_a n))
    by (refine (cancel_factor ((s_na + sum 1 L (fun n => s_ps n)) * r_brc_dG_P) (1 + sum 1 L (fun n => s_ps n / s_a n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) (add_multiple 1 (- s_na) (add_multiple 1 (s_na + sum 1 L (fun n => s_ps n) - 1) (add_multiple 1 (- s_na) (add_multiple 1 (- r_brc_G_P - r_brc_dG_P) empty_combination step_18) equation_r_brc_G_D) step_22) equation_r_brc_dG_D) step_25) equation_r_brc_dG_P) _); routine).
  assert (step_27 : 1 + sum 1 L (fun n => s_ps n / s_a n) <> 0)
    by (refine (nonzero_factor (1 + sum 1 L (fun n => s_ps n / s_a n)) 1 (-1) (nonzero_product nonzero_4 nonzero_5) (add_multiple (s_na + sum 1 L (fun n => s_ps n)) 1 empty_combination step_26) _); routine).
  assert (step_28 : (s_na + sum 1 L (fun n => s_ps n)) * 1 = 1 - f_na)
    by (refine (cancel_factor ((s_na + sum 1 L (fun n => s_ps n)) * 1) (1 - f_na) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_18) _); routine).
  assert (step_29 : 0 <= s_na + sum 1 L (fun n => s_ps n))
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (le_sign (right_part range_f_na)) step_28); routine).
  assert (step_30 : forall n : Z, (1 <= n <= L)%Z -> - (s_ps n / s_all n + (-1) * (s_ps n / s_a n)) * (s_all n * s_a n) = s_ps n * (s_all n - s_a n))
    by (intros n ?; refine (cancel_factor (- (s_ps n / s_all n + (-1) * (s_ps n / s_a n)) * (s_all n * s_a n)) (s_ps n * (s_all n - s_a n)) (whole_nonzero 1 _) (add_multiple 1 (s_all n) (add_multiple 1 (- s_a n) empty_combination (step_5 n _)) (step_10 n _)) _); routine).
  assert (step_31 : forall n : Z, (1 <= n <= L)%Z -> 0 <= - (s_ps n / s_all n + (-1) * (s_ps n / s_a n)))
    by (intros n ?; refine (ratio_sign (product_sign (step_2 n _) (step_9 n _)) (nonzero_product (nonzero n _) (nonzero_3 n _)) (product_sign (step_4 n _) (ge_sign (assumption n _))) (step_30 n _)); routine).
  assert (step_32 : forall n : Z, (1 <= n <= L)%Z -> 1 * (- (s_ps n / s_all n + (-1) * (s_ps n / s_a n))) = 1 * (s_ps n / s_a n) + ((-1) * (s_ps n / s_all n) + 0))
    by (intros n ?; refine (cancel_factor (1 * (- (s_ps n / s_all n + (-1) * (s_ps n / s_a n)))) (1 * (s_ps n / s_a n) + ((-1) * (s_ps n / s_all n) + 0)) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_33 : 1 * sum 1 L (fun n => - (s_ps n / s_all n + (-1) * (s_ps n / s_a n))) = 1 * sum 1 L (fun n => s_ps n / s_a n) + ((-1) * sum 1 L (fun n => s_ps n / s_all n) + 0))
    by (refine (sum_termwise 1 (fun n : Z => - (s_ps n / s_all n + (-1) * (s_ps n / s_a n))) ((1, fun n : Z => s_ps n / s_a n) :: (-1, fun n : Z => s_ps n / s_all n) :: nil) step_32); routine).
  assert (step_34 : (sum 1 L (fun n => s_ps n / s_a n) - sum 1 L (fun n => s_ps n / s_all n)) * 1 = sum 1 L (fun n => - (s_ps n / s_all n + (-1) * (s_ps n / s_a n))))
    by (refine (cancel_factor ((sum 1 L (fun n => s_ps n / s_a n) - sum 1 L (fun n => s_ps n / s_all n)) * 1) (sum 1 L (fun n => - (s_ps n / s_all n + (-1) * (s_ps n / s_a n)))) (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_33) _); routine).
  assert (step_35 : 0 <= sum 1 L (fun n => s_ps n / s_a n) - sum 1 L (fun n => s_ps n / s_all n))
    by (refine (ratio_sign (whole_order 0 1 _) (whole_nonzero 1 _) (sum_sign (fun n : Z => - (s_ps n / s_all n + (-1) * (s_ps n / s_a n))) step_31) step_34); routine).
  assert (step_36 : (1 + sum 1 L (fun n => s_ps n / s_all n)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_all n))) = 1 - f_na)
    by (refine (undo_division (1 - f_na) nonzero_2); routine).
  assert (step_37 : (1 + sum 1 L (fun n => s_ps n / s_all n)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_all n))) = s_na + sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_all n)) * ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_all n)))) (s_na + sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 ((1 - f_na) / (1 + sum 1 L (fun n => s_ps n / s_all n))) (add_multiple 1 1 empty_combination step_18) step_14) step_36) _); routine).
  assert (step_38 : (1 + sum 1 L (fun n => s_ps n / s_all n)) * mu_ARC = s_na + sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_all n)) * mu_ARC) (s_na + sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) (1 + sum 1 L (fun n => s_ps n / s_all n)) (add_multiple (1 + sum 1 L (fun n => s_ps n / s_all n)) (-1) empty_combination step_37) equation_mu_ARC) _); routine).
  assert (step_39 : r_brc_dG_P * (r_brc_G_P / r_brc_dG_P) = r_brc_G_P)
    by (refine (undo_division r_brc_G_P nonzero_5); routine).
  assert (step_40 : (1 + sum 1 L (fun n => s_ps n / s_a n)) * (r_brc_G_P / r_brc_dG_P) = s_na + sum 1 L (fun n => s_ps n))
    by (refine (cancel_factor ((1 + sum 1 L (fun n => s_ps n / s_a n)) * (r_brc_G_P / r_brc_dG_P)) (s_na + sum 1 L (fun n => s_ps n)) (whole_nonzero 1 _) (add_multiple (-1) (s_na + sum 1 L (fun n => s_ps n)) (add_multiple (s_na + sum 1 L (fun n => s_ps n)) (r_brc_G_P / r_brc_dG_P) (add_multiple 1 (-1) empty_combination step_22) step_26) step_39) _); routine).
  assert (step_41 : (mu_ARC - r_brc_G_P / r_brc_dG_P) * ((1 + sum 1 L (fun n => s_ps n / s_all n)) * (1 + sum 1 L (fun n => s_ps n / s_a n))) = (s_na + sum 1 L (fun n => s_ps n)) * (sum 1 L (fun n => s_ps n / s_a n) - sum 1 L (fun n => s_ps n / s_all n)))
    by (refine (cancel_factor ((mu_ARC - r_brc_G_P / r_brc_dG_P) * ((1 + sum 1 L (fun n => s_ps n / s_all n)) * (1 + sum 1 L (fun n => s_ps n / s_a n)))) ((s_na + sum 1 L (fun n => s_ps n)) * (sum 1 L (fun n => s_ps n / s_a n) - sum 1 L (fun n => s_ps n / s_all n))) (whole_nonzero 1 _) (add_multiple 1 ((-1) - sum 1 L (fun n => s_ps n / s_all n)) (add_multiple 1 (1 + sum 1 L (fun n => s_ps n / s_a n)) empty_combination step_38) step_40) _); routine).
  assert (step_42 : 0 <= mu_ARC - r_brc_G_P / r_brc_dG_P)
    by (refine (ratio_sign (product_sign (addition_sign (whole_order 0 1 _) (sum_sign (fun n : Z => s_ps n / s_all n) step_7)) (addition_sign (whole_order 0 1 _) (sum_sign (fun n : Z => s_ps n / s_a n) step_12))) (nonzero_product step_15 step_27) (product_sign step_29 step_35) step_41); routine).
  refine (ge_from_gap step_42); routine.
Qed.

End Certificate.
