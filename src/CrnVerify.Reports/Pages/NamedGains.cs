using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Reports;

/// <summary>A graph in the symbols that its edges are written with: a gain that fading defines stays a name, and has no prefix.</summary>
internal sealed class NamedGains
{
    public NamedGains(BoundModel model, GraphDefinition graph) =>
        (Model, Graph) =
            DefinedByFading(model, graph).Count > 0 && WithFreeGains(model, graph) is { } free ? (free, free.Graph) : (model, graph);

    private BoundModel Model { get; }

    private GraphDefinition Graph { get; }

    /// <summary>Each <c>--set</c> as it was typed.</summary>
    public static List<string> SettingsOf(BoundModel model) =>
        [.. model.Symbols.SelectMany(symbol => symbol.Settings).Select(clause => clause.Span.File!.Text).Distinct()];

    public Diagram Diagram()
    {
        var diagram = DiagramMaker.For(Model, Graph);
        var edges = diagram.Edges.Select(edge => edge with { Gain = edge.Gain is null ? null : Unprefixed(edge.Gain) });
        return diagram with { Edges = [.. edges] };
    }

    public Expr Formula(GraphQuantity quantity) => Unprefixed(Derivation.Formula(Model, new GraphExpr(Graph, quantity, null, [])));

    public MasonSteps Steps()
    {
        var steps = Derivation.Steps(Model, Graph);
        return steps with
        {
            Paths = [.. steps.Paths.Select(path => (path.Nodes, Unprefixed(path.Gain), Unprefixed(path.Cofactor)))],
            Loops = [.. steps.Loops.Select(loop => (loop.Nodes, Unprefixed(loop.Gain)))],
            Determinant = Unprefixed(steps.Determinant),
            Transfer = Unprefixed(steps.Transfer),
        };
    }

    /// <summary>The graph's own file, read afresh without those definitions; null if it does not stand alone.</summary>
    private static BoundModel? WithFreeGains(BoundModel model, GraphDefinition graph)
    {
        try
        {
            var alone = Binder.Bind(graph.Edges[0].Span.File!, SettingsOf(model));
            DefinedByFading(alone, alone.Graph).ForEach(symbol => symbol.Definitions.Clear());
            var isWhole =
                alone.Graph.Edges.Count == graph.Edges.Count
                && alone.Graph.Drops.Count == graph.Drops.Count
                && $"{alone.Graph.Source} {alone.Graph.Sink}" == $"{graph.Source} {graph.Sink}";
            return isWhole ? alone : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static List<Symbol> DefinedByFading(BoundModel model, GraphDefinition graph) =>
        [
            .. graph
                .Parts.SelectMany(part => part.Descendants())
                .OfType<SymbolExpr>()
                .DistinctBy(use => use.Symbol)
                .Where(use =>
                    use.Symbol is { IsFunction: false, Definitions.Count: > 0 }
                    && new Dependencies(use) is var reached
                    && reached.Expressions.Any(part => part is FadingEventExpr)
                    && !reached.Contains(model.Root.Slot)
                )
                .Select(use => use.Symbol),
        ];

    private Expr Unprefixed(Expr expr) =>
        Graph.Prefix.Length == 0
            ? expr
            : expr.Rewrite(part =>
                part is SymbolExpr { Symbol: { IsFunction: false, Name: var name } } use
                && name.StartsWith(Graph.Prefix, StringComparison.Ordinal)
                    ? new NameExpr(name[Graph.Prefix.Length..], [.. use.Arguments.Select(Unprefixed)])
                    : null
            );
}
