using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>
/// Proves constraints on rational functions of real variables, in exact arithmetic. Like any implication, a goal follows from
/// contradictory facts, so a caller that reports a proof must also know that the facts can hold.
/// </summary>
internal static class SignProver
{
    private const long Steps = 12_000_000;
    private const int MostNestedCases = 12;
    private const int MostFactsDoubted = 6;

    /// <summary>The method in a few words, or null if no proof was found.</summary>
    public static string? Prove(Constraint goal, IReadOnlyList<Constraint> facts) => TryProve(goal, facts)?.Described();

    public static Method? TryProve(Constraint goal, IReadOnlyList<Constraint> facts) =>
        Allowance.Within(Steps, () => ProveByCases(goal, facts, 0));

    /// <summary>True only with a proof that no point satisfies all the facts.</summary>
    public static bool AreContradictory(IReadOnlyList<Constraint> facts) =>
        Allowance.Within(Steps, () => Groups(facts).Any(group => new Samples([], group).IsEmpty && Contradiction(group, 0) is not null));

    private static Method? ProveByCases(Constraint goal, IEnumerable<Constraint> given, int nesting)
    {
        var equations = new Equations(
            given.Concat(
                goal.Value.Factors.Where(factor => factor.Exponent < 0)
                    .Select(factor => new Constraint(RationalFunction.Of(factor.Base), Relation.NotEqual))
            )
        );
        if (equations.Rest.Any(fact => fact.Value.IsConstant))
        {
            return Method.Arithmetic;
        }

        goal = goal with { Value = equations.Apply(goal.Value) };
        var facts =
            goal.Value.IsConstant && !goal.Relation.Allows(goal.Value.Coefficient.Sign)
                ? equations.Rest
                : Linked(goal.Value.Variables, equations.Rest);
        var context = new SignContext(facts, new(() => new Samples(goal.Value.Variables, facts), LazyThreadSafetyMode.PublicationOnly));
        if (context.Prove(goal) is { } method)
        {
            return method;
        }

        if (nesting >= MostNestedCases || context.Samples.Refute(goal))
        {
            return null;
        }

        return (context.Samples.IsEmpty ? Contradiction(facts, MostNestedCases) : null)
            ?? (
                Method.Cases
                | Methods.ForAny(CaseSplits.For(goal, facts, context).Take(1), cases =>
                    Methods.ForAll(cases, assumed => ProveByCases(goal, facts.Append(assumed), nesting + 1))
                )
            );
    }

    /// <summary>Disproves one of the facts from the others, doubting the latest and the most involved first.</summary>
    private static Method? Contradiction(IReadOnlyList<Constraint> facts, int nesting) =>
        Methods.ForAny(
            facts
                .Reverse()
                .OrderBy(fact => fact.Value.Variables.Count == 1 && fact.Value.Numerator.TotalDegree == 1)
                .Take(MostFactsDoubted),
            fact =>
                Allowance.Within(Steps / 4, () =>
                    ProveByCases(fact with { Relation = fact.Relation.Negated() }, facts.Where(other => other != fact), nesting)
                )
        );

    /// <summary>The facts that a chain of shared variables links to these.</summary>
    private static List<Constraint> Linked(IEnumerable<Variable> variables, IReadOnlyList<Constraint> facts)
    {
        var reached = variables.ToHashSet();
        for (var before = -1; before != reached.Count;)
        {
            before = reached.Count;
            reached.UnionWith([
                .. facts.Where(fact => fact.Value.Variables.Any(reached.Contains)).SelectMany(fact => fact.Value.Variables),
            ]);
        }

        return [.. facts.Where(fact => fact.Value.Variables.Any(reached.Contains))];
    }

    /// <summary>The facts in groups that share no variable.</summary>
    private static IEnumerable<List<Constraint>> Groups(IReadOnlyList<Constraint> facts)
    {
        for (var left = facts.ToList(); left.Count > 0;)
        {
            List<Constraint> group = left[0].Value.IsConstant ? [left[0]] : Linked(left[0].Value.Variables, left);
            left = [.. left.Except(group)];
            yield return group;
        }
    }
}
