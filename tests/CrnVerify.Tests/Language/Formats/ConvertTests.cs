using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public sealed class ConvertTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(ImportTests.Samples), MemberType = typeof(ImportTests))]
    [InlineData("names.csv", "start,end,gain\nsource,007,1-for/if\n007,\"a \"\"b\"\" # c\",0.1*dB\n\"a \"\"b\"\" # c\",A[1],2^-x")]
    public void The_written_file_holds_the_same_graph(string name, string text)
    {
        var input = folder.Write(name, text);

        Assert.Equal(0, Tool.Run("convert", input, "--out", folder.PathOf("out.sfg")).ExitCode);
        Assert.Equal(BoundModel.Load(input).Edges(), BoundModel.Load(folder.PathOf("out.sfg")).Edges());
        Assert.Equal(Tool.Run("solve", input), Tool.Run("solve", folder.PathOf("out.sfg")));
    }

    [Fact]
    public void An_end_that_is_not_settled_becomes_a_comment() =>
        Assert.StartsWith(
            "# the graph has no single source; the candidates are A, B.",
            Tool.Run("convert", folder.Write("g.csv", "start,end,gain\nA,C,a\nB,C,b")).Out
        );

    [Fact]
    public void No_file_is_lost()
    {
        var (input, other) = (folder.Write("g.sfg", ImportTests.Json), folder.Write("other.sfg", "kept"));

        Assert.Equal(2, Tool.Run("convert", input, "--out", other).ExitCode);
        Assert.Equal(2, Tool.Run("convert", input, "--out", folder.PathOf("./g.sfg"), "--force").ExitCode);
        Assert.Equal(2, Tool.Run("convert", input, "--out", other, "--force", "--to", "prism").ExitCode);
        Assert.Equal((ImportTests.Json, "kept"), (File.ReadAllText(input), File.ReadAllText(other)));
        Assert.Equal(0, Tool.Run("convert", input, "--out", other, "--force").ExitCode);
        Assert.StartsWith("source 1\nsink 3\n", File.ReadAllText(other));
    }

    [Fact]
    public Task Prism_keeps_free_symbols_and_counts_slots() =>
        Verify(
            Tool.Run(
                "convert",
                "--to",
                "prism",
                folder.Write(
                    "retries.sfg",
                    """
                    size K
                    probability λ, P
                    default K = 2, m = 3
                    let f[k] = 1 - λ/k for k in 1..K
                    source T[1]
                    sink D
                    drop T[K + 1]
                    T[k] -> D        : λ/k*z         for k in 1..K
                    T[k] -> T[k + 1] : f[k]*P*z^m    for k in 1..K
                    T[k] -> T[k + 1] : f[k]*(1 - P)  for k in 1..K
                    """
                )
            ).Out
        );

    [Fact]
    public void Prism_gets_a_number_for_what_it_cannot_compute()
    {
        var text = Tool.Run("convert", "--to", "prism", folder.Write("g.sfg", "default p = 1/4\nA -> B : p*z/(1 - (1 - p)*z)")).Out;

        Assert.Contains("[] node=0 -> (1):(node'=1);", text);
        Assert.Contains("node=0 : 4;", text);
    }

    [Theory]
    [InlineData("Start -> D : z/3\nStart -> Start : z/3", "Start")]
    [InlineData("Start -> D : p*z\nStart -> Start : q*z", "Start")]
    [InlineData("size L\nsource A[1]\nsink D\nA[n] -> D : z for n in 1..L", "--set L=")]
    public void Prism_needs_a_probability_graph_of_a_known_size(string text, string named)
    {
        var run = Tool.Run("convert", folder.Write("g.sfg", text), "--out", folder.PathOf("g.pm"));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(named, run.Error);
        Assert.False(File.Exists(folder.PathOf("g.pm")));
    }
}
