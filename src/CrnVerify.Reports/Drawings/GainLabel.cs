using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Reports;

/// <summary>Puts values into a gain and tidies what they leave, so that <c>s[n + 1]</c> at n = L − 1 reads <c>s[L]</c>.</summary>
internal static class GainLabel
{
    /// <summary>The values of <c>--set</c> go in too. Whatever no value reaches stays as it was written.</summary>
    public static Expr With(Expr gain, Func<Expr, Expr?> valueOf)
    {
        if (valueOf(gain) is { } value)
        {
            return value;
        }

        var isChanged = false;
        var filled = gain.MapParts(part =>
        {
            var result = With(part, valueOf);
            isChanged |= !ReferenceEquals(part, result);
            return result;
        });
        return filled is SymbolExpr use && SettingOf(use) is { } setting ? setting
            : isChanged ? Tidied(filled)
            : gain;
    }

    public static bool IsZero(Expr gain) => gain is NumberExpr { Value.IsZero: true };

    /// <summary>Like terms are collected.</summary>
    public static Expr Sum(IEnumerable<Operand> terms)
    {
        var flat = Build.Sum(terms);
        var collected = (flat is SumExpr sum ? sum.Terms : [new(flat)])
            .GroupBy(term => term.Value is NumberExpr ? "" : term.Value.ToString())
            .Select(like =>
                (
                    Part: like.Key.Length == 0 ? Build.One : like.First().Value,
                    Times: like.Aggregate(Rational.Zero, (total, term) =>
                        total + ((term.Inverted ? -1 : 1) * ((term.Value as NumberExpr)?.Value ?? 1))
                    )
                )
            );
        return Build.Sum(
            collected
                .Where(term => !term.Times.IsZero)
                .Select(term => new Operand(Build.Multiply(Build.Number(term.Times.Abs()), term.Part), term.Times.Sign < 0))
        );
    }

    private static Expr? SettingOf(SymbolExpr use) =>
        use
            .Symbol.Settings.FirstOrDefault(clause =>
                clause.Patterns is null
                    ? use.Symbol.Settings.Count == 1 || use.Arguments.All(index => index is NumberExpr)
                    : clause.Patterns.Select(pattern => pattern.ToString()).SequenceEqual(use.Arguments.Select(index => index.ToString()))
            )
            ?.Value;

    private static Expr Tidied(Expr expr) =>
        expr switch
        {
            SumExpr sum => Sum(sum.Terms),
            ProductExpr { Factors: var factors } when factors.Any(factor => factor.Inverted && IsZero(factor.Value)) => expr,
            ProductExpr { Factors: var factors } when factors.Any(factor => IsZero(factor.Value)) => Build.Zero,
            ProductExpr { Factors: var factors } when factors.All(factor => factor.Value is NumberExpr) => Build.Number(
                factors.Aggregate(Rational.One, (total, factor) =>
                    factor.Inverted ? total / ((NumberExpr)factor.Value).Value : total * ((NumberExpr)factor.Value).Value
                )
            ),
            ProductExpr product => Build.Product(product.Factors),
            PowerExpr { Exponent: NumberExpr { Value.IsOne: true } } power => power.Base,
            PowerExpr { Exponent: NumberExpr { Value.IsZero: true } } => Build.One,
            _ => expr,
        };
}
