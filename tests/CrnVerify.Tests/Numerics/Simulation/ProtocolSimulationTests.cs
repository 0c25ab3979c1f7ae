using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Tests.Proofs;
using FsCheck;

namespace CrnVerify.Tests.Numerics.Simulation;

public sealed class ProtocolSimulationTests
{
    private static readonly SimulationRun ShortRun = new(200_000, 1);

    public static TheoryData<string> Models => [.. BundledProtocols.Eight, "relay-queue", "incremental-arc-is", "arc-retry-is"];

    [Theory]
    [MemberData(nameof(Models))]
    public void The_simulator_agrees_with_a_model(string name)
    {
        // Poor sensing and weak helpers, so that the models lie well apart.
        var model = BoundModel.Load($"builtin:{name}", "p_d=0.6", "p_f=0.3", "g_SD=-13dB", "L=6", "lambda_P=0.08");
        var report = Simulate(model, new(), new(600_000, 1));

        Assert.All(report.Observations, observation => Assert.True(observation.IsConsistent, observation.ToString()));
        Assert.InRange(Observed(report, "mu_P").Measured!.Value.HalfWidth, 0, 0.003);
    }

    [SeededProperty(MaxTest = 24)]
    public void The_simulator_agrees_at_random_parameters(DoNotSize<int> seed)
    {
        var radio = new RandomRadio(seed);
        var name = BundledProtocols.Eight[radio.Random.Next(BundledProtocols.Eight.Length)];
        var report = Simulate(radio.Model(name, $"lambda_P={radio.Model(name).Value("mu_P") / 2:R}").Model, new(), ShortRun);

        Assert.True(report.IsConsistent, string.Join('\n', report.Observations));
    }

    [Theory]
    [InlineData("arc-is", "r-brc-is")]
    [InlineData("r-brc-is", "nr-brc-is")]
    [InlineData("arc-is", "arc-cs")]
    public void The_simulator_of_another_protocol_disagrees(string name, string simulator)
    {
        var model = BoundModel.Parse($"use \"builtin:{name}\"\nsimulator \"{simulator}\"", "g_SD=-13dB");
        Assert.False(Simulate(model, new(), ShortRun).IsConsistent);
    }

    [SeededProperty(MaxTest = 5)]
    public void Below_its_limit_the_queue_is_busy_in_proportion(DoNotSize<int> seed)
    {
        var percent = new Random(seed.Item).Next(10, 80);
        var model = new Sheet("use \"builtin:arc-is\"", $"lambda_P=mu_P*{percent}/100");
        var queue = Simulate(model.Model, new(), ShortRun).Queue;

        Assert.True(queue.IsStable);
        Assert.True(queue.Busy!.Value.AgreesWith(percent / 100.0));
    }

    [SeededProperty(MaxTest = 2)]
    public void Above_its_limit_the_queue_grows_by_the_difference(DoNotSize<int> seed)
    {
        var model = new Sheet("use \"builtin:arc-is\"", "L=1", $"lambda_P={new Random(seed.Item).Next(35, 100)}/100");
        var queue = Simulate(model.Model, new(), ShortRun).Queue;

        Assert.False(queue.IsStable);
        Assert.True(queue.Growth!.Value.AgreesWith(model.Value("lambda_P - mu_P")));
        Assert.Equal(0, queue.SecondaryThroughput!.Value.Mean);
        Assert.Null(queue.Delay);
    }

    [Fact]
    public void Joining_in_gives_the_throughput_of_incremental_ARC()
    {
        var observed = Observed(Simulate(BoundModel.Load("builtin:arc-is", "L=4"), new(JoinIn: true), ShortRun), "mu_P");

        Assert.True(observed.Measured!.Value.IsClearlyAbove(observed.Derived!.Value));
        Assert.True(observed.Measured.Value.AgreesWith(new Sheet("use \"builtin:incremental-arc-is\"", "L=4").Value("mu_P")));
    }

    [Theory]
    [InlineData("nc-is")]
    [InlineData("nr-brc-is")]
    public void Joining_in_changes_nothing_where_nobody_listens(string name)
    {
        var model = BoundModel.Load($"builtin:{name}", "lambda_P=0.05");
        Assert.Equal(Simulate(model, new(), ShortRun).Observations, Simulate(model, new(JoinIn: true), ShortRun).Observations);
    }

    [Fact]
    public void Overlap_adds_the_packets_that_get_past_the_primary_user()
    {
        var model = new Sheet("use \"builtin:nc-is\"", "L=1", "p_d=0.3", "g_PR=-3dB", "lambda_P=0.08");
        var past = "Pr(fading(P_S * g_SR) > beta * (noise + fading(P_P * g_PR)))";
        var measured = Observed(Simulate(model.Model, new(Overlap: true), ShortRun), "mu_S").Measured!.Value;

        Assert.True(measured.IsClearlyAbove(model.Value("mu_S")));
        Assert.True(measured.AgreesWith(model.Value($"mu_S + lambda_P / mu_P * (1 - p_d) * q * {past}")));
    }

    [Fact]
    public void With_perfect_sensing_the_secondary_bound_is_exact()
    {
        var observed = Observed(Simulate(BoundModel.Load("builtin:arc-is", "p_d=1"), new(Overlap: true), ShortRun), "mu_S");
        Assert.True(observed.Measured!.Value.AgreesWith(observed.Derived!.Value));
    }

    [Fact]
    public void The_result_depends_on_the_seed_and_not_on_the_threads()
    {
        var model = BoundModel.Load("builtin:arc-is");
        var single = Simulate(model, new(), ShortRun with { Threads = 1 }).Observations;

        Assert.Equal(single, Simulate(model, new(), ShortRun with { Threads = 5 }).Observations);
        Assert.NotEqual(single, Simulate(model, new(), ShortRun with { Seed = 2 }).Observations);
    }

    private static SimulationReport Simulate(BoundModel model, Switches switches, SimulationRun run) =>
        SimulationReport.OfProtocol(model, model.Root.Simulator!, switches, run);

    private static Observation Observed(SimulationReport report, string name) => report.Observations.Single(each => each.Name == name);
}
