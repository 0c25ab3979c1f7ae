using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>The numbers behind a <c>figure</c> statement and its curves.</summary>
internal sealed class FigureData
{
    public const long Slots = 100_000;

    // A queue near its limit mixes slowly, and a short run then also understates its own error.
    private const long SlotsForSlowMixing = 1_000_000;
    private const double WidestRelativeInterval = 0.03;

    private readonly IReadOnlyList<Rational> places;

    /// <summary>Works out the curves; <see cref="Simulate"/> adds the simulations.</summary>
    public FigureData(BoundModel model, Figure figure)
    {
        (Model, Figure) = (model, figure);
        Curves = [.. model.Contents.OfType<Curve>().Where(curve => curve.Figure == figure.Name)];
        if (Curves.Count == 0)
        {
            throw figure.Span.Error($"the figure has no curve; add one as: curve {Names.Quote(figure.Name)}, \"legend\": EXPRESSION");
        }

        var defaults = new Calculator(model, Point.Defaults);
        var range = VerticalRange(defaults);
        places = AxisValues.Of(defaults, figure.Over);
        var vertical = figure.VerticalLabel
            ?? (Curves.DistinctBy(curve => curve.Value.ToString()).Count() == 1 ? $"${Curves[0].Value}$" : "");
        Plot = new(figure.HorizontalLabel ?? $"${figure.Over.Variable}$", vertical, Workers.Map(Curves, Trace))
        {
            Description = figure.Caption,
            Logarithmic = figure.Over.Logarithmic,
            VerticalRange = range,
        };
    }

    public BoundModel Model { get; }

    public Figure Figure { get; }

    public IReadOnlyList<Curve> Curves { get; }

    public Plot Plot { get; private set; }

    /// <summary>Measures each <c>simulated</c> curve at its markers.</summary>
    public void Simulate()
    {
        var marks = Curves.SelectMany(
            (curve, index) => CurveStyle.MarkedPoints(Plot, index).Where(_ => curve.Simulated).Select(at => (index, at))
        );
        var results = Workers.Map([.. marks], mark =>
            (Curve: mark.index, X: places[mark.at].ToDouble(), Value: Measure(mark.index, mark.at))
        );
        Plot = Plot with
        {
            Series =
            [
                .. Plot.Series.Select(
                    (series, index) =>
                        series with
                        {
                            Measurements =
                            [
                                .. results
                                    .Where(result => result.Curve == index && result.Value is not null)
                                    .Select(result => (result.X, result.Value!.Value.Mean, result.Value.Value.HalfWidth)),
                            ],
                        }
                ),
            ],
        };
    }

    private (double, double)? VerticalRange(Calculator defaults) =>
        Figure.VerticalRange is not var (lower, upper) ? null
        : (defaults.Approximate(lower), defaults.Approximate(upper)) is var (from, to) && from < to ? (from, to)
        : throw lower.Span.To(upper.Span).Error("the lower limit must be below the upper one");

    /// <summary>The assignments for one point of a curve, each search replaced by its result so that nothing repeats it.</summary>
    private List<Assignment> ValuesAt(Rational place, Curve curve, Calculator defaults)
    {
        List<Assignment> values = [new(Figure.Over.Variable, Build.Number(place))];
        foreach (var (target, value) in Figure.With.Concat(curve.With))
        {
            values.Add(
                new(target, value is ArgMaxExpr ? Build.Number(Rational.FromDouble(defaults.With(values).Approximate(value))) : value)
            );
        }

        return values;
    }

    private PlotSeries Trace(Curve curve)
    {
        var defaults = new Calculator(Model, Point.Defaults);
        List<UndefinedValueException> gaps = [];
        double ValueAt(Rational place)
        {
            try
            {
                var calculator = defaults.With(ValuesAt(place, curve, defaults));
                calculator.RequireValid();
                return calculator.Approximate(curve.Value);
            }
            catch (UndefinedValueException gap)
            {
                gaps.Add(gap);
                return double.NaN;
            }
        }

        // A gap is a fact about the model, such as a queue that is not stable; a curve that is all gap is a mistake.
        List<(double X, double Y)> points = [.. places.Select(place => (place.ToDouble(), ValueAt(place)))];
        return gaps.Count < points.Count
            ? new(curve.Legend, points) { Dashed = curve.Dashed }
            : throw new InputException([new(curve.Span, "the curve has a value nowhere on its axis"), .. gaps[0].Diagnostics]);
    }

    /// <summary>Null if the run gives nothing to measure, as when no packet arrives.</summary>
    private Measurement? Measure(int curve, int place)
    {
        var point = Point.Defaults.With(ValuesAt(places[place], Curves[curve], new(Model, Point.Defaults)));
        Measurement Run(long slots) =>
            Simulator.Measure(Model, point, Curves[curve].Value, slots, seed: (ulong)(1 + (place * Curves.Count) + curve));
        try
        {
            var quick = Run(Slots);
            return quick.Mean > 0 && quick.HalfWidth > WidestRelativeInterval * quick.Mean ? Run(SlotsForSlowMixing) : quick;
        }
        catch (UndefinedValueException)
        {
            return null;
        }
    }
}
