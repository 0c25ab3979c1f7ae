using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;
using CrnVerify.Resources;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Symbolic;

/// <summary>Unrolls a written graph as far as its ranges are fixed, and keeps the rest as families.</summary>
internal sealed class FamilyGraphBuilder(Translator translator)
{
    private readonly Context context = translator.Context;
    private readonly int outerDepth = translator.Context.Scope.Ranges.Count;
    private readonly Dictionary<(LoopIndex? Within, RationalFunction Lower, RationalFunction Upper), OpenRange> sharedRanges = [];
    private readonly Dictionary<FamilyNode, int> positions = new(new SameNode());
    private readonly Dictionary<Expr, RationalFunction> sharedGains = new(ReferenceEqualityComparer.Instance);
    private readonly List<FamilyNode> nodes = [];
    private readonly List<Edge<RationalFunction>> edges = [];
    private bool hasOptionalEdges;

    private IReadOnlyList<OpenRange> Domain => context.Scope.Ranges.Count == outerDepth ? [] : [.. context.Scope.Ranges.Skip(outerDepth)];

    /// <summary>The graph of the edges added so far, parallel ones and those of gain zero included.</summary>
    public FamilyGraph Graph => new(context, nodes, new(nodes.Count, edges)) { HasOptionalEdges = hasOptionalEdges };

    public void AddEdges(GraphDefinition graph)
    {
        // A range that neither end uses makes parallel edges, which are summed once that range has been left.
        List<(Edge<RationalFunction> Edge, IReadOnlyList<OpenRange> Domain)> pending = [];
        foreach (var edge in graph.Edges)
        {
            ForEach(edge.Over, locals =>
            {
                var (from, to, domain) = (AddNode(edge.From, locals), AddNode(edge.To, locals), Domain);
                var gain = !edge.Over.IsOnce
                    ? translator.Value(edge.Gain, locals)
                    : sharedGains.GetValueOrDefault(edge.Gain) ?? (sharedGains[edge.Gain] = translator.Value(edge.Gain));
                pending.Add((new(from, to, gain), domain));
                if (edges.Count + pending.Count > Limits.ExactInstances)
                {
                    throw new LimitExceededException("edges in exact work", Limits.ExactInstances);
                }
            });
            var built = Graph;
            hasOptionalEdges |= pending.Exists(p =>
                p.Domain.Skip(built.DomainOf(p.Edge.From, p.Edge.To).Count).Any(range => !context.Knows(range.Count, Relation.Greater))
            );
            edges.AddRange(
                pending.Select(p =>
                    p.Edge with
                    {
                        Gain = built.SumDown(p.Edge.Gain, p.Domain, built.DomainOf(p.Edge.From, p.Edge.To).Count),
                    }
                )
            );
            pending.Clear();
        }
    }

    public List<int> AddNodes(IEnumerable<RoleStatement> statements)
    {
        List<int> added = [];
        statements.ToList().ForEach(statement => ForEach(statement.Over, locals => added.Add(AddNode(statement.Node, locals))));
        return added;
    }

    public int AddNode(NodeName name, Locals locals)
    {
        IReadOnlyList<RationalFunction> indices =
            name.Indices.Count == 0 ? [] : [.. name.Indices.Select(index => translator.Whole(index, locals, "an index"))];
        var domain = Domain;
        var used = domain.TakeWhile(range => indices.Contains(range.Variable)).ToList();
        if (indices.Any(index => domain.Any(range => index.DependsOn(range.Index)) && used.TrueForAll(range => range.Variable != index)))
        {
            throw Linked(name.Name);
        }

        var node = new FamilyNode(name.Name, indices, used, name.Span);
        if (positions.TryAdd(node, nodes.Count))
        {
            nodes.Add(node);
        }

        return positions[node];
    }

    /// <summary>Call last: nodes that are written differently must be different, whatever the sizes.</summary>
    public void RequireDistinctNodes()
    {
        foreach (var namesakes in nodes.Where(node => node.Indices.Count > 0).GroupBy(node => (node.Name, node.Indices.Count)))
        {
            foreach (var node in namesakes.Where(node => !node.Indices.All(index => index.IsConstant)))
            {
                if (namesakes.Any(other => !ReferenceEquals(other, node) && !AreDisjoint(node, other)))
                {
                    throw Linked(node.Name);
                }
            }
        }
    }

    private static UnsupportedException Linked(string name) =>
        new($"members of the family {name} link to each other or differ in their edges");

    private bool AreDisjoint(FamilyNode first, FamilyNode second)
    {
        if (first.Domain.Count + second.Domain.Count == 0)
        {
            return first.Indices.Zip(second.Indices).Any(pair => context.Decide(pair.First - pair.Second, Relation.NotEqual) == true);
        }

        // The second family gets loop variables of its own, since any two members must differ.
        var copies = second.Domain.ToDictionary(range => range.Index, range => new LoopIndex(range.Index.Local));
        RationalFunction Copy(RationalFunction value) =>
            copies.Aggregate(value, (renamed, copy) => context.Atoms.Rename(renamed, copy.Key, copy.Value));
        var ranges = first.Domain.Concat(
            second.Domain.Select(range => new OpenRange(copies[range.Index], Copy(range.Lower), Copy(range.Upper)))
        );
        return context.Within(ranges, () =>
            first.Indices.Zip(second.Indices).Any(pair => context.Knows(pair.First - Copy(pair.Second), Relation.NotEqual))
        );
    }

    private void ForEach(Quantifier over, Action<Locals> visit) => translator.ForEach(over.Ranges, [], Share, locals =>
        {
            Budget.Spend(10);
            if (translator.Holds(over.Filter, locals) ?? throw new UnsupportedException("an edge's condition depends on a symbolic value"))
            {
                visit(locals);
            }
        });

    /// <summary>Equal ranges in different statements get one loop variable, so that their edges meet at one family.</summary>
    private OpenRange Share(OpenRange range)
    {
        var key = (Domain is [.., var last] ? last.Index : null, range.Lower, range.Upper);
        return sharedRanges.TryAdd(key, range) ? range : sharedRanges[key];
    }

    private sealed class SameNode : IEqualityComparer<FamilyNode>
    {
        public bool Equals(FamilyNode? x, FamilyNode? y) => x!.Name == y!.Name && x.Indices.SequenceEqual(y.Indices);

        public int GetHashCode(FamilyNode node) => node.Indices.Aggregate(node.Name.GetHashCode(), HashCode.Combine);
    }
}
