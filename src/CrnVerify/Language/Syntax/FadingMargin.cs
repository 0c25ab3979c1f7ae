using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Scale times the sum, or the largest, of Count independent exponential powers with this mean.</summary>
internal sealed record FadingTerm(Expr Scale, bool IsBest, Expr Count, Expr Mean);

/// <summary>
/// An event as <c>Constant + Σ Terms &gt; 0</c>, or ≥ 0 unless <paramref name="IsStrict"/>; the terms are independent.
/// A ratio was multiplied out to get here, so the event has no value unless each of
/// <paramref name="NonNegative"/> is at least 0.
/// </summary>
internal sealed record FadingMargin(Expr Constant, IReadOnlyList<FadingTerm> Terms, bool IsStrict, IReadOnlyList<Expr> NonNegative)
{
    public static FadingMargin Of(Comparison comparison)
    {
        var (larger, smaller) = comparison.Relation switch
        {
            Relation.Greater or Relation.GreaterOrEqual => (comparison.Left, comparison.Right),
            Relation.Less or Relation.LessOrEqual => (comparison.Right, comparison.Left),
            _ => throw comparison.Span.Error("Pr needs <, <=, > or >="),
        };

        var reader = new Reader();
        List<Expr> nonNegative = [];
        if (SplitRatio(larger) is var (top, bottom))
        {
            (larger, smaller) = (top, MultiplyOut(bottom, smaller, nonNegative));
        }
        else if (SplitRatio(smaller) is var (otherTop, otherBottom))
        {
            (larger, smaller) = (MultiplyOut(otherBottom, larger, nonNegative), otherTop);
        }

        reader.Read(larger, Build.One);
        reader.Read(smaller, Build.Number(-1));
        return new(Build.Sum(reader.Constants), reader.Terms, !comparison.Relation.HasFlag(Relation.Equal), nonNegative);
    }

    /// <summary>Whether the value is a random power: it holds a fading function that no <c>Pr</c> encloses.</summary>
    public static bool IsRandom(Expr expr) => IsRandom(expr, []);

    private static bool IsRandom(Expr expr, HashSet<Symbol> entered) =>
        expr switch
        {
            FunctionExpr call when call.Function.IsFading() => true,
            FadingEventExpr => false,
            SymbolExpr use when entered.Add(use.Symbol) && use.Symbol.Definitions.Any(clause => IsRandom(clause.Value, entered)) => true,
            _ => expr.Parts().Any(part => IsRandom(part, entered)),
        };

    private static (Expr Top, Expr Bottom)? SplitRatio(Expr expr) =>
        expr switch
        {
            SymbolExpr use when IsRandom(use) => SplitRatio(Inline(use)),
            ProductExpr { Factors: [.., { Inverted: true } last] } product when IsRandom(last.Value) => (
                Build.Product(product.Factors.SkipLast(1)),
                last.Value
            ),
            _ => null,
        };

    private static ProductExpr MultiplyOut(Expr bottom, Expr otherSide, List<Expr> nonNegative)
    {
        var reader = new Reader();
        reader.Read(bottom, Build.One);
        nonNegative.AddRange([Build.Sum(reader.Constants), .. reader.Terms.Select(term => term.Scale)]);
        return new ProductExpr([new(otherSide), new(bottom)]) { Span = otherSide.Span };
    }

    private static Expr Inline(SymbolExpr use)
    {
        Budget.EnsureStack();
        return
            use.Symbol.Definitions is [{ Over.IsOnce: true, Patterns: { } patterns } clause]
            && patterns.Count == use.Arguments.Count
            && patterns.All(pattern => pattern is LocalExpr)
            && !use.Arguments.Any(IsRandom)
            ? clause.Value.Substitute(patterns.Zip(use.Arguments).ToDictionary(pair => ((LocalExpr)pair.First).Local, pair => pair.Second))
            : throw use.Span.Error($"'{use.Symbol}' holds a fading power, so it needs one plain definition and fixed arguments");
    }

    private sealed class Reader
    {
        private readonly HashSet<string> named = [];

        public List<Operand> Constants { get; } = [];

        public List<FadingTerm> Terms { get; } = [];

        public void Read(Expr expr, Expr scale)
        {
            switch (expr)
            {
                case var _ when !IsRandom(expr):
                    Constants.Add(new(Build.Multiply(scale, expr)));
                    break;
                case SumExpr sum:
                    foreach (var (term, negated) in sum.Terms)
                    {
                        Read(term, negated ? Build.Negate(scale) : scale);
                    }

                    break;
                case ProductExpr product when product.Factors.Where(f => IsRandom(f.Value)).ToList() is [{ Inverted: false } random]:
                    Read(random.Value, Build.Product([new(scale), .. product.Factors.Where(f => !IsRandom(f.Value))]));
                    break;
                case FunctionExpr call when call.Function.IsFading() && !call.Arguments.Any(IsRandom):
                    var count = call.Function == Function.Fading ? Build.One : call.Arguments[0];
                    Terms.Add(new(scale, call.Function == Function.FadingBest, count, call.Arguments[^1]));
                    break;
                case AggregateExpr { IsProduct: false, Over: { Ranges: [var range], Filter: null } } sum:
                    ReadCopies(sum, range, scale);
                    break;
                case SymbolExpr use:
                    Read(
                        named.Add(use.ToString())
                            ? Inline(use)
                            : throw use.Span.Error($"'{use}' stands twice, but the powers in Pr must be independent"),
                        scale
                    );
                    break;
                default:
                    throw expr.Span.Error("Pr needs fading powers that are only scaled and added");
            }
        }

        private void ReadCopies(AggregateExpr sum, IndexRange range, Expr scale)
        {
            var one = new Reader();
            one.Read(sum.Body, scale);
            if (sum.Body.Mentions(range.Variable) || one.Constants.Count > 0 || one.named.Count > 0 || one.Terms.Any(term => term.IsBest))
            {
                throw sum.Span.Error("a sum inside Pr must add equal, independent powers, as in sum(fading(g) for i in 1..n)");
            }

            var copies = Build.Call(Function.Max, Build.Zero, Build.Add(Build.Subtract(range.Upper, range.Lower), Build.One));
            Terms.AddRange(one.Terms.Select(term => term with { Count = Build.Multiply(term.Count, copies) }));
        }
    }
}
