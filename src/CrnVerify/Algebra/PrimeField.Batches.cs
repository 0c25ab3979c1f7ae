using System.Numerics;
using System.Runtime.CompilerServices;

namespace CrnVerify.Algebra;

// The inner loops of the modular algorithms. They are optimised at once, since a whole run may be over before tiering would start.
internal sealed partial class PrimeField
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> sums)
    {
        var (index, modulus) = (0, new Vector<long>((long)Modulus));
        for (; index <= sums.Length - Vector<ulong>.Count; index += Vector<ulong>.Count)
        {
            var excess = Vector.AsVectorInt64(new Vector<ulong>(a[index..]) + new Vector<ulong>(b[index..])) - modulus;
            Vector.AsVectorUInt64(excess + (modulus & Vector.IsNegative(excess))).CopyTo(sums[index..]);
        }

        for (; index < sums.Length; index++)
        {
            sums[index] = Add(a[index], b[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Subtract(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> differences)
    {
        for (var index = 0; index < differences.Length; index++)
        {
            differences[index] = Subtract(a[index], b[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Multiply(ReadOnlySpan<ulong> a, ReadOnlySpan<ulong> b, Span<ulong> products)
    {
        a = a[..products.Length];
        b = b[..products.Length];
        for (var index = 0; index < products.Length; index++)
        {
            products[index] = Multiply(a[index], b[index]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddMultiple(Span<ulong> target, ReadOnlySpan<ulong> source, ulong factor)
    {
        for (var index = 0; index < source.Length; index++)
        {
            target[index] = Add(target[index], Multiply(source[index], factor));
        }
    }

    /// <summary>Montgomery's trick: one inversion of the product of all the values, and three products for each.</summary>
    /// <exception cref="DivideByZeroException">One of the values is zero.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Invert(ReadOnlySpan<ulong> values, Span<ulong> inverses)
    {
        var running = One;
        for (var index = 0; index < inverses.Length; index++)
        {
            (inverses[index], running) = (running, Multiply(running, values[index]));
        }

        running = Inverse(running);
        for (var index = inverses.Length - 1; index >= 0; index--)
        {
            (inverses[index], running) = (Multiply(inverses[index], running), Multiply(running, values[index]));
        }
    }
}
