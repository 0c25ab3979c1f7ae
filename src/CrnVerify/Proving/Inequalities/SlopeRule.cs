using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>
/// The mean value theorem: a value is not negative if that holds with one variable moved to an anchor, and if it only grows on the
/// way back from there. The anchors are the variable's bounds and the evident zeros of the derivative.
/// </summary>
internal static class SlopeRule
{
    private const int MostVariables = 3;
    private const int MostAnchors = 7;

    public static Method? Prove(Reasoner reasoner, Constraint goal, int depth)
    {
        var inAtoms = goal
            .Value.Variables.Where(variable => variable is PowerAtom or FunctionAtom)
            .SelectMany(Arguments.Of)
            .Where(variable => variable is Unknown or Probe && !variable.IsWhole())
            .Distinct()
            .OrderBy(variable => variable is not Probe)
            .ToList();
        if (inAtoms.Count == 0)
        {
            return null;
        }

        // As it stands, a logarithm may drop out of the derivative; without its denominators, it may reach an anchor that is a pole.
        var core = reasoner.Core(goal);
        Constraint[] forms = [core with { Value = goal.Relation.Allows(1) ? goal.Value : -goal.Value }, core];
        return Method.Slopes
            | Methods.ForAny(forms.Distinct(), form =>
                Methods.ForAny(inAtoms.Where(form.Value.DependsOn).Take(MostVariables), x => InVariable(reasoner, form, x, depth))
            );
    }

    /// <summary>The values at which the given polynomials, where they are linear in the variable, are zero.</summary>
    public static IEnumerable<RationalFunction> Zeros(IEnumerable<RationalFunction> values, Variable x) =>
        from value in values
        from factor in value.Refined().Factors
        where factor.Exponent > 0 && factor.Base.Degree(x) == 1 && !factor.Base.Variables.Any(other => other != x && other.DependsOn(x))
        select RationalFunction.Of(x) - (RationalFunction.Of(factor.Base) / RationalFunction.Of(factor.Base.Derivative(x)));

    private static Method? InVariable(Reasoner reasoner, Constraint goal, Variable x, int depth)
    {
        var probe = new Probe("t");
        var moved = goal with { Value = reasoner.Context.Atoms.Rename(goal.Value, x, probe) };
        if (reasoner.Tentatively(() => reasoner.Context.Derivative(moved.Value, probe)).Result is not { } slope)
        {
            return null;
        }

        var actual = RationalFunction.Of(x);
        List<RationalFunction> anchors =
        [
            .. Zeros([slope], probe)
                .Concat([0, 1, new Rational(1, 2)])
                .Concat(Zeros(new Relaxation(reasoner, actual).Facts.Select(fact => fact.Value), x))
                .Distinct()
                .Where(reasoner.HasNoPole)
                .Take(MostAnchors),
        ];
        var low = anchors.FindLast(anchor => reasoner.Shows(AtMost(anchor, actual)));
        var high = anchors.FindLast(anchor => reasoner.Shows(AtMost(actual, anchor)));
        return Methods.ForAny(anchors, anchor => FromAnchor(reasoner, moved, probe, actual, anchor, depth))
            ?? (low is null || high is null ? null : BetweenEnds(reasoner, moved, probe, low, high, depth));
    }

    /// <summary>A concave function is least at an end.</summary>
    private static Method? BetweenEnds(
        Reasoner reasoner,
        Constraint moved,
        Probe probe,
        RationalFunction low,
        RationalFunction high,
        int depth
    )
    {
        var t = RationalFunction.Of(probe);
        var atEnds = Methods.ForAll([low, high], end =>
            reasoner.At(moved.Value, probe, end) is { } value && reasoner.HasNoPole(value)
                ? reasoner.Prove(moved with { Value = value }, depth)
                : null
        );
        return atEnds is null
            ? null
            : atEnds
                | reasoner.Supposing([AtMost(low, t), AtMost(t, high)], () =>
                    !Definedness.IsContinuous(reasoner, moved.Value, probe)
                        ? null
                        : reasoner.Supposing([Below(low, t), Below(t, high)], () =>
                            Derivative(reasoner, moved.Value, probe) is { } slope && Derivative(reasoner, slope, probe) is { } curvature
                                ? reasoner.Prove(AtMost(curvature, 0), depth)
                                : null
                        )
                );
    }

    private static RationalFunction? Derivative(Reasoner reasoner, RationalFunction value, Probe probe) =>
        reasoner.Exactly(() => reasoner.Context.Derivative(value, probe)) is { } slope && reasoner.HasNoPole(slope) ? slope : null;

    private static Method? FromAnchor(
        Reasoner reasoner,
        Constraint moved,
        Probe probe,
        RationalFunction x,
        RationalFunction anchor,
        int depth
    )
    {
        if (reasoner.At(moved.Value, probe, anchor) is not { } start || !reasoner.HasNoPole(start))
        {
            return null;
        }

        // A strict goal may start from zero, if it is away from the anchor and grows strictly.
        var growsStrictly = moved.Relation == Relation.Greater && start.IsZero && reasoner.Shows(Distinct(x, anchor));
        var t = RationalFunction.Of(probe);
        Method? OnSide(int side) =>
            reasoner.Shows(AtMost(side * x, side * anchor))
                ? Method.Arithmetic
                : reasoner.Supposing([Below(side * anchor, side * x), AtMost(side * anchor, side * t), AtMost(side * t, side * x)], () =>
                    !Definedness.IsContinuous(reasoner, moved.Value, probe)
                        ? null
                        : reasoner.Supposing([Below(side * anchor, side * t), Below(side * t, side * x)], () =>
                            Derivative(reasoner, moved.Value, probe) is { } slope
                                ? reasoner.Prove(AtMost(0, side * slope, growsStrictly), depth)
                                : null
                        )
                );
        return (growsStrictly ? Method.Arithmetic : reasoner.Prove(moved with { Value = start }, depth)) is { } atAnchor
            ? atAnchor | Methods.ForAll([1, -1], OnSide)
            : null;
    }
}
