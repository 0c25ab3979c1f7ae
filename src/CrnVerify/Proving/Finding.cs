using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving;

/// <summary>The verdict on one claim. The scope says how far it reaches or, for an undecided claim, what stopped it.</summary>
internal sealed record Finding(Claim Claim, Verdict Verdict, string Scope)
{
    /// <summary>Where both sides have a value: mostly, denominators that must not be zero.</summary>
    public IReadOnlyList<SideCondition> Conditions { get; init; } = [];

    public Refutation? Refutation { get; init; }

    /// <summary>Whether a claim holds, or an erratum is refuted.</summary>
    public bool IsAsExpected(bool strict = false) =>
        Claim.IsErratum ? Verdict == Verdict.Refuted : Verdict == Verdict.Proved || (Verdict == Verdict.Checked && !strict);
}

internal sealed record SideCondition(Comparison Relation, Quantifier Over)
{
    public override string ToString() => Relation + ExprPrinter.Print(Over);
}

/// <summary>
/// A point at which a claim fails: the claim's own loop variables, and every free member that it or an assumption reads,
/// sizes first. Each side is an exact fraction, or a decimal with enough certain digits to tell it from the other.
/// </summary>
internal sealed record Refutation(
    IReadOnlyList<(Local Variable, long Value)> Instance,
    IReadOnlyList<(Member Member, Rational Value)> Values,
    string Left,
    string Right
)
{
    /// <summary>Such as "the right side lacks a factor q".</summary>
    public string? Hint { get; init; }

    /// <summary>The members that an assumption ties to an irrational number, in terms of the other values.</summary>
    public IReadOnlyList<(Member Member, Expr Value)> IrrationalValues { get; init; } = [];

    public IEnumerable<(string Name, string Value)> NamedValues =>
        [
            .. Values.Where(v => v.Member.Symbol.IsSize).Select(v => (v.Member.ToString(), v.Value.ToString())),
            .. Instance.Select(v => (v.Variable.Name, ((Rational)v.Value).ToString())),
            .. Values.Where(v => !v.Member.Symbol.IsSize).Select(v => (v.Member.ToString(), v.Value.ToString())),
            .. IrrationalValues.Select(v => (v.Member.ToString(), v.Value.ToString())),
        ];
}

/// <summary>The verdicts on a model's claims and errata in file order, and on its obligations.</summary>
internal sealed record Audit(BoundModel Model, IReadOnlyList<Finding> Claims, IReadOnlyList<Finding> Obligations);
