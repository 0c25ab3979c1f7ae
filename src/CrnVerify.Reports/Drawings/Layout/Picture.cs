namespace CrnVerify.Reports;

/// <summary>A place in a picture, in pixels from the top left.</summary>
internal readonly record struct Spot(double X, double Y)
{
    public Spot Direction => 1 / double.Hypot(X, Y) * this;

    public static Spot operator +(Spot a, Spot b) => new(a.X + b.X, a.Y + b.Y);

    public static Spot operator -(Spot a, Spot b) => new(a.X - b.X, a.Y - b.Y);

    public static Spot operator *(double scale, Spot a) => new(scale * a.X, scale * a.Y);
}

/// <summary>A diagram in which everything has its place, but for the remark, which goes below.</summary>
internal sealed record Picture(double Width, double Height, IReadOnlyList<PlacedNode> Nodes, IReadOnlyList<PlacedEdge> Edges, string Remark)
{
    public const double FontSize = 16;
    public const double LabelHeight = 22;
    public const double ArrowLength = 9;

    /// <summary>How far inside a sink's outline its second ring is.</summary>
    public const double RingGap = 3;
}

/// <summary>A circle, stretched sideways to <paramref name="Width"/> if its name is long.</summary>
internal sealed record PlacedNode(DiagramNode Node, Spot Centre, double Width, double Radius, bool HasEdges)
{
    /// <summary>Those of an ellipsis: along the edges of a chain, or else down the column.</summary>
    public IEnumerable<Spot> Dots => Enumerable.Range(-1, 3).Select(dot => Centre + (dot * (HasEdges ? new Spot(8, 0) : new Spot(0, 8))));
}

/// <summary>
/// <paramref name="Path"/> is a start and then three points for each cubic curve. It ends where the arrowhead begins.
/// <paramref name="Label"/> is the centre of the gain.
/// </summary>
internal sealed record PlacedEdge(DiagramEdge Edge, IReadOnlyList<Spot> Path, Spot Tip, Spot Label)
{
    public IEnumerable<Spot> Arrowhead
    {
        get
        {
            var (along, foot) = (Tip - Path[^1], Path[^1]);
            var across = new Spot(-along.Y, along.X);
            return [Tip, foot + (0.36 * across), foot - (0.36 * across)];
        }
    }
}
