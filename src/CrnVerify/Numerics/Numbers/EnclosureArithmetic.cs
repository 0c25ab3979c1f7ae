using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

internal enum Rigour
{
    /// <summary>Every bound is certain.</summary>
    Proved,

    /// <summary>Bounds may rest on estimated errors, such as a quadrature's.</summary>
    Estimated,

    /// <summary>Also, a tiny sum that cannot be told from zero is zero: the last resort for values such as sqrt(2)^2 − 2.</summary>
    Snapped,
}

/// <param name="Bits">The bits kept of a value that is not exact.</param>
/// <param name="KeepsFractions">Whether a fraction stays exact however long it grows.</param>
/// <param name="Rigour">What the bounds may rest on.</param>
internal readonly record struct Precision(int Bits, bool KeepsFractions, Rigour Rigour);

/// <summary>Exact fractions for as long as possible, and balls rounded outwards after that.</summary>
internal sealed class EnclosureArithmetic(Precision precision) : Arithmetic<Enclosure>
{
    private const int Batch = 256;

    private readonly long longestFraction = precision.KeepsFractions ? Limits.NumberBits : 8L * precision.Bits;
    private long uncharged;

    public override int Bits => precision.Bits;

    /// <summary>The steps spent so far.</summary>
    public long Work { get; private set; }

    /// <summary>Whether a fraction was rounded because of its length.</summary>
    public bool HasRoundedFractions { get; private set; }

    public override Enclosure FromWhole(long value) => new((Rational)value);

    public override Enclosure FromRational(Rational value) => new(value);

    public override Enclosure FromEstimate(Estimate value) => value.TryWhole(out var whole) ? FromWhole(whole) : new(value.ToBall());

    public override Estimate ToEstimate(Enclosure value) => value.ToEstimate();

    public override Enclosure Add(Enclosure a, Enclosure b)
    {
        if (a.IsExact && b.IsExact)
        {
            return Kept(RationalField.Instance.Add(a.Lower, b.Lower));
        }

        if (IsZero(a) || IsZero(b))
        {
            return IsZero(a) ? b : a;
        }

        var sum = Ball.Add(a.ToBall(Bits), b.ToBall(Bits), Bits);
        return precision.Rigour == Rigour.Snapped && sum.Sign is null && sum.Top < -Bits / 2 ? default : Charged(sum);
    }

    public override Enclosure Negate(Enclosure value) => value.IsExact ? new(-value.Lower) : new(-value.ToBall(Bits));

    public override Enclosure Multiply(Enclosure a, Enclosure b) =>
        a.IsExact && b.IsExact
            ? Kept(RationalField.Instance.Multiply(a.Lower, b.Lower))
            : Charged(Ball.Multiply(a.ToBall(Bits), b.ToBall(Bits), Bits));

    public override Enclosure Divide(Enclosure a, Enclosure b) =>
        a.IsExact && b.IsExact
            ? Kept(RationalField.Instance.Divide(a.Lower, b.Lower))
            : Charged(Ball.Divide(a.ToBall(Bits), b.ToBall(Bits), Bits));

    public override Enclosure Exp(Enclosure value) => IsZero(value) ? One : Transcendental(value.ToBall(Bits + 64).Exp(Bits));

    public override Enclosure Log(Enclosure value) => value == One ? default : Transcendental(value.ToBall(Bits + 64).Log(Bits));

    public override Enclosure Power(Enclosure value, long exponent)
    {
        if (!value.IsExact || (!precision.KeepsFractions && Math.Abs((double)exponent) * value.Lower.BitLength > longestFraction))
        {
            return base.Power(value, exponent);
        }

        var power = value.Lower.Pow(exponent);
        Budget.Spend(Ball.Cost(power.BitLength) / 64);
        return Kept(power);
    }

    public override Enclosure RealPower(Enclosure value, Enclosure exponent) =>
        value.IsExact
        && exponent is { IsExact: true, Lower: { BitLength: < 62 } fraction }
        && Ball.ExactRoot(value.Lower.Numerator, fraction.Denominator) is { } top
        && Ball.ExactRoot(value.Lower.Denominator, fraction.Denominator) is { } bottom
            ? Power(new(new Rational(top, bottom)), (long)fraction.Numerator)
            : base.RealPower(value, exponent);

    public override Enclosure Floor(Enclosure value)
    {
        if (value.IsExact)
        {
            return FromRational(value.Lower.Floor());
        }

        var ball = value.ToBall(Bits);
        var floor = FromRational(ball.UpperEnd.FloorOfMiddle());
        return Sign(Subtract(value, floor)) >= 0 ? floor : throw NotEnclosableException.Unclear("a whole part");
    }

    public override Enclosure Widen(Enclosure value, Enclosure bound) =>
        IsZero(bound) ? value : new(value.ToBall(Bits).Widened(bound.ToBall(Bits), Bits));

    public override void AllowUnproved(string step)
    {
        if (precision.Rigour == Rigour.Proved)
        {
            throw NotEnclosableException.Unproved(step);
        }

        base.AllowUnproved(step);
    }

    public override bool IsZero(Enclosure value) => value.IsExact && value.Lower.IsZero;

    public override int? Sign(Enclosure value) => value.Sign;

    public override bool TryWhole(Enclosure value, out long whole)
    {
        if (!value.IsExact && value.ToBall(Bits) is { Top: < 62 } ball && (ball.Radius.IsZero || precision.Rigour == Rigour.Snapped))
        {
            whole = (long)ball.UpperEnd.FloorOfMiddle();
            return IsZero(Subtract(value, FromWhole(whole)));
        }

        var isWhole = value is { IsExact: true, Lower: { IsInteger: true, BitLength: < 62 } };
        whole = isWhole ? (long)value.Lower.Numerator : 0;
        return isWhole;
    }

    private Enclosure Kept(Rational value)
    {
        Charge(4 + (value.BitLength / 8));
        if (value.BitLength <= longestFraction)
        {
            return new(value);
        }

        HasRoundedFractions = true;
        return precision.KeepsFractions
            ? throw new LimitExceededException("the bits of a number", Limits.NumberBits)
            : new(Ball.Of(value, Bits));
    }

    private Enclosure Charged(Ball result)
    {
        Charge(Ball.Cost(Bits));
        return new(result);
    }

    private Enclosure Transcendental(Ball result)
    {
        Work += 4 * (long)Math.Sqrt(Bits) * Ball.Cost(Bits);
        return new(result);
    }

    private void Charge(long steps)
    {
        Work += steps;
        if ((uncharged += steps) >= Batch)
        {
            steps = uncharged;
            uncharged = 0;
            Budget.Spend(steps);
        }
    }
}
