using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Reports;

/// <summary>One graph with what can be drawn and derived of it within a fixed allowance of work. The rest gets a reason.</summary>
internal sealed class GraphStudy
{
    public const int MostPathsAndLoops = 200;

    private const long StepsForEachPart = 3_000_000;

    private readonly List<(string Symbol, Expr Formula)> formulas = [];
    private readonly List<string> omissions = [];
    private readonly GraphDefinition graph;

    public GraphStudy(BoundModel model, GraphDefinition graph)
    {
        this.graph = graph;
        Title = TitleOf(model, graph);
        var named = new NamedGains(model, graph);
        Attempt("The graph is not drawn", () => Picture = Layout.Of(named.Diagram()));
        bool Derive(string what, string symbol, GraphQuantity quantity) =>
            Attempt($"{what} not derived", () => formulas.Add((symbol, named.Formula(quantity))));
        if (
            Derive("The transfer function is", "H", GraphQuantity.Transfer)
            && new Dependencies(graph.Parts).Contains(model.Root.Slot)
            && Derive("The slot quantities are", @"\text{mean slots}", GraphQuantity.Mean)
        )
        {
            if (graph.Drops.Count > 0)
            {
                Derive("The chance of delivery is", @"\text{delivery}", GraphQuantity.Delivery);
            }

            Derive("The throughput is", @"\text{throughput}", GraphQuantity.Throughput);
        }

        Attempt("Paths and loops are not listed", () =>
            Steps =
                named.Steps() is var steps && steps.Paths.Count + steps.Loops.Count <= MostPathsAndLoops
                    ? steps
                    : throw new LimitExceededException("the paths and loops in a report", MostPathsAndLoops)
        );
    }

    public string Title { get; }

    public SourceSpan Span => graph.Edges[0].Span;

    public Picture? Picture { get; private set; }

    public MasonSteps? Steps { get; private set; }

    public IReadOnlyList<string> Omissions => omissions;

    /// <summary>Each graph once, the most used first, and from a model that leaves its gains free if there is one.</summary>
    public static List<(BoundModel Model, GraphDefinition Graph)> Distinct(IEnumerable<BoundModel> models) =>
        [
            .. models
                .SelectMany(model => model.Root.WithDescendants.Select(module => (Model: model, module.Graph)))
                .Where(use => use.Graph.Edges.Count > 0)
                .GroupBy(use => string.Join(' ', use.Graph.Edges.Select(edge => edge.Span.FileName).Distinct()))
                .OrderBy(uses => uses.All(use => use.Graph != use.Model.Graph))
                .ThenByDescending(uses => uses.Count())
                .Select(uses => uses.MinBy(use => (new Dependencies(use.Graph.Parts).Symbols.Count, use.Graph != use.Model.Graph))),
        ];

    public IEnumerable<DerivationStep> Results(LatexPrinter printer) =>
        formulas.Count == 0
            ? []
            :
            [
                new(
                    $"{(Steps is { Sizes.Count: > 0 } ? "For every size, the" : "The")} graph has this transfer function $H$"
                        + (formulas.Count == 1 ? "." : ". The rest follows from the moments at $z$ = 1, under the model's assumptions."),
                    [.. formulas.Select(each => Equation.Showing($"{each.Symbol} = {printer.Write(each.Formula)}", 8, each.Formula))]
                ),
            ];

    /// <summary>The title of the file in which the edges are written.</summary>
    private static string TitleOf(BoundModel model, GraphDefinition graph) =>
        graph.Edges[0].Span.File is { } file && file != model.File
            ? SourceReader.Statements(file, new ErrorList()).OfType<TitleStatement>().FirstOrDefault()?.Text ?? Path.GetFileName(file.Name)
            : model.Title;

    private bool Attempt(string omission, Action work)
    {
        try
        {
            using var budget = Budget.OfSteps(StepsForEachPart);
            work();
            return true;
        }
        catch (Exception error) when (error is InputException or LimitExceededException)
        {
            // Advice on the command line is of no use to the reader of a report.
            var reason = error is InputException input ? input.Diagnostics[0].Message : error.Message;
            omissions.Add($"{omission}: {reason.Split("; try ")[0]}.");
            return false;
        }
    }
}
