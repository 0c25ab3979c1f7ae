using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>The first phase of the simplex method, on sparse rows of exact fractions.</summary>
internal static class Simplex
{
    private const int RightSide = -1;

    /// <summary>A solution x ≥ 0 of rows·x = sides, where no side is negative; null if there is none. The rows are used up.</summary>
    public static Rational[]? Solve(List<Dictionary<int, Rational>> rows, IReadOnlyList<Rational> sides, int columns)
    {
        // Each row starts with an artificial variable, numbered below the others. The objective is their sum.
        int[] basis = [.. rows.Select((_, row) => RightSide - rows.Count + row)];
        Dictionary<int, Rational> objective = [];
        foreach (var (row, side) in rows.Zip(sides))
        {
            AddTo(row, new() { [RightSide] = Rational.One }, side);
            AddTo(objective, row, Rational.One);
        }

        while (objective.ContainsKey(RightSide))
        {
            // Bland's rule, the lowest number each time, cannot cycle.
            var entering = objective.Where(entry => entry.Key >= 0 && entry.Value.Sign > 0).Min(entry => (int?)entry.Key);
            if (entering is not { } column)
            {
                return null;
            }

            var leaving = Enumerable
                .Range(0, rows.Count)
                .Where(row => rows[row].GetValueOrDefault(column).Sign > 0)
                .MinBy(row => (rows[row].GetValueOrDefault(RightSide) / rows[row][column], basis[row]));
            var pivot = rows[leaving].ToDictionary(entry => entry.Key, entry => entry.Value / rows[leaving][column]);
            (rows[leaving], basis[leaving]) = (pivot, column);
            foreach (var row in rows.Append(objective).Where(row => row != pivot))
            {
                AddTo(row, pivot, -row.GetValueOrDefault(column));
            }
        }

        var solution = new Rational[columns];
        foreach (var (row, column) in rows.Zip(basis).Where(pair => pair.Second >= 0))
        {
            solution[column] = row.GetValueOrDefault(RightSide);
        }

        return solution;
    }

    private static void AddTo(Dictionary<int, Rational> row, Dictionary<int, Rational> other, Rational times)
    {
        if (times.IsZero)
        {
            return;
        }

        Budget.Spend(other.Count * (1 + (times.BitLength / 32)));
        foreach (var (column, value) in other)
        {
            if ((row[column] = row.GetValueOrDefault(column) + (times * value)).IsZero)
            {
                row.Remove(column);
            }
        }
    }
}
