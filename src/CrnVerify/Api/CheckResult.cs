using CrnVerify.Proving;

namespace CrnVerify;

/// <summary>The verdicts on a model.</summary>
public sealed class CheckResult
{
    internal CheckResult(Audit audit)
    {
        Claims = [.. audit.Claims.Select(finding => new ClaimResult(finding))];
        Obligations = [.. audit.Obligations.Select(finding => new ClaimResult(finding))];
        Succeeded = audit.Claims.Concat(audit.Obligations).All(finding => finding.IsAsExpected());
    }

    /// <summary>One result for each claim and erratum, in file order.</summary>
    public IReadOnlyList<ClaimResult> Claims { get; }

    /// <summary>What used files assume about the symbols that this model defines.</summary>
    public IReadOnlyList<ClaimResult> Obligations { get; }

    /// <summary>Whether every claim and obligation is proved or checked, and every erratum is refuted.</summary>
    public bool Succeeded { get; }
}

/// <summary>The verdict on one claim or erratum.</summary>
public sealed class ClaimResult
{
    private readonly Finding finding;

    internal ClaimResult(Finding finding) => this.finding = finding;

    /// <summary>The label that the claim was given.</summary>
    public string Label => finding.Claim.Label;

    /// <summary>The line of the claim, counted from 1.</summary>
    public int Line => finding.Claim.Span.Line;

    /// <summary>Whether it is an erratum, which should be refuted.</summary>
    public bool IsErratum => finding.Claim.IsErratum;

    /// <summary>What was established.</summary>
    public Verdict Verdict => finding.Verdict;

    /// <summary>How far the verdict reaches, or what stopped it. The wording is for people and may change.</summary>
    public string Scope => finding.Scope;

    /// <summary>Where the verdict applies: mostly, denominators that must not be zero.</summary>
    public IReadOnlyList<string> Conditions => [.. finding.Conditions.Select(condition => condition.ToString())];

    /// <summary>A point at which the claim fails, if it is refuted.</summary>
    public Counterexample? Counterexample => finding.Refutation is { } refutation ? new(refutation) : null;

    /// <summary>The verdict, the label and the scope.</summary>
    public override string ToString() => $"{Verdict.Spelled()} {Label}: {Scope}";
}

/// <summary>A point that meets every range and assumption, and at which a claim fails.</summary>
public sealed class Counterexample
{
    internal Counterexample(Refutation refutation) =>
        (Values, Left, Right) = (refutation.NamedValues.ToDictionary(), refutation.Left, refutation.Right);

    /// <summary>Each symbol's exact value, in the language's syntax.</summary>
    public IReadOnlyDictionary<string, string> Values { get; }

    /// <summary>The left side there: a fraction, or a decimal whose digits are certain.</summary>
    public string Left { get; }

    /// <summary>The right side there.</summary>
    public string Right { get; }
}
