using CrnVerify.Language;

namespace CrnVerify.Tests.Proving.SelfTest;

internal enum Slip
{
    Sign,
    IndexBound,
    SwappedSymbol,
    DroppedFactor,
    Exponent,
}

/// <summary>The slips that an author makes, applied to a claim.</summary>
internal static class Mutants
{
    /// <summary>Every claim that differs from this one by one slip of the kind.</summary>
    public static List<Claim> Of(Claim claim, Slip slip)
    {
        var parts = claim.Relation.Parts().SelectMany(side => side.Descendants()).ToList();
        var symbols = parts.OfType<SymbolExpr>().Select(use => (use.Symbol, use.Arguments.Count)).Distinct().ToList();
        return
        [
            .. from part in parts
            from changed in Changes(part, slip, symbols)
            let relation = claim.Relation.Map(side => side.Rewrite(other => ReferenceEquals(other, part) ? changed : null))
            select claim with
            {
                Relation = relation,
            },
        ];
    }

    private static IEnumerable<Expr> Changes(Expr part, Slip slip, List<(Symbol Symbol, int Arity)> symbols) =>
        (slip, part) switch
        {
            (Slip.Sign, SumExpr sum) => Replacing(sum.Terms, term => [term with { Inverted = !term.Inverted }])
                .Select(terms => sum with { Terms = terms }),
            (Slip.IndexBound, AggregateExpr sum) => Replacing(sum.Over.Ranges, Moved)
                .Select(ranges => sum with { Over = sum.Over with { Ranges = ranges } }),
            (Slip.SwappedSymbol, SymbolExpr use) => from other in symbols
                                                    where other.Symbol != use.Symbol && other.Arity == use.Arguments.Count
                                                    where other.Symbol.IsSize == use.Symbol.IsSize && other.Symbol.IsFunction == use.Symbol.IsFunction
                                                    select use with
                                                    {
                                                        Symbol = other.Symbol,
                                                    },
            (Slip.DroppedFactor, ProductExpr product) => Replacing(product.Factors, factor =>
                    factor.Value is NumberExpr { Value.IsOne: true } ? [] : [new(Build.One)]
                )
                .Select(Build.Product),
            (Slip.Exponent, PowerExpr power) => Neighbours(power.Exponent).Select(exponent => power with { Exponent = exponent }),
            _ => [],
        };

    private static IEnumerable<IndexRange> Moved(IndexRange range) =>
        [
            .. Neighbours(range.Lower).Select(lower => range with { Lower = lower }),
            .. Neighbours(range.Upper).Select(upper => range with { Upper = upper }),
        ];

    private static Expr[] Neighbours(Expr value) => [Build.Add(value, Build.One), Build.Subtract(value, Build.One)];

    private static IEnumerable<List<T>> Replacing<T>(IReadOnlyList<T> items, Func<T, IEnumerable<T>> changes) =>
        items.SelectMany((item, k) => changes(item).Select(List<T> (changed) => [.. items.Take(k), changed, .. items.Skip(k + 1)]));
}
