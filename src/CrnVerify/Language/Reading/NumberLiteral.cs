using System.Globalization;
using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Language;

internal static class NumberLiteral
{
    /// <summary>The exact value of digits with an optional point and exponent.</summary>
    public static Rational Parse(string written, SourceSpan span)
    {
        if (long.TryParse(written, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            return whole;
        }

        var parts = written.Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var exponent = 0;
        if ((parts.Length > 1 && !int.TryParse(parts[1], CultureInfo.InvariantCulture, out exponent))
            || Math.Abs((long)exponent) + written.Length > Limits.NumberDigits)
        {
            throw span.LimitError("the digits of a number", Limits.NumberDigits);
        }

        var digits = BigInteger.Parse(point < 0 ? parts[0] : parts[0].Remove(point, 1), CultureInfo.InvariantCulture);
        return digits * ((Rational)10).Pow(exponent - (point < 0 ? 0 : parts[0].Length - point - 1));
    }
}
