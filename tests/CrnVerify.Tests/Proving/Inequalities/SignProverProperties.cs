using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Resources;
using FsCheck;

namespace CrnVerify.Tests.Proving;

public class SignProverProperties
{
    private const long Steps = 100_000;

    [SeededProperty(MaxTest = 300)]
    public void What_is_proved_holds_at_every_point_of_a_grid(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item);
        var grid = problem.Grid();
        var goal = problem.Goal(grid);
        if (Allowance.Within(Steps, () => SignProver.Prove(goal, problem.Facts)) is not null)
        {
            Assert.DoesNotContain(grid, point => Problem.Holds(goal with { Relation = goal.Relation.Negated() }, point));
        }
    }

    // The prover skips a goal that fails at one of its samples, which would hide a rule that proves too much.
    [SeededProperty(MaxTest = 200)]
    public void No_rule_on_its_own_proves_a_goal_that_fails_on_the_grid(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item);
        var grid = problem.Grid();
        var drawn = problem.Goal(grid);
        var goal = new Inequality(drawn.Value.Numerator.Scale(drawn.Relation.Allows(1) ? 1 : -1), !drawn.Relation.Allows(0));
        if (goal.Value.IsConstant || grid.TrueForAll(point => Problem.Holds(goal.AsConstraint, point)))
        {
            return;
        }

        var context = new SignContext(problem.Facts, new(() => new Samples([], [new(1, Relation.Less)])));
        var premises = context.Premises;
        Assert.False(RangeRule.Proves(goal, premises, _ => false));
        Func<Method?>[] rules =
        [
            () => OneVariableRule.Prove(goal, premises),
            () => BoundsRule.Prove(goal, premises, context),
            () => SquareRule.Prove(goal, premises, context),
            () => BernsteinRule.Prove(goal, premises),
            () => CellRule.Prove(goal, premises),
            () => ProductsRule.Prove(goal, premises, 2),
        ];
        Assert.All(rules, rule => Assert.Null(Allowance.Within(Steps, rule)));
    }

    [SeededProperty(MaxTest = 60)]
    public void A_point_is_found_whenever_the_grid_has_several(DoNotSize<int> seed)
    {
        var problem = new RandomProblem(seed.Item);
        if (problem.Grid().Count > 2)
        {
            var points = PointSearch.Points(problem.Variables, problem.Facts).Take(20).ToList();
            Assert.NotEmpty(points);
            Assert.All(points, point => Assert.All(problem.Facts, fact => Assert.True(Problem.Holds(fact, point))));
            Assert.False(SignProver.AreContradictory(problem.Facts));
        }
    }

    [SeededProperty]
    public void A_chart_has_one_root_for_each_planted_one(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var x = Polynomial.Of(new("x"));
        List<int> sevenths = [.. Enumerable.Range(0, 4).Select(_ => random.Next(-9, 10))];
        List<int> squares = [random.Next(1, 6), random.Next(-2, 6)];
        var product = sevenths
            .Select(root => x.Scale(7) - Polynomial.Constant(root))
            .Concat(squares.Select(square => (x * x) - Polynomial.Constant(square)))
            .Aggregate((a, b) => a * b);
        var expected = sevenths
            .Select(root => root / 7.0)
            .Concat(squares.Where(square => square >= 0).SelectMany(square => new[] { -Math.Sqrt(square), Math.Sqrt(square) }));
        var polynomial = Univariate.Of(product);
        var roots = SignChart
            .Of([polynomial, Univariate.Of(x.Scale(7) - Polynomial.Constant(sevenths[0]))])
            .FindAll(cell => cell.SignOf(polynomial) == 0);
        Assert.Equal(expected.Distinct().Order(), roots.Select(root => root.Extent.Low!.Value.ToDouble()), (a, b) =>
            Math.Abs(a - b) < 1e-9
        );
    }

    [SeededProperty]
    public void A_resultant_is_the_product_of_the_values_at_planted_roots(DoNotSize<int> seed)
    {
        var draw = new Algebra.RandomAlgebra(seed, maxVariables: 2);
        var x = new Variable("x");
        List<Polynomial> roots = [.. Enumerable.Range(0, draw.Random.Next(1, 4)).Select(_ => draw.Polynomial(2, 1))];
        List<Polynomial> coefficients = [.. Enumerable.Range(0, draw.Random.Next(1, 5)).Select(_ => draw.Polynomial(2, 1))];
        Polynomial At(Polynomial point) => coefficients.Aggregate((sum, next) => (sum * point) + next);
        var expected = roots.Select(At).Aggregate((a, b) => a * b);
        var resultant = Resultant.Of(roots.Select(root => Polynomial.Of(x) - root).Aggregate((a, b) => a * b), At(Polynomial.Of(x)), x);
        Assert.Contains(resultant, new[] { expected, -expected });
    }

    [SeededProperty]
    public void The_simplest_fraction_has_the_least_denominator(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var low = new Rational(random.Next(-40, 40), random.Next(1, 20));
        var extent = new Extent(low, low + new Rational(1, random.Next(1, 50)), random.Next(2) == 0, random.Next(2) == 0);
        var least = Enumerable
            .Range(1, 200)
            .First(denominator =>
                Enumerable.Range(0, 2).Any(step => extent.Contains(new((low * denominator).Floor() + step, denominator)))
            );
        Assert.True(extent.Contains(extent.Simplest()));
        Assert.Equal(least, extent.Simplest().Denominator);
    }
}
