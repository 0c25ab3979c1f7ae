namespace CrnVerify.Language;

/// <summary><c>x = v</c>; once bound, the target is a <see cref="SymbolExpr"/> or a <see cref="LocalExpr"/>.</summary>
internal sealed record Assignment(Expr Target, Expr Value);

/// <summary><c>q = 0..1:101 log</c>; once bound, the variable is a <see cref="SymbolExpr"/>.</summary>
internal sealed record Axis(Expr Variable, Expr Lower, Expr Upper, int? Points, bool Logarithmic);

/// <summary>A node as written: <c>P</c>, <c>3</c>, <c>A[n]</c>.</summary>
internal sealed record NodeName(string Name, IReadOnlyList<Expr> Indices, SourceSpan Span)
{
    public override string ToString() => ExprPrinter.Print(this);
}
