using CrnVerify.Graphs;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// The law of the slots T until a packet ends. Its generating function from each state obeys x = A·x. Comparing Taylor coefficients
/// gives x_k = A_0·x_k + Σ A_j·x_(k−j): about z = 1 these are the moments E[binom(T, k)], and about z = 0 the chances of T = k.
/// </summary>
internal sealed class SlotCounts<T>
    where T : struct, IEquatable<T>
{
    private const int UsualOrder = 2;

    private readonly Arithmetic<T> arithmetic;
    private readonly Func<int, int, Func<UnrolledEdge, Series<T>>> expand;
    private readonly SourceSpan span;
    private readonly ProbabilityGraph<T> graph;
    private readonly AbsorbingChain<T> chain;
    private readonly List<T[]> moments;
    private (IReadOnlyList<Edge<Series<T>>> Edges, int Order) aboutOne;
    private T[] probabilities = [];
    private T? delivery;

    /// <param name="arithmetic">The arithmetic of the results.</param>
    /// <param name="shape">A graph with a source and a sink.</param>
    /// <param name="expand">For a centre and an order, gives each gain as a series in z.</param>
    /// <param name="show">Writes a value for a message.</param>
    /// <param name="span">Where the quantity is asked for.</param>
    public SlotCounts(
        Arithmetic<T> arithmetic,
        UnrolledGraph shape,
        Func<int, int, Func<UnrolledEdge, Series<T>>> expand,
        Func<T, string> show,
        SourceSpan span
    )
    {
        (this.arithmetic, this.expand, this.span) = (arithmetic, expand, span);
        graph = new(arithmetic, shape, expand(1, UsualOrder), show, span);
        aboutOne = (graph.Edges, UsualOrder);
        var exits = GainsInto(end => end < Ends);
        Array.Fill(exits, arithmetic.One, 0, Ends);
        var inner = graph
            .Edges.Where(edge => edge.To >= Ends && edge.To != edge.From)
            .Select(edge => new Edge<T>(edge.From, edge.To, edge.Gain[0]));
        chain = new(arithmetic, new(graph.StateCount, [.. inner]), exits);
        moments =
        [
            [.. Enumerable.Repeat(arithmetic.One, graph.StateCount)],
        ];
    }

    private static int Ends => ProbabilityGraph<T>.Ends;

    public T Delivery() => delivery ??= SolveDelivery();

    /// <summary>E[T^k] = Σ j!·S(k, j)·E[binom(T, j)], where j!·S(k, j) counts the maps of k things onto j.</summary>
    public T Moment(long order)
    {
        if (order <= 1)
        {
            return BinomialMoment((int)order);
        }

        var onto = new T[
            order <= Limits.MomentOrder ? order + 1 : throw new LimitExceededException("the order of a moment", Limits.MomentOrder)
        ];
        onto[1] = arithmetic.One;
        for (var things = 2; things <= order; things++)
        {
            for (var j = things; j >= 1; j--)
            {
                onto[j] = arithmetic.Multiply(arithmetic.FromWhole(j), arithmetic.Add(onto[j], onto[j - 1]));
            }
        }

        return Enumerable
            .Range(1, (int)order)
            .Reverse()
            .Select(j => arithmetic.Multiply(onto[j], BinomialMoment(j)))
            .Aggregate(arithmetic.Add);
    }

    public T BinomialMoment(int order)
    {
        if (order > aboutOne.Order)
        {
            aboutOne = (graph.Reweighted(expand(1, order)), order);
        }

        while (moments.Count <= order)
        {
            var next = FromEarlier(aboutOne.Edges, moments.Count, k => moments[k]);
            chain.Solve(next);
            moments.Add(next);
        }

        return moments[order][graph.Start];
    }

    public T Probability(long slots)
    {
        if (slots >= probabilities.Length)
        {
            probabilities =
                slots <= Limits.Exponent
                    ? ProbabilitiesTo((int)Math.Max(slots, (2 * probabilities.Length) + 1))
                    : throw new LimitExceededException("the slots of pmf", Limits.Exponent);
        }

        return slots < 0 ? default : probabilities[slots];
    }

    private T SolveDelivery()
    {
        if (graph.Start < Ends || graph.Edges.All(edge => edge.To != ProbabilityGraph<T>.Dropped))
        {
            return graph.Start == ProbabilityGraph<T>.Dropped ? default : arithmetic.One;
        }

        var chances = GainsInto(end => end == ProbabilityGraph<T>.Delivered);
        chain.Solve(chances);
        return chances[graph.Start];
    }

    private T[] ProbabilitiesTo(int last)
    {
        var edges = graph.Reweighted(expand(0, last));
        var instant = new Graph<Series<T>>(graph.StateCount, edges).Select(gain => gain[0]).Where(edge => !arithmetic.IsZero(edge.Gain));
        var recent = new T[edges.Max(edge => (int?)edge.Gain.Length) ?? 1][];
        var result = new T[last + 1];
        for (var k = 0; k <= last; k++)
        {
            var x = FromEarlier(edges, k, earlier => recent[earlier % recent.Length]);
            Array.Fill(x, k == 0 ? arithmetic.One : default, 0, Ends);
            recent[k % recent.Length] = x = instant.Edges.Count == 0 ? x : SolveInstant(instant, x);
            result[k] = x[graph.Start];
        }

        return result;
    }

    private T[] SolveInstant(Graph<T> instant, T[] b)
    {
        try
        {
            return Elimination.Solve(arithmetic, instant, b);
        }
        catch (Exception error) when (error is SingularGraphException or DivideByZeroException)
        {
            throw new UndefinedValueException(span, "pmf has no value: the loops that take no slot have a total gain of 1");
        }
    }

    /// <summary>Σ A_j·x_(k−j) for j from 1.</summary>
    private T[] FromEarlier(IReadOnlyList<Edge<Series<T>>> edges, int k, Func<int, T[]> earlier)
    {
        var sums = new T[graph.StateCount];
        long steps = sums.Length;
        foreach (var (from, to, gain) in edges)
        {
            for (var j = 1; j < gain.Length && j <= k; j++, steps++)
            {
                if (!arithmetic.IsZero(gain[j]))
                {
                    sums[from] = arithmetic.Add(sums[from], arithmetic.Multiply(gain[j], earlier(k - j)[to]));
                }
            }
        }

        Budget.Spend(steps);
        return sums;
    }

    private T[] GainsInto(Func<int, bool> isTarget)
    {
        var sums = new T[graph.StateCount];
        foreach (var (from, _, gain) in graph.Edges.Where(edge => isTarget(edge.To)))
        {
            sums[from] = arithmetic.Add(sums[from], gain[0]);
        }

        return sums;
    }
}
