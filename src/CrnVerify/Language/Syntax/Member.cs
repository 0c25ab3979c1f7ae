namespace CrnVerify.Language;

/// <summary>One number of a model: a plain symbol, or a member such as <c>s[3]</c>.</summary>
internal sealed record Member(Symbol Symbol, params IReadOnlyList<long> Indices)
{
    public bool Equals(Member? other) => other is not null && Symbol == other.Symbol && Indices.SequenceEqual(other.Indices);

    public override int GetHashCode() => Indices.Aggregate(Symbol.GetHashCode(), HashCode.Combine);

    public SymbolExpr ToExpr() => new(Symbol, [.. Indices.Select(index => Build.Number(index))]);

    public override string ToString() => ToExpr().ToString();
}
