using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>What a spreadsheet writes into a cell that would also parse as a formula, with another meaning.</summary>
internal static partial class SpreadsheetCells
{
    private const string Month = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)";

    public static void RefuseIfNoFormula(Excerpt cell)
    {
        var fault =
            NoValue().IsMatch(cell.Text) ? $"this marks a missing or infinite value; if it is a formula, write ({cell.Text})"
            : Date().IsMatch(cell.Text) ? $"a spreadsheet may have made a date of this; if it is a formula, write ({cell.Text})"
            : Accounting().IsMatch(cell.Text) ? $"in accounts this is negative; write -{cell.Text[1..^1]} or {cell.Text[1..^1]}"
            : null;
        if (fault is not null)
        {
            throw cell.Span.Error(fault);
        }
    }

    [GeneratedRegex(@"\A([-+]?(nan|NaN|inf|Inf|[Ii]nfinity)|n/a|N/A|null|NULL|None|#.*)\z")]
    private static partial Regex NoValue();

    [GeneratedRegex($@"\A(\d{{4}}-\d\d-\d\d|\d\d?/\d\d?/(19|20)\d\d|\d\d?-{Month}(-\d+)?|{Month}-\d\d)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Date();

    [GeneratedRegex(@"\A\([0-9][0-9.,]*\)\z")]
    private static partial Regex Accounting();
}
