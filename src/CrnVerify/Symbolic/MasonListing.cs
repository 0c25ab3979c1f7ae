using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// Lists Mason's formula on a model's graph. Paths can be listed only at fixed sizes, so symbolic ones are given a small value.
/// </summary>
internal static class MasonListing
{
    private const int ShownSize = 2;

    public static MasonSteps Of(BoundModel model, GraphDefinition definition, IReadOnlyList<NodeName> ends)
    {
        var sizes = SymbolicSizes.Of([.. definition.Parts, .. ends.SelectMany(end => end.Indices)]);
        var translator = new Translator(new Context(model, Strategy.Deriving)).With(
            sizes.Select(size => new Override(size, [], ShownSize))
        );
        var builder = new FamilyGraphBuilder(translator);
        builder.AddEdges(definition);
        var (from, to) = (builder.AddNode(ends[0], []), builder.AddNode(ends[1], []));
        var graph = builder.Graph;
        if (graph.Nodes.Any(node => !node.Indices.All(index => index.IsConstant)))
        {
            throw new UnsupportedException("paths are listed only at fixed sizes");
        }

        var steps = GraphValues.Solved(graph, () => Mason.Derive(RationalFunction.Field, graph.Graph, from, to));
        List<NodeName> Named(IReadOnlyList<int> nodes) => [.. nodes.Select(node => graph.Nodes[node].ToNodeName())];
        var paths = steps
            .Paths.Select(path =>
                ((IReadOnlyList<NodeName>)Named(path.Nodes), Gain: Presenter.Present(path.Gain), Cofactor: Presenter.Present(path.Cofactor))
            )
            .ToList();
        var delta = Presenter.Present(steps.Delta);
        var transfer = steps.Delta.IsZero
            ? Presenter.Present(steps.Transfer)
            : Build.Divide(Build.Sum(paths.Select(path => new Operand(Build.Multiply(path.Gain, path.Cofactor)))), delta);
        return new(
            [.. sizes.Select(size => (size, ShownSize))],
            paths,
            [.. steps.Loops.Select(loop => ((IReadOnlyList<NodeName>)Named(loop.Nodes), Presenter.Present(loop.Gain)))],
            [.. steps.NonTouchingSets.Select(set => set.Loops)],
            delta,
            transfer
        );
    }
}
