using System.Text.Json;

namespace CrnVerify.Tests.Cli;

public sealed class SimulateCommandTests
{
    [Fact]
    public void Measurements_stand_beside_the_derived_values()
    {
        var run = Tool.Run("simulate", "builtin:arc-is", "--slots", "1e5");

        Assert.Equal(0, run.ExitCode);
        Assert.Matches(@"mu_P +0\.4\d+ ± 0\.00\d+ +0\.451571 +agrees", run.Out);
    }

    [Fact]
    public void A_switch_says_how_loose_the_bound_is() =>
        Assert.Matches(@"mu_P .* lower bound, off by \d", Tool.Run("simulate", "builtin:arc-is", "--slots", "1e5", "--join-in").Out);

    [Fact]
    public void A_plain_graph_takes_an_arrival_rate()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("link.sfg", "S -> D : p * z\nS -> S : (1 - p) * z");
        var run = Tool.Run("simulate", path, "--set", "p=1/2", "--rate", "1/4", "--slots", "1e5", "--json");

        using var json = JsonDocument.Parse(run.Out);
        var delay = json
            .RootElement.GetProperty("quantities")
            .EnumerateArray()
            .Single(each => each.GetProperty("name").GetString() == "delay");
        Assert.Equal(3, delay.GetProperty("derived").GetDouble(), 1e-9);
        Assert.Equal(3, delay.GetProperty("mean").GetDouble(), 0.2);
        Assert.True(delay.GetProperty("agrees").GetBoolean());
    }

    [Fact]
    public void A_disagreement_exits_with_1()
    {
        var run = Tool.Run("simulate", "builtin:arc-is", "--slots", "1e5", "--set", "mu_P=0.3");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("DISAGREES", run.Out);
    }

    [Theory]
    [InlineData("--slots needs a whole number", "builtin:arc-is", "--slots", "0")]
    [InlineData("--slots needs a whole number", "builtin:arc-is", "--slots", "1e99")]
    [InlineData("--threads needs a whole number", "builtin:arc-is", "--threads", "two")]
    [InlineData("probability", "builtin:arc-is", "--set", "q=2")]
    [InlineData("did you mean 'p_d'", "builtin:arc-is", "--set", "pd=1")]
    [InlineData("has no value", "builtin:arc")]
    [InlineData("need a slot-by-slot simulator", "builtin:arc-is", "--walk", "--join-in")]
    public void Bad_input_is_refused_with_a_reason(string reason, params string[] arguments)
    {
        var run = Tool.Run(["simulate", .. arguments]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(reason, run.Error);
    }
}
