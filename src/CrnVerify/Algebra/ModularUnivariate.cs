using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Dense polynomials in one variable over a <see cref="PrimeField"/>, as coefficients from the constant term up.</summary>
internal static class ModularUnivariate
{
    /// <summary>Euclid's algorithm, which overwrites both arguments. The result is some multiple of the monic gcd.</summary>
    public static Span<ulong> Gcd(PrimeField field, Span<ulong> a, Span<ulong> b)
    {
        a = a.TrimEnd(0UL);
        b = b.TrimEnd(0UL);
        while (b.Length > 1)
        {
            var inverse = field.Inverse(b[^1]);
            while (a.Length >= b.Length)
            {
                Budget.Spend(b.Length / 16);
                AddMultiple(field, a[^b.Length..], b, field.Negate(field.Multiply(a[^1], inverse)));
                a = a.TrimEnd(0UL);
            }

            var remainder = a;
            a = b;
            b = remainder;
        }

        return b.IsEmpty ? a : b;
    }

    public static void AddMultiple(PrimeField field, Span<ulong> target, ReadOnlySpan<ulong> source, ulong factor)
    {
        for (var index = 0; index < source.Length; index++)
        {
            target[index] = field.Add(target[index], field.Multiply(source[index], factor));
        }
    }
}
