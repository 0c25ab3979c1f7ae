using System.Text.RegularExpressions;

namespace CrnVerify.Reports;

/// <summary>A name as a mathematician sets it: <c>arc.mu_P</c> is μ with the subscript P and the superscript "arc".</summary>
internal sealed partial record MathName(string Stem, IReadOnlyList<string> Subscripts, bool HasStar, string Prefix)
{
    public bool HasSuperscript => HasStar || Prefix.Length > 0;

    public static MathName Of(string name)
    {
        var dot = name.LastIndexOf('.');
        var (prefix, own) = (name[..Math.Max(dot, 0)], name[(dot + 1)..]);
        string[] parts = Numbered().Match(own) is { Success: true } match
            ? [match.Groups[1].Value, match.Groups[2].Value]
            : [.. own.Split('_').Select(Greek.LetterFor)];

        // A phrase such as "lost_packets" stays whole. So does a stray underscore, or two names could look the same.
        var isPhrase = parts[0].Length > 1 && parts[1..].Any(part => part.Length > 1);
        return isPhrase || parts.Contains("") ? new(own, [], HasStar: false, prefix)
            : parts is [_, .., "star"] ? new(parts[0], parts[1..^1], HasStar: true, prefix)
            : new(parts[0], parts[1..], HasStar: false, prefix);
    }

    [GeneratedRegex(@"^(\p{L})([0-9]+)$")]
    private static partial Regex Numbered();
}
