using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Ways to divide a region when no rule proves a goal on all of it. The cases of each way cover the region.</summary>
internal static class CaseSplits
{
    private const int MostVariablesToOrder = 4;

    /// <summary>The most promising first.</summary>
    public static IEnumerable<Constraint[]> For(Constraint goal, IReadOnlyList<Constraint> facts, SignContext context)
    {
        IEnumerable<Polynomial> Mixed(IEnumerable<Polynomial> polynomials) => polynomials.Where(context.Samples.ShowBothSigns);
        var variables = goal.Value.Variables;
        var onEdges = facts
            .Where(fact => fact.Relation is Relation.GreaterOrEqual or Relation.LessOrEqual && fact.Value.Variables.Any(variables.Contains))
            .Where(fact => !ByEdge(fact).Any(facts.Contains))
            .OrderBy(fact => fact.Value.Variables.Count)
            .ToLookup(fact => fact.Value.Factors is [{ Exponent: 1, Base.TotalDegree: 1 }]);
        return Pinned(facts, context.Premises)
            .Concat(ZeroProducts(facts))
            .Concat(Mixed(OddBases(goal).Concat(facts.SelectMany(OddBases))).Select(BySign))
            .Concat(Mixed(facts.SelectMany(Equations.NonZeroBases)).Select(BySign))
            .Concat(
                onEdges[false]
                    .Concat(goal.Relation.Allows(0) ? [] : onEdges[true])
                    .Select(ByEdge)
                    .Where(cases => context.Prove(cases[0]) is null)
            )
            .Concat(variables.Count > MostVariablesToOrder ? [] : Mixed(Differences(variables)).Select(BySign));
    }

    /// <summary>A single case: a variable whose bounds meet has that value.</summary>
    private static IEnumerable<Constraint[]> Pinned(IReadOnlyList<Constraint> facts, Premises premises) =>
        from variable in facts.SelectMany(fact => fact.Value.Variables)
        let extent = premises.ExtentOf(variable)
        where extent.Width == Rational.Zero
        select new Constraint[] { new(RationalFunction.Of(variable) - extent.Low!.Value, Relation.Equal) };

    private static IEnumerable<Constraint[]> ZeroProducts(IReadOnlyList<Constraint> facts) =>
        facts
            .Where(fact => fact.Relation == Relation.Equal)
            .Select(fact =>
                fact.Value.Refined()
                    .Factors.Where(factor => factor.Exponent > 0)
                    .Select(factor => new Constraint(RationalFunction.Of(factor.Base), Relation.Equal))
                    .ToArray()
            )
            .Where(cases => cases.Length > 1 && !cases.Any(facts.Contains));

    /// <summary>The factors that decide the sign of a proper product.</summary>
    private static IEnumerable<Polynomial> OddBases(Constraint constraint) =>
        constraint.Relation is Relation.Equal or Relation.NotEqual
            ? []
            : constraint.Value.Refined().Factors.Where(factor => factor.Exponent % 2 != 0).Select(factor => factor.Base).SkipLast(1);

    private static IEnumerable<Polynomial> Differences(IReadOnlyList<Variable> variables) =>
        variables.SelectMany((first, index) => variables.Take(index).Select(second => Polynomial.Of(first) - Polynomial.Of(second)));

    private static Constraint[] BySign(Polynomial polynomial) =>
        [new(RationalFunction.Of(polynomial), Relation.GreaterOrEqual), new(RationalFunction.Of(polynomial), Relation.LessOrEqual)];

    private static Constraint[] ByEdge(Constraint fact) =>
        [fact with { Relation = fact.Relation & Relation.NotEqual }, fact with { Relation = Relation.Equal }];
}
