using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace CrnVerify.Reports;

/// <summary>Draws a plot for one column of a journal, with the legend below it, where it can hide no curve.</summary>
internal static class PlotPainter
{
    private const double Width = 520;
    private const double Height = 380;
    private const double FontSize = 16;
    private const double RowHeight = 21;
    private const double SampleWidth = 38;
    private const double Margin = 12;

    public static string Paint(Plot plot)
    {
        var canvas = new SvgCanvas();
        var axes = new PlotAxes(plot, canvas);
        var vertical = axes.Vertical((Height - 50) / FontSize);
        var model = new PlotModel
        {
            DefaultFontSize = FontSize,
            Padding = new(6, 8, Margin, 6),
            Axes = { axes.Horizontal((Width - 120) / FontSize), vertical },
        };
        List<(Series Sample, string Legend)> legend = [];
        foreach (var (index, series) in plot.Series.Index())
        {
            var line = CurveStyle.Line(index, series.Dashed);
            line.Points.AddRange(series.Points.Select(point => CanShow(point) ? new DataPoint(point.X, point.Y) : DataPoint.Undefined));
            model.Series.Insert(index, line);
            model.Series.Add(Markers(plot, index, vertical));
            legend.Add((model.Series[^1], series.Legend));
        }

        if (Measurements(plot, vertical) is { Points.Count: > 0 } measurements)
        {
            model.Series.Add(measurements);
            legend.Add((measurements, "simulation, 95% interval"));
        }

        ((IPlotModel)model).Update(updateData: true);
        ((IPlotModel)model).Render(canvas, new(0, 0, Width, Height));
        if (model.GetLastPlotException() is { } failure)
        {
            throw new InvalidOperationException("The plot could not be drawn.", failure);
        }

        // A lone curve that its axis names needs no legend.
        var below = legend is [var only] && only.Legend == plot.VerticalLabel ? 0 : PaintLegend(canvas, legend);
        return Svg.Document(
            Width,
            Height + below,
            Prose.Plain(plot.Description is "" ? plot.VerticalLabel : plot.Description),
            canvas.Shapes
        );
    }

    private static bool CanShow((double X, double Y) point) => PlotAxes.CanShow(point.X) && PlotAxes.CanShow(point.Y);

    private static bool Covers(Axis axis, double value) => axis.Minimum <= value && value <= axis.Maximum;

    private static LineSeries Markers(Plot plot, int index, Axis vertical)
    {
        var points = plot.Series[index].Points;
        bool IsGap(int at) => at < 0 || at >= points.Count || !CanShow(points[at]);

        // A point between two gaps has no line to show it.
        var marked = CurveStyle
            .MarkedPoints(plot, index)
            .Union(Enumerable.Range(0, points.Count).Where(at => IsGap(at - 1) && IsGap(at + 1)));
        var series = CurveStyle.Markers(index, plot.Series[index].Dashed);
        series.Points.AddRange(
            marked
                .Select(at => points[at])
                .Where(point => CanShow(point) && Covers(vertical, point.Y))
                .SelectMany(point => new[] { new DataPoint(point.X, point.Y), DataPoint.Undefined })
        );
        return series;
    }

    private static ScatterErrorSeries Measurements(Plot plot, Axis vertical)
    {
        var series = new ScatterErrorSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = 1.8,
            MarkerFill = OxyColors.Black,
            ErrorBarStrokeThickness = 0.9,
            ErrorBarStopWidth = 2.5,
            MinimumErrorSize = -1,
        };
        series.Points.AddRange(
            plot.Series.SelectMany(curve => curve.Measurements)
                .Where(point => Covers(vertical, point.Mean) && PlotAxes.CanShow(point.HalfWidth))
                .Select(point => new ScatterErrorPoint(point.X, point.Mean, double.NaN, point.HalfWidth))
        );
        return series;
    }

    /// <summary>Fills as many columns as fit, and returns their height.</summary>
    private static double PaintLegend(SvgCanvas canvas, List<(Series Sample, string Legend)> entries)
    {
        const double Room = Width - (2 * Margin);
        const double Size = FontSize - 1;
        static double WidthOf(RichText[] column) => SampleWidth + 20 + (Size * column.Max(text => text.Width));
        List<RichText> texts = [.. entries.Select(entry => RichText.OfProse(entry.Legend).Within((Room - SampleWidth - 21) / Size))];
        var rows = Enumerable.Range(1, texts.Count + 1).First(count => texts.Chunk(count).Sum(WidthOf) <= Room);
        var (left, entry) = ((Width - texts.Chunk(rows).Sum(WidthOf) + 14) / 2, 0);
        foreach (var column in texts.Chunk(rows))
        {
            foreach (var (row, text) in column.Index())
            {
                var middle = Height + ((row + 0.5) * RowHeight);
                entries[entry++].Sample.RenderLegend(canvas, new(left, middle - 8, SampleWidth, 16));
                canvas.DrawText(
                    new(left + SampleWidth + 6, middle),
                    canvas.Handle(text),
                    OxyColors.Black,
                    "",
                    Size,
                    400,
                    0,
                    HorizontalAlignment.Left,
                    VerticalAlignment.Middle,
                    null
                );
            }

            left += WidthOf(column);
        }

        return (rows * RowHeight) + 6;
    }
}
