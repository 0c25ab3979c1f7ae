using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace CrnVerify.Reports;

/// <summary>Chooses the range, the ticks and the numerals of a plot's axes.</summary>
internal sealed class PlotAxes(Plot plot, SvgCanvas canvas)
{
    /// <summary>Larger values are left out, because the width of their range would overflow.</summary>
    private const double Largest = 1e300;

    public static bool CanShow(double value) => Math.Abs(value) <= Largest;

    public Axis Horizontal(double room)
    {
        List<double> values = [.. plot.Series.SelectMany(series => series.Points).Select(point => point.X).Where(CanShow)];
        var (lower, upper) = Extent(values);
        Axis axis =
            plot.Logarithmic && lower > 0 && upper >= 10 * lower
                ? Logarithmic(lower, upper)
                : Linear(lower, upper, wholeSteps: values.Count > 1 && values.All(double.IsInteger), widen: false);
        return Styled(axis, AxisPosition.Bottom, plot.HorizontalLabel, room);
    }

    public Axis Vertical(double room)
    {
        // An error bar alone does not take the axis below zero.
        var bars = plot
            .Series.SelectMany(series => series.Measurements)
            .SelectMany(point =>
                new[]
                {
                    point.Mean >= 0 ? Math.Max(0, point.Mean - point.HalfWidth) : point.Mean - point.HalfWidth,
                    point.Mean + point.HalfWidth,
                }
            );
        var drawn = plot.Series.SelectMany(series => series.Points).Select(point => point.Y).Concat(bars);
        var (lower, upper) = Extent([.. (plot.VerticalRange is var (from, to) ? [from, to] : drawn).Where(CanShow)]);
        return Styled(
            Linear(lower, upper, wholeSteps: false, widen: plot.VerticalRange is null),
            AxisPosition.Left,
            plot.VerticalLabel,
            room
        );
    }

    /// <summary>A constant, or one that varies only by rounding, gets a range around it.</summary>
    private static (double Lower, double Upper) Extent(List<double> values)
    {
        var (lower, upper) = values.Count == 0 ? (0, 1) : (values.Min(), values.Max());
        var size = Math.Max(Math.Abs(lower), Math.Abs(upper));
        return size < 1 / Largest ? (-1, 1)
            : upper - lower > 1e-9 * size ? (lower, upper)
            : (lower - (size / 10), upper + (size / 10));
    }

    private LogarithmicAxis Logarithmic(double lower, double upper) =>
        new()
        {
            // The slack keeps a tick at either end from being lost to rounding.
            Minimum = lower * (1 - 1e-9),
            Maximum = upper * (1 + 1e-9),
            IntervalLength = 45,
            LabelFormatter = value => Numeral(value, lower >= 1e-3 && upper <= 1e4 ? "G6" : "0.#####e0"),
        };

    private LinearAxis Linear(double lower, double upper, bool wholeSteps, bool widen)
    {
        // Numerals are long where the range is narrow for its place, or very large or small, so fewer of them fit.
        var (span, size) = (upper - lower, Math.Max(Math.Abs(lower), Math.Abs(upper)));
        var least = Math.Max(span / (size > 100 * span || size is < 0.01 or >= 1e4 ? 4 : 8), wholeSteps ? 1 : 0);
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = power * ((double[])[1, 2, 5, 10]).First(multiple => multiple * power >= least * (1 - 1e-9));
        var decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + 1e-9));
        return new LinearAxis
        {
            Minimum = widen ? step * Math.Floor((lower / step) + 1e-9) : lower,
            Maximum = widen ? step * Math.Ceiling((upper / step) - 1e-9) : upper,
            MajorStep = step,
            MinorStep = step,
            LabelFormatter = value =>
                Numeral(Math.Round(value / step) * step, size is < 1e-3 or >= 1e6 ? "0.###########e0" : $"F{decimals}"),
        };
    }

    private string Numeral(double value, string format)
    {
        var parts = (value + 0.0).ToString(format, CultureInfo.InvariantCulture).Replace('-', '−').Split('e');
        return canvas.Handle(
            parts is [not "0" and var digits, var exponent] ? RichFormula.PowerOfTen(digits, exponent) : RichText.Plain(parts[0])
        );
    }

    private Axis Styled(Axis axis, AxisPosition position, string label, double room)
    {
        axis.Position = position;
        axis.Title = canvas.Handle(RichText.OfProse(label).Within(room));
        (axis.TickStyle, axis.MajorTickSize, axis.MinorTickSize) = (TickStyle.Inside, 5, axis is LogarithmicAxis ? 3 : 0);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.MajorGridlineThickness) = (LineStyle.Solid, OxyColor.Parse("#dddddd"), 0.6);
        (axis.AxisTickToLabelDistance, axis.AxisTitleDistance) = (7, position == AxisPosition.Left ? 16 : 6);
        return axis;
    }
}
