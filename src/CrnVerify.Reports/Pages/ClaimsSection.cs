using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;

namespace CrnVerify.Reports;

/// <summary>Every claim, definition, witness and reading in file order, with buttons that filter by verdict.</summary>
internal sealed class ClaimsSection(IReadOnlyList<Audit> audits, IReadOnlyList<Testimony> testimonies)
{
    private const int MostHypothesesListed = 200;
    private const int LongestSourceShown = 2000;

    public IEnumerable<Markup> Content()
    {
        var files = audits.Select(audit => (Audit: audit, Rows: Rows(audit).ToList())).Where(file => file.Rows.Count > 0).ToList();
        if (files.Count == 0)
        {
            return [];
        }

        var kinds = files
            .SelectMany(file => file.Rows)
            .CountBy(row => row.Kind)
            .OrderBy(kind => Enum.TryParse<Verdict>(kind.Key, ignoreCase: true, out var verdict) ? (int)verdict : int.MaxValue);
        var buttons = kinds.Select(kind =>
            Markup.Of($"<button data-show=\"{kind.Key}\" aria-pressed=\"false\">{kind.Key} {kind.Value}</button>")
        );
        return
        [
            Html.Remark(
                "Proved: true for every size, by exact reasoning, wherever the listed conditions hold. Checked: no counterexample within "
                    + "the stated scope. Refuted: false at a point that meets every assumption. Undecided: a limit stopped the work."
            ),
            Markup.Of($"<div class=\"filter\"><button data-show=\"\" aria-pressed=\"true\">all</button>\n{buttons}</div>"),
            .. files.Select(file =>
                Markup.Of(
                    $"""
                    <section class="source">
                    {(audits.Count > 1 ? Markup.Of($"<h3>{Html.Text(file.Audit.Model.Title)}</h3>") : Markup.Empty)}
                    {Hypotheses(file.Audit.Model)}
                    {file.Rows.Select(row => Markup.Of($"<article class=\"entry\" data-kind=\"{row.Kind}\">{row.Content}</article>"))}
                    </section>
                    """
                )
            ),
        ];
    }

    private static (string Kind, Markup Content) Row(string kind, string label, SourceSpan span, params IEnumerable<Markup> body)
    {
        var source = span.Length > LongestSourceShown ? span.Text[..LongestSourceShown] + " …" : span.Text;
        return (
            kind,
            Markup.Of(
                $"""
                <h4><span class="badge {kind}">{kind}</span> {Html.Text(label)}</h4>
                {body}
                <details class="place"><summary>{Html.Place(span)}</summary><pre>{source}</pre></details>
                """
            )
        );
    }

    private static (string Kind, Markup Content) Row(Finding finding, BoundModel model, string remark) =>
        Row(
            finding.Verdict.Spelled(),
            finding.Claim.Label + remark,
            finding.Claim.Span,
            Html.Formula(finding.Claim, Html.Printer),
            FindingView.Scope(finding),
            FindingView.Counterexample(finding),
            FindingView.Notes(finding, model)
        );

    private static (string Kind, Markup Content) Row(Testimony testimony)
    {
        var (witness, printer) = (testimony.Witness, Html.Printer);
        var values = witness.With.Select(each => $"{printer.Write(each.Target)} = {printer.Write(each.Value)}");
        var latex =
            printer.Write(witness.Quantity)
            + (witness.Rival is null ? "" : @" \quad\allowbreak \text{against} \quad " + printer.Write(witness.Rival))
            + (witness.With.Count == 0 ? "" : @" \quad\allowbreak \text{at } " + string.Join(@",\ \allowbreak ", values));
        return Row(
            "simulated",
            witness.Label,
            witness.Span,
            Html.Formula(latex),
            Markup.Of($"<p class=\"scope\">The {testimony.Description}.</p>")
        );
    }

    /// <summary>What the file's claims take for granted, and what its own names mean.</summary>
    private static Markup Hypotheses(BoundModel model)
    {
        var printer = Html.Printer;
        var used = new Dependencies(model.Claims.SelectMany(claim => claim.Parts())).Symbols;
        IEnumerable<string> Ranged(Domain domain, string range) =>
            used.Where(symbol => symbol is { Definitions: [], Settings: [] } && symbol.Domain.HasFlag(domain)).ToList() is [_, ..] symbols
                ? [$"{string.Join(@",\ \allowbreak ", symbols.Select(symbol => printer.Write(new Member(symbol).ToExpr())))} {range}"]
                : [];
        var definitions = used.SelectMany(symbol =>
                symbol
                    .Settings.Concat(symbol.Definitions.Where(clause => clause.Span.File == model.File))
                    .Select(clause => (Symbol: symbol, Clause: clause))
            )
            .OrderBy(each => each.Clause.Span.Start);
        List<string> lines =
        [
            .. Ranged(Domain.Size, @"\in \{1, 2, \dots\}"),
            .. Ranged(Domain.Probability, @"\in [0, 1]"),
            .. Ranged(Domain.Positive, "> 0"),
            .. model.Assumptions.Select(each => printer.Write(each.Relation) + printer.Write(each.Over)).Distinct(),
            .. definitions.Select(each =>
                $"{printer.Write(new SymbolExpr(each.Symbol, each.Clause.Patterns ?? []))} := "
                + printer.Write(each.Clause.Value)
                + printer.Write(each.Clause.Over)
            ),
        ];
        var rest = lines.Count > MostHypothesesListed ? Html.Remark($"There are {lines.Count - MostHypothesesListed} more.") : Markup.Empty;
        return lines.Count == 0
            ? Markup.Empty
            : Markup.Of(
                $"""
                <details class="hypotheses"><summary>Ranges, assumptions and definitions</summary>
                {lines.Take(MostHypothesesListed).Select(Html.Formula)}{rest}</details>
                """
            );
    }

    private IEnumerable<(string Kind, Markup Content)> Rows(Audit audit)
    {
        var findings = audit.Claims.ToLookup(finding => (Statement)finding.Claim, ReferenceEqualityComparer.Instance);
        var rows = audit.Model.Contents.SelectMany(statement =>
            statement switch
            {
                Claim => findings[statement].Select(finding => Row(finding, audit.Model, finding.Claim.IsErratum ? ", as printed" : "")),
                Witness => testimonies.Where(testimony => ReferenceEquals(testimony.Witness, statement)).Select(Row),
                DefinitionNote note when audit.Claims.Count > 0 =>
                [
                    Row("definition", note.Label, note.Span, Markup.Of($"<p>{Html.Text(note.Text)}</p>")),
                ],
                FormulaReading reading =>
                [
                    Row(
                        "reading",
                        "How a formula was read",
                        reading.Span,
                        Markup.Of($"<pre>{reading.Written}</pre><p>was read as</p><pre>{reading.Read}</pre>")
                    ),
                ],
                _ => [],
            }
        );
        return rows.Concat(audit.Obligations.Select(finding => Row(finding, audit.Model, " (an obligation of a used file)")));
    }
}
