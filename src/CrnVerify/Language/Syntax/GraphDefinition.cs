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

    /// <summary>Where another tool's file declares several sources or sinks, those nodes: the user must choose.</summary>
    public Dictionary<NodeRole, IReadOnlyList<NodeName>> Choices { get; } = [];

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
    public NodeName RequireSource(SourceSpan neededAt) => Source ?? LoneEnd(NodeRole.Source, neededAt);

    /// <summary>The declared sink, or else the only node, drops aside, that no edge leaves.</summary>
    public NodeName RequireSink(SourceSpan neededAt) => Sink ?? LoneEnd(NodeRole.Sink, neededAt);

    private NodeName LoneEnd(NodeRole role, SourceSpan at)
    {
        var candidates = Choices.GetValueOrDefault(role) ?? OpenEnds(role);
        if (candidates.Count == 1 && NodeKinds.All(kind => kind.Indices == 0))
        {
            return candidates[0];
        }

        var (word, flag) = role == NodeRole.Source ? ("source", "--from") : ("sink", "--to");
        var choice = candidates.Count == 0 ? "" : $"; the candidates are {string.Join(", ", candidates.Take(20))}";
        var place =
            candidates.Count > 0 ? candidates[0].Span
            : Edges.Count > 0 ? Edges[0].Span
            : at;
        throw place.Error($"the graph has no {(candidates.Count > 1 ? "single " : "")}{word}{choice}. Add '{word} NODE' or pass {flag}");
    }

    private List<NodeName> OpenEnds(NodeRole role)
    {
        var links = Edges
            .Where(edge => edge.From.Name != edge.To.Name || edge.From.Indices.Count > 0)
            .Select(edge => role == NodeRole.Source ? (Near: edge.From, Far: edge.To) : (Near: edge.To, Far: edge.From));
        var inner = links
            .Select(link => link.Far)
            .Concat(role == NodeRole.Sink ? Drops.Select(drop => drop.Node) : [])
            .Select(node => node.Name)
            .ToHashSet();
        return [.. links.Select(link => link.Near).Where(node => !inner.Contains(node.Name)).DistinctBy(node => node.Name)];
    }
}
