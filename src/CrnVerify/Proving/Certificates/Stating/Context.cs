using System.Collections.Immutable;
using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>A value that <c>at</c> or <c>diff</c> gives to a member, or to every member of a symbol.</summary>
internal sealed record Override(Symbol Symbol, IReadOnlyList<Formula> Indices, Formula Value, bool CoversAll = false)
{
    public static IEqualityComparer<Override> SameTarget { get; } =
        EqualityComparer<Override>.Create(
            (a, b) => (a!.Symbol, a.CoversAll) == (b!.Symbol, b.CoversAll) && a.Indices.SequenceEqual(b.Indices),
            entry => entry.Symbol.GetHashCode()
        );

    public bool Equals(Override? other) => other is not null && SameTarget.Equals(this, other) && Value.Equals(other.Value);

    public override int GetHashCode() => HashCode.Combine(Symbol, Value);
}

/// <summary>What loop variables and overridden symbols stand for at some place in an expression. The latest override comes first.</summary>
internal sealed record Context(ImmutableDictionary<Local, Formula> Locals, ImmutableList<Override> Overrides)
{
    public static Context Empty { get; } = new([], []);

    public ImmutableHashSet<Declaration> Markers => [.. OverrideFormulas.SelectMany(f => f.Free).Where(name => name.Role == Role.Marker)];

    public bool OverridesHaveIndex => OverrideFormulas.Any(formula => formula.HasIndex);

    private IEnumerable<Formula> OverrideFormulas => Overrides.SelectMany(entry => entry.Indices.Append(entry.Value));

    public Context With(Local local, Formula value) => this with { Locals = Locals.SetItem(local, value) };

    public Context With(Override entry) => this with { Overrides = Overrides.Insert(0, entry) };

    /// <summary>The part that matters inside a definition or a graph.</summary>
    public Context For(Dependencies reads) =>
        new([], [.. Overrides.Where(entry => reads.Contains(entry.Symbol)).Distinct(Override.SameTarget)]);

    public bool Equals(Context? other) =>
        other is not null
        && Overrides.SequenceEqual(other.Overrides)
        && Locals.Count == other.Locals.Count
        && Locals.All(other.Locals.Contains);

    public override int GetHashCode() => Overrides.Aggregate(0, HashCode.Combine);
}
