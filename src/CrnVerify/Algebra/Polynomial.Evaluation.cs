using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class Polynomial
{
    private const int TermsBetweenChecks = 1 << 12;

    /// <summary>The coefficients of the powers of a variable that are not zero, in ascending order.</summary>
    public IReadOnlyList<(int Exponent, Polynomial Coefficient)> CoefficientsIn(Variable variable) =>
        [
            .. Collect(other => other == variable)
                .Select(group => (Exponent: group.Powers.Count == 0 ? 0 : group.Powers[0].Exponent, group.Coefficient))
                .OrderBy(group => group.Exponent),
        ];

    /// <summary>This as a polynomial in the chosen variables, with coefficients that are polynomials in the others.</summary>
    public List<(IReadOnlyList<(Variable Variable, int Exponent)> Powers, Polynomial Coefficient)> Collect(Func<Variable, bool> isChosen)
    {
        Budget.Spend(TermCount);
        var (mask, chosen, rest) = (new ulong[layout.Words], new ulong[layout.Words], new ulong[layout.Words]);
        for (var index = 0; index < degrees.Length; index++)
        {
            if (isChosen(layout.Variables[index]))
            {
                layout.Select(mask, index);
            }
        }

        var groups = new Dictionary<ulong[], TermBuffer>(WordsComparer.Instance);
        for (var term = 0; term < TermCount; term++)
        {
            var monomial = Monomial(term);
            for (var word = 0; word < mask.Length; word++)
            {
                (chosen[word], rest[word]) = (monomial[word] & mask[word], monomial[word] & ~mask[word]);
            }

            if (!groups.TryGetValue(chosen, out var group))
            {
                groups.Add([.. chosen], group = new TermBuffer(layout, 2));
            }

            group.Add(rest, coefficients[term]);
        }

        var buffer = NewPowerBuffer();
        return [.. groups.Select(group => (Named(buffer.AsSpan(0, layout.Unpack(group.Key, buffer))), group.Value.ToPolynomial()))];
    }

    public Polynomial Derivative(Variable variable)
    {
        var index = layout.IndexOf(variable);
        if (index < 0)
        {
            return Zero;
        }

        Budget.Spend(TermCount);
        var (once, lowered) = (new ulong[layout.Words], new ulong[layout.Words]);
        layout.SetExponent(once, index, 1);
        var result = new TermBuffer(layout, TermCount);
        for (var term = 0; term < TermCount; term++)
        {
            if (layout.TryDivide(Monomial(term), once, lowered))
            {
                result.Add(lowered, coefficients[term] * layout.Exponent(Monomial(term), index));
            }
        }

        return result.ToPolynomial();
    }

    /// <summary>The value in any field. Each variable is asked for once.</summary>
    public T Evaluate<T>(IField<T> field, Func<Variable, T> valueOf)
    {
        Budget.Spend(TermCount);
        var values = Array.ConvertAll(layout.Variables, variable => valueOf(variable));
        var buffer = NewPowerBuffer();
        Dictionary<(int, int), T>? raised = null;
        var sum = field.Zero;
        for (var term = 0; term < TermCount; term++)
        {
            var product = field.FromRational(coefficients[term]);
            foreach (var power in Powers(term, buffer))
            {
                var value = values[power.Index];
                if (power.Exponent > 1 && !(raised ??= []).TryGetValue(power, out value))
                {
                    raised[power] = value = field.Raise(values[power.Index], power.Exponent);
                }

                product = field.Multiply(product, value);
            }

            sum = term == 0 ? product : field.Add(sum, product);
            if (term % TermsBetweenChecks == TermsBetweenChecks - 1)
            {
                Budget.Spend(0);
            }
        }

        return sum;
    }

    /// <summary>The value of each term's monomial modulo a prime, given a value for each of <see cref="Variables"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong[] MonomialValues(PrimeField field, ReadOnlySpan<ulong> point)
    {
        // A table of powers pays only when there are more terms than it has entries.
        var tables = new ulong[point.Length][];
        for (var index = 0; index < tables.Length; index++)
        {
            tables[index] = ModularUnivariate.Powers(field, point[index], Math.Min(degrees[index], TermCount) + 1);
        }

        var (values, buffer) = (new ulong[TermCount], NewPowerBuffer());
        for (var term = 0; term < values.Length; term++)
        {
            var value = field.One;
            foreach (var (index, exponent) in Powers(term, buffer))
            {
                value = field.Multiply(value, exponent <= TermCount ? tables[index][exponent] : field.Pow(point[index], (ulong)exponent));
            }

            values[term] = value;
        }

        return values;
    }

    /// <summary>The exponent of a variable in each term.</summary>
    public int[] ExponentsOf(Variable variable)
    {
        var (exponents, index) = (new int[TermCount], layout.IndexOf(variable));
        for (var term = 0; term < exponents.Length && index >= 0; term++)
        {
            exponents[term] = layout.Exponent(Monomial(term), index);
        }

        return exponents;
    }
}
