using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>A dense polynomial in one variable, up to a positive factor: only its signs and roots matter.</summary>
internal sealed class Univariate
{
    private static readonly Variable Unknown = new("t");

    private readonly BigInteger[] coefficients;

    /// <summary>From the coefficients of 1, t, t², and so on.</summary>
    public Univariate(IReadOnlyList<Rational> ascending)
    {
        var count = ascending.Count;
        while (count > 0 && ascending[count - 1].IsZero)
        {
            count--;
        }

        var scale = ascending.Aggregate(BigInteger.One, (lcm, next) =>
            lcm / BigInteger.GreatestCommonDivisor(lcm, next.Denominator) * next.Denominator
        );
        coefficients = [.. ascending.Take(count).Select(value => value.Numerator * (scale / value.Denominator))];
    }

    /// <summary>−1 for zero.</summary>
    public int Degree => coefficients.Length - 1;

    public IReadOnlyList<BigInteger> Coefficients => coefficients;

    /// <summary>From a polynomial in at most one variable.</summary>
    public static Univariate Of(Polynomial polynomial)
    {
        var ascending = new Rational[polynomial.TotalDegree + 1];
        Budget.Spend(ascending.Length);
        foreach (var term in polynomial.Terms)
        {
            ascending[term.Powers.Count == 0 ? 0 : term.Powers.Single().Exponent] = term.Coefficient;
        }

        return new(ascending);
    }

    public Polynomial ToPolynomial() =>
        Polynomial.FromTerms(coefficients.Select((coefficient, power) => new Term(coefficient, power == 0 ? [] : [(Unknown, power)])));

    public int SignAt(Rational point)
    {
        Budget.Spend(10 + (coefficients.Length * (2 + (Degree * point.BitLength / 256))));
        var (sum, scale) = (BigInteger.Zero, BigInteger.One);
        for (var power = Degree; power >= 0; power--)
        {
            sum = (sum * point.Numerator) + (coefficients[power] * scale);
            scale *= point.Denominator;
        }

        return sum.Sign;
    }
}
