using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>How many names and numbers an expression prints as. Shared parts are counted each time, but visited once.</summary>
internal static class PrintedSize
{
    public static double Of(Expr expr) => Of(expr, new(ReferenceEqualityComparer.Instance));

    private static double Of(Expr expr, Dictionary<Expr, double> known)
    {
        if (expr is NumberExpr or LocalExpr or SymbolExpr)
        {
            return 1;
        }

        if (!known.TryGetValue(expr, out var size))
        {
            known[expr] = size = expr.Parts().Sum(part => Of(part, known)) + (expr is AggregateExpr ? 3 : 0);
        }

        return size;
    }
}
