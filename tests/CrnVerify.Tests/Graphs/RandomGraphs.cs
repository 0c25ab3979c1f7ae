using CrnVerify.Algebra;
using CrnVerify.Graphs;

namespace CrnVerify.Tests.Graphs;

internal static class RandomGraphs
{
    /// <summary>Any shape: self-loops, parallel edges, unreachable parts, and edges into the source or out of the sink.</summary>
    public static Graph<T> Graph<T>(this Random random, int maxNodes, Func<T> gain)
    {
        var count = random.Next(1, maxNodes + 1);
        var edges = Enumerable.Range(0, random.Next(count, (3 * count) + 1));
        return new(count, [.. edges.Select(_ => new Edge<T>(random.Next(count), random.Next(count), gain()))]);
    }

    /// <summary>Gains of 0, 1 and −1 are common, so that pivots vanish and edges cancel.</summary>
    public static Graph<Rational> DegenerateGraph(this Random random, int maxNodes) =>
        random.Graph(maxNodes, () => new Rational(random.Next(-1, 3), random.Next(1, 3)));

    /// <summary>The result, or null when the graph is singular.</summary>
    public static object? OrSingular<T>(Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (SingularGraphException)
        {
            return null;
        }
    }
}
