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
        HashSet<int> seen = [];
        var finished = new Stack<int>();
        void Visit(int node)
        {
            Budget.EnsureStack();
            if (seen.Add(node))
            {
                successors[node].ToList().ForEach(Visit);
                finished.Push(node);
            }
        }

        Enumerable.Range(0, diagram.Nodes.Count)
            .OrderBy(node => diagram.Nodes[node].Role != NodeRole.Source).ThenBy(entered.Contains).ToList().ForEach(Visit);

        // In reverse order of finishing, every edge that closes no cycle leads to a later node.
        var ranks = new int[diagram.Nodes.Count];
        HashSet<int> placed = [];
        foreach (var node in finished)
        {
            placed.Add(node);
            foreach (var next in successors[node].Where(next => !placed.Contains(next)))
            {
                ranks[next] = Math.Max(ranks[next], ranks[node] + 1);
            }
        }

        foreach (var node in Enumerable.Range(0, ranks.Length).Where(node => !entered.Contains(node) && diagram.Nodes[node].Role != NodeRole.Source))
        {
            // A side input stands next to where it enters, and an ellipsis with no edges under the member before it.
            ranks[node] = successors[node].Any() ? successors[node].Min(next => ranks[next]) - 1
                : diagram.Nodes[node].Name is null ? ranks[node - 1]
                : 0;
        }

        return ranks;
    }
}
