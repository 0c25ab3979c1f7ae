using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Tests.Numerics.Simulation;

public sealed class WitnessTests
{
    private const string StopAndWait = "probability p\ndefault p = 0.5\nS -> D : p * z\nS -> S : (1 - p) * z\nlet rate = throughput()\n";

    [Theory]
    [InlineData("rate", true)]
    [InlineData("mean() against 1 + p with p = 0.25", true)]
    [InlineData("at(delay(0.1), p = 0.3) against 3", true)]
    [InlineData("throughput() against p + 1e-6", false)]
    [InlineData("Pr(fading_best(3, 1) > 1 + fading_sum(20, 0.05)) against 0.5", true)]
    public void A_witness_must_side_with_the_derived_value_and_rule_out_the_rival(string witness, bool isAsExpected)
    {
        var testimony = Assert.Single(Witnesses.Run(BoundModel.Parse($"{StopAndWait}witness \"w\": {witness}")));

        Assert.True(testimony.AgreesWithDerived, testimony.Description);
        Assert.Equal(isAsExpected, testimony.IsAsExpected);
    }

    [Fact]
    public void A_wrong_formula_for_a_simulated_quantity_is_found_out()
    {
        var model = BoundModel.Parse("use \"builtin:radio\"\nsimulator \"nc-is\"\nlet mu_P = U_a(0, 0)\nwitness \"w\": mu_P");
        var testimony = Assert.Single(Witnesses.Run(model));

        Assert.False(testimony.IsAsExpected);
        Assert.Contains("disagrees", testimony.Description);
    }

    [Theory]
    [InlineData(StopAndWait + "witness \"w\": 2 * mean()", "cannot be simulated")]
    [InlineData(StopAndWait + "witness \"w\": mean() with p = 2", "probability")]
    [InlineData("simulator \"arc-iz\"\nlet mu_P = 1\nwitness \"w\": mu_P", "did you mean 'arc-is'")]
    [InlineData("simulator \"arc-is\"\nlet mu_P = 1\nwitness \"w\": mu_P", "needs a symbol")]
    public void A_witness_that_cannot_be_run_is_an_input_error(string text, string reason) =>
        Assert.Contains(reason, Assert.ThrowsAny<InputException>(() => Witnesses.Run(BoundModel.Parse(text))).Message);
}
