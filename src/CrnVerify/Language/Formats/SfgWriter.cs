using System.Text;

namespace CrnVerify.Language;

/// <summary>Writes a model as <c>.sfg</c> text that reads back as the same model.</summary>
internal static class SfgWriter
{
    /// <summary>A file that is already in our language keeps its comments and layout, and loses only its untidy encoding.</summary>
    public static string Write(BoundModel model) =>
        GraphFormats.ReaderFor(model.File) is null ? model.File.Text.TrimEnd() + "\n" : Write(model.Graph);

    private static string Write(GraphDefinition graph)
    {
        var text = new StringBuilder();
        WriteEnd(text, "source", () => graph.RequireSource(default));
        WriteEnd(text, "sink", () => graph.RequireSink(default));
        text.Append('\n');
        foreach (var edge in graph.Edges)
        {
            text.Append(edge.From).Append(" -> ").Append(edge.To).Append(" : ").Append(edge.Gain).Append('\n');
        }

        return text.ToString();
    }

    private static void WriteEnd(StringBuilder text, string keyword, Func<NodeName> find)
    {
        try
        {
            text.Append(keyword + " " + find() + "\n");
        }
        catch (InputException undecided)
        {
            text.Append("# " + undecided.Diagnostics[0].Message + "\n");
        }
    }
}
