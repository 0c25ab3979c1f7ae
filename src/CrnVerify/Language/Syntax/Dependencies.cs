namespace CrnVerify.Language;

/// <summary>Everything that some bound expressions depend on, through definitions, settings and graphs.</summary>
internal sealed class Dependencies
{
    private readonly HashSet<Symbol> symbols = [];
    private readonly List<Symbol> symbolsInOrder = [];
    private readonly HashSet<GraphDefinition> graphs = [];
    private readonly List<Expr> expressions = [];

    public Dependencies(params IEnumerable<Expr> roots)
        : this(roots, entersGraphs: true) { }

    public Dependencies(IEnumerable<Expr> roots, bool entersGraphs)
    {
        var waiting = new Queue<Expr>(roots);
        while (waiting.TryDequeue(out var root))
        {
            foreach (var expr in root.Descendants())
            {
                expressions.Add(expr);
                foreach (var reached in entersGraphs || expr is not GraphExpr ? Enter(expr) : [])
                {
                    waiting.Enqueue(reached);
                }
            }
        }
    }

    /// <summary>Free and defined symbols alike, in the order first met.</summary>
    public IReadOnlyList<Symbol> Symbols => symbolsInOrder;

    public IReadOnlyCollection<GraphDefinition> Graphs => graphs;

    /// <summary>Every expression reached, inner ones included.</summary>
    public IReadOnlyList<Expr> Expressions => expressions;

    public bool Contains(Symbol symbol) => symbols.Contains(symbol);

    private IEnumerable<Expr> Enter(Expr expr)
    {
        if (expr is SymbolExpr { Symbol: var symbol } && symbols.Add(symbol))
        {
            symbolsInOrder.Add(symbol);
            return symbol.Settings.Concat(symbol.Definitions).SelectMany(clause => clause.Parts);
        }

        return expr is GraphExpr { Graph: var graph } && graphs.Add(graph) ? graph.Parts : [];
    }
}
