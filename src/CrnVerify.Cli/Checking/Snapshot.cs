using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

/// <summary>A model's verdicts and derived formulas as lines of text, and what has changed between two such lists.</summary>
internal static class Snapshot
{
    public const string Header = "# crnverify snapshot 1";

    private const string FormulaPrefix = "formula ";

    public static List<string> Lines(Audit audit, IEnumerable<string> settings) =>
        [
            Header,
            .. settings.Select(setting => $"set {setting.ReplaceLineEndings(" ")}"),
            .. KeyFormulas.Of(audit.Model).Select(key => $"{FormulaPrefix}{key.Quantity} = {key.Formula}"),
            .. audit.Claims.Select(finding =>
                $"{(finding.Claim.IsErratum ? "erratum" : "claim")} {Names.Quote(finding.Claim.Label)}: {finding.Verdict.Spelled()}"
            ),
            .. audit.Obligations.Select(finding => $"obligation {Names.Quote(finding.Claim.Label)}: {finding.Verdict.Spelled()}"),
        ];

    /// <summary>Lines that are gone, marked "-", each followed by what replaced it, marked "+". Order does not count.</summary>
    public static List<string> Differences(BoundModel model, List<string> stored, List<string> present)
    {
        var added = present.ToList();
        List<string> differences = [];
        foreach (var gone in stored.Where(line => line.Length > 0 && !added.Remove(line)).ToList())
        {
            var successor = added.Find(line => Subject(line) == Subject(gone));
            added.Remove(successor!);
            if (successor is null || !AreSameFormula(model, gone, successor))
            {
                differences.AddRange(successor is null ? [$"- {gone}"] : [$"- {gone}", $"+ {successor}"]);
            }
        }

        return [.. differences, .. added.Select(line => $"+ {line}")];
    }

    private static string Subject(string line) =>
        line.StartsWith(FormulaPrefix, StringComparison.Ordinal) ? line.Split('=')[0] : line[..(line.LastIndexOf(':') + 1)];

    /// <summary>Formulas are compared by value, so that a release which prints one more neatly fails nobody's build.</summary>
    private static bool AreSameFormula(BoundModel model, string stored, string present)
    {
        if (!stored.StartsWith(FormulaPrefix, StringComparison.Ordinal) || !stored.Contains('='))
        {
            return false;
        }

        try
        {
            Expr Formula(string line) => model.BindExpression(line[(line.IndexOf('=') + 1)..]);
            return Prover.AreEqual(model, Formula(stored), Formula(present));
        }
        catch (InputException)
        {
            return false;
        }
    }
}
