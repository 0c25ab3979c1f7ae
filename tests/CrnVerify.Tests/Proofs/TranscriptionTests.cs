using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Tests.Numerics;

namespace CrnVerify.Tests.Proofs;

public sealed class TranscriptionTests
{
    private static readonly BoundModel[] Paper = [.. BundledModels.Paper.Select(name => BoundModel.Load(name))];
    private static readonly Statement[] Statements = [.. Paper.SelectMany(model => model.Contents)];

    [Fact]
    public void Every_numbered_equation_is_a_claim_or_a_definition_with_a_witness()
    {
        string[] numbers =
        [
            .. Enumerable.Range(1, 29).Select(number => $"({number})"),
            .. Enumerable.Range(1, 12).Select(number => $"(A.{number})"),
            .. Enumerable.Range(1, 8).Select(number => $"(B.{number})"),
        ];
        bool IsClaimed(string number) => Statements.OfType<Claim>().Any(claim => claim.Label.StartsWith(number, StringComparison.Ordinal));
        bool IsDefined(string number) => Statements.OfType<DefinitionNote>().Any(definition => definition.Label == number);
        bool IsWitnessed(string number) =>
            Statements.OfType<Witness>().Any(witness => witness.Label.Contains(number, StringComparison.Ordinal));

        Assert.DoesNotContain(numbers, number => !IsClaimed(number));

        // (1), (2) and (9) are assumptions of the graphs, and claims about the radio.
        Assert.Equal(["(1)", "(2)", "(9)"], numbers.Where(number => IsDefined(number) && !IsWitnessed(number)));
    }

    [Fact]
    public void Every_label_is_distinct_and_says_where_it_stands()
    {
        var labels = Statements.OfType<Claim>().Select(claim => claim.Label).ToList();

        Assert.Distinct(labels);
        Assert.All(labels, label => Assert.Matches(@"^\(((before |after )?([AB]\.)?\d+|delay|[IV]+(-[A-D])?)\)", label));
    }

    [Fact]
    public void Every_erratum_is_followed_by_its_correction_and_has_a_note()
    {
        var claims = Statements.OfType<Claim>().ToList();
        Assert.All(claims.Where(claim => claim.IsErratum), erratum =>
        {
            Assert.Equal($"{erratum.Label}, corrected", claims[claims.IndexOf(erratum) + 1].Label);
            Assert.Single(Statements.OfType<Note>(), note => note.Label == erratum.Label);
        });
    }

    [Fact]
    public void Every_witness_sides_with_the_derived_value() =>
        Assert.All(Paper.SelectMany(Witnesses.Run), testimony =>
            Assert.True(testimony.IsAsExpected, $"{testimony.Witness.Label}: {testimony.Description}")
        );

    // The prover integrates exactly. Here the same claims go through quadrature, which shares no code with it.
    [Theory]
    [InlineData("z=7/10", "beta_2=3/2")]
    [InlineData("z=-1/4", "beta_2=1/2")]
    public void The_integrals_of_the_appendices_hold_by_quadrature(params string[] settings)
    {
        var compared = 0;
        foreach (var name in BundledModels.Paper.Where(name => name.Contains("appendix", StringComparison.Ordinal)))
        {
            var model = BoundModel.Load(name, ["beta_1=4/3", "beta_3=1/2", "c=3/5", "x=2/3", "w=5/4", .. settings]);
            var calculator = new Calculator(model, Point.Defaults);
            foreach (var claim in model.Claims.Where(claim => !claim.IsErratum && HasIntegral(claim)))
            {
                foreach (var locals in calculator.Instances(claim.Over).Where(locals => locals.Values.All(value => value <= (Rational)2)))
                {
                    var (left, right) = (
                        calculator.Estimate(claim.Relation.Left, locals),
                        calculator.Estimate(claim.Relation.Right, locals)
                    );
                    Assert.True(Math.Abs(left.Value - right.Value) < 1e-8, $"{claim.Label}: {left} and {right}");
                    compared++;
                }
            }
        }

        Assert.InRange(compared, 50, int.MaxValue);
    }

    // The audit proves the ends of these ranges; in between, rigorous bounds would take seconds.
    [Theory]
    [InlineData("r-brc-is", "at(mu_P, L = l + 1) - at(mu_P, L = l)", 33)]
    [InlineData("arc-is", "at(mu_P, L = l + 1) - at(mu_P, L = l)", 42)]
    [InlineData("arc-is", "at(mu_S, L = l, p_d = 1, p_f = 0) - at(mu_S, L = l, p_f = 0.02)", 31)]
    public void A_trend_of_the_text_first_fails_where_the_errata_say(string name, string margin, int size)
    {
        var model = new Sheet($"use \"builtin:{name}\"\nlet margin(l) = {margin}", "g_SD=-13dB");
        Assert.Equal(size, Enumerable.Range(1, size).First(l => model.Value($"margin({l})") <= 0));
    }

    private static bool HasIntegral(Claim claim) => new Dependencies(claim.Relation.Parts()).Expressions.OfType<IntegralExpr>().Any();
}
