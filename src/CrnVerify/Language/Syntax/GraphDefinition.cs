namespace CrnVerify.Language;

/// <summary>A graph as written: its edges may stand for families, and its gains are expressions.</summary>
internal sealed class GraphDefinition(string prefix)
{
    /// <summary>Such as "arc."; empty for the checked file's own graph.</summary>
    public string Prefix => prefix;

    public List<EdgeStatement> Edges { get; } = [];

    /// <summary>The name of each node or family with its number of indices, known before the edges are bound.</summary>
    public HashSet<(string Name, int Indices)> NodeKinds { get; } = [];

    public bool IsWritten => NodeKinds.Count > 0;

    public List<RoleStatement> Drops { get; } = [];

    public NodeName? Source { get; set; }

    public NodeName? Sink { get; set; }

    /// <summary>Every expression in it; a gain that several edges share comes once.</summary>
    public IEnumerable<Expr> Parts =>
    [
        .. Edges.Select(edge => edge.Gain).Distinct<Expr>(ReferenceEqualityComparer.Instance),
        .. Edges.SelectMany(edge => edge.Over.Parts()),
        .. Drops.SelectMany(drop => drop.Over.Parts()),
        .. Nodes.Concat(Drops.Select(drop => drop.Node)).Append(Source).Append(Sink).SelectMany(node => node?.Indices ?? []),
    ];

    public IEnumerable<NodeName> Nodes => Edges.Select(edge => edge.From).Concat(Edges.Select(edge => edge.To));

    /// <summary>The declared source, or else the only node that no edge enters.</summary>
    public NodeName RequireSource(SourceSpan neededAt) =>
        Source ?? LoneEnd(edge => edge.From, edge => edge.To, [], "source", "--from", neededAt);

    /// <summary>The declared sink, or else the only node, drops aside, that no edge leaves.</summary>
    public NodeName RequireSink(SourceSpan neededAt) =>
        Sink ?? LoneEnd(edge => edge.To, edge => edge.From, Drops.Select(drop => drop.Node.Name), "sink", "--to", neededAt);

    private NodeName LoneEnd(
        Func<EdgeStatement, NodeName> near, Func<EdgeStatement, NodeName> far, IEnumerable<string> excluded, string role, string flag, SourceSpan at)
    {
        var links = Edges.Where(edge => edge.From.Name != edge.To.Name || edge.From.Indices.Count > 0).ToList();
        var inner = links.Select(edge => far(edge).Name).Concat(excluded).ToHashSet();
        var candidates = links.Select(near).Where(node => !inner.Contains(node.Name)).DistinctBy(node => node.Name).ToList();
        if (candidates.Count == 1 && Nodes.All(node => node.Indices.Count == 0))
        {
            return candidates[0];
        }

        var choice = candidates.Count == 0 ? "" : $"; the candidates are {string.Join(", ", candidates.Take(20))}";
        throw (Edges.Count > 0 ? Edges[0].Span : at).Error($"the graph has no {role}{choice}. Add '{role} NODE' or pass {flag}");
    }
}
