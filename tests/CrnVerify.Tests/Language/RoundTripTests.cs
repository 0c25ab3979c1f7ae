using CrnVerify.Language;
using CrnVerify.Reports;

namespace CrnVerify.Tests.Language;

public class RoundTripTests
{
    [SeededProperty(MaxTest = 500, EndSize = 1_000_000)]
    public void Print_then_parse_gives_the_same_value(int seed)
    {
        var model = BoundModel.Parse("");
        var formula = new RandomFormulas(seed, "x", "λ", "for", "if", "e", "dB", "latex", "log").Next(model);
        var again = model.BindExpression(formula.ToString());

        Assert.Equal(RandomFormulas.ValueOf(formula), RandomFormulas.ValueOf(again));
    }

    [SeededProperty(MaxTest = 500, EndSize = 1_000_000)]
    public void Typeset_then_read_gives_the_same_value_or_shows_two_readings(int seed)
    {
        var model = BoundModel.Parse("probability x, λ, s_na, beta\nassume t[0] > 0");
        var formula = new RandomFormulas(seed, "x", "λ", "s_na", "beta").Next(model, depth: 3);
        Expr? again = null;

        if (Record.Exception(() => again = model.BindExpression($"latex\"{LatexPrinter.Print(formula)}\"")) is { } refusal)
        {
            Assert.True(refusal.Message.Contains("two ways", StringComparison.Ordinal), $"{formula}: {refusal.Message.Split('\n')[0]}");
        }
        else
        {
            Assert.Equal((formula, RandomFormulas.ValueOf(formula)), (formula, RandomFormulas.ValueOf(again!)));
        }
    }
}
