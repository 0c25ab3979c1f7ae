namespace CrnVerify.Reports;

/// <summary>Sets names in LaTeX's maths mode: <c>s_ps[n]</c> as <c>s_{ps,n}</c>.</summary>
/// <param name="anyScript">See <see cref="LatexText.Escape(string, bool)"/>.</param>
internal sealed class LatexNames(bool anyScript)
{
    public string Symbol(string name, IEnumerable<string> indices)
    {
        var (stem, subscripts, hasStar, prefix) = MathName.Of(name);
        var isWord = stem.Length > 1 && IsPlain(stem.Replace('_', 'x')) && !stem.All(char.IsAsciiDigit);
        var word = isWord ? $@"\mathit{{{LatexText.Escape(stem)}}}" : Word(stem);
        return word + Below([.. subscripts.Select(Word), .. indices]) + Above(prefix, hasStar);
    }

    /// <summary>A quoted node's name, which is not split at its underscores.</summary>
    public string Text(string text, IEnumerable<string> indices) => Text(text) + Below([.. indices]);

    public string Above(string prefix, bool hasStar = false) =>
        (hasStar ? "*" : "") + (prefix.Length == 0 ? "" : Text(prefix)) is [_, ..] script ? $"^{{{script}}}" : "";

    private static string Below(IReadOnlyList<string> parts) => parts.Count == 0 ? "" : $"_{{{string.Join(',', parts)}}}";

    private static bool IsPlain(string word) => word.All(char.IsAsciiLetterOrDigit);

    private string Word(string word) => IsPlain(word) ? word : Greek.CommandFor(word) ?? Text(word);

    private string Text(string text) => $@"\text{{{LatexText.Escape(text, anyScript)}}}";
}
