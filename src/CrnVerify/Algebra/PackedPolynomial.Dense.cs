using System.Buffers;
using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

// With few variables, a table with a cell for every monomial within the degrees needs no comparisons at all.
internal sealed partial class PackedPolynomial
{
    private const int LeastProductsForTable = 2048;
    private const int MostCellsPerProduct = 3;
    private const int MostTableWords = 1 << 27;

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
        return cells <= MostCellsPerProduct * termProducts && cells * width <= MostTableWords ? lengths : null;
    }

    private void AddUpInTable(ReadOnlySpan<(Polynomial Few, PackedPolynomial Many)> products, int[] lengths)
    {
        var size = lengths.Aggregate(width, (count, length) => count * length);
        var pooled = ArrayPool<ulong>.Shared.Rent(size);
        var table = pooled.AsSpan(0, size);
        table.Clear();
        foreach (var (few, many) in products)
        {
            var places = Places(many.monomials, many.TermCount, lengths);
            var shifts = Places(few.MonomialsIn(layout), many.TermCount == 0 ? 0 : few.TermCount, lengths);
            for (var term = 0; term < shifts.Length; term++)
            {
                Budget.Spend(0);
                AddRow(table[shifts[term]..], places, new Multiplier(few.Coefficients[term]), many);
            }
        }

        TakeCells(table, lengths);
        ArrayPool<ulong>.Shared.Return(pooled);
    }

    /// <summary>Where each monomial's cell starts. The place of a product is the sum of the places of its factors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Places(ulong[] packed, int count, int[] lengths)
    {
        var places = new int[count];
        for (var term = 0; term < count; term++)
        {
            var cell = 0;
            for (var index = lengths.Length - 1; index >= 0; index--)
            {
                cell = (cell * lengths[index]) + layout.Exponent(packed.AsSpan(term), index);
            }

            places[term] = cell * width;
        }

        return places;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddRow(Span<ulong> table, int[] places, Multiplier coefficient, PackedPolynomial many)
    {
        for (var term = 0; term < places.Length; term++)
        {
            coefficient.AddProduct(table.Slice(places[term], width), many.coefficients.AsSpan(term * many.width, many.width));
        }
    }

    /// <summary>Takes the cells that are not zero as this polynomial's terms, a line along the first variable at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void TakeCells(Span<ulong> table, int[] lengths)
    {
        // The table is compacted in place, so that the result can be allocated at its exact size.
        var found = ArrayPool<ulong>.Shared.Rent(table.Length / width);
        var lineWords = lengths[0] * width;
        for (var line = 0; line < table.Length / lineWords; line++)
        {
            var cells = table.Slice(line * lineWords, lineWords);
            var monomial = 0UL;
            for (int index = 1, rest = line; index < lengths.Length; rest /= lengths[index++])
            {
                layout.SetExponent(new Span<ulong>(ref monomial), index, rest % lengths[index]);
            }

            for (int exponent = 0, end = cells.LastIndexOfAnyExcept(0UL); exponent * width <= end; exponent++)
            {
                if (cells.Slice(exponent * width, width) is var cell && !Limbs.IsZero(cell))
                {
                    cell.CopyTo(table[(TermCount * width)..]);
                    found[TermCount++] = monomial + (ulong)exponent;
                }
            }
        }

        TermBuffer.CheckSize(TermCount, 1 + width);
        (monomials, coefficients) = (found[..TermCount], table[..(TermCount * width)].ToArray());
        ArrayPool<ulong>.Shared.Return(found);
    }
}
