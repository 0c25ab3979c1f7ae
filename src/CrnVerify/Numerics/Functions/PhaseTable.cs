using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// The chance v_m[k] that k signal phases outlast a threshold and m phases of interference, or that they fail to. Phases have no memory,
/// so with means μ_k and ν_m, v_m[k] = (μ_k·v_(m−1)[k] + ν_m·v_m[k−1])/(μ_k + ν_m). Every term is positive and equal means are no
/// special case. The table grows as entries are asked for.
/// </summary>
internal sealed class PhaseTable<T>(Arithmetic<T> arithmetic, PhaseChain<T> signal, PhaseChain<T> interference, T threshold, bool fails)
    where T : struct, IEquatable<T>
{
    private const int UsualPhases = 16;
    private const long MostEntries = 30_000_000;

    // Column k holds v_0[k], v_1[k], …; none is longer than the one before it.
    private readonly List<T[]> columns = [];
    private T[] withoutInterference = [];

    public T At(int k, int m)
    {
        if (k >= columns.Count || m >= columns[k].Length)
        {
            Extend(k, m);
        }

        return columns[k][m];
    }

    public void Fill(Span<T> chances, Ramp k, Ramp m)
    {
        // From the far end, so that the table grows in one step.
        for (var index = chances.Length - 1; index >= 0; index--)
        {
            chances[index] = At((int)k[index], (int)m[index]);
        }
    }

    private void Extend(int last, int m)
    {
        if ((last + 1L) * (m + 1) > MostEntries)
        {
            throw new LimitExceededException("the entries of a fading table", MostEntries);
        }

        if (last >= withoutInterference.Length)
        {
            var phases = withoutInterference.Length == 0 ? last : Math.Max(last, Math.Max(UsualPhases, 2 * withoutInterference.Length));
            withoutInterference = new PhaseClock<T>(arithmetic, signal, phases, fails).Against(threshold);
        }

        while (columns.Count <= last)
        {
            columns.Add([withoutInterference[columns.Count]]);
        }

        var first = last + 1;
        while (first > 0 && columns[first - 1].Length <= m)
        {
            first--;
        }

        for (var k = first; k <= last; k++)
        {
            // The next entries are usually wanted too, and cost less when they are made together.
            var length = Math.Max(m + 1, 4 * columns[k].Length);
            Lengthen(k, k == 0 ? length : Math.Min(length, columns[k - 1].Length));
        }
    }

    private void Lengthen(int k, int length)
    {
        var (column, known) = (columns[k], columns[k].Length);
        Budget.Spend(length - known);
        Array.Resize(ref column, length);
        if (k == 0)
        {
            Array.Fill(column, column[0]);
        }

        // The interferers of a sum all have one mean, so they are taken in one run.
        for (int m = known, run; k > 0 && m < length; m += run)
        {
            run = interference.IsBest || m <= interference.Fixed.Count ? 1 : length - m;
            var (mine, theirs) = (signal.MeanOf(arithmetic, k), interference.MeanOf(arithmetic, m));
            var total = arithmetic.Add(mine, theirs);
            column.AsSpan(m, run).Fill(arithmetic.Divide(theirs, total));
            arithmetic.MultiplyAll(column.AsSpan(m, run), columns[k - 1].AsSpan(m));
            arithmetic.Carry(column.AsSpan(m - 1, run + 1), arithmetic.Divide(mine, total));
        }

        columns[k] = column;
    }
}
