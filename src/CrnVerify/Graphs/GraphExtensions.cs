using CrnVerify.Algebra;

namespace CrnVerify.Graphs;

internal static class GraphExtensions
{
    /// <summary>The same nodes with some of the edges.</summary>
    public static Graph<T> Where<T>(this Graph<T> graph, Func<Edge<T>, bool> keep) =>
        graph.Edges.All(keep) ? graph : new(graph.NodeCount, [.. graph.Edges.Where(keep)]);

    /// <summary>Parallel edges added up, and edges of gain zero left out.</summary>
    public static Graph<T> Merged<T>(this Graph<T> graph, IField<T> field)
    {
        var outgoing = Adjacency.OutgoingEdges(graph);
        var merged = new List<Edge<T>>(graph.Edges.Count);
        var placeOf = new int[graph.NodeCount];
        Array.Fill(placeOf, -1);
        for (var node = 0; node < graph.NodeCount; node++)
        {
            var first = merged.Count;
            foreach (var index in outgoing[node])
            {
                var edge = graph.Edges[index];
                if (placeOf[edge.To] is var place && place >= first)
                {
                    merged[place] = edge with { Gain = field.Add(merged[place].Gain, edge.Gain) };
                }
                else
                {
                    placeOf[edge.To] = merged.Count;
                    merged.Add(edge);
                }
            }
        }

        merged.RemoveAll(edge => field.IsZero(edge.Gain));
        return new(graph.NodeCount, merged);
    }
}
