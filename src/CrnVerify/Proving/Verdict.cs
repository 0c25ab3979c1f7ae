namespace CrnVerify;

/// <summary>What was established about a claim.</summary>
public enum Verdict
{
    /// <summary>True for every size, by exact reasoning, wherever the listed conditions hold.</summary>
    Proved,

    /// <summary>False at a counterexample that meets every range and assumption.</summary>
    Refuted,

    /// <summary>No counterexample exists within a stated scope.</summary>
    Checked,

    /// <summary>A limit or a missing rule stopped the work.</summary>
    Undecided,
}

internal static class Verdicts
{
    public static string Spelled(this Verdict verdict) => verdict.ToString().ToLowerInvariant();
}
