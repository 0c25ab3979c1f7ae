using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>A few points that satisfy the facts. They steer the search for a proof away from what is false, and prove nothing.</summary>
internal sealed class Samples
{
    private const int Attempts = 32;
    private const double Noise = 1e-11;

    private readonly Dictionary<Variable, int> coordinateOf;
    private readonly List<(Rational[] Exact, double[] Rounded)> points;
    private readonly Dictionary<Inequality, bool> refuted = [];

    public Samples(IEnumerable<Variable> variables, IReadOnlyList<Constraint> facts)
    {
        List<Variable> all = [.. variables.Union(facts.SelectMany(fact => fact.Value.Variables))];
        coordinateOf = all.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        points = [.. PointSearch.Scattered(all, facts, Attempts)
            .Select(point => (all.Select(variable => point[variable]).ToArray(), all.Select(variable => point[variable].ToDouble()).ToArray()))];
    }

    public bool IsEmpty => points.Count == 0;

    public bool Refute(Inequality goal)
    {
        if (!refuted.TryGetValue(goal, out var isRefuted) && !IsEmpty)
        {
            var polynomial = new IndexedPolynomial(goal.Value, coordinateOf);
            refuted[goal] = isRefuted = points.Exists(point => polynomial.At(point.Rounded) is var (value, scale)
                && (value < -Noise * scale || (goal.IsStrict && value <= Noise * scale && polynomial.At(point.Exact).Sign <= 0)));
        }

        return isRefuted;
    }

    public bool Refute(Constraint goal)
    {
        var broken = new IndexedConstraint(goal with { Relation = goal.Relation.Negated() }, coordinateOf);
        return points.Exists(point => broken.HoldsAt(point.Exact));
    }

    public bool ShowBothSigns(Polynomial polynomial) => Refute(new Inequality(polynomial, false)) && Refute(new Inequality(-polynomial, false));
}
