using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

internal sealed partial class PackedPolynomial
{
    private const int WordsBetweenChecks = 1 << 14;

    /// <summary>Johnson's method: a heap merges one row for each term of a short factor, so nothing but the result is stored.</summary>
    private void Merge(ReadOnlySpan<(Polynomial Few, PackedPolynomial Many)> products, int rowCount)
    {
        var (rows, heap, capacity) = (new Row[rowCount], new MonomialHeap(rowCount, layout.Words), 0L);
        foreach (var (few, many) in products)
        {
            var fewMonomials = few.MonomialsIn(layout);
            capacity += (long)Math.Min(few.TermCount, 2) * many.TermCount;
            for (var term = 0; term < few.TermCount && many.TermCount > 0; term++)
            {
                rows[heap.Count] = new Row(new Multiplier(few.Coefficients[term]), fewMonomials, term, many);
                rows[heap.Count].WriteMonomial(heap[heap.Count]);
                heap.Push(heap.Count);
            }
        }

        var mostTerms = TermBuffer.MaxTerms(layout.Words + width);
        Reserve(Math.Min(capacity, mostTerms));
        for (long untilCheck = WordsBetweenChecks; heap.Count > 0;)
        {
            if (TermCount * width == coefficients.Length)
            {
                Reserve(Math.Max(TermCount + 1L, Math.Min(2L * TermCount, mostTerms)));
            }

            untilCheck -= (long)width * TakeLeast(rows, heap);
            if (untilCheck < 0)
            {
                Budget.Spend(0);
                untilCheck = WordsBetweenChecks;
            }
        }
    }

    /// <summary>Appends the sum of the products that have the least monomial, unless it is zero. Returns how many there were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int TakeLeast(Row[] rows, MonomialHeap heap)
    {
        var monomial = monomials.AsSpan(TermCount * layout.Words, layout.Words);
        var sum = coefficients.AsSpan(TermCount * width, width);
        var taken = 0;
        for (heap.CopyTop(monomial); heap.TopIs(monomial); taken++)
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
        }

        TermCount += Limbs.IsZero(sum) ? 0 : 1;
        return taken;
    }

    /// <summary>One term of a short factor times each term of the long one in turn.</summary>
    private struct Row(Multiplier coefficient, ulong[] ownMonomials, int term, PackedPolynomial other)
    {
        private int position;

        /// <summary>Adds the current product and moves on. False at the end of the row.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool AddProductTo(Span<ulong> sum)
        {
            coefficient.AddProduct(sum, other.coefficients.AsSpan(position * other.width, other.width));
            return ++position < other.TermCount;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void WriteMonomial(Span<ulong> product) =>
            MonomialLayout.Multiply(ownMonomials.AsSpan(term * product.Length), other.monomials.AsSpan(position * product.Length), product);
    }
}
