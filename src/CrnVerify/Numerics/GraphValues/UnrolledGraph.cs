using System.Runtime.InteropServices;
using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>One node, such as <c>A[3]</c>.</summary>
internal readonly struct UnrolledNode(string name, params long[] indices) : IEquatable<UnrolledNode>
{
    private readonly long[] indices = indices;

    public string Name => name;

    public IReadOnlyList<long> Indices => indices;

    public bool Equals(UnrolledNode other) => name == other.Name && indices.AsSpan().SequenceEqual(other.indices);

    public override bool Equals(object? obj) => obj is UnrolledNode other && Equals(other);

    public override int GetHashCode()
    {
        // Neighbours in a family get neighbouring codes, which keeps a large table's look-ups in the cache.
        var code = name.GetHashCode(StringComparison.Ordinal);
        foreach (var index in indices)
        {
            code = unchecked((code * 1_000_003) + (int)index);
        }

        return code;
    }

    public override string ToString() => new NodeName(name, [.. indices.Select(index => Build.Number(index))], default).ToString();
}

/// <summary>One instance of an edge statement, with the values of the variables of its ranges in order.</summary>
internal readonly record struct UnrolledEdge(int From, int To, EdgeStatement Statement, int StatementIndex, IReadOnlyList<long> Values)
{
    /// <summary>The locals under which to evaluate the statement's gain.</summary>
    public IReadOnlyDictionary<Local, Rational> Locals =>
        Statement.Over.Ranges.Zip(Values).ToDictionary(pair => pair.First.Variable, pair => (Rational)pair.Second);
}

/// <summary>
/// A graph at given sizes, with every edge whatever its gain. Nodes are numbered as they are first met, the source first.
/// </summary>
internal sealed class UnrolledGraph
{
    private readonly List<UnrolledNode> nodes = [];
    private readonly List<UnrolledEdge> edges = [];
    private readonly Dictionary<UnrolledNode, int> numbers = [];

    public IReadOnlyList<UnrolledNode> Nodes => nodes;

    public IReadOnlyList<UnrolledEdge> Edges => edges;

    /// <summary>Null where <see cref="GraphDefinition.RequireSource"/> fails.</summary>
    public int? Source { get; set; }

    /// <summary>Null where <see cref="GraphDefinition.RequireSink"/> fails.</summary>
    public int? Sink { get; set; }

    public HashSet<int> Drops { get; } = [];

    public int? Find(UnrolledNode node) => numbers.TryGetValue(node, out var number) ? number : null;

    /// <summary>The node's number, which is a new one unless it is there already.</summary>
    public int Add(UnrolledNode node)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, node, out var isKnown);
        if (!isKnown)
        {
            number = nodes.Count < Limits.Nodes ? nodes.Count : throw new LimitExceededException("the nodes of a graph", Limits.Nodes);
            nodes.Add(node);
        }

        return number;
    }

    public void Add(UnrolledEdge edge) =>
        edges.Add(edges.Count < Limits.Edges ? edge : throw new LimitExceededException("the edges of a graph", Limits.Edges));

    /// <summary>The number of paths from the source to the sink that visit no node twice.</summary>
    public Rational CountPaths()
    {
        var (source, sink) = (Source!.Value, Sink!.Value);
        var links = edges
            .Where(edge => edge.From != edge.To && edge.From != sink && edge.To != source)
            .Select(edge => (edge.From, edge.To));
        var all = new Graph<Rational>(nodes.Count, [.. links.Distinct().Select(link => new Edge<Rational>(link.From, link.To, 1))]);
        var graph = Reachability.Between(all, source, [sink]);

        // Without loops every walk is a path, so gains of 1 count them.
        return StrongComponents.Of(graph).Count == nodes.Count
            ? Elimination.Transfer(RationalField.Instance, graph, source, sink)
            : SimplePaths.Between(graph, source, sink).Count;
    }
}
