using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Symbolic;

/// <summary>The quantities of Mason's formula, which exist on any graph.</summary>
internal static class GraphValues
{
    public static RationalFunction Of(Translator translator, GraphExpr query, Locals locals)
    {
        if (query.Quantity.CountsSlots())
        {
            return SlotValues.Of(translator, query, locals);
        }

        var hasEnds = query.Quantity is GraphQuantity.Transfer or GraphQuantity.PathCount;
        var names =
            hasEnds && query.Nodes.Count == 0 ? [query.Graph.RequireSource(query.Span), query.Graph.RequireSink(query.Span)] : query.Nodes;
        var graph = Build(translator, query.Graph);
        var located = names
            .Select(name => graph.Locate(name.Name, [.. name.Indices.Select(index => translator.Whole(index, locals, "an index"))]))
            .ToList();
        Place End(int position) =>
            located[position]
            ?? throw new UndefinedValueException(names[position].Span, $"no edge touches the node '{names[position]}' at these sizes");
        int Plain(int position) =>
            End(position) is { Values.Count: 0 } end
                ? end.Node
                : throw new UnsupportedException($"{names[position]} is a member of a family");

        return query.Quantity switch
        {
            GraphQuantity.Transfer => translator.Remember(
                (query.Graph, query.Quantity),
                [End(0).Node, Plain(1), .. End(0).Values.Values],
                () => Transfer(graph, End(0), Plain(1), query.Span)
            ),
            GraphQuantity.Determinant => graph.Determinant(query.Span),
            GraphQuantity.PathCount => PathCount(graph, query, Plain(0), Plain(1)),
            GraphQuantity.Cofactor => Cofactor(graph, [.. located.OfType<Place>()], query.Span),
            _ => RationalFunction.Product(
                located.Zip(query.Quantity == GraphQuantity.LoopGain ? [.. located.Skip(1), located[0]] : located.Skip(1), (from, to) =>
                    Gain(graph, from, to)
                )
            ),
        };
    }

    public static FamilyGraph Build(Translator translator, GraphDefinition definition) => translator.Remember(definition, [], () =>
        {
            var builder = new FamilyGraphBuilder(translator);
            builder.AddEdges(definition);
            builder.RequireDistinctNodes();
            return builder.Graph;
        });

    /// <summary>One entry of the solution of x = b + gains·x, on a graph with no families left.</summary>
    public static RationalFunction SolveAt(FamilyGraph names, Graph<RationalFunction> graph, IReadOnlyList<RationalFunction> b, int node) =>
        Solved(names, () =>
            names.Context.Strategy.HoldsSums
                ? Elimination.SolveAt(HeldSum.Field(names.Context), graph, b, node)
                : ExactSolver.SolveAt(graph, b, node)
        );

    public static T Solved<T>(FamilyGraph names, Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (SingularGraphException singular)
        {
            var node = names.Nodes[singular.Node];
            var reason = $"the loops through the node {node} have a total gain of 1, so Δ is 0 and there is no transfer function";
            throw names.Context.Scope.IsCertainlyReached(names.Context)
                ? new GraphFaultException(node.Span, reason) { IsSingular = true }
                : new UnsupportedException(reason);
        }
    }

    /// <summary>The reduced result may no longer show where the node equations have no single solution, so Δ is noted too.</summary>
    public static void RequireRegular(Context context, Graph<RationalFunction> graph, SourceSpan span)
    {
        if (context.Strategy.RecordsDenominators && ExactSolver.Determinant(graph) is { IsZero: false } determinant)
        {
            context.Require(determinant, Relation.NotEqual, span, "Δ is 0");
        }
    }

    /// <summary>The start may be one member of a family. When that family goes, the start moves on along the member's own edges.</summary>
    private static RationalFunction Transfer(FamilyGraph graph, Place start, int to, SourceSpan span)
    {
        var context = graph.Context;
        List<Edge<RationalFunction>> starts = [new(graph.Nodes.Count, start.Node, 1)];
        void MoveOn(int family, RationalFunction pivot, List<Edge<RationalFunction>> leaving)
        {
            RationalFunction There(RationalFunction value) => context.Substitute(value, start.Values);
            starts =
            [
                .. starts.SelectMany(edge =>
                    edge.To != family
                        ? [edge]
                        : leaving.Select(next =>
                            edge with
                            {
                                To = next.To,
                                Gain = context.Divide(edge.Gain * There(next.Gain), There(pivot), span),
                            }
                        )
                ),
            ];
        }

        var relevant = (
            graph with
            {
                Graph = Reachability.Between(graph.Graph.Merged(RationalFunction.Field), start.Node, [to]),
            }
        ).WithoutFamilies(span, MoveOn);
        RequireRegular(context, relevant, span);
        var (whole, from) =
            start.Values.Count == 0
                ? (relevant, start.Node)
                : (new(relevant.NodeCount + 1, [.. relevant.Edges, .. starts]), relevant.NodeCount);
        return Solved(graph, () =>
            context.Strategy.HoldsSums
                ? Elimination.Transfer(HeldSum.Field(context), whole, from, to)
                : ExactSolver.Transfer(whole, from, to)
        );
    }

    private static RationalFunction PathCount(FamilyGraph graph, GraphExpr query, int from, int to)
    {
        var links = graph
            .Graph.Edges.Where(edge => edge.From != edge.To && edge.To != from && edge.From != to)
            .DistinctBy(edge => (edge.From, edge.To));
        var counted = new Graph<RationalFunction>(graph.Nodes.Count, [.. links.Select(edge => edge with { Gain = 1 })]);
        var isAcyclic = StrongComponents.Of(counted).Count == counted.NodeCount;
        return graph.HasOptionalEdges || (!isAcyclic && graph.HasFamilies)
                ? throw new UnsupportedException("paths are counted for all sizes only where every loop is a self-loop")
            : isAcyclic ? Transfer(graph with { Graph = counted }, new(from, []), to, query.Span)
            : SimplePaths.Between(counted, from, to).Count;
    }

    private static RationalFunction Gain(FamilyGraph graph, Place? from, Place? to)
    {
        if (from is not var (first, firstValues) || to is not var (second, secondValues))
        {
            return 0;
        }

        var gain = RationalFunction.Sum(graph.Graph.Edges.Where(edge => edge.From == first && edge.To == second).Select(edge => edge.Gain));
        var agree =
            gain.IsZero
            || firstValues
                .Keys.Intersect(secondValues.Keys)
                .All(index =>
                    graph.Context.Decide(firstValues[index] - secondValues[index], Relation.Equal)
                    ?? throw new UnsupportedException("it is not evident whether two members are joined")
                );
        return agree ? graph.Context.Substitute(gain, firstValues.Count >= secondValues.Count ? firstValues : secondValues) : 0;
    }

    private static RationalFunction Cofactor(FamilyGraph graph, List<Place> removed, SourceSpan span)
    {
        var plain = removed.Where(member => member.Values.Count == 0).Select(member => member.Node).ToHashSet();
        var rest = graph with { Graph = graph.Graph.Where(edge => !plain.Contains(edge.From) && !plain.Contains(edge.To)) };
        var components = StrongComponents.Of(rest.Graph);
        var members = removed.Where(member => member.Values.Count > 0).ToList();
        if (
            members.Exists(member => components[components.ComponentOf(member.Node)].Count > 1)
            || members.DistinctBy(member => member.Node).Count() < members.Count
        )
        {
            throw new UnsupportedException("a member of a family that lies on a longer loop cannot be taken out for all sizes");
        }

        // A member that lies on no loop but its own is one factor of Δ.
        var loops = RationalFunction.Product(members.Select(member => 1 - Gain(rest, member, member)));
        graph.Context.RequireRemovable(loops);
        return rest.Determinant(span) / loops;
    }
}
