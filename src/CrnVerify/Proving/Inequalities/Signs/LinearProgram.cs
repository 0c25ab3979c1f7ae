using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>The exact simplex method with Bland's rule, on a cone: every right-hand side is zero, so it looks for a ray.</summary>
internal static class LinearProgram
{
    /// <summary>Positive weights with which some of the polynomials, a wanted one among them, add up to zero; or null.</summary>
    public static List<(int Index, Rational Value)>? VanishingCombination(IReadOnlyList<Polynomial> polynomials, Func<int, bool> isWanted)
    {
        var rows = RowPerMonomial(polynomials);
        var usable = UsableColumns(rows, polynomials.Count);
        var gains = usable.Where(isWanted).ToDictionary(column => column, _ => Rational.One);
        rows = [.. rows.Select(row => row.Where(entry => usable.Contains(entry.Key)).ToDictionary()).OrderBy(row => row.Count)];
        var basis = new List<(int Column, Dictionary<int, Rational> Row)>();
        foreach (var row in rows.Where(row => row.Count > 0))
        {
            basis.Add((row.Keys.Min(), row));
            Pivot(row, basis[^1].Column, rows.Append(gains));
        }

        while (gains.Where(gain => gain.Value.Sign > 0).Min(gain => (int?)gain.Key) is { } entering)
        {
            var blocking = basis.Index().Where(basic => basic.Item.Row.GetValueOrDefault(entering).Sign > 0).ToList();
            if (blocking.Count == 0)
            {
                var moving = basis.Where(basic => basic.Row.ContainsKey(entering));
                return [(entering, 1), .. moving.Select(basic => (basic.Column, -basic.Row[entering]))];
            }

            var (place, (_, leaving)) = blocking.MinBy(basic => basic.Item.Column);
            basis[place] = (entering, leaving);
            Pivot(leaving, entering, rows.Append(gains));
        }

        return null;
    }

    private static List<Dictionary<int, Rational>> RowPerMonomial(IReadOnlyList<Polynomial> polynomials)
    {
        Budget.Spend(polynomials.Sum(polynomial => 8L * polynomial.TermCount));
        var sameMonomial = EqualityComparer<Term>.Create(
            (a, b) => a.Powers.SequenceEqual(b.Powers),
            term => term.Powers.Aggregate(0, HashCode.Combine)
        );
        return
        [
            .. polynomials
                .SelectMany((polynomial, column) => polynomial.Terms.Select(term => (term, column)))
                .GroupBy(entry => entry.term, sameMonomial)
                .Select(group => group.ToDictionary(entry => entry.column, entry => (Rational)entry.term.Coefficient)),
        ];
    }

    /// <summary>Leaves out each polynomial with a term that no other can cancel.</summary>
    private static HashSet<int> UsableColumns(List<Dictionary<int, Rational>> rows, int count)
    {
        var usable = Enumerable.Range(0, count).ToHashSet();
        for (var before = -1; before != usable.Count;)
        {
            before = usable.Count;
            foreach (var row in rows)
            {
                Budget.Spend(row.Count);
                if (row.Where(entry => usable.Contains(entry.Key)).DistinctBy(entry => entry.Value.Sign).Count() == 1)
                {
                    usable.ExceptWith(row.Keys);
                }
            }
        }

        return usable;
    }

    private static void Pivot(Dictionary<int, Rational> pivot, int column, IEnumerable<Dictionary<int, Rational>> rows)
    {
        var divisor = pivot[column];
        var entries = pivot.Select(entry => (entry.Key, Value: entry.Value / divisor)).ToList();
        entries.ForEach(entry => pivot[entry.Key] = entry.Value);
        foreach (var row in rows.Where(row => row != pivot && row.ContainsKey(column)))
        {
            var multiple = row[column];
            Budget.Spend(entries.Count * (3 + (multiple.BitLength / 16)));
            foreach (var (key, value) in entries)
            {
                row.Remove(key, out var old);
                if (old - (multiple * value) is { IsZero: false } changed)
                {
                    row[key] = changed;
                }
            }
        }
    }
}
