using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public sealed class UseTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public UseTests() =>
        folder.Write(
            "parts/link.sfg",
            """
            probability s, f
            default s = 1/2
            let cost = 2*s
            A -> A : f*z
            A -> B : s*z
            assume s + f = 1
            claim "its own": throughput() = s
            """
        );

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_used_file_brings_its_graph_and_assumptions_but_no_claims()
    {
        var model = Load("use \"parts/link.sfg\"\nuse \"parts/../parts/link.sfg\"");

        Assert.Equal(["A -> A : f*z", "A -> B : s*z"], model.Edges());
        Assert.Equal("s + f = 1", model.Assumptions.Single().Relation.ToString());
        Assert.Empty(model.Claims);
        Assert.Equal(2, model.Files.Count);
    }

    [Fact]
    public void A_prefix_keeps_graphs_and_definitions_apart_and_shares_free_symbols()
    {
        var model = Load("use \"parts/link.sfg\" as a\nuse \"parts/link.sfg\" as b");
        Symbol SymbolOf(string name) => ((SymbolExpr)model.BindExpression(name)).Symbol;

        Assert.Empty(model.Graph.Edges);
        Assert.Equal(2, ((GraphExpr)model.BindExpression("b.mean()")).Graph.Edges.Count);
        Assert.NotSame(SymbolOf("a.cost"), SymbolOf("b.cost"));
        Assert.Same(SymbolOf("s"), SymbolOf("a.s"));
    }

    [Fact]
    public void Binding_a_free_symbol_turns_what_was_assumed_into_obligations()
    {
        var model = Load("use \"parts/link.sfg\"\nlet s = p");

        Assert.Empty(model.Assumptions);
        Assert.Equal(["s >= 0", "s <= 1", "s + f = 1"], model.Obligations.Select(claim => claim.Label));
    }

    [Fact]
    public void An_obligation_falls_to_the_first_file_that_sees_both_sides()
    {
        folder.Write("values.sfg", "let s = p");
        folder.Write("joined.sfg", "use \"parts/link.sfg\"\nuse \"values.sfg\"");

        Assert.Equal(3, BoundModel.Load(folder.PathOf("joined.sfg")).Obligations.Count);
        Assert.Equal((0, 0), Load("use \"joined.sfg\"") is var outer ? (outer.Obligations.Count, outer.Assumptions.Count) : default);
    }

    [Fact]
    public void A_bound_symbol_is_found_among_the_arguments_of_a_function()
    {
        folder.Write("small.sfg", "let twice(x) = 2*x\nassume twice(p) < 1");
        var model = Load("use \"small.sfg\"\nlet p = q");

        Assert.Empty(model.Assumptions);
        Assert.Equal("twice(p) < 1", model.Obligations.Single().Label);
    }

    [Fact]
    public void The_nearest_default_stands_even_if_its_file_was_first_reached_by_a_longer_way()
    {
        folder.Write("far.sfg", "default s = 1/3");
        folder.Write("middle.sfg", "use \"far.sfg\"\nuse \"parts/link.sfg\"");
        var model = Load("use \"middle.sfg\"\nuse \"parts/link.sfg\"");

        Assert.Equal("1/2", model.Root.Find("s")!.Defaults.Single().Value.ToString());
    }

    [Fact]
    public void A_cycle_is_named()
    {
        folder.Write("other.sfg", "use \"main.sfg\"");

        Assert.Contains("'use' forms a cycle", Assert.Throws<InputException>(() => Load("use \"other.sfg\"")).Message);
    }

    [Theory]
    [InlineData(30, "use \"{0}\"\nuse \"{0}\"\nassume x > 0", null)]
    [InlineData(40, "use \"{0}\"", "the depth of 'use'")]
    [InlineData(30, "use \"{0}\" as a\nuse \"{0}\" as b", "used files")]
    public void A_long_chain_of_files_is_read_once_or_refused(int length, string link, string? limit)
    {
        for (var i = 0; i <= length; i++)
        {
            folder.Write($"{i}.sfg", i < length ? link.Replace("{0}", $"{i + 1}.sfg") : "");
        }

        var error = Record.Exception(() => Load("use \"0.sfg\"\nlet x = 1"));

        Assert.Contains(limit ?? "loaded", error?.Message ?? "loaded");
    }

    private BoundModel Load(string text) => BoundModel.Load(folder.Write("main.sfg", text));
}
