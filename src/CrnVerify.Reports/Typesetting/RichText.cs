using System.Text;

namespace CrnVerify.Reports;

/// <summary>A piece of a line. <paramref name="Scale"/> and <paramref name="Rise"/> are in units of the font's size.</summary>
internal readonly record struct TextRun(string Text, bool Italic = false, double Scale = 1, double Rise = 0);

/// <summary>One line with italics, subscripts and superscripts, for pictures, where no TeX is at hand.</summary>
internal sealed record RichText(IReadOnlyList<TextRun> Runs)
{
    /// <summary>Fonts of equal widths, one of which every system has.</summary>
    public const string FontFamily = "'Times New Roman', 'Liberation Serif', Times, serif";

    /// <summary>In units of the font's size, and never much less than the true width.</summary>
    public double Width => Runs.Sum(run => run.Scale * run.Text.EnumerateRunes().Sum(Advance));

    public static RichText Plain(string text) => new([new TextRun(text)]);

    /// <summary>See <see cref="Prose"/> for which parts are set as formulas.</summary>
    public static RichText OfProse(string text) =>
        new([.. Prose.Split(text).SelectMany(piece => (piece.Formula is null ? Plain(piece.Text) : RichFormula.Of(piece.Formula)).Runs)]);

    /// <summary>The same, or its start and an ellipsis if it is wider than this.</summary>
    public RichText Within(double width)
    {
        if (Width <= width)
        {
            return this;
        }

        var room = width - 1;
        var letters = Runs.SelectMany(run => run.Text.EnumerateRunes().Select(rune => run with { Text = rune.ToString() }));
        return new([.. letters.TakeWhile(letter => (room -= new RichText([letter]).Width) >= 0), new TextRun("…")]);
    }

    /// <summary>A <c>text</c> element whose middle line is at <paramref name="y"/>.</summary>
    public Markup ToSvg(double x, double y, double size, string anchor = "middle")
    {
        // Shifts by dy, because several renderers ignore baseline-shift and dominant-baseline.
        var rise = 0.0;
        List<Markup> spans = [];
        foreach (var run in Merged())
        {
            var shift = run.Rise == rise ? Markup.Empty : Markup.Of($" dy=\"{(rise - run.Rise) * size}\"");
            var scale = run.Scale == 1 ? Markup.Empty : Markup.Of($" font-size=\"{run.Scale * size}\"");
            var style = run.Italic ? Markup.Of($" font-style=\"italic\"") : Markup.Empty;
            spans.Add(Markup.Of($"<tspan{shift}{scale}{style}>{run.Text}</tspan>"));
            rise = run.Rise;
        }

        return Markup.Of(
            $"<text x=\"{x}\" y=\"{y + (0.3 * size)}\" font-size=\"{size}\" text-anchor=\"{anchor}\">{Markup.Join("", spans)}</text>"
        );
    }

    public IEnumerable<TextRun> Merged()
    {
        List<TextRun> merged = [];
        foreach (var run in Runs.Where(run => run.Text.Length > 0))
        {
            if (merged is [.., var last] && last with { Text = run.Text } == run)
            {
                merged[^1] = last with { Text = last.Text + run.Text };
            }
            else
            {
                merged.Add(run);
            }
        }

        return merged;
    }

    public override string ToString() => string.Concat(Runs.Select(run => run.Text));

    private static double Advance(Rune rune) =>
        rune.Value switch
        {
            ' ' or '\u2009' or ',' or '.' => 0.25,
            'i' or 'j' or 'l' or 't' or ':' or ';' or '/' or '\\' or '|' or '\'' => 0.28,
            'f' or 'r' or 's' or 'I' or '(' or ')' or '[' or ']' or '!' or '-' => 0.38,
            'M' or 'W' or '@' or '%' or '…' or '—' => 0.96,
            'm' or 'w' or '&' or '+' or '=' or '<' or '>' => 0.72,
            '−' => 0.6,
            < 0x500 => Rune.IsUpper(rune) ? 0.72
            : rune.IsAscii ? 0.5
            : 0.6,
            < 0x10000 => 1.05,
            _ => 1.3,
        };
}
