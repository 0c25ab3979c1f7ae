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
    private const int LeastWidth = 8;
    private const long MostEntries = 30_000_000;

    // No row is longer than the one before it.
    private readonly List<List<T>> rows = [[]];
    private readonly List<(T Signal, T Interferer)> familyShares = [default];

    public T At(int k, int m)
    {
        if (m >= rows.Count || k >= rows[m].Count)
        {
            Extend(k, m);
        }

        return rows[m][k];
    }

    private void Extend(int width, int last)
    {
        if ((width + 1L) * (last + 1) > MostEntries)
        {
            throw new LimitExceededException("the entries of a fading table", MostEntries);
        }

        if (width >= rows[0].Count)
        {
            var length = Math.Max(Math.Max(width, 2 * (rows[0].Count - 1)), LeastWidth + signal.Fixed.Count);
            rows[0] = [.. new PhaseClock<T>(arithmetic, signal, length, fails).Against(threshold)];
        }

        while (rows.Count <= last)
        {
            rows.Add([rows[0][0]]);
        }

        var first = last + 1;
        while (rows[first - 1].Count <= width)
        {
            first--;
        }

        for (var m = first; m <= last; m++)
        {
            var (row, above) = (rows[m], rows[m - 1]);

            // Neighbouring entries are usually wanted next, and cost less when they are made together.
            var end = Math.Min(above.Count - 1, width + (width / 4));
            Budget.Spend(end + 1 - row.Count);
            for (var k = row.Count; k <= end; k++)
            {
                var (ofSignal, ofInterferer) = Shares(k, m);
                row.Add(arithmetic.Add(arithmetic.Multiply(ofSignal, above[k]), arithmetic.Multiply(ofInterferer, row[k - 1])));
            }
        }
    }

    /// <summary>The chances that the signal's phase, or the interferer's, is the longer of the two.</summary>
    private (T Signal, T Interferer) Shares(int k, int m)
    {
        var isRepeated = !interference.IsBest && m > interference.Fixed.Count;
        if (isRepeated && k < familyShares.Count)
        {
            return familyShares[k];
        }

        var (mine, theirs) = (signal.MeanOf(arithmetic, k), interference.MeanOf(arithmetic, m));
        var total = arithmetic.Add(mine, theirs);
        var shares = (arithmetic.Divide(mine, total), arithmetic.Divide(theirs, total));
        if (isRepeated)
        {
            familyShares.Add(shares);
        }

        return shares;
    }
}
