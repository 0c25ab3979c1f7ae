using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The numbers within (Middle ± Radius)·2^Exponent. Every operation returns a ball that holds all its possible results.</summary>
internal readonly partial record struct Ball(BigInteger Middle, BigInteger Radius, long Exponent)
{
    /// <summary>A number above 2 to this power is refused; one below its reciprocal is only known to be that small.</summary>
    public const long ExponentLimit = 1L << 46;

    public static Ball One { get; } = new(1, 0, 0);

    public bool IsZero => Middle.IsZero && Radius.IsZero;

    public int? Sign => IsZero || BigInteger.Abs(Middle) > Radius ? Middle.Sign : null;

    /// <summary>Every number in it is smaller in magnitude than 2 to this power.</summary>
    public long Top => IsZero ? -2 * ExponentLimit : Exponent + Width + 1;

    public Ball LowerEnd => new(Middle - Radius, 0, Exponent);

    public Ball UpperEnd => new(Middle + Radius, 0, Exponent);

    public Rational MiddleValue => Middle.IsZero ? 0 : Middle * ((Rational)2).Pow(Exponent);

    private long Width => Math.Max(BigInteger.Abs(Middle).GetBitLength(), Radius.GetBitLength());

    public static Ball operator -(Ball a) => a with { Middle = -a.Middle };

    public static LimitExceededException TooLarge() => new("the binary exponent of a number", ExponentLimit);

    public static Ball Of(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new(new BigInteger(Math.ScaleB(value, -exponent)), 0, exponent);
    }

    public static Ball Of(Rational value, int bits) =>
        value.IsInteger
            ? new Ball(value.Numerator, 0, 0).Rounded(bits)
            : Divide(new Ball(value.Numerator, 0, 0).Rounded(bits + 8), new Ball(value.Denominator, 0, 0).Rounded(bits + 8), bits);

    public static Ball Add(Ball a, Ball b, int bits)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        var exponent = Math.Max(Math.Min(a.Exponent, b.Exponent), Math.Max(a.Top, b.Top) - bits - 4);
        (a, b) = (a.At(exponent), b.At(exponent));
        return new Ball(a.Middle + b.Middle, a.Radius + b.Radius, exponent).Rounded(bits);
    }

    public static Ball Multiply(Ball a, Ball b, int bits)
    {
        var radius = (BigInteger.Abs(a.Middle) * b.Radius) + ((BigInteger.Abs(b.Middle) + b.Radius) * a.Radius);
        return new Ball(a.Middle * b.Middle, radius, a.Exponent + b.Exponent).Rounded(bits);
    }

    public static Ball Divide(Ball a, Ball b, int bits)
    {
        if (b.Sign is null or 0)
        {
            throw b.IsZero ? new DivideByZeroException() : NotEnclosableException.Unclear("a divisor's sign");
        }

        // |x/y − m/n| ≤ (r + |m/n|·s)/(|n| − s) for x within r of m and y within s of n.
        a = a.At(a.Exponent - Math.Max(0, bits + 2 + b.Width - a.Width));
        var (quotient, remainder) = BigInteger.DivRem(a.Middle, b.Middle);
        var spread = a.Radius + ((BigInteger.Abs(quotient) + 1) * b.Radius);
        var radius = (spread.IsZero ? 0 : (spread / (BigInteger.Abs(b.Middle) - b.Radius)) + 1) + (remainder.IsZero ? 0 : 1);
        return new Ball(quotient, radius, a.Exponent - b.Exponent).Rounded(bits);
    }

    public Ball Widened(Ball bound, int bits) => Add(this, new(0, BigInteger.Abs(bound.Middle) + bound.Radius, bound.Exponent), bits);

    /// <summary>Times 2^bits.</summary>
    public Ball Shifted(long bits) => this with { Exponent = Exponent + bits };

    public Ball Rounded(int bits)
    {
        var width = Width;
        var ball =
            width == 0 ? default
            : width > bits ? At(Exponent + width - bits)
            : this;
        return ball.Exponent + bits < -ExponentLimit ? new(0, 1, -ExponentLimit)
            : ball.Exponent <= ExponentLimit ? ball
            : Sign is null ? throw NotEnclosableException.Unclear("the size of a number")
            : throw TooLarge();
    }

    /// <summary>The whole part of the middle.</summary>
    public BigInteger FloorOfMiddle() =>
        Exponent > Limits.NumberBits ? throw new LimitExceededException("the bits of a number", Limits.NumberBits)
        : Middle.Sign < 0 && Top <= 0 ? -1
        : At(0).Middle;

    private Ball At(long exponent)
    {
        var shift = exponent - Exponent;
        if (shift <= 0)
        {
            return shift == 0 || IsZero ? this with { Exponent = exponent } : new(Middle << (int)-shift, Radius << (int)-shift, exponent);
        }

        if (shift > Width + 1)
        {
            return new(0, IsZero ? 0 : 1, exponent);
        }

        var middleLoss = Middle.IsZero || BigInteger.TrailingZeroCount(Middle) >= shift ? 0 : 1;
        return new(Middle >> (int)shift, (Radius >> (int)shift) + (Radius.IsZero ? 0 : 1) + middleLoss, exponent);
    }
}
