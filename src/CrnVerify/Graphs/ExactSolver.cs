using CrnVerify.Algebra;

namespace CrnVerify.Graphs;

/// <summary>
/// Solves graphs with symbolic gains, with the meanings of <see cref="Elimination"/>. The strongly connected components are taken one
/// at a time from the far end, each by the route that suits it, so results stay factored wherever the graph is a series of parts.
/// </summary>
internal static class ExactSolver
{
    /// <inheritdoc cref="Elimination.Transfer"/>
    public static RationalFunction Transfer(Graph<RationalFunction> graph, int from, int to)
    {
        var b = Enumerable.Repeat(RationalFunction.Zero, graph.NodeCount).ToArray();
        b[to] = RationalFunction.One;
        return SolveAt(graph, b, from);
    }

    /// <inheritdoc cref="Elimination.SolveAt"/>
    public static RationalFunction SolveAt(Graph<RationalFunction> graph, IReadOnlyList<RationalFunction> b, int node)
    {
        var targets = Enumerable.Range(0, b.Count).Where(other => !b[other].IsZero);
        return Solve(Reachability.Between(graph.Merged(RationalFunction.Field), node, targets), b, other => other == node)[node];
    }

    /// <inheritdoc cref="Elimination.Solve"/>
    public static RationalFunction[] Solve(Graph<RationalFunction> graph, IReadOnlyList<RationalFunction> b) =>
        Solve(graph.Merged(RationalFunction.Field), b, _ => true);

    /// <inheritdoc cref="Elimination.Determinant"/>
    public static RationalFunction Determinant(Graph<RationalFunction> graph) =>
        RationalFunction.Product(Components(graph.Merged(RationalFunction.Field)).Select(part => ComponentSolver.Determinant(part.Inside)));

    /// <summary>Only the wanted entries are sure to be filled in.</summary>
    private static RationalFunction[] Solve(Graph<RationalFunction> graph, IReadOnlyList<RationalFunction> b, Func<int, bool> isWanted)
    {
        var x = new RationalFunction[graph.NodeCount];
        var components = Components(graph).ToList();
        var usesLeft = new int[graph.NodeCount];
        foreach (var edge in components.SelectMany(component => component.Leaving))
        {
            usesLeft[edge.To]++;
        }

        foreach (var (nodes, inside, leaving) in components)
        {
            var exits = leaving.ToLookup(edge => edge.From, edge => edge.Gain * x[edge.To]);
            var constants = nodes.Select(node => RationalFunction.Sum(exits[node].Prepend(b[node]))).ToArray();
            var needed = Enumerable.Range(0, nodes.Count).Where(index => usesLeft[nodes[index]] > 0 || isWanted(nodes[index])).ToArray();
            try
            {
                foreach (var (index, value) in needed.Zip(ComponentSolver.Solve(inside, constants, needed)))
                {
                    x[nodes[index]] = value;
                }
            }
            catch (SingularGraphException singular)
            {
                throw new SingularGraphException(nodes[singular.Node]);
            }

            // Values that nothing further needs may be large, so they are let go.
            foreach (var edge in leaving)
            {
                x[edge.To] = --usesLeft[edge.To] > 0 || isWanted(edge.To) ? x[edge.To] : RationalFunction.Zero;
            }
        }

        return x;
    }

    private static IEnumerable<Component> Components(Graph<RationalFunction> graph)
    {
        var (components, outgoing) = (StrongComponents.Of(graph), Adjacency.OutgoingEdges(graph));
        for (var component = 0; component < components.Count; component++)
        {
            var nodes = components[component];
            List<Edge<RationalFunction>> inside = [],
                leaving = [];
            for (var from = 0; from < nodes.Count; from++)
            {
                foreach (var index in outgoing[nodes[from]])
                {
                    var edge = graph.Edges[index];
                    if (nodes.AsSpan().BinarySearch(edge.To) is >= 0 and var to)
                    {
                        inside.Add(new(from, to, edge.Gain));
                    }
                    else
                    {
                        leaving.Add(edge);
                    }
                }
            }

            yield return new Component(nodes, new(nodes.Count, inside), leaving);
        }
    }

    /// <summary>The graph inside numbers the nodes by their places in the list; the edges that leave keep their numbers.</summary>
    private sealed record Component(ArraySegment<int> Nodes, Graph<RationalFunction> Inside, List<Edge<RationalFunction>> Leaving);
}
