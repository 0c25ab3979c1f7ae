using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Turns audited models into the files of a report: <c>index.html</c>, which stands alone, and each picture and table.</summary>
internal static class Report
{
    /// <summary>The first file's title heads the report and, if that file has no claims, so do its definitions.</summary>
    public static IReadOnlyList<(string Name, string Text)> ForPaper(
        IReadOnlyList<Audit> audits,
        IReadOnlyList<Testimony> testimonies,
        IProgress<double> progress
    ) => Write(audits, testimonies, withLatex: false, progress);

    public static IReadOnlyList<(string Name, string Text)> ForModel(
        Audit audit,
        IReadOnlyList<Testimony> testimonies,
        bool withLatex,
        IProgress<double> progress
    ) => Write([audit], testimonies, withLatex, progress);

    private static List<(string Name, string Text)> Write(
        IReadOnlyList<Audit> audits,
        IReadOnlyList<Testimony> testimonies,
        bool withLatex,
        IProgress<double> progress
    )
    {
        List<BoundModel> models = [.. audits.Select(audit => audit.Model)];
        var graphs = GraphStudy.Distinct(models);
        var (done, total) = (0, graphs.Count + (2 * models.Sum(model => model.Contents.OfType<Figure>().Count())));
        void Advance() => progress.Report(Interlocked.Increment(ref done) / (double)total);
        List<FigureData> figures = [];
        foreach (var (model, figure) in models.SelectMany(model => model.Contents.OfType<Figure>().Select(figure => (model, figure))))
        {
            figures.Add(new(model, figure));
            Advance();
            figures[^1].Simulate();
            Advance();
        }

        var studies = Workers.Map(graphs, use =>
        {
            var study = new GraphStudy(use.Model, use.Graph);
            Advance();
            return study;
        });

        var files = new ReportFiles();
        files.Add("index", ("html", Page(audits, testimonies, studies, figures, files).ToString()));
        if (withLatex)
        {
            GraphsSection.AddLatex(studies, files);
        }

        return files.All;
    }

    private static Markup Page(
        IReadOnlyList<Audit> audits,
        IReadOnlyList<Testimony> testimonies,
        GraphStudy[] studies,
        List<FigureData> figures,
        ReportFiles files
    )
    {
        var (first, summary) = (audits[0].Model, new SummarySection(audits, testimonies));
        var isCover = !first.Claims.Any() && !first.Contents.OfType<Figure>().Any();
        List<Markup> weighty = [.. summary.Errata(thatMatter: true)];
        List<(string Id, string Heading, List<Markup> Content)> sections =
        [
            ("surprises", "Not as expected", [.. summary.Surprises()]),
            ("errata", "Errata that affect the results", weighty),
            ("other-errata", weighty.Count > 0 ? "Other errata" : "Errata", [.. summary.Errata(thatMatter: false)]),
            ("graphs", "Graphs and derivations", [.. GraphsSection.Content(studies, files)]),
            ("figures", "Figures", [.. FiguresSection.Content(figures, files)]),
            ("claims", "Claims", [.. new ClaimsSection(audits, testimonies).Content()]),
        ];
        sections.RemoveAll(section => section.Content.Count == 0);
        var version = typeof(Report).Assembly.GetName().Version?.ToString(3);
        var settings = NamedGains.SettingsOf(first);
        return Markup.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{Prose.Plain(first.Title)}</title>
            <link rel="icon" href="data:,">
            <style>{Assets.Styles}</style>
            </head>
            <body>
            <header>
            <h1>{Html.Text(first.Title)}</h1>
            {first.Contents.OfType<DefinitionNote>().Where(_ => isCover).Select(note => Html.Remark($"{note.Label}: {note.Text}"))}
            {(settings.Count == 0 ? Markup.Empty : Html.Remark($"Everything here is for {string.Join(", ", settings)}."))}
            {summary.Counts()}
            <nav>{sections.Select(section => Markup.Of($"<a href=\"#{section.Id}\">{section.Heading}</a>"))}</nav>
            </header>
            {sections.Select(part => Markup.Of($"<section id=\"{part.Id}\">\n<h2>{part.Heading}</h2>\n{part.Content}\n</section>"))}
            <footer>Written by CrnVerify {version}. Formulas are set by KaTeX (MIT licence).</footer>
            <script>{Assets.Scripts}</script>
            </body>
            </html>

            """
        );
    }
}
