(* Claim '(13)' of builtin:paper/06-individual-sensing:
     s_na = exp(-noise*beta/(P_P*g_PD))*(1 - B_P*(1 - p_d)*q/(1 + B_P))^L
   It is proved for all L.

   The statement starts at 'Section Certificate'. Check it with coqc. *)

From Coq Require Import Reals Lra Lia.
Open Scope list_scope.
Open Scope R_scope.

Fixpoint sum_from (a : Z) (count : nat) (f : Z -> R) : R :=
  match count with O => 0 | S k => sum_from a k f + f (a + Z.of_nat k)%Z end.

(* f a + ... + f b, and 0 if b < a. *)
Definition sum (a b : Z) (f : Z -> R) : R := sum_from a (Z.to_nat (b - a + 1)) f.

Fixpoint choose (x : R) (k : nat) : R :=
  match k with O => 1 | S j => choose x j * (x - INR j) / INR (S j) end.

(* n (n - 1) ... (n - k + 1) / k!, and 0 if k < 0. *)
Definition binom (n k : Z) : R := if (k <? 0)%Z then 0 else choose (IZR n) (Z.to_nat k).

Ltac routine :=
  lazymatch goal with
  | |- @eq R _ _ => first [ring | repeat (rewrite plus_IZR || rewrite minus_IZR || rewrite mult_IZR || rewrite opp_IZR); ring]
  | _ => first [assumption | lia]
  end.

Lemma whole_nonzero (k : Z) : (k <> 0)%Z -> IZR k <> 0.
Proof. apply not_0_IZR. Qed.

Lemma power_0 (x : R) (e : Z) : e = 0%Z -> powerRZ x e = 1.
Proof. now intros ->. Qed.

Lemma power_1 (x : R) (e : Z) : e = 1%Z -> powerRZ x e = x.
Proof. intros ->; simpl; ring. Qed.

Lemma power_of_1 (e : Z) {x : R} : x = 1 -> powerRZ x e = 1.
Proof. intros ->; apply powerRZ_R1. Qed.

Lemma power_of_sum (x : R) (i j e : Z) : (0 <= i /\ 0 <= j /\ e = i + j)%Z -> powerRZ x i * powerRZ x j = powerRZ x e.
Proof. intros (? & ? & ->). now rewrite <- (Z2Nat.id i), <- (Z2Nat.id j), <- Nat2Z.inj_add, <- !pow_powerRZ, pow_add. Qed.

Lemma power_of_any_sum (x : R) (i j e : Z) : x <> 0 -> e = (i + j)%Z -> powerRZ x i * powerRZ x j = powerRZ x e.
Proof. intros ? ->; now rewrite powerRZ_add. Qed.

Lemma power_of_product (e : Z) {x y w : R} : x * y = w -> powerRZ x e * powerRZ y e = powerRZ w e.
Proof. intros <-; now rewrite powerRZ_mult. Qed.

Lemma power_nonzero (e : Z) {x : R} : x <> 0 -> powerRZ x e <> 0.
Proof. apply powerRZ_NOR. Qed.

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

Lemma binom_nat (n k : nat) : (k <= n)%nat -> binom (Z.of_nat n) (Z.of_nat k) = C n k.
Proof.
  unfold binom; destruct (Z.ltb_spec (Z.of_nat k) 0) as [? | _]; [lia |]; rewrite Nat2Z.id, <- INR_IZR_INZ.
  induction k as [| k IH]; intros; cbn [choose].
  - unfold C; rewrite Nat.sub_0_r; simpl; field; apply INR_fact_neq_0.
  - rewrite IH, pascal_step3, minus_INR by lia; unfold Rdiv; ring.
Qed.

Lemma sum_binomial (N : Z) (x y : R) (f : Z -> R) : (0 <= N)%Z ->
  (forall m, (0 <= m <= N)%Z -> f m = binom N m * powerRZ x m * powerRZ y (N - m)) -> sum 0 N f = powerRZ (x + y) N.
Proof.
  intros H; rewrite <- (Z2Nat.id N H); generalize (Z.to_nat N); clear; intros n H.
  assert (E : forall k, sum_from 0 (S k) f = sum_f_R0 (fun i => f (Z.of_nat i)) k).
  { induction k as [| k IH]; [simpl; ring | cbn [sum_f_R0]; now rewrite <- IH]. }
  unfold sum; replace (Z.to_nat (Z.of_nat n - 0 + 1)) with (S n) by lia.
  rewrite E, <- pow_powerRZ, binomial; apply sum_eq; intros i ?.
  now rewrite H, binom_nat, <- Nat2Z.inj_sub, <- !pow_powerRZ by lia.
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
Variables p_d q noise beta P_P g_PD P_S g_SD : R.
Variables exp : R -> R. (* stands for any positive function *)
Variables s_na B_P : R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_p_d : 0 <= p_d <= 1.
Hypothesis range_q : 0 <= q <= 1.
Hypothesis range_exp : forall x : R, 0 < exp x.
Hypothesis range_noise : 0 < noise.
Hypothesis range_beta : 0 < beta.
Hypothesis range_P_P : 0 < P_P.
Hypothesis range_g_PD : 0 < g_PD.
Hypothesis range_P_S : 0 < P_S.
Hypothesis range_g_SD : 0 < g_SD.

(* Definition *)
Hypothesis equation_s_na : s_na = sum 0 L (fun m => binom L m * powerRZ ((1 - p_d) * q) m * powerRZ (1 - (1 - p_d) * q) (L - m) * (exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m))).
Hypothesis equation_B_P : B_P = beta * P_S * g_SD / (P_P * g_PD).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : 1 + B_P <> 0.

Theorem claim : s_na = exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) L.
Proof.
  assert (step_1 : P_P <> 0)
    by (refine (nonzero_factor P_P 1 (-1) (nonzero_product (whole_nonzero 1 _) (lt_apart range_P_P)) empty_combination _); routine).
  assert (step_2 : g_PD <> 0)
    by (refine (nonzero_factor g_PD 1 (-1) (nonzero_product (whole_nonzero 1 _) (lt_apart range_g_PD)) empty_combination _); routine).
  assert (step_3 : P_P * g_PD * (beta * P_S * g_SD / (P_P * g_PD)) = beta * P_S * g_SD)
    by (refine (undo_division (beta * P_S * g_SD) (nonzero_product step_1 step_2)); routine).
  assert (step_4 : P_P * g_PD * B_P = beta * P_S * g_SD)
    by (refine (cancel_factor (P_P * g_PD * B_P) (beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple (-1) (P_P * g_PD) (add_multiple (P_P * g_PD) (-1) empty_combination step_3) equation_B_P) _); routine).
  assert (step_5 : P_P * g_PD + beta * P_S * g_SD <> 0)
    by (refine (nonzero_factor (P_P * g_PD + beta * P_S * g_SD) 1 (-1) (nonzero_product (nonzero_product step_1 step_2) nonzero) (add_multiple (P_P * g_PD) 1 empty_combination step_4) _); routine).
  assert (step_6 : - (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1) <> 0)
    by (refine (nonzero_factor (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) 1 0 (nonzero_product (nonzero_product (whole_nonzero (-1) _) (power_nonzero (L - 1) step_5)) step_5) empty_combination _); routine).
  assert (step_7 : q * (1 - p_d) = (1 - p_d) * q)
    by (refine (cancel_factor (q * (1 - p_d)) ((1 - p_d) * q) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_8 : forall m : Z, (0 <= m <= L)%Z -> powerRZ q m * powerRZ (1 - p_d) m = powerRZ ((1 - p_d) * q) m)
    by (intros m ?; refine (power_of_product m step_7); routine).
  assert (step_9 : 1 = 1)
    by (refine (cancel_factor 1 1 (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_10 : forall m : Z, (0 <= m <= L)%Z -> powerRZ 1 (L - m) = 1)
    by (intros m ?; refine (power_of_1 (L - m) step_9); routine).
  assert (step_11 : (1 + p_d * q - q) * 1 = 1 - (1 - p_d) * q)
    by (refine (cancel_factor ((1 + p_d * q - q) * 1) (1 - (1 - p_d) * q) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_12 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (1 + p_d * q - q) (L - m) * powerRZ 1 (L - m) = powerRZ (1 - (1 - p_d) * q) (L - m))
    by (intros m ?; refine (power_of_product (L - m) step_11); routine).
  assert (step_13 : forall m : Z, (0 <= m <= L)%Z -> (-1) * powerRZ (1 - (1 - p_d) * q) (L - m) = - powerRZ (1 + p_d * q - q) (L - m))
    by (intros m ?; refine (cancel_factor ((-1) * powerRZ (1 - (1 - p_d) * q) (L - m)) (- powerRZ (1 + p_d * q - q) (L - m)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (powerRZ (1 + p_d * q - q) (L - m)) empty_combination (step_10 m _)) (step_12 m _)) _); routine).
  assert (step_14 : g_PD * ((P_P * g_PD + beta * P_S * g_SD) / g_PD) = P_P * g_PD + beta * P_S * g_SD)
    by (refine (undo_division (P_P * g_PD + beta * P_S * g_SD) step_2); routine).
  assert (step_15 : (P_P * g_PD + beta * P_S * g_SD) / g_PD * g_PD = P_P * g_PD + beta * P_S * g_SD)
    by (refine (cancel_factor ((P_P * g_PD + beta * P_S * g_SD) / g_PD * g_PD) (P_P * g_PD + beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_14) _); routine).
  assert (step_16 : forall m : Z, (0 <= m <= L)%Z -> powerRZ ((P_P * g_PD + beta * P_S * g_SD) / g_PD) m * powerRZ g_PD m = powerRZ (P_P * g_PD + beta * P_S * g_SD) m)
    by (intros m ?; refine (power_of_product m step_15); routine).
  assert (step_17 : (1 + B_P) * P_P = (P_P * g_PD + beta * P_S * g_SD) / g_PD)
    by (refine (cancel_factor ((1 + B_P) * P_P) ((P_P * g_PD + beta * P_S * g_SD) / g_PD) (nonzero_factor g_PD P_P 0 (nonzero_product step_1 step_2) empty_combination _) (add_multiple 1 (-1) (add_multiple g_PD 1 empty_combination step_4) step_14) _); routine).
  assert (step_18 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (1 + B_P) m * powerRZ P_P m = powerRZ ((P_P * g_PD + beta * P_S * g_SD) / g_PD) m)
    by (intros m ?; refine (power_of_product m step_17); routine).
  assert (step_19 : forall m : Z, (0 <= m <= L)%Z -> powerRZ P_P m * powerRZ g_PD m * powerRZ (1 + B_P) m = powerRZ (P_P * g_PD + beta * P_S * g_SD) m)
    by (intros m ?; refine (cancel_factor (powerRZ P_P m * powerRZ g_PD m * powerRZ (1 + B_P) m) (powerRZ (P_P * g_PD + beta * P_S * g_SD) m) (whole_nonzero 1 _) (add_multiple (-1) (powerRZ g_PD m) (add_multiple (powerRZ g_PD m) (-1) empty_combination (step_16 m _)) (step_18 m _)) _); routine).
  assert (step_20 : powerRZ (1 + B_P) 0 = 1)
    by (refine (power_0 (1 + B_P) 0 _); routine).
  assert (step_21 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (1 + B_P) (- m) * powerRZ (1 + B_P) m = powerRZ (1 + B_P) 0)
    by (intros m ?; refine (power_of_any_sum (1 + B_P) (- m) m 0 nonzero _); routine).
  assert (step_22 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (P_P * g_PD + beta * P_S * g_SD) m * powerRZ (1 + B_P) (- m) = powerRZ P_P m * powerRZ g_PD m)
    by (intros m ?; refine (cancel_factor (powerRZ (P_P * g_PD + beta * P_S * g_SD) m * powerRZ (1 + B_P) (- m)) (powerRZ P_P m * powerRZ g_PD m) (whole_nonzero 1 _) (add_multiple (-1) (powerRZ P_P m * powerRZ g_PD m) (add_multiple 1 (- (powerRZ P_P m * powerRZ g_PD m)) (add_multiple (powerRZ P_P m * powerRZ g_PD m) (powerRZ (1 + B_P) (- m)) empty_combination (step_19 m _)) step_20) (step_21 m _)) _); routine).
  assert (step_23 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (P_P * g_PD + beta * P_S * g_SD) m * (binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) = binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m)
    by (intros m ?; refine (undo_division (binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m) (power_nonzero m step_5)); routine).
  assert (step_24 : forall m : Z, (0 <= m <= L)%Z -> 1 * (binom L m * powerRZ ((1 - p_d) * q) m * powerRZ (1 - (1 - p_d) * q) (L - m) * (exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m))) = exp (- (noise * beta / (P_P * g_PD))) * (binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) + 0)
    by (intros m ?; refine (cancel_factor (1 * (binom L m * powerRZ ((1 - p_d) * q) m * powerRZ (1 - (1 - p_d) * q) (L - m) * (exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m)))) (exp (- (noise * beta / (P_P * g_PD))) * (binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) + 0) (power_nonzero m step_5) (add_multiple 1 (- exp (- (noise * beta / (P_P * g_PD)))) (add_multiple (powerRZ (P_P * g_PD + beta * P_S * g_SD) m) (binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * exp (- (noise * beta / (P_P * g_PD)))) (add_multiple 1 (- (binom L m * powerRZ q m * powerRZ (1 - p_d) m * exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m))) (add_multiple 1 (- (binom L m * powerRZ (1 - (1 - p_d) * q) (L - m) * exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m))) empty_combination (step_8 m _)) (step_13 m _)) (step_22 m _)) (step_23 m _)) _); routine).
  assert (step_25 : 1 * sum 0 L (fun m => binom L m * powerRZ ((1 - p_d) * q) m * powerRZ (1 - (1 - p_d) * q) (L - m) * (exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m))) = exp (- (noise * beta / (P_P * g_PD))) * sum 0 L (fun m => binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) + 0)
    by (refine (sum_termwise 1 (fun m : Z => binom L m * powerRZ ((1 - p_d) * q) m * powerRZ (1 - (1 - p_d) * q) (L - m) * (exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 + B_P) (- m))) ((exp (- (noise * beta / (P_P * g_PD))), fun m : Z => binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) :: nil) step_24); routine).
  assert (step_26 : (P_P * g_PD + beta * P_S * g_SD) * (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) = q * P_P * g_PD * (1 - p_d))
    by (refine (undo_division (q * P_P * g_PD * (1 - p_d)) step_5); routine).
  assert (step_27 : powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) 1 = q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q))
    by (refine (power_1 (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) 1 _); routine).
  assert (step_28 : (P_P * g_PD + beta * P_S * g_SD) * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) 1 = P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD)
    by (refine (cancel_factor ((P_P * g_PD + beta * P_S * g_SD) * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) 1) (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple (-1) (P_P * g_PD + beta * P_S * g_SD) (add_multiple (P_P * g_PD + beta * P_S * g_SD) (-1) empty_combination step_26) step_27) _); routine).
  assert (step_29 : (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) * (P_P * g_PD + beta * P_S * g_SD) = P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD)
    by (refine (cancel_factor ((q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) * (P_P * g_PD + beta * P_S * g_SD)) (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_26) _); routine).
  assert (step_30 : powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) (L - 1) * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1) = powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1))
    by (refine (power_of_product (L - 1) step_29); routine).
  assert (step_31 : powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) 1 * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) (L - 1) = powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) L)
    by (refine (power_of_sum (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) 1 (L - 1) L _); routine).
  assert (step_32 : (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) L = q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1))
    by (refine (cancel_factor ((- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) L) (q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) ((P_P * g_PD + beta * P_S * g_SD) * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (add_multiple (powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (add_multiple (P_P * g_PD + beta * P_S * g_SD) (powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) (L - 1)) empty_combination step_28) step_30) step_31) _); routine).
  assert (step_33 : g_PD * (1 - p_d) = g_PD * (1 - p_d))
    by (refine (cancel_factor (g_PD * (1 - p_d)) (g_PD * (1 - p_d)) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_34 : forall m : Z, (0 <= m <= L)%Z -> powerRZ g_PD m * powerRZ (1 - p_d) m = powerRZ (g_PD * (1 - p_d)) m)
    by (intros m ?; refine (power_of_product m step_33); routine).
  assert (step_35 : P_P * (g_PD * (1 - p_d)) = P_P * g_PD * (1 - p_d))
    by (refine (cancel_factor (P_P * (g_PD * (1 - p_d))) (P_P * g_PD * (1 - p_d)) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_36 : forall m : Z, (0 <= m <= L)%Z -> powerRZ P_P m * powerRZ (g_PD * (1 - p_d)) m = powerRZ (P_P * g_PD * (1 - p_d)) m)
    by (intros m ?; refine (power_of_product m step_35); routine).
  assert (step_37 : forall m : Z, (0 <= m <= L)%Z -> (-1) * powerRZ (P_P * g_PD * (1 - p_d)) m = - (powerRZ (1 - p_d) m * powerRZ P_P m * powerRZ g_PD m))
    by (intros m ?; refine (cancel_factor ((-1) * powerRZ (P_P * g_PD * (1 - p_d)) m) (- (powerRZ (1 - p_d) m * powerRZ P_P m * powerRZ g_PD m)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- powerRZ P_P m) empty_combination (step_34 m _)) (step_36 m _)) _); routine).
  assert (step_38 : q * (P_P * g_PD * (1 - p_d)) = q * P_P * g_PD * (1 - p_d))
    by (refine (cancel_factor (q * (P_P * g_PD * (1 - p_d))) (q * P_P * g_PD * (1 - p_d)) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_39 : forall m : Z, (0 <= m <= L)%Z -> powerRZ q m * powerRZ (P_P * g_PD * (1 - p_d)) m = powerRZ (q * P_P * g_PD * (1 - p_d)) m)
    by (intros m ?; refine (power_of_product m step_38); routine).
  assert (step_40 : forall m : Z, (0 <= m <= L)%Z -> (-1) * powerRZ (q * P_P * g_PD * (1 - p_d)) m = - (powerRZ q m * powerRZ (1 - p_d) m * powerRZ P_P m * powerRZ g_PD m))
    by (intros m ?; refine (cancel_factor ((-1) * powerRZ (q * P_P * g_PD * (1 - p_d)) m) (- (powerRZ q m * powerRZ (1 - p_d) m * powerRZ P_P m * powerRZ g_PD m)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (- powerRZ q m) empty_combination (step_37 m _)) (step_39 m _)) _); routine).
  assert (step_41 : q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) * (P_P * g_PD + beta * P_S * g_SD) = q * P_P * g_PD * (1 - p_d))
    by (refine (cancel_factor (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) * (P_P * g_PD + beta * P_S * g_SD)) (q * P_P * g_PD * (1 - p_d)) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_26) _); routine).
  assert (step_42 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) m * powerRZ (P_P * g_PD + beta * P_S * g_SD) m = powerRZ (q * P_P * g_PD * (1 - p_d)) m)
    by (intros m ?; refine (power_of_product m step_41); routine).
  assert (step_43 : forall m : Z, (0 <= m <= L)%Z -> powerRZ (P_P * g_PD + beta * P_S * g_SD) m * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) m = powerRZ q m * powerRZ (1 - p_d) m * powerRZ P_P m * powerRZ g_PD m)
    by (intros m ?; refine (cancel_factor (powerRZ (P_P * g_PD + beta * P_S * g_SD) m * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) m) (powerRZ q m * powerRZ (1 - p_d) m * powerRZ P_P m * powerRZ g_PD m) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination (step_40 m _)) (step_42 m _)) _); routine).
  assert (step_44 : forall m : Z, (0 <= m <= L)%Z -> binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m = binom L m * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) m * powerRZ (1 + p_d * q - q) (L - m))
    by (intros m ?; refine (cancel_factor (binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) (binom L m * powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) m * powerRZ (1 + p_d * q - q) (L - m)) (power_nonzero m step_5) (add_multiple 1 (- (binom L m * powerRZ (1 + p_d * q - q) (L - m))) (add_multiple (powerRZ (P_P * g_PD + beta * P_S * g_SD) m) 1 empty_combination (step_23 m _)) (step_43 m _)) _); routine).
  assert (step_45 : sum 0 L (fun m => binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) = powerRZ (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD) + (1 + p_d * q - q)) L)
    by (refine (sum_binomial L (q * P_P * g_PD * (1 - p_d) / (P_P * g_PD + beta * P_S * g_SD)) (1 + p_d * q - q) (fun m : Z => binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) _ step_44); routine).
  assert (step_46 : (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * sum 0 L (fun m => binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m) = q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1))
    by (refine (cancel_factor ((- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * sum 0 L (fun m => binom L m * powerRZ q m * powerRZ (1 - p_d) m * powerRZ (1 + p_d * q - q) (L - m) * powerRZ P_P m * powerRZ g_PD m / powerRZ (P_P * g_PD + beta * P_S * g_SD) m)) (q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (add_multiple (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (-1) empty_combination step_32) step_45) _); routine).
  assert (step_47 : (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * s_na = q * exp (- (noise * beta / (P_P * g_PD))) * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - exp (- (noise * beta / (P_P * g_PD))) * P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - exp (- (noise * beta / (P_P * g_PD))) * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * exp (- (noise * beta / (P_P * g_PD))) * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1))
    by (refine (cancel_factor ((- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * s_na) (q * exp (- (noise * beta / (P_P * g_PD))) * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - exp (- (noise * beta / (P_P * g_PD))) * P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - exp (- (noise * beta / (P_P * g_PD))) * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * exp (- (noise * beta / (P_P * g_PD))) * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (add_multiple (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (- exp (- (noise * beta / (P_P * g_PD)))) (add_multiple 1 (-1) empty_combination step_25) step_46) equation_s_na) _); routine).
  assert (step_48 : (1 + B_P) * (B_P * (1 - p_d) * q / (1 + B_P)) = B_P * (1 - p_d) * q)
    by (refine (undo_division (B_P * (1 - p_d) * q) nonzero); routine).
  assert (step_49 : (P_P * g_PD + beta * P_S * g_SD) * (B_P * (1 - p_d) * q / (1 + B_P)) = q * beta * P_S * g_SD - p_d * q * beta * P_S * g_SD)
    by (refine (cancel_factor ((P_P * g_PD + beta * P_S * g_SD) * (B_P * (1 - p_d) * q / (1 + B_P))) (q * beta * P_S * g_SD - p_d * q * beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple (-1) (P_P * g_PD) (add_multiple (P_P * g_PD) (p_d * q + B_P * (1 - p_d) * q / (1 + B_P) - q) empty_combination step_4) step_48) _); routine).
  assert (step_50 : powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) 1 = 1 - B_P * (1 - p_d) * q / (1 + B_P))
    by (refine (power_1 (1 - B_P * (1 - p_d) * q / (1 + B_P)) 1 _); routine).
  assert (step_51 : (P_P * g_PD + beta * P_S * g_SD) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) 1 = P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD)
    by (refine (cancel_factor ((P_P * g_PD + beta * P_S * g_SD) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) 1) (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple (-1) (P_P * g_PD + beta * P_S * g_SD) (add_multiple (P_P * g_PD + beta * P_S * g_SD) 1 empty_combination step_49) step_50) _); routine).
  assert (step_52 : (1 - B_P * (1 - p_d) * q / (1 + B_P)) * (P_P * g_PD + beta * P_S * g_SD) = P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD)
    by (refine (cancel_factor ((1 - B_P * (1 - p_d) * q / (1 + B_P)) * (P_P * g_PD + beta * P_S * g_SD)) (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_49) _); routine).
  assert (step_53 : powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) (L - 1) * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1) = powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1))
    by (refine (power_of_product (L - 1) step_52); routine).
  assert (step_54 : powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) 1 * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) (L - 1) = powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) L)
    by (refine (power_of_sum (1 - B_P * (1 - p_d) * q / (1 + B_P)) 1 (L - 1) L _); routine).
  assert (step_55 : (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) L = q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1))
    by (refine (cancel_factor ((- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) L) (q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1) - p_d * q * beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) ((P_P * g_PD + beta * P_S * g_SD) * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (add_multiple (powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) (P_P * g_PD + beta * P_S * g_SD + p_d * q * beta * P_S * g_SD - q * beta * P_S * g_SD) (add_multiple (P_P * g_PD + beta * P_S * g_SD) (powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) (L - 1)) empty_combination step_51) step_53) step_54) _); routine).
  assert (step_56 : s_na = exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) L)
    by (refine (cancel_factor s_na (exp (- (noise * beta / (P_P * g_PD))) * powerRZ (1 - B_P * (1 - p_d) * q / (1 + B_P)) L) step_6 (add_multiple 1 (- exp (- (noise * beta / (P_P * g_PD)))) (add_multiple (- (P_P * g_PD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) - beta * P_S * g_SD * powerRZ (P_P * g_PD + beta * P_S * g_SD) (L - 1)) 1 empty_combination step_47) step_55) _); routine).
  refine step_56; routine.
Qed.

End Certificate.
