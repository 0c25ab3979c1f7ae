using CrnVerify.Algebra;
using CrnVerify.Graphs;
using FsCheck;

namespace CrnVerify.Tests.Graphs;

public class SlotMomentsTests
{
    private static readonly Variable Slot = new("z");
    private static readonly RationalFunction Z = RationalFunction.Of(Slot);

    [SeededProperty]
    public void A_series_matches_the_derivatives_of_the_transfer_function(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var (graph, point) = (ProbabilityGraph(random), random.Next(2));
        var end = graph.NodeCount - 1;
        var series = SlotMoments.TransferSeries(graph.Select(gain => Taylor(gain, point, 2)), 0, [end], 3);
        Assert.Equal(Taylor(ExactSolver.Transfer(graph, 0, end), point, 3), series);
    }

    [SeededProperty]
    public void A_probability_graph_has_total_mass_one_and_no_negative_mass(DoNotSize<int> seed)
    {
        var graph = ProbabilityGraph(new Random(seed.Item));
        var end = graph.NodeCount - 1;
        Assert.True(ExactSolver.Transfer(graph, 0, end).Substitute(_ => 1).IsOne);
        var pmf = SlotMoments.TransferSeries(graph.Select(gain => Taylor(gain, 0, 2)), 0, [end], 12);
        Assert.All(pmf, mass => Assert.True(mass.IsConstant && mass.Coefficient.Sign >= 0));
        Assert.True(RationalFunction.Sum(pmf).Coefficient <= 1);
    }

    [Fact]
    public void A_late_geometric_mass_stays_factored_and_an_end_absorbs()
    {
        var p = RationalFunction.Of(new Variable("p"));
        var graph = new Graph<IReadOnlyList<RationalFunction>>(2, [new(0, 0, [0, 1 - p]), new(0, 1, [0, p]), new(1, 0, [1])]);
        Assert.Equal((p * (1 - p).Pow(2999)).Factors, SlotMoments.TransferSeries(graph, 0, [1], 3000)[3000].Factors);
    }

    /// <summary>Each node has an edge to the next, so the last is reached; an edge takes 0, 1 or 2 slots.</summary>
    private static Graph<RationalFunction> ProbabilityGraph(Random random)
    {
        var count = random.Next(2, 7);
        var edges = new List<Edge<RationalFunction>>();
        for (var node = 0; node < count - 1; node++)
        {
            (int To, int Weight)[] moves = [(node + 1, random.Next(1, 5)), (random.Next(count), random.Next(5)), (random.Next(count), 1)];
            var total = moves.Sum(move => move.Weight);
            edges.AddRange(moves.Select(move => new Edge<RationalFunction>(node, move.To, move.Weight * Z.Pow(random.Next(3)) / total)));
        }

        return new(count, edges);
    }

    private static IReadOnlyList<RationalFunction> Taylor(RationalFunction function, int point, int order) =>
        [
            function.Substitute(_ => point),
            .. order == 0 ? [] : Taylor(function.Derivative(Slot), point, order - 1).Select((c, k) => c / (k + 1)),
        ];
}
