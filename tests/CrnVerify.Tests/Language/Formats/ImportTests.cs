using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public class ImportTests
{
    internal const string Net = "% a loop\n1 1 2 a.*b\n2\t2\t2\tc^2 % again\n\n 3  2  03  1./(s + 1)\n";
    internal const string Yaml =
        "# a loop\nsources: [1]\nsinks:\n  - 3\nedges:\n  1 ~> 2: a*b\n  2~>2: 'c**2'\n  2 ~> 3: 1 / (s + 1)  # out\n";
    internal const string Csv = "start,end,gain\n1,2,a*b\n\n2,2,\"c^2\"\n2,3,1/(s+1)";

    internal const string Json = """
        {"nodes": [{"id": "x", "name": "1"}, {"id": "y", "name": "2"}, {"id": "z", "name": "3", "x": 1.5}],
         "branches": [{"start": "x", "end": "y", "weight": "\u0061*b"}, {"weight": "c**2", "start": "y", "end": "y"},
                      {"start": "y", "end": "z", "weight": "1/(s+1)"}]}
        """;

    internal const string Dot = """
        /* a loop */ digraph "G" { rankdir=LR; node [shape=circle, label="no gain"]
          1 -> 2 [color=red label="a*" + "b"];  // in
          subgraph cluster { edge [label="c^2"] 2:n -> "2":s }
          2 -> 3 [label="1/\n(s + 1)"] 1 -> 3 [style=invis] }
        """;

    private static readonly string[] Loop = ["1 -> 2 : a*b", "2 -> 2 : c^2", "2 -> 3 : 1/(s + 1)"];

    public static TheoryData<string, string> Samples =>
        new()
        {
            { "g.net", Net },
            { "g.YML", Yaml },
            { "g.csv", Csv },
            { "g.json", Json },
            { "g.gv", Dot },
        };

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_format_is_known_by_its_extension_or_its_content(string name, string text)
    {
        Assert.Equal(Loop, Models.Named(name, text).Edges());
        Assert.Equal(Loop, Models.Named("g.sfg", text).Edges());
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void An_edge_knows_its_place(string name, string text) =>
        Assert.Equal(
            "s",
            Models.Named(name, text.Replace("\\n", "  ")).Graph.Edges[2].Gain.Descendants().OfType<SymbolExpr>().Single().Span.Text
        );

    [Theory]
    [InlineData("graph -> digraph : 1")]
    [InlineData("edges -> nodes : 1")]
    [InlineData("drop a,\n  start, b\na -> start : 1\na -> b : 1")]
    [InlineData("# start,end,gain\nA -> B : 1")]
    public void Our_own_language_is_never_taken_for_another(string text) =>
        Assert.Null(GraphFormats.ReaderFor(SourceReader.FromText("g.sfg", text)));

    [Theory]
    [InlineData("My graph\n\nSTART;End; Gain \nA;B;p/2\n;;\nB;C;1\n")]
    [InlineData("Edges, as of May,,\nFrom node,To node,Weight,\n A , B ,\"p/2\",\nB,C,1,\n,,,")]
    [InlineData("sep=;\ngain;id;to;from\np/2;1;B;A\n1;2;C;B")]
    [InlineData("source\ttarget\tlabel\tgain\nA\tB\tfirst\tp/2\nB\tC\t\t1")]
    [InlineData("start,end,gain,note\nA,B,p/2,\"two\nlines, \"\"quoted\"\"\"\n# a remark\nstart,end,gain,note\nB,C,1")]
    [InlineData("start,end,gain,id\nA,B,p/2,1\nB,C,1,2")]
    [InlineData("A,B,p/2\nB,C,1")]
    [InlineData("| start | end | gain |\n|---|---|---|\n| A | B | p/2 |\n| B | C | １ |")]
    public void A_table_is_read_however_it_was_saved(string text) =>
        Assert.Equal(["A -> B : p/2", "B -> C : 1"], Models.Named("g.csv", text).Edges());

    [Theory]
    [InlineData("start;end;gain\nA;B;0,5*z", "1/2*z")]
    [InlineData("start;end;gain\nA;B;(1 - 0,125)*1,5E-1", "(1 - 1/8)*(3/20)")]
    [InlineData("start,end,gain\nA,B,\"0,5\"", "1/2")]
    [InlineData("start;end;gain\nA;B;min(0,5)*t[1,2]", "min(0, 5)*t[1, 2]")]
    public void A_decimal_comma_is_read_where_it_can_be_nothing_else(string text, string gain) =>
        Assert.Equal([$"A -> B : {gain}"], Models.Named("g.csv", text).Edges());

    [Theory]
    [InlineData("NaN", "missing")]
    [InlineData("n/a", "missing")]
    [InlineData("#DIV/0!", "missing")]
    [InlineData("02-Jan", "date")]
    [InlineData("1/2/2025", "date")]
    [InlineData("2025-01-02", "date")]
    [InlineData("(0.25)", "write -0.25 or 0.25")]
    [InlineData("1 250,75", "holds no space")]
    public void What_a_spreadsheet_made_of_a_number_is_not_taken_for_a_formula(string cell, string advice) =>
        Assert.Contains(advice, Models.Messages("g.csv", $"start;end;gain\nA;B;{cell}"));

    [Fact]
    public void The_functions_of_SymPy_are_understood_and_its_constants_are_symbols() =>
        Assert.Equal(
            ["a -> b : 1/3*abs(I)*E^pi + binom(N, 2)/2"],
            Models.Named("g.yml", "edges:\n\t- a ~> b: Rational(1, 3)*Abs(I)*E**pi + binomial(N, 2)/S(2)").Edges()
        );

    [Fact]
    public void Declared_ends_stand_and_several_are_a_choice()
    {
        var graph = Models.Named("g.yml", "sources: [a, b]\nsinks: b\nedges:\n  a ~> b: &g k\n  b ~> c: *g").Graph;

        Assert.Equal("b", graph.RequireSink(default).Name);
        Assert.Contains("the candidates are a, b", Assert.Throws<InputException>(() => graph.RequireSource(default)).Message);
    }

    [Fact]
    public void Nodes_without_a_name_of_their_own_stay_apart() =>
        Assert.Equal(
            ["n1_ -> x_2 : 1", "x_3 -> n1 : 2"],
            Models
                .Named(
                    "g.sfg",
                    """
                    {"nodes": [{"id": 1, "name": ""}, {"id": 2, "name": "x"}, {"id": 3, "name": "x"}, {"id": 4, "name": "n1"}],
                     "branches": [{"start": 1, "end": 2, "weight": 1}, {"start": 3, "end": 4, "weight": "2"}]}
                    """
                )
                .Edges()
        );

    [Theory]
    [InlineData("digraph { a -> {b c} -> d [label=g] }", "a -> b : g|a -> c : g|b -> d : g|c -> d : g")]
    [InlineData("digraph { a -> b [label=1] a -> b [label=-.5] }", "a -> b : 1|a -> b : -1/2")]
    [InlineData("strict digraph { a -> b [label=1] a -> b [label=2] a -> b }", "a -> b : 2")]
    [InlineData("DiGraph { edge [label=1] { edge [label=2] } \"A[1]\" -> \"x \\\"y\\\"\" }", "\"A[1]\" -> \"x \"\"y\"\"\" : 1")]
    public void Dot_is_read_as_Graphviz_draws_it(string text, string edges) =>
        Assert.Equal(edges.Split('|'), Models.Named("g.dot", text).Edges());

    [Theory]
    [InlineData("g.json", "[", "]")]
    [InlineData("g.json", "{\"a\":", "}")]
    [InlineData("g.yml", "[", "]")]
    [InlineData("g.yml", "- ", "")]
    [InlineData("g.dot", "{", "}")]
    public void Deep_nesting_is_refused(string name, string before, string after) =>
        Assert.Matches(
            "nesting|depth",
            Models.Messages(
                name,
                (name == "g.dot" ? "digraph " : "")
                    + string.Concat(Enumerable.Repeat(before, 50_000).Concat(Enumerable.Repeat(after, 50_000)))
            )
        );

    [Fact]
    public Task Faults_are_shown_where_they_stand() =>
        Verify(
            string.Join(
                "\n\n",
                Models.Messages("g.net", "1 1 2 a\n2 2 x b\n3 2 3\n4 3 4 a^b^c\n5 4 5 0,5\n6 5 6 50%", ""),
                Models.Messages(
                    "g.csv",
                    "start,end,gain\nA,B,0,5\nA,B,min(a,b)\nA,B\n,B,1\nA,B,2p\nA,B,a#b",
                    "start,end,gain,note\nA,B,p,first\nB,C,0,5",
                    "start;end;gain\nA;B;1,000\nA;B;exp(0,5)",
                    "start;end;gain\nA;B;1.000\nB;C;0,5",
                    "start,end,gain\nA,B,\"p",
                    "von,nach,wert\nA,B,p"
                ),
                Models.Messages(
                    "g.yml",
                    "edges:\n  a ~> b: 1\n  a~>b: 2\n  a b: 3\n  b ~> c:\n  c ~> d: sin(x) +",
                    "edges:\n  a ~> b: 1\nedges:\n  b ~> c: 1",
                    "source: a\nedges:\n  a ~> b: 1",
                    "sinks: c\nedges:\n  a ~> b: 1",
                    "modules: []",
                    "x: &x [1, 1]\ny: &y [*x, *x]",
                    "edges:\n  a ~> b: \"1"
                ),
                Models.Messages(
                    "g.json",
                    "{\"nodes\": [{\"id\": \"é\"}], \"branches\": [{\"start\": \"é\", \"end\": \"b\", \"weight\": \"1\"}]}",
                    "{\"nodes\": [{\"id\": 1}, {\"id\": 1}]}",
                    "{\"nodes\": []}",
                    "{\"é\": 1\n \"b\"}"
                ),
                Models.Messages(
                    "g.dot",
                    "graph { a -- b }",
                    "digraph { a -> b\n b -> c [label=p, dir=both] }",
                    "digraph { a -> b [label=1-p] }",
                    "digraph { a -> b [label=0,5] }",
                    "digraph { a -> b [label=p]"
                )
            )
        );
}
