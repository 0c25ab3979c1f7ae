using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Proves an inequality between values over atoms, from what a context knows.</summary>
internal static class InequalityRule
{
    private const long StepsForDirectProof = 15_000_000;
    private const long StepsPerDepth = 3_000_000;
    private const int MostDepth = 3;

    /// <summary>The method, in a few words, or null if no rule applies. The context's requirements are taken as facts.</summary>
    public static string? Prove(Context context, Constraint goal)
    {
        if (context.Knows(goal.Value, goal.Relation))
        {
            return Method.Signs.Described();
        }

        // A search that is cut short leaves questions unanswered in its reasoner, so each gets a new one.
        var divisors = Order.NonZeroDenominators(goal.Value).Select(divisor => new Requirement(divisor, [], [], IsRemovable: false));
        Reasoner Fresh() => new(context, context.Requirements.Concat(divisors));
        var method = Allowance.Within(StepsForDirectProof, () => Fresh().Prove(goal, 0))
            ?? Methods.ForAny(Enumerable.Range(1, MostDepth), depth =>
                Allowance.Within(StepsPerDepth, () => Fresh().Indirectly(goal, depth))
            );
        return method?.Described();
    }
}
