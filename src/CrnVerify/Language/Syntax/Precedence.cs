namespace CrnVerify.Language;

/// <summary>How tightly an expression holds together in print, from loosest to tightest.</summary>
internal enum Precedence
{
    Sum,
    Product,
    Power,
    Atom,
}

internal static class Precedences
{
    public static Precedence Binding(this Expr expr) =>
        expr switch
        {
            SumExpr or NumberExpr { Value.Sign: < 0 } => Precedence.Sum,
            ProductExpr or NumberExpr { Value.IsInteger: false } => Precedence.Product,
            PowerExpr => Precedence.Power,
            _ => Precedence.Atom,
        };
}
