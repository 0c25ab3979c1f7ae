using System.Text;

namespace CrnVerify.Reports;

/// <summary>Users' text for LaTeX's text mode, in the commands that both KaTeX and a bare pdflatex know.</summary>
internal static class LatexText
{
    private const string AccentedLetters = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĚěĞğŃńŇňŐőŒœŘřŚśŠšŮůŰűŹźŻżŽž";

    /// <param name="text">Any text.</param>
    /// <param name="anyScript">Keeps the characters that pdflatex has no glyph for, instead of writing their code points.</param>
    public static string Escape(string text, bool anyScript = false) =>
        string.Concat(text.EnumerateRunes().Select(rune => Escape(rune, anyScript))).Replace("--", "-{}-", StringComparison.Ordinal);

    /// <summary>See <see cref="Prose"/> for which parts are set as formulas.</summary>
    public static string OfProse(string text) =>
        string.Concat(
            Prose.Split(text).Select(piece => piece.Formula is null ? Escape(piece.Text) : $"${LatexPrinter.Print(piece.Formula)}$")
        );

    private static string Escape(Rune rune, bool anyScript) =>
        rune.ToString() switch
        {
            "#" or "$" or "%" or "&" or "_" or "{" or "}" => $@"\{rune}",
            @"\" => @"\textbackslash{}",
            "~" => @"\textasciitilde{}",
            "^" => @"\textasciicircum{}",
            "<" => @"\textless{}",
            ">" => @"\textgreater{}",
            "|" => @"\textbar{}",
            "`" => "{`}",
            "−" => @"\(-\)",
            "–" => @"\textendash{}",
            "—" => @"\textemdash{}",
            "…" => @"\ldots{}",
            _ when Rune.IsControl(rune) || Rune.IsWhiteSpace(rune) => " ",
            var letter when Greek.CommandFor(letter) is { } command => $@"\({command}\)",
            var other when rune.IsAscii || AccentedLetters.Contains(other, StringComparison.Ordinal) => other,
            var other when anyScript && (Rune.IsLetterOrDigit(rune) || Rune.IsPunctuation(rune)) => other,
            _ => $"[U+{rune.Value:X4}]",
        };
}
