using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>Adds up the least value of each term, from the constant bounds of its variables.</summary>
internal static class RangeRule
{
    public static bool Proves(Inequality goal, Premises premises, Func<Polynomial, bool> isNonZero)
    {
        var (least, isAbove) = (Rational.Zero, false);
        foreach (var term in goal.Value.Terms)
        {
            Budget.Spend(2 + (4 * term.Powers.Count));
            var (sign, size) = (term.Coefficient.Sign, Extent.Point(((Rational)term.Coefficient).Abs()));
            foreach (var (variable, exponent) in term.Powers)
            {
                var (variableSign, variableSize) = SignAndSize(premises.ExtentOf(variable));
                if (goal.IsStrict && variableSign == 0 && isNonZero(Polynomial.Of(variable)))
                {
                    variableSize = variableSize with { IsLowOpen = true };
                }

                sign *= exponent % 2 == 0 ? 1 : variableSign;
                size = Times(size, variableSize with { Low = variableSize.Low?.Pow(exponent), High = variableSize.High?.Pow(exponent) });
            }

            if ((sign > 0 ? size.Low : -size.High) is not { } bound)
            {
                return false;
            }

            (least, isAbove) = (least + bound, isAbove || (sign > 0 ? size.IsLowOpen : size.IsHighOpen));
        }

        return least.Sign > 0 || (least.IsZero && (isAbove || !goal.IsStrict));
    }

    /// <summary>The sign, or 0 if it may be either, and the extent of the absolute value.</summary>
    private static (int Sign, Extent Size) SignAndSize(Extent extent) =>
        extent.Low >= Rational.Zero ? (1, extent)
        : extent.High <= Rational.Zero ? (-1, new(-extent.High, -extent.Low, extent.IsHighOpen, extent.IsLowOpen))
        : (0, new(0, extent is { Low: { } low, High: { } high } ? Rational.Max(-low, high) : null));

    /// <summary>For extents that hold no negative number.</summary>
    private static Extent Times(Extent a, Extent b) =>
        new(
            a.Low * b.Low,
            a.High * b.High,
            (a.IsLowOpen && !b.Contains(0)) || (b.IsLowOpen && !a.Contains(0)),
            (a.IsHighOpen && b.High > Rational.Zero) || (b.IsHighOpen && a.High > Rational.Zero)
        );
}
