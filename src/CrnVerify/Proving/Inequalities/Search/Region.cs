using CrnVerify.Algebra;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>The points that satisfy some facts, in coordinates: one for each variable that no equation determines.</summary>
internal sealed class Region
{
    private readonly Variable[] free;
    private readonly Dictionary<Variable, int> coordinateOf;
    private readonly IReadOnlyList<(Variable Variable, RationalFunction Value)> solved;
    private readonly LinearBounds bounds;

    public Region(IEnumerable<Variable> variables, IReadOnlyList<Constraint> facts)
    {
        var equations = new Equations(facts);
        solved = equations.Solved;
        free = [.. variables.Concat(facts.SelectMany(fact => fact.Value.Variables)).Except(solved.Select(entry => entry.Variable))];
        coordinateOf = free.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Facts = [.. equations.Rest.Select(fact => new IndexedConstraint(fact, coordinateOf))];
        LinearFacts = [.. equations.Rest.Select(fact => LinearFact.Of(fact, coordinateOf)).OfType<LinearFact>()];
        bounds = new(Dimension, LinearFacts);
    }

    public int Dimension => free.Length;

    public IReadOnlyList<IndexedConstraint> Facts { get; }

    public IReadOnlyList<LinearFact> LinearFacts { get; }

    public Extent ExtentOf(int coordinate) => bounds.Open(coordinate);

    public bool Contains(Rational[] point) => Facts.All(fact => fact.HoldsAt(point));

    /// <summary>A point as near to the plan as the linear facts allow. It may still break some facts.</summary>
    public Rational[] Realise(IEnumerable<(int Coordinate, Aim Aim)> sketch)
    {
        var (point, left) = (new Rational[Dimension], bounds.Copy());
        foreach (var (coordinate, aim) in sketch)
        {
            point[coordinate] = aim(left.Open(coordinate), left.Fair(coordinate));
            left.Fix(coordinate, point[coordinate]);
        }

        return point;
    }

    /// <summary>The values of all the variables, solved ones included.</summary>
    public IReadOnlyDictionary<Variable, Rational> ValuesAt(Rational[] point)
    {
        var values = free.Zip(point).ToDictionary();
        foreach (var (variable, value) in solved.Reverse())
        {
            values[variable] = value.Evaluate(RationalField.Instance, other => values[other]);
        }

        return values;
    }
}
