using System.Text.RegularExpressions;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Reads an edge list, <c>start,end,gain</c>, as a person or a spreadsheet saves it.</summary>
internal sealed partial class CsvEdgeReader(ImportedGraph graph, CsvLayout layout)
{
    private bool hasDecimalComma;
    private Excerpt? pointedThousands;
    private bool hasTextAfterGain;
    private Excerpt? splitNumber;

    public static void Read(ImportedGraph graph) => new CsvEdgeReader(graph, CsvLayout.Of(graph.File)).ReadRows();

    private static InputException SplitError(Excerpt gain, Excerpt next) =>
        gain.Span.Error(
            char.IsAsciiDigit(next.Text[0]) && DecimalComma.Advice($"{gain.Text},{next.Text}") is { } advice
                ? $"{advice}, or put the gain in quotes"
                : "this row has more cells than the header; a gain that holds a comma stands in quotes"
        );

    /// <summary>Whether the place lies between the brackets of a call or a member, where a comma separates arguments.</summary>
    private static bool IsAmongArguments(string gain, int place)
    {
        Stack<bool> open = [];
        for (var i = 0; i < place; i++)
        {
            if (gain[i] is '(' or '[')
            {
                open.Push(gain.AsSpan(0, i).TrimEnd() is [.., var before] && Names.CanContinue(before));
            }
            else if (gain[i] is ')' or ']')
            {
                open.TryPop(out _);
            }
        }

        return open.Contains(true);
    }

    private void ReadRows()
    {
        var table = new CsvTable(graph.File, layout.Delimiter);
        for (var number = 1; table.ReadRow() is { } row; number++)
        {
            if (number > layout.RowsAbove)
            {
                graph.Errors.Attempt(row, ReadEdge);
            }
        }

        // Each of these is harmless alone, and ambiguous in view of the other rows.
        if (hasDecimalComma && pointedThousands is { } pointed)
        {
            throw pointed.Span.Error($"other rows have decimal commas, so the point in {pointed.Text} may group thousands; use one mark");
        }

        if (hasTextAfterGain && splitNumber is { } split)
        {
            throw split.Span.Error($"{DecimalComma.Advice(split.Text)}; if these are two cells, put a space after the comma");
        }
    }

    private void ReadEdge(List<Excerpt> row)
    {
        // A rule under the header.
        if (row.All(cell => !cell.Text.AsSpan().ContainsAnyExcept("-=: ")))
        {
            return;
        }

        var span = row[0].Span.To(row[^1].Span);
        if (row.Count <= Math.Max(layout.Gain, Math.Max(layout.From, layout.To)))
        {
            throw span.Error(
                $"a row needs a start, an end and a gain, with '{layout.Delimiter.ToString().Replace("\t", "tab")}' between them"
            );
        }

        if (layout.IsHeader(row))
        {
            return;
        }

        var gain = row[layout.Gain];
        var next = layout.Gain + 1 < row.Count ? row[layout.Gain + 1] : new("", default);
        if (row.Count > layout.Width)
        {
            throw SplitError(gain, next.Text.Length > 0 ? next : row[^1]);
        }

        if (next.Text is not [>= '0' and <= '9', ..])
        {
            hasTextAfterGain = true;
        }
        else if (
            layout.Delimiter == ','
            && Excerpt.Of(gain.Span.To(next.Span)) is var both
            && DecimalComma.Number().Matches(both.Text).Any(match => match.Index + match.Value.IndexOf(',') == gain.Text.Length)
        )
        {
            splitNumber ??= both;
        }

        graph.AddEdge(ImportedGraph.Node(row[layout.From]), ImportedGraph.Node(row[layout.To]), gain, ParseGain, span);
    }

    /// <summary>Inside one cell and outside any call, a comma between digits can only belong to a number.</summary>
    private Expr ParseGain(Excerpt gain)
    {
        SpreadsheetCells.RefuseIfNoFormula(gain);
        pointedThousands ??= PointedThousands().Match(gain.Text) is { Success: true } pointed
            ? gain.Slice(pointed.Index, pointed.Length)
            : null;
        var text = DecimalComma
            .Number()
            .Replace(gain.Text, number =>
            {
                Budget.Spend(number.Index);
                var isDecimal = !IsAmongArguments(gain.Text, number.Index) && !DecimalComma.MayGroupThousands(number.Value);
                hasDecimalComma |= isDecimal;
                return isDecimal ? number.Value.Replace(',', '.') : number.Value;
            });
        return ForeignGains.SymPy(gain with { Text = text });
    }

    [GeneratedRegex(@"(?<![\w.])[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9])")]
    private static partial Regex PointedThousands();
}
