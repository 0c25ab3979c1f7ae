namespace CrnVerify.Language;

internal enum TokenKind
{
    Name,
    Number,
    Text,
    Mark,
    End,
}

/// <summary>The value is the name, the digits, the text between the quotes, or the mark in its plain spelling.</summary>
internal readonly record struct Token(TokenKind Kind, string Value, SourceSpan Span)
{
    public bool Is(string wordOrMark) => Kind is TokenKind.Name or TokenKind.Mark && Value == wordOrMark;

    public string Described => Kind == TokenKind.End ? "the end of the line" : $"'{Span.Text}'";
}
