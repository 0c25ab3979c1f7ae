namespace CrnVerify.Language;

/// <summary>An error or a warning, printed as <c>file:line:column: message</c>, the line and a caret.</summary>
internal sealed record Diagnostic(SourceSpan Span, string Message)
{
    private const int ShownWidth = 160;

    public override string ToString()
    {
        if (Span.File is not { } file)
        {
            return Message;
        }

        var line = file.TextOfLine(Span.Line);
        var caret = Math.Min(Span.Column - 1, line.Length);
        var first = line.Length > ShownWidth ? Math.Max(0, caret - (ShownWidth / 2)) : 0;
        var shown = Printable(line.Substring(first, Math.Min(ShownWidth, line.Length - first)));
        return $"{file.Name}:{Span.Line}:{Span.Column}: {Printable(Message)}\n{shown}\n{new string(' ', caret - first)}^";
    }

    /// <summary>Control characters from a file must not reach the terminal.</summary>
    private static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));
}
