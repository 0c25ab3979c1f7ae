using CrnVerify.Algebra;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Proves an inequality between values over atoms, from what a context knows.</summary>
internal static class InequalityRule
{
    /// <summary>The method, in a few words, or null if no rule applies. The context's requirements may be taken as facts.</summary>
    public static string? Prove(Context context, Constraint goal)
    {
        if (context.Knows(goal.Value, goal.Relation))
        {
            return "the signs of its factors";
        }

        var required = context.Requirements.Where(requirement => requirement is { Ranges: [], Guards: [] }).Select(requirement => requirement.Constraint);
        var (variables, facts) = Sampler.Facts(context, [goal, .. required], plainOnly: false);
        var ofAtoms = variables.Where(variable => variable is not Unknown).Select(variable => new Constraint(RationalFunction.Of(variable), context.Signs.Of(RationalFunction.Of(variable))));
        return SignProver.Prove(goal, [.. facts, .. required, .. ofAtoms.Where(fact => fact.Relation != SignSets.Any)]);
    }
}
