using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>
/// Finds a picture that holds for every large size, by sketching the graph at two unrelated sets of sizes and writing each
/// index in the way that fits both. Where there is no such picture, it draws the graph at a small size and says so.
/// </summary>
internal sealed class DiagramMaker(BoundModel model, GraphDefinition graph)
{
    public const int MostEdges = 100_000;

    private const int MostNodesAtSizeThree = 12;
    private const long StepsForSketches = 500_000;

    private readonly List<Expr> structure =
    [
        .. graph.Edges.SelectMany(edge => edge.Over.Parts()),
        .. graph.Nodes.SelectMany(node => node.Indices),
        .. graph.Source?.Indices ?? [],
        .. graph.Sink?.Indices ?? [],
        .. graph.Drops.SelectMany(drop => drop.Over.Parts().Concat(drop.Node.Indices)),
    ];

    public static Diagram For(BoundModel model, GraphDefinition graph)
    {
        if (graph.Edges.Count == 0)
        {
            throw model.File.Start.Error("there is no graph to draw; an edge is written 'A -> B : gain'");
        }

        new Calculator(model, Point.Of(_ => null)).RequireInRange();
        var diagram = new DiagramMaker(model, graph).Make();
        return diagram.Nodes.Count > 0
            ? diagram
            : throw graph.Edges[0].Span.Error("there is nothing to draw: the range of every edge is empty");
    }

    private static Diagram? Merge(Sketch a, Sketch b, Func<long, long, Expr?> indexFor, IReadOnlyList<(Symbol Size, long Value)> sizes)
    {
        var fits =
            a.Nodes.Select(node => (node.Family, node.Indices?.Count, node.Role))
                .SequenceEqual(b.Nodes.Select(node => (node.Family, node.Indices?.Count, node.Role)))
            && a.Edges.Count == b.Edges.Count
            && a.Edges.Zip(b.Edges)
                .All(pair =>
                    (pair.First.From, pair.First.To) == (pair.Second.From, pair.Second.To)
                    && pair.First.Parallel.Select(edge => edge.StatementIndex)
                        .SequenceEqual(pair.Second.Parallel.Select(edge => edge.StatementIndex))
                );
        if (!fits)
        {
            return null;
        }

        Expr Index(long first, long second)
        {
            var index = indexFor(first, second);
            fits &= index is not null;
            return index ?? Build.Zero;
        }

        Expr Gain(UnrolledEdge first, UnrolledEdge second) => GainLabel.With(first.Statement.Gain, part => part switch
                {
                    LocalExpr { Local: var local } when first.Locals.TryGetValue(local, out var value) => Index(
                        (long)value.Numerator,
                        (long)second.Locals[local].Numerator
                    ),
                    SymbolExpr use => sizes
                        .Where(size => size.Size == use.Symbol)
                        .Select(size => Build.Number(size.Value))
                        .FirstOrDefault(),
                    _ => null,
                });
        List<DiagramNode> nodes =
        [
            .. a.Nodes.Zip(b.Nodes, (first, second) =>
                new DiagramNode(
                    first.Family,
                    first.Indices is null ? null : new(first.Family, [.. first.Indices.Zip(second.Indices!, Index)], default),
                    first.Role
                )
            ),
        ];
        List<DiagramEdge> edges =
        [
            .. a.Edges.Zip(b.Edges, (first, second) =>
                new DiagramEdge(
                    first.From,
                    first.To,
                    first.Parallel.Count == 0
                        ? null
                        : Build.Sum(first.Parallel.Zip(second.Parallel, Gain).Select(gain => new Operand(gain)))
                )
            ),
        ];
        return fits ? new(nodes, [.. edges.Where(edge => edge.Gain is null || !GainLabel.IsZero(edge.Gain))]) { Sizes = sizes } : null;
    }

    private Diagram Make()
    {
        var sizes = SymbolicSizes.Of(structure);
        if (sizes.Count == 0)
        {
            return Unrolled(sizes, 0);
        }

        return ForEverySize(sizes) ?? (Unrolled(sizes, 3) is { Nodes.Count: <= MostNodesAtSizeThree } three ? three : Unrolled(sizes, 2));
    }

    private Calculator At(IEnumerable<(Symbol Size, long Value)> sizes) =>
        new(model, sizes.Aggregate(Point.Defaults, (point, size) => point.With(new Member(size.Size), (Rational)size.Value)));

    private Diagram Unrolled(List<Symbol> sizes, long value)
    {
        List<(Symbol, long)> values = [.. sizes.Select(size => (size, value))];
        var unrolled = At(values).Unroll(graph);
        if (unrolled.Edges.Count > MostEdges)
        {
            throw new LimitExceededException("the edges of a drawing", MostEdges);
        }

        var sketch = new Sketch(unrolled, new HashSet<string>());
        return Merge(sketch, sketch, (index, _) => Build.Number(index), values)!;
    }

    private Diagram? ForEverySize(List<Symbol> sizes)
    {
        // The second sample reverses the order and the parity of the sizes, so that a graph that depends on either is noticed.
        var first = At(sizes.Select((size, at) => (size, 12L + (10 * at))));
        var second = At(sizes.Select((size, at) => (size, 17L + (12 * (sizes.Count - 1 - at)))));
        try
        {
            using var budget = Budget.OfSteps(StepsForSketches);
            var (a, b) = (first.Unroll(graph), second.Unroll(graph));
            var (inA, inB) = (a.Nodes.ToLookup(node => node.Name), b.Nodes.ToLookup(node => node.Name));
            var growing = inA.Where(family => family.Count() != inB[family.Key].Count()).Select(family => family.Key).ToHashSet();
            if (a.Nodes.Any(node => growing.Contains(node.Name) && node.Indices.Count != 1))
            {
                return null;
            }

            // An index is one of the graph's own bounds, or a size, give or take a constant.
            var anchors = structure
                .Concat(sizes.Select(size => new Member(size).ToExpr()))
                .Prepend(Build.Zero)
                .Where(anchor => !anchor.Descendants().Any(part => part is LocalExpr))
                .Select(anchor => (Expr: anchor, First: first.Exact(anchor), Second: second.Exact(anchor)))
                .ToList();
            Expr? IndexFor(long inFirst, long inSecond) =>
                anchors
                    .Where(anchor => inFirst - anchor.First == inSecond - anchor.Second)
                    .Select(anchor => GainLabel.Sum([new(anchor.Expr), new(Build.Number(inFirst - anchor.First))]))
                    .FirstOrDefault();
            return Merge(new(a, growing), new(b, growing), IndexFor, []);
        }
        catch (Exception error) when (error is LimitExceededException or InputException)
        {
            return null;
        }
    }
}
