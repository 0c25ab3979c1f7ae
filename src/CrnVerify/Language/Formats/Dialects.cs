namespace CrnVerify.Language;

internal enum Dialect
{
    Sfg,
    SymPy,
    Matlab,
    Mathematica,
}

/// <summary>Prints formulas for other systems, so that they mean there what they mean here.</summary>
internal static class Dialects
{
    /// <summary>Graph quantities, <c>at</c>, <c>Pr</c> and <c>argmax</c> have no counterpart there, and must be worked out first.</summary>
    public static string Print(Expr expr, Dialect dialect) =>
        dialect switch
        {
            Dialect.SymPy => new SymPyPrinter().Print(expr),
            Dialect.Matlab => new MatlabPrinter().Print(expr),
            Dialect.Mathematica => new MathematicaPrinter().Print(expr),
            _ => ExprPrinter.Print(expr),
        };
}
