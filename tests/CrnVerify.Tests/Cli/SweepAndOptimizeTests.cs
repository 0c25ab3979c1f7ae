using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace CrnVerify.Tests.Cli;

public sealed class SweepAndOptimizeTests : IDisposable
{
    private readonly ScratchFolder folder = new();
    private readonly string model;

    public SweepAndOptimizeTests() =>
        model = folder.Write(
            "arq.sfg",
            """
            size L
            probability p, rate
            default p = 1/2, rate = 0.3, L = 1
            source S
            sink D
            S -> D : p * z^L
            S -> S : (1 - p) * z^L
            """
        );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_sweep_leaves_a_cell_without_a_value_empty_and_says_why()
    {
        var run = Tool.Run("sweep", model, "mean()", "delay(rate)", "--over", "p=0..1:5");

        Assert.Equal("p,mean(),delay(rate)\n0,,\n0.25,4,\n0.5,2,3.5\n0.75,1.33333333333333,1.55555555555556\n1,1,1\n", run.Out);
        Assert.Contains("delay(rate) has no value at 2 of 5 points", run.Error);
        Assert.Equal(0, run.ExitCode);
    }

    [Fact]
    public void The_last_axis_runs_fastest_and_headings_stay_text() =>
        Assert.Equal(
            "p,L,\"'-min(p, L)\"\n0.01,1,-0.01\n0.01,2,-0.01\n0.1,1,-0.1\n0.1,2,-0.1\n1,1,-1\n1,2,-1\n",
            Tool.Run("sweep", model, "-min(p, L)", "--over", "p=0.01..1:3:log", "--over", "L=1..2").Out
        );

    [Fact]
    public void Models_stand_side_by_side_and_share_the_settings()
    {
        var other = folder.Write("other.sfg", "S -> D : z^k");
        var run = Tool.Run("sweep", model, "mean()", "--also", other, "--over", "p=0.5..1:2", "--set", "k=3", "--json");
        var table = JsonDocument.Parse(run.Out).RootElement;

        Assert.Equal($"{other}: mean()", table.GetProperty("columns")[2].GetString());
        Assert.Equal([0.5, 2, 3], table.GetProperty("rows")[0].EnumerateArray().Select(cell => cell.GetDouble()));
    }

    [Fact]
    public void A_plot_has_a_legend_for_each_value_of_the_second_axis()
    {
        Tool.Run("sweep", model, "throughput()", "--over", "p=0..1:11", "--over", "L=17..19", "--plot", folder.PathOf("plot.svg"));

        Assert.Contains("18", XDocument.Load(folder.PathOf("plot.svg")).Root!.Value);
    }

    [Theory]
    [InlineData("sweep", "p=0..2", "'p' is a probability")]
    [InlineData("sweep", "L=0..3", "'L' is a size")]
    [InlineData("sweep", "p=1..0", "the range is empty")]
    [InlineData("sweep", "p=0..1:9:log", "a log axis needs positive ends")]
    [InlineData("sweep", "rat=0..1", "did you mean 'rate'")]
    [InlineData("sweep", "p=0..0.2", "can be reached from S")]
    [InlineData("optimize", "p=-1..1", "'p' is a probability")]
    [InlineData("optimize", "p=0.1..0.2", "there is no stable p in")]
    public void A_bad_axis_is_refused(string command, string axis, string message)
    {
        var run = Tool.Run(command, model, "delay(rate)", "--over", axis);

        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void Optimize_prints_the_argument_and_the_maximum() =>
        Assert.Equal("0.25\n0.125\n", Tool.Run("optimize", model, "rate * (1 - rate * mean())", "--over", "rate=0..1").Out);

    [Fact]
    public void Optimize_says_when_no_q_is_stable()
    {
        var run = Tool.Run("optimize", "builtin:nc-is", "mu_S", "--over", "q=0..1:9", "--set", "lambda_P=0.5");

        Assert.Equal((0, "0\n0\n"), (run.ExitCode, run.Out));
        Assert.Contains("there is no stable q", run.Error);
    }

    [Fact]
    public void Optimize_finds_a_narrow_stable_interval()
    {
        // Without interference mu_P is 0.13597798042847…, so only a q below about 1e-8 is stable.
        var run = Tool.Run("optimize", "builtin:nc-is", "mu_S", "--over", "q=0..1:9", "--set", "lambda_P=0.13597798");
        var numbers = run
            .Out.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => double.Parse(line, CultureInfo.InvariantCulture))
            .ToList();

        Assert.InRange(numbers[0], 1e-9, 1e-8);
        Assert.True(numbers[1] > 0);
    }
}
