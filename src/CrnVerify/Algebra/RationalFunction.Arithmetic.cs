using System.Numerics;

namespace CrnVerify.Algebra;

internal sealed partial class RationalFunction
{
    public static RationalFunction operator -(RationalFunction a) => new(-a.Coefficient, a.factors);

    public static RationalFunction operator -(RationalFunction a, RationalFunction b) => a + -b;

    public static RationalFunction operator *(RationalFunction a, RationalFunction b) =>
        a.IsZero || b.IsOne ? a
        : b.IsZero || a.IsOne ? b
        : new(RationalField.Instance.Multiply(a.Coefficient, b.Coefficient), FactorLists.Multiply(a.factors, b.factors));

    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static RationalFunction operator /(RationalFunction a, RationalFunction b) => a * b.Pow(-1);

    /// <summary>Pulls out the factors that both sides share and the common denominator, and multiplies out only the rest.</summary>
    public static RationalFunction operator +(RationalFunction a, RationalFunction b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        if (a.factors.AsSpan().SequenceEqual(b.factors))
        {
            var sum = RationalField.Instance.Add(a.Coefficient, b.Coefficient);
            return sum.IsZero ? Zero : new(sum, a.factors);
        }

        var aligned = FactorLists.Align(a.factors, b.factors);
        while (FactorLists.SplitSharedFactor(aligned, (x, y) => x.Left < 0 && y.Right < 0 && (x.Left != x.Right || y.Left != y.Right))) { }

        // Henrici's observation: of the common denominator, only a base with the same exponent on both sides can cancel.
        List<Factor> left = [],
            right = [],
            settled = [],
            mayCancel = [];
        foreach (var (polynomial, inA, inB) in aligned)
        {
            var shared = Math.Min(inA, inB);
            FactorLists.Append(left, polynomial, inA - shared);
            FactorLists.Append(right, polynomial, inB - shared);
            FactorLists.Append(inA == inB && shared < 0 ? mayCancel : settled, polynomial, shared);
        }

        var scale = CommonCoefficient(a.Coefficient, b.Coefficient);
        var rest = Of(
            FactorLists.Expand(left, (a.Coefficient / scale).Numerator) + FactorLists.Expand(right, (b.Coefficient / scale).Numerator)
        );
        if (rest.IsZero)
        {
            return Zero;
        }

        settled.AddRange(FactorLists.Multiply(rest.factors, [.. mayCancel]));
        return new(scale * rest.Coefficient, FactorLists.Sorted(settled));
    }

    public static RationalFunction Sum(IEnumerable<RationalFunction> values) => Field.Sum(values);

    public static RationalFunction Product(IEnumerable<RationalFunction> values) => Field.Product(values);

    /// <summary>A whole power, with 0^0 = 1.</summary>
    /// <exception cref="DivideByZeroException">A negative power of zero.</exception>
    public RationalFunction Pow(int exponent) =>
        exponent switch
        {
            0 => One,
            1 => this,
            _ => new(
                exponent == -1 ? Coefficient.Reciprocal() : Coefficient.Pow(exponent),
                Array.ConvertAll(factors, factor => factor with { Exponent = FactorLists.CheckExponent((long)factor.Exponent * exponent) })
            ),
        };

    /// <summary>The factors that the values visibly share, over a common denominator: each is this times a whole polynomial.</summary>
    public static RationalFunction CommonFactor(IEnumerable<RationalFunction> values) =>
        values
            .Where(value => !value.IsZero)
            .DefaultIfEmpty(One)
            .Aggregate(
                (a, b) =>
                    new(
                        CommonCoefficient(a.Coefficient, b.Coefficient),
                        [
                            .. FactorLists
                                .Align(a.factors, b.factors)
                                .Select(entry => new Factor(entry.Base, Math.Min(entry.Left, entry.Right)))
                                .Where(factor => factor.Exponent != 0),
                        ]
                    )
            );

    private static Rational CommonCoefficient(Rational a, Rational b) =>
        new(
            BigInteger.GreatestCommonDivisor(a.Numerator, b.Numerator),
            a.Denominator / BigInteger.GreatestCommonDivisor(a.Denominator, b.Denominator) * b.Denominator
        );
}
