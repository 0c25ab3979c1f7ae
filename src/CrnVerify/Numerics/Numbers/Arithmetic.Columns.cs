using System.Runtime.CompilerServices;

namespace CrnVerify.Numerics;

// Operations on whole columns of numbers. A call costs more than a product of estimates, so these loops have the estimate's own
// operations compiled into them; the test on T is settled when they are compiled.
internal abstract partial class Arithmetic<T>
{
    public void AddAll(Span<T> sums, ReadOnlySpan<T> terms)
    {
        for (var index = 0; index < sums.Length; index++)
        {
            sums[index] = Plus(sums[index], terms[index]);
        }
    }

    public void MultiplyAll(Span<T> products, ReadOnlySpan<T> factors)
    {
        for (var index = 0; index < products.Length; index++)
        {
            products[index] = Times(products[index], factors[index]);
        }
    }

    public T Total(ReadOnlySpan<T> terms)
    {
        T sum = default;
        foreach (ref readonly var term in terms)
        {
            sum = Plus(sum, term);
        }

        return sum;
    }

    /// <summary>The sum of a[i]·b[i] over all of a.</summary>
    public T Dot(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T sum = default;
        for (var index = 0; index < a.Length; index++)
        {
            sum = Plus(sum, Times(a[index], b[index]));
        }

        return sum;
    }

    /// <summary>Adds to each entry after the first, in order, the ratio times the entry before it.</summary>
    public void Carry(Span<T> values, T ratio)
    {
        for (var index = 1; index < values.Length; index++)
        {
            values[index] = Plus(values[index], Times(values[index - 1], ratio));
        }
    }

    /// <summary>The powers of one value, for exponents that are not negative: one product for each, from the least exponent up.</summary>
    public void FillPowers(Span<T> powers, T value, Ramp exponents)
    {
        var (place, direction) = exponents.Step < 0 ? (powers.Length - 1, -1) : (0, 1);
        var ratio = Power(value, Math.Abs(exponents.Step));
        powers[place] = Power(value, exponents[place]);
        for (var count = 1; count < powers.Length; count++, place += direction)
        {
            powers[place + direction] = Times(powers[place], ratio);
        }
    }

    /// <summary>For 0 ≤ k ≤ n throughout.</summary>
    public virtual void FillBinomials(Span<T> values, Ramp n, Ramp k)
    {
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = Binomial(n[index], k[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Plus(T a, T b) => typeof(T) == typeof(Estimate)
        ? Unsafe.BitCast<Estimate, T>(Estimate.Sum(Unsafe.BitCast<T, Estimate>(a), Unsafe.BitCast<T, Estimate>(b)))
        : Add(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Times(T a, T b) => typeof(T) == typeof(Estimate)
        ? Unsafe.BitCast<Estimate, T>(Estimate.Product(Unsafe.BitCast<T, Estimate>(a), Unsafe.BitCast<T, Estimate>(b)))
        : Multiply(a, b);
}
