using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// The form in which polynomials are multiplied: monomials in a layout chosen for the whole computation, and coefficients as
/// <see cref="Limbs"/> of one width. A long run of products in this form makes no work for the garbage collector.
/// </summary>
internal sealed partial class PackedPolynomial
{
    private readonly MonomialLayout layout;
    private readonly int width;
    private ulong[] monomials;
    private ulong[] coefficients;
    private long bits;

    /// <summary>The layout must hold the polynomial, and every product that it is to enter.</summary>
    public PackedPolynomial(Polynomial polynomial, in MonomialLayout layout)
    {
        (this.layout, TermCount, bits) = (layout, polynomial.TermCount, polynomial.CoefficientBits);
        width = Limbs.For(bits);
        TermBuffer.CheckSize(TermCount, layout.Words + width);
        monomials = polynomial.MonomialsIn(layout);
        coefficients = new ulong[TermCount * width];
        for (var term = 0; term < TermCount; term++)
        {
            Limbs.Write(polynomial.Coefficients[term], coefficients.AsSpan(term * width, width));
        }
    }

    private PackedPolynomial(in MonomialLayout layout, int width)
    {
        (this.layout, this.width) = (layout, width);
        monomials = coefficients = [];
    }

    public int TermCount { get; private set; }

    /// <summary>Adds the products up in a table of all possible monomials when they would fill it well, and else merges them.</summary>
    public static PackedPolynomial SumOfProducts(in MonomialLayout layout, ReadOnlySpan<(Polynomial Few, PackedPolynomial Many)> products)
    {
        var (rowCount, bits, termProducts) = (0, 0L, 0L);
        foreach (var (few, many) in products)
        {
            // Long coefficients and wide monomials make one product of terms count as several steps.
            var wordOperations = layout.Words + ((long)Limbs.For(few.CoefficientBits) * many.width);
            if ((double)few.TermCount * many.TermCount * wordOperations > Limits.WordProducts)
            {
                throw new LimitExceededException("the work of one product of polynomials", Limits.WordProducts);
            }

            Budget.Spend((long)few.TermCount * many.TermCount * (1 + (wordOperations / 32)));
            termProducts += (long)few.TermCount * many.TermCount;
            rowCount += many.TermCount == 0 ? 0 : few.TermCount;
            bits = Math.Max(bits, few.CoefficientBits + many.bits);
        }

        var result = new PackedPolynomial(layout, Limbs.For(bits + BitOperations.Log2((uint)rowCount) + 1));
        if (result.TableFor(products, termProducts) is { } lengths)
        {
            result.AddUpInTable(products, lengths, termProducts);
        }
        else
        {
            result.Merge(products, rowCount);
        }

        result.bits = Limbs.LongestBits(result.coefficients.AsSpan(0, result.TermCount * result.width), result.width);
        return result;
    }

    public Polynomial ToPolynomial()
    {
        var values = new BigInteger[TermCount];
        for (var term = 0; term < values.Length; term++)
        {
            values[term] = Limbs.Read(coefficients.AsSpan(term * width, width));
        }

        return Polynomial.FromSorted(layout, monomials, values, TermCount);
    }

    private void Reserve(long terms)
    {
        TermBuffer.CheckSize(terms, layout.Words + width);
        Array.Resize(ref monomials, (int)terms * layout.Words);
        Array.Resize(ref coefficients, (int)terms * width);
    }
}
