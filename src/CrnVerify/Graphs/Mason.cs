using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>
/// Mason's gain formula: H = Σ Pₖ·Δₖ / Δ over the forward paths, where Δ = 1 − Σ Lᵢ + Σ Lᵢ·Lⱼ − … over the sets of loops that do
/// not touch each other, and Δₖ is Δ without the loops that touch path k. It explains a result; its cost is exponential.
/// </summary>
internal static class Mason
{
    /// <summary>Parallel edges are merged, and what lies on no walk from source to sink is left out, of Δ too.</summary>
    /// <exception cref="LimitExceededException">There are too many paths, loops or sets to list.</exception>
    /// <exception cref="SingularGraphException">Δ is zero.</exception>
    public static MasonDerivation<T> Derive<T>(IField<T> field, Graph<T> graph, int from, int to)
    {
        graph = Reachability.Between(graph.Merged(field), from, [to]);
        var pathNodes = SimplePaths.Between(graph, from, to);
        var loopNodes = SimplePaths.Loops(graph);
        var nonTouching = NonTouchingSets(loopNodes);

        var gains = graph.Edges.ToDictionary(edge => (edge.From, edge.To), edge => edge.Gain);
        T GainAlong(int[] nodes) => field.Product(nodes.Zip(nodes.Skip(1), (tail, head) => gains[(tail, head)]));

        var loops = loopNodes.ConvertAll(nodes => new Loop<T>(nodes, GainAlong([.. nodes, nodes[0]])));
        var sets = nonTouching.ConvertAll(set => new NonTouchingSet<T>(set, field.Product(set.Select(loop => loops[loop].Gain))));

        T DeltaAwayFrom(HashSet<int> nodes)
        {
            Budget.Spend(sets.Count);
            var touches = loopNodes.ConvertAll(nodes.Overlaps);
            return field.Sum(
                sets.Where(set => !set.Loops.Any(loop => touches[loop]))
                    .Select(set => set.Loops.Count % 2 == 0 ? set.Gain : field.Subtract(field.Zero, set.Gain))
                    .Prepend(field.One)
            );
        }

        var delta = DeltaAwayFrom([]);
        if (field.IsZero(delta))
        {
            // Elimination names a node on the loops at fault.
            Elimination.Transfer(field, graph, from, to);
        }

        var paths = pathNodes.ConvertAll(nodes => new ForwardPath<T>(nodes, GainAlong(nodes), DeltaAwayFrom([.. nodes])));
        var transfer = field.Divide(field.Sum(paths.Select(path => field.Multiply(path.Gain, path.Cofactor))), delta);
        return new(paths, loops, sets[loops.Count..], delta, transfer);
    }

    /// <summary>The single loops, then the pairs that share no node, then the triples, and so on.</summary>
    private static List<int[]> NonTouchingSets(List<int[]> loops)
    {
        var sets = Enumerable.Range(0, loops.Count).Select(loop => new[] { loop }).ToList();
        for (var next = 0; next < sets.Count; next++)
        {
            Budget.Spend(loops.Count);
            var set = sets[next];
            var nodes = set.SelectMany(loop => loops[loop]).ToHashSet();
            Predicate<int> isTaken = nodes.Contains;
            for (var loop = set[^1] + 1; loop < loops.Count; loop++)
            {
                if (!Array.Exists(loops[loop], isTaken))
                {
                    sets.Add([.. set, loop]);
                }
            }

            if (sets.Count - loops.Count > Limits.ListedLoops)
            {
                throw new LimitExceededException("listed sets of non-touching loops", Limits.ListedLoops);
            }
        }

        return sets;
    }
}
