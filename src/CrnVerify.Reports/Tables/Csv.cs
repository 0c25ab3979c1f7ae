namespace CrnVerify.Reports;

internal static class Csv
{
    /// <summary>A cell that holds a user's text, which a spreadsheet would run if it started like a formula.</summary>
    public static string Text(string text)
    {
        var inert = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return inert.Any(",;\"\t\r\n".Contains) ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : inert;
    }
}
