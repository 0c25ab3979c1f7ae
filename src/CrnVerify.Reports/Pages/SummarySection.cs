using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;

namespace CrnVerify.Reports;

/// <summary>The first screen: the counts, whatever went wrong, and each erratum beside its correction.</summary>
internal sealed class SummarySection(IReadOnlyList<Audit> audits, IReadOnlyList<Testimony> testimonies)
{
    private const string CorrectionSuffix = ", corrected";
    private const string ConsequenceThatMatters = "Affects the results";

    private readonly List<(Audit Audit, Finding Finding)> findings =
    [
        .. audits.SelectMany(audit => audit.Claims.Concat(audit.Obligations).Select(finding => (audit, finding))),
    ];

    public Markup Counts()
    {
        int Count(Verdict verdict, bool? isErratum = null) =>
            findings.Count(each =>
                each.Finding.Verdict == verdict && each.Finding.Claim.IsErratum == (isErratum ?? each.Finding.Claim.IsErratum)
            );
        var errata = Count(Verdict.Refuted, isErratum: true);
        (string Kind, int Count, string Meaning)[] tiles =
        [
            ("proved", Count(Verdict.Proved), "proved by exact reasoning"),
            ("checked", Count(Verdict.Checked), "checked within a stated scope"),
            ("refuted", errata, errata == 1 ? "erratum, with a counterexample" : "errata, each with a counterexample"),
            ("refuted", Count(Verdict.Refuted, isErratum: false), "refuted, but expected to hold"),
            ("undecided", Count(Verdict.Undecided), "undecided"),
            ("simulated", testimonies.Count(testimony => testimony.IsAsExpected), "confirmed by simulation"),
        ];
        var shown = tiles
            .Where(tile => tile.Count > 0)
            .Select(tile => Markup.Of($"<li class=\"{tile.Kind}\"><b>{tile.Count}</b> {tile.Meaning}</li>"));
        return Markup.Of($"<ul class=\"counts\">{shown}</ul>");
    }

    public IEnumerable<Markup> Surprises() =>
        [
            .. findings
                .Where(each => !each.Finding.IsAsExpected())
                .Select(each =>
                    Markup.Of(
                        $"""
                        <article class="card">
                        <h3>{FindingView.Badge(each.Finding)} {Html.Text(each.Finding.Claim.Label)}</h3>
                        {(
                            each.Finding.Claim.IsErratum
                                ? Html.Remark("It is listed as an erratum, but no counterexample was found.")
                                : Markup.Empty
                        )}
                        {Html.Formula(each.Finding.Claim, Html.Printer)}
                        {FindingView.Scope(each.Finding)}{FindingView.Counterexample(each.Finding)}
                        </article>
                        """
                    )
                ),
            .. testimonies
                .Where(testimony => !testimony.IsAsExpected)
                .Select(testimony =>
                    Markup.Of(
                        $"<article class=\"card\"><h3>{Html.Text(testimony.Witness.Label)}</h3><p>The {testimony.Description}.</p></article>"
                    )
                ),
        ];

    /// <summary>The refuted errata whose note does, or does not, say that they affect the results.</summary>
    public IEnumerable<Markup> Errata(bool thatMatter) =>
        findings
            .Where(each => each.Finding is { Claim.IsErratum: true, Verdict: Verdict.Refuted })
            .Where(each =>
                thatMatter
                == FindingView
                    .NotesOn(each.Finding, each.Audit.Model)
                    .Any(note => note.StartsWith(ConsequenceThatMatters, StringComparison.Ordinal))
            )
            .Select(each => Erratum(each.Audit, each.Finding));

    private static Markup Erratum(Audit audit, Finding printed)
    {
        var corrected = audit.Claims.FirstOrDefault(other =>
            !other.Claim.IsErratum && other.Claim.Label == printed.Claim.Label + CorrectionSuffix
        );
        var printer = corrected is null ? Html.Printer : LatexPrinter.ForPage(Difference.Between(printed.Claim, corrected.Claim));

        // Ranges that the two share are stated once, below them.
        var sameRanges = corrected is not null && ExprPrinter.Print(corrected.Claim.Over) == ExprPrinter.Print(printed.Claim.Over);
        Markup Side(string kind, string heading, Finding finding) =>
            Markup.Of(
                $"""
                <div class="{kind}"><h4>{heading} {FindingView.Badge(finding)}</h4>
                {Html.Formula(sameRanges ? finding.Claim with { Over = Quantifier.Once } : finding.Claim, printer)}</div>
                """
            );
        var ranges =
            sameRanges && !printed.Claim.Over.IsOnce
                ? Markup.Of($"<p class=\"scope ranges\">Both are stated{Html.Inline(printer.Write(printed.Claim.Over))}.</p>")
                : Markup.Empty;
        return Markup.Of(
            $"""
            <article class="card">
            <h3>{Html.Text(printed.Claim.Label)}</h3>
            {FindingView.Notes(printed, audit.Model)}
            <div class="pair">{Side("printed", "As printed", printed)}
            {(corrected is null ? Markup.Empty : Side("corrected", "Corrected", corrected))}</div>
            {ranges}<details{(corrected is null ? " open" : "")}><summary>Counterexample</summary>
            {FindingView.Counterexample(printed)}</details>
            </article>
            """
        );
    }
}
