namespace CrnVerify.Language;

/// <summary>A stretch of a source file. The default span belongs to expressions that the engine made itself.</summary>
internal readonly record struct SourceSpan(SourceFile? File, int Start, int Length)
{
    public int End => Start + Length;

    public string FileName => File?.Name ?? "";

    public int Line => File?.LineOf(Start) ?? 0;

    public int Column => File is null ? 0 : Start - File.StartOfLine(Line) + 1;

    public string Text => File?.Text.Substring(Start, Length) ?? "";

    public SourceSpan To(SourceSpan last) => this with { Length = last.End - Start };

    public InputException Error(string message) => new(new Diagnostic(this, message));

    public override string ToString() => $"{FileName}:{Line}";
}
