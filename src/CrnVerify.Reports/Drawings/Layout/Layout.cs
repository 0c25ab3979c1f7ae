using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>
/// Lays a diagram out from left to right in layers. General layout libraries let edges run through labels, pile up arrowheads
/// and shuffle a family; see <see cref="Block"/> for why this one cannot.
/// </summary>
internal sealed class Layout
{
    public const int MostNodes = 300;
    public const int MostEdges = 1000;

    private const double Margin = 10;
    private const double LeastRadius = 18;
    private const double LoopHeight = 30;
    private const double PortSpacing = 8.5;

    /// <summary>Edges meet a node within this angle of the horizontal, which leaves its top to a self-loop.</summary>
    private const double WidestAngle = 0.85;

    private readonly Diagram diagram;
    private readonly Block[] nodes;
    private readonly Block?[] lanes;
    private readonly (double Width, double Radius)[] outlines;
    private readonly List<(double Left, double Right)> columns = [];

    private Layout(Diagram diagram)
    {
        this.diagram = diagram;
        var ranks = Ranking.Of(diagram);
        nodes = [.. diagram.Nodes.Select((node, at) => new Block(2 * ranks[at], 2 * ranks[at]) { Family = node.Family, Serial = at })];
        lanes = [.. diagram.Edges.Select(Lane)];
        outlines = [.. nodes.Select(Outline)];
    }

    public static Picture Of(Diagram diagram) =>
        diagram.Nodes.Count > MostNodes ? throw new LimitExceededException("the nodes of a drawing", MostNodes)
        : diagram.Edges.Count > MostEdges ? throw new LimitExceededException("the edges of a drawing", MostEdges)
        : new Layout(diagram).Place();

    private static double LabelWidth(Expr? gain) => gain is null ? 0 : (RichFormula.Of(gain).Width * Picture.FontSize) + 4;

    private Block? Lane(DiagramEdge edge)
    {
        if (edge.From == edge.To)
        {
            return null;
        }

        var (left, right) = (nodes[edge.From], nodes[edge.To]);
        (left, right) = left.First < right.First ? (left, right) : (right, left);
        var lane = new Block(left.First + 1, right.First - 1)
        {
            Home = left.First + 1 + (2 * ((right.First - left.First - 2) / 4)),
            Serial = right.First - left.First > 2 ? -1 : Math.Max(edge.From, edge.To),
            Width = LabelWidth(edge.Gain),
            Above = edge.Gain is null ? 0 : Picture.LabelHeight,
            Left = { left },
            Right = { right },
        };
        left.Right.Add(lane);
        right.Left.Add(lane);
        return lane;
    }

    /// <summary>Sizes a node for its name and for the edges that meet it, and its block for any self-loop too.</summary>
    private (double Width, double Radius) Outline(Block block, int at)
    {
        var radius = Math.Max(LeastRadius, (Math.Max(block.Left.Count, block.Right.Count) - 1) * PortSpacing / (2 * WidestAngle));
        var name = diagram.Nodes[at].Name is { } node ? RichFormula.Of(node).Width * Picture.FontSize : 0;
        var width = Math.Max(2 * radius, name + (diagram.Nodes[at].Role == NodeRole.Sink ? 18 : 13));
        var loop = diagram.Edges.FirstOrDefault(edge => edge.From == at && edge.To == at);
        (block.Width, block.Below) = (Math.Max(width, LabelWidth(loop?.Gain)), radius);
        block.Above = radius + (loop is null ? 0 : LoopHeight + Picture.LabelHeight - 6);
        return (width, radius);
    }

    private Picture Place()
    {
        List<Block> blocks = [.. nodes, .. lanes.OfType<Block>()];
        Ordering.Arrange(blocks);
        var top = blocks.Min(block => block.Y - block.Above) - Margin;
        blocks.ForEach(block => block.Y -= top);
        var x = Margin;
        foreach (var (column, members) in Heights.Columns(blocks).Index())
        {
            var width = members.Where(block => block.Home == column).Select(block => block.Width).DefaultIfEmpty().Max();
            var climbs = members
                .Where(block => block.Last == column)
                .SelectMany(block => block.Right.Select(next => Math.Abs(next.Y - block.Y)));
            columns.Add((x, x + width));
            x += width + 22 + (0.36 * climbs.DefaultIfEmpty().Max());
        }

        return new(
            Math.Ceiling(columns[^1].Right + Margin),
            Math.Ceiling(blocks.Max(block => block.Y + block.Below) + Margin),
            [
                .. nodes.Select(
                    (block, at) =>
                        new PlacedNode(
                            diagram.Nodes[at],
                            Centre(block),
                            outlines[at].Width,
                            outlines[at].Radius,
                            block.Left.Count + block.Right.Count > 0
                        )
                ),
            ],
            [.. diagram.Edges.Select((edge, at) => lanes[at] is { } lane ? Route(edge, lane) : SelfLoop(edge))],
            diagram.Remark
        );
    }

    private Spot Centre(Block block) => new((columns[block.Home].Left + columns[block.Home].Right) / 2, block.Y);

    private PlacedEdge SelfLoop(DiagramEdge edge)
    {
        const double Spread = 6;
        var (centre, (width, radius)) = (Centre(nodes[edge.From]), outlines[edge.From]);
        var aside = Math.Max(0, Spread - ((width / 2) - radius));
        var rim = centre + new Spot(0, -Math.Sqrt((radius * radius) - (aside * aside)));
        var (tip, outward) = (rim + new Spot(Spread, 0), new Spot(0.34, -0.94));
        Spot[] path = [rim + new Spot(-Spread, 0), rim + new Spot(-20, -36), tip + (36 * outward), tip + (Picture.ArrowLength * outward)];
        return new(edge, path, tip, centre + new Spot(0, 2 - radius - LoopHeight - (Picture.LabelHeight / 2) + 1));
    }

    private PlacedEdge Route(DiagramEdge edge, Block lane)
    {
        var (from, to) = (Approach(nodes[edge.From], lane, isHead: false), Approach(nodes[edge.To], lane, isHead: true));
        List<Spot> path = [.. from.Path, from.Path[^1], to.Path[^1], .. Enumerable.Reverse(to.Path)];
        return new(edge, path, to.Port, Centre(lane) + new Spot(0, -2 - (Picture.LabelHeight / 2)));
    }

    /// <summary>The curves from a node's rim to the near end of a lane.</summary>
    private (Spot Port, List<Spot> Path) Approach(Block node, Block lane, bool isHead)
    {
        var side = lane.First > node.First ? 1 : -1;
        var (width, radius) = outlines[node.Serial];
        var angle = PortAngle(node, lane, radius);
        var outward = new Spot(side * Math.Cos(angle), Math.Sin(angle));
        var port = Centre(node) + new Spot(side * ((width / 2) - radius), 0) + (radius * outward);
        var end = new Spot(side > 0 ? columns[lane.First].Left : columns[lane.Last].Right, lane.Y);

        // In a column that is wider than the node, the edge keeps near its height up to the border, clear of whatever is wide.
        var border = new Spot(
            side > 0 ? columns[node.First].Right : columns[node.First].Left,
            node.Y + (angle / WidestAngle * (radius + 7))
        );
        var isWide = Math.Abs(border.X - Centre(node).X) > (width / 2) + 12;
        outward = isWide ? (border - port).Direction : outward;
        var start = port + ((isHead ? Picture.ArrowLength : 0) * outward);
        List<Spot> path = isWide ? [start, start, border, border] : [start];
        var reach = Math.Abs(end.X - path[^1].X);
        var lead = Math.Min(0.45 * reach, Math.Max(4, Math.Abs(end.Y - path[^1].Y)));
        path.AddRange([path[^1] + (lead * outward), end + new Spot(-side * 0.55 * reach, 0), end]);
        return (port, path);
    }

    /// <summary>The edges on one side of a node fan out in the order of their lanes, far enough apart for arrowheads.</summary>
    private static double PortAngle(Block node, Block lane, double radius)
    {
        List<Block> fan = [.. (lane.First > node.First ? node.Right : node.Left).OrderBy(other => other.Y)];
        var step = PortSpacing / radius;
        var wanted = fan.Select(
            (other, at) =>
                Math.Clamp(
                    Math.Atan((other.Y - node.Y) / 45),
                    (at * step) - WidestAngle - 1e-9,
                    WidestAngle + 1e-9 - ((fan.Count - 1 - at) * step)
                )
        );
        return Heights.Separated([.. wanted], [.. Enumerable.Range(1, fan.Count - 1).Select(at => (at - 1, at, step))])[fan.IndexOf(lane)];
    }
}
