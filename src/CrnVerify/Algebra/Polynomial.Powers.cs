using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class Polynomial
{
    private const int LeastExponentForRecurrence = 8;

    /// <summary>A power with an exponent of 0 or more; 0^0 is 1.</summary>
    public Polynomial Pow(int exponent)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(exponent);
        if (exponent <= 1 || IsZero)
        {
            return exponent == 0 ? One : this;
        }

        var raised = new MonomialLayout(layout.Variables, (long)MaxDegree * exponent);
        if (TermCount == 1)
        {
            var coefficient = ((Rational)coefficients[0]).Pow(exponent).Numerator;
            return new(raised, Array.ConvertAll(degrees, degree => degree * exponent), TrailingPower(raised, exponent), [coefficient], 1);
        }

        if (EstimateWordsOfPower(exponent) > Limits.Terms)
        {
            throw new LimitExceededException("the words in a sum raised to an exponent and multiplied out", Limits.Terms);
        }

        if (exponent >= LeastExponentForRecurrence && PlacesOnLine() is { } places && places[^1] <= (long)exponent * TermCount)
        {
            return PowerOnLine(raised, places, exponent);
        }

        // For sparse polynomials, multiplying by the short base again and again is cheaper than squaring.
        var power = new PackedPolynomial(this, raised);
        for (var done = 1; done < exponent; done++)
        {
            power = PackedPolynomial.SumOfProducts(raised, [(this, power)]);
        }

        return power.ToPolynomial();
    }

    /// <summary>
    /// A low estimate, so that a hopeless power is refused at once. Monomials that span d dimensions give the power about
    /// binom(n + d, d) terms or more, and its coefficients grow by a bit or more with each factor.
    /// </summary>
    private double EstimateWordsOfPower(int exponent)
    {
        // Terms that differ from the trailing one in different last variables lie in independent directions from it.
        var lastVariables = new HashSet<int>();
        for (var term = 1; term < TermCount; term++)
        {
            var index = degrees.Length - 1;
            while (Rise(term, index) == 0)
            {
                index--;
            }

            lastVariables.Add(index);
        }

        var terms = 1.0;
        for (var dimension = 1; dimension <= lastVariables.Count; dimension++)
        {
            terms *= (double)(exponent + dimension) / dimension;
        }

        return Math.Max(terms, exponent * (TermCount - 1.0)) * Limbs.For(exponent * CoefficientBits);
    }

    private ulong[] TrailingPower(in MonomialLayout raised, int exponent) =>
        Array.ConvertAll(MonomialsIn(raised)[..raised.Words], word => word * (ulong)exponent);

    /// <summary>How an exponent changes from the trailing term to another.</summary>
    private int Rise(int term, int index) => layout.Exponent(Monomial(term), index) - layout.Exponent(Monomial(0), index);

    /// <summary>
    /// If each monomial is the trailing one times a power of one ratio of monomials, as in every binomial, those powers; else null.
    /// </summary>
    private int[]? PlacesOnLine()
    {
        var indices = Enumerable.Range(0, degrees.Length);
        int Place(int term) => indices.Aggregate(0, (gcd, index) => (int)BigInteger.GreatestCommonDivisor(gcd, Rise(term, index)));
        var (last, length) = (TermCount - 1, Place(TermCount - 1));
        var places = new int[TermCount];
        for (var term = 1; term < TermCount; term++)
        {
            places[term] = Place(term);
            if (indices.Any(index => (long)Rise(term, index) * length != (long)Rise(last, index) * places[term]))
            {
                return null;
            }
        }

        return places;
    }

    /// <summary>J. C. P. Miller's recurrence: g = f^n satisfies f·g′ = n·f′·g, which gives each coefficient from a few before it.</summary>
    private Polynomial PowerOnLine(in MonomialLayout raised, int[] places, int exponent)
    {
        var (up, down, monomial) = (new ulong[raised.Words], new ulong[raised.Words], TrailingPower(raised, exponent));
        for (var index = 0; index < degrees.Length; index++)
        {
            var step = Rise(TermCount - 1, index) / places[^1];
            raised.SetExponent(step > 0 ? up : down, index, Math.Abs(step));
        }

        var g = new BigInteger[(places[^1] * exponent) + 1];
        var result = new TermBuffer(raised, g.Length);
        result.Add(monomial, g[0] = BigInteger.Pow(coefficients[0], exponent));
        for (var j = 1; j < g.Length; j++)
        {
            Budget.Spend(TermCount * (1 + (CoefficientBits * exponent >> 10)));
            for (var term = 1; term < TermCount && places[term] <= j; term++)
            {
                g[j] += coefficients[term] * (((exponent + 1L) * places[term]) - j) * g[j - places[term]];
            }

            MonomialLayout.Multiply(monomial, up, monomial);
            raised.TryDivide(monomial, down, monomial);
            result.Add(monomial, g[j] /= coefficients[0] * j);
        }

        return result.ToPolynomial();
    }
}
