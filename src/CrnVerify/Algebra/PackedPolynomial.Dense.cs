using System.Buffers;
using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

// With few variables, a table with a cell for every monomial within the degrees needs no comparisons at all.
internal sealed partial class PackedPolynomial
{
    private const int LeastProductsForTable = 2048;
    private const int MostCellsPerProduct = 3;
    private const int MostCells = 1 << 30;
    private const int SlabWords = 8000;
    private const int WordProductsWorthThreads = 400_000;

    /// <summary>The length of the table along each variable, or null when it would be too empty or too large.</summary>
    private int[]? TableFor(ReadOnlySpan<(Polynomial Few, PackedPolynomial Many)> products, long termProducts)
    {
        if (termProducts < LeastProductsForTable || layout.Words > 1 || layout.Variables.Length == 0)
        {
            return null;
        }

        var lengths = new int[layout.Variables.Length];
        foreach (var (few, many) in products)
        {
            var degrees = many.TermCount == 0 ? [] : layout.Extremes(many.monomials.AsSpan(0, many.TermCount), largest: true);
            for (var index = 0; index < degrees.Length; index++)
            {
                lengths[index] = Math.Max(lengths[index], few.Degree(layout.Variables[index]) + degrees[index] + 1);
            }
        }

        var cells = lengths.Aggregate(1.0, (count, length) => count * length);
        return cells <= MostCellsPerProduct * termProducts && cells <= MostCells ? lengths : null;
    }

    /// <summary>The table is filled a slab at a time, each small enough for the cache and independent of the others.</summary>
    private void AddUpInTable(ReadOnlySpan<(Polynomial Few, PackedPolynomial Many)> products, int[] lengths, long termProducts)
    {
        var rows = new List<TableRow>();
        foreach (var (few, many) in products)
        {
            var cells = Cells(many.monomials, many.TermCount, lengths);
            var shifts = Cells(few.MonomialsIn(layout), many.TermCount == 0 ? 0 : few.TermCount, lengths);
            rows.AddRange(shifts.Select((shift, term) => new TableRow(new Multiplier(few.Coefficients[term]), shift, many, cells)));
        }

        var (cellCount, slabCells) = (lengths.Aggregate(1, (count, length) => count * length), 1 + (SlabWords / width));
        var termsSoFar = 0L;
        (ulong[] Monomials, ulong[] Coefficients) Slab(int index)
        {
            Budget.Spend(0);
            var (start, size) = (index * slabCells, Math.Min(slabCells, cellCount - (index * slabCells)) * width);
            var (table, found) = (ArrayPool<ulong>.Shared.Rent(size), ArrayPool<ulong>.Shared.Rent(slabCells));
            Array.Clear(table, 0, size);
            rows.ForEach(row => AddRow(table.AsSpan(0, size), start, row));
            var count = Compact(table.AsSpan(0, size), start, lengths, found);
            var terms = (found[..count], table[..(count * width)]);
            ArrayPool<ulong>.Shared.Return(table);
            ArrayPool<ulong>.Shared.Return(found);
            TermBuffer.CheckSize(Interlocked.Add(ref termsSoFar, count), 1 + width);
            return terms;
        }

        int[] indices = [.. Enumerable.Range(0, ((cellCount - 1) / slabCells) + 1)];
        var slabs = termProducts * width < WordProductsWorthThreads ? Array.ConvertAll(indices, Slab) : Workers.Map(indices, Slab);
        Reserve(termsSoFar);
        foreach (var slab in slabs)
        {
            slab.Monomials.CopyTo(monomials, TermCount);
            slab.Coefficients.CopyTo(coefficients, TermCount * width);
            TermCount += slab.Monomials.Length;
        }
    }

    /// <summary>The cell of each monomial, in ascending order. The cell of a product is the sum of the cells of its factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Cells(ulong[] packed, int count, int[] lengths)
    {
        var cells = new int[count];
        for (var term = 0; term < count; term++)
        {
            var cell = 0;
            for (var index = lengths.Length - 1; index >= 0; index--)
            {
                cell = (cell * lengths[index]) + layout.Exponent(packed.AsSpan(term), index);
            }

            cells[term] = cell;
        }

        return cells;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(Span<ulong> slab, int start, TableRow row)
    {
        var (coefficient, shift, many, cells) = row;
        var (first, end) = (start - shift, start - shift + (slab.Length / width));
        var found = cells.AsSpan().BinarySearch(first);
        for (var term = found < 0 ? ~found : found; term < cells.Length && cells[term] < end; term++)
        {
            var sum = slab.Slice((cells[term] - first) * width, width);
            coefficient.AddProduct(sum, many.coefficients.AsSpan(term * many.width, many.width));
        }
    }

    /// <summary>Moves the cells that are not zero to the front of the slab, lists their monomials, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Compact(Span<ulong> slab, int start, int[] lengths, ulong[] found)
    {
        var (count, lineStart, lineEnd, lineMonomial) = (0, 0, 0, 0UL);
        for (int place = 0, cell = start; place < slab.Length; place += width, cell++)
        {
            if (Limbs.IsZero(slab.Slice(place, width)))
            {
                continue;
            }

            // Along a line of the table only the first exponent changes.
            if (cell >= lineEnd)
            {
                (lineStart, lineMonomial) = (cell - (cell % lengths[0]), 0);
                lineEnd = lineStart + lengths[0];
                for (int index = 1, rest = cell / lengths[0]; index < lengths.Length; rest /= lengths[index++])
                {
                    layout.SetExponent(new Span<ulong>(ref lineMonomial), index, rest % lengths[index]);
                }
            }

            slab.Slice(place, width).CopyTo(slab[(count * width)..]);
            found[count++] = lineMonomial + (ulong)(cell - lineStart);
        }

        return count;
    }

    /// <summary>One term of a short factor, as a coefficient and a shift of cells, times a long factor that has these cells.</summary>
    private readonly record struct TableRow(Multiplier Coefficient, int Shift, PackedPolynomial Many, int[] Cells);
}
