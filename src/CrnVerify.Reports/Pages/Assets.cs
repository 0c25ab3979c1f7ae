using System.Text;
using System.Text.RegularExpressions;

namespace CrnVerify.Reports;

/// <summary>The style sheets, scripts and fonts of the page. All go inside it, so that the one file can be sent.</summary>
internal static partial class Assets
{
    public static Markup Styles => Markup.Trusted(FontFace().Replace(Text("katex.min.css"), WithFontInside) + Text("report.css"));

    public static Markup Scripts => Markup.Trusted($"/* KaTeX\n{Text("LICENSE")}*/\n{Text("katex.min.js")}\n{Text("report.js")}");

    public static string AsAddress(string mediaType, byte[] content) => $"data:{mediaType};base64,{Convert.ToBase64String(content)}";

    /// <summary>Only the fonts that the printed formulas can call for are bundled.</summary>
    private static string WithFontInside(Match face) =>
        Bytes(face.Groups["file"].Value) is { } font
            ? $"{face.Groups["rules"].Value}src:url({AsAddress("font/woff2", font)}) format(\"woff2\")}}"
            : "";

    private static string Text(string name) => Encoding.UTF8.GetString(Bytes(name)!);

    private static byte[]? Bytes(string name)
    {
        using var stream = typeof(Assets).Assembly.GetManifestResourceStream(name);
        using var copy = new MemoryStream();
        stream?.CopyTo(copy);
        return stream is null ? null : copy.ToArray();
    }

    [GeneratedRegex(@"(?<rules>@font-face\{[^}]*?)src:url\(fonts/(?<file>[^)]+)\)[^}]*\}")]
    private static partial Regex FontFace();
}
