namespace CrnVerify.Language;

/// <summary>How an edge list is laid out: its delimiter, its columns, and how many rows stand above the first edge.</summary>
internal sealed record CsvLayout(char Delimiter, int From, int To, int Gain, int Width, int RowsAbove)
{
    private const string Delimiters = ",;\t|";
    private const int RowsSearched = 50;

    // In order of preference: a column "label" holds the gain only where there is no "gain".
    private static readonly string[] FromNames = ["start", "from", "source", "src", "tail", "origin", "u"];
    private static readonly string[] ToNames = ["end", "to", "target", "dst", "dest", "destination", "sink", "head", "v"];
    private static readonly string[] GainNames = ["gain", "weight", "transmittance", "probability", "value", "label"];

    public static CsvLayout Of(SourceFile file)
    {
        var tops = Delimiters.Select(delimiter => (Delimiter: delimiter, Rows: TopRows(file, delimiter))).ToList();
        return tops.SelectMany(top => top.Rows.Select((row, index) => FromHeader(row, top.Delimiter, index + 1)))
            .OfType<CsvLayout>()
            .MinBy(layout => layout.RowsAbove)
            ?? tops.Where(top => HasNoHeader(top.Rows)).Select(top => new CsvLayout(top.Delimiter, 0, 1, 2, 3, 0)).LastOrDefault()
            ?? throw file.Start.Error("expected a header row with the columns start, end and gain");
    }

    /// <summary>Whether the row is the header again, as where two files were joined.</summary>
    public bool IsHeader(List<Excerpt> row) =>
        RowsAbove > 0
        && row[Gain].Text is [var first, _, _, _, ..]
        && char.IsLetter(first)
        && Rank(row[Gain], GainNames) >= 0
        && Rank(row[From], FromNames) >= 0
        && Rank(row[To], ToNames) >= 0;

    private static List<List<Excerpt>> TopRows(SourceFile file, char delimiter)
    {
        var table = new CsvTable(file, delimiter);
        List<List<Excerpt>> rows = [];
        try
        {
            while (rows.Count < RowsSearched && table.ReadRow() is { } row)
            {
                rows.Add(row);
            }
        }
        catch (InputException)
        {
            // The fault shows again, if this is the delimiter, when the rows are read for good.
        }

        return rows;
    }

    private static CsvLayout? FromHeader(List<Excerpt> row, char delimiter, int rowsAbove) =>
        (Column(row, FromNames), Column(row, ToNames), Column(row, GainNames)) is ({ } from, { } to, { } gain)
            ? new(delimiter, from, to, gain, row.Count, rowsAbove)
            : null;

    private static int? Column(List<Excerpt> row, string[] names)
    {
        var best = row.Index().Where(cell => Rank(cell.Item, names) >= 0).GroupBy(cell => Rank(cell.Item, names)).MinBy(cells => cells.Key);
        return best?.ToList() switch
        {
            null => null,
            [_, var again, ..] when names == GainNames && row.Any(cell => Rank(cell, FromNames) >= 0) => throw again.Item.Span.Error(
                $"two columns are headed '{again.Item.Text}'"
            ),
            var cells => cells[0].Index,
        };
    }

    /// <summary>"Start node", "FROM_NODE" and "gain (symbolic)" count as their first word.</summary>
    private static int Rank(Excerpt cell, string[] names)
    {
        var words = cell.Text.Split('(')[0].ToLowerInvariant().Split([' ', '_', '-', ':'], StringSplitOptions.RemoveEmptyEntries);
        return words is [_] or [_, "node" or "state" or "vertex"] ? Array.IndexOf(names, words[0]) : -1;
    }

    /// <summary>A first row of three unknown words may be a header; it is an edge if its gain is no word or its nodes recur.</summary>
    private static bool HasNoHeader(List<List<Excerpt>> rows) =>
        rows is [[var from, var to, var gain], ..]
        && (
            !gain.Text.All(c => char.IsLetter(c) || c == ' ')
            || rows.Skip(1).SelectMany(row => row.Take(2)).Any(node => node.Text == from.Text || node.Text == to.Text)
        );
}
