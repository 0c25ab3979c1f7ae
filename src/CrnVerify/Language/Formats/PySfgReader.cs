using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Reads PySFG's YAML: <c>sources</c>, <c>sinks</c>, and <c>edges</c> as <c>u ~&gt; v: gain</c>.</summary>
internal static partial class PySfgReader
{
    private const string EdgeForm = "an edge in the form 'u ~> v: gain'";

    private static readonly string[] Keys = ["sources", "sinks", "nodes", "edges"];

    public static void Read(ImportedGraph graph)
    {
        var root = new YamlDocumentReader(graph.File).Read().AsMap("the keys sources, sinks, nodes and edges");
        foreach (var (key, _) in root.Fields.Where(field => !Keys.Contains(field.Key.Text, StringComparer.OrdinalIgnoreCase)))
        {
            if (key.Text is "modules" or "top_module")
            {
                throw key.Span.Error("a graph in modules is not read, as PySFG itself does not read one; list all edges under 'edges'");
            }

            if (Spelling.Suggest(key.Text, Keys) is [_, ..] suggestion)
            {
                throw key.Span.Error($"PySFG has no key '{key.Text}'{suggestion}");
            }

            if (Arrow().IsMatch(key.Text))
            {
                throw key.Span.Error("this edge must be indented under 'edges'");
            }
        }

        graph.Declare(NodeRole.Source, NodesUnder(root, "sources"));
        graph.Declare(NodeRole.Sink, NodesUnder(root, "sinks"));
        foreach (var group in root.Require("edges").AsList())
        {
            Dictionary<(string, string), SourceSpan> earlier = [];
            foreach (var edge in group.AsMap(EdgeForm).Fields)
            {
                graph.Errors.Attempt(() => ReadEdge(edge.Key, edge.Value, earlier, graph));
            }
        }
    }

    private static IEnumerable<NodeName> NodesUnder(DataMap root, string key) =>
        (root.Find(key)?.AsList() ?? []).Select(item => ImportedGraph.Node(item.AsText("the name of a node")));

    private static void ReadEdge(Excerpt key, DataNode gain, Dictionary<(string, string), SourceSpan> earlier, ImportedGraph graph)
    {
        var arrow = Arrow().Matches(key.Text) is [var only] ? only : throw key.Span.Error($"expected {EdgeForm}");
        var after = arrow.Index + arrow.Length;
        var (from, to) = (ImportedGraph.Node(key.Slice(0, arrow.Index)), ImportedGraph.Node(key.Slice(after, key.Text.Length - after)));

        // Readers of YAML differ on a repeated key: some refuse it and some keep the last. None adds the values.
        if (!earlier.TryAdd((from.Name, to.Name), key.Span))
        {
            throw key.Span.Error(
                $"this edge already stands at line {earlier[(from.Name, to.Name)].Line}; for parallel edges, write the sum of their gains"
            );
        }

        graph.AddEdge(from, to, gain.AsText("a gain"), ForeignGains.SymPy, key.Span.To(gain.Span));
    }

    [GeneratedRegex("~>|->|→|⇝")]
    private static partial Regex Arrow();
}
