using System.Text.RegularExpressions;

namespace CrnVerify.Reports;

/// <summary>A name as a mathematician sets it: <c>arc.mu_P</c> is μ with the subscript P and the superscript "arc".</summary>
internal sealed partial record MathName(string Stem, IReadOnlyList<string> Subscripts, string Prefix)
{
    public static MathName Of(string name)
    {
        var dot = name.LastIndexOf('.');
        var (prefix, own) = (name[..Math.Max(dot, 0)], name[(dot + 1)..]);
        string[] parts = Numbered().Match(own) is { Success: true } match ? [match.Groups[1].Value, match.Groups[2].Value] : own.Split('_');

        // With a stray underscore dropped, two different names could look the same.
        return parts.Contains("") ? new(own, [], prefix) : new(Greek.LetterFor(parts[0]), [.. parts[1..].Select(Greek.LetterFor)], prefix);
    }

    [GeneratedRegex(@"^(\p{L})([0-9]+)$")]
    private static partial Regex Numbered();
}
