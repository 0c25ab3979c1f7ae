namespace CrnVerify.Graphs;

/// <summary>A list of whole numbers for each node, all in one array: its neighbours, or the indices of its edges.</summary>
internal sealed class Adjacency
{
    private readonly int[] starts;
    private readonly int[] items;

    /// <summary>Files <paramref name="count"/> items under their nodes, keeping their order.</summary>
    public Adjacency(int nodeCount, int count, Func<int, (int Node, int Item)> entry)
    {
        starts = new int[nodeCount + 1];
        items = new int[count];
        for (var index = 0; index < count; index++)
        {
            starts[entry(index).Node]++;
        }

        for (var node = 0; node < nodeCount; node++)
        {
            starts[node + 1] += starts[node];
        }

        for (var index = count - 1; index >= 0; index--)
        {
            var (node, item) = entry(index);
            items[--starts[node]] = item;
        }
    }

    public int NodeCount => starts.Length - 1;

    public ArraySegment<int> this[int node] => new(items, starts[node], starts[node + 1] - starts[node]);

    public static Adjacency Successors<T>(Graph<T> graph) =>
        new(graph.NodeCount, graph.Edges.Count, index => (graph.Edges[index].From, graph.Edges[index].To));

    public static Adjacency Predecessors<T>(Graph<T> graph) =>
        new(graph.NodeCount, graph.Edges.Count, index => (graph.Edges[index].To, graph.Edges[index].From));

    /// <summary>The indices of the edges that leave each node.</summary>
    public static Adjacency OutgoingEdges<T>(Graph<T> graph) =>
        new(graph.NodeCount, graph.Edges.Count, index => (graph.Edges[index].From, index));
}
