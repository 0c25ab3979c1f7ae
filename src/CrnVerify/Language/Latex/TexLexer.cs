using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Cuts LaTeX into tokens, without comments, white space and verbatim text.</summary>
internal static class TexLexer
{
    private static readonly string[] Verbatim = ["verbatim", "verbatim*", "comment", "lstlisting", "minted"];

    public static TexToken[] Read(Excerpt source)
    {
        var text = source.Text;
        List<TexToken> tokens = [];
        var followsSpace = false;
        for (var position = 0; position < text.Length;)
        {
            Budget.Spend(1);
            var rest = text.AsSpan(position);
            if (IgnoredLength(rest) is > 0 and var ignored)
            {
                (position, followsSpace) = (position + ignored, true);
                continue;
            }

            var length =
                rest is not ['\\', var second, ..] ? 1
                : char.IsAsciiLetter(second) ? WordLength(rest)
                : 2;
            var span =
                tokens.Count < Limits.LatexTokens
                    ? source.Span.Slice(position, length)
                    : throw source.Span.LimitError("LaTeX tokens", Limits.LatexTokens);
            tokens.Add(new(rest is ['\\', '\n' or '\t', ..] ? @"\ " : text.Substring(position, length), span, followsSpace));
            (position, followsSpace) = (position + length, false);
        }

        return [.. tokens];
    }

    private static int WordLength(ReadOnlySpan<char> command)
    {
        var length = 1;
        while (length < command.Length && char.IsAsciiLetter(command[length]))
        {
            length++;
        }

        return length;
    }

    private static int IgnoredLength(ReadOnlySpan<char> rest)
    {
        if (rest.StartsWith(@"\begin{"))
        {
            foreach (var name in Verbatim)
            {
                if (rest[@"\begin{".Length..].StartsWith($"{name}}}"))
                {
                    return Through(rest, 1, $@"\end{{{name}}}");
                }
            }
        }

        return rest switch
        {
            ['%', ..] => Through(rest, 1, "\n"),
            ['\\', 'v', 'e', 'r', 'b', var mark, ..] when !char.IsLetter(mark) && mark != '*' => Through(rest, 6, mark.ToString()),
            _ => char.IsWhiteSpace(rest[0]) ? 1 : 0,
        };
    }

    private static int Through(ReadOnlySpan<char> rest, int start, string end) =>
        rest[start..].IndexOf(end) is >= 0 and var index ? start + index + end.Length : rest.Length;
}
