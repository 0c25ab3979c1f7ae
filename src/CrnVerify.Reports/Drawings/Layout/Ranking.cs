using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Ranks the nodes from left to right, so that the only edges that point left are those that close a cycle.</summary>
internal static class Ranking
{
    public static int[] Of(Diagram diagram)
    {
        var links = diagram.Edges.Where(edge => edge.From != edge.To).ToList();
        var successors = links.ToLookup(edge => edge.From, edge => edge.To);
        var entered = links.Select(edge => edge.To).ToHashSet();
        var all = Enumerable.Range(0, diagram.Nodes.Count);
        var starts = all.OrderBy(node => diagram.Nodes[node].Role != NodeRole.Source).ThenBy(entered.Contains);
        var distances = Distances(starts, node => successors[node]);

        // Edges that lead away from the source get the first chance to point right, and those out of the sink the last.
        List<int>[] rightward = [.. all.Select(_ => new List<int>())];
        foreach (
            var edge in links
                .OrderBy(edge => diagram.Nodes[edge.From].Role == NodeRole.Sink)
                .ThenBy(edge => distances[edge.From] - distances[edge.To])
                .ThenBy(edge => edge.From > edge.To)
        )
        {
            if (!Distances([edge.To], node => rightward[node]).ContainsKey(edge.From))
            {
                rightward[edge.From].Add(edge.To);
            }
        }

        // A node reaches more nodes than any of those to its right.
        var ranks = new int[diagram.Nodes.Count];
        foreach (var node in all.OrderByDescending(node => Distances([node], each => rightward[each]).Count))
        {
            rightward[node].ForEach(next => ranks[next] = Math.Max(ranks[next], ranks[node] + 1));
        }

        foreach (var node in all.Where(node => !entered.Contains(node) && diagram.Nodes[node].Role != NodeRole.Source))
        {
            // A side input stands next to where it enters, and an ellipsis with no edges under the member before it.
            ranks[node] =
                successors[node].Any() ? successors[node].Min(next => ranks[next]) - 1
                : diagram.Nodes[node].Name is null ? ranks[node - 1]
                : 0;
        }

        return ranks;
    }

    /// <summary>Of each node that can be reached, from the first start that reaches it.</summary>
    private static Dictionary<int, int> Distances(IEnumerable<int> starts, Func<int, IEnumerable<int>> successors)
    {
        Dictionary<int, int> distances = [];
        foreach (var start in starts.Where(start => distances.TryAdd(start, 0)))
        {
            for (var waiting = new Queue<int>([start]); waiting.TryDequeue(out var node);)
            {
                foreach (var next in successors(node).Where(next => distances.TryAdd(next, distances[node] + 1)))
                {
                    waiting.Enqueue(next);
                }
            }
        }

        Budget.Spend(distances.Count);
        return distances;
    }
}
