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
    private readonly List<string> path = [];

    public static void Refuse(BoundModel model)
    {
        var search = new DefinitionCycles();
        foreach (var symbol in model.Symbols.ToList())
        {
            search.Visit(new SymbolExpr(symbol, []));
        }

        foreach (var module in model.Root.WithDescendants)
        {
            search.Visit(new GraphExpr(module.Graph, GraphQuantity.Transfer, null, []));
        }
    }

    private void Visit(Expr expr)
    {
        Budget.EnsureStack();
        switch (expr)
        {
            case SymbolExpr { Arguments: [], Symbol: var symbol }:
                var clauses = new[] { symbol.Settings, symbol.Definitions, symbol.Defaults }.FirstOrDefault(list => list.Count > 0) ?? [];
                Enter(symbol, symbol.Name, expr.Span, () => clauses.Where(clause => clause.Patterns is null or []).SelectMany(clause => clause.Parts));
                break;
            case GraphExpr { Graph: var graph } query:
                Enter(graph, $"{graph.Prefix}{query.Quantity.Spelled()}()", expr.Span, () => graph.Edges.Select(edge => edge.Gain).Distinct<Expr>(ReferenceEqualityComparer.Instance));
                break;
        }

        // Inside at(…) a name may have another value, which can break the cycle.
        foreach (var part in expr is AtExpr at ? [.. at.Assignments.Select(assignment => assignment.Value)] : expr is ArgMaxExpr ? [] : expr.Parts())
        {
            Visit(part);
        }
    }

    private void Enter(object owner, string name, SourceSpan span, Func<IEnumerable<Expr>> parts)
    {
        if (finished.Contains(owner))
        {
            return;
        }

        if (!entered.Add(owner))
        {
            throw span.Error($"the definition of '{name}' is recursive: {string.Join(" -> ", path.SkipWhile(step => step != name).Append(name))}");
        }

        path.Add(name);
        foreach (var part in parts())
        {
            Visit(part);
        }

        path.RemoveAt(path.Count - 1);
        finished.Add(owner);
    }
}
