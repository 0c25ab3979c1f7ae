using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Reads the netlist of Mason.m: <c>index from to gain</c> on each line, with gains in MATLAB's syntax.</summary>
internal static partial class MasonNetReader
{
    private const string Layout = "a line holds 'index from to gain', such as '1 1 2 s21'";

    public static void Read(ImportedGraph graph)
    {
        foreach (var line in Line().EnumerateMatches(graph.File.Text))
        {
            graph.Errors.Attempt(Excerpt.Of(new(graph.File, line.Index, line.Length)), text => ReadEdge(text, graph));
        }
    }

    private static void ReadEdge(Excerpt line, ImportedGraph graph)
    {
        var rest = line.Trimmed();
        if (rest.Text.Length > 0)
        {
            var (_, from, to) = (TakeNumber(ref rest), TakeNumber(ref rest), TakeNumber(ref rest));
            graph.AddEdge(from, to, rest, ForeignGains.Matlab, line.Span);
        }
    }

    private static NodeName TakeNumber(ref Excerpt rest)
    {
        var length = rest.Text.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : rest.Text.Length;
        if (length == 0 || (length < rest.Text.Length && !char.IsWhiteSpace(rest.Text[length])))
        {
            throw rest.Span.Error($"expected a whole number: {Layout}");
        }

        var number = rest.Slice(0, length);
        rest = rest.Slice(length, rest.Text.Length - length).Trimmed();
        return ImportedGraph.Node(number with { Text = number.Text.TrimStart('0').PadLeft(1, '0') });
    }

    /// <summary>A line up to its comment.</summary>
    [GeneratedRegex(@"^([^\n%#]|(?<=[0-9])%(?=[*/^)]|$))+", RegexOptions.Multiline)]
    private static partial Regex Line();
}
