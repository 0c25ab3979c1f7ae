using CrnVerify.Language;
using FsCheck;

namespace CrnVerify.Tests.Numerics;

public sealed class ColumnTests
{
    private const string Definitions = """
        default p = 2/3, s = 1/2, s[2] = 3
        let term(m, k) = binom(k, m) * p^m * (1 - p)^(k - m)
        let U(n, m) = Pr(fading(1) + fading_best(n, p) > fading_sum(m, 2))
        let twice(m) = 2 * term(m, 9)
        """;

    // A filter keeps a sum from being evaluated by columns.
    [SeededProperty(MaxTest = 120)]
    public void A_sum_by_columns_equals_the_sum_term_by_term(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (body, first) = (Term(random, 3), random.Next(-1, 3));
        string Value(string filter)
        {
            var (sheet, text) = (new Sheet(Definitions), $"at(sum(sum({body} for n in {first}..7 {filter}) for j in 2..3), p = 1/4)");
            try
            {
                sheet.AssertExact(sheet.Exact(text), text);
                return sheet.Exact(text);
            }
            catch (UndefinedValueException)
            {
                return "no value";
            }
        }

        Assert.Equal(Value("if 1 = 1"), Value(""));
    }

    [Fact]
    public void A_sum_longer_than_a_column_is_whole() =>
        new Sheet(Definitions).AssertNear("1", "sum(term(m, 2000) for m in 0..2000)", 1e-24);

    private static string Term(Random random, int depth)
    {
        string Part() => Term(random, depth - 1);
        string Index() => random.GetItems(["n", "7 - n", "n + j", "j", "n + n - 1", "2 * n", "n - n"], 1)[0];
        return random.Next(depth == 0 ? 7 : 13) switch
        {
            0 => $"({Index()})",
            1 => $"s[{Index()}]",
            2 => $"term({Index()}, {Index()})",
            3 => $"U({Index()}, {Index()})",
            4 => $"binom({Index()}, {Index()})",
            5 => $"twice({Index()})",
            6 => "p",
            7 => $"({Part()} {random.GetItems(["+", "-"], 1)[0]} {Part()})",
            8 or 9 => $"({Part()} {random.GetItems(["*", "*", "/"], 1)[0]} {Part()})",
            10 => $"({Part()})^({Index()})",
            11 => $"if(n > j, {Part()}, {Part()})",
            _ => $"sum({Part()} * k for k in 0..n)",
        };
    }
}
