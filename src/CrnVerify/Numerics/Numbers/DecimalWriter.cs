using System.Globalization;
using System.Numerics;

namespace CrnVerify.Numerics;

/// <summary>Writes decimals of any size, as 0.00125 or 1.25e-400.</summary>
internal static class DecimalWriter
{
    private const int FullDigits = 15;

    /// <summary>15 significant digits, or fewer for a value that is not good to 12.</summary>
    public static string Write(Estimate value, bool keepZeros)
    {
        if (value.Sign is null or 0)
        {
            return "0";
        }

        var digits = value.RelativeError <= Calculator.Tolerance ? FullDigits : Math.Max(1, (int)-Math.Log10(value.RelativeError));
        var (scaled, exponent) = Scale(value.Abs().Centre.ToBall(), digits);
        var text = Round(scaled, 0).ToString(CultureInfo.InvariantCulture);
        return Place(value.Sign < 0, keepZeros ? text[..digits] : text.TrimEnd('0'), exponent + text.Length - 1);
    }

    /// <summary>As many of the digits as both ends of the ball round to.</summary>
    public static string WriteCertain(Ball value, int digits)
    {
        if (value.IsZero)
        {
            return "0";
        }

        if (value.Sign is { } sign)
        {
            var (scaled, exponent) = Scale(sign < 0 ? -value : value, digits);
            for (var dropped = 0; dropped < digits; dropped++)
            {
                if (Round(scaled.LowerEnd, dropped) is var rounded && rounded == Round(scaled.UpperEnd, dropped))
                {
                    var text = rounded.ToString(CultureInfo.InvariantCulture);
                    return Place(sign < 0, text[..Math.Min(text.Length, digits - dropped)], exponent + dropped + text.Length - 1);
                }
            }
        }

        var estimate = Estimate.FromBall(value);
        var centre = value.Sign is null ? default : estimate.Centre;
        var radius = (estimate - centre).Reach * 1.1;
        return $"{centre} ± {WriteCertain(radius.Centre.ToBall(), 2)}";
    }

    /// <summary>Divides a positive ball by the power of ten that leaves this many digits before the point.</summary>
    private static (Ball Scaled, long Exponent) Scale(Ball value, int digits)
    {
        var bits = (4 * digits) + 128;
        var size = BigInteger.Log10(value.Middle) + (value.Exponent * Math.Log10(2));
        var least = BigInteger.Pow(10, digits - 1);
        for (var exponent = (long)Math.Floor(size + 0.1) - digits + 1; ; exponent--)
        {
            var power = PowerOfTen(Math.Abs(exponent), bits);
            var scaled = exponent < 0 ? Ball.Multiply(value, power, bits) : Ball.Divide(value, power, bits);
            if (scaled.FloorOfMiddle() >= least)
            {
                return (scaled, exponent);
            }
        }
    }

    private static Ball PowerOfTen(long exponent, int bits)
    {
        if (exponent <= 64)
        {
            return new(BigInteger.Pow(10, (int)exponent), 0, 0);
        }

        var half = PowerOfTen(exponent / 2, bits);
        return Ball.Multiply(Ball.Multiply(half, half, bits), PowerOfTen(exponent % 2, bits), bits);
    }

    private static BigInteger Round(Ball value, int droppedDigits)
    {
        var unit = BigInteger.Pow(10, droppedDigits);
        return (value.Shifted(1).FloorOfMiddle() + unit) / (2 * unit);
    }

    /// <summary>The first digit stands for this power of ten.</summary>
    private static string Place(bool isNegative, string digits, long exponent)
    {
        var (whole, suffix) = exponent is >= -5 and < FullDigits
            ? ((int)exponent + 1, "")
            : (1, string.Create(CultureInfo.InvariantCulture, $"e{exponent}"));
        var number =
            whole <= 0 ? $"0.{new string('0', -whole)}{digits}"
            : whole >= digits.Length ? digits.PadRight(whole, '0')
            : digits.Insert(whole, ".");
        return $"{(isNegative ? "-" : "")}{number}{suffix}";
    }
}
