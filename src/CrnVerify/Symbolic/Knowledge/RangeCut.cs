using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// A test on a loop variable has one answer below <paramref name="start"/> and another from there on, so its sum is best cut in
/// two.
/// </summary>
internal sealed class RangeCut(LoopIndex index, RationalFunction start) : Exception("a sum needs cutting")
{
    public LoopIndex Index => index;

    public RationalFunction Start => start;

    /// <summary>The cut that helps to decide this test, if it is ±n + c for the loop variable n of an enclosing sum.</summary>
    public static RangeCut? For(Context context, RationalFunction value, Relation relation)
    {
        var range = context.Scope.Ranges.LastOrDefault(range => value.DependsOn(range.Index));
        if (
            range is null
            || !context.Cuttable.Contains(range.Index)
            || !value.IsWhole()
            || !value.Derivative(range.Index).TryGetConstant(out var slope)
            || !slope.Abs().IsOne
        )
        {
            return null;
        }

        var root = range.Variable - (value / slope);
        var holdsBelow = relation.Allows(-slope.Sign);
        var cutsBelowRoot = holdsBelow != relation.Allows(0) && !context.Knows(range.Variable - root, Relation.GreaterOrEqual);
        return root.DependsOn(range.Index) ? null : new(range.Index, cutsBelowRoot ? root : root + 1);
    }
}
