using System.Text.RegularExpressions;

namespace CrnVerify.Reports;

/// <summary>The files beside the page, under names that are safe and distinct on any file system.</summary>
internal sealed partial class ReportFiles
{
    private const int LongestStem = 60;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public List<(string Name, string Text)> All { get; } = [];

    /// <summary>Adds files that share a stem, and returns the stem that they got.</summary>
    public string Add(string wanted, params (string Extension, string Text)[] files)
    {
        var stem = Unsafe().Replace(wanted, "-").Trim('-');
        stem =
            stem.Length == 0 ? "figure"
            : Device().IsMatch(stem) ? $"{stem}-figure"
            : stem[..Math.Min(stem.Length, LongestStem)];
        var free = Enumerable
            .Range(1, All.Count + 1)
            .Select(copy => copy == 1 ? stem : $"{stem}-{copy}")
            .First(candidate => !files.Any(file => taken.Contains($"{candidate}.{file.Extension}")));
        All.AddRange(files.Select(file => ($"{free}.{file.Extension}", file.Text)));
        taken.UnionWith(All.TakeLast(files.Length).Select(file => file.Name));
        return free;
    }

    [GeneratedRegex(@"[^\p{L}0-9_]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex("^(con|prn|aux|nul|com[0-9]|lpt[0-9])$", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
