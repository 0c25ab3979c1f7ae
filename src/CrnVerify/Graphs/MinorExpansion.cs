using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>
/// Cramer's rule by Laplace expansion, each minor computed once from those of one row fewer. It never divides and only ever multiplies
/// by a short entry, which suits many symbols, or few open columns.
/// </summary>
internal static class MinorExpansion
{
    private const int TermsWorthThreads = 20_000;

    public static CramerSolution Solve(PolynomialSystem system, MinorPlan plan)
    {
        var bounds = system.DegreeBounds();
        var layout = new MonomialLayout([.. bounds.Select(bound => bound.Variable)], bounds.Max(bound => (long?)bound.Degree) ?? 0);
        PackedPolynomial[] minors = [new(Polynomial.One, layout)];
        foreach (var (row, expansions) in plan.Levels)
        {
            var (entries, smaller) = (system.Rows[row], minors);
            PackedPolynomial Expand(List<Cofactor> cofactors) => PackedPolynomial.SumOfProducts(layout, [.. cofactors.Select(cofactor =>
                (cofactor.IsNegative ? -entries[cofactor.Entry].Value : entries[cofactor.Entry].Value, smaller[cofactor.Minor]))]);
            minors = smaller.Sum(minor => (long)minor.TermCount) < TermsWorthThreads
                ? Array.ConvertAll(expansions, Expand)
                : Workers.Map(expansions, Expand);
        }

        // The minors have their rows in the order of the plan, and the right side after the column that it should replace.
        var rowsAreOdd = IsOdd([.. plan.Levels.Select(level => level.Row)]);
        Polynomial Without(int column, int swaps) => plan.OmittedColumns.IndexOf(column) is >= 0 and var minor
            ? minors[minor].ToPolynomial().Scale(rowsAreOdd == (swaps % 2 == 1) ? 1 : -1)
            : Polynomial.Zero;
        return new(Without(system.Order, 0), Array.ConvertAll(system.Wanted, column => Without(column, system.Order - 1 - column)));
    }

    /// <summary>Whether sorting a permutation takes an odd number of swaps.</summary>
    private static bool IsOdd(int[] permutation)
    {
        var isOdd = false;
        for (var place = 0; place < permutation.Length; place++)
        {
            while (permutation[place] is var home && home != place)
            {
                (permutation[place], permutation[home], isOdd) = (permutation[home], home, !isOdd);
            }
        }

        return isOdd;
    }
}
