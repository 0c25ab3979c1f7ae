using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>The one place that finds, reads and decodes input files.</summary>
internal static class SourceReader
{
    /// <summary>The name of the file that <paramref name="path"/> means when it is written in <paramref name="user"/>.</summary>
    public static string Resolve(string path, SourceFile user) =>
        BundledModels.IsBundled(path) ? path
        : BundledModels.IsBundled(user.Name) ? BundledModels.Beside(user.Name, path)
        : Path.Combine(Path.GetDirectoryName(user.Name) ?? "", path);

    public static SourceFile Read(string name, SourceSpan askedAt = default)
    {
        try
        {
            using var stream = BundledModels.IsBundled(name)
                ? BundledModels.Open(name)
                    ?? throw askedAt.Error($"{name}: no such bundled model{Spelling.Suggest(name, BundledModels.All)}")
                : File.OpenRead(name);
            return Read(name, stream, askedAt);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason =
                Directory.Exists(name) ? "this is a folder"
                : File.Exists(name) ? "the file cannot be read"
                : "no such file";
            throw askedAt.Error($"{name}: {reason}");
        }
    }

    /// <summary>A pipe or a device may never end, so the bytes are counted as they come.</summary>
    public static SourceFile Read(string name, Stream stream, SourceSpan askedAt = default)
    {
        var expected = stream.CanSeek ? stream.Length : 0;
        using var content = new MemoryStream(expected <= Limits.FileBytes ? (int)expected : throw TooLong());
        var chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and var count)
        {
            Budget.Spend(1);
            content.Write(chunk, 0, content.Length + count <= Limits.FileBytes ? count : throw TooLong());
        }

        var bytes = content.GetBuffer().AsSpan(0, (int)content.Length);
        return TextDecoder.TryDecode(bytes, out var text, out var fault)
            ? new(name, Unfenced(Typography.Tidy(text))) { AssumesLatin1 = TextDecoder.AssumesLatin1(bytes) }
            : throw askedAt.Error($"{name}: {fault}");

        InputException TooLong() => askedAt.Error($"{name}: {new LimitExceededException("the bytes of a file", Limits.FileBytes).Message}");
    }

    public static SourceFile FromText(string name, string text) => new(name, Typography.Tidy(text));

    /// <summary>The statements of a file in any supported format.</summary>
    public static List<Statement> Statements(SourceFile file, ErrorList errors) =>
        GraphFormats.ReaderFor(file) is { } read ? new ImportedGraph(file, errors).ReadWith(read) : Parser.ParseFile(file, errors);

    /// <summary>Text copied from a web page may keep the fence round it. The lines keep their numbers.</summary>
    private static string Unfenced(string text) =>
        text.AsSpan().Trim() is ['`', '`', '`', .. var inside, '`', '`', '`'] && inside.Contains('\n')
            ? new string('\n', text.AsSpan(0, text.IndexOf('`')).Count('\n')) + inside[inside.IndexOf('\n')..].ToString()
            : text;
}
