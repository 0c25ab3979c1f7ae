using CrnVerify.Language;

namespace CrnVerify.Reports;

internal static class SvgDrawing
{
    public static string Of(Picture picture, string title)
    {
        var remark = RichText.OfProse(picture.Remark);
        List<Markup> shapes = [.. picture.Edges.SelectMany(Edge), .. picture.Nodes.SelectMany(Node)];
        return picture.Remark.Length == 0
            ? Svg.Document(picture.Width, picture.Height, title, shapes)
            : Svg.Document(
                Math.Max(picture.Width, (remark.Width * 14) + 20),
                picture.Height + 24,
                title,
                shapes.Append(remark.ToSvg(10, picture.Height + 8, 14, "start"))
            );
    }

    private static IEnumerable<Markup> Edge(PlacedEdge edge)
    {
        var dots = edge.Edge.Gain is null ? Markup.Of($" stroke-dasharray=\"2 3\"") : Markup.Empty;
        yield return Markup.Of($"<path d=\"M{Points([edge.Path[0]])} C{Points(edge.Path.Skip(1))}\" fill=\"none\" stroke=\"#222\"{dots}/>");
        yield return Markup.Of($"<polygon points=\"{Points(edge.Arrowhead)}\" fill=\"#222\"/>");
        if (edge.Edge.Gain is { } gain)
        {
            yield return RichFormula.Of(gain).ToSvg(edge.Label.X, edge.Label.Y, Picture.FontSize);
        }
    }

    private static IEnumerable<Markup> Node(PlacedNode node)
    {
        if (node.Node.Name is not { } name)
        {
            return node.Dots.Select(dot => Markup.Of($"<circle cx=\"{dot.X}\" cy=\"{dot.Y}\" r=\"1.6\"/>"));
        }

        Markup[] outlines = node.Node.Role switch
        {
            NodeRole.Source => [Outline(node, 0, Markup.Of($"fill=\"#dfe9f3\" stroke-width=\"2\""))],
            NodeRole.Sink =>
            [
                Outline(node, 0, Markup.Of($"fill=\"#fff\"")),
                Outline(node, Picture.RingGap, Markup.Of($"fill=\"#dfe9f3\"")),
            ],
            NodeRole.Drop => [Outline(node, 0, Markup.Of($"fill=\"#eee\" stroke-dasharray=\"4 3\""))],
            _ => [Outline(node, 0, Markup.Of($"fill=\"#fff\""))],
        };
        return [.. outlines, RichFormula.Of(name).ToSvg(node.Centre.X, node.Centre.Y - 0.5, Picture.FontSize)];
    }

    private static Markup Outline(PlacedNode node, double inset, Markup paint)
    {
        var (width, radius) = (node.Width - (2 * inset), node.Radius - inset);
        var corner = Markup.Of($"x=\"{node.Centre.X - (width / 2)}\" y=\"{node.Centre.Y - radius}\"");
        return Markup.Of($"<rect {corner} width=\"{width}\" height=\"{2 * radius}\" rx=\"{radius}\" stroke=\"#222\" {paint}/>");
    }

    private static Markup Points(IEnumerable<Spot> spots) => Markup.Join(" ", spots.Select(spot => Markup.Of($"{spot.X},{spot.Y}")));
}
