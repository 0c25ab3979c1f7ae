using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

internal sealed partial class Evaluator<T>
{
    private const int MostCancelledZeros = 8;

    private Dictionary<GraphCode, GraphState>? graphs;

    public UnrolledGraph Unroll(GraphCode graph) => StateOf(graph).Shape;

    private GraphState StateOf(GraphCode graph)
    {
        graphs ??= [];
        if (!graphs.TryGetValue(graph, out var state))
        {
            graphs[graph] = state = new(Outer is null || graph.ShapeUses.Reaches(changed) ? Lay(graph) : Outer.Unroll(graph));
        }

        return state;
    }

    private UnrolledGraph Lay(GraphCode code)
    {
        var graph = new UnrolledGraph();
        int? End(PlacementCode? end) => end is null ? null : graph.Add(NodeOf(end.From, new T[end.FrameSize]));
        graph.Source = End(code.Source);
        for (var index = 0; index < code.Edges.Count; index++)
        {
            var (edge, statement) = (code.Edges[index], code.Definition.Edges[index]);
            var frame = edge.FrameSize == 0 ? [] : new T[edge.FrameSize];
            for (var loop = Start(edge.Over, frame); loop.MoveNext();)
            {
                var (from, to) = (graph.Add(NodeOf(edge.From, frame)), graph.Add(NodeOf(edge.To, frame)));
                graph.Add(new UnrolledEdge(from, to, statement, index, loop.Current.ToArray()));
            }
        }

        graph.Sink = End(code.Sink);
        foreach (var drop in code.Drops)
        {
            var frame = new T[drop.FrameSize];
            for (var loop = Start(drop.Over, frame); loop.MoveNext();)
            {
                graph.Drops.Add(graph.Add(NodeOf(drop.From, frame)));
            }
        }

        return graph;
    }

    private UnrolledNode NodeOf(NodeCode code, T[] frame)
    {
        var indices = code.Indices.Length == 0 ? [] : new long[code.Indices.Length];
        for (var place = 0; place < indices.Length; place++)
        {
            indices[place] = Whole(code.Indices[place], frame, IndexRole);
        }

        return new(code.Name, indices);
    }

    private T GainOf(GraphCode graph, UnrolledEdge edge)
    {
        Tick();
        var gain = graph.Gains[edge.StatementIndex];
        var frame = gain.FrameSize == 0 ? [] : new T[gain.FrameSize];
        for (var slot = 0; slot < edge.Values.Count; slot++)
        {
            frame[slot] = arithmetic.FromWhole(edge.Values[slot]);
        }

        return Evaluate(gain.Value, frame);
    }

    private T Quantity(QuantityCode code, T[] frame)
    {
        Budget.EnsureStack();
        var (graph, definition) = (code.Graph, code.Graph.Definition);
        var state = StateOf(graph);
        var needsEnds =
            code.Quantity.CountsSlots() || (code.Quantity is GraphQuantity.Transfer or GraphQuantity.PathCount && code.Nodes is []);
        if (needsEnds && (state.Shape.Source is null || state.Shape.Sink is null))
        {
            definition.RequireSource(code.Span);
            definition.RequireSink(code.Span);
        }

        if (code.Quantity.CountsSlots())
        {
            state.Slots ??= new(arithmetic, state.Shape, (centre, order) => Expansion(graph, centre, order), Shown, code.Span);
            return SlotQuantity(code, state.Slots, frame);
        }

        state.Flow ??= new(arithmetic, state.Shape, edge => GainOf(graph, edge));
        var nodes = Array.ConvertAll(code.Nodes, node => NodeOf(node, frame));
        return code.Quantity switch
        {
            GraphQuantity.Transfer => state.Flow.Transfer(nodes, code.Span),
            GraphQuantity.PathGain => state.Flow.GainAlong(nodes),
            GraphQuantity.LoopGain => state.Flow.GainAlong([.. nodes, nodes[0]]),
            GraphQuantity.PathCount => arithmetic.FromRational(state.Shape.CountPaths()),
            _ => state.Flow.DeterminantWithout(nodes),
        };
    }

    /// <summary>
    /// Gives each gain as a series in z about the centre, even one with a removable pole there, such as (1 − z^4)/(1 − z).
    /// </summary>
    private Func<UnrolledEdge, Series<T>> Expansion(GraphCode graph, int centre, int order)
    {
        Evaluator<Series<T>> Expander(int spareOrders)
        {
            var inner = InSeries(new(arithmetic, order + spareOrders, spareOrders), holdsDefaults: false);
            inner.Override(new(workspace.Model.Slot.Symbol), new(arithmetic.FromWhole(centre), arithmetic.One), coversMembers: false);
            return inner;
        }

        var usual = Expander(spareOrders: 0);
        return edge =>
        {
            try
            {
                return usual.GainOf(graph, edge);
            }
            catch (UndefinedValueException)
            {
                return Expander(MostCancelledZeros).GainOf(graph, edge).Slice(0, order);
            }
        };
    }

    private T SlotQuantity(QuantityCode code, SlotCounts<T> slots, T[] frame) =>
        code.Quantity switch
        {
            GraphQuantity.Delivery => slots.Delivery(),
            GraphQuantity.Mean => slots.Moment(1),
            GraphQuantity.Variance => arithmetic.Subtract(slots.Moment(2), arithmetic.Power(slots.Moment(1), 2)),
            GraphQuantity.Throughput => Divide(slots.Delivery(), slots.Moment(1), code),
            GraphQuantity.Pmf => slots.Probability(Whole(code.Argument!, frame, "a number of slots")),
            GraphQuantity.Moment => Whole(code.Argument!, frame, "the order of a moment") is >= 0 and var order
                ? slots.Moment(order)
                : throw code.Span.Error("the order of a moment cannot be negative"),
            _ => Delay(code, slots, Evaluate(code.Argument!, frame)),
        };

    private T Delay(QuantityCode code, SlotCounts<T> slots, T rate)
    {
        var mean = slots.Moment(1);
        var load = arithmetic.Multiply(rate, mean);
        var idle = arithmetic.Subtract(arithmetic.One, load);
        return Branch(idle, code) > 0
            ? arithmetic.Add(mean, arithmetic.Divide(arithmetic.Multiply(rate, slots.BinomialMoment(2)), idle))
            : throw Undefined(code, $"the queue is not stable: rate * mean() is {Shown(load)}, and must be below 1");
    }

    private sealed record GraphState(UnrolledGraph Shape)
    {
        public SlotCounts<T>? Slots { get; set; }

        public FlowGains<T>? Flow { get; set; }
    }
}
