using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using FsCheck;

namespace CrnVerify.Tests.Numerics;

public sealed class NumberTests
{
    [SeededProperty(MaxTest = 300)]
    public void A_ball_holds_every_result_of_its_operands(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        Ball Draw() => new(random.Next(-1 << 12, 1 << 12) >> random.Next(13), random.Next(4) * random.Next(9), random.Next(-30, 30));
        var (a, b, bits) = (Draw(), Draw(), random.Next(2, 20));
        foreach (var (x, y) in Ends(a).SelectMany(_ => Ends(b), (x, y) => (x, y)))
        {
            AssertHolds(Ball.Add(a, b, bits), x + y);
            AssertHolds(Ball.Multiply(a, b, bits), x * y);
            if (b.Sign is 1 or -1)
            {
                AssertHolds(Ball.Divide(a, b, bits), x / y);
                AssertHolds(Ball.Of(x / y, bits), x / y);
            }
        }
    }

    [SeededProperty(MaxTest = 1000)]
    public void A_short_ball_holds_every_result_of_its_operands(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        long Word() => random.NextInt64(1L << 62) >> (random.Next(3) == 0 ? 0 : random.Next(64));
        ShortBall Draw() => new(Word() * random.Next(-1, 2), Word() * random.Next(2), random.Next(-90, 90), false);
        var (a, b) = (Draw(), Draw());
        foreach (var (x, y) in Ends(a.ToBall()).SelectMany(_ => Ends(b.ToBall()), (x, y) => (x, y)))
        {
            AssertHolds((a + b).ToBall(), x + y);
            AssertHolds((a * b).ToBall(), x * y);
            Assert.True(!a.TryWhole(out var whole) || x == whole);
        }
    }

    [SeededProperty(MaxTest = 100)]
    public void Coarse_bounds_and_estimates_hold_the_finer_value(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (sheet, text) = (new Sheet(), Expression(random, 4));
        try
        {
            var fine = sheet.Enclose(text, 160);
            var gap = Ball.Add(sheet.Estimate(text).ToBall(), -fine.ToBall(160), 160);
            Assert.True(gap.Sign is null or 0, text);
            Assert.True(Ball.Add(sheet.EncloseQuickly(text).ToBall(160), -fine.ToBall(160), 160).Sign is null or 0, text);
            Assert.True(Ball.Add(sheet.Enclose(text, random.Next(16, 64)).ToBall(160), -fine.ToBall(160), 160).Sign is null or 0, text);
        }
        catch (Exception error) when (error is UndefinedValueException or NotEnclosableException)
        {
            // Random expressions divide by zero now and then.
        }
    }

    [Theory]
    [InlineData("-2/3", 5, "-0.66667")]
    [InlineData("exp(1)", 30, "2.71828182845904523536028747135")]
    [InlineData("exp(-1000)", 4, "5.076e-435")]
    [InlineData("sqrt(2)^2 / 2", 6, "1.00000")]
    [InlineData("(1e30 + sqrt(2)) - 1e30", 20, "1.4142136")]
    public void An_enclosure_prints_only_certain_digits(string text, int digits, string expected) =>
        Assert.Equal(expected, new Sheet().Enclose(text).ToDecimal(digits));

    [Fact]
    public void An_enclosure_of_zero_prints_its_width() => Assert.StartsWith("0 ± ", new Sheet().Enclose("exp(1) - exp(1)").ToString());

    [Fact]
    public void A_long_fraction_is_rounded_only_when_that_is_allowed()
    {
        var sheet = new Sheet();
        var sum = sheet.Bind("sum(1/n^5 for n in 1..300)");
        var (exact, rounded) = (sheet.Calculator.Exact(sum), sheet.Calculator.Enclose(sum, mayRound: true));

        Assert.True(rounded.Lower < exact && exact < rounded.Upper);
    }

    private static Rational[] Ends(Ball ball) => [ball.LowerEnd.MiddleValue, ball.UpperEnd.MiddleValue];

    private static void AssertHolds(Ball ball, Rational value) => Assert.True(Ends(ball)[0] <= value && value <= Ends(ball)[1]);

    private static string Expression(Random random, int depth)
    {
        string Part() => Expression(random, depth - 1);
        return (depth == 0 ? 0 : random.Next(12)) switch
        {
            0 => $"({random.Next(-20, 40)}e{(random.Next(4) == 0 ? random.Next(-150, 150) : -1)})",
            1 or 2 => $"({Part()} + {Part()})",
            3 => $"({Part()} - {Part()})",
            4 or 5 => $"({Part()} * {Part()})",
            6 => $"({Part()} / {Part()})",
            7 => $"({Part()}^{random.Next(-3, 9)})",
            8 => $"exp(min({Part()}, 900))",
            9 => $"log(abs({Part()}))",
            10 => $"sqrt(abs({Part()}))",
            _ => depth == 2 ? $"gamma_upper({random.Next(-3, 9)}/2, min(abs({Part()}), 9) + 9)" : Part(),
        };
    }
}
