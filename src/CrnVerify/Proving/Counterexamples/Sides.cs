using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Proving;

/// <summary>Rigorous bounds on the two sides of a comparison, with the sign of left − right if they show it.</summary>
internal sealed record Sides(Enclosure Left, Enclosure Right, int? Sign)
{
    private const int LeastDigits = 12;
    private const int LongestFraction = 400;

    public bool AreExact => Left.IsExact && Right.IsExact;

    public string Certainty => AreExact ? "by exact arithmetic" : "by rigorous bounds";

    public static Sides At(
        Calculator calculator,
        Comparison comparison,
        IReadOnlyDictionary<Local, Rational>? locals,
        int bits,
        bool mayRound
    )
    {
        var (left, right) = (
            calculator.Enclose(comparison.Left, locals, bits, mayRound),
            calculator.Enclose(comparison.Right, locals, bits, mayRound)
        );
        return new(
            left,
            right,
            left.IsExact && right.IsExact ? left.Lower.CompareTo(right.Lower)
                : left.Lower > right.Upper ? 1
                : left.Upper < right.Lower ? -1
                : null
        );
    }

    /// <summary>Raises the precision, up to the given number of bits, until the sign shows.</summary>
    public static Sides Enclose(Calculator calculator, Comparison comparison, IReadOnlyDictionary<Local, Rational>? locals, int mostBits)
    {
        // Long fractions are slow, so the first round lets them be rounded.
        for (var (bits, mayRound) = (128, true); ; (bits, mayRound) = (mayRound ? Math.Min(256, mostBits) : 4 * bits, false))
        {
            var isLast = !mayRound && bits >= mostBits;
            try
            {
                if (At(calculator, comparison, locals, bits, mayRound) is var sides && (sides.Sign is not null || isLast))
                {
                    return sides;
                }
            }
            catch (NotEnclosableException unclear) when (unclear.MoreBitsMayHelp && !isLast)
            {
                // The next round has more bits.
            }
        }
    }

    public Refutation ToRefutation(IReadOnlyList<(Local, long)> instance, IReadOnlyList<(Member, Rational)> values)
    {
        var digits = LeastDigits;
        while (Sign != 0 && digits < 10_000 && Left.ToDecimal(digits - 1) == Right.ToDecimal(digits - 1))
        {
            digits += digits / 2;
        }

        string Shown(Enclosure side) =>
            side.IsExact && side.Lower.BitLength <= Math.Max(LongestFraction, 8 * digits) ? side.Lower.ToString() : side.ToDecimal(digits);
        return new(instance, values, Shown(Left), Shown(Right));
    }
}
