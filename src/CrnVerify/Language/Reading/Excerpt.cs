namespace CrnVerify.Language;

/// <summary>Text taken from a file, with its quoting undone, and where it stood.</summary>
internal readonly record struct Excerpt(string Text, SourceSpan Span)
{
    public static Excerpt Of(SourceSpan span) => new(span.Text, span);

    public Excerpt Slice(int start, int length) => new(Text.Substring(start, length), Span.Slice(start, length));

    public Excerpt Trimmed() => Slice(Text.Length - Text.AsSpan().TrimStart().Length, Text.AsSpan().Trim().Length);
}
