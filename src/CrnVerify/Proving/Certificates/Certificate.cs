namespace CrnVerify.Proving.Certificates;

/// <summary>A certificate in one prover's form: its files and what they cover, or no files and the reason.</summary>
internal sealed record Certificate(IReadOnlyList<(string Name, string Text)> Files, string Remark)
{
    public bool Exists => Files.Count > 0;

    public static Certificate None(string reason) => new([], reason);
}

/// <summary>The certificates of one claim or erratum.</summary>
internal sealed record Certification(Finding Finding, Certificate Smt, Certificate Coq);
