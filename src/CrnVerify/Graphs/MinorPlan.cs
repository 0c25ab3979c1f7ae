using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>One product in a Laplace expansion: a minor of the level before, times an entry of this level's row.</summary>
internal readonly record struct Cofactor(int Minor, int Entry, bool IsNegative);

/// <summary>
/// Which minors a row-by-row Laplace expansion needs, worked out from the pattern of the matrix alone. A minor of the rows so far is
/// named by its set of columns. Of the columns that no later row has, it may lack only one, and only one that Cramer's rule leaves out.
/// </summary>
internal sealed class MinorPlan
{
    private const int StepsPerCofactor = 16;
    private const int MaxOrder = 20_000;
    private const int MaxCofactors = 2_000_000;

    private MinorPlan(List<(int Row, List<Cofactor>[] Minors)> levels, List<int> omittedColumns) =>
        (Levels, OmittedColumns) = (levels, omittedColumns);

    /// <summary>For each row in turn, the expansion of each minor along it. Before the first there is one minor, the empty one.</summary>
    public List<(int Row, List<Cofactor>[] Minors)> Levels { get; }

    /// <summary>The one column that each minor of the last level lacks.</summary>
    public List<int> OmittedColumns { get; }

    /// <summary>Null when a level would have more minors than the given width, or the whole plan would be too large.</summary>
    public static MinorPlan? Of(PolynomialSystem system, int maxWidth)
    {
        if (system.Order > MaxOrder)
        {
            return null;
        }

        var mayOmit = system.Wanted.Append(system.Order).Aggregate(BigInteger.Zero, (set, column) => set | (BigInteger.One << column));
        var (closed, total) = (BigInteger.Zero, 0L);
        var levels = new List<(int, List<Cofactor>[])>();
        List<BigInteger> previous = [BigInteger.Zero];
        foreach (var (row, closing) in RowOrder.Of(system))
        {
            var entries = system.Rows[row];
            Budget.Spend((long)StepsPerCofactor * previous.Count * entries.Length);
            closed = closing.Aggregate(closed, (set, column) => set | (BigInteger.One << column));
            var minors = new Dictionary<BigInteger, List<Cofactor>>();
            for (var minor = 0; minor < previous.Count; minor++)
            {
                for (var entry = 0; entry < entries.Length; entry++)
                {
                    var fromHere = previous[minor] >> entries[entry].Column;
                    var columns = previous[minor] | (BigInteger.One << entries[entry].Column);
                    var omitted = closed ^ (closed & columns);
                    if (fromHere.IsEven && (omitted.IsZero || (omitted.IsPowerOfTwo && !(omitted & mayOmit).IsZero)))
                    {
                        minors.TryAdd(columns, []);
                        minors[columns].Add(new Cofactor(minor, entry, IsNegative: !BigInteger.PopCount(fromHere).IsEven));
                        if (minors.Count > maxWidth || ++total > MaxCofactors)
                        {
                            return null;
                        }
                    }
                }
            }

            levels.Add((row, [.. minors.Values]));
            previous = [.. minors.Keys];
        }

        var all = (BigInteger.One << (system.Order + 1)) - 1;
        DropDeadEnds(levels);
        return new(levels, previous.ConvertAll(columns => (int)BigInteger.Log2(all ^ columns)));
    }

    /// <summary>Empties the minors that lead to none of the last level.</summary>
    private static void DropDeadEnds(List<(int Row, List<Cofactor>[] Minors)> levels)
    {
        for (var level = levels.Count - 1; level > 0; level--)
        {
            var used = levels[level].Minors.SelectMany(cofactors => cofactors).Select(cofactor => cofactor.Minor).ToHashSet();
            foreach (var (minor, cofactors) in levels[level - 1].Minors.Index())
            {
                if (!used.Contains(minor))
                {
                    cofactors.Clear();
                }
            }
        }
    }
}
