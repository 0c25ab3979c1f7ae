using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>Reads a gain as a power series in z: the coefficient of z^k is the chance of taking the edge in k slots.</summary>
internal sealed class EdgeDurations(Symbol slot, Calculator calculator)
{
    // The work grows with the square of this.
    private const int LongestSeries = 4000;
    private const double NeglectedTail = 1e-11;

    private readonly Calculator atOne = calculator.With(new Assignment(new SymbolExpr(slot, []), Build.One));
    private readonly Dictionary<Expr, Expr?> exponents = new(ReferenceEqualityComparer.Instance);

    public List<(double Chance, long Slots)> Of(UnrolledEdge edge)
    {
        var (gain, locals, span) = (edge.Statement.Gain, edge.Locals, edge.Statement.Span);
        var chance = atOne.Approximate(gain, locals);
        if (chance <= 0)
        {
            return chance == 0 ? [] : throw Refusal(span, "it is negative");
        }

        if (!exponents.TryGetValue(gain, out var exponent))
        {
            exponents[gain] = exponent = ExponentOf(gain);
        }

        if (exponent is null)
        {
            return Expand(gain.Substitute(locals.ToDictionary(local => local.Key, local => Build.Number(local.Value))), chance, span);
        }

        var slots = calculator.Approximate(exponent, locals);
        return slots is >= 0 and <= int.MaxValue && double.IsInteger(slots)
            ? [(chance, (long)slots)]
            : throw Refusal(span, $"an edge must take a whole number of slots from 0 to {int.MaxValue}, not {slots}");
    }

    private static InputException Refusal(SourceSpan span, string reason) => span.Error($"this gain cannot be walked: {reason}");

    /// <summary>The m of a gain that is written as a multiple of z^m; null for any other.</summary>
    private Expr? ExponentOf(Expr gain) =>
        gain switch
        {
            _ when !new Dependencies(gain).Contains(slot) => Build.Zero,
            SymbolExpr use when use.Symbol == slot => Build.One,
            PowerExpr power when ExponentOf(power.Base) is { } inner && !new Dependencies(power.Exponent).Contains(slot) => Build.Multiply(
                inner,
                power.Exponent
            ),
            ProductExpr product
                when product.Factors.Select(factor => ExponentOf(factor.Value)).OfType<Expr>().ToList() is var parts
                    && parts.Count == product.Factors.Count => Build.Sum(
                product.Factors.Zip(parts, (factor, part) => factor with { Value = part })
            ),
            _ => null,
        };

    /// <summary>The coefficients are the pmf of a graph that has this one edge, scaled to be certain.</summary>
    private List<(double Chance, long Slots)> Expand(Expr gain, double chance, SourceSpan span)
    {
        NodeName from = new("0", [], span),
            to = new("1", [], span);
        var scaled = Build.Divide(gain, new AtExpr(gain, [new(new SymbolExpr(slot, []), Build.One)])) with { Span = span };
        var graph = new GraphDefinition("") { Source = from, Sink = to };
        graph.Edges.Add(new(from, to, scaled, Quantifier.Once) { Span = span });
        var count = new Local("k");
        var pmf = new GraphExpr(graph, GraphQuantity.Pmf, new LocalExpr(count), []) { Span = span };

        List<(double, long)> terms = [];
        for (var (slots, left) = (0, 1.0); Math.Abs(left) > NeglectedTail; slots++)
        {
            Budget.Spend(1);
            var share =
                slots <= LongestSeries
                    ? calculator.Approximate(pmf, new Dictionary<Local, Rational> { [count] = slots })
                    : throw Refusal(
                        span,
                        $"its series goes on past z^{LongestSeries}; write it as edges p * z^m, with a loop for a division"
                    );
            if (share != 0)
            {
                terms.Add(share > 0 ? (chance * share, slots) : throw Refusal(span, $"z^{slots} has a negative coefficient"));
            }

            left -= share;
        }

        return terms;
    }
}
