using System.Globalization;

namespace CrnVerify.Language;

/// <summary>What a name and a quoted text look like.</summary>
internal static class Names
{
    /// <summary>The symbol for one slot of time.</summary>
    public const string Slot = "z";

    public static bool CanStart(char c) => char.IsLetter(c) || c == '_' || char.IsSurrogate(c);

    public static bool CanContinue(char c) =>
        CanStart(c)
        || char.IsAsciiDigit(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool IsName(string text) => text.Length > 0 && CanStart(text[0]) && text.All(CanContinue);

    /// <summary>Whether a node of this name can be written without quotes.</summary>
    public static bool IsPlainNode(string text) => IsName(text) || text == "0" || (text is [not '0', ..] && text.All(char.IsAsciiDigit));

    /// <summary>A quote inside quotes is doubled, so that backslashes, as in LaTeX, stay as they are.</summary>
    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal).ReplaceLineEndings(" ")}\"";
}
