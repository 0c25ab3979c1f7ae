using System.Text.RegularExpressions;
using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Reports;

namespace CrnVerify.Tests.Reports;

public sealed partial class ReportTests : IDisposable
{
    private const string StopAndWait = """
        probability p
        default p = 0.5
        S -> D : p * z
        S -> S : (1 - p) * z

        """;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_report_is_a_page_and_each_picture_and_table()
    {
        var example = StopAndWait + "figure \"delay\": \"\" over rate = 0..0.4:5\ncurve \"delay\", \"\": delay(rate)";
        Assert.Equal(0, Report(example, "--latex").ExitCode);
        Assert.Equal(["delay.csv", "delay.svg", "derivation.tex", "graph.svg", "graph.tex", "index.html"], Written());
    }

    [Fact]
    public void An_erratum_that_matters_comes_first_and_beside_its_correction()
    {
        var run = Report(
            StopAndWait
                + """
                erratum "slip": mean() = p
                erratum "(1)": variance() = 1 / p^2
                claim "(1), corrected": variance() = (1 - p) / p^2
                note "(1)": "Affects the results: all of them."
                """
        );
        Assert.Equal(0, run.ExitCode);
        Assert.Contains(@"\frac{1\htmlClass{differs}{{} - p}}{p^{2}}", Section("errata"));
        Assert.DoesNotContain("slip", Section("errata"));
        Assert.Contains("slip", Section("other-errata"));
        Assert.Equal(["refuted", "refuted", "proved"], Kinds().Matches(Body()).Select(match => match.Groups[1].Value));
    }

    [Fact]
    public void A_false_claim_heads_the_page_and_sets_the_exit_code()
    {
        Assert.Equal(1, Report(StopAndWait + "claim \"wrong\": mean() = p").ExitCode);
        Assert.Contains("the left side is", Section("surprises"));
        Assert.Contains("<summary>model.sfg:5</summary>", Body());
        Assert.DoesNotContain(folder.Root, Body());
    }

    [Fact]
    public void Text_stays_text_and_names_no_file_outside_the_folder()
    {
        const string Text = "</title><script>alert(1)</script><img src=x>";
        var run = Report(
            $"""
            title "{Text}"
            "{Text}" -> D : z
            claim "{Text}": mean() = 1
            note "{Text}": "{Text}"
            definition "{Text}": "{Text}"
            figure "../graph": "{Text}" over x = 0..1:3 labels "{Text}", "{Text}"
            curve "../graph", "{Text}": x
            figure "NUL": "" over x = 0..1:3
            curve "NUL", "": x
            """
        );
        Assert.Equal(0, run.ExitCode);
        Assert.DoesNotContain("<script>alert", Page());
        Assert.DoesNotContain("<img src=x", Page());
        Assert.Equal(["NUL-figure.csv", "NUL-figure.svg", "graph-2.csv", "graph-2.svg", "graph.svg", "index.html"], Written());
    }

    [Fact]
    public void The_page_loads_nothing_from_outside_itself()
    {
        Report(StopAndWait);
        var addresses = Addresses().Matches(Page()[..Page().IndexOf("<script>", StringComparison.Ordinal)]);
        Assert.True(addresses.Count > 7);
        Assert.All(addresses, address => Assert.Equal("data:", address.Groups[1].Value));
        Assert.Contains("Khan Academy", Page());
    }

    [Fact]
    public void What_cannot_be_derived_is_left_out_with_the_reason()
    {
        Assert.Equal(0, Report("A -> B : z / 2").ExitCode);
        Assert.Contains("The slot quantities are not derived: ", Section("graphs"));
    }

    [Fact]
    public void A_fault_in_a_figure_leaves_no_file()
    {
        Assert.Equal(2, Report("figure \"f\": \"\" over x = 0..1\ncurve \"f\", \"c\": y").ExitCode);
        Assert.False(Directory.Exists(folder.PathOf("out")));
    }

    [Fact]
    public void A_figure_never_overwrites_a_file_that_the_model_uses()
    {
        var edges = folder.Write("out/f.csv", "from,to,gain\nA,B,z\n");
        Assert.Contains("left as it is", Report("use \"out/f.csv\"\nfigure \"f\": \"\" over x = 0..1\ncurve \"f\", \"c\": x").Error);
        Assert.Equal("from,to,gain\nA,B,z\n", File.ReadAllText(edges));
    }

    [Fact]
    public void A_graph_that_several_models_use_is_studied_once_with_its_gains_free()
    {
        var model = BoundModel.Parse("use \"builtin:arc-is\" as a\nuse \"builtin:arc\" as b\nuse \"builtin:nr-brc\" as c");
        Assert.Equal(["b.", "c."], GraphStudy.Distinct([model]).Select(use => use.Graph.Prefix));
    }

    [Fact]
    public void A_gain_that_fading_defines_stays_a_name_in_the_derivation()
    {
        var model = BoundModel.Parse("use \"builtin:arc-is\" as arc", "L=1");
        var named = new NamedGains(model, model.Root.Children["arc"].Graph);
        var derived = named.Formula(GraphQuantity.Mean);
        var free = BoundModel.Load("builtin:arc", "L=1");
        Assert.True(Prover.AreEqual(free, free.BindExpression(derived.ToString()), free.BindExpression("mean()")), derived.ToString());
        Assert.NotEmpty(model.Root.Children["arc"].Find("s_na")!.Definitions);
    }

    [Fact]
    public Task The_derivation_is_a_fragment_of_LaTeX()
    {
        Assert.Equal(0, Report("use \"builtin:arc\"", "--latex").ExitCode);
        return Verify(File.ReadAllText(folder.PathOf("out/derivation.tex")));
    }

    [GeneratedRegex("data-kind=\"(\\w+)\"")]
    private static partial Regex Kinds();

    [GeneratedRegex("(?:src=\"|url\\(|<link [^>]*href=\")(.{5})")]
    private static partial Regex Addresses();

    private ToolRun Report(string model, params string[] options) =>
        Tool.Run(["report", folder.Write("model.sfg", model), "--out", folder.PathOf("out"), .. options]);

    private IEnumerable<string> Written() =>
        Directory.GetFiles(folder.PathOf("out")).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    private string Page() => File.ReadAllText(folder.PathOf("out/index.html"));

    private string Body() => Page().Split("<body>")[1].Split("<script>")[0];

    private string Section(string id) => Body().Split($"<section id=\"{id}\">")[1].Split("</section>")[0];
}
