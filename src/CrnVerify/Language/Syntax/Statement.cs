namespace CrnVerify.Language;

/// <summary>One statement of a file. The binder keeps these types and replaces the names inside them.</summary>
internal abstract record Statement
{
    public SourceSpan Span { get; init; }
}

internal sealed record EdgeStatement(NodeName From, NodeName To, Expr Gain, Quantifier Over) : Statement;

internal enum NodeRole
{
    Source,
    Sink,
    Drop,
}

internal sealed record RoleStatement(NodeRole Role, NodeName Node, Quantifier Over) : Statement;

internal sealed record DomainStatement(string Name, Domain Domain) : Statement;

/// <summary>The target is a <see cref="NameExpr"/>, or a <see cref="CallExpr"/> for a function.</summary>
internal sealed record LetStatement(Expr Target, Expr Value, Quantifier Over) : Statement;

internal sealed record DefaultStatement(NameExpr Target, Expr Value, Quantifier Over) : Statement;

internal sealed record Assumption(Comparison Relation, Quantifier Over) : Statement;

internal sealed record Claim(string Label, bool IsErratum, Comparison Relation, Quantifier Over) : Statement;

internal sealed record UseStatement(string Path, string? Prefix) : Statement;

internal sealed record TitleStatement(string Text) : Statement;

/// <summary>A remark on the claim or erratum with this label, such as its consequence for a paper's results.</summary>
internal sealed record Note(string Label, string Text) : Statement;

/// <summary>A formula that defines something, so that there is nothing to prove, with what backs it.</summary>
internal sealed record DefinitionNote(string Label, string Text) : Statement;

/// <summary>Names the built-in slot-by-slot simulator that imitates this model.</summary>
internal sealed record SimulatorStatement(string Name) : Statement;

/// <summary>Asks a simulation of the quantity to side with its derived value or, if there is one, with a rival formula.</summary>
internal sealed record Witness(string Label, Expr Quantity, Expr? Rival, IReadOnlyList<Assignment> With) : Statement;

/// <summary>The assignments are made in order at each point of the axis, the figure's before a curve's.</summary>
internal sealed record Figure(string Name, string Caption, Axis Over, IReadOnlyList<Assignment> With) : Statement
{
    public string? HorizontalLabel { get; init; }

    public string? VerticalLabel { get; init; }

    public (Expr Lower, Expr Upper)? VerticalRange { get; init; }
}

internal sealed record Curve(string Figure, string Legend, Expr Value, bool Dashed, bool Simulated, IReadOnlyList<Assignment> With)
    : Statement;

/// <summary>How a formula written in another notation was read, so that the user can confirm it.</summary>
internal sealed record FormulaReading(string Written, string Read) : Statement;
