namespace CrnVerify.Numerics;

/// <summary>The symbols and graphs that some code uses. An evaluator asks it which values an override leaves as they were.</summary>
internal sealed class Uses
{
    private readonly HashSet<SymbolCode> symbols = [];
    private readonly HashSet<GraphCode> graphs = [];
    private HashSet<SymbolCode>? reached;

    public SymbolCode Add(SymbolCode symbol)
    {
        symbols.Add(symbol);
        return symbol;
    }

    public GraphCode Add(GraphCode graph)
    {
        graphs.Add(graph);
        return graph;
    }

    /// <summary>Whether any of these is used, directly or through clauses and graphs.</summary>
    public bool Reaches(List<SymbolCode> targets) => targets.Exists((reached ??= Closure()).Contains);

    private HashSet<SymbolCode> Closure()
    {
        HashSet<SymbolCode> found = [];
        HashSet<Uses> seen = [this];
        var waiting = new Stack<Uses>([this]);
        while (waiting.TryPop(out var next))
        {
            found.UnionWith(next.symbols);
            var onward = next
                .symbols.Select(symbol => symbol.Uses)
                .Concat(next.graphs.SelectMany(graph => new[] { graph.ShapeUses, graph.GainUses }));
            foreach (var uses in onward.Where(seen.Add))
            {
                waiting.Push(uses);
            }
        }

        return found;
    }
}
