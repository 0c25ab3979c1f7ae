using System.Globalization;
using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Language;

internal static class NumberLiteral
{
    private const int DigitsInLong = 18;

    /// <summary>The exact value of digits with an optional point and exponent.</summary>
    public static Rational Parse(string written, SourceSpan span)
    {
        var point = written.IndexOf('.');
        if (written.Length <= DigitsInLong && !written.AsSpan().ContainsAny('e', 'E'))
        {
            var (value, scale) = (0L, 1L);
            for (var i = 0; i < written.Length; i++)
            {
                (value, scale) = i == point ? (value, scale) : ((10 * value) + written[i] - '0', point >= 0 && i > point ? 10 * scale : 1);
            }

            return scale == 1 ? value : new Rational(value, scale);
        }

        var parts = written.Split('e', 'E');
        var exponent = 0;
        if (
            (parts.Length > 1 && !int.TryParse(parts[1], CultureInfo.InvariantCulture, out exponent))
            || Math.Abs((long)exponent) + written.Length > Limits.NumberDigits
        )
        {
            throw span.LimitError("the digits of a number", Limits.NumberDigits);
        }

        var digits = BigInteger.Parse(point < 0 ? parts[0] : parts[0].Remove(point, 1), CultureInfo.InvariantCulture);
        return digits * ((Rational)10).Pow(exponent - (point < 0 ? 0 : parts[0].Length - point - 1));
    }
}
