namespace CrnVerify.Language;

internal static class Phrases
{
    private const int LongestReason = 160;

    /// <summary>A reason may quote a formula of any length.</summary>
    public static string Shortened(string reason) => reason.Length <= LongestReason ? reason : reason[..LongestReason] + "…";

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items) =>
        items.ToList() switch
        {
            [.. [_, ..] most, var last] => $"{string.Join(", ", most)} and {last}",
            var few => string.Concat(few),
        };
}
