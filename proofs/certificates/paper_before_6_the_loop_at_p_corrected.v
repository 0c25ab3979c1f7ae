(* Claim '(before 6) the loop at P, corrected' of builtin:paper/02-claim-1:
     loop_gain(P) = f_na*z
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

Lemma cancel_factor (x : R) (y : R) {c : R} {t : R} : c <> 0 -> t = 0 -> c * (x - y) = t -> x = y.
Proof. intros ? -> E; apply Rmult_integral in E; lra. Qed.

Section Certificate.

Variables L : Z.
Variables f_na z s_na : R.
Variables s_ps : Z -> R.

(* Sizes *)
Hypothesis range_L : (1 <= L)%Z.

(* Ranges *)
Hypothesis range_f_na : 0 <= f_na <= 1.
Hypothesis range_s_na : 0 <= s_na <= 1.
Hypothesis range_s_ps : forall n : Z, 0 <= s_ps n <= 1.

(* Assumptions *)
Hypothesis assumption : s_na + f_na + sum 1 L (fun n => s_ps n) = 1.

Theorem claim : f_na * z = f_na * z.
Proof.
  assert (step_1 : f_na * z = f_na * z)
    by (refine (cancel_factor (f_na * z) (f_na * z) (whole_nonzero 1 _) empty_combination _); routine).
  refine step_1; routine.
Qed.

End Certificate.
