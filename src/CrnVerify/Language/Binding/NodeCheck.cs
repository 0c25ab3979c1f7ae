namespace CrnVerify.Language;

internal static class NodeCheck
{
    /// <summary>A node that no edge touches is taken for a typing slip.</summary>
    public static NodeName RequireKnown(GraphDefinition graph, NodeName node) =>
        graph.NodeKinds.Contains((node.Name, node.Indices.Count))
            ? node
            : throw node.Span.Error(
                $"no edge touches the node '{node}'{Spelling.Suggest(node.Name, graph.NodeKinds.Select(kind => kind.Name))}"
            );
}
