using CrnVerify.Language;

namespace CrnVerify.Reports;

/// <summary>Graphviz text, with names and gains in the language's own syntax.</summary>
internal static class DotDrawing
{
    public static string Of(Diagram diagram)
    {
        List<string> names =
        [
            .. diagram.Nodes.Select((node, at) => Quoted(node.Name is { } name ? Identifier(name) : $"{node.Family}[…{at}]")),
        ];
        string[] lines =
        [
            "rankdir=LR",
            .. diagram.Sizes.Count == 0 ? [] : new[] { $"label={Quoted(Prose.Plain(diagram.Remark))}" },
            .. diagram.Nodes.Select((node, at) => names[at] + Style(node)),
            .. diagram.Edges.Select(edge => $"{names[edge.From]} -> {names[edge.To]} [{Style(edge)}]"),
            .. EllipsesBetweenTheirNeighbours(diagram, names),
        ];
        return $"digraph {{\n{string.Concat(lines.Select(line => $"  {line};\n"))}}}\n";
    }

    private static IEnumerable<string> EllipsesBetweenTheirNeighbours(Diagram diagram, List<string> names) =>
        Enumerable
            .Range(0, names.Count)
            .Where(at => diagram.Nodes[at].Name is null && !diagram.Edges.Any(edge => edge.From == at || edge.To == at))
            .Select(at => $"{{ rank=same; {names[at - 1]} -> {names[at]} -> {names[at + 1]} [style=invis] }}");

    private static string Identifier(NodeName node) => node.Indices.Count == 0 ? node.Name : node.ToString();

    private static string Style(DiagramEdge edge) => edge.Gain is null ? "style=dotted" : $"label={Quoted(edge.Gain.ToString())}";

    private static string Style(DiagramNode node) =>
        node switch
        {
            { Name: null } => " [label=\"…\", shape=none]",
            { Role: NodeRole.Source } => " [penwidth=2]",
            { Role: NodeRole.Sink } => " [peripheries=2]",
            { Role: NodeRole.Drop } => " [style=dashed]",
            _ => "",
        };

    // Graphviz expands backslash escapes and HTML entities in labels.
    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(c => c switch { '"' or '\\' => $"\\{c}", '&' => "&amp;", < ' ' => " ", _ => c.ToString() }))}\"";
}
