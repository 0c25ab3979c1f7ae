using System.Globalization;
using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>An exact fraction in lowest terms with a positive denominator. The default value is zero.</summary>
internal readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Zero stands for one, so that default(Rational) is a valid number.
    private readonly BigInteger denominator;

    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
        {
            throw new DivideByZeroException();
        }

        var common = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = common.IsOne ? new(numerator, denominator, default) : new(numerator / common, denominator / common, default);
    }

    private Rational(BigInteger numerator, BigInteger denominator, InLowestTerms _)
    {
        Numerator = numerator;
        this.denominator = denominator.IsOne ? BigInteger.Zero : denominator;
    }

    public static Rational Zero => default;

    public static Rational One => 1;

    public BigInteger Numerator { get; }

    public BigInteger Denominator => denominator.IsZero ? BigInteger.One : denominator;

    public int Sign => Numerator.Sign;

    public bool IsZero => Numerator.IsZero;

    public bool IsOne => IsInteger && Numerator.IsOne;

    public bool IsInteger => denominator.IsZero;

    /// <summary>The bits in the longer of the numerator and the denominator.</summary>
    public long BitLength => Math.Max(Numerator.GetBitLength(), denominator.GetBitLength());

    public static implicit operator Rational(long value) => new(value, BigInteger.One, default);

    public static implicit operator Rational(BigInteger value) => new(value, BigInteger.One, default);

    public static Rational operator -(Rational a) => new(-a.Numerator, a.Denominator, default);

    public static Rational operator +(Rational a, Rational b)
    {
        if (a.IsInteger || b.IsInteger)
        {
            return new((a.Numerator * b.Denominator) + (b.Numerator * a.Denominator), a.Denominator * b.Denominator, default);
        }

        // Henrici's method: only a factor of both denominators can cancel.
        var shared = BigInteger.GreatestCommonDivisor(a.denominator, b.denominator);
        var restOfA = a.denominator / shared;
        var top = (a.Numerator * (b.denominator / shared)) + (b.Numerator * restOfA);
        var common = BigInteger.GreatestCommonDivisor(top, shared);
        return new(top / common, restOfA * (b.denominator / common), default);
    }

    public static Rational operator -(Rational a, Rational b) => a + -b;

    public static Rational operator *(Rational a, Rational b)
    {
        if (a.IsInteger && b.IsInteger)
        {
            return a.Numerator * b.Numerator;
        }

        var first = BigInteger.GreatestCommonDivisor(a.Numerator, b.Denominator);
        var second = BigInteger.GreatestCommonDivisor(b.Numerator, a.Denominator);
        return new(a.Numerator / first * (b.Numerator / second), a.Denominator / second * (b.Denominator / first), default);
    }

    public static Rational operator /(Rational a, Rational b) => a * b.Reciprocal();

    public static bool operator ==(Rational a, Rational b) => a.Equals(b);

    public static bool operator !=(Rational a, Rational b) => !a.Equals(b);

    public static bool operator <(Rational a, Rational b) => a.CompareTo(b) < 0;

    public static bool operator <=(Rational a, Rational b) => a.CompareTo(b) <= 0;

    public static bool operator >(Rational a, Rational b) => a.CompareTo(b) > 0;

    public static bool operator >=(Rational a, Rational b) => a.CompareTo(b) >= 0;

    public static Rational Min(Rational a, Rational b) => a <= b ? a : b;

    public static Rational Max(Rational a, Rational b) => a >= b ? a : b;

    /// <summary>The exact value of a finite double.</summary>
    public static Rational FromDouble(double value)
    {
        if (value == 0)
        {
            return Zero;
        }

        var exponent = Math.ILogB(value) - 52;
        return new BigInteger(Math.ScaleB(value, -exponent)) * ((Rational)2).Pow(exponent);
    }

    public Rational Abs() => Sign < 0 ? -this : this;

    public Rational Reciprocal() =>
        IsZero ? throw new DivideByZeroException() : new(Denominator * Sign, BigInteger.Abs(Numerator), default);

    /// <summary>A whole power, with 0^0 = 1.</summary>
    public Rational Pow(BigInteger exponent)
    {
        if (exponent.Sign <= 0)
        {
            return exponent.IsZero ? One : Reciprocal().Pow(-exponent);
        }

        if (IsZero || Abs().IsOne)
        {
            return exponent.IsEven ? Abs() : this;
        }

        if (exponent * Math.Max(1, BitLength - 1) > Limits.NumberBits)
        {
            throw new LimitExceededException("the bits of a number raised to an exponent", Limits.NumberBits);
        }

        return new(BigInteger.Pow(Numerator, (int)exponent), BigInteger.Pow(Denominator, (int)exponent), default);
    }

    public BigInteger Floor() => IsInteger ? Numerator : (Numerator / denominator) - (Sign < 0 ? 1 : 0);

    public BigInteger Ceiling() => -(-this).Floor();

    public bool TryGetInt32(out int value)
    {
        var fits = IsInteger && Numerator >= -int.MaxValue && Numerator <= int.MaxValue;
        value = fits ? (int)Numerator : 0;
        return fits;
    }

    /// <summary>Within one unit in the last place, however long the numerator and denominator are.</summary>
    public double ToDouble()
    {
        if (BitLength <= 53)
        {
            return (double)Numerator / (double)Denominator;
        }

        var shift = (int)(64 + Denominator.GetBitLength() - Numerator.GetBitLength());
        return Math.ScaleB((double)(shift >= 0 ? (Numerator << shift) / Denominator : Numerator / (Denominator << -shift)), -shift);
    }

    public int CompareTo(Rational other) =>
        IsInteger && other.IsInteger
            ? Numerator.CompareTo(other.Numerator)
            : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    public bool Equals(Rational other) => Numerator == other.Numerator && denominator == other.denominator;

    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Numerator, denominator);

    public override string ToString() =>
        IsInteger
            ? Numerator.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{denominator}");

    private readonly struct InLowestTerms;
}
