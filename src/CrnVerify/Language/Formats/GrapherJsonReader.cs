namespace CrnVerify.Language;

/// <summary>Reads signalflowgrapher's JSON, in which branches refer to nodes by id and a node's name may be empty or repeated.</summary>
internal static class GrapherJsonReader
{
    public static void Read(ImportedGraph graph)
    {
        var root = new JsonDocumentReader(graph.File).Read().AsMap("an object with \"nodes\" and \"branches\"");
        var names = NamesById([.. root.Require("nodes").AsList().Select(node => node.AsMap("a node"))]);
        NodeName Node(DataMap branch, string key) =>
            branch.Require(key).AsText("an id") is var id && names.TryGetValue(id.Text, out var name)
                ? new(name, [], id.Span)
                : throw id.Span.Error($"no node has the id '{id.Text}'");

        foreach (var branch in root.Require("branches").AsList().Select(item => item.AsMap("a branch")))
        {
            graph.Errors.Attempt(() =>
                graph.AddEdge(
                    Node(branch, "start"),
                    Node(branch, "end"),
                    branch.Require("weight").AsText("a gain"),
                    ForeignGains.SymPy,
                    branch.Span
                )
            );
        }
    }

    /// <summary>The third node is called n3 if it has no name, and x_3 if it shares the name x.</summary>
    private static Dictionary<string, string> NamesById(List<DataMap> nodes)
    {
        List<string> given =
        [
            .. nodes.Select(node =>
                node.Find("name")?.AsText("a name") is { } name && name.Text.Any(char.IsLetterOrDigit) ? ImportedGraph.Node(name).Name : ""
            ),
        ];
        var counts = given.CountBy(name => name).ToDictionary();
        Dictionary<string, string> names = [];
        foreach (var (index, node) in nodes.Index())
        {
            var name = given[index];
            if (name.Length == 0 || counts[name] > 1)
            {
                name = name.Length == 0 ? $"n{index + 1}" : $"{name}_{index + 1}";
                while (!counts.TryAdd(name, 1))
                {
                    name += "_";
                }
            }

            var id = node.Require("id").AsText("an id");
            if (!names.TryAdd(id.Text, name))
            {
                throw id.Span.Error($"two nodes have the id '{id.Text}'");
            }
        }

        return names;
    }
}
