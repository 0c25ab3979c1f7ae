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
        Minor[] minors = [new(Polynomial.One, new(Polynomial.One, layout))];
        foreach (var (row, expansions) in plan.Levels)
        {
            var (entries, smaller) = (system.Rows[row], minors);
            (Polynomial, PackedPolynomial) Product(Cofactor cofactor)
            {
                var (entry, (term, rest)) = (entries[cofactor.Entry].Value, smaller[cofactor.Minor]);
                return ((cofactor.IsNegative ? -entry : entry) * term, rest);
            }

            Minor Expand(List<Cofactor> cofactors) =>
                cofactors.ConvertAll(Product) switch
                {
                    [({ TermCount: 1 } term, var rest)] => new(term, rest),
                    var products => new(Polynomial.One, PackedPolynomial.SumOfProducts(layout, [.. products])),
                };

            // Threads pay only when two or more minors are long.
            var lengths = Array.ConvertAll(expansions, cofactors => cofactors.Skip(1).Sum(c => (long)smaller[c.Minor].Packed.TermCount));
            minors =
                lengths.Sum() - lengths.DefaultIfEmpty().Max() < TermsWorthThreads
                    ? Array.ConvertAll(expansions, Expand)
                    : Workers.Map(expansions, Expand);
        }

        // The minors have their rows in the order of the plan, and the right side after the column that it should replace.
        var rowsAreOdd = IsOdd([.. plan.Levels.Select(level => level.Row)]);
        Polynomial Without(int column, int swaps) =>
            plan.OmittedColumns.IndexOf(column) is >= 0 and var minor
                ? minors[minor].Term.Scale(rowsAreOdd == (swaps % 2 == 1) ? 1 : -1) * minors[minor].Packed.ToPolynomial()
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

    /// <summary>A single term times a polynomial, so that a minor that only shifts an earlier one shares its storage.</summary>
    private readonly record struct Minor(Polynomial Term, PackedPolynomial Packed);
}
