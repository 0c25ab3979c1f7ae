using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class Polynomial
{
    public static Polynomial Constant(BigInteger value) =>
        value.IsZero ? Zero
        : value.IsOne ? One
        : new(NoVariables, [], EmptyMonomial, [value], 1);

    public static Polynomial Of(Variable variable) => new(new MonomialLayout([variable], 1), [1], [1], One.coefficients, 1);

    /// <summary>The sum of the terms, which may come in any order and may repeat monomials or variables.</summary>
    public static Polynomial FromTerms(IEnumerable<Term> terms)
    {
        var list = terms.ToList();
        Budget.Spend(list.Count);
        var variables = list.SelectMany(term => term.Powers).Select(power => power.Variable).Distinct().Order().ToArray();
        var merged = list.ConvertAll(term => MergeRepeats(term.Powers));
        var layout = new MonomialLayout(variables, merged.SelectMany(powers => powers).Max(power => (int?)power.Exponent) ?? 0);
        var packed = new ulong[list.Count * layout.Words];
        Span<ulong> MonomialOf(int term) => packed.AsSpan(term * layout.Words, layout.Words);
        for (var term = 0; term < list.Count; term++)
        {
            foreach (var (variable, exponent) in merged[term])
            {
                layout.SetExponent(MonomialOf(term), layout.IndexOf(variable), exponent);
            }
        }

        var order = Enumerable.Range(0, list.Count).ToArray();
        Array.Sort(order, (a, b) => MonomialLayout.Compare(MonomialOf(a), MonomialOf(b)));
        var result = new TermBuffer(layout, list.Count);
        for (var next = 0; next < order.Length;)
        {
            var monomial = MonomialOf(order[next]);
            var sum = BigInteger.Zero;
            for (; next < order.Length && MonomialOf(order[next]).SequenceEqual(monomial); next++)
            {
                sum += list[order[next]].Coefficient;
            }

            result.Add(monomial, sum);
        }

        return result.ToPolynomial();
    }

    /// <summary>Takes over ascending terms that are not zero, and drops the variables that do not occur.</summary>
    public static Polynomial FromSorted(in MonomialLayout layout, ulong[] monomials, BigInteger[] coefficients, int count)
    {
        if (count == 0)
        {
            return Zero;
        }

        monomials = monomials.Length > 2L * count * layout.Words ? monomials[..(count * layout.Words)] : monomials;
        coefficients = coefficients.Length > 2 * count ? coefficients[..count] : coefficients;
        var degrees = layout.Extremes(monomials.AsSpan(0, count * layout.Words), largest: true);
        var variables = layout.Variables;
        var (used, maxDegree) = (0, 0);
        foreach (var degree in degrees)
        {
            (used, maxDegree) = (used + Math.Sign(degree), Math.Max(maxDegree, degree));
        }

        if (used < degrees.Length)
        {
            var (usedVariables, usedDegrees) = (new Variable[used], new int[used]);
            for (int index = 0, next = 0; next < used; index++)
            {
                if (degrees[index] > 0)
                {
                    (usedVariables[next], usedDegrees[next]) = (variables[index], degrees[index]);
                    next++;
                }
            }

            (variables, degrees) = (usedVariables, usedDegrees);
        }

        var tight = new MonomialLayout(variables, maxDegree);
        return new Polynomial(tight, degrees, layout.Repack(monomials, count, tight), coefficients, count);
    }

    private static IReadOnlyList<(Variable Variable, int Exponent)> MergeRepeats(IReadOnlyList<(Variable Variable, int Exponent)> powers)
    {
        for (var index = 1; index < powers.Count; index++)
        {
            if (powers[index - 1].Variable.Order >= powers[index].Variable.Order)
            {
                return [.. powers.GroupBy(power => power.Variable, (variable, same) => (variable, same.Sum(power => power.Exponent)))];
            }
        }

        return powers;
    }
}
