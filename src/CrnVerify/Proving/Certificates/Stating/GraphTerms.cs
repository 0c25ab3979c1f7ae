using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// A graph's quantities in terms of its node equations, x_u = [u is an end] + Σ gain(u, v)·x_v.
/// The slot quantities come from these equations and their derivatives at z = 1.
/// </summary>
internal sealed class GraphTerms(Translator translator, Symbol slot)
{
    private readonly Dictionary<GraphDefinition, Dependencies> reads = [];
    private readonly Dictionary<(GraphDefinition Graph, Context Context), GraphShape> shapes = [];
    private readonly Dictionary<(NodeKind From, NodeKind To, Walk Walk), Declaration> solutions = [];
    private readonly Dictionary<Rational, (Formula Value, Declaration Marker)> slots = [];

    private enum Walk
    {
        /// <summary>Mason's gain: the edges out of the sink count.</summary>
        Transfer,
        ToSink,
        ToAnyEnd,
        ToAnyEndAtZero,
    }

    public Formula Term(GraphExpr expr, Context context)
    {
        Formula Argument() => translator.Term(expr.Argument!, context);
        Formula Delivery() => Solve(expr, context, Walk.ToSink);
        Formula Falling(int order) => Derived(Solve(expr, context, Walk.ToAnyEnd), 1, order);
        int Order() =>
            Affine.TryOf(Argument())?.AsInt32() is >= 0 and <= Limits.MomentOrder and var order
                ? order
                : throw new NotCertifiableException($"the argument of {expr.Quantity.Spelled()} is not a small whole number");
        return expr.Quantity switch
        {
            GraphQuantity.Transfer => Solve(expr, context, Walk.Transfer),
            GraphQuantity.Delivery => Delivery(),
            GraphQuantity.Mean => Falling(1),
            GraphQuantity.Throughput => Delivery() / Falling(1),
            GraphQuantity.Variance => Falling(2) + Falling(1) - Falling(1).Pow(2),
            GraphQuantity.Moment => Formula.Total(Stirling(Order()).Select((count, order) => Formula.Of(count) * Falling(order))),
            GraphQuantity.Pmf => Derived(Solve(expr, context, Walk.ToAnyEndAtZero), 0, Order())
                / Builtins.Apply(Function.Factorial, [Argument()]),
            GraphQuantity.Delay => Delay(Argument(), Falling(1), Falling(2)),
            GraphQuantity.PathCount => throw new NotCertifiableException("a count of paths does not follow from node equations"),
            _ => Structural(expr, context),
        };
    }

    /// <summary>The numbers S(n, k) that give T^n from the falling powers of T.</summary>
    private static Rational[] Stirling(int n) =>
        Enumerable
            .Range(0, n)
            .Aggregate((Rational[])[1], (row, _) => [.. row.Append(0).Select((count, k) => (k * count) + (k > 0 ? row[k - 1] : 0))]);

    private static (string Prefix, string Meaning) Describe(GraphDefinition graph, Context context, Walk walk, int order)
    {
        var (letter, meaning) = walk switch
        {
            Walk.Transfer => ("H", "the gain from node u to the sink"),
            Walk.ToSink => ("delivery", "the chance of delivery from node u"),
            _ => ("G", "E[z^T] for the slots T that a packet takes from node u"),
        };
        var name = graph.Prefix + new string('d', order) + letter + "_";
        var values = context.Overrides.Where(entry => entry.Indices.Count == 0 && entry.Value.Unmarked().Value is not null).Reverse();
        var where = string.Concat(values.Select(entry => $", at {entry.Symbol} = {entry.Value.Unmarked().Value}"));
        var derived = order switch
        {
            0 => "",
            1 => "the derivative of ",
            _ => $"derivative {order} of ",
        };
        return (name, $"Node equations: {name}u is {derived}{meaning}{where}");
    }

    private Formula Delay(Formula rate, Formula mean, Formula second)
    {
        translator.Require(Formula.Compare(rate * mean, Relation.Less, Formula.One));
        return mean + (rate * second / (Formula.Of(2) * (Formula.One - (rate * mean))));
    }

    private Formula Derived(Formula value, Rational z, int order) =>
        Enumerable.Range(0, order).Aggregate(value, (inner, _) => Derivative.Of(inner, Slot(z).Marker));

    private (Formula Value, Declaration Marker) Slot(Rational z) =>
        slots.TryGetValue(z, out var known) ? known : slots[z] = (Derivative.Mark(Formula.Of(z), out var marker), marker);

    private (GraphShape Shape, Context Inner) Shape(GraphDefinition graph, Context context)
    {
        if (!reads.TryGetValue(graph, out var dependencies))
        {
            reads[graph] = dependencies = new Dependencies(graph.Parts);
        }

        var inner = context.For(dependencies);
        return inner.OverridesHaveIndex
            ? throw new NotCertifiableException("a graph is taken at values that vary with an index")
            : (shapes.TryGetValue((graph, inner), out var known) ? known : shapes[(graph, inner)] = new(graph, translator, inner), inner);
    }

    private Formula Structural(GraphExpr expr, Context context)
    {
        var shape = Shape(expr.Graph, context).Shape;
        List<Node> nodes = [.. expr.Nodes.Select(node => shape.Find(node, context))];
        return expr.Quantity switch
        {
            GraphQuantity.PathGain => GainMatrix.Along(nodes),
            GraphQuantity.LoopGain => GainMatrix.Along([.. nodes, nodes[0]]),
            _ => GainMatrix.Determinant(shape, without: nodes),
        };
    }

    private Formula Solve(GraphExpr expr, Context context, Walk walk)
    {
        var graph = expr.Graph;
        var z = Slot(walk == Walk.ToAnyEndAtZero ? 0 : 1).Value;
        var (shape, inner) = Shape(graph, walk == Walk.Transfer ? context : context.With(new Override(slot, [], z)));
        var (from, to) = expr.Nodes is [var first, var second]
            ? (shape.Find(first, context), shape.Find(second, context))
            : (shape.Find(graph.RequireSource(expr.Span), inner), shape.Find(graph.RequireSink(expr.Span), inner));
        if (to.Indices.Count > 0)
        {
            throw new NotCertifiableException("the sink is one member of a family");
        }

        // Without drops, E[z^T] at z = 1 is the chance of delivery.
        walk = walk == Walk.ToSink && !shape.Kinds.Any(kind => kind.IsDrop) ? Walk.ToAnyEnd : walk;
        var key = (from.Kind, to.Kind, walk);
        if (!solutions.TryGetValue(key, out var start))
        {
            solutions[key] = start = Write(new EquationSystem(order => Describe(graph, inner, walk, order), inner.Markers), key);
        }

        return Formula.Of(start, from.Indices);
    }

    private static Declaration Write(EquationSystem system, (NodeKind From, NodeKind To, Walk Walk) key)
    {
        OrderedDictionary<NodeKind, Declaration> unknowns = [];
        Declaration Unknown(NodeKind kind) =>
            unknowns.TryGetValue(kind, out var known) ? known : unknowns[kind] = system.Add(kind.Name, kind.Indices);

        Unknown(key.From);
        for (var next = 0; next < unknowns.Count; next++)
        {
            var (kind, unknown) = unknowns.GetAt(next);
            var isEnd = key.Walk != Walk.Transfer && (kind == key.To || kind.IsDrop);
            var counts = kind == key.To || (isEnd && key.Walk != Walk.ToSink);
            unknown.Equation =
                (counts ? Formula.One : Formula.Zero)
                + Formula.Total(
                    (isEnd ? [] : kind.Links).Select(link =>
                        link.Gather(
                            link.Gain * Formula.Of(Unknown(link.To.Kind), link.To.Indices),
                            kind.Indices.Select(index => Formula.Of(index))
                        )
                    )
                );
        }

        return unknowns[key.From];
    }
}
