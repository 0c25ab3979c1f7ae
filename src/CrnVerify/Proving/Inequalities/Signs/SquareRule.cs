using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>
/// Completes the square in a goal a·y² + b·y + c, where y is a variable or a power of one: 4a times it is (2ay + b)² + 4ac − b².
/// Repeated on a quadratic form, this is its exact LDL decomposition.
/// </summary>
internal static class SquareRule
{
    public static Method? Prove(Inequality goal, Premises premises, SignContext context) =>
        Method.Squares
        | Methods.ForAny(goal.Variables.SelectMany(variable => Subgoals(goal, variable)), parts =>
            parts.Any(context.Samples.Refute) ? null : Methods.ForAll(parts, part => context.Prove(part, premises))
        );

    private static IEnumerable<Inequality[]> Subgoals(Inequality goal, Variable variable)
    {
        var degree = goal.Value.Degree(variable);
        if (degree % 2 != 0)
        {
            yield break;
        }

        var coefficients = goal.Value.CoefficientsIn(variable).ToDictionary();
        if (coefficients.Keys.All(power => power % (degree / 2) == 0))
        {
            Polynomial Of(int power) => coefficients.GetValueOrDefault(power, Polynomial.Zero);
            var (a, b, c) = (Of(degree), Of(degree / 2), Of(0));
            var gap = new Inequality((a * c).Scale(4) - (b * b), goal.IsStrict);
            yield return [new(a, true), gap];

            // Where a is zero, so is b, and the goal is c.
            yield return [new(a, false), new(c, false), gap];
            if (goal.IsStrict && b.IsZero)
            {
                yield return [new(a, false), new(c, true)];
            }
        }
    }
}
