using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Reports;
using CrnVerify.Symbolic;

namespace CrnVerify.Tests.Reports;

public class DrawingTests
{
    private const string OddNames = """
        source "<b>in</b> & \N"
        sink "out ""q"" #1 }"
        "<b>in</b> & \N" -> "out ""q"" #1 }" : λ
        """;

    [Fact]
    public void A_family_is_drawn_by_its_ends()
    {
        var diagram = DiagramOf("use \"builtin:arc\"");
        Assert.Equal("P D A[1] … A[L]", Nodes(diagram));
        Assert.Contains("P -> A[L] : s_ps[L]*z", Edges(diagram));
        Assert.Equal(8, diagram.Edges.Count);
        Assert.Empty(diagram.Remark);
    }

    [Fact]
    public void A_chain_shows_each_of_its_statements_and_both_of_its_ends()
    {
        var diagram = DiagramOf("size K\nsource Q[0]\nsink Q[2*K]\nQ[n] -> Q[n+1] : p[n+1] * z^n for n in 0..2*K-1");
        Assert.Equal(["Q[0] -> Q[1] : p[1]", "Q[1] -> … : p[2]*z", "… -> Q[2*K] : p[2*K]*z^(2*K - 1)"], Edges(diagram));
    }

    [Fact]
    public void An_edge_that_stands_for_several_has_no_gain() =>
        Assert.Contains("… -> D : ", Edges(DiagramOf("size K\nT[k] -> T[k+1] : f for k in 1..K\nT[k] -> D : s for k in 1..K")));

    [Theory]
    [InlineData("size L\nP -> A[i, j] : a for i in 1..L, j in 1..L", "drawn for $L$ = 3")]
    [InlineData("size L, M\nP -> A[i, j] : a for i in 1..L, j in 1..M + 1", "drawn for $L$ = 2, $M$ = 2")]
    [InlineData("size L\nP -> A[n] : a for n in 1..L if n = 2 * floor(n / 2)", "drawn for $L$ = 3")]
    [InlineData("size L, M\nP -> A : a if L < M\nP -> B : b if L >= M", "drawn for $L$ = 3, $M$ = 3")]
    [InlineData("size L\nP -> A[n] : a for n in 1..3^L", "drawn for $L$ = 2")]
    public void A_graph_with_no_one_picture_is_drawn_at_a_stated_size(string model, string remark) =>
        Assert.Equal(remark, DiagramOf(model).Remark);

    [Fact]
    public void Settings_unroll_the_graph_and_go_into_its_gains()
    {
        var diagram = DiagramOf("use \"builtin:arc\"", "L=3", "s_na=0", "s_a=1", "s_a[2]=1/2");
        Assert.Equal("P D A[1] A[2] A[3]", Nodes(diagram));
        Assert.Equal(["A[1] -> D : z", "A[2] -> D : 1/2*z", "A[3] -> D : z"], Edges(diagram).Where(edge => edge.Contains("-> D")));
    }

    [Fact]
    public void A_graph_of_empty_ranges_is_refused() =>
        Assert.Contains("nothing to draw", Assert.Throws<InputException>(() => DiagramOf("A[n] -> B : p for n in 2..1")).Message);

    [Fact]
    public void Parallel_edges_are_added_up() => Assert.Equal(["A -> B : a + b"], Edges(DiagramOf("A -> B : a\nA -> B : b")));

    [Fact]
    public void The_source_the_sink_and_the_drops_are_told_apart() =>
        Assert.Equal(
            [NodeRole.Source, NodeRole.Sink, NodeRole.Drop],
            DiagramOf("drop F\nS -> D : p\nS -> F : q").Nodes.Select(node => node.Role)
        );

    [Fact]
    public void Names_stay_text_in_every_format()
    {
        var diagram = DiagramOf(OddNames);
        Assert.Contains(@"<b>in</b> & \N", new SvgFile(SvgDrawing.Of(Layout.Of(diagram), "</title>")).Texts);
        Assert.Contains(
            """
            "<b>in</b> &amp; \\N" -> "out \"q\" #1 }" [label="λ"]
            """,
            DotDrawing.Of(diagram)
        );
        Assert.Contains("""{$\text{out "q" \#1 \}}$}""", TikzDrawing.Of(Layout.Of(diagram)));
    }

    [Fact]
    public void A_graph_drawn_as_DOT_reads_back_as_the_same_graph()
    {
        using var folder = new ScratchFolder();
        Tool.Run("draw", "builtin:nr-brc", "--set", "L=2", "--out", folder.PathOf("g.dot"));
        var (original, read) = (BoundModel.Load("builtin:nr-brc", "L=2"), BoundModel.Load(folder.PathOf("g.dot")));
        var transfer = Derivation.Formula(read, read.BindExpression("transfer()")).ToString();
        Assert.True(Prover.AreEqual(original, original.BindExpression(transfer), original.BindExpression("transfer()")));
    }

    [Theory]
    [InlineData("g.svg", "<svg")]
    [InlineData("g.DOT", "digraph")]
    [InlineData("g.tex", "% Needs")]
    public void The_extension_chooses_the_format(string name, string start)
    {
        using var folder = new ScratchFolder();
        Assert.Equal(0, Tool.Run("draw", "builtin:arc", "--out", folder.PathOf(name)).ExitCode);
        Assert.StartsWith(start, File.ReadAllText(folder.PathOf(name)));
    }

    [Theory]
    [InlineData("there is no graph to draw", "builtin:radio")]
    [InlineData("is not svg, dot or tikz", "builtin:arc", "--format", "png")]
    [InlineData("does not say which format", "builtin:arc", "--out", "arc.png")]
    [InlineData("the nodes of a drawing", "builtin:arc", "--set", "L=500")]
    [InlineData("size", "builtin:arc", "--set", "L=0")]
    [InlineData("probability", "builtin:arc", "--set", "s_na=7")]
    [InlineData("has no symbol 'l'", "builtin:arc", "--set", "l=2")]
    public void A_request_that_cannot_be_met_is_refused(string message, params string[] arguments)
    {
        var run = Tool.Run(["draw", .. arguments]);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(message, run.Error);
    }

    [Fact]
    public void A_model_is_never_overwritten_by_its_own_picture()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("model.sfg", "A -> B : a");
        Assert.Equal(2, Tool.Run("draw", path, "--format", "dot", "--out", path).ExitCode);
        Assert.Equal("A -> B : a", File.ReadAllText(path));
    }

    private static Diagram DiagramOf(string text, params string[] settings)
    {
        var model = BoundModel.Parse(text, settings);
        return DiagramMaker.For(model, model.Graph);
    }

    private static string Name(DiagramNode node) => node.Name?.ToString() ?? "…";

    private static string Nodes(Diagram diagram) => string.Join(' ', diagram.Nodes.Select(Name));

    private static IEnumerable<string> Edges(Diagram diagram) =>
        diagram.Edges.Select(edge => $"{Name(diagram.Nodes[edge.From])} -> {Name(diagram.Nodes[edge.To])} : {edge.Gain}");
}
