using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Matches a member against one that is written with loop variables, such as <c>s[n + 1]</c> for n in 1..L.</summary>
internal static class MemberPattern
{
    /// <summary>Whether each loop variable can be read off one index of the pattern.</summary>
    public static bool Determines(Unknown pattern, IReadOnlyList<OpenRange> ranges) =>
        ranges.All(range => SlotOf(pattern, range, ranges) >= 0);

    /// <summary>The values of the loop variables that give the member, if they certainly lie in their ranges.</summary>
    public static Dictionary<Variable, RationalFunction>? Match(
        Context context,
        Unknown pattern,
        IReadOnlyList<OpenRange> ranges,
        Symbol symbol,
        IReadOnlyList<RationalFunction> indices
    )
    {
        if (pattern.Symbol != symbol || pattern.Parts.Count != indices.Count || !Determines(pattern, ranges))
        {
            return null;
        }

        var values = ranges.ToDictionary(
            range => (Variable)range.Index,
            range => indices[SlotOf(pattern, range, ranges)] - pattern.Parts[SlotOf(pattern, range, ranges)] + range.Variable
        );
        RationalFunction There(RationalFunction value) => context.Substitute(value, values);
        var fits =
            pattern.Parts.Select(There).SequenceEqual(indices)
            && ranges.SelectMany(range => range.Facts).All(fact => context.Knows(There(fact.Value), fact.Relation));
        return fits ? values : null;
    }

    private static int SlotOf(Unknown pattern, OpenRange range, IReadOnlyList<OpenRange> ranges) =>
        pattern.Parts.ToList().FindIndex(index => !ranges.Any(other => (index - range.Variable).DependsOn(other.Index)));
}
