using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The nodes of an edge statement, or the one node of a drop statement, for each instance of a loop.</summary>
internal sealed record PlacementCode(LoopCode Over, NodeCode From, NodeCode To, int FrameSize);

/// <summary>A gain whose frame starts with the variables of its statement's ranges.</summary>
internal sealed record GainCode(Code Value, int FrameSize);

/// <summary>A compiled graph. Its shape and its gains are kept apart, since most overrides change only the gains.</summary>
internal sealed class GraphCode
{
    private readonly Lazy<Parts> parts;

    public GraphCode(CompiledModel model, GraphDefinition definition)
    {
        Definition = definition;

        // A compilation that a budget cuts short must be free to run again.
        parts = new(() => new(model, definition), LazyThreadSafetyMode.PublicationOnly);
    }

    public GraphDefinition Definition { get; }

    /// <summary>One for each edge statement, as are <see cref="Gains"/>.</summary>
    public IReadOnlyList<PlacementCode> Edges => parts.Value.Edges;

    public IReadOnlyList<GainCode> Gains => parts.Value.Gains;

    public IReadOnlyList<PlacementCode> Drops => parts.Value.Drops;

    /// <summary>Null if the graph has none, as for <see cref="Sink"/>.</summary>
    public PlacementCode? Source => parts.Value.Source;

    public PlacementCode? Sink => parts.Value.Sink;

    public Uses ShapeUses => parts.Value.ShapeUses;

    public Uses GainUses => parts.Value.GainUses;

    private sealed class Parts
    {
        private readonly CompiledModel model;
        private readonly Dictionary<Expr, GainCode> plainGains = new(ReferenceEqualityComparer.Instance);

        public Parts(CompiledModel model, GraphDefinition graph)
        {
            this.model = model;
            Edges = [.. graph.Edges.Select(edge => Place(edge.Over, edge.From, edge.To))];
            Gains = [.. graph.Edges.Select(Gain)];
            Drops = [.. graph.Drops.Select(drop => Place(drop.Over, drop.Node, drop.Node))];
            (Source, Sink) = (End(graph.RequireSource), End(graph.RequireSink));
        }

        public Uses ShapeUses { get; } = new();

        public Uses GainUses { get; } = new();

        public PlacementCode[] Edges { get; }

        public GainCode[] Gains { get; }

        public PlacementCode[] Drops { get; }

        public PlacementCode? Source { get; }

        public PlacementCode? Sink { get; }

        private PlacementCode Place(Quantifier over, NodeName from, NodeName to)
        {
            if (over.IsOnce && from.Indices.Count + to.Indices.Count == 0)
            {
                return new(LoopCode.Once, new(from.Name, []), new(to.Name, []), 0);
            }

            Budget.Spend(1);
            var compiler = new Compiler(model, ShapeUses);
            return new(compiler.Compile(over), compiler.Compile(from), compiler.Compile(to), compiler.FrameSize);
        }

        private GainCode Gain(EdgeStatement edge)
        {
            var isPlain = edge.Over.Ranges.Count == 0;
            if (isPlain && plainGains.TryGetValue(edge.Gain, out var known))
            {
                return known;
            }

            Budget.Spend(1);
            var compiler = new Compiler(model, GainUses);
            foreach (var range in edge.Over.Ranges)
            {
                compiler.Bind(range.Variable);
            }

            var value = compiler.Compile(edge.Gain);
            return isPlain ? plainGains[edge.Gain] = new(compiler.Share(value), compiler.FrameSize) : new(value, compiler.FrameSize);
        }

        private PlacementCode? End(Func<SourceSpan, NodeName> require)
        {
            NodeName node;
            try
            {
                node = require(default);
            }
            catch (InputException)
            {
                // Not every quantity needs the ends; one that does asks again, and reports the error.
                return null;
            }

            return Place(Quantifier.Once, node, node);
        }
    }
}
