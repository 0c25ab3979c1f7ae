using System.Globalization;
using System.Text;

namespace CrnVerify.Reports;

/// <summary>HTML or SVG. Whatever is interpolated is escaped, unless it is itself markup, so users' text stays text.</summary>
internal sealed class Markup
{
    private readonly string source;

    private Markup(string source) => this.source = source;

    public static Markup Empty { get; } = new("");

    /// <summary>Doubles are taken to be coordinates, and rounded. A sequence of markup is joined with line feeds.</summary>
    public static Markup Of(FormattableString template) =>
        new(string.Format(CultureInfo.InvariantCulture, template.Format, [.. template.GetArguments().Select(Interpolated)]));

    public static Markup Join(string separator, IEnumerable<Markup> pieces) => new(string.Join(Escape(separator), pieces));

    /// <summary>For the tool's own scripts and style sheets only.</summary>
    public static Markup Trusted(string source) => new(source);

    public override string ToString() => source;

    private static string Interpolated(object? value) =>
        value switch
        {
            Markup markup => markup.source,
            IEnumerable<Markup> pieces => string.Join('\n', pieces.Where(piece => piece.source.Length > 0)),
            double number => (Math.Round(number, 2) + 0.0).ToString("0.##", CultureInfo.InvariantCulture),
            _ => Escape(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };

    private static string Escape(string text)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            escaped.Append(
                rune.Value switch
                {
                    '&' => "&amp;",
                    '<' => "&lt;",
                    '>' => "&gt;",
                    '"' => "&quot;",

                    // XML forbids these even as references.
                    (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF => "\uFFFD",
                    _ => rune.ToString(),
                }
            );
        }

        return escaped.ToString();
    }
}
