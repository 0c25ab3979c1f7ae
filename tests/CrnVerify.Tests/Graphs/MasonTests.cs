using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Resources;
using FsCheck;

namespace CrnVerify.Tests.Graphs;

public class MasonTests
{
    private static readonly RationalField Field = RationalField.Instance;

    [SeededProperty(MaxTest = 1000)]
    public void Masons_formula_agrees_with_elimination(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var graph = random.DegenerateGraph(maxNodes: 9);
        var (from, to) = (random.Next(graph.NodeCount), random.Next(graph.NodeCount));
        Assert.Equal(
            RandomGraphs.OrSingular(() => Elimination.Transfer(Field, graph, from, to)),
            RandomGraphs.OrSingular(() => Mason.Derive(Field, graph, from, to).Transfer)
        );
    }

    [Fact]
    public void Every_step_is_listed()
    {
        var graph = new Graph<Rational>(
            3,
            [new(0, 0, 2), new(0, 1, 3), new(1, 1, 5), new(1, 0, 7), new(1, 2, 11), new(0, 2, 6), new(0, 2, 7)]
        );
        var derivation = Mason.Derive(Field, graph, 0, 2);
        Assert.Equal(
            [
                [0, 2],
                [0, 1, 2],
            ],
            derivation.Paths.Select(path => path.Nodes)
        );
        Assert.Equal([(13, -4), (33, 1)], derivation.Paths.Select(path => (path.Gain, path.Cofactor)));
        Assert.Equal(
            [
                [0],
                [1],
                [0, 1],
            ],
            derivation.Loops.Select(loop => loop.Nodes)
        );
        Assert.Equal([0, 1], Assert.Single(derivation.NonTouchingSets).Loops);
        Assert.Equal(1 - 2 - 5 - 21 + 10, derivation.Delta);
    }

    [Fact]
    public void Too_many_paths_loops_or_sets_are_refused()
    {
        static string Refusal(Func<int, int, bool> isEdge)
        {
            var nodes = Enumerable.Range(0, 30);
            var edges = from a in nodes from b in nodes where isEdge(a, b) select new Edge<Rational>(a, b, 2);
            return Assert.Throws<LimitExceededException>(() => Mason.Derive(Field, new(30, [.. edges]), 0, 29)).Message;
        }

        Assert.Contains("forward paths", Refusal((a, b) => a < b), StringComparison.Ordinal);
        Assert.Contains("listed loops", Refusal((a, b) => b < 29 || a == 0), StringComparison.Ordinal);
        Assert.Contains("non-touching", Refusal((a, b) => b == a || b == a + 1), StringComparison.Ordinal);
    }
}
