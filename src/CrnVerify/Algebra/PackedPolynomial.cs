using System.Numerics;
using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// The form in which polynomials are multiplied: monomials in a layout chosen for the whole computation, and coefficients as
/// <see cref="Limbs"/> of one width. A long run of products in this form makes no work for the garbage collector.
/// </summary>
internal sealed class PackedPolynomial
{
    private const int ProductsBetweenChecks = 1 << 12;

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

    /// <summary>Johnson's method: a heap merges one row for each term of a short factor, so nothing but the result is stored.</summary>
    public static PackedPolynomial SumOfProducts(in MonomialLayout layout, ReadOnlySpan<(Polynomial Short, PackedPolynomial Long)> products)
    {
        var (rowCount, bits, capacity) = (0, 0L, 0L);
        foreach (var (few, many) in products)
        {
            // Long coefficients and wide monomials make one product of terms count as several steps.
            Budget.Spend((long)few.TermCount * many.TermCount * (1 + ((layout.Words + ((long)Limbs.For(few.CoefficientBits) * many.width)) / 32)));
            rowCount += many.TermCount == 0 ? 0 : few.TermCount;
            bits = Math.Max(bits, few.CoefficientBits + many.bits);
            capacity += (long)Math.Min(few.TermCount, 2) * many.TermCount;
        }

        var (rows, heap) = (new Row[rowCount], new MonomialHeap(rowCount, layout.Words));
        foreach (var (few, many) in products)
        {
            var fewMonomials = few.MonomialsIn(layout);
            for (var term = 0; term < few.TermCount && many.TermCount > 0; term++)
            {
                rows[heap.Count] = new Row(few.Coefficients[term], fewMonomials, term, many);
                rows[heap.Count].WriteMonomial(heap[heap.Count]);
                heap.Push(heap.Count);
            }
        }

        var result = new PackedPolynomial(layout, Limbs.For(bits + BitOperations.Log2((uint)rowCount) + 1));
        result.Reserve(Math.Min(capacity, TermBuffer.MaxTerms(layout.Words + result.width)));
        result.Merge(rows, heap);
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Merge(Row[] rows, MonomialHeap heap)
    {
        var words = layout.Words;
        for (var untilCheck = ProductsBetweenChecks; heap.Count > 0;)
        {
            if (TermCount * width == coefficients.Length)
            {
                Reserve(Math.Max(TermCount + 1L, Math.Min(2L * TermCount, TermBuffer.MaxTerms(words + width))));
            }

            var monomial = monomials.AsSpan(TermCount * words, words);
            var sum = coefficients.AsSpan(TermCount * width, width);
            heap.CopyTop(monomial);
            do
            {
                var stream = heap.Top;
                ref var row = ref rows[stream];
                if (row.AddProductTo(sum))
                {
                    row.WriteMonomial(heap[stream]);
                    heap.TopChanged();
                }
                else
                {
                    heap.Pop();
                }

                untilCheck -= width;
            }
            while (heap.TopIs(monomial));

            TermCount += sum[0] != 0 || sum.ContainsAnyExcept(0UL) ? 1 : 0;
            if (untilCheck < 0)
            {
                Budget.Spend(0);
                untilCheck = ProductsBetweenChecks;
            }
        }
    }

    private void Reserve(long terms)
    {
        TermBuffer.CheckSize(terms, layout.Words + width);
        Array.Resize(ref monomials, (int)terms * layout.Words);
        Array.Resize(ref coefficients, (int)terms * width);
    }

    /// <summary>One term of a short factor times each term of the long one in turn.</summary>
    private struct Row
    {
        private readonly ulong[] ownMonomials;
        private readonly int term;
        private readonly PackedPolynomial other;
        private readonly bool isNegative;

        // The magnitude of the term's coefficient: its lowest word, and the others if there are any.
        private readonly ulong lowest;
        private readonly ulong[] higher = [];
        private int position;

        public Row(BigInteger coefficient, ulong[] ownMonomials, int term, PackedPolynomial other)
        {
            (this.ownMonomials, this.term, this.other, isNegative) = (ownMonomials, term, other, coefficient.Sign < 0);
            var magnitude = BigInteger.Abs(coefficient);
            lowest = ulong.CreateTruncating(magnitude);
            if (magnitude > ulong.MaxValue)
            {
                higher = new ulong[Limbs.For(magnitude.GetBitLength() - 64)];
                Limbs.Write(magnitude >> 64, higher);
            }
        }

        /// <summary>Adds the current product and moves on. False at the end of the row.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AddProductTo(Span<ulong> sum)
        {
            var value = other.coefficients.AsSpan(position * other.width, other.width);
            Limbs.AddProduct(sum, value, lowest, isNegative);
            for (var limb = 0; limb < higher.Length; limb++)
            {
                Limbs.AddProduct(sum[(limb + 1)..], value, higher[limb], isNegative);
            }

            return ++position < other.TermCount;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void WriteMonomial(Span<ulong> product) =>
            MonomialLayout.Multiply(ownMonomials.AsSpan(term * product.Length), other.monomials.AsSpan(position * product.Length), product);
    }
}
