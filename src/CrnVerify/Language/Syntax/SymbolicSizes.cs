using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>The sizes that some expressions leave open: neither set, nor defined, nor given a value by an enclosing <c>at</c>.</summary>
internal sealed class SymbolicSizes
{
    private readonly Dictionary<object, List<Symbol>> known = [];

    public static List<Symbol> Of(IEnumerable<Expr> expressions) => new SymbolicSizes().In(expressions);

    private List<Symbol> In(IEnumerable<Expr> expressions) => [.. expressions.SelectMany(In).Distinct()];

    private IEnumerable<Symbol> In(Expr expr)
    {
        Budget.EnsureStack();
        switch (expr)
        {
            case SymbolExpr { Arguments: [], Symbol: { IsSize: true, Settings: [], Definitions: [] } size }:
                return [size];
            case SymbolExpr { Symbol: var symbol } use:
                var clauses = symbol.Settings.Concat(symbol.Definitions);
                return [.. In(use.Arguments), .. Behind(symbol, () => clauses.SelectMany(clause => clause.Parts))];
            case GraphExpr { Graph: var graph }:
                return [.. In(expr.Parts()), .. Behind(graph, () => graph.Parts)];
            case AtExpr at:
                var given = at.Assignments.Select(each => each.Target).OfType<SymbolExpr>().Where(target => target.Arguments.Count == 0);
                return [.. In(at.Body).Except(given.Select(target => target.Symbol)), .. In(at.Assignments.Select(each => each.Value))];
            default:
                return In(expr.Parts());
        }
    }

    private List<Symbol> Behind(object owner, Func<IEnumerable<Expr>> parts)
    {
        // A recursive definition finds itself empty.
        if (known.TryAdd(owner, []))
        {
            known[owner] = In(parts());
        }

        return known[owner];
    }
}
