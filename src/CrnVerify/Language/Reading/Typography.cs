using System.Globalization;
using System.Text;

namespace CrnVerify.Language;

/// <summary>The plain meaning of the characters that word processors and PDF viewers put into text.</summary>
internal static class Typography
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐᴸᴹᴺᴷ";
    private const string SuperscriptMeanings = "0123456789+-()nikmLMNK";
    private const string Invisible = "\uFEFF\u200B\u200E\u200F\u2060\u2061\u00AD\u202A\u202B\u202C\u202D\u202E";

    // The signs for micro, ohm and kelvin, then Greek and Cyrillic letters.
    private const string Twins = "\u00B5\u2126\u212AϕϵΑΒΕΖΗΙΚΜΝΟΡΤΥΧοАВЕКМНОРСТХаеорсух";
    private const string TwinShapes = "μΩKφεABEZHIKMNOPTYXoABEKMHOPCTXaeopcyx";

    // The library's normalisation needs culture data, which the tool runs without.
    private static readonly Dictionary<char, (string Plain, string Accented)> Accents = new()
    {
        ['\u0300'] = ("AEIOUaeiou", "ÀÈÌÒÙàèìòù"),
        ['\u0301'] = ("AEIOUYCNSZaeiouycnszαεηιουω", "ÁÉÍÓÚÝĆŃŚŹáéíóúýćńśźάέήίόύώ"),
        ['\u0302'] = ("AEIOUaeiou", "ÂÊÎÔÛâêîôû"),
        ['\u0303'] = ("ANOano", "ÃÑÕãñõ"),
        ['\u0308'] = ("AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"),
        ['\u030A'] = ("AUau", "ÅŮåů"),
        ['\u030C'] = ("CENRSZcenrsz", "ČĚŇŘŠŽčěňřšž"),
        ['\u0327'] = ("CScs", "ÇŞçş"),
    };

    /// <summary>Evens out what nobody can see: line ends, kinds of space, invisible marks, and two codes for one letter.</summary>
    public static string Tidy(string text)
    {
        text = text.ReplaceLineEndings("\n");
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        foreach (var rune in text.EnumerateRunes())
        {
            if (ItalicLetter(rune.Value) is { } letter)
            {
                tidy.Append(letter);
            }
            else if (rune.IsBmp)
            {
                Append(tidy, (char)rune.Value);
            }
            else
            {
                tidy.Append(rune.ToString());
            }
        }

        return tidy.ToString();
    }

    /// <summary>The mark of the language that a typeset sign stands for.</summary>
    public static string? PlainMark(char sign) =>
        sign switch
        {
            '−' or '–' or '—' or '‐' or '‑' or '‒' or '－' => "-",
            '×' or '·' or '⋅' or '∙' or '•' or '∗' or '\u2062' => "*",
            '÷' or '∕' or '⁄' => "/",
            '→' or '⟶' or '➔' or '⇾' => "->",
            '≤' or '⩽' or '≦' => "<=",
            '≥' or '⩾' or '≧' => ">=",
            '≠' => "!=",
            '…' or '‥' => "..",
            '（' or '）' or '＋' or '＊' or '／' or '，' or '：' or '＝' => Narrowed(sign).ToString(),
            _ => null,
        };

    public static char? Lowered(char superscript) =>
        superscript > 127 && Superscripts.IndexOf(superscript) is >= 0 and var index ? SuperscriptMeanings[index] : null;

    /// <summary>A name with each letter that only looks like another replaced by that one.</summary>
    public static string Shape(string name) =>
        Ascii.IsValid(name) ? name : string.Concat(name.Select(c => Twins.IndexOf(c) is >= 0 and var index ? TwinShapes[index] : c));

    public static bool IsCurlyQuote(char c) => c is '“' or '”' or '„';

    private static char Narrowed(char fullWidth) => (char)(fullWidth - '０' + '0');

    private static void Append(StringBuilder tidy, char c)
    {
        if (tidy.Length > 0 && Accents.TryGetValue(c, out var accent) && accent.Plain.IndexOf(tidy[^1]) is >= 0 and var index)
        {
            tidy[^1] = accent.Accented[index];
        }
        else if (c is (>= '０' and <= '９') or (>= 'Ａ' and <= 'Ｚ') or (>= 'ａ' and <= 'ｚ') or '．')
        {
            tidy.Append(Narrowed(c));
        }
        else if (c is >= 'ﬀ' and <= 'ﬄ')
        {
            tidy.Append(
                c switch
                {
                    'ﬀ' => "ff",
                    'ﬁ' => "fi",
                    'ﬂ' => "fl",
                    'ﬃ' => "ffi",
                    _ => "ffl",
                }
            );
        }
        else if (!Invisible.Contains(c))
        {
            tidy.Append(char.GetUnicodeCategory(c) == UnicodeCategory.SpaceSeparator ? ' ' : c);
        }
    }

    /// <summary>Italic is how maths prints an ordinary letter. Bold and script letters are other symbols, and stay.</summary>
    private static char? ItalicLetter(int code) =>
        code switch
        {
            0x210E => 'h',
            >= 0x1D434 and <= 0x1D44D => (char)('A' + code - 0x1D434),
            >= 0x1D44E and <= 0x1D467 => (char)('a' + code - 0x1D44E),
            >= 0x1D6E2 and <= 0x1D6FA and not 0x1D6F3 => (char)('Α' + code - 0x1D6E2),
            >= 0x1D6FC and <= 0x1D714 => (char)('α' + code - 0x1D6FC),
            _ => null,
        };
}
