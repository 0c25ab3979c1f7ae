using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Tests.Algebra;
using FsCheck;

namespace CrnVerify.Tests.Graphs;

public class ExactSolverTests
{
    [SeededProperty]
    public void Symbolic_results_agree_with_elimination_at_a_point(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        var graph = draw.Random.Graph(maxNodes: 6, () => Gain(draw));
        var b = Enumerable.Range(0, graph.NodeCount).Select(_ => Gain(draw)).ToArray();
        var (from, to) = (draw.Random.Next(graph.NodeCount), draw.Random.Next(graph.NodeCount));
        var (field, atPoint) = (RationalField.Instance, graph.Select(draw.At));
        Assert.Equal(Elimination.Determinant(field, atPoint), draw.At(ExactSolver.Determinant(graph)));
        Assert.Equal(
            RandomGraphs.OrSingular(() => Elimination.Transfer(field, atPoint, from, to)),
            RandomGraphs.OrSingular(() => draw.At(ExactSolver.Transfer(graph, from, to)))
        );
        Assert.Equal(
            RandomGraphs.OrSingular(() => Elimination.Solve(field, atPoint, [.. b.Select(draw.At)])),
            RandomGraphs.OrSingular(() => ExactSolver.Solve(graph, b).Select(draw.At).ToArray())
        );
    }

    [SeededProperty(MaxTest = 150)]
    public void Expansion_and_interpolation_agree_with_elimination(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 2);
        var graph = draw.Random.Graph(maxNodes: 6, () => Gain(draw));
        var b = Enumerable.Range(0, graph.NodeCount).Select(_ => draw.Random.Next(2) * Gain(draw)).ToArray();
        var wanted = Enumerable.Range(0, graph.NodeCount).Where(_ => draw.Random.Next(2) == 0).ToArray();
        var system = new PolynomialSystem(graph, b, wanted);
        var expanded = MinorExpansion.Solve(system, MinorPlan.Of(system, int.MaxValue)!);
        Assert.Equal(Elimination.Determinant(RationalFunction.Field, graph), system.Determinant(expanded));
        if (expanded.Determinant.IsZero)
        {
            Assert.True(ModularInterpolation.Of(system)?.Solve().Determinant.IsZero ?? true);
            return;
        }

        var x = Elimination.Solve(RationalFunction.Field, graph, b);
        Assert.Equal(wanted.Select(node => x[node]), system.Unknowns(expanded));

        // Interpolation declines where a pivot is zero, which takes a loop whose gain is a constant.
        var interpolated = ModularInterpolation.Of(system)?.Solve();
        if (interpolated is null)
        {
            Assert.Contains(graph.Merged(RationalFunction.Field).Edges, edge => edge.Gain.IsConstant);
            return;
        }

        Assert.Equal(expanded.Determinant, interpolated.Determinant);
        Assert.Equal(expanded.Numerators, interpolated.Numerators);
    }

    [Theory]
    [InlineData(1, 30, 2)]
    [InlineData(5, 5, 2)]
    [InlineData(6, 6, 1)]
    [InlineData(7, 7, 0)]
    [InlineData(3, 3, 24)]
    public void Lattices_are_solved_whichever_route_they_take(int width, int height, int symbols)
    {
        var random = new Random(symbols);
        var point = Enumerable.Range(0, symbols).ToDictionary(index => new Variable($"x{index}"), _ => (Rational)random.Next(2, 1000));
        RationalFunction[] gains = [new Rational(1, 7), .. point.Keys.Select(variable => (1 - RationalFunction.Of(variable)) / 2)];
        var nodes = Enumerable.Range(0, width * height);
        var edges =
            from a in nodes
            from b in nodes
            where Math.Abs((a % width) - (b % width)) + Math.Abs((a / width) - (b / width)) == 1
            select new Edge<RationalFunction>(a, b, gains[random.Next(gains.Length)]);
        var graph = new Graph<RationalFunction>(width * height, [.. edges]);
        Rational At(RationalFunction value) => value.Evaluate(RationalField.Instance, variable => point[variable]);
        Assert.Equal(Elimination.Transfer(RationalField.Instance, graph.Select(At), 0, 5), At(ExactSolver.Transfer(graph, 0, 5)));
        Assert.Equal(Elimination.Determinant(RationalField.Instance, graph.Select(At)), At(ExactSolver.Determinant(graph)));
    }

    [Fact]
    public void Bounded_retransmission_stays_a_power()
    {
        const int Chunks = 300,
            Tries = 5;
        var success = RationalFunction.Of(new Variable("pK")) * RationalFunction.Of(new Variable("pL"));
        var (sink, drop) = (Chunks * Tries, (Chunks * Tries) + 1);
        var edges = Enumerable
            .Range(0, sink)
            .SelectMany(node =>
                new Edge<RationalFunction>[]
                {
                    new(node, ((node / Tries) + 1) * Tries, success),
                    new(node, (node + 1) % Tries == 0 ? drop : node + 1, 1 - success),
                }
            );
        Assert.Equal((1 - (1 - success).Pow(Tries)).Pow(Chunks).Factors, ExactSolver.Transfer(new(drop + 1, [.. edges]), 0, sink).Factors);
    }

    private static RationalFunction Gain(RandomAlgebra draw) =>
        draw.Random.Next(8) switch
        {
            0 => draw.Random.Next(-1, 2),
            1 => 1 / (2 + RationalFunction.Of(draw.Variable())),
            2 => (1 - RationalFunction.Of(draw.Variable())) / 2,
            3 => RationalFunction.Of(draw.Polynomial(maxTerms: 2, maxExponent: 1)),
            _ => RationalFunction.Of(draw.Variable()),
        };
}
