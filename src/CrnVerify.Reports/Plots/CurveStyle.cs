using OxyPlot;
using OxyPlot.Series;

namespace CrnVerify.Reports;

/// <summary>Gives each curve a colour that colour-blind readers can tell apart, and a marker for print in grey.</summary>
internal static class CurveStyle
{
    private const int MarkersPerCurve = 5;

    private static readonly string[] Colours = ["#0072b2", "#d55e00", "#009e73", "#555555", "#aa4499", "#b8860b", "#3399cc", "#882255"];

    private static readonly ScreenPoint[][] Outlines =
    [
        Polygon(24, 1, 0),
        Polygon(4, 1.25, 0.5),
        Polygon(3, 1.45, 0),
        Polygon(4, 1.3, 0),
        Polygon(3, 1.45, 0.5),
        [.. Polygon(5, 1.55, 0).Zip(Polygon(5, 0.75, 0.5)).SelectMany(pair => new[] { pair.First, pair.Second })],
        Polygon(3, 1.45, 0.25),
        Polygon(3, 1.45, 0.75),
        Polygon(5, 1.2, 0),
    ];

    /// <summary>Which of a curve's visible points get a marker. They are staggered, so that curves that coincide all show.</summary>
    public static IEnumerable<int> MarkedPoints(Plot plot, int curve)
    {
        var (points, curves) = (plot.Series[curve].Points, plot.Series.Count);
        var (lower, upper) = plot.VerticalRange ?? (double.MinValue, double.MaxValue);
        List<int> visible = [.. Enumerable.Range(0, points.Count).Where(at => lower <= points[at].Y && points[at].Y <= upper)];
        var stride = Math.Max(1, visible.Count / MarkersPerCurve);
        var first = stride >= curves ? ((2 * curve) + 1) * stride / (2 * curves) : curve % stride;
        return visible.Where((_, rank) => rank % stride == first);
    }

    public static LineSeries Line(int curve, bool dashed) =>
        new()
        {
            Color = ColourOf(curve),
            StrokeThickness = 1.5,
            Dashes = dashed ? [4, 2.5] : null,
            MinimumSegmentLength = 0.1,
        };

    public static LineSeries Markers(int curve, bool dashed)
    {
        var series = Line(curve, dashed);
        (series.MarkerType, series.MarkerOutline) = (MarkerType.Custom, Outlines[curve % Outlines.Length]);
        (series.MarkerSize, series.MarkerStrokeThickness) = (4.2, 1.2);
        (series.MarkerFill, series.MarkerStroke) = (OxyColors.White, ColourOf(curve));
        return series;
    }

    private static OxyColor ColourOf(int curve) => OxyColor.Parse(Colours[curve % Colours.Length]);

    private static ScreenPoint[] Polygon(int corners, double radius, double turn) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(corner => Math.SinCos(Math.Tau * (corner + turn) / corners))
                .Select(direction => new ScreenPoint(radius * direction.Sin, -radius * direction.Cos)),
        ];
}
