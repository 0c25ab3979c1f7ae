using CrnVerify.Algebra;
using CrnVerify.Graphs;
using FsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace CrnVerify.Tests.Graphs;

public class EliminationTests
{
    private static readonly RationalField Field = RationalField.Instance;

    [SeededProperty(MaxTest = 1000)]
    public void Elimination_agrees_with_a_dense_linear_solve(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var graph = random.DegenerateGraph(maxNodes: 8);
        var matrix = Matrix<double>.Build.DenseIdentity(graph.NodeCount);
        foreach (var edge in graph.Edges)
        {
            matrix[edge.From, edge.To] -= edge.Gain.ToDouble();
        }

        var determinant = Elimination.Determinant(Field, graph);
        Assert.Equal(matrix.Determinant(), determinant.ToDouble(), 1e-9);
        var b = Enumerable.Range(0, graph.NodeCount).Select(_ => (Rational)random.Next(3)).ToArray();
        if (determinant.IsZero)
        {
            Assert.Throws<SingularGraphException>(() => Elimination.Solve(Field, graph, b));
            return;
        }

        var inverse = matrix.Inverse();
        var expected = inverse * Vector<double>.Build.Dense([.. b.Select(value => value.ToDouble())]);
        Assert.All(Elimination.Solve(Field, graph, b), (value, node) => Assert.Equal(expected[node], value.ToDouble(), 1e-7));
        var (from, to) = (random.Next(graph.NodeCount), random.Next(graph.NodeCount));
        Assert.Equal(inverse[from, to], Elimination.Transfer(Field, graph, from, to).ToDouble(), 1e-7);
    }

    [Fact]
    public void A_self_loop_of_gain_one_inside_a_larger_loop_is_solved()
    {
        var graph = new Graph<Rational>(2, [new(0, 1, 2), new(1, 1, 1), new(1, 0, 3)]);
        Assert.Equal(new Rational(-1, 3), Elimination.Transfer(Field, graph, 0, 1));
    }

    [Fact]
    public void A_singular_graph_names_a_node_on_the_loop()
    {
        var graph = new Graph<Rational>(3, [new(0, 1, 2), new(1, 1, 1), new(1, 2, 3)]);
        Assert.Equal(1, Assert.Throws<SingularGraphException>(() => Elimination.Transfer(Field, graph, 0, 2)).Node);
    }

    [Fact]
    public void A_trap_that_never_reaches_the_sink_counts_only_in_the_determinant()
    {
        var graph = new Graph<Rational>(3, [new(0, 1, 2), new(0, 2, 5), new(2, 2, 1), new(2, 1, 1), new(2, 1, -1)]);
        Assert.Equal(2, Elimination.Transfer(Field, graph, 0, 1));
        Assert.Equal(0, Elimination.Determinant(Field, graph));
    }

    [Fact]
    public void A_long_chain_needs_no_recursion()
    {
        // A fair walk that stays put at 0 instead of stepping down takes n·(n + 1) steps to reach n.
        const int Length = 30_000;
        var half = new Rational(1, 2);
        var edges = Enumerable
            .Range(0, Length)
            .SelectMany(i => new Edge<Rational>[] { new(i, i + 1, half), new(i, Math.Max(0, i - 1), half) });
        var graph = new Graph<Rational>(Length + 1, [.. edges]);
        Assert.Equal(2, StrongComponents.Of(graph).Count);
        Assert.Equal(Length * (Length + 1L), Elimination.SolveAt(Field, graph, [.. Enumerable.Repeat(Rational.One, Length), 0], 0));
    }

    [SeededProperty]
    public void Two_nodes_share_a_component_when_each_reaches_the_other(DoNotSize<int> seed)
    {
        var graph = new Random(seed.Item).Graph(maxNodes: 12, () => 0);
        var components = StrongComponents.Of(graph);
        Assert.All(graph.Edges, edge => Assert.True(components.ComponentOf(edge.To) <= components.ComponentOf(edge.From)));
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var (forward, backward) = (Reachability.From(graph, node), Reachability.To(graph, [node]));
            var expected = Enumerable.Range(0, graph.NodeCount).Where(other => forward[other] && backward[other]);
            Assert.Equal(expected, components[components.ComponentOf(node)]);
        }
    }
}
