using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>
/// Removes one variable: expands the goal about a bound of it, or between two, and proves the sign of each coefficient. A bound is
/// any fact that is linear in the variable, so this shifts by orderings and takes linear and monotone variables to their ends.
/// </summary>
internal static class BoundsRule
{
    private const int MostBoundsPerSide = 4;
    private const int MostExpansionsPursued = 4;
    private const int MostCombinedFacts = 200;

    public static Method? Prove(Inequality goal, Premises premises, SignContext context)
    {
        var bounds = new Dictionary<Variable, (List<Bound> Lower, List<Bound> Upper)>();
        var variables = goal.Variables.OrderBy(goal.Value.Degree).ThenBy(variable => premises.About(variable).Count()).ToList();
        var promising =
            from bringsOthers in (bool[])[false, true]
            from x in variables
            let ends = bounds.TryGetValue(x, out var known) ? known : bounds[x] = BoundsOf(x, goal, premises, context)
            from range in Ranges(ends.Lower, ends.Upper)
            where bringsOthers == (NewVariables(range.First, goal) + NewVariables(range.Second, goal) > 0)
            let coefficients = Bound.Expand(goal.Value, x, goal.Value.Degree(x), range.First, range.Second)
            let options = Subgoals(goal, coefficients, range.First, range.Second).Where(parts => !parts.Any(context.Samples.Refute))
            where options.Any()
            select (x, Options: options, Method: Method.Bounds | range.First.Method | range.Second.Method);
        return Methods.ForAny(promising.Take(MostExpansionsPursued), step =>
        {
            var rest = Without(step.x, premises, bounds[step.x].Lower, bounds[step.x].Upper);
            return step.Method | Methods.ForAny(step.Options, parts => Methods.ForAll(parts, part => context.Prove(part, rest)));
        });
    }

    private static int NewVariables(Bound bound, Inequality goal) =>
        bound.Top.Variables.Concat(bound.Bottom.Variables).Count(variable => !goal.Value.Contains(variable));

    private static (List<Bound> Lower, List<Bound> Upper) BoundsOf(Variable x, Inequality goal, Premises premises, SignContext context)
    {
        var extent = premises.ExtentOf(x);
        List<Bound> lower = extent.Low is { } low ? [Bound.Of(low, extent.IsLowOpen)] : [];
        List<Bound> upper = extent.High is { } high ? [Bound.Of(high, extent.IsHighOpen)] : [];
        foreach (var fact in premises.About(x).Where(fact => fact.Variables.Count > 1 && fact.Value.Degree(x) == 1))
        {
            var slope = fact.Value.Derivative(x);
            if (context.SignOf(slope, true, premises) is var (sign, method))
            {
                var offset = fact.Value - (slope * Polynomial.Of(x));
                (sign > 0 ? lower : upper).Add(new(offset.Scale(-sign), slope.Scale(sign), fact.IsStrict, method));
            }
        }

        return ([.. lower.OrderBy(bound => NewVariables(bound, goal))], [.. upper.OrderBy(bound => NewVariables(bound, goal))]);
    }

    private static IEnumerable<(Bound First, Bound Second)> Ranges(List<Bound> lower, List<Bound> upper) =>
        [
            .. lower.Take(MostBoundsPerSide).Select(low => (low, Bound.Infinite(1))),
            .. upper.Take(MostBoundsPerSide).Select(high => (high, Bound.Infinite(-1))),
            .. lower.Take(MostBoundsPerSide).SelectMany(_ => upper.Take(MostBoundsPerSide), (low, high) => (low, high)),
        ];

    /// <summary>Sets of goals, any of which is enough. At a closed end one coefficient acts alone; between the ends all act.</summary>
    private static IEnumerable<Inequality[]> Subgoals(Inequality goal, Polynomial[] coefficients, Bound first, Bound second)
    {
        Inequality[] StrictAt(Func<int, bool> isStrict) =>
            [.. coefficients.Select((value, place) => new Inequality(value, isStrict(place)))];
        return goal.IsStrict && first.IsOpen && second.IsOpen
            ? Enumerable.Range(0, coefficients.Length).Select(chosen => StrictAt(place => place == chosen))
            : [StrictAt(place => goal.IsStrict && ((place == 0 && !first.IsOpen) || (place == coefficients.Length - 1 && !second.IsOpen)))];
    }

    /// <summary>A step of Fourier and Motzkin's elimination: each lower bound is at most each upper bound.</summary>
    private static Premises Without(Variable x, Premises premises, List<Bound> lower, List<Bound> upper) =>
        new(
            premises
                .All.Where(fact => !fact.Value.Contains(x))
                .Concat(
                    lower
                        .SelectMany(
                            _ => upper,
                            (low, high) => new Inequality((high.Top * low.Bottom) - (low.Top * high.Bottom), low.IsOpen || high.IsOpen)
                        )
                        .Take(MostCombinedFacts)
                )
        );
}
