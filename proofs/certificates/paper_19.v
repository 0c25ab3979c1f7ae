(* Claim '(19)' of builtin:paper/06-individual-sensing:
     mu_S = (1 - lambda_P/mu_P)*q*(1 - p_f)*exp(-noise*beta/(P_S*g_SR))*(1 - q*(1 - p_f)*beta/(1 + beta))^(L - 1)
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
Variables lambda_P mu_P q p_f noise beta P_S g_SR : R.
Variables exp : R -> R. (* stands for any positive function *)
Variables mu_S : R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_lambda_P : 0 <= lambda_P <= 1.
Hypothesis range_mu_P : 0 < mu_P.
Hypothesis range_q : 0 <= q <= 1.
Hypothesis range_p_f : 0 <= p_f <= 1.
Hypothesis range_exp : forall x : R, 0 < exp x.
Hypothesis range_noise : 0 < noise.
Hypothesis range_beta : 0 < beta.
Hypothesis range_P_S : 0 < P_S.
Hypothesis range_g_SR : 0 < g_SR.

(* Definition *)
Hypothesis equation_mu_S : mu_S = (1 - lambda_P / mu_P) * q * (1 - p_f) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : 1 + beta <> 0.

Theorem claim : mu_S = (1 - lambda_P / mu_P) * q * (1 - p_f) * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 - q * (1 - p_f) * beta / (1 + beta)) (L - 1).
Proof.
  assert (step_1 : mu_P <> 0)
    by (refine (nonzero_factor mu_P 1 (-1) (nonzero_product (whole_nonzero 1 _) (lt_apart range_mu_P)) empty_combination _); routine).
  assert (step_2 : mu_P * (lambda_P / mu_P) = lambda_P)
    by (refine (undo_division lambda_P step_1); routine).
  assert (step_3 : q * (1 - p_f) = (1 - p_f) * q)
    by (refine (cancel_factor (q * (1 - p_f)) ((1 - p_f) * q) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_4 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ q m * powerRZ (1 - p_f) m = powerRZ ((1 - p_f) * q) m)
    by (intros m ?; refine (power_of_product m step_3); routine).
  assert (step_5 : 1 = 1)
    by (refine (cancel_factor 1 1 (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_6 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ 1 (L - m - 1) = 1)
    by (intros m ?; refine (power_of_1 (L - m - 1) step_5); routine).
  assert (step_7 : (1 + q * p_f - q) * 1 = 1 - (1 - p_f) * q)
    by (refine (cancel_factor ((1 + q * p_f - q) * 1) (1 - (1 - p_f) * q) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_8 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + q * p_f - q) (L - m - 1) * powerRZ 1 (L - m - 1) = powerRZ (1 - (1 - p_f) * q) (L - m - 1))
    by (intros m ?; refine (power_of_product (L - m - 1) step_7); routine).
  assert (step_9 : forall m : Z, (0 <= m <= L - 1)%Z -> (-1) * powerRZ (1 - (1 - p_f) * q) (L - m - 1) = - powerRZ (1 + q * p_f - q) (L - m - 1))
    by (intros m ?; refine (cancel_factor ((-1) * powerRZ (1 - (1 - p_f) * q) (L - m - 1)) (- powerRZ (1 + q * p_f - q) (L - m - 1)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (powerRZ (1 + q * p_f - q) (L - m - 1)) empty_combination (step_6 m _)) (step_8 m _)) _); routine).
  assert (step_10 : powerRZ (1 + beta) 0 = 1)
    by (refine (power_0 (1 + beta) 0 _); routine).
  assert (step_11 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) (- m) * powerRZ (1 + beta) m = powerRZ (1 + beta) 0)
    by (intros m ?; refine (power_of_any_sum (1 + beta) (- m) m 0 nonzero _); routine).
  assert (step_12 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) m * powerRZ (1 + beta) (- m) = 1)
    by (intros m ?; refine (cancel_factor (powerRZ (1 + beta) m * powerRZ (1 + beta) (- m)) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) empty_combination step_10) (step_11 m _)) _); routine).
  assert (step_13 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) m * (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) = binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1))
    by (intros m ?; refine (undo_division (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1)) (power_nonzero m nonzero)); routine).
  assert (step_14 : forall m : Z, (0 <= m <= L - 1)%Z -> 1 * (binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) = exp (- (noise * beta / (P_S * g_SR))) * (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) + 0)
    by (intros m ?; refine (cancel_factor (1 * (binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m)))) (exp (- (noise * beta / (P_S * g_SR))) * (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) + 0) (power_nonzero m nonzero) (add_multiple 1 (- exp (- (noise * beta / (P_S * g_SR)))) (add_multiple (powerRZ (1 + beta) m) (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) * exp (- (noise * beta / (P_S * g_SR)))) (add_multiple 1 (- (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) (add_multiple 1 (- (binom (L - 1) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) empty_combination (step_4 m _)) (step_9 m _)) (step_12 m _)) (step_13 m _)) _); routine).
  assert (step_15 : 1 * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) = exp (- (noise * beta / (P_S * g_SR))) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) + 0)
    by (refine (sum_termwise 1 (fun m : Z => binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) ((exp (- (noise * beta / (P_S * g_SR))), fun m : Z => binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) :: nil) step_14); routine).
  assert (step_16 : (1 + beta) * (q * (1 - p_f) / (1 + beta)) = q * (1 - p_f))
    by (refine (undo_division (q * (1 - p_f)) nonzero); routine).
  assert (step_17 : (q * (1 - p_f) / (1 + beta) + (1 + q * p_f - q)) * (1 + beta) = 1 + beta + q * p_f * beta - q * beta)
    by (refine (cancel_factor ((q * (1 - p_f) / (1 + beta) + (1 + q * p_f - q)) * (1 + beta)) (1 + beta + q * p_f * beta - q * beta) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_16) _); routine).
  assert (step_18 : powerRZ (q * (1 - p_f) / (1 + beta) + (1 + q * p_f - q)) (L - 1) * powerRZ (1 + beta) (L - 1) = powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1))
    by (refine (power_of_product (L - 1) step_17); routine).
  assert (step_19 : q * (1 - p_f) = q * (1 - p_f))
    by (refine (cancel_factor (q * (1 - p_f)) (q * (1 - p_f)) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_20 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ q m * powerRZ (1 - p_f) m = powerRZ (q * (1 - p_f)) m)
    by (intros m ?; refine (power_of_product m step_19); routine).
  assert (step_21 : q * (1 - p_f) / (1 + beta) * (1 + beta) = q * (1 - p_f))
    by (refine (cancel_factor (q * (1 - p_f) / (1 + beta) * (1 + beta)) (q * (1 - p_f)) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_16) _); routine).
  assert (step_22 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (q * (1 - p_f) / (1 + beta)) m * powerRZ (1 + beta) m = powerRZ (q * (1 - p_f)) m)
    by (intros m ?; refine (power_of_product m step_21); routine).
  assert (step_23 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) m * powerRZ (q * (1 - p_f) / (1 + beta)) m = powerRZ q m * powerRZ (1 - p_f) m)
    by (intros m ?; refine (cancel_factor (powerRZ (1 + beta) m * powerRZ (q * (1 - p_f) / (1 + beta)) m) (powerRZ q m * powerRZ (1 - p_f) m) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 1 empty_combination (step_20 m _)) (step_22 m _)) _); routine).
  assert (step_24 : powerRZ (1 + q * p_f - q) 0 = 1)
    by (refine (power_0 (1 + q * p_f - q) 0 _); routine).
  assert (step_25 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + q * p_f - q) 0 * powerRZ (1 + q * p_f - q) (L - m - 1) = powerRZ (1 + q * p_f - q) (L - 1 - m))
    by (intros m ?; refine (power_of_sum (1 + q * p_f - q) 0 (L - m - 1) (L - 1 - m) _); routine).
  assert (step_26 : forall m : Z, (0 <= m <= L - 1)%Z -> (-1) * powerRZ (1 + q * p_f - q) (L - 1 - m) = - powerRZ (1 + q * p_f - q) (L - m - 1))
    by (intros m ?; refine (cancel_factor ((-1) * powerRZ (1 + q * p_f - q) (L - 1 - m)) (- powerRZ (1 + q * p_f - q) (L - m - 1)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (powerRZ (1 + q * p_f - q) (L - m - 1)) empty_combination step_24) (step_25 m _)) _); routine).
  assert (step_27 : forall m : Z, (0 <= m <= L - 1)%Z -> binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m = binom (L - 1) m * powerRZ (q * (1 - p_f) / (1 + beta)) m * powerRZ (1 + q * p_f - q) (L - 1 - m))
    by (intros m ?; refine (cancel_factor (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) (binom (L - 1) m * powerRZ (q * (1 - p_f) / (1 + beta)) m * powerRZ (1 + q * p_f - q) (L - 1 - m)) (power_nonzero m nonzero) (add_multiple 1 (binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m) (add_multiple 1 (- (binom (L - 1) m * powerRZ (1 + q * p_f - q) (L - 1 - m))) (add_multiple (powerRZ (1 + beta) m) 1 empty_combination (step_13 m _)) (step_23 m _)) (step_26 m _)) _); routine).
  assert (step_28 : sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) = powerRZ (q * (1 - p_f) / (1 + beta) + (1 + q * p_f - q)) (L - 1))
    by (refine (sum_binomial (L - 1) (q * (1 - p_f) / (1 + beta)) (1 + q * p_f - q) (fun m : Z => binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) _ step_27); routine).
  assert (step_29 : powerRZ (1 + beta) (L - 1) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m) = powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1))
    by (refine (cancel_factor (powerRZ (1 + beta) (L - 1) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - p_f) m * powerRZ (1 + q * p_f - q) (L - m - 1) / powerRZ (1 + beta) m)) (powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) (powerRZ (1 + beta) (L - 1)) (add_multiple (powerRZ (1 + beta) (L - 1)) (-1) empty_combination step_18) step_28) _); routine).
  assert (step_30 : mu_P * powerRZ (1 + beta) (L - 1) * mu_S = mu_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1) + lambda_P * q * p_f * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1) - lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1) - mu_P * q * p_f * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1))
    by (refine (cancel_factor (mu_P * powerRZ (1 + beta) (L - 1) * mu_S) (mu_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1) + lambda_P * q * p_f * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1) - lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1) - mu_P * q * p_f * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) (mu_P * powerRZ (1 + beta) (L - 1)) (add_multiple (powerRZ (1 + beta) (L - 1)) (lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) + mu_P * q * p_f * exp (- (noise * beta / (P_S * g_SR))) - mu_P * q * exp (- (noise * beta / (P_S * g_SR))) - lambda_P * q * p_f * exp (- (noise * beta / (P_S * g_SR)))) (add_multiple 1 (lambda_P * q + mu_P * q * p_f - mu_P * q - lambda_P * q * p_f) (add_multiple mu_P (q * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) - q * p_f * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ ((1 - p_f) * q) m * powerRZ (1 - (1 - p_f) * q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m)))) empty_combination step_2) step_15) step_29) equation_mu_S) _); routine).
  assert (step_31 : (1 + beta) * (q * (1 - p_f) * beta / (1 + beta)) = q * (1 - p_f) * beta)
    by (refine (undo_division (q * (1 - p_f) * beta) nonzero); routine).
  assert (step_32 : (1 - q * (1 - p_f) * beta / (1 + beta)) * (1 + beta) = 1 + beta + q * p_f * beta - q * beta)
    by (refine (cancel_factor ((1 - q * (1 - p_f) * beta / (1 + beta)) * (1 + beta)) (1 + beta + q * p_f * beta - q * beta) (whole_nonzero 1 _) (add_multiple 1 (-1) empty_combination step_31) _); routine).
  assert (step_33 : powerRZ (1 - q * (1 - p_f) * beta / (1 + beta)) (L - 1) * powerRZ (1 + beta) (L - 1) = powerRZ (1 + beta + q * p_f * beta - q * beta) (L - 1))
    by (refine (power_of_product (L - 1) step_32); routine).
  assert (step_34 : mu_S = (1 - lambda_P / mu_P) * q * (1 - p_f) * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 - q * (1 - p_f) * beta / (1 + beta)) (L - 1))
    by (refine (cancel_factor mu_S ((1 - lambda_P / mu_P) * q * (1 - p_f) * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 - q * (1 - p_f) * beta / (1 + beta)) (L - 1)) (nonzero_product step_1 (nonzero_factor (powerRZ (1 + beta) (L - 1)) mu_P 0 (nonzero_product step_1 (power_nonzero (L - 1) nonzero)) empty_combination _)) (add_multiple 1 (lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) + mu_P * q * p_f * exp (- (noise * beta / (P_S * g_SR))) - mu_P * q * exp (- (noise * beta / (P_S * g_SR))) - lambda_P * q * p_f * exp (- (noise * beta / (P_S * g_SR)))) (add_multiple (powerRZ (1 + beta) (L - 1)) 1 (add_multiple mu_P (q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 - q * (1 - p_f) * beta / (1 + beta)) (L - 1) - q * p_f * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 - q * (1 - p_f) * beta / (1 + beta)) (L - 1)) empty_combination step_2) step_30) step_33) _); routine).
  refine step_34; routine.
Qed.

End Certificate.
