using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Uses a hypothesis about a whole range at particular indices that certainly lie in it.</summary>
internal static class Instances
{
    private const int MostPerHypothesis = 24;

    public static IEnumerable<Constraint> Of(Reasoner reasoner, Requirement hypothesis, IReadOnlyList<RationalFunction> indices)
    {
        IEnumerable<Dictionary<Variable, RationalFunction>> choices =
        [
            [],
        ];
        foreach (var range in hypothesis.Ranges)
        {
            choices = choices.SelectMany(
                chosen => Candidates(reasoner, hypothesis, range, chosen, indices),
                (chosen, index) => new Dictionary<Variable, RationalFunction>(chosen) { [range.Index] = index }
            );
        }

        foreach (var chosen in choices.Take(MostPerHypothesis))
        {
            if (
                hypothesis.Guards.All(guard => There(reasoner, guard, chosen) is { } condition && reasoner.Shows(condition))
                && There(reasoner, hypothesis.Constraint, chosen) is { Value.IsConstant: false } instance
            )
            {
                yield return instance;
            }
        }
    }

    /// <summary>Whether the index is shown to lie in the range.</summary>
    public static bool IsInside(Context context, RationalFunction lower, RationalFunction upper, RationalFunction index) =>
        index.IsWhole() && context.Knows(index - lower, Relation.GreaterOrEqual) && context.Knows(upper - index, Relation.GreaterOrEqual);

    private static Constraint? There(Reasoner reasoner, Constraint constraint, Dictionary<Variable, RationalFunction> chosen) =>
        reasoner.Exactly(() => reasoner.Context.Substitute(constraint.Value, chosen)) is { } value
            ? constraint with
            {
                Value = value,
            }
            : null;

    /// <summary>The values of the loop variable that give one of the members a wanted index; failing those, its first.</summary>
    private static List<RationalFunction> Candidates(
        Reasoner reasoner,
        Requirement hypothesis,
        OpenRange range,
        Dictionary<Variable, RationalFunction> chosen,
        IReadOnlyList<RationalFunction> indices
    )
    {
        RationalFunction? End(RationalFunction end) => reasoner.Exactly(() => reasoner.Context.Substitute(end, chosen));
        if ((End(range.Lower), End(range.Upper)) is not ({ } lower, { } upper))
        {
            return [];
        }

        var offsets = hypothesis
            .Constraint.Value.VariablesAtAnyDepth()
            .OfType<Unknown>()
            .SelectMany(member => member.Parts, (_, index) => index - range.Variable)
            .Where(offset => offset.IsConstant)
            .Prepend(0)
            .Distinct();
        bool Fits(RationalFunction index) => IsInside(reasoner.Context, lower, upper, index);
        var wanted = offsets.SelectMany(_ => indices, (offset, index) => index - offset).Distinct().Where(Fits).ToList();
        return wanted.Count > 0 || !Fits(lower) ? wanted : [lower];
    }
}
