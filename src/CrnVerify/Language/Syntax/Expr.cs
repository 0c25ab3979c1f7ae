using CrnVerify.Algebra;

namespace CrnVerify.Language;

/// <summary>
/// An expression. The parser leaves names as <see cref="NameExpr"/> and <see cref="CallExpr"/>; the binder replaces
/// them all. Use <see cref="ReferenceEqualityComparer"/> to key a table on expressions.
/// </summary>
internal abstract record Expr
{
    public SourceSpan Span { get; init; }

    public sealed override string ToString() => ExprPrinter.Print(this);
}

internal sealed record NumberExpr(Rational Value) : Expr;

/// <summary>Terms added in order. A leading minus is a sum of one negated term.</summary>
internal sealed record SumExpr(IReadOnlyList<Operand> Terms) : Expr;

/// <summary>Factors multiplied in order; an inverted one divides.</summary>
internal sealed record ProductExpr(IReadOnlyList<Operand> Factors) : Expr;

/// <summary>A term that is subtracted, or a factor that divides, when <paramref name="Inverted"/>.</summary>
internal sealed record Operand(Expr Value, bool Inverted = false);

internal sealed record PowerExpr(Expr Base, Expr Exponent) : Expr;

/// <summary><c>sum(Body for …)</c> or <c>prod(Body for …)</c>.</summary>
internal sealed record AggregateExpr(bool IsProduct, Expr Body, Quantifier Over) : Expr;

/// <summary><c>integral(Body for Variable in Lower..Upper)</c>; a missing end is infinite.</summary>
internal sealed record IntegralExpr(Expr Body, Local Variable, Expr? Lower, Expr? Upper) : Expr;

internal sealed record IfExpr(Condition Condition, Expr Then, Expr Otherwise) : Expr;

/// <summary>The partial derivative; once bound, the variable is a <see cref="SymbolExpr"/> or a <see cref="LocalExpr"/>.</summary>
internal sealed record DiffExpr(Expr Body, Expr Variable) : Expr;

/// <summary><c>at(Body, x = v, …)</c>. The values are computed first, and hold inside definitions and graphs too.</summary>
internal sealed record AtExpr(Expr Body, IReadOnlyList<Assignment> Assignments) : Expr;

/// <summary><c>argmax(Body over q = 0..1)</c>, for numeric work only.</summary>
internal sealed record ArgMaxExpr(Expr Body, Axis Over) : Expr;

/// <summary><c>Pr(Event)</c> over fading powers.</summary>
internal sealed record FadingEventExpr(Comparison Event) : Expr
{
    /// <summary>The event in the linear form that evaluators use. Worked out on each call, so keep the result.</summary>
    public FadingMargin ToMargin() => FadingMargin.Of(Event);
}

internal sealed record NameExpr(string Name, IReadOnlyList<Expr> Indices) : Expr;

internal sealed record CallExpr(string Name, IReadOnlyList<Expr> Arguments) : Expr;

internal sealed record LocalExpr(Local Local) : Expr;

/// <summary>A symbol, a member <c>s[n]</c> of one, or a call <c>f(n, m)</c> of a defined function.</summary>
internal sealed record SymbolExpr(Symbol Symbol, IReadOnlyList<Expr> Arguments) : Expr;

internal sealed record FunctionExpr(Function Function, IReadOnlyList<Expr> Arguments) : Expr;

/// <summary>A quantity of a graph. <c>transfer()</c> has no nodes: it runs from the source to the sink.</summary>
internal sealed record GraphExpr(GraphDefinition Graph, GraphQuantity Quantity, Expr? Argument, IReadOnlyList<NodeName> Nodes) : Expr;
