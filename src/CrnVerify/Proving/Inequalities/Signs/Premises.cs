using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>Polynomial inequalities that are known to hold, found by the variables that they mention.</summary>
internal sealed class Premises
{
    private readonly HashSet<Inequality> set;
    private readonly ILookup<Variable, Inequality> byVariable;
    private readonly Dictionary<Variable, Extent> extents = [];

    public Premises(IEnumerable<Inequality> facts)
    {
        var given = facts.Where(fact => !fact.Value.IsConstant).Distinct().ToList();
        set = [.. given];
        All = given.FindAll(fact => fact.IsStrict || !set.Contains(fact with { IsStrict = true }));
        byVariable = All.SelectMany(fact => fact.Variables, (fact, variable) => (fact, variable))
            .ToLookup(use => use.variable, use => use.fact);
        Budget.Spend(4 * All.Sum(fact => 1 + fact.Variables.Count));
    }

    public IReadOnlyList<Inequality> All { get; }

    public bool Include(Inequality goal) => set.Contains(goal) || set.Contains(goal with { IsStrict = true });

    public IEnumerable<Inequality> About(Variable variable) => byVariable[variable];

    /// <summary>The facts that mention no other variable.</summary>
    public List<Inequality> Over(IReadOnlyList<Variable> variables) =>
        [.. variables.SelectMany(About).Distinct().Where(fact => fact.Variables.All(variables.Contains))];

    /// <summary>These variables and all that facts link them to, if that makes no more than a number; otherwise these alone.</summary>
    public IReadOnlyList<Variable> Around(IReadOnlyList<Variable> variables, int most)
    {
        List<Variable> linked = [.. variables];
        for (var next = 0; next < linked.Count && linked.Count <= most; next++)
        {
            linked.AddRange([.. About(linked[next]).SelectMany(fact => fact.Variables).Except(linked)]);
        }

        return linked.Count <= most ? linked : variables;
    }

    /// <summary>What the linear facts about this variable alone allow.</summary>
    public Extent ExtentOf(Variable variable)
    {
        if (!extents.TryGetValue(variable, out var extent))
        {
            foreach (var fact in About(variable).Where(fact => fact.Value.Degrees is [1]))
            {
                var line = Univariate.Of(fact.Value).Coefficients;
                var end = new Rational(-line[0], line[1]);
                extent = extent.Intersect(line[1].Sign > 0 ? Extent.Above(end, fact.IsStrict) : Extent.Below(end, fact.IsStrict));
            }

            extents[variable] = extent;
        }

        return extent;
    }

    /// <summary>With the constant bounds that follow from the linear facts and from the facts in one variable.</summary>
    public Premises Tightened()
    {
        List<Variable> variables = [.. byVariable.Select(group => group.Key)];
        var coordinateOf = variables.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var hulls = variables.SelectMany(variable => Inequality.Within(variable, OneVariableRule.Hull(variable, this)));
        List<Inequality> facts = [.. All, .. hulls];
        var lines = facts.Select(fact => LinearFact.Of(fact.AsConstraint, coordinateOf)).OfType<LinearFact>();
        var bounds = new LinearBounds(variables.Count, [.. lines]);
        return new(facts.Concat(variables.SelectMany(variable => Inequality.Within(variable, bounds.Open(coordinateOf[variable])))));
    }
}
