using System.Numerics;
using System.Runtime.CompilerServices;
using CrnVerify.Algebra;

namespace CrnVerify.Numerics;

/// <summary>
/// A fast number with a running bound on its error: (high + low ± error)·2^(400·scale). The second double gives about 31 digits, so
/// that the bound is still useful after a million steps; the scale lets results pass far beyond 10^±308.
/// </summary>
internal readonly partial struct Estimate : IEquatable<Estimate>, IComparable<Estimate>
{
    private const int StepBits = 400;
    private const double Step = 2.5822498780869086e120;
    private const double Largest = 1.6069380442589903e60;
    private const double Rounding = 1.0 / (1L << 51) / (1L << 51);

    private readonly double high;
    private readonly double low;
    private readonly double error;
    private readonly long scale;

    private Estimate(double high, double low, double error, long scale) =>
        (this.high, this.low, this.error, this.scale) = (high, low, error, scale);

    /// <summary>The nearest double, which is zero or infinite beyond the range of doubles.</summary>
    public double Value => Unscaled(high);

    /// <summary>A bound on the absolute error, as far as a double can hold it.</summary>
    public double Error => Unscaled(error);

    public double RelativeError => error == 0 ? 0 : error / Math.Abs(high);

    public bool IsZero => high == 0 && error == 0;

    /// <summary>Null when the error hides it.</summary>
    public int? Sign =>
        Math.Abs(high) > error * 1.001 ? (high > 0 ? 1 : -1)
        : IsZero ? 0
        : null;

    /// <summary>The value taken as exact.</summary>
    public Estimate Centre => Normalised(high, low, 0, scale);

    /// <summary>The bound on the error, as a number of any size.</summary>
    public Estimate Radius => Normalised(error, 0, 0, scale);

    /// <summary>A bound on the magnitude.</summary>
    public Estimate Reach => Normalised((Math.Abs(high) + error) * (1 + 1e-15), 0, 0, scale);

    public static implicit operator Estimate(double value) => Normalised(value, 0, 0, 0);

    public static Estimate operator -(in Estimate a) => new(-a.high, -a.low, a.error, a.scale);

    public static Estimate operator -(in Estimate a, in Estimate b) => a + -b;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Estimate operator +(in Estimate a, in Estimate b)
    {
        Add(a, b, out var sum);
        return sum;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Estimate operator *(in Estimate a, in Estimate b)
    {
        Multiply(a, b, out var product);
        return product;
    }

    public static Estimate operator /(in Estimate a, in Estimate b)
    {
        if (b.Sign is null or 0)
        {
            throw b.IsZero ? new DivideByZeroException() : NotEnclosableException.Unclear("a divisor's sign");
        }

        var quotient = a.high / b.high;
        var rest = (Math.FusedMultiplyAdd(-quotient, b.high, a.high) + (a.low - (quotient * b.low))) / b.high;
        var bound = (a.error + (Math.Abs(quotient) * b.error)) / (Math.Abs(b.high) - b.error);
        var sum = quotient + rest;
        var isExact = rest == 0 && a.low == 0 && b.low == 0;
        return Normalised(sum, rest - (sum - quotient), isExact ? bound : bound + (Math.Abs(sum) * Rounding), a.scale - b.scale);
    }

    /// <summary>The sum, written straight to its place, which may be an operand's. Loops over columns compile this in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(in Estimate a, in Estimate b, out Estimate result)
    {
        if (a.scale != b.scale)
        {
            AddUnlike(a, b, out result);
            return;
        }

        var (sum, rest) = TwoSum(a.high, b.high);
        var bound = a.error + b.error;
        if (a.low != 0 || b.low != 0)
        {
            bound += (Math.Abs(a.high) + Math.Abs(b.high)) * Rounding;
            (sum, rest) = TwoSum(sum, rest + (a.low + b.low));
        }

        Normalise(sum, rest, bound, a.scale, out result);
    }

    /// <summary>The product, as for <see cref="Add"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Multiply(in Estimate a, in Estimate b, out Estimate result)
    {
        var product = a.high * b.high;
        if (a.error * b.error > Math.Abs(product) * 1e-6)
        {
            MultiplyWide(a, b, out result);
            return;
        }

        var rest = Math.FusedMultiplyAdd(a.high, b.high, -product) + ((a.high * b.low) + (a.low * b.high));
        var bound = (Math.Abs(a.high) * b.error) + ((Math.Abs(b.high) + b.error) * a.error);
        var sum = product + rest;
        bound += a.low == 0 && b.low == 0 ? 0 : Math.Abs(sum) * Rounding;
        Normalise(sum, rest - (sum - product), bound, a.scale + b.scale, out result);
    }

    public static Estimate FromWhole(long value) => Math.Abs((double)value) < 1L << 53 ? new(value, 0, 0, 0) : FromBall(new(value, 0, 0));

    public static Estimate FromRational(Rational value) =>
        value.BitLength <= 53 ? (Estimate)(double)value.Numerator / (double)value.Denominator : FromBall(Ball.Of(value, 128));

    public static Estimate FromBall(Ball ball)
    {
        var (middle, radius, exponent) = ball.Rounded(104);
        var top = (double)middle;
        return Normalised(TwoSum(top, (double)(middle - new BigInteger(top))), (double)radius * (1 + 1e-15)).Shifted(exponent);
    }

    public static Estimate Max(Estimate a, Estimate b) => a.CompareTo(b) >= 0 ? a : b;

    public Ball ToBall()
    {
        const int Bits = 160;
        var centre = Ball.Add(Ball.Of(high), Ball.Of(low), Bits);
        return centre.Widened(Ball.Of(error), Bits).Shifted(scale * StepBits);
    }

    public Estimate Abs() => high < 0 ? -this : this;

    public Estimate Widened(in Estimate bound) => this + Normalised(0, 0, Math.Abs(bound.high) + bound.error, bound.scale);

    /// <summary>Times 2^bits.</summary>
    public Estimate Shifted(long bits)
    {
        var (steps, rest) = Math.DivRem(bits, StepBits);
        var factor = PowerOfTwo((int)rest);
        return Normalised(high * factor, low * factor, error * factor, scale + steps);
    }

    public bool TryWhole(out long whole)
    {
        whole = double.ConvertToIntegerNative<long>(high);
        return error == 0 && low == 0 && scale == 0 && whole == high && Math.Abs(high) < 1L << 61;
    }

    /// <summary>Whether the two could be equal, or differ by no more than this share of the larger.</summary>
    public bool Agrees(Estimate other, double tolerance) => (this - other).Widened(Max(Abs(), other.Abs()) * tolerance).Sign is null or 0;

    /// <summary>Orders the centres, whatever the errors.</summary>
    public int CompareTo(Estimate other) =>
        scale == other.scale
            ? high == other.high
                ? low.CompareTo(other.low)
                : high.CompareTo(other.high)
            : Math.Sign((Centre - other.Centre).high);

    public bool Equals(Estimate other) => high == other.high && low == other.low && error == other.error && scale == other.scale;

    public override bool Equals(object? obj) => obj is Estimate other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(high, low, scale);

    /// <summary>Up to 15 significant digits, without trailing zeros.</summary>
    public override string ToString() => DecimalWriter.Write(this, keepZeros: false);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Sum, double Lost) TwoSum(double a, double b)
    {
        var sum = a + b;
        var partOfB = sum - a;
        return (sum, (a - (sum - partOfB)) + (b - partOfB));
    }

    /// <summary>Errors this wide stand for intervals. The product's own ends give tighter bounds, which keep its sign.</summary>
    private static void MultiplyWide(in Estimate a, in Estimate b, out Estimate result)
    {
        var (x, y) = (Math.Abs(a.high), Math.Abs(b.high));
        var most = (x + a.error) * (y + b.error);
        var least = Math.Min((x - a.error) * (y - b.error), Math.Min((x - a.error) * (y + b.error), (x + a.error) * (y - b.error)));
        result = Normalised((a.high < 0 == b.high < 0 ? 0.5 : -0.5) * (most + least), 0, (most - least) * (0.5 + 1e-12), a.scale + b.scale);
    }

    private static void AddUnlike(in Estimate a, in Estimate b, out Estimate result)
    {
        if (a.IsZero || b.IsZero)
        {
            result = a.IsZero ? b : a;
            return;
        }

        var (large, small) = a.scale > b.scale ? (a, b) : (b, a);
        var factor = large.scale - small.scale == 1 ? 1 / Step : 0;
        var bound = (small.error * factor) + ((Math.Abs(large.high) + large.error) * Rounding);
        result = large + new Estimate(small.high * factor, small.low * factor, bound, large.scale);
    }

    private static Estimate Normalised((double High, double Low) value, double error) => Normalised(value.High, value.Low, error, 0);

    private static Estimate Normalised(double high, double low, double error, long scale)
    {
        Normalise(high, low, error, scale, out var result);
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Normalise(double high, double low, double error, long scale, out Estimate result)
    {
        if (Math.Abs(high) + error is >= 1 / Largest and < Largest)
        {
            result = new(high, low, error, scale);
        }
        else
        {
            Rescale(high, low, error, scale, out result);
        }
    }

    private static void Rescale(double high, double low, double error, long scale, out Estimate result)
    {
        var size = double.IsFinite(high + error) ? Math.Abs(high) + error : throw Ball.TooLarge();
        var (factor, steps) = size >= 1 ? (1 / Step, 1) : (Step, -1);
        result = size == 0 ? default : Normalised(high * factor, low * factor, error * factor, scale + steps);
    }

    /// <summary>Powers call this, since only they can make the scale grow fast.</summary>
    private Estimate InRange() =>
        Math.Abs(scale) <= Ball.ExponentLimit / StepBits ? this
        : scale < 0 ? new(0, 0, Largest / 2, -Ball.ExponentLimit / StepBits)
        : Sign is null ? throw NotEnclosableException.Unclear("the size of a power")
        : throw Ball.TooLarge();

    private double Unscaled(double part) => scale == 0 ? part : Math.ScaleB(part, (int)Math.Clamp(scale, -8, 8) * StepBits);
}
