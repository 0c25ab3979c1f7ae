using System.Text;
using CrnVerify.Language;

namespace CrnVerify.Reports;

/// <summary>The small pieces that every part of the page is made of.</summary>
internal static class Html
{
    /// <summary>KaTeX needs seconds for a longer formula, and nobody reads one.</summary>
    public const int LongestFormula = 20_000;

    public static LatexPrinter Printer { get; } = LatexPrinter.ForPage();

    /// <summary>A displayed formula, which the page's script typesets.</summary>
    public static Markup Formula(string latex) =>
        latex.Length > LongestFormula
            ? Remark("This formula is too long to typeset.")
            : Markup.Of($"<div class=\"formula\"><div class=\"tex\">{latex}</div></div>");

    public static Markup Formula(Claim claim, LatexPrinter printer) => Formula(printer.Write(claim.Relation) + printer.Write(claim.Over));

    /// <summary>A formula in running text.</summary>
    public static Markup Inline(string latex) =>
        latex.Length > LongestFormula
            ? Markup.Of($"…")
            : Markup.Of($"<span class=\"tex\">{latex.Replace(@"\quad", @"\ ").Replace(@"\displaystyle ", "")}</span>");

    /// <summary>See <see cref="Prose"/> for which parts are set as formulas.</summary>
    public static Markup Text(string text) =>
        Markup.Join(
            "",
            Prose
                .Split(text)
                .Select(piece =>
                    piece.Formula is null
                        ? Markup.Of($"{piece.Text.Replace(" = ", "\u00a0=\u00a0")}")
                        : Markup.Of($"<span class=\"symbols\">{Markup.Join("", RichFormula.Of(piece.Formula).Merged().Select(Run))}</span>")
                )
        );

    public static Markup Remark(string text) => Markup.Of($"<p class=\"remark\">{Text(text)}</p>");

    public static Markup Image(string svg, string description) =>
        Markup.Of($"<img src=\"{Assets.AsAddress("image/svg+xml", Encoding.UTF8.GetBytes(svg))}\" alt=\"{Prose.Plain(description)}\">");

    public static Markup Link(string stem, string extension) =>
        Markup.Of($"<a class=\"file\" href=\"{Uri.EscapeDataString(stem)}.{extension}\">{extension.ToUpperInvariant()}</a>");

    public static Markup Definitions(IEnumerable<DefinitionNote> notes) =>
        Markup.Of($"<dl>{notes.Select(note => Markup.Of($"<dt>{Text(note.Label)}</dt><dd>{Text(note.Text)}</dd>"))}</dl>");

    /// <summary>The file's name without its folder, which is the author's own business, and the line.</summary>
    public static string Place(SourceSpan span) =>
        BundledModels.IsBundled(span.FileName) ? $"{span}" : $"{Path.GetFileName(span.FileName)}:{span.Line}";

    private static Markup Run(TextRun run)
    {
        var text = run.Italic ? Markup.Of($"<i>{run.Text}</i>") : Markup.Of($"{run.Text}");
        return run.Rise < 0 ? Markup.Of($"<sub>{text}</sub>")
            : run.Rise > 0 ? Markup.Of($"<sup>{text}</sup>")
            : text;
    }
}
