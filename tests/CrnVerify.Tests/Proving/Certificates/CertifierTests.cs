using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;
using CrnVerify.Proving.Certificates;

namespace CrnVerify.Tests.Proving;

/// <summary>What is stated and what is refused. That the provers accept it is for .ci/certificates to check.</summary>
public sealed class CertifierTests
{
    private const string Relays = """
        size L
        probability a, b, s
        source P
        sink D
        P -> P : a * z
        P -> A[n] : b[n] * z for n in 1..L
        A[n] -> A[n] : (1 - s[n]) * z for n in 1..L
        A[n] -> D : s[n] * z for n in 1..L
        assume a + sum(b[n] for n in 1..L) = 1

        """;

    private static readonly string[] Quantities =
    [
        "transfer()",
        "transfer(1, 2)",
        "determinant()",
        "cofactor(1)",
        "loop_gain(0, 1)",
        "delivery()",
        "mean()",
        "variance()",
        "moment(3)",
        "pmf(3)",
        "throughput()",
        "delay(1/1000)",
        "at(diff(transfer()^2, z), z = 1)",
    ];

    [Fact]
    public void A_theorem_states_the_node_equations_the_pivots_and_the_claim_as_written()
    {
        var coq = AsProved(Relays + "claim \"m\": mean() = (1 + sum(b[k] / s[k] for k in 1..L)) / (1 - a)").Coq.Files[0].Text;

        Assert.Contains("G_P = a * G_P + sum 1 L (fun n => b n * G_A n).", coq, StringComparison.Ordinal);
        Assert.Contains("forall n : Z, (1 <= n <= L)%Z -> s n <> 0.", coq, StringComparison.Ordinal);
        Assert.Contains("Theorem claim : dG_P = (1 + sum 1 L (fun k => b k / s k)) / (1 - a).", coq, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("mean() = (1 + sum(b[n] * s[n] for n in 1..L)) / (1 - a)")]
    [InlineData("sum(b[n] * s[n] for n in 1..L) = sum(b[n] for n in 1..L) * sum(s[n] for n in 1..L)")]
    [InlineData("sum(b[n] for n in 0..L) = 1 - a")]
    [InlineData("sum(s[n] for n in 2..L-1) = sum(s[n] for n in 1..L) - s[1] - s[L]")]
    [InlineData("sum(binom(L, n) * a^n for n in 1..L) = (1 + a)^L")]
    [InlineData("prod(L - k for k in 1..40) = 0")]
    [InlineData("a * (1 - a) < 1/4")]
    [InlineData("min(a, x) = a")]
    [InlineData("exp(x) = exp(2 * x)")]
    [InlineData("diff(s[1] + s, s) = 2")]
    public void A_wrong_verdict_gets_no_Coq_certificate(string claim) => Assert.False(AsProved($"{Relays}claim \"c\": {claim}").Coq.Exists);

    [Theory]
    [InlineData("path_count() = L", "paths")]
    [InlineData("determinant() = (1 - a*z) * prod(1 - (1 - s[n])*z for n in 1..L)", "determinant")]
    [InlineData("exp(x) * exp(-x) = 1", "exp")]
    [InlineData("at((x^2 - 1) / (x - 1), x = 1) = 2", "removable pole")]
    [InlineData("integral(x for x in 0..1) = 1/2", "integral")]
    public void A_refusal_names_what_is_missing(string claim, string word)
    {
        var coq = AsProved($"{Relays}claim \"c\": {claim}").Coq;

        Assert.False(coq.Exists);
        Assert.Contains(word, coq.Remark, StringComparison.Ordinal);
    }

    [Fact]
    public void Nothing_is_certified_from_a_contradiction()
    {
        var result = AsProved("size L\nassume x + y = L\nassume x + y = 0\nclaim \"c\": x = L - y");

        Assert.False(result.Smt.Exists || result.Coq.Exists);
    }

    [Fact]
    public void A_false_counterexample_gets_no_certificate()
    {
        var model = BoundModel.Parse("probability p\nassume p > 1/2\nerratum \"e\": p = 1");
        var p = new Member(model.Root.Find("p")!);
        bool IsCertified(Rational value) =>
            Certify(model, new(model.Claims.Single(), Verdict.Refuted, "") { Refutation = new([], [(p, value)], "", "") }).Coq.Exists;

        Assert.Equal([true, false, false, false], new Rational[] { new(3, 4), 1, new(1, 4), 2 }.Select(IsCertified));
    }

    [Fact]
    public void A_chain_of_members_is_certified_at_a_fixed_size_only()
    {
        var result = AsProved(
            """
            size K
            source T[1]
            sink D
            drop T[K + 1]
            T[k] -> D : p * z for k in 1..K
            T[k] -> T[k + 1] : (1 - p) * z for k in 1..K
            assume K >= 4
            claim "delivery": delivery() = 1 - (1 - p)^K
            """
        );

        Assert.Equal((true, "at K = 4", false), (result.Smt.Exists, result.Smt.Remark, result.Coq.Exists));
    }

    [Fact]
    public void A_function_is_declared_after_the_definitions_in_its_arguments()
    {
        var smt = AsProved("let r = x * y + 1\nclaim \"c\": exp(r) = exp(1 + y * x)").Smt.Files[0].Text;

        Assert.Matches(@"(?s)\(declare-const r Real\).*\(declare-const exp_1 Real\) ; \(exp r\)", smt);
    }

    [Fact]
    public void A_divisor_in_a_branch_is_a_condition_of_that_branch_alone()
    {
        var coq = AsProved("claim \"c\": if(x > 0, x * y / y, x) = x").Coq.Files[0].Text;

        Assert.Contains("Hypothesis nonzero : 0 < x -> y <> 0.", coq, StringComparison.Ordinal);
    }

    [SeededProperty(MaxTest = 30)]
    public bool The_node_equations_give_each_quantity_its_exact_value_and_no_other(int seed)
    {
        var random = new Random(seed);
        var edges = Enumerable
            .Range(0, 3)
            .SelectMany(from =>
                ((string[])["0", "1", "2", "D", "X"]).Zip(((int[])[1, 2, 3, 4, 5]).OrderBy(_ => random.Next()), (to, share) =>
                    $"{from} -> {to} : {share}/15 * z^{random.Next(3)}\n"
                )
            );
        var graph = $"source 0\nsink D\ndrop X\n{string.Concat(edges)}";
        var quantity = $"at({Quantities[random.Next(Quantities.Length)]}, z = 1/{random.Next(2, 5)})";
        var model = BoundModel.Parse(graph);
        var value = new Calculator(model, Point.Defaults).Exact(model.BindExpression(quantity));

        return AsProved($"{graph}claim \"c\": {quantity} = {value}").Smt.Exists
            && !AsProved($"{graph}claim \"c\": {quantity} = {value} + 1e-30").Smt.Exists;
    }

    [SeededProperty(MaxTest = 40)]
    public bool A_planted_sum_of_products_is_found(int seed)
    {
        var random = new Random(seed);
        var (x, y) = (Polynomial.Of(new Variable("x")), Polynomial.Of(new Variable("y")));
        Polynomial[] generators = [x, Polynomial.One - x, y, x - y];
        Polynomial Product(IEnumerable<int> factors) => factors.Aggregate(Polynomial.One, (product, at) => product * generators[at]);
        var target = Enumerable
            .Range(0, 3)
            .Aggregate(Polynomial.Zero, (sum, _) => sum + Product([random.Next(4), random.Next(4)]).Scale(random.Next(1, 9)));

        return Handelman.Find(target, [.. generators.Select(generator => (generator, false))], strictly: false) is var (scale, terms)
            && scale > 0
            && terms.TrueForAll(term => term.Weight > 0)
            && terms.Aggregate(Polynomial.Zero, (sum, term) => sum + Product(term.Factors).Scale(term.Weight)).Equals(target.Scale(scale));
    }

    private static Certification AsProved(string text)
    {
        var model = BoundModel.Parse(text);
        return Certify(model, new(model.Claims.Single(), Verdict.Proved, ""));
    }

    private static Certification Certify(BoundModel model, Finding finding) => Certifier.Certify([new Audit(model, [finding], [])])[0];
}
