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
                ? BundledModels.Open(name) ?? throw askedAt.Error($"{name}: no such bundled model{Spelling.Suggest(name, BundledModels.All)}")
                : File.OpenRead(name);
            if (stream.CanSeek && stream.Length > Limits.FileBytes)
            {
                throw askedAt.Error($"{name}: {new LimitExceededException("the bytes of a file", Limits.FileBytes).Message}");
            }

            using var reader = new StreamReader(stream);
            return FromText(name, reader.ReadToEnd());
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var reason = Directory.Exists(name) ? "this is a folder" : File.Exists(name) ? "the file cannot be read" : "no such file";
            throw askedAt.Error($"{name}: {reason}");
        }
    }

    public static SourceFile FromText(string name, string text) => new(name, text.ReplaceLineEndings("\n"));

    /// <summary>The statements of a file in any supported format.</summary>
    public static List<Statement> Statements(SourceFile file, ErrorList errors) => Parser.ParseFile(file, errors);
}
