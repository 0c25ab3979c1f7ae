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
        var parts = written.Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var exponent = parts.Length > 1 ? BigInteger.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        if (BigInteger.Abs(exponent) + written.Length > Limits.NumberBits / 4)
        {
            throw span.Error(new LimitExceededException("the digits of a number", Limits.NumberBits / 4).Message);
        }

        var digits = BigInteger.Parse(point < 0 ? parts[0] : parts[0].Remove(point, 1), CultureInfo.InvariantCulture);
        return digits * ((Rational)10).Pow(exponent - (point < 0 ? 0 : parts[0].Length - point - 1));
    }
}
