using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>Decides a goal in one variable from the facts in that variable, by their signs between and at their roots.</summary>
internal static class OneVariableRule
{
    private const long StepsForHull = 100_000;

    public static Method? Prove(Inequality goal, Premises premises) =>
        goal.Variables.Count == 1 && !Chart([goal.Negated, .. premises.Over(goal.Variables)]).Exists(cell => cell.Holds)
            ? Method.Roots
            : null;

    /// <summary>An extent that holds every value allowed by the facts about this variable alone, if any of them is not linear.</summary>
    public static Extent Hull(Variable variable, Premises premises)
    {
        var facts = premises.Over([variable]);
        if (facts.TrueForAll(fact => fact.Value.Degrees is [1]) || Allowance.Within(StepsForHull, () => Chart(facts)) is not { } cells)
        {
            return default;
        }

        // Gaps have even places and roots odd ones. A gap reaches as far as the root beside it may.
        var (first, last) = (cells.FindIndex(cell => cell.Holds), cells.FindLastIndex(cell => cell.Holds));
        return first < 0
            ? new(1, 0)
            : new(
                first == 0 ? null : cells[(first - 1) | 1].Extent.Low,
                last == cells.Count - 1 ? null : cells[last | 1].Extent.High,
                first % 2 == 0,
                last % 2 == 0
            );
    }

    private static List<(Extent Extent, bool Holds)> Chart(List<Inequality> facts)
    {
        var polynomials = facts.ConvertAll(fact => Univariate.Of(fact.Value));
        return SignChart
            .Of(polynomials)
            .ConvertAll(cell => (cell.Extent, facts.Zip(polynomials).All(fact => fact.First.Relation.Allows(cell.SignOf(fact.Second)))));
    }
}
