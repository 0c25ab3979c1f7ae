using CrnVerify.Numerics;

namespace CrnVerify.Tests.Numerics;

public sealed class OptimizerTests
{
    [Theory]
    [InlineData("q * (1 - q)^14", "q = 0..1", "1/15")]
    [InlineData("q * (1 - q)^99999", "q = 0..1", "1e-5")]
    [InlineData("q^2", "q = 0..1", "1")]
    [InlineData("-q^2", "q = 0.1..0.3", "0.1")]
    [InlineData("-(1 - q)^4", "q = 0..1", "1")]
    [InlineData("7", "q = 0.2..1", "0.2")]
    [InlineData("-abs(q - 0.3)", "q = 0..1", "0.3")]
    [InlineData("if(q <= 0.37, q, 0)", "q = 0..1", "0.37")]
    [InlineData("if(q < 1e-20, q * (1e-20 - q), 0)", "q = 0..1", "5e-21")]
    [InlineData("if((q - 0.3137)^2 < 1e-18, 1e-18 - (q - 0.3137)^2, 0)", "q = 0..1", "0.3137")]
    [InlineData("if(q > 0.61 and q < 0.610001, (q - 0.61) * (0.610001 - q), 0)", "q = 0..1", "0.6100005")]
    [InlineData("sqrt(1e-12 - (q - 0.71)^2)", "q = 0..1", "0.71")]
    [InlineData("max(q / 2, 1 - 1e6 * abs(q - 0.123))", "q = 0..1", "0.123")]
    [InlineData("exp(-1e12 * (q - 0.77)^2)", "q = 0..1", "0.77")]
    [InlineData("q / (1e-16 + q^2)", "q = 1e-12..1e12 :log", "1e-8")]
    [InlineData("L * 0.9^L", "L = 1..40", "9")]
    public void The_best_argument_is_found(string objective, string axis, string expected)
    {
        var sheet = new Sheet("size L");
        var best = new Optimizer(sheet.Model, Point.Defaults, sheet.Bind(objective), sheet.Model.BindAxis(axis)).Run();

        Assert.True(best!.Argument.Agrees(sheet.Estimate(expected), 1e-11), best.Argument.ToString());
        sheet.AssertNear(expected, $"argmax({objective} over {axis})", 1e-11);
    }

    [Fact]
    public void Only_points_that_meet_the_assumptions_count()
    {
        var sheet = new Sheet("default p = 0.3\nassume p + q <= 1");
        var best = new Optimizer(sheet.Model, Point.Defaults, sheet.Bind("q"), sheet.Model.BindAxis("q=0..1")).Run();

        Assert.Equal(0.7, best!.Value.Value, 1e-12);
    }
}
