using CrnVerify.Language;
using CrnVerify.Reports;

namespace CrnVerify.Tests.Reports;

public class LayoutTests
{
    private static readonly Expr[] Gains =
    [
        .. ((string[])["p", "s_ps[n] * z", "(1 - p - q) * (1 - r) * z^2"]).Select(BoundModel.Parse("").BindExpression),
    ];

    [SeededProperty(MaxTest = 50)]
    public void Labels_and_nodes_are_inside_the_picture_and_apart(int seed)
    {
        var picture = Layout.Of(RandomDiagram(seed));
        List<Box> boxes = [.. Labels(picture), .. picture.Nodes.Select(node => new Box(node.Centre, node.Width, 2 * node.Radius))];
        var frame = new Box(new(picture.Width / 2, picture.Height / 2), picture.Width, picture.Height);
        Assert.All(boxes, box => Assert.True(box.IsInside(frame)));
        Assert.All(boxes, box => Assert.Single(boxes, box.Meets));
    }

    [SeededProperty(MaxTest = 50)]
    public void No_edge_runs_through_a_label_or_a_node(int seed)
    {
        var picture = Layout.Of(RandomDiagram(seed));
        var labels = Labels(picture).ToList();
        foreach (var spot in picture.Edges.SelectMany(Along))
        {
            Assert.DoesNotContain(labels, new Box(spot, 0, 0).Meets);
            Assert.DoesNotContain(picture.Nodes, node => DistanceFromRim(spot, node) < -0.5);
        }
    }

    [SeededProperty(MaxTest = 50)]
    public void Each_edge_joins_its_own_nodes_and_has_room_for_its_arrowhead(int seed)
    {
        var picture = Layout.Of(RandomDiagram(seed));
        foreach (var edge in picture.Edges)
        {
            Assert.Equal(0, DistanceFromRim(edge.Path[0], picture.Nodes[edge.Edge.From]), tolerance: 0.01);
            Assert.Equal(0, DistanceFromRim(edge.Tip, picture.Nodes[edge.Edge.To]), tolerance: 0.01);
            Assert.Single(picture.Edges, other => double.Hypot(other.Tip.X - edge.Tip.X, other.Tip.Y - edge.Tip.Y) < 6);
        }
    }

    private static Diagram RandomDiagram(int seed)
    {
        var random = new Random(seed);
        var count = random.Next(1, 8);
        var names = Enumerable.Range(0, count).Select(node => random.Next(4) == 0 ? $"a long name {node}" : $"n{node}").ToList();
        var ends = Enumerable
            .Range(0, random.Next(1, 3 * count))
            .Select(_ => (From: random.Next(count), To: random.Next(count)))
            .Distinct();
        return new(
            [.. names.Select(name => new DiagramNode(name, new(name, [], default), null))],
            [.. ends.Select(edge => new DiagramEdge(edge.From, edge.To, Gains[random.Next(Gains.Length)]))]
        );
    }

    private static IEnumerable<Box> Labels(Picture picture) =>
        picture.Edges.Select(edge => new Box(
            edge.Label,
            RichFormula.Of(edge.Edge.Gain!).Width * Picture.FontSize,
            Picture.LabelHeight - 2
        ));

    private static IEnumerable<Spot> Along(PlacedEdge edge) =>
        from curve in Enumerable.Range(0, edge.Path.Count / 3)
        from step in Enumerable.Range(0, 17)
        let p = edge.Path.Skip(3 * curve).Take(4).ToList()
        let t = step / 16.0
        select (Math.Pow(1 - t, 3) * p[0]) + (3 * t * (1 - t) * (1 - t) * p[1]) + (3 * t * t * (1 - t) * p[2]) + (t * t * t * p[3]);

    private static double DistanceFromRim(Spot spot, PlacedNode node) =>
        double.Hypot(Math.Max(0, Math.Abs(spot.X - node.Centre.X) - ((node.Width / 2) - node.Radius)), spot.Y - node.Centre.Y)
        - node.Radius;

    private sealed record Box(Spot Centre, double Width, double Height)
    {
        public bool Meets(Box other) =>
            2 * Math.Abs(Centre.X - other.Centre.X) < Width + other.Width
            && 2 * Math.Abs(Centre.Y - other.Centre.Y) < Height + other.Height;

        public bool IsInside(Box frame) =>
            2 * Math.Abs(Centre.X - frame.Centre.X) <= frame.Width - Width
            && 2 * Math.Abs(Centre.Y - frame.Centre.Y) <= frame.Height - Height;
    }
}
