using System.Collections.Immutable;
using System.Text.RegularExpressions;
using CrnVerify.Resources;
using Attributes = System.Collections.Immutable.ImmutableDictionary<string, CrnVerify.Language.Excerpt>;

namespace CrnVerify.Language;

/// <summary>Reads a Graphviz digraph whose edges carry their gains as labels.</summary>
internal sealed partial class DotReader(TokenReader tokens)
{
    private readonly List<(NodeName From, NodeName To, Attributes Attributes)> edges = [];
    private readonly Dictionary<(string, string), int> strictEdges = [];
    private readonly Dictionary<string, List<NodeName>> subgraphs = [];
    private bool isStrict;

    public static void Read(ImportedGraph graph)
    {
        var reader = new DotReader(DotLexer.Read(graph.File));
        reader.ReadGraph();
        reader.edges.ForEach(edge => graph.Errors.Attempt(() => Add(edge.From, edge.To, edge.Attributes, graph)));
    }

    private static void Add(NodeName from, NodeName to, Attributes attributes, ImportedGraph graph)
    {
        var span = from.Span.To(to.Span);
        var label = attributes.GetValueOrDefault("label") is { Text.Length: > 0 } main ? main : attributes.GetValueOrDefault("xlabel");
        if (label.Text is null or "" && attributes.GetValueOrDefault("style").Text is "invis" or "invisible")
        {
            return;
        }

        if (attributes.TryGetValue("dir", out var direction) && direction.Text != "forward")
        {
            throw direction.Span.Error($"with dir={direction.Text} the picture and the text differ; write each edge as its arrow points");
        }

        graph.AddEdge(
            from,
            to,
            label.Text is null ? throw span.Error($"the edge from {from} to {to} has no gain; add [label=\"1\"] if it is 1") : label,
            gain => ForeignGains.SymPy(gain with { Text = LineBreak().Replace(gain.Text, "  ") }),
            span
        );
    }

    private void ReadGraph()
    {
        isStrict = TryKeyword("strict");
        if (!TryKeyword("digraph"))
        {
            throw tokens.Expected("'digraph', a graph whose edges have directions,");
        }

        if (!tokens.Next.Is("{"))
        {
            Id();
        }

        ReadBlock(ImmutableDictionary<string, Excerpt>.Empty, 0);
        tokens.TryTake(";");
        tokens.Expect(TokenKind.End, "the end of the file");
    }

    /// <summary>The nodes that the block mentions.</summary>
    private List<NodeName> ReadBlock(Attributes defaults, int depth)
    {
        if (tokens.Expect("{") is var opening && depth > Limits.Nesting)
        {
            throw opening.Span.LimitError("nesting", Limits.Nesting);
        }

        List<NodeName> nodes = [];
        while (!tokens.TryTake("}"))
        {
            if (TryKeyword("edge"))
            {
                defaults = ReadAttributes(defaults);
            }
            else if (TryKeyword("node") || TryKeyword("graph"))
            {
                ReadAttributes(defaults);
            }
            else if (tokens.Ahead(1).Is("="))
            {
                ReadAttribute();
            }
            else if (!tokens.TryTake(";"))
            {
                nodes.AddRange(tokens.AtEnd ? throw opening.Span.Error("this '{' is never closed") : ReadChain(defaults, depth));
            }
        }

        return [.. nodes.DistinctBy(node => node.Name)];
    }

    private IEnumerable<NodeName> ReadChain(Attributes defaults, int depth)
    {
        var ends = tokens.Separated("->", () => ReadEnd(defaults, depth));
        var own = ReadAttributes(defaults.Clear());
        foreach (var (tails, heads) in ends.Zip(ends.Skip(1)))
        {
            if (edges.Count + ((long)tails.Count * heads.Count) > Limits.Edges)
            {
                throw tokens.Previous.Span.LimitError("edges", Limits.Edges);
            }

            Budget.Spend((long)tails.Count * heads.Count);
            tails.ForEach(from => heads.ForEach(to => Link(from, to, defaults, own)));
        }

        return ends.SelectMany(end => end);
    }

    /// <summary>In a strict graph, an edge that is written again is the same edge with new attributes.</summary>
    private void Link(NodeName from, NodeName to, Attributes defaults, Attributes own)
    {
        if (isStrict && !strictEdges.TryAdd((from.Name, to.Name), edges.Count))
        {
            var index = strictEdges[(from.Name, to.Name)];
            edges[index] = edges[index] with { Attributes = edges[index].Attributes.SetItems(own) };
        }
        else
        {
            edges.Add((from, to, defaults.IsEmpty ? own : defaults.SetItems(own)));
        }
    }

    private List<NodeName> ReadEnd(Attributes defaults, int depth)
    {
        if (!TryKeyword("subgraph") && !tokens.Next.Is("{"))
        {
            return tokens.Separated(",", ReadNode);
        }

        if (tokens.Next.Is("{"))
        {
            return ReadBlock(defaults, depth + 1);
        }

        // A subgraph that is opened again keeps its nodes.
        var name = Id().Text;
        var nodes = ReadBlock(defaults, depth + 1);
        return subgraphs[name] = [.. subgraphs.GetValueOrDefault(name, []).UnionBy(nodes, node => node.Name)];
    }

    private NodeName ReadNode()
    {
        var node = ImportedGraph.Node(Id());
        while (tokens.TryTake(":"))
        {
            Id();
        }

        return tokens.Next.Is("--") ? throw tokens.Expected("'->'") : node;
    }

    private Attributes ReadAttributes(Attributes attributes)
    {
        while (tokens.TryTake("["))
        {
            while (!tokens.TryTake("]"))
            {
                var (name, value) = ReadAttribute();
                attributes = attributes.SetItem(name, value);
                _ = tokens.TryTake(",") || tokens.TryTake(";");
            }
        }

        return attributes;
    }

    private (string Name, Excerpt Value) ReadAttribute()
    {
        if (!tokens.Ahead(1).Is("="))
        {
            throw tokens.Expected("an attribute such as label=\"1 - p\", its value in quotes,");
        }

        var name = Id().Text.ToLowerInvariant();
        tokens.Take();
        return (name, Id());
    }

    private Excerpt Id()
    {
        if (tokens.Next.Kind != TokenKind.Text)
        {
            var word = tokens.Expect(TokenKind.Name, "a name or a text in quotes");
            return new(word.Value, word.Span);
        }

        var parts = tokens.Separated("+", () => tokens.ExpectText("a text"));
        return new(string.Concat(parts.Select(part => part.Value)), tokens.SpanFrom(parts[0]));
    }

    private bool TryKeyword(string keyword) =>
        tokens.Next.Kind == TokenKind.Name
        && tokens.Next.Value.Equals(keyword, StringComparison.OrdinalIgnoreCase)
        && tokens.TryTake(tokens.Next.Value);

    [GeneratedRegex(@"\\[nlr](?![a-z]{2})")]
    private static partial Regex LineBreak();
}
