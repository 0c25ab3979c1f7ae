using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal static class CoprimeBasis
{
    /// <summary>
    /// Pairwise coprime, square-free, primitive polynomials with positive trailing terms, of which each input other than zero is a
    /// constant times a product of powers.
    /// </summary>
    public static IReadOnlyList<Polynomial> Of(IEnumerable<Polynomial> polynomials) =>
        [
            .. Refine(
                    polynomials
                        .Distinct()
                        .SelectMany(polynomial => polynomial.Split().Factors)
                        .DistinctBy(factor => factor.Base)
                        .Select(factor => factor with { Exponent = 1 })
                )
                .Select(factor => factor.Base),
        ];

    /// <summary>The same product over pairwise coprime bases, in order. The bases given are as in a rational function.</summary>
    public static Factor[] Refine(IEnumerable<Factor> factors)
    {
        var coprime = new List<Factor>();
        var pending = new Stack<Factor>(factors);
        while (pending.TryPop(out var next))
        {
            if (next.Base.IsConstant || next.Exponent == 0)
            {
                continue;
            }

            Budget.Spend(coprime.Count / 8);
            var shared = Polynomial.One;
            var index = coprime.FindIndex(known => !(shared = PolynomialGcd.OfBases(known.Base, next.Base)).IsOne);
            if (index < 0)
            {
                coprime.Add(next);
                continue;
            }

            var other = coprime[index];
            coprime.RemoveAt(index);
            pending.Push(other with { Base = other.Base / shared });
            pending.Push(next with { Base = next.Base / shared });
            pending.Push(new Factor(shared, other.Exponent + next.Exponent));
        }

        return FactorLists.Sorted(coprime);
    }
}
