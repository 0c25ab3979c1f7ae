using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Reports;

/// <summary>A column of a sweep: an expression as the user wrote it, and the model's name if there are several.</summary>
internal sealed record SweepCurve(string? Model, string Expression, SweepColumn Column)
{
    public string Heading => Model is null ? Expression : $"{Model}: {Expression}";
}

/// <summary>The results of a sweep over one or two axes, as text and as a plot.</summary>
internal sealed class SweepTable(Sweep sweep, IReadOnlyList<Axis> axes, IReadOnlyList<SweepCurve> curves)
{
    private const int MostCurvesOfAxis = 8;

    private readonly string[][] places =
    [
        .. sweep.Values.Select(values => values.Select(value => Estimate.FromRational(value).ToString()).ToArray()),
    ];

    public IEnumerable<string> Headings => axes.Select(axis => axis.Variable.ToString()).Concat(curves.Select(curve => curve.Heading));

    /// <summary>A cell is null where there is no value.</summary>
    public IEnumerable<IEnumerable<string?>> Rows =>
        Enumerable
            .Range(0, sweep.Count)
            .Select(row =>
                places
                    .Select(string? (values, axis) => values[sweep.PlaceOn(axis, row)])
                    .Concat(curves.Select(curve => curve.Column.Cells[row]?.ToString()))
            );

    public void WriteCsv(TextWriter output)
    {
        foreach (var row in Rows.Prepend(Headings.Select(Csv.Text)))
        {
            output.WriteLine(string.Join(',', row));
        }
    }

    /// <summary>The first axis runs across. A second one gives a curve for each of its values, or for 8 of them evenly spread.</summary>
    public Plot ToPlot()
    {
        var count = axes.Count > 1 ? sweep.Values[1].Count : 1;
        var shown = Math.Min(count, MostCurvesOfAxis);
        var levels = Enumerable.Range(0, shown).Select(k => (int)((long)k * (count - 1) / Math.Max(1, shown - 1))).ToList();
        var label = curves.DistinctBy(curve => curve.Expression).Count() == 1 ? $"${curves[0].Expression}$" : "";
        PlotSeries Series(SweepCurve curve, int level)
        {
            var setting = axes.Count > 1 ? $"${axes[1].Variable}$ = {places[1][level]}" : null;
            string?[] parts = [curve.Model, label == "" ? $"${curve.Expression}$" : null, setting];
            var points = sweep
                .Values[0]
                .Select((x, place) => (x.ToDouble(), curve.Column.Cells[(place * count) + level]?.Value ?? double.NaN));
            return new(string.Join(", ", parts.OfType<string>().DefaultIfEmpty(label)), [.. points]);
        }

        return new($"${axes[0].Variable}$", label, [.. curves.SelectMany(curve => levels.Select(level => Series(curve, level)))])
        {
            Logarithmic = axes[0].Logarithmic,
            Description = $"{string.Join(", ", curves.Select(curve => curve.Heading))} against {axes[0].Variable}",
        };
    }
}
