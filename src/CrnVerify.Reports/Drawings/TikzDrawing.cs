using System.Globalization;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>A <c>tikzpicture</c> that needs only the packages tikz and amsmath.</summary>
internal static class TikzDrawing
{
    /// <summary>Points to a pixel: more than the 10/16 of the two fonts' sizes, because TeX's letters are wider.</summary>
    private const double Scale = 0.66;

    private const int WidestInPoints = 16_000;

    /// <summary>Shrinks its third argument to the width and height in the first two, if it is larger.</summary>
    private const string FittingMacro =
        @"\def\fitted#1#2#3{\sbox0{#3}\ifdim\wd0>#1\sbox0{\resizebox{#1}{!}{\usebox0}}\fi"
        + @"\ifdim\dimexpr\ht0+\dp0>#2\resizebox*{!}{#2}{\usebox0}\else\usebox0\fi}";

    public static bool Fits(Picture picture) => Math.Max(picture.Width, picture.Height) * Scale <= WidestInPoints;

    public static string Of(Picture picture)
    {
        if (!Fits(picture))
        {
            throw new LimitExceededException("the width of a TeX picture, in points", WidestInPoints);
        }

        var remark = $@"\node[right] at {At(new(0, picture.Height + 8))} {{{LatexText.OfProse(picture.Remark)}}};";
        string[] lines =
        [
            .. picture.Edges.SelectMany(Edge),
            .. picture.Nodes.SelectMany(Node),
            .. picture.Remark.Length == 0 ? [] : new[] { remark },
        ];
        lines = lines.Any(line => line.Contains(@"{\fitted{", StringComparison.Ordinal)) ? [FittingMacro, .. lines] : lines;
        var unit = Scale.ToString(CultureInfo.InvariantCulture);
        return $$"""
            % Needs \usepackage{tikz, amsmath}.
            \begin{tikzpicture}[x={{unit}}pt, y=-{{unit}}pt, inner sep=0pt, font=\fontsize{10}{12}\selectfont]
            {{string.Join('\n', lines.Select(line => "  " + line))}}
            \end{tikzpicture}

            """.ReplaceLineEndings("\n");
    }

    private static IEnumerable<string> Edge(PlacedEdge edge)
    {
        var curves = edge.Path.Skip(1).Chunk(3).Select(curve => $" .. controls {At(curve[0])} and {At(curve[1])} .. {At(curve[2])}");
        yield return $@"\draw{(edge.Edge.Gain is null ? "[densely dotted]" : "")} {At(edge.Path[0])}{string.Concat(curves)};";
        yield return $@"\fill {string.Join(" -- ", edge.Arrowhead.Select(At))} -- cycle;";
        if (edge.Edge.Gain is { } gain)
        {
            var label = Fitted(LatexPrinter.Print(gain), RichFormula.Of(gain).Width * Picture.FontSize);
            yield return $@"\node at {At(edge.Label)} {{{label}}};";
        }
    }

    private static IEnumerable<string> Node(PlacedNode node)
    {
        if (node.Node.Name is not { } name)
        {
            return node.Dots.Select(dot => $@"\fill {At(dot)} circle[radius=1pt];");
        }

        string[] outlines = node.Node.Role switch
        {
            NodeRole.Source => [Outline(node, 0, "thick, fill=black!10, ")],
            NodeRole.Sink => [Outline(node, 0, ""), Outline(node, Picture.RingGap, "fill=black!10, ")],
            NodeRole.Drop => [Outline(node, 0, "dashed, fill=black!5, ")],
            _ => [Outline(node, 0, "")],
        };
        return [.. outlines, $@"\node at {At(node.Centre)} {{{Fitted(LatexPrinter.Print(name), node.Width - 8)}}};"];
    }

    /// <summary>The layout leaves room for a formula on one line. Free text and tables of cases may need more in TeX.</summary>
    private static string Fitted(string latex, double width) =>
        latex.Contains(@"\text", StringComparison.Ordinal) || latex.Contains(@"\mathit", StringComparison.Ordinal)
            ? FormattableString.Invariant($@"\fitted{{{width * Scale:0}pt}}{{{Picture.LabelHeight * Scale:0}pt}}{{${latex}$}}")
            : $"${latex}$";

    private static string Outline(PlacedNode node, double inset, string style)
    {
        var half = new Spot((node.Width / 2) - inset, node.Radius - inset);
        return FormattableString.Invariant(
            $@"\draw[{style}rounded corners={(half.Y * Scale) - 0.1:0.#}pt] {At(node.Centre - half)} rectangle {At(node.Centre + half)};"
        );
    }

    private static string At(Spot spot) => FormattableString.Invariant($"({spot.X:0.#},{spot.Y:0.#})");
}
