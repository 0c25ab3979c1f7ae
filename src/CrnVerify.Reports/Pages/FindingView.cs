using System.Globalization;
using CrnVerify.Language;
using CrnVerify.Proving;

namespace CrnVerify.Reports;

/// <summary>The parts of a verdict that the summary and the list of claims both show.</summary>
internal static class FindingView
{
    private const int LongestPlainValue = 24;

    public static string Spelled(this Verdict verdict) => verdict.ToString().ToLowerInvariant();

    public static Markup Badge(Finding finding) =>
        Markup.Of($"<span class=\"badge {finding.Verdict.Spelled()}\">{finding.Verdict.Spelled()}</span>");

    public static IEnumerable<string> NotesOn(Finding finding, BoundModel model) =>
        model.Contents.OfType<Note>().Where(note => note.Label == finding.Claim.Label).Select(note => note.Text);

    public static Markup Notes(Finding finding, BoundModel model) =>
        Markup.Of($"{NotesOn(finding, model).Select(note => Markup.Of($"<p class=\"note\">{Html.Text(note)}</p>"))}");

    public static Markup Scope(Finding finding)
    {
        var conditions = finding.Conditions.Select(each => Html.Inline(Html.Printer.Write(each.Relation) + Html.Printer.Write(each.Over)));
        var where = finding.Conditions.Count == 0 ? Markup.Empty : Markup.Of($"; wherever {Markup.Join("; ", conditions)}");
        var lead = finding.Verdict == Verdict.Undecided ? $"{finding.Verdict}:" : $"{finding.Verdict}";
        return Markup.Of($"<p class=\"scope\">{lead} {Html.Text(finding.Scope)}{where}.</p>");
    }

    public static Markup Counterexample(Finding finding)
    {
        if (finding.Refutation is not { } refutation)
        {
            return Markup.Empty;
        }

        List<Markup> values =
        [
            .. refutation.NamedValues.Select(value => Markup.Of($"{Html.Text($"${value.Name}$")}\u00a0=\u00a0{Signed(value.Value)}")),
        ];
        var point = values.Count == 0 ? Markup.Of($"The") : Markup.Of($"At {Markup.Join(", ", values)}, the");
        var hint = refutation.Hint is { } text ? Markup.Of($": {Html.Text(text)}") : Markup.Empty;
        var (left, right) = (Side(refutation.Left), Side(refutation.Right));
        return Markup.Of($"<p class=\"counterexample\">{point} left side is {left} and the right side is {right}{hint}.</p>");
    }

    private static string Signed(string value) => value.Replace('-', '−');

    /// <summary>A long fraction is given as a decimal first.</summary>
    private static Markup Side(string value) =>
        value.Length > LongestPlainValue
        && value.Split('/') is [var above, var below]
        && System.Numerics.BigInteger.TryParse(above, CultureInfo.InvariantCulture, out var numerator)
        && System.Numerics.BigInteger.TryParse(below, CultureInfo.InvariantCulture, out var denominator)
        && new Algebra.Rational(numerator, denominator).ToDouble() is var near
        && double.IsNormal(near)
            ? Markup.Of($"about <b>{Signed(near.ToString("g12", CultureInfo.InvariantCulture))}</b> (exactly {Signed(value)})")
            : Markup.Of($"<b>{Signed(value)}</b>");
}
