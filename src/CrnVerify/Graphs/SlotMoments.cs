using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>Taylor coefficients of a transfer function, without the function: about z = 0 the pmf, about z = 1 the moments.</summary>
internal static class SlotMoments
{
    /// <summary>
    /// The coefficients 0 to <paramref name="order"/> of the summed transfer to the ends, given those of the gains about the same point.
    /// The edges that leave an end are ignored, and a short list of coefficients goes on with zeros.
    /// </summary>
    /// <exception cref="SingularGraphException">The graph is singular at the point.</exception>
    public static IReadOnlyList<RationalFunction> TransferSeries(
        Graph<IReadOnlyList<RationalFunction>> graph,
        int from,
        IReadOnlyCollection<int> ends,
        int order
    )
    {
        var isEnd = ends.ToHashSet();
        var absorbing = graph.Where(edge => !isEnd.Contains(edge.From) && edge.Gain.Any(gain => !gain.IsZero));
        var relevant = Reachability.Between(absorbing, from, ends);
        var atPoint = relevant.Select(gain => gain[0]).Where(edge => !edge.Gain.IsZero);
        var delayed = relevant
            .Edges.SelectMany(edge => edge.Gain.Select((gain, power) => (edge.From, edge.To, Gain: gain, Power: power)))
            .Where(part => part.Power > 0 && !part.Gain.IsZero)
            .ToList();
        var memory = delayed.Max(part => (int?)part.Power) ?? 0;

        // Comparing coefficients in x = b + A·x gives x_k = A_0·x_k + Σ A_j·x_(k−j): the same system for each k.
        var recent = new RationalFunction[memory + 1][];
        var series = new List<RationalFunction>();
        for (var k = 0; k <= order; k++)
        {
            Budget.Spend(graph.NodeCount + delayed.Count);
            var terms = delayed
                .Where(part => part.Power <= k)
                .ToLookup(part => part.From, part => part.Gain * recent[(k - part.Power) % recent.Length][part.To]);
            var b = Enumerable
                .Range(0, graph.NodeCount)
                .Select(node => k == 0 && isEnd.Contains(node) ? RationalFunction.One : RationalFunction.Sum(terms[node]))
                .ToArray();
            if (k == order && k > 0)
            {
                series.Add(ExactSolver.SolveAt(atPoint, b, from));
                break;
            }

            var x = recent[k % recent.Length] = atPoint.Edges.Count == 0 ? b : ExactSolver.Solve(atPoint, b);
            series.Add(x[from]);
        }

        return series;
    }
}
