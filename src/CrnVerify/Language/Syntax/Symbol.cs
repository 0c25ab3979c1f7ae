namespace CrnVerify.Language;

/// <summary>The declared ranges of a symbol and of all its members; with none it is any real number.</summary>
[Flags]
internal enum Domain
{
    Real = 0,
    Size = 1,
    Probability = 2,
    Positive = 4,
}

/// <summary>
/// A named quantity. A member takes its value from the first of these that covers it: an enclosing <c>at</c> or
/// <c>diff</c>, <see cref="Settings"/>, <see cref="Definitions"/> and, in numeric work only, <see cref="Defaults"/>.
/// A member that nothing covers is free. Within one list, a clause for every member comes last and is a fallback;
/// two other clauses that cover the same member are an input error.
/// </summary>
internal sealed class Symbol(string name, bool isFunction, Module module)
{
    /// <summary>The name as the checked file would write it, with any prefix.</summary>
    public string Name => name;

    /// <summary>Whether it is called with round brackets, and so takes any real arguments instead of whole indices.</summary>
    public bool IsFunction => isFunction;

    /// <summary>The module that defines it; the outermost one for a free symbol.</summary>
    public Module Module => module;

    public Domain Domain { get; set; }

    public bool IsSize => Domain.HasFlag(Domain.Size);

    /// <summary>The numbers of indices or arguments that its definitions take.</summary>
    public HashSet<int> Arities { get; } = [];

    public List<Clause> Settings { get; } = [];

    public List<Clause> Definitions { get; } = [];

    public List<Clause> Defaults { get; } = [];

    public override string ToString() => name;
}

/// <summary>
/// A value for the members that match. A pattern that is a <see cref="LocalExpr"/> takes any argument and names it;
/// any other pattern must equal its argument. Then each variable of <paramref name="Over"/> must lie in its range, and
/// its filter must hold. Null <paramref name="Patterns"/> cover the bare name and every member.
/// </summary>
internal sealed record Clause(IReadOnlyList<Expr>? Patterns, Quantifier Over, Expr Value, SourceSpan Span)
{
    public IEnumerable<Expr> Parts => [Value, .. Patterns ?? [], .. Over.Parts()];
}
