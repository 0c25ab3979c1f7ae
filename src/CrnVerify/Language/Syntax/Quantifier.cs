namespace CrnVerify.Language;

/// <summary>A loop variable or a parameter. It is equal only to itself, so equal names never clash.</summary>
internal sealed class Local(string name)
{
    public string Name => name;

    public override string ToString() => name;
}

/// <summary>The whole numbers from Lower to Upper inclusive; empty when Upper is below Lower.</summary>
internal sealed record IndexRange(Local Variable, Expr Lower, Expr Upper);

/// <summary><c>for n in 1..L, m in 0..L-n if COND</c>. Either part may be absent; later ranges see earlier variables.</summary>
internal sealed record Quantifier(IReadOnlyList<IndexRange> Ranges, Condition? Filter)
{
    public static Quantifier Once { get; } = new([], null);

    public bool IsOnce => Ranges.Count == 0 && Filter is null;
}
