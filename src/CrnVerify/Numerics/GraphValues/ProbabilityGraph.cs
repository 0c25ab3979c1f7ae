using CrnVerify.Graphs;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>The part of a graph that a packet can reach, checked to be a probability graph. Each gain is a series about z = 1.</summary>
internal sealed class ProbabilityGraph<T>
    where T : struct, IEquatable<T>
{
    private const int MostEdgesRechecked = 2000;
    private const double VisibleLeak = 1e-13;

    private readonly Arithmetic<T> arithmetic;
    private readonly UnrolledGraph shape;
    private readonly List<int> nodes = [];
    private readonly List<Edge<Series<T>>> edges = [];
    private readonly List<int> origins = [];
    private bool hasUnclearEdge;

    public ProbabilityGraph(
        Arithmetic<T> arithmetic,
        UnrolledGraph shape,
        Func<UnrolledEdge, Series<T>> gainOf,
        Func<T, string> show,
        SourceSpan span
    )
    {
        (this.arithmetic, this.shape) = (arithmetic, shape);
        var outgoing = new Adjacency(shape.Nodes.Count, shape.Edges.Count, index => (shape.Edges[index].From, index));
        var stateOf = new int[shape.Nodes.Count];
        int StateOf(int node)
        {
            if (stateOf[node] == 0 && node != shape.Sink && !shape.Drops.Contains(node))
            {
                nodes.Add(node);
                stateOf[node] = Ends + nodes.Count - 1;
            }

            return node == shape.Sink ? Delivered : stateOf[node];
        }

        Start = StateOf(shape.Source!.Value);
        for (var state = Ends; state < StateCount; state++)
        {
            var first = edges.Count;
            foreach (var index in outgoing[nodes[state - Ends]])
            {
                if (gainOf(shape.Edges[index]) is var gain && !IsZero(gain))
                {
                    edges.Add(new(state, StateOf(shape.Edges[index].To), gain));
                    origins.Add(index);
                }
            }

            CheckGains(state, first, show, span);
        }

        CheckEndsAreReached(span);
    }

    /// <summary>The state of a packet at any drop.</summary>
    public static int Dropped => 0;

    public static int Delivered => 1;

    /// <summary>The states from here on are the nodes that are not ends.</summary>
    public static int Ends => 2;

    public int Start { get; }

    public int StateCount => Ends + nodes.Count;

    public IReadOnlyList<Edge<Series<T>>> Edges => edges;

    /// <summary>The same edges with other series for gains.</summary>
    public List<Edge<Series<T>>> Reweighted(Func<UnrolledEdge, Series<T>> gainOf) =>
        [.. edges.Select((edge, index) => edge with { Gain = gainOf(shape.Edges[origins[index]]) })];

    private bool IsZero(Series<T> gain)
    {
        var power = 0;
        while (power < gain.Length && arithmetic.IsZero(gain[power]))
        {
            power++;
        }

        return power == gain.Length;
    }

    private void CheckGains(int state, int first, Func<T, string> show, SourceSpan span)
    {
        T loop = default,
            onward = default;
        for (var index = first; index < edges.Count; index++)
        {
            var (_, to, gain) = edges[index];
            var sign = arithmetic.Sign(gain[0]);
            hasUnclearEdge |= sign is null && to != state;

            // Parallel edges add up, so one of them may be negative.
            if (sign < 0 && TotalGain(first, to) is var total && arithmetic.Sign(total) is var totalSign and not > 0)
            {
                hasUnclearEdge |= totalSign is null;
                if (totalSign < 0)
                {
                    var head = shape.Nodes[shape.Edges[origins[index]].To];
                    throw Refusal(state, span, $"the gain from {NameOf(state)} to {head} is {show(total)} at z = 1");
                }
            }

            (loop, onward) = to == state ? (arithmetic.Add(loop, gain[0]), onward) : (loop, arithmetic.Add(onward, gain[0]));
        }

        var sum = arithmetic.Add(loop, onward);
        var excess = arithmetic.Subtract(sum, arithmetic.One);
        if (!arithmetic.MayBeZero(excess))
        {
            throw Refusal(
                state,
                span,
                arithmetic.Sign(excess) is null or 0
                    ? $"the gains that leave {NameOf(state)} stop adding up to 1 as the variable of differentiation moves"
                    : $"the gains that leave {NameOf(state)} add up to {show(sum)} at z = 1, not to 1"
            );
        }

        // Rounding could hide a leak as large as the chance of moving on. Where exact arithmetic is cheap, it is asked.
        if (
            arithmetic.IsCoarseFraction(sum)
            || (
                arithmetic.HasOnlyRoundedFractions
                && shape.Edges.Count <= MostEdgesRechecked
                && arithmetic.ToEstimate(excess).Radius.CompareTo(arithmetic.Size(onward) * VisibleLeak) > 0
            )
        )
        {
            throw NotEnclosableException.Unclear($"the sum of the gains that leave {NameOf(state)}");
        }
    }

    private T TotalGain(int first, int to) =>
        edges.Skip(first).Where(edge => edge.To == to).Select(edge => edge.Gain[0]).Aggregate(arithmetic.Add);

    private void CheckEndsAreReached(SourceSpan span)
    {
        var certain = new Graph<Series<T>>(StateCount, edges).Select(gain => gain[0]);
        if (certain.Edges.Any(edge => arithmetic.Sign(edge.Gain) < 0))
        {
            certain = certain.Merged(arithmetic);
        }

        var leadsOut = Reachability.To(certain.Where(edge => arithmetic.Sign(edge.Gain) > 0), [Dropped, Delivered]);
        if (Array.LastIndexOf(leadsOut, false) is >= 0 and var trapped)
        {
            throw Refusal(trapped, span, $"neither the sink nor a drop can be reached from {NameOf(trapped)}");
        }
    }

    /// <summary>An edge that may be zero could make a fault unreachable, or be the way out of a trap.</summary>
    private Exception Refusal(int state, SourceSpan span, string fault) =>
        hasUnclearEdge
            ? NotEnclosableException.Unclear("whether a gain is zero")
            : new UndefinedValueException(
                shape.Edges.FirstOrDefault(edge => edge.From == nodes[state - Ends]).Statement?.Span ?? span,
                $"this is not a probability graph: {fault}"
            );

    private UnrolledNode NameOf(int state) => shape.Nodes[nodes[state - Ends]];
}
