namespace CrnVerify.Language;

/// <summary>Greek letters and their names, as LaTeX spells them.</summary>
internal static class Greek
{
    private const string Small = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] SmallNames =
        "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega".Split(
            ' '
        );

    private static readonly Dictionary<char, string> NamesByLetter = Small
        .Zip(SmallNames)
        .SelectMany(pair => new[] { pair, (char.ToUpperInvariant(pair.First), char.ToUpperInvariant(pair.Second[0]) + pair.Second[1..]) })
        .Concat([('\u00B5', "mu"), ('\u2126', "Omega"), ('ϕ', "phi"), ('ϵ', "epsilon"), ('ϑ', "vartheta"), ('ϱ', "varrho")])
        .ToDictionary();

    private static readonly HashSet<string> AllNames = [.. NamesByLetter.Values, "varepsilon", "varphi", "varsigma", "varpi"];

    public static string? NameOf(char letter) => NamesByLetter.GetValueOrDefault(letter);

    public static bool IsName(string word) => AllNames.Contains(word);

    /// <summary>A name of ASCII letters, digits and underscores that starts with a letter.</summary>
    public static string InAscii(string name) =>
        (name.StartsWith('_') ? "x" : "")
        + string.Concat(
            name.Select(c =>
                c == '.' ? "_"
                : char.IsAscii(c) ? $"{c}"
                : NameOf(c) ?? $"u{(int)c:x4}"
            )
        );
}
