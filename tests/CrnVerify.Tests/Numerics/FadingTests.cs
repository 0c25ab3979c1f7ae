using CrnVerify.Language;
using FsCheck;

namespace CrnVerify.Tests.Numerics;

public sealed class FadingTests
{
    // The rarer of the two outcomes, from partial fractions in mpmath at 2500 digits.
    [Theory]
    [InlineData("fading(0.5) + fading_sum(3, 1)", "1 + fading_sum(2, 0.1)", "0.05625174341647260888804731", false)]
    [InlineData("fading(1) + fading_best(60, 1)", "2 + fading_sum(4, 1)", "0.4617554634409529150171264", true)]
    [InlineData("fading(1.000000001) + fading_sum(20, 1)", "30 + fading_best(5, 3)", "4.11060838579719761984653e-3", true)]
    [InlineData("fading(0.25) + fading_best(40, 1)", "5000", "1.797170212431422674373351e-2170", true)]
    [InlineData("fading(2) + fading_sum(12, 1)", "1e6 + fading_sum(3, 1)", "6.968423631703496238549962 * exp(-217145 * log(10))", true)]
    [InlineData("fading(1) + fading_best(30, 2)", "1e-12", "3.004266369705428294236702e-383", false)]
    [InlineData("fading(1e-9) + fading_sum(4, 1)", "0.01 + fading(1e-3)", "6.384510103605943593152667e-10", false)]
    [InlineData(
        "fading_best(3, 1) + fading_sum(4, 0.5) + fading(7)",
        "3 + fading_sum(2, 1) + fading_best(3, 2)",
        "0.4579122034811589850048674",
        false
    )]
    [InlineData("fading_best(25, 1)", "0.5 + fading_best(25, 1)", "0.3752003474194934721363738", true)]
    [InlineData("fading_sum(30, 1)", "1e-5", "3.769951145241376637206317e-183", false)]
    public void The_fast_route_keeps_its_digits_in_both_tails(string signal, string against, string reference, bool isSuccess)
    {
        var sheet = new Sheet();
        var (rare, usual) = ($"Pr({signal} {(isSuccess ? ">" : "<")} {against})", $"Pr({signal} {(isSuccess ? "<" : ">")} {against})");

        Assert.True(sheet.Estimate(rare).Centre.Agrees(sheet.Estimate(reference), 1e-20), sheet.Estimate(rare).ToString());
        Assert.True(sheet.Estimate(rare).RelativeError < 1e-20);
        Assert.True(sheet.Enclose(rare).ToEstimate().Agrees(sheet.Estimate(reference), 1e-24));
        Assert.True(sheet.EncloseQuickly(rare).ToEstimate().Agrees(sheet.Estimate(reference), 1e-24));
        Assert.True(sheet.Estimate($"{rare} + {usual}").Agrees(1, 0));
    }

    [Theory]
    [InlineData("Pr(fading(2) > fading(1))", "2/3")]
    [InlineData("Pr(fading_best(2, 1) / fading(1) > 2)", "7/15")]
    [InlineData("Pr(sum(fading(1) for i in 1..3) - fading_sum(3, 1) > 0)", "1/2")]
    [InlineData("Pr(fading_sum(0, 1) > 0)", "0")]
    [InlineData("Pr(fading_sum(0, 1) >= 0)", "1")]
    [InlineData("Pr(0 * fading(1) + 1 > 0)", "1")]
    [InlineData("Pr(fading(1) > -1)", "1")]
    [InlineData("Pr(fading(1) < 0)", "0")]
    [InlineData("at(diff(Pr(fading(g) > fading(1)), g), g = 2)", "1/9")]
    public void Without_a_threshold_the_chance_is_a_fraction(string text, string expected) => new Sheet().AssertExact(expected, text);

    [Theory]
    [InlineData("Pr(fading(-1) > 1)")]
    [InlineData("Pr(fading_sum(-1, 1) > 1)")]
    [InlineData("Pr(fading(1) / (fading(1) - 1) > 1)")]
    public void Negative_powers_and_counts_have_no_value(string text) =>
        Assert.Throws<UndefinedValueException>(() => new Sheet().Decimal(text));

    [Fact]
    public void A_derivative_passes_through_the_series() =>
        new Sheet("default t = 3").AssertNear("exp(-t) - exp(-t/2)", "diff(Pr(fading(1) + fading(2) > t), t)");

    [SeededProperty(MaxTest = 15)]
    public void A_shared_table_gives_what_a_fresh_one_does(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (signal, interference) = (random.Next(2) == 0 ? "sum" : "best", random.Next(2) == 0 ? "sum" : "best");
        var text =
            $"let U(n, m, t) = Pr(fading(1) + fading_{signal}(n, {random.Next(1, 4)}) > t + fading(2) + fading_{interference}(m, 1/2))";
        var shared = new Sheet(text);
        for (var call = 0; call < 8; call++)
        {
            var entry = $"U({random.Next(20)}, {random.Next(8)}, {random.Next(-1, 2) * 3})";
            Assert.True(shared.Estimate(entry).Agrees(new Sheet(text).Estimate(entry), 0), entry);
        }
    }
}
