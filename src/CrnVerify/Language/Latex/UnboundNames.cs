namespace CrnVerify.Language;

/// <summary>Scopes in expressions that the binder has not seen yet.</summary>
internal static class UnboundNames
{
    public static IEnumerable<string> VariablesOf(Expr expr) =>
        expr switch
        {
            AggregateExpr aggregate => aggregate.Over.Ranges.Select(range => range.Variable.Name),
            IntegralExpr integral => [integral.Variable.Name],
            _ => [],
        };

    /// <summary>The uses of names that no sum or integral inside the expression binds. Nodes are not among them.</summary>
    public static IEnumerable<NameExpr> FreeIn(Expr expr) =>
        expr switch
        {
            NameExpr name => [name, .. name.Indices.SelectMany(FreeIn)],
            CallExpr call when GraphQuantities.ByName.TryGetValue(call.Name, out var quantity) && !quantity.TakesArgument() => [],
            AggregateExpr { Over.Ranges: [var first, ..] } => [.. FreeIn(first.Lower), .. FreeIn(first.Upper), .. Inside(expr)],
            _ => Inside(expr),
        };

    public static bool Mention(Expr expr, string name) => FreeIn(expr).Any(use => use.Name == name);

    private static IEnumerable<NameExpr> Inside(Expr expr) =>
        expr.Parts().SelectMany(FreeIn).Where(use => !VariablesOf(expr).Contains(use.Name));
}
