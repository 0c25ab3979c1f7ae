namespace CrnVerify.Language;

/// <summary>A position in one statement's tokens.</summary>
internal sealed class TokenReader(List<Token> tokens)
{
    private int position;

    public Token Next => Ahead(0);

    public Token Previous => tokens[Math.Max(0, position - 1)];

    public bool AtEnd => Next.Kind == TokenKind.End;

    /// <summary>From the next token to the end of the statement.</summary>
    public SourceSpan Rest => Next.Span.To(tokens[^1].Span);

    public Token Ahead(int count) => tokens[Math.Min(position + count, tokens.Count - 1)];

    public Token Take() => AtEnd ? Next : tokens[position++];

    public void Restart() => position = 0;

    public void SkipRest() => position = tokens.Count - 1;

    public bool TryTake(string wordOrMark)
    {
        var found = Next.Is(wordOrMark);
        position += found ? 1 : 0;
        return found;
    }

    public Token Expect(string wordOrMark) => Next.Is(wordOrMark) ? Take() : throw Expected($"'{wordOrMark}'");

    public Token Expect(TokenKind kind, string what) => Next.Kind == kind ? Take() : throw Expected(what);

    public Token ExpectText(string what) => Expect(TokenKind.Text, $"{what} in quotes");

    public Token ExpectPlainName() =>
        Expect(TokenKind.Name, "a name") is var name && name.Value.Contains('.')
            ? throw name.Span.Error("expected a name without a prefix")
            : name;

    public void ExpectEnd() => Expect(TokenKind.End, "the end of the statement");

    public InputException Expected(string what)
    {
        // A decimal comma may pass for a separator at first, and show only as one comma too many.
        var suspects =
            Next.Is(",") ? tokens[0].Span.To(Ahead(1).Span)
            : Previous.Is(",") ? tokens[0].Span.To(Next.Span)
            : default;
        return Next.Span.Error(
            $"expected {what} but found {Next.Described}" + (DecimalComma.Advice(suspects.Text) is { } advice ? $"; {advice}" : "")
        );
    }

    public SourceSpan SpanFrom(Token first) => first.Span.To(Previous.Span);

    public List<T> Separated<T>(string separator, Func<T> read)
    {
        List<T> items = [read()];
        while (TryTake(separator))
        {
            items.Add(read());
        }

        return items;
    }

    /// <summary>The token after the bracket that closes the one so many tokens ahead.</summary>
    public Token AfterBrackets(int ahead = 0)
    {
        var (count, depth) = (ahead, 0);
        do
        {
            var token = Ahead(count++);
            depth +=
                token.Is("(") || token.Is("[") ? 1
                : token.Is(")") || token.Is("]") ? -1
                : 0;
        } while (depth > 0);
        return Ahead(count);
    }
}
