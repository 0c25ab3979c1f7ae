namespace CrnVerify.Proving.Certificates;

/// <summary>Something that a theorem takes as given: a proposition, for all values of some indices in their ranges.</summary>
internal sealed class Hypothesis(string name, string group, IReadOnlyList<Declaration> over, Formula body)
    : Proof(Formula.ForAll(over, body))
{
    public string Name => name;

    /// <summary>The heading that it stands under.</summary>
    public string Group => group;

    public IReadOnlyList<Declaration> Over => over;

    public Formula Body => body;
}
