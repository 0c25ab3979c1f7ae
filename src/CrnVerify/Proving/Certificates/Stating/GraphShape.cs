using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>A node, or a family of nodes with the indices that its one equation is written in.</summary>
internal sealed class NodeKind(string name, IReadOnlyList<Declaration> indices)
{
    public string Name => name;

    public IReadOnlyList<Declaration> Indices => indices;

    public List<Link> Links { get; } = [];

    public bool IsDrop { get; set; }
}

internal sealed record Node(NodeKind Kind, IReadOnlyList<Formula> Indices);

/// <summary>An edge statement as seen from the kind that it leaves.</summary>
/// <remarks><paramref name="Own"/>: the statement's names for the indices of that kind.
/// <paramref name="Summed"/>: its other indices, which run over the parallel edges and the targets.</remarks>
internal sealed record Link(Node To, Formula Gain, IReadOnlyList<Declaration> Own, IReadOnlyList<Declaration> Summed)
{
    /// <summary>The sum of a term over these edges, for one member of the kind that they leave.</summary>
    public Formula Gather(Formula term, IEnumerable<Formula> member) =>
        Summed.Reverse().Aggregate(term, (inner, index) => Formula.Sum(index, inner)).Substitute(Own, member);
}

/// <summary>A graph's edges, gathered by the node or the family that they leave.</summary>
internal sealed class GraphShape
{
    private readonly Translator translator;
    private readonly OrderedDictionary<(string Name, string Pattern), NodeKind> kinds = [];
    private readonly Dictionary<(string Name, int Indices), bool[]> varying = [];

    public GraphShape(GraphDefinition graph, Translator translator, Context context)
    {
        this.translator = translator;
        var edges = graph
            .Edges.SelectMany(edge => translator.Turns(edge.Over, context).Select(turn => (edge, turn, from: Leave(edge.From, turn))))
            .ToList();
        foreach (var drop in graph.Drops)
        {
            foreach (var turn in translator.Turns(drop.Over, context))
            {
                var (kind, own) = Leave(drop.Node, turn);
                kind.IsDrop = turn.Filter is null && own.Count == turn.Indices.Count ? true : throw Irregular(drop.Node);
            }
        }

        foreach (var (edge, turn, (kind, own)) in edges)
        {
            var gain = turn.Filtered(translator.Term(edge.Gain, turn.Context), Formula.Zero);
            var target = Find(edge.To, turn.Context);
            if (gain.Value is not { IsZero: true })
            {
                kind.Links.Add(new Link(target, gain, own, [.. turn.Indices.Except(own)]));
            }
        }
    }

    public IReadOnlyList<NodeKind> Kinds => kinds.Values;

    public Node Find(NodeName node, Context context)
    {
        var (key, indices) = Locate(node, context);
        return new Node(kinds.GetValueOrDefault(key) ?? Add(key, [.. indices.Select(_ => new Declaration("n", Role.Index))]), indices);
    }

    private static NotCertifiableException Irregular(NodeName node) =>
        new($"the nodes {node.Name}[…] do not all have the same edges, so no one equation covers them");

    /// <summary>An index that is a number in every statement that leaves the node is part of the kind's name.</summary>
    private ((string Name, string Pattern) Key, List<Formula> Indices) Locate(NodeName node, Context context)
    {
        List<Formula> indices = [.. node.Indices.Select(index => translator.Whole(index, context).ToWhole())];
        varying.TryAdd((node.Name, indices.Count), [.. indices.Select(index => index.Value is null)]);
        var places = indices.Zip(varying[(node.Name, indices.Count)], (index, varies) => (index, varies)).ToList();
        var pattern = string.Concat(places.Select(place => place.varies ? "*" : $"_{place.index.Value ?? throw Irregular(node)}"));
        return ((node.Name, pattern), [.. places.Where(place => place.varies).Select(place => place.index)]);
    }

    private (NodeKind Kind, List<Declaration> Own) Leave(NodeName node, Turn turn)
    {
        var (key, indices) = Locate(node, turn.Context);
        List<Declaration> own = [.. indices.Select(index => index.Name).OfType<Declaration>().Intersect(turn.Indices)];
        var kind = kinds.GetValueOrDefault(key) ?? Add(key, own);

        List<Formula> Ends(IReadOnlyList<Declaration> over) =>
            [
                .. over.SelectMany(index => (Formula[])[index.Bounds.Lower!, index.Bounds.Upper!])
                    .Select(end => end.Substitute(over, kind.Indices.Select(index => Formula.Of(index)))),
            ];
        var isRegular =
            own.Count == indices.Count && !Formula.ForAll(own, Formula.Zero).HasIndex && Ends(own).SequenceEqual(Ends(kind.Indices));
        return isRegular ? (kind, own) : throw Irregular(node);
    }

    private NodeKind Add((string Name, string Pattern) key, IReadOnlyList<Declaration> indices) =>
        kinds[key] = new NodeKind(key.Name + key.Pattern.Replace("*", "", StringComparison.Ordinal).Replace('-', 'm'), indices);
}
