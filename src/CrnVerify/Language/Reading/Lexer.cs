using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Cuts text into statements. A piece, such as a gain in another tool's file, is one statement and has no comments.</summary>
internal sealed class Lexer(Excerpt source, bool isPiece)
{
    private static readonly string[] JoiningWords = ["and", "or", "for", "if", "in", "over", "labels", "limits", "with", "against"];
    private static readonly string[] Connectives = ["for ", "if ", "in ", "and ", "or "];

    private readonly Scanner scanner = new(source);
    private readonly Stack<Token> open = [];

    public bool AtEnd => scanner.AtEnd;

    /// <summary>No expression holds an arrow or begins with a keyword and a name, so such a line cannot be a continuation.</summary>
    public static bool StartsStatement(ReadOnlySpan<char> line)
    {
        line = line.TrimStart();
        var code = line.IndexOfAny("#\"“") is >= 0 and var stop ? line[..stop] : line;
        if (code.Contains("->", StringComparison.Ordinal) || code.Contains('→'))
        {
            return true;
        }

        var space = line.IndexOfAny(' ', '\t');
        var next = space < 0 ? "" : line[space..].TrimStart().ToString();
        return next.Length > 0
            && StatementParser.Keywords.Contains(line[..space].ToString())
            && (next[0] == '"' || Typography.IsCurlyQuote(next[0]) || Names.CanStart(next[0]))
            && !Connectives.Any(word => next.StartsWith(word, StringComparison.Ordinal));
    }

    /// <summary>Fills the list with the next statement's tokens and an End token; only that for a line with nothing on it.</summary>
    public void ReadStatement(List<Token> tokens)
    {
        tokens.Clear();
        open.Clear();
        while (SkipBlanks())
        {
            if (scanner.At(0) != '\n')
            {
                var first = tokens.Count;
                scanner.ReadInto(tokens);
                for (var i = first; i < tokens.Count; i++)
                {
                    TrackBrackets(tokens[i]);
                }

                continue;
            }

            scanner.Skip(1);
            if (!isPiece && ((open.Count == 0 && !RunsOn(tokens)) || StartsStatement(scanner.RestOfLine)))
            {
                break;
            }
        }

        Budget.Spend(tokens.Count);
        if (open.TryPeek(out var unclosed))
        {
            throw unclosed.Span.Error($"this '{unclosed.Value}' is never closed");
        }

        tokens.Add(new(TokenKind.End, "", tokens is [.., var last] ? last.Span.Slice(last.Span.Length, 0) : scanner.Here));
    }

    /// <summary>After an error: moves to the next line that looks like the start of a statement.</summary>
    public void Recover()
    {
        while (!AtEnd && !(scanner.AtLineStart && StartsStatement(scanner.RestOfLine)))
        {
            scanner.Skip(scanner.RestOfLine.Length + 1);
        }
    }

    private static bool RunsOn(List<Token> tokens) =>
        tokens switch
        {
            [.., { Kind: TokenKind.Mark } last] => last.Value is not (")" or "]"),

            // After an operand, these words can only be operators.
            [_, .., var before, { Kind: TokenKind.Name } last] when JoiningWords.Contains(last.Value) => (
                before.Kind != TokenKind.Mark && !before.Is("as")
            )
                || before.Is(")")
                || before.Is("]"),
            _ => false,
        };

    private void TrackBrackets(Token token)
    {
        if (token is { Kind: TokenKind.Mark, Value: "(" or "[" })
        {
            open.Push(open.Count < Limits.Nesting ? token : throw token.Span.LimitError("nesting", Limits.Nesting));
        }
        else if (token is { Kind: TokenKind.Mark, Value: ")" or "]" })
        {
            if (!open.TryPop(out var opening))
            {
                throw token.Span.Error($"this '{token.Value}' closes nothing");
            }

            if (opening.Is("(") != token.Is(")"))
            {
                throw token.Span.Error($"expected '{(opening.Is("(") ? ')' : ']')}' but found '{token.Value}'");
            }
        }
    }

    private bool SkipBlanks()
    {
        scanner.SkipSpaces();
        if (scanner.At(0) == '#' && !isPiece)
        {
            scanner.Skip(scanner.RestOfLine.Length);
        }

        return !AtEnd;
    }
}
