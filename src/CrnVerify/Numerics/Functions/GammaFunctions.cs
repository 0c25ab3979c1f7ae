using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The gamma functions at any precision. Each series and continued fraction adds a bound on its remainder to the error.</summary>
internal sealed class GammaFunctions<T>(Arithmetic<T> arithmetic)
    where T : struct, IEquatable<T>
{
    private const long MostTerms = 10_000_000;

    /// <exception cref="DivideByZeroException">At a pole.</exception>
    public T Complete(T a)
    {
        if (arithmetic.TryWhole(a, out var whole))
        {
            return whole >= 1 ? arithmetic.Factorial(whole - 1) : throw new DivideByZeroException();
        }

        // Γ(a) comes from Γ(f), with f near the range from 1 to 2, by Γ(x + 1) = x·Γ(x).
        var shift = NearFloor(a) - 1;
        var f = Plus(a, -shift);
        var split = arithmetic.FromWhole(arithmetic.Bits / 4);
        var reduced = arithmetic.Add(LowerSeries(f, split), UpperOfFraction(f, split));
        return shift >= 0
            ? arithmetic.Multiply(reduced, arithmetic.FallingProduct(Plus(a, -1), shift))
            : arithmetic.Divide(reduced, arithmetic.FallingProduct(Plus(f, -1), -shift));
    }

    /// <summary>For a &gt; 0, and x ≥ 0 unless a is whole.</summary>
    public T Lower(T a, T x)
    {
        var hasClosedForm = arithmetic.TryWhole(a, out _);
        return arithmetic.IsZero(x) && arithmetic.IsConstant(x) ? default
            : Math.Abs(Value(x)) < Value(a) && (arithmetic.IsConstant(x) || !hasClosedForm) ? LowerSeries(a, x)
            : arithmetic.Subtract(Complete(a), Upper(a, x));
    }

    /// <summary>For x &gt; 0, or x = 0 and a &gt; 0, or any x and a whole a ≥ 1.</summary>
    public T Upper(T a, T x)
    {
        if (arithmetic.TryWhole(a, out var whole) && whole >= 1)
        {
            return UpperOfWhole(whole, x);
        }

        if (arithmetic.IsZero(x) || (Value(a) > 0.5 && Value(x) < Value(a)))
        {
            return arithmetic.Subtract(Complete(a), Lower(a, x));
        }

        return Value(x) >= 0.5 ? UpperOfFraction(a, x) : arithmetic.Add(UpperOfFraction(a, arithmetic.One), IntegralUpToOne(a, x));
    }

    /// <summary>x^a·e^−x·Σ x^k/(a(a + 1)…(a + k)). Once terms shrink by half, the tail is below the last of them.</summary>
    private T LowerSeries(T a, T x)
    {
        var halving = (2.1 * arithmetic.ToEstimate(x).Reach.Value) - (arithmetic.ToEstimate(a).Value - arithmetic.ToEstimate(a).Error);
        var term = arithmetic.Divide(arithmetic.One, a);
        var sum = term;
        for (long k = 1; k <= halving + 1 || !arithmetic.IsNegligible(term, sum); k++)
        {
            Step(k);
            term = arithmetic.Divide(arithmetic.Multiply(term, x), Plus(a, k));
            sum = arithmetic.Add(sum, term);
        }

        return arithmetic.Multiply(Kernel(a, x), arithmetic.Widen(sum, term));
    }

    /// <summary>(n − 1)!·e^−x·Σ x^k/k! for k below n.</summary>
    private T UpperOfWhole(long n, T x)
    {
        var (factorial, term, sum) = (arithmetic.Factorial(n - 1), arithmetic.One, arithmetic.One);
        for (long k = 1; k < n; k++)
        {
            Step(k);
            term = arithmetic.Divide(arithmetic.Multiply(term, x), arithmetic.FromWhole(k));
            sum = arithmetic.Add(sum, term);
        }

        return arithmetic.Multiply(arithmetic.Multiply(factorial, sum), arithmetic.Exp(arithmetic.Negate(x)));
    }

    /// <summary>
    /// Γ(b, x) = x^b·e^−x/(x + (1 − b)/(1 + 1/(x + (2 − b)/(1 + 2/(x + …))))). For b &lt; 1 every element is positive, so the value
    /// lies between any two successive convergents. Γ(b + 1, x) = b·Γ(b, x) + x^b·e^−x then leads up to a.
    /// </summary>
    private T UpperOfFraction(T a, T x)
    {
        var shift = Math.Max(0, NearFloor(Plus(a, 1)));
        var b = Plus(a, -shift);
        if (arithmetic.RequireSign(Plus(b, -1)) >= 0)
        {
            throw NotEnclosableException.Unclear("the first argument of a gamma function");
        }

        var (top, oldTop, bottom, oldBottom) = (arithmetic.One, arithmetic.Zero, x, arithmetic.One);
        void Extend(T numerator, T denominator)
        {
            (top, oldTop) = (arithmetic.Add(arithmetic.Multiply(denominator, top), arithmetic.Multiply(numerator, oldTop)), top);
            (bottom, oldBottom) = (
                arithmetic.Add(arithmetic.Multiply(denominator, bottom), arithmetic.Multiply(numerator, oldBottom)),
                bottom
            );
        }

        T ratio,
            gap;
        long k = 0;
        do
        {
            Step(++k);
            Extend(arithmetic.Negate(Plus(b, -k)), arithmetic.One);
            Extend(arithmetic.FromWhole(k), x);
            ratio = arithmetic.Divide(top, bottom);
            gap = arithmetic.Subtract(ratio, arithmetic.Divide(oldTop, oldBottom));
        } while (!arithmetic.IsNegligible(gap, ratio));

        ratio = arithmetic.Widen(ratio, gap);
        for (k = 0; k < shift; k++)
        {
            Step(k);
            ratio = arithmetic.Divide(Plus(arithmetic.Multiply(Plus(b, k), ratio), 1), x);
        }

        return arithmetic.Multiply(Kernel(a, x), ratio);
    }

    /// <summary>The integral from x to 1, as Σ (−1)^k·(1 − x^(a + k))/(k!·(a + k)), whose terms alternate and shrink.</summary>
    private T IntegralUpToOne(T a, T x)
    {
        var (power, weight, sum, term) = (Raise(x, a), arithmetic.One, arithmetic.Zero, arithmetic.One);
        for (long k = 0; k == 0 || !arithmetic.IsNegligible(term, sum); k++)
        {
            Step(k);
            var exponent = Plus(a, k);
            term = arithmetic.Multiply(
                weight,
                arithmetic.IsZero(exponent)
                    ? arithmetic.Negate(arithmetic.Log(x))
                    : arithmetic.Divide(arithmetic.Subtract(arithmetic.One, power), exponent)
            );
            sum = arithmetic.Add(sum, term);
            (power, weight) = (arithmetic.Multiply(power, x), arithmetic.Divide(weight, arithmetic.FromWhole(-k - 1)));
        }

        return arithmetic.Widen(sum, term);
    }

    private T Kernel(T a, T x) => arithmetic.Multiply(Raise(x, a), arithmetic.Exp(arithmetic.Negate(x)));

    private T Raise(T x, T a)
    {
        if (arithmetic.TryWhole(a, out var whole))
        {
            return arithmetic.Power(x, whole);
        }

        return arithmetic.RequireSign(x) > 0 ? arithmetic.RealPower(x, a) : throw NotEnclosableException.Unclear("whether a is whole");
    }

    private T Plus(T value, long whole) => arithmetic.Add(value, arithmetic.FromWhole(whole));

    private double Value(T value) => arithmetic.ToEstimate(value).Value;

    private long NearFloor(T value) =>
        Math.Abs(Value(value)) <= Limits.Exponent
            ? (long)Math.Floor(Value(value))
            : throw new LimitExceededException("the first argument of a gamma function", Limits.Exponent);

    private static void Step(long count) =>
        Budget.Spend(count <= MostTerms ? 8 : throw new LimitExceededException("the terms of a series", MostTerms));
}
