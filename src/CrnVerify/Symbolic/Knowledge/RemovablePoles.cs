using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// A closed form may divide by something that the claim does not, as the geometric series does by 1 − r. An identity carries over
/// to the zeros of such a divisor by continuity; anything else must be proved there too.
/// </summary>
internal static class RemovablePoles
{
    /// <summary>The divisors at whose zeros a result still needs a proof of its own.</summary>
    public static List<Requirement> ToExamine(Context context, bool isIdentity)
    {
        var byKind = context.Requirements.ToLookup(requirement => requirement.IsRemovable);
        var listed = byKind[false].Where(requirement => requirement is { Guards: [], Constraint.Relation: Relation.NotEqual }).ToList();
        bool IsListed(Requirement divisor) =>
            listed.Exists(other =>
                other.Ranges.SequenceEqual(divisor.Ranges.Take(other.Ranges.Count))
                && (
                    other.Constraint == divisor.Constraint
                    || (divisor.Ranges.Count == 0 && HasSums(divisor) && AreEqual(context, other, divisor))
                )
            );
        bool IsExcused(Requirement divisor) =>
            isIdentity
            && !context.NeedsRemovableCases
            && !context.Within(divisor.Ranges, () => MayBeStuckAtZero(context, divisor.Constraint.Value));
        return [.. byKind[true].Where(divisor => !IsExcused(divisor) && !IsListed(divisor))];
    }

    private static bool HasSums(Requirement requirement) =>
        requirement.Constraint.Value.Variables.Any(variable => variable is AggregateAtom);

    private static bool AreEqual(Context context, Requirement first, Requirement second)
    {
        var scratch = new Context(context, Strategy.Proving with { SplitsCases = false });
        return Normaliser.Simplify(scratch, first.Constraint.Value - second.Constraint.Value).IsZero && scratch.Requirements.Count == 0;
    }

    /// <summary>
    /// Continuity needs a divisor that can move off zero while the sizes stay fixed. One that holds a size cannot be trusted to,
    /// nor can one made of powers that may be related, such as 1 − (−1)^k or x² − x^k.
    /// </summary>
    public static bool MayBeStuckAtZero(Context context, RationalFunction divisor)
    {
        var powers = divisor.Variables.Where(variable => variable is PowerAtom or FunctionAtom { Function: Function.Exp }).ToList();
        bool IsTied(Variable variable) =>
            variable.IsWhole()
            || variable switch
            {
                Unknown => false,
                PowerAtom power => power.Base.IsConstant
                    || MayBeStuckAtZero(context, power.Base)
                    || (
                        divisor.AsVariable() is null
                        && (!context.Knows(power.Exponent, Relation.Greater) || power.Base.Variables.Any(divisor.Contains))
                    ),
                Atom atom => atom.Inside.Any(Occurrences.IsWhole),
                _ => false,
            };
        return powers.Count > 1 || divisor.Variables.Any(IsTied);
    }
}
