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
        bool IsListed(Requirement divisor) => listed.Exists(other => other.Ranges.SequenceEqual(divisor.Ranges.Take(other.Ranges.Count))
            && (other.Constraint == divisor.Constraint || (divisor.Ranges.Count == 0 && HasSums(divisor) && AreEqual(context, other, divisor))));
        return [.. byKind[true].Where(divisor => (!isIdentity || context.NeedsRemovableCases || VariesWithSizes(context, divisor)) && !IsListed(divisor))];
    }

    private static bool HasSums(Requirement requirement) => requirement.Constraint.Value.Variables.Any(variable => variable is AggregateAtom);

    private static bool AreEqual(Context context, Requirement first, Requirement second)
    {
        var scratch = new Context(context, Strategy.Proving with { SplitsCases = false });
        return Normaliser.Simplify(scratch, first.Constraint.Value - second.Constraint.Value).IsZero && scratch.Requirements.Count == 0;
    }

    /// <summary>Continuity says nothing about a zero that comes from a size taking some value.</summary>
    private static bool VariesWithSizes(Context context, Requirement divisor) => context.Within(divisor.Ranges, () =>
        divisor.Constraint.Value.Variables.Any(variable => VariesWithSizes(context, variable, standsAlone: divisor.Constraint.Value.AsVariable() is not null)));

    private static bool VariesWithSizes(Context context, Variable variable, bool standsAlone) => variable.IsWhole() || variable switch
    {
        Unknown => false,
        PowerAtom power => power.Base.Variables.Any(inner => VariesWithSizes(context, inner, standsAlone: false))
            || (!standsAlone && !context.Knows(power.Exponent, Relation.Greater)),
        Atom atom => atom.Inside.Any(Occurrences.IsWhole),
        _ => false,
    };
}
