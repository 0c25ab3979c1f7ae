using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>The signs that a polynomial is known to be confined to.</summary>
internal sealed record PolynomialFact(Polynomial Value, Relation Signs);

/// <summary>The facts that hold inside some ranges and branches, with what has been worked out under them.</summary>
internal sealed class Scope(Scope? outer = null, OpenRange? range = null, Constraint? guard = null)
{
    private readonly List<Constraint> facts = [];

    public Scope? Outer => outer;

    public IReadOnlyList<OpenRange> Ranges { get; } = [.. outer?.Ranges ?? [], .. range is null ? [] : new[] { range }];

    public IReadOnlyList<Constraint> Guards { get; } = [.. outer?.Guards ?? [], .. guard is null ? [] : new[] { guard }];

    public IReadOnlyList<Constraint> OwnFacts => facts;

    /// <summary>Its own facts and those of the scopes around it. Declared ranges are not among them.</summary>
    public IEnumerable<Constraint> Facts => outer is null ? facts : outer.Facts.Concat(facts);

    /// <summary>Own facts in the form that <see cref="SignRules"/> looks up; it fills this as it goes.</summary>
    public List<PolynomialFact> PolynomialFacts { get; } = [];

    public int FactsRead { get; set; }

    public Dictionary<Polynomial, Relation> KnownSigns { get; } = [];

    public void Add(Constraint fact)
    {
        facts.Add(fact);
        KnownSigns.Clear();
    }

    /// <summary>A copy of an outermost scope, with the facts that pass.</summary>
    public Scope Copy(Func<Constraint, bool>? keep = null)
    {
        var copy = new Scope();
        copy.facts.AddRange(keep is null ? facts : facts.Where(keep));
        return copy;
    }

    /// <summary>Whether what is evaluated here is evaluated at all: no branch encloses it, and no range that may be empty.</summary>
    public bool IsCertainlyReached(Context context)
    {
        if (outer is null || guard is not null)
        {
            return guard is null;
        }

        var current = context.Scope;
        context.Scope = outer;
        var isReached = context.Knows(range!.Count, Relation.Greater);
        context.Scope = current;
        return isReached && outer.IsCertainlyReached(context);
    }
}
