namespace CrnVerify.Graphs;

internal readonly record struct Edge<T>(int From, int To, T Gain);

/// <summary>A signal flow graph on the nodes 0 to NodeCount − 1. Parallel edges add up; self-loops are allowed.</summary>
internal sealed record Graph<T>(int NodeCount, IReadOnlyList<Edge<T>> Edges)
{
    public Graph<TResult> Select<TResult>(Func<T, TResult> convert) =>
        new(NodeCount, [.. Edges.Select(edge => new Edge<TResult>(edge.From, edge.To, convert(edge.Gain)))]);
}
