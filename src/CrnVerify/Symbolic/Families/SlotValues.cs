using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;
using CrnVerify.Resources;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Symbolic;

/// <summary>The distribution of the slots T that a packet takes. Moments need only a series in z − 1, never all of H(z).</summary>
internal sealed class SlotValues(Translator translator, GraphExpr query)
{
    private readonly Context context = translator.Context;

    private SlotGraph AtOne => Expanded(1);

    public static RationalFunction Of(Translator translator, GraphExpr query, Locals locals)
    {
        var (values, context) = (new SlotValues(translator, query), translator.Context);
        return query.Quantity switch
        {
            GraphQuantity.Delivery => values.Delivery(),
            GraphQuantity.Mean => values.Mean(),
            GraphQuantity.Throughput => context.Divide(values.Delivery(), values.Mean(), query.Span),
            GraphQuantity.Variance => values.Moment(2) - values.Mean().Pow(2),
            GraphQuantity.Moment => values.Moment(values.Order(locals, Limits.MomentOrder)),
            GraphQuantity.Pmf => values.Pmf(values.Order(locals, Limits.Exponent)),
            _ => values.Delay(translator.Value(query.Argument!, locals)),
        };
    }

    private SlotGraph Expanded(int point) =>
        translator.Remember((query.Graph, "graph"), [point], () => new SlotGraph(translator, query, point));

    private RationalFunction Delivery() =>
        translator.Remember((query.Graph, "delivery"), [], () =>
            !AtOne.CanDrop
                ? RationalFunction.One
                : FirstStep([
                    .. Enumerable
                        .Range(0, AtOne.Graph.NodeCount)
                        .Select(node => node == AtOne.Sink ? RationalFunction.One : RationalFunction.Zero),
                ])
        );

    /// <summary>From each node, the mean is that of the next step plus the mean from where it leads.</summary>
    private RationalFunction Mean() => translator.Remember((query.Graph, "mean"), [], () =>
        {
            var slots = AtOne.Coefficient(1).Edges.ToLookup(edge => edge.From, edge => edge.Gain);
            return FirstStep([.. Enumerable.Range(0, AtOne.Graph.NodeCount).Select(node => RationalFunction.Sum(slots[node]))]);
        });

    private RationalFunction FirstStep(RationalFunction[] b) => GraphValues.SolveAt(AtOne.Nodes, AtOne.Coefficient(0), b, AtOne.Source);

    /// <summary>The k-th coefficient about z = 1 is E[binom(T, k)], and T^n = Σ (surjections from n onto k) × binom(T, k).</summary>
    private RationalFunction Moment(int order)
    {
        if (order < 0)
        {
            throw query.Argument!.Span.Error("the order of a moment must not be negative");
        }

        List<Rational> surjections = [1];
        for (var n = 1; n <= order; n++)
        {
            surjections =
            [
                .. Enumerable.Range(0, n + 1).Select(k => k * (surjections.ElementAtOrDefault(k) + surjections.ElementAtOrDefault(k - 1))),
            ];
        }

        return RationalFunction.Sum(Series(AtOne, order).Zip(surjections, (coefficient, count) => coefficient * count));
    }

    private RationalFunction Pmf(int slots) => Expanded(0) is var graph && slots < 0 ? 0 : Series(graph, slots)[slots];

    private RationalFunction Delay(RationalFunction rate)
    {
        var idle = 1 - (rate * Mean());
        context.Require(rate, Relation.GreaterOrEqual, query.Span, "an arrival rate must not be negative");
        context.Require(idle, Relation.Greater, query.Span, "the queue is not stable: rate × mean() is 1 or more");
        return Mean() + (rate * Series(AtOne, 2)[2] / idle);
    }

    private IReadOnlyList<RationalFunction> Series(SlotGraph graph, int order) =>
        translator.Remember(graph, [order], () =>
            GraphValues.Solved(graph.Nodes, () =>
                SlotMoments.TransferSeries(graph.Series(order), graph.Source, [graph.Sink, graph.Drop], order)
            )
        );

    private int Order(Locals locals, int limit)
    {
        var name = $"the argument of {query.Quantity.Spelled()}";
        return !translator.Whole(query.Argument!, locals, name).TryGetConstant(out var order)
                ? throw new UnsupportedException($"{name} is symbolic")
            : order > limit ? throw new LimitExceededException(name, limit)
            : (int)Rational.Max(order, -1).Numerator;
    }
}
