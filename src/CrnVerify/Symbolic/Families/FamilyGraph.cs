using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>A node, or a family of nodes with one member for each value of the loop variables of its domain.</summary>
internal sealed record FamilyNode(string Name, IReadOnlyList<RationalFunction> Indices, IReadOnlyList<OpenRange> Domain, SourceSpan Span)
{
    public NodeName ToNodeName() => new(Name, [.. Indices.Select(Presenter.Present)], Span);

    public override string ToString() => ToNodeName().ToString();
}

/// <summary>A plain node, or the member of a family that has these values of its loop variables.</summary>
internal sealed record Place(int Node, Dictionary<Variable, RationalFunction> Values);

/// <summary>
/// A graph whose nodes may be families. Of an edge's two ends, one's domain is the start of the other's, and the edge joins the
/// members that agree on those loop variables. No two members of one family are joined, so a family can be eliminated as one.
/// </summary>
internal sealed record FamilyGraph(Context Context, IReadOnlyList<FamilyNode> Nodes, Graph<RationalFunction> Graph)
{
    /// <summary>Whether some edge sums over a range that may be empty, and so is not there at every size.</summary>
    public bool HasOptionalEdges { get; init; }

    public bool HasFamilies => Nodes.Any(node => node.Domain.Count > 0);

    public IReadOnlyList<OpenRange> DomainOf(int from, int to) =>
        Nodes[from].Domain.Count >= Nodes[to].Domain.Count ? Nodes[from].Domain : Nodes[to].Domain;

    /// <summary>Sums a value over the loop variables of a domain, all but the first <paramref name="depth"/>.</summary>
    public RationalFunction SumDown(RationalFunction value, IReadOnlyList<OpenRange> domain, int depth) =>
        Fold(value, domain, depth, Aggregates.Sum);

    /// <summary>
    /// Removes every family, the deepest first: a family adds Σ in·out/(1 − loop) to the edge between each two of its neighbours.
    /// </summary>
    /// <param name="span">Where the quantity was asked for.</param>
    /// <param name="onRemove">Is given each family, its 1 − loop, and the edges that leave it.</param>
    public Graph<RationalFunction> WithoutFamilies(
        SourceSpan span,
        Action<int, RationalFunction, List<Edge<RationalFunction>>>? onRemove = null
    )
    {
        var graph = Graph.Merged(RationalFunction.Field);
        foreach (
            var (node, family) in Nodes
                .Index()
                .Where(entry => entry.Item.Domain.Count > 0)
                .OrderByDescending(entry => entry.Item.Domain.Count)
        )
        {
            var pivot = 1 - RationalFunction.Sum(graph.Edges.Where(edge => edge.From == node && edge.To == node).Select(edge => edge.Gain));
            if (pivot.IsZero)
            {
                throw new UnsupportedException($"the loop at {family} has a gain of 1");
            }

            var leaving = graph.Edges.Where(edge => edge.From == node && edge.To != node).ToList();
            onRemove?.Invoke(node, pivot, leaving);
            var through =
                from inward in graph.Edges.Where(edge => edge.To == node && edge.From != node)
                from outward in leaving
                let gain = Context.Within(family.Domain, () => Context.Divide(inward.Gain * outward.Gain, pivot, span))
                select new Edge<RationalFunction>(
                    inward.From,
                    outward.To,
                    SumDown(gain, family.Domain, DomainOf(inward.From, outward.To).Count)
                );
            graph = new Graph<RationalFunction>(
                graph.NodeCount,
                [.. graph.Edges.Where(edge => edge.From != node && edge.To != node), .. through]
            ).Merged(RationalFunction.Field);
        }

        return graph;
    }

    public RationalFunction Determinant(SourceSpan span)
    {
        // An edge between components lies on no loop.
        var components = StrongComponents.Of(Graph);
        var loops = this with { Graph = Graph.Where(edge => components.ComponentOf(edge.From) == components.ComponentOf(edge.To)) };
        var ofFamilies = RationalFunction.One;
        var rest = loops.WithoutFamilies(span, (node, pivot, _) => ofFamilies *= Fold(pivot, Nodes[node].Domain, 0, Aggregates.Product));
        return ofFamilies
            * (Context.Strategy.HoldsSums ? Elimination.Determinant(HeldSum.Field(Context), rest) : ExactSolver.Determinant(rest));
    }

    /// <summary>Null if it is certainly not in the graph.</summary>
    public Place? Locate(string name, IReadOnlyList<RationalFunction> indices)
    {
        var namesakes = Nodes.Index().Where(entry => entry.Item.Name == name && entry.Item.Indices.Count == indices.Count).ToList();
        foreach (var (position, node) in namesakes)
        {
            var values = node.Domain.ToDictionary(
                range => (Variable)range.Index,
                range => indices[node.Indices.ToList().IndexOf(range.Variable)]
            );
            bool Is(RationalFunction value, Relation relation) =>
                Context.Decide(Context.Substitute(value, values), relation)
                ?? throw new UnsupportedException($"it is not evident which member of {node} is meant");
            if (
                node.Indices.Zip(indices).All(pair => Is(pair.First - pair.Second, Relation.Equal))
                && node.Domain.SelectMany(range => range.Facts).All(fact => Is(fact.Value, fact.Relation))
            )
            {
                return new(position, values);
            }
        }

        return null;
    }

    private RationalFunction Fold(
        RationalFunction value,
        IReadOnlyList<OpenRange> domain,
        int depth,
        Func<Context, OpenRange, RationalFunction, RationalFunction> aggregate
    )
    {
        for (var level = domain.Count - 1; level >= depth; level--)
        {
            value = Context.Within(domain.Take(level), () => aggregate(Context, domain[level], value));
        }

        return value;
    }
}
