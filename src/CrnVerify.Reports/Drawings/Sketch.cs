using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Reports;

/// <summary>A graph at fixed sizes, in which each run of members that need not be shown has become one node, an ellipsis.</summary>
internal sealed class Sketch
{
    /// <param name="graph">The whole graph.</param>
    /// <param name="shortened">The families, all with one index, of which only the ends are shown.</param>
    public Sketch(UnrolledGraph graph, IReadOnlySet<string> shortened)
    {
        var shown = Shown(graph, shortened);
        var places = new int[graph.Nodes.Count];
        foreach (var family in Families(graph))
        {
            foreach (var (rank, node) in family.Index())
            {
                var isEllipsis = !shown.Contains(node) && !(shown.Contains(family[rank - 1]) && shown.Contains(family[rank + 1]));
                if (!isEllipsis || shown.Contains(family[rank - 1]))
                {
                    var member = graph.Nodes[node];
                    Nodes.Add(isEllipsis ? (member.Name, null, null) : (member.Name, member.Indices, RoleOf(graph, node)));
                }

                places[node] = Nodes.Count - 1;
            }
        }

        // The edges of a hidden member are like those of the members shown; only in a linked family do they tell more.
        var linked = graph
            .Edges.Where(edge => edge.From != edge.To && graph.Nodes[edge.From].Name == graph.Nodes[edge.To].Name)
            .Select(edge => graph.Nodes[edge.From].Name)
            .ToHashSet();
        bool IsWorthJoining(int place) => Nodes[place].Indices is not null || linked.Contains(Nodes[place].Family);
        Edges =
        [
            .. graph
                .Edges.GroupBy(edge => (From: places[edge.From], To: places[edge.To]))
                .Where(ends => IsWorthJoining(ends.Key.From) && IsWorthJoining(ends.Key.To))
                .Where(ends => ends.Key.From != ends.Key.To || Nodes[ends.Key.From].Indices is not null)
                .Select(ends =>
                    (ends.Key.From, ends.Key.To, ends.DistinctBy(edge => (edge.From, edge.To)).Count() == 1 ? ends.ToList() : [])
                ),
        ];
    }

    /// <summary>Family by family, in order of their indices, which are null for an ellipsis.</summary>
    public List<(string Family, IReadOnlyList<long>? Indices, NodeRole? Role)> Nodes { get; } = [];

    /// <summary>With the parallel edges that each stands for; none if those join more than one pair of nodes.</summary>
    public List<(int From, int To, List<UnrolledEdge> Parallel)> Edges { get; }

    private static IEnumerable<List<int>> Families(UnrolledGraph graph)
    {
        var byIndices = Comparer<IReadOnlyList<long>>.Create((a, b) => a.ToArray().AsSpan().SequenceCompareTo([.. b]));
        return Enumerable
            .Range(0, graph.Nodes.Count)
            .GroupBy(node => graph.Nodes[node].Name)
            .Select(family => family.OrderBy(node => graph.Nodes[node].Indices, byIndices).ToList());
    }

    /// <summary>The ends of each family, the source, the sink, and enough more that every statement shows in a whole edge.</summary>
    private static HashSet<int> Shown(UnrolledGraph graph, IReadOnlySet<string> shortened)
    {
        HashSet<int> shown =
        [
            .. Families(graph).SelectMany(family => shortened.Contains(graph.Nodes[family[0]].Name) ? [family[0], family[^1]] : family),
            .. Enumerable.Range(0, graph.Nodes.Count).Where(node => RoleOf(graph, node) is NodeRole.Source or NodeRole.Sink),
        ];
        foreach (var edges in graph.Edges.GroupBy(edge => edge.StatementIndex))
        {
            if (!edges.Any(edge => shown.Contains(edge.From) && shown.Contains(edge.To)))
            {
                shown.UnionWith([edges.First().From, edges.First().To]);
            }
        }

        return shown;
    }

    private static NodeRole? RoleOf(UnrolledGraph graph, int node) =>
        node == graph.Sink ? NodeRole.Sink
        : node == graph.Source ? NodeRole.Source
        : graph.Drops.Contains(node) ? NodeRole.Drop
        : null;
}
