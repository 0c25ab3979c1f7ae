using System.Globalization;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Tests.Proving;

/// <summary>Draws a model whose claims compare an expression with a slightly changed copy of it, in all four ways.</summary>
internal sealed class RandomClaim
{
    private const int PointsTried = 80;

    private static readonly string[] Leaves = ["p", "q", "(1 - p)", "x", "t", "L", "0", "1", "2", "(1/2)", "a[1]", "a[L]", "w[1]"];
    private static readonly string[] LeavesInSums = ["a[n]", "a[n]", "(1 - a[n])", "w[n]", "w[n]", "y[n]", "n", "a[n + 1]"];
    private static readonly string[] Ranges = ["1..L", "1..L", "1..L", "1..L", "2..L", "0..L", "1..L-1", "1..L+1"];
    private static readonly string[] Forms =
    [
        "({0} + {1})",
        "({0} - {1})",
        "({0} * {1})",
        "({0} * {1})",
        "({0} / {1})",
        "(1 / (1 + {0}))",
        "({0}^2)",
        "exp({0})",
        "exp(-{0})",
        "log({0})",
        "log(1 + {0})",
        "sqrt({0})",
        "({0}^L)",
        "({0}^(L - 1))",
        "({0}^(2*L))",
        "({0}^x)",
        "({0}^p)",
        "(p^{0})",
        "(x^{0})",
        "min({0}, {1})",
        "max({0}, {1})",
        "abs({0})",
        "floor({0})",
        "ceil({0} / 2)",
        "if({0} > {1}, {1}, 0)",
        "(1 + L * {0})",
    ];

    private static readonly string[] Assumptions =
    [
        "p <= q",
        "p > 0",
        "p < 1",
        "t >= -1",
        "t <= 0",
        "x <= 1",
        "L >= 2",
        "a[n] >= p for n in 1..L",
        "a[n] >= p for n in 2..L",
        "a[n] > 0 for n in 1..L",
        "a[n] <= a[n + 1] for n in 1..L-1",
        "y[n] >= w[n] for n in 1..L",
        "sum(a[n] for n in 1..L) <= 1",
    ];

    private readonly Random random;

    public RandomClaim(int seed)
    {
        random = new(seed);
        var (left, right) = Pair(random.Next(1, 4), isInSum: false);
        right = random.Next(4) == 0 ? Pick(["0", "1", "L", Expression(1, isInSum: false)]) : right;
        Text = string.Join(
            '\n',
            (string[])
                [
                    "size L",
                    "probability p, q, a",
                    "positive x, w",
                    .. Enumerable.Range(0, random.Next(4)).Select(_ => $"assume {Pick(Assumptions)}"),
                    .. ((string[])["<", "<=", ">=", ">"]).Select(relation => $"claim \"{relation}\": {left} {relation} {right}"),
                ]
        );
    }

    public string Text { get; }

    /// <summary>A point that meets the assumptions and breaks the claim, found by the numeric evaluator alone.</summary>
    public string? Counterexample(BoundModel model, Claim claim)
    {
        for (var tried = 0; tried < PointsTried; tried++)
        {
            var values = new Dictionary<Member, Rational>();
            var calculator = new Calculator(
                model,
                Point.Of(member => values.TryGetValue(member, out var value) ? value : values[member] = Draw(member.Symbol.Domain))
            );
            try
            {
                bool Holds(Assumption given) =>
                    calculator.Instances(given.Over).All(locals => calculator.Decide(given.Relation, locals) == true);
                if (model.Assumptions.TrueForAll(Holds) && calculator.Decide(claim.Relation) == false)
                {
                    return string.Join(", ", values);
                }
            }
            catch (Exception error) when (error is InputException or NotEnclosableException or Resources.LimitExceededException)
            {
                // The claim says nothing where it has no value.
            }
        }

        return null;
    }

    private Rational Draw(Domain domain) =>
        Pick<Rational>(
            domain == Domain.Size ? [1, 1, 2, 2, 3, 5]
            : domain == Domain.Probability ? [0, 1, new(1, 10), new(1, 2), new(9, 10)]
            : domain == Domain.Positive ? [new(1, 10), new(1, 2), 1, 2, 5]
            : [-3, -1, new(-1, 2), 0, new(1, 2), 1, 6]
        );

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];

    private string Expression(int depth, bool isInSum) => Pair(depth, isInSum).Original;

    private (string Original, string Changed) Pair(int depth, bool isInSum)
    {
        string Leaf() => Pick(isInSum && random.Next(3) > 0 ? LeavesInSums : Leaves);
        static string Fill(string form, string first, string second) => string.Format(CultureInfo.InvariantCulture, form, first, second);
        if (depth == 0)
        {
            var leaf = Leaf();
            return (leaf, random.Next(2) == 0 ? Leaf() : $"({leaf} {Pick(["+", "*"])} {Leaf()})");
        }

        if (!isInSum && random.Next(4) == 0)
        {
            var (kind, range, body) = (Pick(["sum", "sum", "prod"]), Pick(Ranges), Pair(depth - 1, isInSum: true));
            return (
                $"{kind}({body.Original} for n in {range})",
                random.Next(4) == 0 ? $"{kind}({body.Original} for n in {Pick(Ranges)})" : $"{kind}({body.Changed} for n in {range})"
            );
        }

        var (chosen, inner, other) = (Pick(Forms), Pair(depth - 1, isInSum), Expression(random.Next(depth), isInSum));
        var changed = random.Next(3) == 0 ? Fill(Pick(Forms), inner.Original, other) : Fill(chosen, inner.Changed, other);
        return (Fill(chosen, inner.Original, other), changed);
    }
}
