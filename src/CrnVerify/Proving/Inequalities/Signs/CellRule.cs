using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>
/// Proves a goal that is not strict by one point in each open cell of a cylindrical decomposition. If the goal failed anywhere, it
/// would fail on an open set, which meets an open cell: strict facts survive a small move, and so do linear ones that leave an interior.
/// </summary>
internal sealed class CellRule
{
    private const int MostVariables = 4;

    /// <summary>A strict goal is proved by being at least one over this.</summary>
    private const long InverseMargin = 1L << 32;

    private readonly Dictionary<Variable, int> levelOf;
    private readonly List<IndexedPolynomial>[] cuts;
    private readonly ILookup<int, IndexedPolynomial> conditions;

    private CellRule(IReadOnlyList<Variable> variables, List<Polynomial> positive)
    {
        var order = variables.OrderByDescending(variable => positive.Max(polynomial => polynomial.Degree(variable))).ToList();
        levelOf = order.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        conditions = positive.ToLookup(polynomial => polynomial.Variables.Max(variable => levelOf[variable]), Indexed);
        cuts = new List<IndexedPolynomial>[order.Count];
        IReadOnlyList<Polynomial> polynomials = positive;
        for (var level = order.Count - 1; level >= 0; level--)
        {
            var x = order[level];
            var holdsX = CoprimeBasis.Of(polynomials).ToLookup(polynomial => polynomial.Contains(x));
            cuts[level] = [.. holdsX[true].Select(Indexed)];
            polynomials = level == 0 ? [] : [.. holdsX[false], .. Projection([.. holdsX[true]], x)];
        }
    }

    public static Method? Prove(Inequality goal, Premises premises)
    {
        if (goal.Variables.Count > MostVariables)
        {
            return null;
        }

        if (goal.IsStrict)
        {
            return Prove(new(goal.Value.Scale(InverseMargin) - Polynomial.One, false), premises);
        }

        var variables = premises.Around(goal.Variables, MostVariables - 1);
        var facts = premises.Over(variables).FindAll(fact => fact.IsStrict || fact.Value.TotalDegree == 1);
        List<Polynomial> lines = [Polynomial.One, .. facts.Where(fact => !fact.IsStrict).Select(fact => fact.Value)];

        // By Gordan's theorem, the linear facts can all be strict at once unless some of them add up to zero.
        var hasInterior = LinearProgram.VanishingCombination(lines, _ => true) is null;
        List<Polynomial> failure = [-goal.Value, .. facts.Select(fact => fact.Value)];
        return hasInterior && !new CellRule(variables, failure).HasPoint(new Rational[variables.Count], 0) ? Method.Cells : null;
    }

    /// <summary>Over a connected set on which none of these is zero, the real roots in x keep their number and never meet.</summary>
    private static IEnumerable<Polynomial> Projection(List<Polynomial> basis, Variable x) =>
        basis.SelectMany(
            (polynomial, index) =>
                basis
                    .Skip(index + 1)
                    .Append(polynomial.Derivative(x))
                    .Select(other => Resultant.Of(polynomial, other, x))
                    .Append(Resultant.LeadingCoefficient(polynomial, x))
        );

    private IndexedPolynomial Indexed(Polynomial polynomial) => new(polynomial, levelOf);

    /// <summary>Whether the coordinates from this level on can be chosen so that every condition is above zero.</summary>
    private bool HasPoint(Rational[] point, int level)
    {
        if (level == point.Length)
        {
            return true;
        }

        var direction = new Rational[point.Length];
        (point[level], direction[level]) = (0, 1);
        return SignChart
            .Of(cuts[level].ConvertAll(cut => cut.Along(point, direction)))
            .Where((_, place) => place % 2 == 0)
            .Any(gap =>
            {
                point[level] = gap.Sample!.Value;
                return conditions[level].All(condition => condition.At(point).Sign > 0) && HasPoint(point, level + 1);
            });
    }
}
