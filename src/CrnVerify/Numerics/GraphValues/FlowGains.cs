using CrnVerify.Graphs;
using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>The quantities of Mason's formula, which any graph has.</summary>
internal sealed class FlowGains<T>(Arithmetic<T> arithmetic, UnrolledGraph shape, Func<UnrolledEdge, T> gainOf)
    where T : struct, IEquatable<T>
{
    private Graph<T>? weighted;
    private ILookup<(int?, int?), UnrolledEdge>? edgesBetween;

    private Graph<T> Graph =>
        weighted ??= new(shape.Nodes.Count, [.. shape.Edges.Select(edge => new Edge<T>(edge.From, edge.To, gainOf(edge)))]);

    /// <summary>Between two nodes, or with none from the source to the sink.</summary>
    public T Transfer(UnrolledNode[] ends, SourceSpan span)
    {
        int Find(UnrolledNode node) => shape.Find(node) ?? throw new UndefinedValueException(span, $"the graph has no node {node}");
        var (from, to) = ends is [var first, var last] ? (Find(first), Find(last)) : (shape.Source!.Value, shape.Sink!.Value);
        try
        {
            return Elimination.Transfer(arithmetic, Graph, from, to);
        }
        catch (SingularGraphException singular)
        {
            throw new UndefinedValueException(
                span,
                $"there is no transfer function: the loops through {shape.Nodes[singular.Node]} have a total gain of 1"
            );
        }
        catch (DivideByZeroException)
        {
            throw new UndefinedValueException(span, "no derivative is taken where a loop has a gain of 1");
        }
    }

    public T GainAlong(UnrolledNode[] nodes)
    {
        edgesBetween ??= shape.Edges.ToLookup(edge => ((int?)edge.From, (int?)edge.To));
        return nodes
            .Zip(nodes.Skip(1), (from, to) => edgesBetween[(shape.Find(from), shape.Find(to))])
            .Select(parallel => parallel.Select(gainOf).Aggregate(arithmetic.Zero, arithmetic.Add))
            .Aggregate(arithmetic.Multiply);
    }

    public T DeterminantWithout(UnrolledNode[] nodes)
    {
        var removed = nodes.Select(shape.Find).ToHashSet();
        try
        {
            return Elimination.Determinant(arithmetic, Graph.Where(edge => !removed.Contains(edge.From) && !removed.Contains(edge.To)));
        }
        catch (DivideByZeroException)
        {
            // A pivot that is zero at the point but moves with a variable of differentiation.
            throw new NotEnclosableException(
                "the derivative of a determinant is not taken where a loop has a gain of 1",
                moreBitsMayHelp: false
            );
        }
    }
}
