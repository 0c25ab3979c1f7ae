using CrnVerify.Language;
using CrnVerify.Numerics;
using FsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace CrnVerify.Tests.Numerics;

public sealed class GraphQuantityTests
{
    private const string Cooperation = """
        default L = 1, z = 1/2
        source P
        sink D
        P -> D : z / 5
        P -> P : 2/5 * z
        P -> A[n] : 2/5 / L * z for n in 1..L
        A[n] -> A[n] : z / 5 for n in 1..L
        A[n] -> D : 4/5 * z for n in 1..L
        """;

    [Theory]
    [InlineData("mean()", "5/2")]
    [InlineData("delay(1/5)", "43/12")]
    [InlineData("throughput()", "2/5")]
    [InlineData("pmf(0) + pmf(-1)", "0")]
    [InlineData("pmf(2)", "2/5")]
    [InlineData("moment(2) - variance()", "25/4")]
    [InlineData("transfer()", "17/72")]
    [InlineData("transfer(A[1], D)", "4/9")]
    [InlineData("determinant()", "18/25")]
    [InlineData("cofactor(P, D)", "9/10")]
    [InlineData("path_gain(P, A[1], D) + path_gain(D, P)", "2/25")]
    [InlineData("loop_gain(A[1])", "1/10")]
    [InlineData("at(path_count(), L = 70)", "71")]
    [InlineData("at(diff(transfer(), z), z = 1)", "5/2")]
    public void Each_quantity_is_exact(string text, string expected) => new Sheet(Cooperation).AssertExact(expected, text);

    [Theory]
    [InlineData("S -> D : z / 2\nS -> F : z^3 / 2\ndrop F", "throughput()", "1/4")]
    [InlineData("S -> D : exp(3 * (z - 1))", "moment(3)", "57")]
    [InlineData("S -> D : z / (4 - 3 * z)", "variance() + pmf(3)", "777/64")]
    [InlineData("S -> D : z * (1 - z^4) / (4 * (1 - z))", "mean() + variance() + pmf(2)", "4")]
    [InlineData("S -> D : z^(1/2)", "mean()", "1/2")]
    [InlineData("S -> S : 1/2\nS -> M : z / 2\nM -> D : 1", "pmf(1)", "1")]
    [InlineData("S -> D : 2 * z\nS -> D : -z\nD -> S : 7", "mean()", "1")]
    [InlineData("S -> D : z\nS -> T : (0.3 - 0.1 - 0.2) * z\nT -> T : z", "mean()", "1")]
    [InlineData("default p = 1/4\nS -> D : p * z\nS -> S : (1 - p) * z", "diff(mean(), p)", "-16")]
    public void Gains_may_be_any_function_of_z(string edges, string text, string expected) =>
        new Sheet("source S\nsink D\n" + edges).AssertExact(expected, text);

    [Theory]
    [InlineData("S -> D : z / 3\nS -> S : z / 3", "leave S add up to 2/3")]
    [InlineData("S -> D : z / 2\nS -> T : z / 2\nT -> T : z", "can be reached from T")]
    [InlineData("S -> D : 2 * z\nS -> S : -z", "from S to S is -1")]
    [InlineData("S -> D : 2e-60 * z\nS -> S : (1 - 1e-60) * z", "leave S add up to 1000")]
    public void Slots_need_a_probability_graph(string edges, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<UndefinedValueException>(() => new Sheet("source S\nsink D\n" + edges).Decimal("mean()")).Message
        );

    [Fact]
    public void The_quick_rigorous_route_leaves_sums_of_fractions_to_the_exact_one() =>
        Assert.Throws<NotEnclosableException>(() => new Sheet("S -> D : (1/3 + 1e-40) * z\nS -> S : 2/3 * z").EncloseQuickly("mean()"));

    [Fact]
    public void A_self_loop_near_one_costs_the_fast_route_no_accuracy()
    {
        var sheet = new Sheet("let s = exp(-300)\nsource S\nsink D\nS -> S : (1 - s - s) * z\nS -> M : s * z\nS -> D : s * z\nM -> S : z");
        var mean = sheet.Estimate("mean()");

        Assert.True(mean.RelativeError < 1e-25);
        Assert.True(mean.Agrees(sheet.Estimate("exp(300) + 1"), 1e-25));
    }

    [Fact]
    public void The_error_bound_stays_small_on_a_grid()
    {
        var sheet = new Sheet(
            """
            source G[1, 1]
            sink G[14, 14]
            G[i, j] -> G[min(i + 1, 14), j] : 0.3 * z for i in 1..14, j in 1..14
            G[i, j] -> G[i, min(j + 1, 14)] : 0.3 * z for i in 1..14, j in 1..14
            G[i, j] -> G[max(i - 1, 1), j] : 0.2 * z for i in 1..14, j in 1..14
            G[i, j] -> G[i, max(j - 1, 1)] : 0.2 * z for i in 1..14, j in 1..14
            """
        );
        var mean = sheet.Estimate("mean()");

        Assert.True(mean.RelativeError < 1e-26);
        Assert.True(mean.Agrees(sheet.Calculator.Enclose(sheet.Bind("mean()"), bits: 256, mayRound: true).ToEstimate(), 0));
    }

    [SeededProperty(MaxTest = 40)]
    public void Mean_and_delivery_agree_with_a_linear_solve(PositiveInt seed)
    {
        var random = new Random(seed.Get);
        var size = random.Next(1, 8);
        var weights = Matrix<double>.Build.Dense(size, size + 2, (_, to) =>
            to == size ? random.Next(1, 4) : Math.Max(0, random.Next(-4, 5))
        );
        var totals = weights.RowSums();
        var edges = weights.EnumerateIndexed().Select(edge => $"{edge.Item1} -> {edge.Item2} : {edge.Item3} / {totals[edge.Item1]} * z");
        var sheet = new Sheet($"source 0\nsink {size}\ndrop {size + 1}\n{string.Join('\n', edges)}");
        var chances = weights.NormalizeRows(1);
        var system = Matrix<double>.Build.DenseIdentity(size) - chances.SubMatrix(0, size, 0, size);

        Assert.Equal(system.Solve(Vector<double>.Build.Dense(size, 1))[0], sheet.Reliable("mean()").Value, 1e-10);
        Assert.Equal(system.Solve(chances.Column(size))[0], sheet.Reliable("delivery()").Value, 1e-10);
        sheet.AssertExact(sheet.Exact($"at(diff(diff(transfer() + transfer(0, {size + 1}), z), z), z = 1) + mean()"), "moment(2)");
    }

    [Fact]
    public void Unrolling_names_the_nodes_and_binds_each_edge_s_variables()
    {
        var sheet = new Sheet(Cooperation, "L=2");
        var graph = sheet.Calculator.Unroll(sheet.Model.Graph);

        Assert.Equal(["P", "D", "A[1]", "A[2]"], graph.Nodes.Select(node => node.ToString()));
        Assert.Equal((0, 1, 8), (graph.Source, graph.Sink, graph.Edges.Count));
        Assert.Equal(2, graph.Edges[^1].Locals.Values.Single());
    }
}
