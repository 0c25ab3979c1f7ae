namespace CrnVerify.Reports;

/// <summary>
/// A node in its column, or the level lane along which an edge passes the columns between its ends. Nodes stand in the even
/// columns and labels in the odd ones, and edges climb only between columns, so that none can cross a label or a node.
/// </summary>
internal sealed class Block(int first, int last)
{
    public int First { get; } = first;

    public int Last => last;

    /// <summary>The column where it needs the room below; in the others it is a bare line.</summary>
    public int Home { get; init; } = first;

    public double Width { get; set; }

    public double Above { get; set; }

    public double Below { get; set; }

    /// <summary>Nodes of one family in one column keep the order of <see cref="Serial"/>. Null for a lane.</summary>
    public string? Family { get; init; }

    public int Serial { get; init; }

    /// <summary>The blocks that it is joined to in the column before its first.</summary>
    public List<Block> Left { get; } = [];

    /// <summary>The blocks that it is joined to in the column after its last.</summary>
    public List<Block> Right { get; } = [];

    /// <summary>Its place from the top, among all blocks.</summary>
    public int Position { get; set; }

    public double Y { get; set; }

    public bool IsSiblingOf(Block other) => Family is not null && Family == other.Family && First == other.First;
}
