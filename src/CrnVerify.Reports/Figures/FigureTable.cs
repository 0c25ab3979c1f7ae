using System.Globalization;

namespace CrnVerify.Reports;

/// <summary>A figure as CSV: a row for each point of the axis, and a column for each curve and two more for its simulation.</summary>
internal static class FigureTable
{
    public static string ToCsv(FigureData data, int digits = 12)
    {
        string Number(double value) => double.IsFinite(value) ? value.ToString($"g{digits}", CultureInfo.InvariantCulture) : "";
        List<double> places = [.. data.Plot.Series[0].Points.Select(point => point.X)];
        List<(string Heading, IReadOnlyList<double> Values)> columns = [(data.Figure.Over.Variable.ToString(), places)];
        foreach (var series in data.Plot.Series)
        {
            var legend = Prose.Plain(series.Legend);
            columns.Add((legend, [.. series.Points.Select(point => point.Y)]));
            if (series.Measurements.Count > 0)
            {
                var measured = places.Select(x =>
                    series.Measurements.FirstOrDefault(point => point.X == x, (X: x, Mean: double.NaN, HalfWidth: double.NaN))
                );
                columns.Add(($"{legend}: simulated", [.. measured.Select(point => point.Mean)]));
                columns.Add(($"{legend}: half-width", [.. measured.Select(point => point.HalfWidth)]));
            }
        }

        var rows = places.Select((_, row) => string.Join(',', columns.Select(column => Number(column.Values[row]))));
        return string.Concat(
            rows.Prepend(string.Join(',', columns.Select(column => Csv.Text(column.Heading)))).Select(line => line + "\n")
        );
    }
}
