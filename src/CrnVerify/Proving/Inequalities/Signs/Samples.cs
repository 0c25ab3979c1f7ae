using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>A few points that satisfy the facts. They steer the search for a proof away from what is false, and prove nothing.</summary>
internal sealed class Samples
{
    private const int Attempts = 24;
    private const double Noise = 1e-11;

    private readonly Dictionary<Variable, int> coordinateOf;
    private readonly List<(Rational[] Exact, double[] Rounded)> drawn = [];
    private readonly IEnumerator<(Rational[] Exact, double[] Rounded)> undrawn;
    private readonly Dictionary<Inequality, bool> refuted = [];

    public Samples(IEnumerable<Variable> variables, IReadOnlyList<Constraint> facts)
    {
        List<Variable> all = [.. variables.Union(facts.SelectMany(fact => fact.Value.Variables))];
        coordinateOf = all.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        undrawn = PointSearch
            .Scattered(all, facts, Attempts)
            .Select(point => all.Select(variable => point[variable]).ToArray())
            .Select(exact => (exact, Array.ConvertAll(exact, value => value.ToDouble())))
            .GetEnumerator();
    }

    public bool IsEmpty => !Points.Any();

    /// <summary>Drawn on demand, since most of what is false fails at the first or the second.</summary>
    private IEnumerable<(Rational[] Exact, double[] Rounded)> Points
    {
        get
        {
            for (var next = 0; next < drawn.Count || undrawn.MoveNext(); next++)
            {
                if (next == drawn.Count)
                {
                    drawn.Add(undrawn.Current);
                }

                yield return drawn[next];
            }
        }
    }

    public bool Refute(Inequality goal)
    {
        if (!refuted.TryGetValue(goal, out var isRefuted) && !IsEmpty)
        {
            var polynomial = new IndexedPolynomial(goal.Value, coordinateOf);
            refuted[goal] = isRefuted = Points.Any(point =>
                polynomial.At(point.Rounded) is var (value, scale)
                && (value < -Noise * scale || (goal.IsStrict && value <= Noise * scale && polynomial.At(point.Exact).Sign <= 0))
            );
        }

        return isRefuted;
    }

    public bool Refute(Constraint goal)
    {
        var broken = new IndexedConstraint(goal with { Relation = goal.Relation.Negated() }, coordinateOf);
        return Points.Any(point => broken.HoldsAt(point.Exact));
    }

    public bool ShowBothSigns(Polynomial polynomial) =>
        Refute(new Inequality(polynomial, false)) && Refute(new Inequality(-polynomial, false));
}
