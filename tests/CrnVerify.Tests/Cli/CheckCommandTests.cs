using System.Text.Json;
using CrnVerify.Cli;

namespace CrnVerify.Tests.Cli;

public sealed class CheckCommandTests : IDisposable
{
    private const string Geometric = """
        probability p
        S -> D : p * z
        S -> S : (1 - p) * z

        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("claim \"c\": mean() = 1/p", 0)]
    [InlineData("claim \"c\": mean() = p", 1)]
    [InlineData("erratum \"e\": mean() = p", 0)]
    [InlineData("erratum \"e\": mean() = 1/p", 1)]
    [InlineData("claim \"c\": 1/(p - p) = 1", 1)]
    [InlineData("claim \"c\": mean() = ", 2)]
    [InlineData("assume p > 1", 2)]
    [InlineData("S -> D : z\nclaim \"c\": mean() = 1", 2)]
    public void The_exit_code_says_whether_all_is_well(string statements, int code) => Assert.Equal(code, Check(statements).ExitCode);

    [Fact]
    public void Strict_accepts_no_checked_claim()
    {
        const string OnlyChecked = "size K\nclaim \"c\": pmf(K) = p * (1 - p)^(K - 1)";

        Assert.Equal((0, 1), (Check(OnlyChecked).ExitCode, Check(OnlyChecked, "--strict").ExitCode));
    }

    [Fact]
    public Task Json_has_the_fields_that_scripts_rely_on()
    {
        var run = Check("claim \"a \"\"quoted\"\" label\": mean() = 1/p\nerratum \"e\": mean() = 1/p^2", "--json");

        return Verify(
            run.Out.Replace(JsonEncodedText.Encode(folder.Root + Path.DirectorySeparatorChar).Value, "", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("throughput() * q = p", "the right side lacks a factor q")]
    [InlineData("throughput() = p * q", "the right side has an extra factor q")]
    [InlineData("throughput() = -p", "the right side has the wrong sign")]
    [InlineData("mean() = 1/p + 1", "the right side has an extra term 1")]
    public void A_simple_slip_gets_a_hint(string claim, string hint) =>
        Assert.Contains($"hint: {hint}\n", Check($"probability q\nclaim \"c\": {claim}").Out, StringComparison.Ordinal);

    [Fact]
    public void A_binding_that_breaks_a_used_files_assumption_fails()
    {
        folder.Write("base.sfg", "probability s, f\nassume s + f = 1");

        var run = Tool.Run("check", folder.Write("user.sfg", "use \"base.sfg\"\nlet s = 1/2\nlet f = 1/3"));

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("refuted    obligation s + f = 1", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_claim_that_runs_out_of_time_is_undecided()
    {
        var run = Check("claim \"slow\": sum(exp(1/n) for n in 1..10000000) > 0", "--timeout", "0.001");

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("undecided  slow  [the time limit of 0.001 s ran out]", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_snapshot_shows_what_an_edit_changed()
    {
        string[] compare = ["--snapshot", folder.PathOf("kept")];
        Assert.Equal(1, Check("claim \"c\": mean() >= 1", compare).ExitCode);
        Assert.Equal(0, Check("claim \"c\": mean() >= 1", [.. compare, "--accept"]).ExitCode);
        Assert.Equal(0, Check("claim \"c\": mean() >= 1", compare).ExitCode);

        var run = Check("source First\nFirst -> S : z\nclaim \"c\": mean() >= 1", compare);

        Assert.Equal(1, run.ExitCode);
        Assert.Contains("  - formula mean() = 1/p\n  + formula mean() = (1 + p)/p\n", run.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stored_formula_is_compared_by_value()
    {
        Check("", "--snapshot", folder.PathOf("kept"), "--accept");
        var stored = folder.PathOf("kept/model.sfg.txt");
        File.WriteAllText(stored, File.ReadAllText(stored).Replace("mean() = 1/p", "mean() = 1 + (1 - p)/p", StringComparison.Ordinal));

        Assert.Contains("1 + (1 - p)/p", File.ReadAllText(stored), StringComparison.Ordinal);
        Assert.Equal(0, Check("", "--snapshot", folder.PathOf("kept")).ExitCode);
    }

    [Fact]
    public void Accept_leaves_a_file_that_is_no_snapshot()
    {
        var other = folder.Write("kept/model.sfg.txt", "my notes");

        Assert.Equal(2, Check("", "--snapshot", folder.PathOf("kept"), "--accept").ExitCode);
        Assert.Equal("my notes", File.ReadAllText(other));
    }

    [Fact]
    public void Watch_checks_again_when_a_used_file_is_saved()
    {
        folder.Write("value.sfg", "let x = 1");
        using var interrupt = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        using var output = new StringWriter();
        Queue<Action> whenIdle = new([
            () => folder.Write("value.sfg", "let x = = 2"),
            () => folder.Write("value.sfg", "let x = 22"),
            interrupt.Cancel,
        ]);
        using var error = new LineWatcher(line =>
            (line.StartsWith("Watching", StringComparison.Ordinal) ? whenIdle.Dequeue() : null)?.Invoke()
        );

        var code = Application.Run(
            ["check", folder.Write("model.sfg", "use \"value.sfg\"\nclaim \"c\": x = 22"), "--watch"],
            new(output, error, interrupt.Token)
        );

        Assert.Equal(130, code);
        Assert.Matches("(?s)^refuted.*\nproved", output.ToString());
    }

    private ToolRun Check(string statements, params string[] options) =>
        Tool.Run(["check", folder.Write("model.sfg", Geometric + statements), .. options]);

    private sealed class LineWatcher(Action<string> onLine) : StringWriter
    {
        public override void WriteLine(string? value) => onLine(value ?? "");
    }
}
