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
            RandomGraphs.OrSingular(() => draw.At(ExactSolver.Transfer(graph, from, to))));
        Assert.Equal(
            RandomGraphs.OrSingular(() => Elimination.Solve(field, atPoint, [.. b.Select(draw.At)])),
            RandomGraphs.OrSingular(() => ExactSolver.Solve(graph, b).Select(draw.At).ToArray()));
    }

    [Fact]
    public void Bounded_retransmission_stays_a_power()
    {
        const int Chunks = 300, Tries = 5;
        var success = RationalFunction.Of(new Variable("pK")) * RationalFunction.Of(new Variable("pL"));
        var (sink, drop) = (Chunks * Tries, (Chunks * Tries) + 1);
        var edges = Enumerable.Range(0, sink).SelectMany(node => new Edge<RationalFunction>[]
        {
            new(node, ((node / Tries) + 1) * Tries, success),
            new(node, (node + 1) % Tries == 0 ? drop : node + 1, 1 - success),
        });
        Assert.Equal((1 - (1 - success).Pow(Tries)).Pow(Chunks).Factors, ExactSolver.Transfer(new(drop + 1, [.. edges]), 0, sink).Factors);
    }

    private static RationalFunction Gain(RandomAlgebra draw) => draw.Random.Next(8) switch
    {
        0 => draw.Random.Next(-1, 2),
        1 => 1 / (2 + RationalFunction.Of(draw.Variable())),
        2 => (1 - RationalFunction.Of(draw.Variable())) / 2,
        3 => RationalFunction.Of(draw.Polynomial(maxTerms: 2, maxExponent: 1)),
        _ => RationalFunction.Of(draw.Variable()),
    };
}
