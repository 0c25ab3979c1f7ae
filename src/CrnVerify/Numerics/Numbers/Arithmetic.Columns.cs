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
            AddTo(ref sums[index], terms[index]);
        }
    }

    public void MultiplyAll(Span<T> products, ReadOnlySpan<T> factors)
    {
        for (var index = 0; index < products.Length; index++)
        {
            SetProduct(ref products[index], products[index], factors[index]);
        }
    }

    public T Total(ReadOnlySpan<T> terms)
    {
        T sum = default;
        foreach (ref readonly var term in terms)
        {
            AddTo(ref sum, term);
        }

        return sum;
    }

    /// <summary>The sum of a[i]·b[i] over all of a.</summary>
    public T Dot(ReadOnlySpan<T> a, ReadOnlySpan<T> b)
    {
        T sum = default,
            term = default;
        for (var index = 0; index < a.Length; index++)
        {
            SetProduct(ref term, a[index], b[index]);
            AddTo(ref sum, term);
        }

        return sum;
    }

    /// <summary>Adds to each entry after the first, in order, the ratio times the entry before it.</summary>
    public void Carry(Span<T> values, T ratio)
    {
        T term = default;
        for (var index = 1; index < values.Length; index++)
        {
            SetProduct(ref term, values[index - 1], ratio);
            AddTo(ref values[index], term);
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
            SetProduct(ref powers[place + direction], powers[place], ratio);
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
    private static ref Estimate AsEstimate(in T value) => ref Unsafe.As<T, Estimate>(ref Unsafe.AsRef(in value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddTo(ref T sum, in T term)
    {
        if (typeof(T) == typeof(Estimate))
        {
            Estimate.Add(AsEstimate(sum), AsEstimate(term), out AsEstimate(sum));
        }
        else
        {
            sum = Add(sum, term);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetProduct(ref T product, in T a, in T b)
    {
        if (typeof(T) == typeof(Estimate))
        {
            Estimate.Multiply(AsEstimate(a), AsEstimate(b), out AsEstimate(product));
        }
        else
        {
            product = Multiply(a, b);
        }
    }
}
