using System.Text.RegularExpressions;

namespace CrnVerify.Proving.Certificates;

/// <summary>The definitions and lemmas that Coq certificates share. Each certificate carries just those that it needs.</summary>
internal static partial class CoqLibrary
{
    // A blank line ends an entry, and an entry uses only those above it.
    private const string Text = """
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

        Lemma whole_order (j k : Z) : (j <= k)%Z -> IZR j <= IZR k.
        Proof. apply IZR_le. Qed.

        Lemma whole_as_real {k : Z} {x : R} : IZR k = x -> IZR k = x.
        Proof. trivial. Qed.

        Lemma both {P Q : Prop} : P -> Q -> P /\ Q.
        Proof. tauto. Qed.

        Lemma left_part {P Q : Prop} : P /\ Q -> P.
        Proof. tauto. Qed.

        Lemma right_part {P Q : Prop} : P /\ Q -> Q.
        Proof. tauto. Qed.

        Lemma first_of {P Q : Prop} : P -> P \/ Q.
        Proof. tauto. Qed.

        Lemma second_of {P Q : Prop} : Q -> P \/ Q.
        Proof. tauto. Qed.

        Lemma regardless {P Q : Prop} : Q -> P -> Q.
        Proof. tauto. Qed.

        Lemma impossible {P : Prop} : 0 <> 0 -> P.
        Proof. intros H; now elim H. Qed.

        Lemma applied {A B : Type} {f g : A -> B} {x y : A} : f = g -> x = y -> f x = g y.
        Proof. congruence. Qed.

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

        Lemma power_sign (e : Z) {x : R} : 0 <= x -> 0 <= powerRZ x e.
        Proof.
          intros [H | <-]; [now apply Rlt_le, powerRZ_lt |].
          destruct e; simpl; rewrite ?pow_i, ?Rinv_0 by lia; lra.
        Qed.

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

        Lemma sum_empty (a b : Z) (f : Z -> R) : (b < a)%Z -> sum a b f = 0.
        Proof. intros; unfold sum; now replace (Z.to_nat (b - a + 1)) with O by lia. Qed.

        Lemma sum_last (a b c : Z) (f : Z -> R) : (a <= b /\ c = b - 1)%Z -> sum a b f = f b + sum a c f.
        Proof.
          intros; unfold sum; replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (c - a + 1))) by lia.
          simpl; rewrite Rplus_comm; do 2 f_equal; lia.
        Qed.

        Lemma sum_first (a b c : Z) (f : Z -> R) : (a <= b /\ c = a + 1)%Z -> sum a b f = f a + sum c b f.
        Proof.
          intros; unfold sum; replace (Z.to_nat (b - a + 1)) with (S (Z.to_nat (b - c + 1))) by lia.
          induction (Z.to_nat (b - c + 1)) as [| k IH]; cbn [sum_from] in *; [rewrite Z.add_0_r; ring |].
          rewrite IH, Rplus_assoc; do 3 f_equal; lia.
        Qed.

        Lemma sum_shift (a b c d k : Z) (f : Z -> R) : (c = a + k /\ d = b + k)%Z -> sum a b f = sum c d (fun n => f (n - k)%Z).
        Proof.
          intros; unfold sum; replace (d - c)%Z with (b - a)%Z by lia.
          induction (Z.to_nat (b - a + 1)) as [| j IH]; simpl; [| rewrite IH; do 2 f_equal; lia]; reflexivity.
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

        Lemma binom_end (n k : Z) : (k = 0 \/ 0 <= n /\ k = n)%Z -> binom n k = 1.
        Proof.
          intros [-> | [? ->]]; [reflexivity |].
          rewrite <- (Z2Nat.id n), binom_nat by lia; unfold C; rewrite Nat.sub_diag; simpl; field; apply INR_fact_neq_0.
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
        """;

    private static readonly List<(string Name, string Text)> Entries =
    [
        .. Text.ReplaceLineEndings("\n").Split("\n\n").Select(entry => (DefinedName().Match(entry).Groups[1].Value, entry)),
    ];

    public static IEnumerable<string> Names => Entries.Select(entry => entry.Name);

    /// <summary>The entries that some Coq code needs, in order.</summary>
    public static List<string> For(string code)
    {
        var words = Words(code).ToHashSet();
        List<string> needed = [];
        foreach (var (_, text) in Entries.AsEnumerable().Reverse().Where(entry => words.Contains(entry.Name)))
        {
            needed.Insert(0, text);
            words.UnionWith(Words(text));
        }

        return needed;
    }

    private static IEnumerable<string> Words(string code) => Word().Matches(Comment().Replace(code, " ")).Select(match => match.Value);

    [GeneratedRegex(@"^(?:Fixpoint|Definition|Ltac|Lemma) (\w+)", RegexOptions.Multiline)]
    private static partial Regex DefinedName();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\(\*.*?\*\)", RegexOptions.Singleline)]
    private static partial Regex Comment();
}
