using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Tests.Proving;

/// <summary>Draws facts and goals with small coefficients, so that roots, corners and ties often fall on the points of a grid.</summary>
internal sealed class RandomProblem
{
    private static readonly Rational[] Values = [-2, -1, new(-1, 2), 0, new(1, 3), new(1, 2), 1, 2, 5];
    private static readonly Relation[] Relations =
    [
        Relation.GreaterOrEqual,
        Relation.GreaterOrEqual,
        Relation.Greater,
        Relation.LessOrEqual,
        Relation.Less,
        Relation.NotEqual,
        Relation.Equal,
    ];

    private readonly Random random;

    public RandomProblem(int seed)
    {
        random = new(seed);
        Variables = [.. Enumerable.Range(0, random.Next(1, 4)).Select(index => new Variable($"x{index}"))];
        Facts = [.. Variables.SelectMany(Range)];
        Facts.AddRange(Enumerable.Range(0, random.Next(3)).Select(_ => new Constraint(Function(), Pick(Relations))));
    }

    public Variable[] Variables { get; }

    public List<Constraint> Facts { get; }

    /// <summary>The points of the grid that satisfy the facts.</summary>
    public List<Dictionary<Variable, Rational>> Grid() =>
        [
            .. Variables
                .Aggregate(
                    (IEnumerable<Dictionary<Variable, Rational>>)
                        [
                            [],
                        ],
                    (points, variable) =>
                        points.SelectMany(_ => Values, (point, value) => new Dictionary<Variable, Rational>(point) { [variable] = value })
                )
                .Where(point => Facts.TrueForAll(fact => Problem.Holds(fact, point))),
        ];

    /// <summary>True, or only just false: products of facts and squares, or a function less its least value on the grid.</summary>
    public Constraint Goal(List<Dictionary<Variable, Rational>> grid)
    {
        var value =
            random.Next(2) == 0
                ? RationalFunction.Sum(Enumerable.Range(0, random.Next(1, 4)).Select(_ => NotNegative() * NotNegative()))
                : Function();
        var defined = grid.FindAll(point => Problem.Holds(new(RationalFunction.Of(value.Denominator), Relation.NotEqual), point));
        if (defined.Count > 0 && random.Next(3) > 0)
        {
            value -= defined.Min(point => value.Evaluate(RationalField.Instance, variable => point[variable]));
        }

        value += Pick<Rational>([0, 0, 0, new(1, 10), new(1, 1L << 50), new(-1, 1L << 50)]);
        var relation = Pick([Relation.GreaterOrEqual, Relation.GreaterOrEqual, Relation.Greater, Relation.Greater, Pick(Relations)]);
        return random.Next(2) == 0 ? new(value, relation) : new(-value, relation.Mirrored());
    }

    private T Pick<T>(IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    private IEnumerable<Constraint> Range(Variable variable)
    {
        if (random.Next(4) > 0)
        {
            yield return new(RationalFunction.Of(variable) - Pick<Rational>([0, 0, 0, -1, new(1, 2)]), Pick(Relations[..3]));
        }

        if (random.Next(3) > 0)
        {
            yield return new(Pick<Rational>([1, 1, 1, 2, 0]) - RationalFunction.Of(variable), Pick(Relations[..3]));
        }
    }

    private RationalFunction NotNegative() =>
        Facts.FindAll(fact => fact.Relation != Relation.NotEqual) is { Count: > 0 } facts && random.Next(3) > 0
            ? (Pick(facts) is var fact && fact.Relation.Allows(1) ? fact.Value : -fact.Value)
            : Polynomial(1).Pow(2);

    private RationalFunction Function() =>
        random.Next(8) switch
        {
            0 => Polynomial(1) * Polynomial(2),
            1 => Polynomial(2) / Polynomial(1),
            2 => Polynomial(1).Pow(2) * Polynomial(1),
            3 or 4 => Polynomial(1),
            _ => Polynomial(3),
        };

    private RationalFunction Polynomial(int degree) =>
        RationalFunction.Sum(
            Enumerable
                .Range(0, random.Next(2, 3 + degree))
                .Select(_ =>
                    Pick([-2, -1, -1, 1, 1, 2, 3])
                    * RationalFunction.Product(
                        Enumerable.Range(0, random.Next(degree + 1)).Select(_ => RationalFunction.Of(Pick(Variables)))
                    )
                )
        )
            is { IsConstant: false } sum
            ? sum
            : Polynomial(degree);
}
