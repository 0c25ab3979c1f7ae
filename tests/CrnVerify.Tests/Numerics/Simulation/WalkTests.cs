using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Tests.Proofs;
using FsCheck;

namespace CrnVerify.Tests.Numerics.Simulation;

public sealed class WalkTests
{
    private const string Ends = "source S\nsink D\n";

    [Theory]
    [InlineData("S -> D : 0.6 * z\nS -> S : 0.4 * z^5")]
    [InlineData("S -> D : 0.5\nS -> S : 0.5 * z^2")]
    [InlineData("S -> A : z\nA -> S : 0.3\nA -> D : 0.6\nA -> X : 0.1\ndrop X")]
    [InlineData("S -> D : 0.7 * z / (1 - 0.3 * z)")]
    [InlineData("S -> D : z * exp(2 * (z - 1))")]
    [InlineData("S -> D : sum(z^k for k in 1..4) / 4")]
    [InlineData("let wait(k) = z^k\nS -> A[k] : wait(k) / 3 for k in 1..3\nA[k] -> D : z^(k + 1) / z for k in 1..3")]
    [InlineData("S -> D : z\nS -> Trap : 0 * z\nTrap -> Trap : z\nD -> S : 5")]
    public void A_walk_agrees_with_the_graph(string edges) => AssertAgrees(edges);

    [SeededProperty(MaxTest = 20)]
    public void A_walk_agrees_with_a_random_graph(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        string[] inner = ["S", "A", "B", "C"];
        string[] targets = [.. inner, "D", "X"];
        AssertAgrees(
            "drop X\nS -> X : 0\n"
                + string.Concat(
                    from node in inner
                    from target in new[] { "D", targets[random.Next(6)], targets[random.Next(6)], targets[random.Next(6)] }
                    select $"{node} -> {target} : z^{random.Next(target == "D" ? 1 : 0, 4)} / 4\n"
                )
        );
    }

    [Fact]
    public void About_nineteen_intervals_in_twenty_hold_the_true_delay()
    {
        var model = new Sheet(Ends + "S -> D : z / 2\nS -> S : z^2 / 2");
        var (delay, truth) = (model.Bind("delay(0.2)"), model.Value("delay(0.2)"));
        var held = Enumerable
            .Range(0, 200)
            .Select(seed => Simulator.Measure(model.Model, Point.Defaults, delay, 30_000, (ulong)seed))
            .Count(measured => Math.Abs(measured.Mean - truth) <= measured.HalfWidth);

        Assert.InRange(held, 180, 198);
    }

    [Fact]
    public void An_event_that_is_never_seen_is_not_called_impossible()
    {
        var model = new Sheet(Ends + "drop X\nS -> D : 1e-9 * z\nS -> X : (1 - 1e-9) * z");
        var measured = Simulator.Measure(model.Model, Point.Defaults, model.Bind("delivery()"), 10_000, 1);

        Assert.Equal(0, measured.Mean);
        Assert.True(measured.AgreesWith(1e-9));
    }

    [Fact]
    public void A_graph_that_takes_no_time_still_ends() =>
        Assert.Equal(0, SimulationReport.OfWalk(BoundModel.Parse(Ends + "S -> D : 1"), null, new(10_000, 1)).Queue.MeanSlots!.Value.Mean);

    [Theory]
    [InlineData("S -> D : 0.9 * z", "add up to")]
    [InlineData("S -> D : z / 2\nS -> A : z / 2\nA -> A : z", "can be reached from A")]
    [InlineData("S -> D : z^1.5", "whole number of slots")]
    [InlineData("S -> D : 2 * z^2 - z", "negative coefficient")]
    [InlineData("S -> D : 2 * z\nS -> D : -z", "it is negative")]
    [InlineData("S -> D : (z + z^5000) / 2", "goes on past")]
    [InlineData("let x = 1", "no graph")]
    public void What_cannot_be_walked_is_refused(string edges, string reason)
    {
        var model = BoundModel.Parse(Ends + edges);
        Assert.Contains(reason, Assert.ThrowsAny<InputException>(() => SimulationReport.OfWalk(model, null, new(10_000, 1))).Message);
    }

    private static void AssertAgrees(string edges)
    {
        var model = new Sheet(Ends + edges);
        var report = SimulationReport.OfWalk(model.Model, model.Bind("0.5 / max(1, mean())"), new(200_000, 1));
        Assert.All(report.Observations, observation => Assert.True(observation.IsConsistent, $"{edges}\n{observation}"));
    }
}
