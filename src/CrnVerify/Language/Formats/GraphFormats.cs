using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Tells which tool wrote a file, and reads its graph.</summary>
internal static partial class GraphFormats
{
    private const int SampledCharacters = 1 << 16;

    /// <summary>The reader for a file of another tool; null for a file in our own language.</summary>
    public static Action<ImportedGraph>? ReaderFor(SourceFile file) =>
        Path.GetExtension(file.Name).ToLowerInvariant() switch
        {
            ".net" => MasonNetReader.Read,
            ".yml" or ".yaml" => PySfgReader.Read,
            ".csv" or ".tsv" => CsvEdgeReader.Read,
            ".json" => GrapherJsonReader.Read,
            ".dot" or ".gv" => DotReader.Read,
            ".tex" => throw file.Start.Error(
                "a .tex file is no model; cite its equations from a .sfg file with equation(\"FILE\", \"LABEL\")"
            ),
            _ => ByContent(file),
        };

    /// <summary>None of these openings is a statement of our own language.</summary>
    private static Action<ImportedGraph>? ByContent(SourceFile file)
    {
        var sample = file.Text[..Math.Min(file.Text.Length, SampledCharacters)];
        var opening = sample[Comments().Match(sample).Length..];
        return opening.StartsWith('{') ? GrapherJsonReader.Read
            : DotOpening().IsMatch(opening) ? DotReader.Read
            : YamlOpening().IsMatch(opening) ? PySfgReader.Read
            : NetOpening().IsMatch(opening) ? MasonNetReader.Read
            : CsvOpening().IsMatch(opening) && !Lexer.StartsStatement(opening.Split('\n', 2)[0]) ? CsvEdgeReader.Read
            : null;
    }

    [GeneratedRegex(@"\A(?>\s+|(#|%|//).*|/\*[\s\S]*?\*/)*")]
    private static partial Regex Comments();

    [GeneratedRegex(@"\A(strict\s+)?(di)?graph\b(?>\s*)(?>\w+|""[^""]*"")?\s*\{", RegexOptions.IgnoreCase)]
    private static partial Regex DotOpening();

    [GeneratedRegex(@"\A(---|(sources|sinks|nodes|edges|modules|top_module) *:)")]
    private static partial Regex YamlOpening();

    [GeneratedRegex(@"\A[0-9]+[ \t]+[0-9]+[ \t]+[0-9]+[ \t]+\S")]
    private static partial Regex NetOpening();

    [GeneratedRegex(@"\A(.*\n){0,5}[ ""]*(start|from|source)[ ""]*[,;\t|]", RegexOptions.IgnoreCase)]
    private static partial Regex CsvOpening();
}
