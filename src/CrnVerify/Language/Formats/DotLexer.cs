using System.Text.RegularExpressions;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Cuts Graphviz DOT into tokens. The span of a quoted text, or of one in angle brackets, is that of its content.</summary>
internal static partial class DotLexer
{
    public static TokenReader Read(SourceFile file)
    {
        List<Token> tokens = [];
        var text = file.Text;
        for (var position = 0; position < text.Length;)
        {
            Budget.Spend(1);
            var length = text[position] == '<' ? HtmlLength(text, position) : LengthAt(text, position);
            var span = new SourceSpan(file, position, length);
            position += length;
            switch (span.Characters)
            {
                case []:
                    throw span.Error(
                        text[position] is '"' or '“' or '<'
                            ? "this text is never closed"
                            : $"unexpected character '{text[position]}'; a gain stands in quotes, as in [label=\"1 - p\"]"
                    );
                case ['#' or '/', ..] or [' ' or (>= '\t' and <= '\r'), ..]:
                    break;
                case ['"' or '“' or '<', ..]:
                    var content = span.Slice(1, length - 2);
                    tokens.Add(new(TokenKind.Text, content.Text.Replace("\\\"", "\"").Replace("\\\n", ""), content));
                    break;
                case [.., var last]:
                    var isName = Names.CanContinue(last) || last == '.';
                    tokens.Add(new(isName ? TokenKind.Name : TokenKind.Mark, last == '→' ? "->" : span.Text, span));
                    break;
            }
        }

        tokens.Add(new(TokenKind.End, "", new(file, text.TrimEnd().Length, 0)));
        return new(tokens);
    }

    private static int LengthAt(string text, int position)
    {
        var matches = Piece().EnumerateMatches(text, position);
        return matches.MoveNext() ? matches.Current.Length : 0;
    }

    private static int HtmlLength(string text, int start)
    {
        var depth = 0;
        for (var end = start; end < text.Length; end++)
        {
            depth +=
                text[end] == '<' ? 1
                : text[end] == '>' ? -1
                : 0;
            if (depth == 0)
            {
                return end + 1 - start;
            }
        }

        return 0;
    }

    [GeneratedRegex(
        """
            \G( [\ \t-\r]+ | (\#|//).* | /\*[\s\S]*?\*/
              | "(?>[^"\\]+|\\[\s\S])*" | “[^”]*”
              | -> | -- | [→{}\[\]=;,:+]
              | -?[0-9]*\.[0-9]+ | -?[0-9]+\.?(?![\w.]) | [\p{L}\p{Mn}\p{Cs}_0-9]+ )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Piece();
}
