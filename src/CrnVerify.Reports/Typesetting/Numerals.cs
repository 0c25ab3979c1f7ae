using CrnVerify.Language;

namespace CrnVerify.Reports;

internal static class Numerals
{
    /// <summary>The number as its author wrote it, if that was a decimal such as 0.1 or 1e-40.</summary>
    public static string? AsWritten(NumberExpr number) =>
        number.Span.Text is [>= '0' and <= '9' or '.', ..] text
        && text.Any(c => c is '.' or 'e' or 'E')
        && double.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out var value)
        && Math.Abs(value - number.Value.ToDouble()) <= 1e-12 * value
            ? text
            : null;
}
