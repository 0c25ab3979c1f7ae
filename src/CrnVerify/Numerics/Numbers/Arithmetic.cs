using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// The operations on numbers that carry a bound on their own error. One that needs a sign or a whole part which the error hides
/// throws <see cref="NotEnclosableException"/>. The default value of <typeparamref name="T"/> is an exact zero.
/// </summary>
internal abstract partial class Arithmetic<T> : IField<T>
    where T : struct, IEquatable<T>
{
    private const int TabledFactorials = 4096;

    private List<T>? factorials;

    public T Zero => default;

    public T One => FromWhole(1);

    /// <summary>The working precision.</summary>
    public abstract int Bits { get; }

    /// <summary>Whether its numbers hold derivatives too.</summary>
    public virtual bool Differentiates => false;

    /// <summary>Whether every value so far has been rounded from a fraction, which exact arithmetic could give in full.</summary>
    public virtual bool HasOnlyRoundedFractions => false;

    /// <summary>Whether a step such as a quadrature has put a limit on the accuracy.</summary>
    public bool HasUnprovedSteps { get; private set; }

    public abstract T FromWhole(long value);

    public abstract T FromRational(Rational value);

    /// <summary>A number of the source text, with its estimate worked out once.</summary>
    public virtual T FromLiteral(Rational value, in Estimate rounded) => FromRational(value);

    public abstract T FromEstimate(Estimate value);

    public abstract Estimate ToEstimate(T value);

    /// <summary>The largest magnitude among the value and any derivatives, with its error.</summary>
    public virtual Estimate Size(T value) => ToEstimate(value).Abs();

    public abstract T Add(T a, T b);

    public abstract T Negate(T value);

    public virtual T Subtract(T a, T b) => Add(a, Negate(b));

    public abstract T Multiply(T a, T b);

    public abstract T Divide(T a, T b);

    /// <summary>The quotient of two values that both vanish at the point, if this arithmetic takes such limits.</summary>
    public virtual T? DivideInTheLimit(T a, T b) => null;

    public abstract T Exp(T value);

    /// <summary>The logarithm of a positive value.</summary>
    public abstract T Log(T value);

    /// <summary>Any power of a positive value.</summary>
    public virtual T RealPower(T value, T exponent) => Exp(Multiply(exponent, Log(value)));

    public virtual T Power(T value, long exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 1 ? value
                : exponent == 0 ? One
                : Divide(One, Power(value, -exponent));
        }

        var half = Power(value, exponent / 2);
        var square = Multiply(half, half);
        return exponent % 2 == 0 ? square : Multiply(square, value);
    }

    public abstract T Floor(T value);

    /// <summary>The same value, with the magnitude of <paramref name="bound"/> added to its error.</summary>
    public abstract T Widen(T value, T bound);

    /// <summary>Moves the errors out of some positive values if all are slight, and returns the largest relative one moved.</summary>
    public virtual double Sharpen(Span<T> values) => 0;

    /// <summary>Announces a step whose error is only estimated, which a rigorous arithmetic refuses.</summary>
    public virtual void AllowUnproved(string step) => HasUnprovedSteps = true;

    public abstract bool IsZero(T value);

    /// <summary>Null when the error hides it.</summary>
    public abstract int? Sign(T value);

    public int RequireSign(T value) => Sign(value) ?? throw NotEnclosableException.Unclear("a sign");

    /// <summary>Whether the value and any derivatives could all be zero.</summary>
    public virtual bool MayBeZero(T value) => Sign(value) is null or 0;

    /// <summary>Whether it is a fraction that has been rounded to so few bits that a fault in a model could hide in the error.</summary>
    public virtual bool IsCoarseFraction(T value) => false;

    /// <summary>Whether it is known not to move with any variable of differentiation.</summary>
    public virtual bool IsConstant(T value) => true;

    /// <summary>True only for a value that is certainly this whole number, and constant.</summary>
    public abstract bool TryWhole(T value, out long whole);

    /// <summary>Whether a term is below the working precision of a sum, or below the error that the sum already has.</summary>
    public bool IsNegligible(T term, T sum)
    {
        var (small, large) = (Size(term), Size(sum));
        return small.Centre.CompareTo(large.Centre.Shifted(-Bits - 2) + large.Radius.Shifted(-8)) <= 0;
    }

    public virtual T Factorial(long n)
    {
        RequireFewFactors(n);
        factorials ??= [One];
        while (factorials.Count <= Math.Min(n, TabledFactorials))
        {
            factorials.Add(Multiply(factorials[^1], FromWhole(factorials.Count)));
        }

        return n <= TabledFactorials ? factorials[(int)n] : Multiply(factorials[^1], FallingProduct(FromWhole(n), n - TabledFactorials));
    }

    /// <summary>For 0 ≤ k ≤ n.</summary>
    public virtual T Binomial(long n, long k) =>
        n < Pascal.Rows ? FromWhole(Pascal.Binomial(n, k))
        : n <= TabledFactorials ? Divide(Factorial(n), Multiply(Factorial(k), Factorial(n - k)))
        : Divide(FallingProduct(FromWhole(n), Math.Min(k, n - k)), Factorial(Math.Min(k, n - k)));

    /// <summary>x(x − 1)…(x − count + 1), multiplied by halves so that long exact factors meet late.</summary>
    public T FallingProduct(T x, long count)
    {
        RequireFewFactors(count);
        if (count <= 1)
        {
            return count == 1 ? x : One;
        }

        Budget.Spend(1);
        return Multiply(FallingProduct(x, count / 2), FallingProduct(Subtract(x, FromWhole(count / 2)), count - (count / 2)));
    }

    private static void RequireFewFactors(long count)
    {
        if (count > Limits.Exponent)
        {
            throw new LimitExceededException("the factors of a factorial", Limits.Exponent);
        }
    }
}
