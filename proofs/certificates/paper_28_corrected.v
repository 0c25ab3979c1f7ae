(* Claim '(28), corrected' of builtin:paper/07-cooperative-sensing:
     mu_S_counted = (1 - lambda_P/mu_P)*(1 - p_f_star)*q*sum(binom(L - 1, m)*q^m*(1 - q)^(L - 1 - m)*V_0(m) for m in 0..L - 1)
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

Lemma sum_first (a b c : Z) (f : Z -> R) : (a <= b /\ c = a + 1)%Z -> sum a b f = f a + sum c b f.
Proof.
  intros; unfold sum; replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (b - c + 1))) by lia.
  induction (Z.to_nat (b - c + 1)) as [| k IH]; cbn [sum_from] in *; [rewrite Z.add_0_r; ring |].
  rewrite IH, Rplus_assoc; do 3 f_equal; lia.
Qed.

Lemma sum_telescope (a b : Z) (F f : Z -> R) :
  (a <= b + 1)%Z -> (forall n, (a <= n <= b)%Z -> f n = F (n + 1)%Z - F n) -> sum a b f = F (b + 1)%Z - F a.
Proof.
  unfold sum; intros ? H; replace (b + 1)%Z with (a + Z.of_nat (Z.to_nat (b - a + 1)))%Z by lia.
  assert (E : forall k, (k < Z.to_nat (b - a + 1))%nat -> (a <= a + Z.of_nat k <= b)%Z) by lia.
  induction (Z.to_nat (b - a + 1)) as [| k IH]; cbn [sum_from]; [rewrite Z.add_0_r; ring |].
  rewrite IH, H by auto with arith; replace (a + Z.of_nat (S k))%Z with (a + Z.of_nat k + 1)%Z by lia; ring.
Qed.

Lemma binom_nat (n k : nat) : (k <= n)%nat -> binom (Z.of_nat n) (Z.of_nat k) = C n k.
Proof.
  unfold binom; destruct (Z.ltb_spec (Z.of_nat k) 0) as [? | _]; [lia |]; rewrite Nat2Z.id, <- INR_IZR_INZ.
  induction k as [| k IH]; intros; cbn [choose].
  - unfold C; rewrite Nat.sub_0_r; simpl; field; apply INR_fact_neq_0.
  - rewrite IH, pascal_step3, minus_INR by lia; unfold Rdiv; ring.
Qed.

Lemma binom_next (n k : Z) : (0 <= k)%Z -> binom n (k + 1) = binom n k * (IZR n - IZR k) / (IZR k + 1).
Proof.
  intros; unfold binom; destruct (Z.ltb_spec (k + 1) 0), (Z.ltb_spec k 0); try lia.
  replace (Z.to_nat (k + 1)) with (S (Z.to_nat k)) by lia; cbn [choose].
  now rewrite S_INR, INR_IZR_INZ, Z2Nat.id.
Qed.

Lemma sum_binomial_moments (N : Z) (x y : R) (w f : Z -> R) : (0 <= N)%Z ->
  (forall m, (0 <= m <= N)%Z ->
    f m = binom N m * powerRZ x m * powerRZ y (N - m) * ((IZR N - IZR m) * x * w (m + 1)%Z - IZR m * y * w m)) ->
  sum 0 N f = 0.
Proof.
  intros ? H; rewrite (sum_telescope 0 N (fun m => IZR m * y * w m * binom N m * powerRZ x m * powerRZ y (N - m))); [| lia |].
  - rewrite binom_next by lia; unfold Rdiv; ring.
  - intros m M; assert (0 <= IZR m) by (apply IZR_le; lia).
    rewrite H, binom_next, plus_IZR, <- (power_of_sum x m 1 (m + 1)), (power_1 x 1) by lia.
    destruct (Z.eq_dec m N) as [-> | ?]; [| rewrite <- (power_of_sum y (N - (m + 1)) 1 (N - m)), (power_1 y 1) by lia]; field; lra.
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
Variables lambda_P mu_P p_f_star q noise beta P_S g_SR : R.
Variables exp : R -> R. (* stands for any positive function *)
Variables mu_S_counted : R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_lambda_P : 0 <= lambda_P <= 1.
Hypothesis range_mu_P : 0 < mu_P.
Hypothesis range_p_f_star : 0 <= p_f_star <= 1.
Hypothesis range_q : 0 <= q <= 1.
Hypothesis range_exp : forall x : R, 0 < exp x.
Hypothesis range_noise : 0 < noise.
Hypothesis range_beta : 0 < beta.
Hypothesis range_P_S : 0 < P_S.
Hypothesis range_g_SR : 0 < g_SR.

(* Definition *)
Hypothesis equation_mu_S_counted : mu_S_counted = (1 - lambda_P / mu_P) * (1 - p_f_star) / IZR L * sum 1 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))).

(* Divisors and pivots that must not be zero *)
Hypothesis nonzero : 1 + beta <> 0.
Hypothesis nonzero_2 : 1 + beta - q * beta <> 0.

Theorem claim : mu_S_counted = (1 - lambda_P / mu_P) * (1 - p_f_star) * q * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))).
Proof.
  assert (step_1 : mu_P <> 0)
    by (refine (nonzero_factor mu_P 1 (-1) (nonzero_product (whole_nonzero 1 _) (lt_apart range_mu_P)) empty_combination _); routine).
  assert (step_2 : - (mu_P * powerRZ (1 + beta) (L - 1)) <> 0)
    by (refine (nonzero_factor (- (mu_P * powerRZ (1 + beta) (L - 1))) 1 0 (nonzero_product (nonzero_product (whole_nonzero (-1) _) step_1) (power_nonzero (L - 1) nonzero)) empty_combination _); routine).
  assert (step_3 : mu_P * (lambda_P / mu_P) = lambda_P)
    by (refine (undo_division lambda_P step_1); routine).
  assert (step_4 : IZR L * ((1 - lambda_P / mu_P) * (1 - p_f_star) / IZR L) = (1 - lambda_P / mu_P) * (1 - p_f_star))
    by (refine (undo_division ((1 - lambda_P / mu_P) * (1 - p_f_star)) (whole_nonzero L _)); routine).
  assert (step_5 : mu_P * IZR L * ((1 - lambda_P / mu_P) * (1 - p_f_star) / IZR L) = mu_P + lambda_P * p_f_star - lambda_P - mu_P * p_f_star)
    by (refine (cancel_factor (mu_P * IZR L * ((1 - lambda_P / mu_P) * (1 - p_f_star) / IZR L)) (mu_P + lambda_P * p_f_star - lambda_P - mu_P * p_f_star) (whole_nonzero 1 _) (add_multiple (-1) mu_P (add_multiple mu_P (1 - p_f_star) empty_combination step_3) step_4) _); routine).
  assert (step_6 : powerRZ (1 + beta) 1 = 1 + beta)
    by (refine (power_1 (1 + beta) 1 _); routine).
  assert (step_7 : forall k : Z, (0 <= k <= L)%Z -> powerRZ (1 + beta) (- k + 1) * powerRZ (1 + beta) k = powerRZ (1 + beta) 1)
    by (intros k ?; refine (power_of_any_sum (1 + beta) (- k + 1) k 1 nonzero _); routine).
  assert (step_8 : forall k : Z, (0 <= k <= L)%Z -> powerRZ (1 + beta) k * powerRZ (1 + beta) (- k + 1) = 1 + beta)
    by (intros k ?; refine (cancel_factor (powerRZ (1 + beta) k * powerRZ (1 + beta) (- k + 1)) (1 + beta) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) empty_combination step_6) (step_7 k _)) _); routine).
  assert (step_9 : forall k : Z, (0 <= k <= L)%Z -> powerRZ (1 + beta) k * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) = binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k)
    by (intros k ?; refine (undo_division (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k) (power_nonzero k nonzero)); routine).
  assert (step_10 : forall k : Z, (0 <= k <= L)%Z -> 1 * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))) = exp (- (noise * beta / (P_S * g_SR))) * (1 + beta) * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) + 0)
    by (intros k ?; refine (cancel_factor (1 * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1)))) (exp (- (noise * beta / (P_S * g_SR))) * (1 + beta) * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) + 0) (power_nonzero k nonzero) (add_multiple 1 (- exp (- (noise * beta / (P_S * g_SR))) - exp (- (noise * beta / (P_S * g_SR))) * beta) (add_multiple (powerRZ (1 + beta) k) (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * exp (- (noise * beta / (P_S * g_SR)))) empty_combination (step_8 k _)) (step_9 k _)) _); routine).
  assert (step_11 : 1 * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))) = exp (- (noise * beta / (P_S * g_SR))) * (1 + beta) * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) + 0)
    by (refine (sum_termwise 1 (fun k : Z => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))) ((exp (- (noise * beta / (P_S * g_SR))) * (1 + beta), fun k : Z => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) :: nil) step_10); routine).
  assert (step_12 : (1 + beta) * (q / (1 + beta)) = q)
    by (refine (undo_division q nonzero); routine).
  assert (step_13 : q / (1 + beta) * (1 + beta) = q)
    by (refine (cancel_factor (q / (1 + beta) * (1 + beta)) q (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_12) _); routine).
  assert (step_14 : forall k : Z, (0 <= k <= L)%Z -> powerRZ (q / (1 + beta)) k * powerRZ (1 + beta) k = powerRZ q k)
    by (intros k ?; refine (power_of_product k step_13); routine).
  assert (step_15 : forall k : Z, (0 <= k <= L)%Z -> powerRZ (1 + beta) k * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) = binom L k * powerRZ q k * powerRZ (1 - q) (L - k))
    by (intros k ?; refine (undo_division (binom L k * powerRZ q k * powerRZ (1 - q) (L - k)) (power_nonzero k nonzero)); routine).
  assert (step_16 : forall k : Z, (0 <= k <= L)%Z -> (1 + beta) * (binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) = IZR L * q * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) + ((-1) * (1 + beta - q * beta) * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) + 0))
    by (intros k ?; refine (cancel_factor ((1 + beta) * (binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1))) (IZR L * q * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) + ((-1) * (1 + beta - q * beta) * (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) + 0)) (power_nonzero k nonzero) (add_multiple 1 (- (IZR L * q)) (add_multiple 1 (IZR L * binom L k * q * powerRZ (1 - q) (L - k) + binom L k * q * powerRZ (1 - q) (L - k) * IZR k * beta - binom L k * powerRZ (1 - q) (L - k) * IZR k - binom L k * powerRZ (1 - q) (L - k) * IZR k * beta) (add_multiple 1 (IZR L * binom L k * powerRZ (1 - q) (L - k) * powerRZ (1 + beta) k * powerRZ (q / (1 + beta)) k - binom L k * powerRZ (1 - q) (L - k) * IZR k * powerRZ (1 + beta) k * powerRZ (q / (1 + beta)) k) (add_multiple (powerRZ (1 + beta) k) (1 + beta - q * beta) empty_combination (step_9 k _)) step_12) (step_14 k _)) (step_15 k _)) _); routine).
  assert (step_17 : (1 + beta) * sum 0 L (fun k => binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) = IZR L * q * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) + ((-1) * (1 + beta - q * beta) * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) + 0))
    by (refine (sum_termwise (1 + beta) (fun k : Z => binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) ((IZR L * q, fun k : Z => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) :: ((-1) * (1 + beta - q * beta), fun k : Z => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) :: nil) step_16); routine).
  assert (step_18 : powerRZ (q / (1 + beta) + (1 - q)) 1 = q / (1 + beta) + (1 - q))
    by (refine (power_1 (q / (1 + beta) + (1 - q)) 1 _); routine).
  assert (step_19 : (1 + beta) * powerRZ (q / (1 + beta) + (1 - q)) 1 = 1 + beta - q * beta)
    by (refine (cancel_factor ((1 + beta) * powerRZ (q / (1 + beta) + (1 - q)) 1) (1 + beta - q * beta) (whole_nonzero 1 _) (add_multiple (-1) (1 + beta) (add_multiple (1 + beta) (-1) empty_combination step_12) step_18) _); routine).
  assert (step_20 : (q / (1 + beta) + (1 - q)) * (1 + beta) = 1 + beta - q * beta)
    by (refine (cancel_factor ((q / (1 + beta) + (1 - q)) * (1 + beta)) (1 + beta - q * beta) (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_12) _); routine).
  assert (step_21 : powerRZ (q / (1 + beta) + (1 - q)) (L - 1) * powerRZ (1 + beta) (L - 1) = powerRZ (1 + beta - q * beta) (L - 1))
    by (refine (power_of_product (L - 1) step_20); routine).
  assert (step_22 : powerRZ (q / (1 + beta) + (1 - q)) 1 * powerRZ (q / (1 + beta) + (1 - q)) (L - 1) = powerRZ (q / (1 + beta) + (1 - q)) L)
    by (refine (power_of_sum (q / (1 + beta) + (1 - q)) 1 (L - 1) L _); routine).
  assert (step_23 : (- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) * powerRZ (q / (1 + beta) + (1 - q)) L = q * beta * powerRZ (1 + beta - q * beta) (L - 1) - powerRZ (1 + beta - q * beta) (L - 1) - beta * powerRZ (1 + beta - q * beta) (L - 1))
    by (refine (cancel_factor ((- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) * powerRZ (q / (1 + beta) + (1 - q)) L) (q * beta * powerRZ (1 + beta - q * beta) (L - 1) - powerRZ (1 + beta - q * beta) (L - 1) - beta * powerRZ (1 + beta - q * beta) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) ((1 + beta) * powerRZ (1 + beta) (L - 1)) (add_multiple (powerRZ (1 + beta) (L - 1)) (1 + beta - q * beta) (add_multiple (1 + beta) (powerRZ (q / (1 + beta) + (1 - q)) (L - 1)) empty_combination step_19) step_21) step_22) _); routine).
  assert (step_24 : forall k : Z, (0 <= k <= L)%Z -> binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k = binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k))
    by (intros k ?; refine (cancel_factor (binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) (binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k)) (power_nonzero k nonzero) (add_multiple 1 1 (add_multiple (powerRZ (1 + beta) k) (- (binom L k * powerRZ (1 - q) (L - k))) empty_combination (step_14 k _)) (step_15 k _)) _); routine).
  assert (step_25 : sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) = powerRZ (q / (1 + beta) + (1 - q)) L)
    by (refine (sum_binomial L (q / (1 + beta)) (1 - q) (fun k : Z => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) _ step_24); routine).
  assert (step_26 : (- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k) = q * beta * powerRZ (1 + beta - q * beta) (L - 1) - powerRZ (1 + beta - q * beta) (L - 1) - beta * powerRZ (1 + beta - q * beta) (L - 1))
    by (refine (cancel_factor ((- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) / powerRZ (1 + beta) k)) (q * beta * powerRZ (1 + beta - q * beta) (L - 1) - powerRZ (1 + beta - q * beta) (L - 1) - beta * powerRZ (1 + beta - q * beta) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) (- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) (add_multiple (- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) (-1) empty_combination step_23) step_25) _); routine).
  assert (step_27 : forall k : Z, (0 <= k <= L)%Z -> binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1) = binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1))
    by (intros k ?; refine (cancel_factor (binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) (binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) (whole_nonzero 1 _) empty_combination _); routine).
  assert (step_28 : sum 0 L (fun k => binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) = 0)
    by (refine (sum_binomial_moments L (q / (1 + beta)) (1 - q) (fun k : Z => 1) (fun k : Z => binom L k * powerRZ (q / (1 + beta)) k * powerRZ (1 - q) (L - k) * ((IZR L - IZR k) * (q / (1 + beta)) * 1 - IZR k * (1 - q) * 1)) _ step_27); routine).
  assert (step_29 : (powerRZ (1 + beta) (L - 1) + beta * powerRZ (1 + beta) (L - 1)) * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k) = IZR L * q * powerRZ (1 + beta - q * beta) (L - 1))
    by (refine (cancel_factor ((powerRZ (1 + beta) (L - 1) + beta * powerRZ (1 + beta) (L - 1)) * sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k / powerRZ (1 + beta) k)) (IZR L * q * powerRZ (1 + beta - q * beta) (L - 1)) nonzero_2 (add_multiple (-1) ((1 + beta) * (- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1))) (add_multiple (- powerRZ (1 + beta) (L - 1) - beta * powerRZ (1 + beta) (L - 1)) (IZR L * q) (add_multiple (1 + beta) 1 empty_combination step_17) step_26) step_28) _); routine).
  assert (step_30 : sum 0 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))) = binom L 0 * powerRZ q 0 * powerRZ (1 - q) (L - 0) * IZR 0 * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- 0 + 1)) + sum 1 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))))
    by (refine (sum_first 0 L 1 (fun k : Z => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))) _); routine).
  assert (step_31 : - powerRZ (1 + beta) (L - 1) * sum 1 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1))) = - (IZR L * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1)))
    by (refine (cancel_factor (- powerRZ (1 + beta) (L - 1) * sum 1 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1)))) (- (IZR L * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1))) (whole_nonzero 1 _) (add_multiple (-1) (powerRZ (1 + beta) (L - 1)) (add_multiple (powerRZ (1 + beta) (L - 1)) (exp (- (noise * beta / (P_S * g_SR)))) (add_multiple 1 1 empty_combination step_11) step_29) step_30) _); routine).
  assert (step_32 : - (mu_P * powerRZ (1 + beta) (L - 1)) * mu_S_counted = lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1) + mu_P * p_f_star * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1) - mu_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1) - lambda_P * p_f_star * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1))
    by (refine (cancel_factor (- (mu_P * powerRZ (1 + beta) (L - 1)) * mu_S_counted) (lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1) + mu_P * p_f_star * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1) - mu_P * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1) - lambda_P * p_f_star * q * exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta - q * beta) (L - 1)) (whole_nonzero L _) (add_multiple (-1) (mu_P * IZR L * (- powerRZ (1 + beta) (L - 1))) (add_multiple (- powerRZ (1 + beta) (L - 1)) (lambda_P + mu_P * p_f_star - mu_P - lambda_P * p_f_star) (add_multiple (mu_P * IZR L) (- sum 1 L (fun k => binom L k * powerRZ q k * powerRZ (1 - q) (L - k) * IZR k * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- k + 1)))) empty_combination step_5) step_31) equation_mu_S_counted) _); routine).
  assert (step_33 : powerRZ (1 + beta) 0 = 1)
    by (refine (power_0 (1 + beta) 0 _); routine).
  assert (step_34 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) (- m) * powerRZ (1 + beta) m = powerRZ (1 + beta) 0)
    by (intros m ?; refine (power_of_any_sum (1 + beta) (- m) m 0 nonzero _); routine).
  assert (step_35 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) m * powerRZ (1 + beta) (- m) = 1)
    by (intros m ?; refine (cancel_factor (powerRZ (1 + beta) m * powerRZ (1 + beta) (- m)) 1 (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (-1) empty_combination step_33) (step_34 m _)) _); routine).
  assert (step_36 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 + beta) m * (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) = binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1))
    by (intros m ?; refine (undo_division (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1)) (power_nonzero m nonzero)); routine).
  assert (step_37 : forall m : Z, (0 <= m <= L - 1)%Z -> 1 * (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) = exp (- (noise * beta / (P_S * g_SR))) * (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) + 0)
    by (intros m ?; refine (cancel_factor (1 * (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m)))) (exp (- (noise * beta / (P_S * g_SR))) * (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) + 0) (power_nonzero m nonzero) (add_multiple 1 (- exp (- (noise * beta / (P_S * g_SR)))) (add_multiple (powerRZ (1 + beta) m) (exp (- (noise * beta / (P_S * g_SR))) * binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1)) empty_combination (step_35 m _)) (step_36 m _)) _); routine).
  assert (step_38 : 1 * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) = exp (- (noise * beta / (P_S * g_SR))) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) + 0)
    by (refine (sum_termwise 1 (fun m : Z => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) ((exp (- (noise * beta / (P_S * g_SR))), fun m : Z => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) :: nil) step_37); routine).
  assert (step_39 : q / (1 + beta) * (1 + beta) = q)
    by (refine (cancel_factor (q / (1 + beta) * (1 + beta)) q (whole_nonzero 1 _) (add_multiple 1 1 empty_combination step_12) _); routine).
  assert (step_40 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (q / (1 + beta)) m * powerRZ (1 + beta) m = powerRZ q m)
    by (intros m ?; refine (power_of_product m step_39); routine).
  assert (step_41 : powerRZ (1 - q) 0 = 1)
    by (refine (power_0 (1 - q) 0 _); routine).
  assert (step_42 : forall m : Z, (0 <= m <= L - 1)%Z -> powerRZ (1 - q) 0 * powerRZ (1 - q) (L - m - 1) = powerRZ (1 - q) (L - 1 - m))
    by (intros m ?; refine (power_of_sum (1 - q) 0 (L - m - 1) (L - 1 - m) _); routine).
  assert (step_43 : forall m : Z, (0 <= m <= L - 1)%Z -> (-1) * powerRZ (1 - q) (L - 1 - m) = - powerRZ (1 - q) (L - m - 1))
    by (intros m ?; refine (cancel_factor ((-1) * powerRZ (1 - q) (L - 1 - m)) (- powerRZ (1 - q) (L - m - 1)) (whole_nonzero 1 _) (add_multiple (-1) 1 (add_multiple 1 (powerRZ (1 - q) (L - m - 1)) empty_combination step_41) (step_42 m _)) _); routine).
  assert (step_44 : forall m : Z, (0 <= m <= L - 1)%Z -> binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m = binom (L - 1) m * powerRZ (q / (1 + beta)) m * powerRZ (1 - q) (L - 1 - m))
    by (intros m ?; refine (cancel_factor (binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) (binom (L - 1) m * powerRZ (q / (1 + beta)) m * powerRZ (1 - q) (L - 1 - m)) (power_nonzero m nonzero) (add_multiple 1 (binom (L - 1) m * powerRZ q m) (add_multiple 1 (- (binom (L - 1) m * powerRZ (1 - q) (L - 1 - m))) (add_multiple (powerRZ (1 + beta) m) 1 empty_combination (step_36 m _)) (step_40 m _)) (step_43 m _)) _); routine).
  assert (step_45 : sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) = powerRZ (q / (1 + beta) + (1 - q)) (L - 1))
    by (refine (sum_binomial (L - 1) (q / (1 + beta)) (1 - q) (fun m : Z => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) _ step_44); routine).
  assert (step_46 : powerRZ (1 + beta) (L - 1) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m) = powerRZ (1 + beta - q * beta) (L - 1))
    by (refine (cancel_factor (powerRZ (1 + beta) (L - 1) * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) / powerRZ (1 + beta) m)) (powerRZ (1 + beta - q * beta) (L - 1)) (whole_nonzero 1 _) (add_multiple (-1) (powerRZ (1 + beta) (L - 1)) (add_multiple (powerRZ (1 + beta) (L - 1)) (-1) empty_combination step_21) step_45) _); routine).
  assert (step_47 : mu_S_counted = (1 - lambda_P / mu_P) * (1 - p_f_star) * q * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))))
    by (refine (cancel_factor mu_S_counted ((1 - lambda_P / mu_P) * (1 - p_f_star) * q * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m)))) (nonzero_product step_1 (nonzero_factor (- powerRZ (1 + beta) (L - 1)) mu_P 0 step_2 empty_combination _)) (add_multiple 1 (mu_P * q * exp (- (noise * beta / (P_S * g_SR))) + lambda_P * p_f_star * q * exp (- (noise * beta / (P_S * g_SR))) - lambda_P * q * exp (- (noise * beta / (P_S * g_SR))) - mu_P * p_f_star * q * exp (- (noise * beta / (P_S * g_SR)))) (add_multiple 1 (mu_P * q * powerRZ (1 + beta) (L - 1) + lambda_P * p_f_star * q * powerRZ (1 + beta) (L - 1) - lambda_P * q * powerRZ (1 + beta) (L - 1) - mu_P * p_f_star * q * powerRZ (1 + beta) (L - 1)) (add_multiple (- powerRZ (1 + beta) (L - 1)) 1 (add_multiple mu_P (q * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m))) - p_f_star * q * sum 0 (L - 1) (fun m => binom (L - 1) m * powerRZ q m * powerRZ (1 - q) (L - m - 1) * (exp (- (noise * beta / (P_S * g_SR))) * powerRZ (1 + beta) (- m)))) empty_combination step_3) step_32) step_38) step_46) _); routine).
  refine step_47; routine.
Qed.

End Certificate.
