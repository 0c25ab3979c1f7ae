using CrnVerify.Language;

namespace CrnVerify.Reports;

/// <summary>The figures of each file, after the values and the choices that they rest on.</summary>
internal static class FiguresSection
{
    private static Markup Key =>
        Html.Remark(
            "Lines and open markers are derived. "
                + $"Each black dot is a simulation of {FigureData.Slots:N0} slots or more, with its 95% interval."
        );

    public static IEnumerable<Markup> Content(IReadOnlyList<FigureData> figures, ReportFiles files) =>
        figures
            .GroupBy(figure => figure.Model)
            .Select(ofModel =>
                Markup.Of(
                    $"""
                    {Values(ofModel.Key)}
                    {(ofModel.SelectMany(data => data.Curves).Any(curve => curve.Simulated) ? Key : Markup.Empty)}
                    <div class="figures">{ofModel.Select(figure => Show(figure, files))}</div>
                    {Choices(ofModel.Key)}
                    """
                )
            );

    private static Markup Show(FigureData data, ReportFiles files)
    {
        var svg = data.Plot.ToSvg();
        var stem = files.Add(data.Figure.Name, ("svg", svg), ("csv", FigureTable.ToCsv(data)));
        var source = string.Join('\n', data.Curves.Select(curve => curve.Span.Text).Prepend(data.Figure.Span.Text));
        return Markup.Of(
            $"""
            <figure>{Html.Image(svg, data.Figure.Caption)}
            <figcaption>{Html.Text(data.Figure.Caption)} {Html.Link(stem, "svg")} {Html.Link(stem, "csv")}
            <details class="place"><summary>{Html.Place(data.Figure.Span)}</summary><pre>{source}</pre></details></figcaption>
            </figure>
            """
        );
    }

    private static Markup Values(BoundModel model)
    {
        var read = model.Contents.OfType<Curve>().SelectMany(curve => curve.With.Select(each => each.Value).Append(curve.Value));
        List<string> values =
        [
            .. new Dependencies(read)
                .Symbols.SelectMany(symbol =>
                    symbol
                        .Settings.Concat(symbol.Defaults)
                        .Take(1)
                        .Where(clause => clause.Patterns is null or [] && clause.Value.Span.Length > 0)
                        .Select(clause => (symbol.Name, clause.Span.Start, clause.Value.Span.Text))
                )
                .OrderBy(value => value.Start)
                .Select(value => $"${value.Name}$\u00a0=\u00a0{value.Text.Replace('-', '−').Replace("dB", "\u00a0dB")}"),
        ];
        return values.Count == 0 ? Markup.Empty : Html.Remark($"Unless a figure sets or varies them, {string.Join(", ", values)}.");
    }

    /// <summary>The definitions of a file that holds figures and no claims are about its figures.</summary>
    private static Markup Choices(BoundModel model) =>
        !model.Claims.Any() && model.Contents.OfType<DefinitionNote>().ToList() is [_, ..] notes
            ? Markup.Of($"<h3>Choices behind the figures</h3>\n{Html.Definitions(notes)}")
            : Markup.Empty;
}
