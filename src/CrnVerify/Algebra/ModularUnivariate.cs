using System.Runtime.CompilerServices;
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
                Budget.Spend(b.Length / PrimeField.ProductsPerStep);
                field.AddMultiple(a[^b.Length..], b, field.Negate(field.Multiply(a[^1], inverse)));
                a = a.TrimEnd(0UL);
            }

            var remainder = a;
            a = b;
            b = remainder;
        }

        return b.IsEmpty ? a : b;
    }

    /// <summary>
    /// Recovers the weights w from the power sums s[j] = Σ w[m]·nodes[m]^(j + 1), a transposed Vandermonde system. A polynomial's values
    /// at the powers of a point are such sums, of its coefficients over the values of its monomials. Many systems are solved at once:
    /// each has one column of <paramref name="sums"/>, and the same column of the result.
    /// </summary>
    /// <exception cref="DivideByZeroException">Two nodes are equal.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong[] SolvePowerSums(PrimeField field, ReadOnlySpan<ulong> nodes, ReadOnlySpan<ulong> sums, int columns)
    {
        var count = nodes.Length;
        var master = new ulong[count + 1];
        master[count] = field.One;
        for (var done = 0; done < count; done++)
        {
            field.AddMultiple(master.AsSpan(count - done - 1), master.AsSpan(count - done), field.Negate(nodes[done]));
        }

        // The master polynomial without the factor of one node vanishes at all the others, so it picks out that node's weight.
        var weights = new ulong[count * columns];
        var picker = new ulong[count];
        for (var node = 0; node < count; node++)
        {
            Budget.Spend(count * (columns + 3L) / PrimeField.ProductsPerStep);
            var (coefficient, atNode) = (0UL, 0UL);
            for (var power = count - 1; power >= 0; power--)
            {
                picker[power] = coefficient = field.Add(master[power + 1], field.Multiply(coefficient, nodes[node]));
                atNode = field.Multiply(field.Add(atNode, coefficient), nodes[node]);
            }

            var scale = field.Inverse(atNode);
            for (var power = 0; power < count; power++)
            {
                var row = sums.Slice(power * columns, columns);
                field.AddMultiple(weights.AsSpan(node * columns), row, field.Multiply(picker[power], scale));
            }
        }

        return weights;
    }

    /// <summary>Sets the coefficient of each power to the sum of the terms that have that exponent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(PrimeField field, ReadOnlySpan<ulong> terms, ReadOnlySpan<int> exponents, Span<ulong> coefficients)
    {
        coefficients.Clear();
        for (var term = 0; term < terms.Length; term++)
        {
            coefficients[exponents[term]] = field.Add(coefficients[exponents[term]], terms[term]);
        }
    }

    /// <summary>Horner's rule at many points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Evaluate(PrimeField field, ReadOnlySpan<ulong> coefficients, ReadOnlySpan<ulong> points, Span<ulong> values)
    {
        values.Fill(coefficients[^1]);
        for (var power = coefficients.Length - 2; power >= 0; power--)
        {
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = field.Add(field.Multiply(values[index], points[index]), coefficients[power]);
            }
        }
    }

    /// <summary>The first powers of a value, from the zeroth.</summary>
    public static ulong[] Powers(PrimeField field, ulong value, int count)
    {
        var powers = new ulong[count];
        for (var exponent = 0; exponent < count; exponent++)
        {
            powers[exponent] = exponent == 0 ? field.One : field.Multiply(powers[exponent - 1], value);
        }

        return powers;
    }
}
