using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>Operations on the factors of rational functions: lists sorted by base, with no base twice and no zero exponent.</summary>
internal static class FactorLists
{
    private const int FewFactors = 16;

    /// <summary>Sorts the list, and merges equal bases.</summary>
    public static Factor[] Sorted(List<Factor> factors)
    {
        factors.Sort((a, b) => Polynomial.Compare(a.Base, b.Base));
        var merged = new List<Factor>(factors.Count);
        for (var next = 0; next < factors.Count;)
        {
            var (polynomial, exponent) = (factors[next].Base, 0L);
            for (; next < factors.Count && factors[next].Base.Equals(polynomial); next++)
            {
                exponent += factors[next].Exponent;
            }

            Append(merged, polynomial, exponent);
        }

        return [.. merged];
    }

    public static void Append(List<Factor> factors, Polynomial polynomial, long exponent)
    {
        if (exponent != 0 && !polynomial.IsConstant)
        {
            factors.Add(new Factor(polynomial, CheckExponent(exponent)));
        }
    }

    public static int CheckExponent(long exponent) =>
        Math.Abs(exponent) <= Limits.Exponent ? (int)exponent : throw new LimitExceededException("an exponent", Limits.Exponent);

    /// <summary>Every base of either list, in order, with its exponent in each.</summary>
    public static List<(Polynomial Base, int Left, int Right)> Align(Factor[] a, Factor[] b)
    {
        var aligned = new List<(Polynomial, int, int)>(a.Length + b.Length);
        for (int i = 0, j = 0; i < a.Length || j < b.Length;)
        {
            var order =
                i == a.Length ? 1
                : j == b.Length ? -1
                : Polynomial.Compare(a[i].Base, b[j].Base);
            aligned.Add((order <= 0 ? a[i].Base : b[j].Base, order <= 0 ? a[i++].Exponent : 0, order >= 0 ? b[j++].Exponent : 0));
        }

        return aligned;
    }

    /// <summary>The product of two reduced lists, reduced.</summary>
    public static Factor[] Multiply(Factor[] a, Factor[] b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return a.Length == 0 ? b : a;
        }

        var aligned = Align(a, b);
        Budget.Spend(aligned.Count);
        aligned.RemoveAll(entry => entry.Left + entry.Right == 0);
        while (SplitSharedFactor(aligned, MayCancel))
        {
            aligned.RemoveAll(entry => entry.Left + entry.Right == 0);
        }

        var product = new List<Factor>(aligned.Count);
        foreach (var (polynomial, left, right) in aligned)
        {
            Append(product, polynomial, left + right);
        }

        return [.. product];
    }

    /// <summary>
    /// Looks for two bases, one used on the left and one on the right, that the test selects and that share a factor. If there
    /// are such, makes the shared factor a base of its own and returns true.
    /// </summary>
    public static bool SplitSharedFactor(
        List<(Polynomial Base, int Left, int Right)> aligned,
        Func<(int Left, int Right), (int Left, int Right), bool> mayShare
    )
    {
        for (var i = 0; i < aligned.Count; i++)
        {
            var first = aligned[i];
            for (var j = 0; j < aligned.Count && first.Left != 0 && first.Base.TermCount > 1; j++)
            {
                var second = aligned[j];
                if (
                    i != j
                    && second.Right != 0
                    && mayShare((first.Left, first.Right), (second.Left, second.Right))
                    && PolynomialGcd.OfBases(first.Base, second.Base) is { IsOne: false } shared
                )
                {
                    aligned[i] = first with { Base = first.Base / shared };
                    aligned[j] = second with { Base = second.Base / shared };
                    aligned.Add((shared, first.Left + second.Left, first.Right + second.Right));
                    var left = Sorted(aligned.ConvertAll(entry => new Factor(entry.Base, entry.Left)));
                    var right = Sorted(aligned.ConvertAll(entry => new Factor(entry.Base, entry.Right)));
                    aligned.Clear();
                    aligned.AddRange(Align(left, right));
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Multiplies out factors with positive exponents, shortest first.</summary>
    public static Polynomial Expand(IReadOnlyList<Factor> factors, BigInteger coefficient)
    {
        if (factors.Count > FewFactors)
        {
            // Each sum with a variable of its own at least doubles the terms, so a hopeless product is refused at once.
            var uses = factors.SelectMany(factor => factor.Base.Variables).CountBy(variable => variable).ToDictionary();
            var doublings = factors.Count(factor => factor.Base.TermCount > 1 && factor.Base.Variables.Any(x => uses[x] == 1));
            TermBuffer.CheckSize(1L << Math.Min(doublings, 62), words: 1);
        }

        var product = Polynomial.Constant(coefficient);
        foreach (var (polynomial, exponent) in factors)
        {
            product *= polynomial.Pow(exponent);
        }

        return product;
    }

    /// <summary>Bases that end up across the fraction bar from each other are coprime if they were so in either operand.</summary>
    private static bool MayCancel((int Left, int Right) a, (int Left, int Right) b) =>
        (a.Left + a.Right < 0) != (b.Left + b.Right < 0) && (long)a.Left * b.Left >= 0 && (long)a.Right * b.Right >= 0;
}
