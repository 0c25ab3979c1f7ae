using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>Lists the paths and loops that visit no node twice, in a graph without parallel edges. Shorter ones come first.</summary>
internal static class SimplePaths
{
    private const string PathLimit = "listed forward paths";
    private const string LoopLimit = "listed loops";

    /// <summary>From a node to itself there is only the path with no edge.</summary>
    public static List<int[]> Between<T>(Graph<T> graph, int from, int to) =>
        from == to
            ?
            [
                [from],
            ]
            : Listed(Search(Adjacency.Successors(graph), from, to).Select(path => (int[])[.. path, to]), PathLimit);

    public static List<int[]> Loops<T>(Graph<T> graph) =>
        Listed(
            graph
                .Edges.Where(edge => edge.From == edge.To)
                .Select(edge => new[] { edge.From })
                .Concat(LongerLoops(graph.Where(edge => edge.From != edge.To))),
            LoopLimit
        );

    private static List<int[]> Listed(IEnumerable<int[]> paths, string limit)
    {
        var listed = paths.Take(Limits.ListedLoops + 1).OrderBy(path => path.Length).ToList();
        return listed.Count <= Limits.ListedLoops ? listed : throw new LimitExceededException(limit, Limits.ListedLoops);
    }

    /// <summary>The loops through the least node that is on any, then those of the graph without that node, and so on.</summary>
    private static IEnumerable<int[]> LongerLoops<T>(Graph<T> graph)
    {
        while (true)
        {
            var components = StrongComponents.Of(graph);
            graph = graph.Where(edge => components.ComponentOf(edge.From) == components.ComponentOf(edge.To));
            if (graph.Edges.Count == 0)
            {
                yield break;
            }

            // There are at least as many loops as edges outside a spanning forest.
            if (graph.Edges.Count - graph.NodeCount + components.Count > Limits.ListedLoops)
            {
                throw new LimitExceededException(LoopLimit, Limits.ListedLoops);
            }

            var least = graph.Edges.Min(edge => edge.From);
            foreach (var loop in Search(Adjacency.Successors(graph), least, least))
            {
                yield return loop;
            }

            graph = graph.Where(edge => edge.From != least);
        }
    }

    /// <summary>
    /// The paths from the start that are one edge short of the target. As in Johnson's algorithm, a node from which the search failed
    /// stays blocked until a successor is freed, so the time between two results is linear.
    /// </summary>
    private static IEnumerable<int[]> Search(Adjacency successors, int start, int target)
    {
        var blocked = new HashSet<int> { start };
        var waitingFor = new Dictionary<int, HashSet<int>>();
        var path = new List<(int Node, int NextEdge, int FoundBefore)> { (start, 0, 0) };
        for (var found = 0; path.Count > 0;)
        {
            Budget.Spend(1);
            var (node, nextEdge, foundBefore) = path[^1];
            if (nextEdge < successors[node].Count)
            {
                path[^1] = (node, nextEdge + 1, foundBefore);
                var next = successors[node][nextEdge];
                if (next == target)
                {
                    found++;
                    yield return [.. path.Select(step => step.Node)];
                }
                else if (blocked.Add(next))
                {
                    path.Add((next, 0, found));
                }

                continue;
            }

            path.RemoveAt(path.Count - 1);
            if (found > foundBefore)
            {
                Unblock(node, blocked, waitingFor);
                continue;
            }

            foreach (var next in successors[node])
            {
                waitingFor.TryAdd(next, []);
                waitingFor[next].Add(node);
            }
        }
    }

    private static void Unblock(int node, HashSet<int> blocked, Dictionary<int, HashSet<int>> waitingFor)
    {
        var pending = new Stack<int>([node]);
        while (pending.TryPop(out var next))
        {
            if (blocked.Remove(next) && waitingFor.Remove(next, out var waiting))
            {
                foreach (var other in waiting)
                {
                    pending.Push(other);
                }
            }
        }
    }
}
