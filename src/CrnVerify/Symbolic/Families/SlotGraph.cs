using CrnVerify.Algebra;
using CrnVerify.Graphs;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>A probability graph, checked, cut down to what a packet can reach, and with its families eliminated.</summary>
internal sealed class SlotGraph
{
    private readonly Context context;
    private readonly Probe slot;
    private readonly RationalFunction point;
    private readonly Dictionary<(RationalFunction Gain, int Order), IReadOnlyList<RationalFunction>> series = [];

    /// <param name="translator">Evaluates the gains.</param>
    /// <param name="query">Names the graph.</param>
    /// <param name="point">The value of z that the gains will be expanded about: 1 or 0.</param>
    public SlotGraph(Translator translator, GraphExpr query, int point)
    {
        (context, slot, this.point) = (translator.Context, new Probe(Names.Slot, SignSets.Of(point)), point);
        var mark = context.Requirements.Count;
        var builder = new FamilyGraphBuilder(translator.With(new Override(context.Model.Root.Slot, [], RationalFunction.Of(slot))));
        builder.AddEdges(query.Graph);
        (Source, Sink) = (
            builder.AddNode(query.Graph.RequireSource(query.Span), []),
            builder.AddNode(query.Graph.RequireSink(query.Span), [])
        );
        var drops = builder.AddNodes(query.Graph.Drops).Where(node => node != Sink).ToHashSet();
        builder.RequireDistinctNodes();

        // One node of its own stands for every drop.
        var written = builder.Graph;
        Drop = written.Nodes.Count;
        Source = drops.Contains(Source) ? Drop : Source;
        var edges = written
            .Graph.Edges.Where(edge => edge.From != Sink && !drops.Contains(edge.From))
            .Select(edge =>
                drops.Contains(edge.To)
                    ? new(
                        edge.From,
                        Drop,
                        written.SumDown(edge.Gain, written.DomainOf(edge.From, edge.To), written.Nodes[edge.From].Domain.Count)
                    )
                    : edge
            );
        var whole = new Graph<RationalFunction>(Drop + 1, [.. edges]).Merged(RationalFunction.Field);
        var reached = Reachability.From(whole, Source);
        Nodes = new(context, [.. written.Nodes, new("drop", [], [], query.Span)], whole.Where(edge => reached[edge.From]));
        CanDrop = reached[Drop];
        RequireProbabilities(reached, query.Span);
        Graph = Nodes.WithoutFamilies(query.Span);
        context.ResolveRequirements(mark, slot, point);
        GraphValues.RequireRegular(context, Coefficient(0), query.Span);
    }

    public FamilyGraph Nodes { get; }

    public Graph<RationalFunction> Graph { get; }

    public int Source { get; }

    public int Sink { get; }

    public int Drop { get; }

    public bool CanDrop { get; }

    /// <summary>Each gain as its Taylor coefficients 0 to <paramref name="order"/>.</summary>
    public Graph<IReadOnlyList<RationalFunction>> Series(int order) =>
        Graph.Select(gain => series.GetValueOrDefault((gain, order)) ?? (series[(gain, order)] = context.Series(gain, slot, point, order)));

    public Graph<RationalFunction> Coefficient(int order) =>
        Series(order).Select(gain => gain.ElementAtOrDefault(order) ?? RationalFunction.Zero).Where(edge => !edge.Gain.IsZero);

    private void RequireProbabilities(bool[] reached, SourceSpan span)
    {
        Dictionary<RationalFunction, RationalFunction> atOne = [];
        var leaving = Nodes.Graph.Edges.ToLookup(edge => edge.From);
        var leadsToEnd = Reachability.To(Nodes.Graph, [Sink, Drop]);
        List<int> inner = [.. Enumerable.Range(0, Drop).Where(node => reached[node] && node != Sink)];
        foreach (var node in inner)
        {
            var (family, chances) = (Nodes.Nodes[node], new List<RationalFunction>());
            foreach (var edge in leaving[node])
            {
                var domain = Nodes.DomainOf(node, edge.To);
                if (!atOne.TryGetValue(edge.Gain, out var chance))
                {
                    atOne[edge.Gain] = chance = context.Within(domain, () => Chance(edge, span));
                }

                chances.Add(Nodes.SumDown(chance, domain, family.Domain.Count));
            }

            var total = RationalFunction.Sum(chances);
            if (!total.IsOne && context.Within(family.Domain, () => Normaliser.Reduce(context, total - 1)) is { IsZero: false } excess)
            {
                var fix =
                    chances.Count == 0 ? "; if packets end there, declare it with 'drop'"
                    : total.IsConstant ? ""
                    : "; an 'assume' can say that they do";
                throw Fault(
                    family,
                    $"at z = 1 the gains that leave the node {family} add up to {Presenter.Present(total)}, not 1{fix}",
                    excess.IsPlain()
                );
            }
        }

        if (inner.FindLastIndex(node => !leadsToEnd[node]) is >= 0 and var trap)
        {
            throw Fault(
                Nodes.Nodes[inner[trap]],
                $"neither the sink nor a drop can be reached from the node {Nodes.Nodes[inner[trap]]}",
                isEvident: true,
                isSingular: true
            );
        }
    }

    private RationalFunction Chance(Edge<RationalFunction> edge, SourceSpan span)
    {
        var chance = context.Substitute(edge.Gain, slot, 1);
        if (context.Knows(chance, Relation.Less))
        {
            var from = Nodes.Nodes[edge.From];
            throw Fault(
                from,
                $"at z = 1 the edge from the node {from} to {Nodes.Nodes[edge.To]} has the negative gain {Presenter.Present(chance)}",
                isEvident: true
            );
        }

        // With closed forms in symbols, the sign of a gain would be a condition too long to read, and no proof needs it.
        if (
            chance.Variables.All(variable => variable is not Atom or Unknown)
            || !chance.VariablesAtAnyDepth().Any(variable => variable is Unknown)
        )
        {
            context.Require(chance, Relation.GreaterOrEqual, span, "a gain is negative");
        }

        return chance;
    }

    private Exception Fault(FamilyNode node, string fault, bool isEvident, bool isSingular = false)
    {
        var isCertain =
            isEvident
            && !Nodes.HasFamilies
            && context is { IgnoresAssumptions: false, Equations.Identities: [] }
            && context.Scope.IsCertainlyReached(context);
        var message = $"{fault}. Slot quantities need a probability graph";
        return isCertain ? new GraphFaultException(node.Span, message) { IsSingular = isSingular } : new UnsupportedException(message);
    }
}
