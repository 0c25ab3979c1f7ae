namespace CrnVerify.Language;

/// <summary>Decoded text, with line feeds as its only line ends, and the name that messages call it by.</summary>
internal sealed class SourceFile(string name, string text)
{
    private int[]? lineStarts;

    public string Name => name;

    public string Text => text;

    /// <summary>Whether the file was in no Unicode encoding, so that its letters beyond ASCII may be others than were meant.</summary>
    public bool AssumesLatin1 { get; init; }

    public SourceSpan Start => new(this, 0, 0);

    public SourceSpan Whole => new(this, 0, text.Length);

    private int[] LineStarts => lineStarts ??= FindLineStarts();

    /// <summary>The line, counted from 1, that holds the offset.</summary>
    public int LineOf(int offset)
    {
        var found = Array.BinarySearch(LineStarts, offset);
        return found >= 0 ? found + 1 : ~found;
    }

    public int StartOfLine(int line) => LineStarts[Math.Clamp(line, 1, LineStarts.Length) - 1];

    public string TextOfLine(int line) => text[StartOfLine(line)..(line < LineStarts.Length ? LineStarts[line] - 1 : text.Length)];

    private int[] FindLineStarts()
    {
        List<int> starts = [0];
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
        {
            starts.Add(end + 1);
        }

        return [.. starts];
    }
}
