using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

/// <summary>Prints verdicts for a person.</summary>
internal sealed class CheckText(TextWriter output, bool hasColour, CheckRun run, bool isBrief)
{
    private const string Indent = "           ";
    private const int MostValuesShown = 40;
    private const int LongestConditions = 600;

    public void Write()
    {
        foreach (var audit in run.Audits.Where(audit => audit.Claims.Count > 0 || !isBrief))
        {
            if (run.Audits.Count > 1)
            {
                var titled = audit.Model.Contents.OfType<TitleStatement>().Any();
                Line(Painted(titled ? $"{audit.Model.Title} ({audit.Model.File.Name})" : audit.Model.File.Name, "1"));
            }

            Write(audit);
            Line("");
        }

        foreach (var snapshot in run.Snapshots)
        {
            var comparison = snapshot.Differences.Count == 0 ? "unchanged" : "differs; --accept stores the present results";
            Line($"{snapshot.Path}: {(snapshot.WasStored ? "stored" : comparison)}");
            snapshot.Differences.ToList().ForEach(line => Line("  " + Painted(line, line.StartsWith('+') ? "32" : "31")));
        }

        Line(Summary());
    }

    private static string Counted(IEnumerable<Finding> findings, string one, string many)
    {
        List<Finding> all = [.. findings];
        List<string> counts = [];
        foreach (var verdict in Enum.GetValues<Verdict>())
        {
            counts.AddRange(all.Count(finding => finding.Verdict == verdict) is > 0 and var count ? [$"{count} {verdict.Spelled()}"] : []);
        }

        return all.Count == 0 ? "" : $"{all.Count} {(all.Count == 1 ? one : many)}: {string.Join(", ", counts)}. ";
    }

    private static bool Covers(Claim claim, SourceSpan inner) =>
        inner.File == claim.Span.File && inner.Start >= claim.Span.Start && inner.End <= claim.Span.End;

    private string Summary()
    {
        var counts =
            Counted(run.Claims.Where(f => !f.Claim.IsErratum), "claim", "claims")
            + Counted(run.Claims.Where(f => f.Claim.IsErratum), "erratum", "errata")
            + Counted(run.Obligations, "obligation", "obligations");
        var (simulated, agreeing) = (run.Witnesses.Count(), run.Witnesses.Count(testimony => testimony.IsAsExpected));
        counts += simulated > 0 ? $"Simulations: {agreeing} of {simulated} agree. " : "";
        var unexpected = run.Claims.Concat(run.Obligations).Count(finding => !finding.IsAsExpected(run.IsStrict)) + simulated - agreeing;
        return counts.Length == 0
            ? "There are no claims."
            : counts + (unexpected == 0 ? "All as expected." : Painted($"{unexpected} not as expected.", "31"));
    }

    private void Write(Audit audit)
    {
        var readings = audit
            .Model.Contents.OfType<FormulaReading>()
            .ToLookup(reading => audit.Model.Claims.FirstOrDefault(claim => Covers(claim, reading.Span)));
        readings[null].ToList().ForEach(reading => Line($"read       line {reading.Span.Line}: {reading.Read}"));
        HashSet<string> derived = [];
        foreach (var finding in audit.Claims)
        {
            Write(finding, finding.Claim.IsErratum ? "erratum " : "");
            readings[finding.Claim].ToList().ForEach(reading => Line($"{Indent}read as {reading.Read}"));

            // What the graph gives is the headline of a paper's claim, and the first thing wanted after a refutation.
            if (
                finding.Claim.Relation.Left is GraphExpr query
                && !query.Descendants().Any(part => part is LocalExpr)
                && (finding.Verdict == Verdict.Refuted || (isBrief && query.Quantity == GraphQuantity.Throughput))
                && derived.Add(query.ToString())
                && KeyFormulas.Find(audit.Model, query) is { } formula
            )
            {
                Line($"{Indent}derived {query} = {formula}");
            }

            foreach (var note in audit.Model.Contents.OfType<Note>().Where(note => note.Label == finding.Claim.Label))
            {
                Line(Indent + note.Text);
            }
        }

        foreach (var finding in audit.Obligations.Where(finding => !isBrief || !finding.IsAsExpected()))
        {
            Write(finding, "obligation ");
        }

        foreach (var testimony in run.Testimonies[audit])
        {
            var outcome = Painted(
                (testimony.IsAsExpected ? "witnessed" : "DISAGREES").PadRight(Indent.Length),
                testimony.IsAsExpected ? "32" : "1;31"
            );
            Line($"{outcome}{Plain(testimony.Witness.Label)}  {Painted($"[{testimony.Description}]", "2")}");
        }
    }

    private void Write(Finding finding, string kind)
    {
        var isExpected = finding.IsAsExpected(run.IsStrict);
        var verdict = Painted(
            finding.Verdict.Spelled().PadRight(Indent.Length),
            !isExpected ? "1;31"
                : finding.Verdict == Verdict.Proved ? "32"
                : "33"
        );
        Line(
            $"{verdict}{kind}{Plain(finding.Claim.Label)}  {Painted($"[{finding.Scope}]", "2")}{(isExpected ? "" : $"  {finding.Claim.Span}")}"
        );
        if (finding.Conditions.Count > 0 && !isBrief)
        {
            var conditions = string.Join("; ", finding.Conditions);
            Line(
                $"{Indent}where {(conditions.Length <= LongestConditions ? conditions : $"{conditions[..LongestConditions]}… (see --json)")}"
            );
        }

        if (finding.Refutation is { } refutation)
        {
            var values = refutation.NamedValues.Select(value => $"{value.Name} = {value.Value}").ToList();
            var more = values.Count > MostValuesShown ? $", and {values.Count - MostValuesShown} more (see --json)" : "";
            string[] lines =
            [
                .. values.Count > 0 ? new[] { $"at {string.Join(", ", values.Take(MostValuesShown))}{more}" } : [],
                $"left = {refutation.Left}, right = {refutation.Right}",
                .. refutation.Hint is { } hint ? new[] { $"hint: {hint}" } : [],
            ];
            lines.ToList().ForEach(line => Line(Indent + line));
        }
    }

    /// <summary>A label must not be able to move the cursor or change colours.</summary>
    private static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    private string Painted(string text, string code) => hasColour ? $"\e[{code}m{Plain(text)}\e[0m" : Plain(text);

    private void Line(string text) => output.WriteLine(text.StartsWith(Indent, StringComparison.Ordinal) ? Plain(text) : text);
}
