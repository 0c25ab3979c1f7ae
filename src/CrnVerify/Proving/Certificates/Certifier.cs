using System.Text.RegularExpressions;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Writes certificates for z3, cvc5 and Coq.</summary>
internal static partial class Certifier
{
    private const int LongestSourceName = 20;

    /// <summary>The certificates of every claim, erratum and obligation in order, in files with distinct names.</summary>
    public static IReadOnlyList<Certification> Certify(IEnumerable<Audit> audits, IProgress<double>? progress = null)
    {
        var stems = Identifiers.ForFiles();
        List<ClaimCertifier> tasks =
        [
            .. audits.SelectMany(audit =>
                audit
                    .Claims.Concat(audit.Obligations)
                    .Select(finding => new ClaimCertifier(audit.Model, finding, stems.Take(Stem(audit.Model, finding))))
            ),
        ];
        var done = 0;
        return Workers.Map(tasks, task =>
        {
            var result = task.Certify();
            progress?.Report((double)Interlocked.Increment(ref done) / tasks.Count);
            return result;
        });
    }

    /// <summary>The model's name without any folder.</summary>
    public static string NameOf(BoundModel model) =>
        BundledModels.IsBundled(model.File.Name) ? model.File.Name : Path.GetFileName(model.File.Name);

    /// <summary>The files of some certificates, with the one that backs the rules of the SMT files.</summary>
    public static List<(string Name, string Text)> FilesOf(IReadOnlyList<Certification> results) =>
        [
            .. results.SelectMany(result => result.Smt.Files.Concat(result.Coq.Files)),
            .. results.Where(result => result.Smt.Exists).Take(1).Select(_ => (SmtFile.RulesName, SmtFile.RulesHold())),
        ];

    private static string Slug(string text) => Underscores().Replace(Identifiers.Plain($"x {text}"), "_")[1..].Trim('_').ToLowerInvariant();

    [GeneratedRegex("_+")]
    private static partial Regex Underscores();

    private static string Stem(BoundModel model, Finding finding)
    {
        // The paper's labels say where each claim stands, so its files share one prefix.
        var name = NameOf(model).Replace(BundledModels.Scheme, "", StringComparison.Ordinal);
        var source = BundledModels.Paper.Contains(model.File.Name) ? "paper" : Slug(Path.GetFileNameWithoutExtension(name));
        var verdict = finding.Verdict == Verdict.Refuted ? "_refuted" : "";
        return $"{source[..Math.Min(source.Length, LongestSourceName)]}{verdict}_{Slug(finding.Claim.Label)}";
    }
}
