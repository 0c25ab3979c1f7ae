namespace CrnVerify.Proving;

internal static class Phrases
{
    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items) => items.ToList() switch
    {
        [.. [_, ..] most, var last] => $"{string.Join(", ", most)} and {last}",
        var few => string.Concat(few),
    };
}
