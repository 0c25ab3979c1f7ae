using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>
/// Refuses a definition that needs its own value. Recursion through an index or an argument may well end, so it is left
/// to evaluation, which stops at <see cref="Limits.DefinitionDepth"/>.
/// </summary>
internal sealed class DefinitionCycles
{
    private readonly HashSet<object> finished = [];
    private readonly HashSet<object> entered = [];
    private readonly List<(object Owner, string Name)> path = [];

    public static void Refuse(BoundModel model)
    {
        var search = new DefinitionCycles();
        foreach (var symbol in model.Symbols.Where(symbol => symbol.Settings.Count + symbol.Definitions.Count + symbol.Defaults.Count > 0))
        {
            search.Visit(new SymbolExpr(symbol, []));
        }

        // A cycle through a definition has been found by now; what remains is a gain that names a graph quantity.
        foreach (var module in model.Root.WithDescendants.Where(module => model.QueriedGraphs.Contains(module.Graph)))
        {
            search.Visit(new GraphExpr(module.Graph, GraphQuantity.Transfer, null, []));
        }
    }

    private static IEnumerable<Expr> PartsOf(Symbol symbol) => (
            symbol.Settings.Count > 0 ? symbol.Settings
            : symbol.Definitions.Count > 0 ? symbol.Definitions
            : symbol.Defaults
        ).Where(clause => clause.Patterns is null or []).SelectMany(clause => clause.Parts);

    private void Visit(Expr expr)
    {
        Budget.EnsureStack();
        switch (expr)
        {
            case SymbolExpr { Arguments: [], Symbol: var symbol }:
                Enter(symbol, symbol.Name, expr.Span, PartsOf(symbol));
                break;
            case GraphExpr { Graph: var graph } query:
                var gains = graph.Edges.Select(edge => edge.Gain).Distinct<Expr>(ReferenceEqualityComparer.Instance);
                Enter(graph, $"{graph.Prefix}{query.Quantity.Spelled()}()", expr.Span, gains);
                break;
        }

        // Inside at(…) a name may have another value, which can break the cycle.
        var parts =
            expr is AtExpr at ? at.Assignments.Select(assignment => assignment.Value)
            : expr is ArgMaxExpr ? []
            : expr.Parts();
        foreach (var part in parts)
        {
            Visit(part);
        }
    }

    private void Enter(object owner, string name, SourceSpan span, IEnumerable<Expr> parts)
    {
        if (finished.Contains(owner))
        {
            return;
        }

        if (!entered.Add(owner))
        {
            var cycle = path.SkipWhile(step => step.Owner != owner).Select(step => step.Name).Append(name);
            throw span.Error($"the definition of '{name}' is recursive: {string.Join(" -> ", cycle)}");
        }

        if (path.Count == Limits.DefinitionDepth)
        {
            throw span.LimitError("the depth of definitions", Limits.DefinitionDepth);
        }

        path.Add((owner, name));
        foreach (var part in parts)
        {
            Visit(part);
        }

        path.RemoveAt(path.Count - 1);
        finished.Add(owner);
    }
}
