using System.Text.RegularExpressions;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>
/// Finds the formulas in a caption, label or note: an expression between dollar signs, a bracket with a power, or a
/// letter with a subscript such as <c>mu_P</c>. Everything else, an expression that does not parse included, stays text.
/// </summary>
internal static partial class Prose
{
    public static IEnumerable<(string Text, Expr? Formula)> Split(string text)
    {
        var done = 0;
        foreach (Match match in Candidates().Matches(text))
        {
            var (marked, stem) = (match.Groups["marked"], match.Groups["stem"].Value);
            var written = marked.Success ? marked.Value : stem + match.Groups["below"].Value + (match.Groups["square"].Success ? "^2" : "");
            if ((marked.Success || Greek.LetterFor(stem).Length == 1) && Parse(written) is { } formula)
            {
                yield return (text[done..match.Index], null);
                yield return (match.Value, formula);
                done = match.Index + match.Length;
            }
        }

        yield return (text[done..], null);
    }

    /// <summary>The text without the dollar signs around its formulas.</summary>
    public static string Plain(string text) =>
        string.Concat(Split(text).Select(piece => piece.Formula is null ? piece.Text : piece.Text.Trim('$')));

    private static Expr? Parse(string text)
    {
        try
        {
            return Parser.ParsePiece(SourceReader.FromText("label", text), parser => parser.Expression());
        }
        catch (Exception error) when (error is InputException or LimitExceededException)
        {
            return null;
        }
    }

    // A '#' would start a comment and hide the rest; a name next to a dot may be a file's.
    [GeneratedRegex(
        """
            \$ (?<marked> [^$\#\s] (?: [^$\#]* [^$\#\s] )? ) \$
            | (?<! \w ) (?<marked> \( [^()$\#]+ \) \^ \w+ )
            | (?<stem> (?<! [\w.\\$] ) [A-Za-z]+ | (?<! [\p{IsGreek}_.] ) \p{IsGreek} ) (?<square> ² )?
              (?<below> (?> (?: _ [\p{L}0-9]+ )+ ) (?: \[ [\w,\ +-]+ \] )? ) (?! \w | \.\w )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Candidates();
}
