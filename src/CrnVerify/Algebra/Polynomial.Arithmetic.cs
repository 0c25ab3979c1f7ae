using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class Polynomial
{
    public static Polynomial operator -(Polynomial a) => a.Scale(BigInteger.MinusOne);

    public static Polynomial operator +(Polynomial a, Polynomial b) => Merge(a, b, subtract: false);

    public static Polynomial operator -(Polynomial a, Polynomial b) => Merge(a, b, subtract: true);

    public static Polynomial operator *(Polynomial a, Polynomial b) =>
        a.IsZero || b.IsZero ? Zero
        : a.IsConstant ? b.Scale(a.coefficients[0])
        : b.IsConstant ? a.Scale(b.coefficients[0])
        : a.TermCount <= b.TermCount ? Multiply(a, b)
        : Multiply(b, a);

    public Polynomial Scale(BigInteger factor) =>
        factor.IsOne ? this
        : factor.IsZero ? Zero
        : MapCoefficients(factor, BigInteger.Multiply);

    /// <summary>The packed monomials in a layout that holds them. The array may be shared, and must not be changed.</summary>
    public ulong[] MonomialsIn(in MonomialLayout target) => layout.Repack(monomials, TermCount, target);

    private int MaxDegree
    {
        get
        {
            var most = 0;
            foreach (var degree in degrees)
            {
                most = Math.Max(most, degree);
            }

            return most;
        }
    }

    private static Polynomial Multiply(Polynomial few, Polynomial many)
    {
        var variables = MonomialLayout.Union(few.layout.Variables, many.layout.Variables);
        var (degrees, maxDegree) = (new int[variables.Length], 0);
        for (int index = 0, i = 0, j = 0; index < degrees.Length; index++)
        {
            degrees[index] =
                (i < few.degrees.Length && few.layout.Variables[i] == variables[index] ? few.degrees[i++] : 0)
                + (j < many.degrees.Length && many.layout.Variables[j] == variables[index] ? many.degrees[j++] : 0);
            maxDegree = Math.Max(maxDegree, degrees[index]);
        }

        var layout = new MonomialLayout(variables, maxDegree);
        if (few.TermCount > 1)
        {
            RefuseIfSurelyTooLong(few, many, layout);
            return PackedPolynomial.SumOfProducts(layout, [(few, new PackedPolynomial(many, layout))]).ToPolynomial();
        }

        // A single term keeps the other factor's terms in order.
        Budget.Spend(many.TermCount * (1L + (layout.Words / 32)));
        TermBuffer.CheckSize(many.TermCount, layout.Words);
        var (shift, source, shifted) = (few.MonomialsIn(layout), many.MonomialsIn(layout), new ulong[many.TermCount * layout.Words]);
        for (var start = 0; start < shifted.Length; start += layout.Words)
        {
            MonomialLayout.Multiply(shift, source.AsSpan(start), shifted.AsSpan(start, layout.Words));
        }

        return new(layout, degrees, shifted, many.Scale(few.coefficients[0]).coefficients, many.TermCount);
    }

    /// <summary>Products that differ in the variables that only one factor has cannot cancel, so each leaves a term.</summary>
    private static void RefuseIfSurelyTooLong(Polynomial few, Polynomial many, in MonomialLayout layout)
    {
        // With a very long factor, counting would take longer than running into the limit.
        var most = TermBuffer.MaxTerms(layout.Words);
        if ((long)few.TermCount * many.TermCount > most && many.TermCount < most / 16)
        {
            TermBuffer.CheckSize((long)few.Collect(x => !many.Contains(x)).Count * many.Collect(x => !few.Contains(x)).Count, layout.Words);
        }
    }

    private static Polynomial Merge(Polynomial a, Polynomial b, bool subtract)
    {
        if (a.IsZero || b.IsZero)
        {
            return b.IsZero ? a
                : subtract ? -b
                : b;
        }

        var layout = new MonomialLayout(MonomialLayout.Union(a.layout.Variables, b.layout.Variables), Math.Max(a.MaxDegree, b.MaxDegree));
        var words = layout.Words;
        Budget.Spend((a.TermCount + b.TermCount) * (1L + (words / 16)));
        var (left, right) = (a.MonomialsIn(layout), b.MonomialsIn(layout));
        var result = new TermBuffer(layout, a.TermCount + b.TermCount);
        for (int i = 0, j = 0; i < a.TermCount || j < b.TermCount;)
        {
            var order =
                i == a.TermCount ? 1
                : j == b.TermCount ? -1
                : MonomialLayout.Compare(left.AsSpan(i * words, words), right.AsSpan(j * words, words));
            if (order < 0)
            {
                result.Add(left.AsSpan(i * words, words), a.coefficients[i++]);
                continue;
            }

            var other = subtract ? -b.coefficients[j] : b.coefficients[j];
            result.Add(right.AsSpan(j++ * words, words), order == 0 ? a.coefficients[i++] + other : other);
        }

        return result.ToPolynomial();
    }

    private Polynomial MapCoefficients(BigInteger operand, Func<BigInteger, BigInteger, BigInteger> map)
    {
        Budget.Spend(TermCount);
        var mapped = new BigInteger[TermCount];
        for (var term = 0; term < mapped.Length; term++)
        {
            mapped[term] = map(coefficients[term], operand);
        }

        return new(layout, degrees, monomials, mapped, TermCount);
    }
}
