namespace CrnVerify.Language;

internal abstract record Condition
{
    public sealed override string ToString() => ExprPrinter.Print(this);
}

internal sealed record Comparison(Expr Left, Relation Relation, Expr Right) : Condition
{
    public SourceSpan Span => Left.Span.To(Right.Span);

    public bool HasOneExpression => Left.ToString() == Right.ToString();
}

/// <summary>Conditions joined by <c>and</c> or by <c>or</c>, decided from left to right until the result is known.</summary>
internal sealed record Junction(bool IsAnd, IReadOnlyList<Condition> Parts) : Condition;
