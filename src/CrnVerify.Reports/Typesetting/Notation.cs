using System.Globalization;
using CrnVerify.Language;

namespace CrnVerify.Reports;

/// <summary>What the LaTeX and the one-line printer agree on.</summary>
internal static class Notation
{
    /// <summary>The digits and any power of ten of a number that its author wrote as a decimal, such as 0.1 or 1e-40.</summary>
    public static (string Digits, string? Exponent)? AsWritten(NumberExpr number) =>
        number.Span.Text is [(>= '0' and <= '9') or '.', ..] text
        && text.Any(c => c is '.' or 'e' or 'E')
        && double.TryParse(text, CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value - number.Value.ToDouble()) <= 1e-12 * value
        && text.Split('e', 'E') is var parts
            ? (parts[0], parts.ElementAtOrDefault(1))
            : null;

    /// <summary>Whether it is one negative term, such as <c>-a * b</c>, which needs no brackets at the start of a product.</summary>
    public static bool StartsWithMinus(this Expr expr) =>
        expr is ProductExpr { Factors: [{ Inverted: false } first, ..] }
            ? first.Value.StartsWithMinus()
            : expr is SumExpr { Terms: [{ Inverted: true }] } or NumberExpr { Value.Sign: < 0 };

    public static bool StartsWithNumber(this Expr expr) =>
        expr switch
        {
            NumberExpr number => number.Value.Sign >= 0,
            PowerExpr power => power.Base.StartsWithNumber(),
            ProductExpr product => product.Factors[0].Value.StartsWithNumber(),
            FunctionExpr { Function: Function.Factorial } call => call.Arguments[0].StartsWithNumber(),
            _ => false,
        };

    /// <summary>How tightly it holds together when set as mathematics.</summary>
    public static Precedence Tightness(this Expr expr) =>
        expr.StartsWithMinus() ? Precedence.Sum
        : expr is NumberExpr number && AsWritten(number) is var (digits, exponent)
            ? (
                exponent is null ? Precedence.Atom
                : digits == "1" ? Precedence.Power
                : Precedence.Product
            )
        : expr.Binding();
}
