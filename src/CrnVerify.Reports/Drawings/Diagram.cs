using CrnVerify.Language;

namespace CrnVerify.Reports;

/// <summary>What a picture of a graph shows, before anything has a place. Parallel edges are added up.</summary>
internal sealed record Diagram(IReadOnlyList<DiagramNode> Nodes, IReadOnlyList<DiagramEdge> Edges)
{
    /// <summary>The sizes that were symbolic and had to be given a value, because no picture holds for all of them.</summary>
    public IReadOnlyList<(Symbol Size, long Value)> Sizes { get; init; } = [];

    /// <summary>Such as "drawn for $L$ = 3"; empty if the picture holds for every size.</summary>
    public string Remark => Sizes.Count == 0 ? "" : "drawn for " + string.Join(", ", Sizes.Select(size => $"${size.Size}$ = {size.Value}"));
}

/// <summary>A node or, with no name, the ellipsis for the members of a family that are left out.</summary>
internal sealed record DiagramNode(string Family, NodeName? Name, NodeRole? Role);

/// <summary>An edge between positions in the list of nodes. With no gain, it stands for several edges at an ellipsis.</summary>
internal sealed record DiagramEdge(int From, int To, Expr? Gain);
