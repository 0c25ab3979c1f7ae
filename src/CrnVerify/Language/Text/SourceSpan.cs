using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>A stretch of a source file. The default span belongs to expressions that the engine made itself.</summary>
internal readonly record struct SourceSpan(SourceFile? File, int Start, int Length)
{
    public int End => Start + Length;

    public string FileName => File?.Name ?? "";

    public int Line => File?.LineOf(Start) ?? 0;

    public int Column => File is null ? 0 : Start - File.StartOfLine(Line) + 1;

    public string Text => File?.Text.Substring(Start, Length) ?? "";

    public ReadOnlySpan<char> Characters => File is null ? [] : File.Text.AsSpan(Start, Length);

    /// <summary>From here to the end of <paramref name="last"/>, if that lies further on in the same file.</summary>
    public SourceSpan To(SourceSpan last) => last.File == File && last.End >= Start ? this with { Length = last.End - Start } : this;

    /// <summary>A part of this span, cut off at its end.</summary>
    public SourceSpan Slice(int offset, int length) => new(File, Start + Math.Min(offset, Length), Math.Clamp(Length - offset, 0, length));

    public InputException Error(string message) => new(new Diagnostic(this, message));

    public InputException LimitError(string limit, long value) => Error(new LimitExceededException(limit, value).Message);

    public override string ToString() => $"{FileName}:{Line}";
}
