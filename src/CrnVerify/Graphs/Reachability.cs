using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>Which nodes lead to which. Every edge counts, whatever its gain, and a node reaches itself.</summary>
internal static class Reachability
{
    /// <summary>For each node, whether it can be reached from the start.</summary>
    public static bool[] From<T>(Graph<T> graph, int start) => Search(Adjacency.Successors(graph), [start]);

    /// <summary>For each node, whether one of the targets can be reached from it.</summary>
    public static bool[] To<T>(Graph<T> graph, IEnumerable<int> targets) => Search(Adjacency.Predecessors(graph), targets);

    /// <summary>The same nodes, with only the edges that lie on a walk from the start to a target.</summary>
    public static Graph<T> Between<T>(Graph<T> graph, int start, IEnumerable<int> targets)
    {
        var (reached, leadsOn) = (From(graph, start), To(graph, targets));
        return graph.Where(edge => reached[edge.From] && leadsOn[edge.To]);
    }

    private static bool[] Search(Adjacency neighbours, IEnumerable<int> starts)
    {
        Budget.Spend(neighbours.NodeCount);
        var seen = new bool[neighbours.NodeCount];
        var pending = new Stack<int>(starts);
        while (pending.TryPop(out var node))
        {
            if (!seen[node])
            {
                seen[node] = true;
                foreach (var neighbour in neighbours[node])
                {
                    pending.Push(neighbour);
                }
            }
        }

        return seen;
    }
}
