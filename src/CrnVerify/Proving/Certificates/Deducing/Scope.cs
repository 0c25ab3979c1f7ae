namespace CrnVerify.Proving.Certificates;

/// <summary>A range with an index of its own. Every sum over that range is reasoned about in terms of this one index.</summary>
internal sealed class Scope
{
    public Scope(Scope? parent, string name, Formula lower, Formula upper)
    {
        (Parent, Lower, Upper, Depth) = (parent, lower, upper, (parent?.Depth ?? 0) + 1);
        Index = new Declaration(name, Role.Index) { Bounds = (lower, upper), Scope = this };
    }

    public Scope? Parent { get; }

    public int Depth { get; }

    public Declaration Index { get; }

    public Formula Lower { get; }

    public Formula Upper { get; }

    /// <summary>Linearly independent summands, of which every other summand over this range is a combination.</summary>
    public List<Formula> Basis { get; } = [];

    public static Scope? Of(Formula formula) => formula.Free.IsEmpty ? null : Innermost(formula.Free.Select(index => index.Scope));

    public static Scope? Innermost(IEnumerable<Scope?> scopes) => scopes.MaxBy(scope => scope?.Depth ?? 0);

    /// <summary>Whether what holds throughout one scope may be used in another.</summary>
    public static bool Reaches(Scope? outer, Scope? inner) => outer == inner || (inner is not null && Reaches(outer, inner.Parent));

    /// <summary>The indices of a scope and of those around it, outermost first.</summary>
    public static IReadOnlyList<Declaration> Indices(Scope? scope) => scope is null ? [] : [.. Indices(scope.Parent), scope.Index];

    /// <summary>The body of a sum or a quantifier, in terms of this index.</summary>
    public Formula Open(Formula binder) => binder.Body.Substitute(binder.Name!, Formula.Of(Index));

    public Formula Sum(Formula summand) => new(Operator.Sum, [Lower, Upper, summand], Index);
}
