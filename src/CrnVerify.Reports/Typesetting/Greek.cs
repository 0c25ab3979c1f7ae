namespace CrnVerify.Reports;

/// <summary>The Greek letters that TeX has a command for; the others look like Latin ones.</summary>
internal static class Greek
{
    private const string Letters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩϵϑϕϱς";

    private static readonly string[] Spellings =
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "epsilon",
        "zeta",
        "eta",
        "theta",
        "iota",
        "kappa",
        "lambda",
        "mu",
        "nu",
        "xi",
        "pi",
        "rho",
        "sigma",
        "tau",
        "upsilon",
        "phi",
        "chi",
        "psi",
        "omega",
        "Gamma",
        "Delta",
        "Theta",
        "Lambda",
        "Xi",
        "Pi",
        "Sigma",
        "Upsilon",
        "Phi",
        "Psi",
        "Omega",
        "epsilon",
        "vartheta",
        "phi",
        "varrho",
        "varsigma",
    ];

    /// <summary>"μ" for "mu"; any other word as it is.</summary>
    public static string LetterFor(string word) => Array.IndexOf(Spellings, word) is >= 0 and var at ? Letters[at..(at + 1)] : word;

    /// <summary>"\mu" for "μ"; null for anything else.</summary>
    public static string? CommandFor(string letter) =>
        letter is [var only] && Letters.IndexOf(only) is >= 0 and var at ? $@"\{Spellings[at]}" : null;
}
