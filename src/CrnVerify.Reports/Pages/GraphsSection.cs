namespace CrnVerify.Reports;

/// <summary>Each graph drawn, with its derived formulas and Mason's formula step by step.</summary>
internal static class GraphsSection
{
    private const int MostPathsAndLoopsUnfolded = 10;

    public static IEnumerable<Markup> Content(IReadOnlyList<GraphStudy> studies, ReportFiles files) =>
        studies.Count == 0
            ? []
            :
            [
                Html.Remark("The source has a heavy outline, the sink a double one and a drop a dashed one. A factor $z$ is one slot."),
                .. studies.Select(
                    (study, index) =>
                        Markup.Of(
                            $"""
                            <h3>{Html.Text(study.Title)}</h3>
                            {Drawing(study, FileStem(index, studies.Count), files)}
                            {Derivation(study)}
                            {study.Results(Html.Printer).Select(Step)}
                            {study.Omissions.Select(Html.Remark)}
                            """
                        )
                ),
            ];

    /// <summary>The derivations as one fragment, and each drawing as TikZ.</summary>
    public static void AddLatex(IReadOnlyList<GraphStudy> studies, ReportFiles files)
    {
        var parts = studies.Select(study =>
            $"\\paragraph{{{LatexText.OfProse(study.Title)}}}\n"
            + (study.Steps is { } steps ? MasonLatex.Fragment(steps) : "")
            + MasonLatex.Fragment(study.Results(LatexPrinter.ForDocuments))
            + string.Concat(study.Omissions.Select(omission => LatexText.OfProse(omission) + "\n"))
        );
        files.Add("derivation", ("tex", "% Needs \\usepackage{amsmath}.\n" + string.Join('\n', parts)));
        foreach (var (index, study) in studies.Index())
        {
            if (study.Picture is { } picture && TikzDrawing.Fits(picture))
            {
                files.Add(FileStem(index, studies.Count), ("tex", TikzDrawing.Of(picture)));
            }
        }
    }

    private static string FileStem(int index, int count) => count == 1 ? "graph" : $"graph-{index + 1}";

    private static Markup Drawing(GraphStudy study, string stem, ReportFiles files)
    {
        if (study.Picture is not { } picture)
        {
            return Markup.Empty;
        }

        var svg = SvgDrawing.Of(picture, study.Title);
        return Markup.Of(
            $"""
            <figure><div class="drawing" style="--width: {picture.Width}">{Html.Image(svg, study.Title)}</div>
            <figcaption class="remark">{Html.Place(study.Span)} {Html.Link(files.Add(stem, ("svg", svg)), "svg")}</figcaption></figure>
            """
        );
    }

    private static Markup Derivation(GraphStudy study) =>
        study.Steps is not { } steps
            ? Markup.Empty
            : Markup.Of(
                $"""
                <details class="derivation"{(steps.Paths.Count + steps.Loops.Count <= MostPathsAndLoopsUnfolded ? " open" : "")}>
                <summary>Mason's formula, step by step</summary>
                {MasonLatex.Explain(steps, Html.Printer).Select(Step)}
                </details>
                """
            );

    private static Markup Step(DerivationStep step) =>
        Markup.Of($"<p>{Html.Text(step.Sentence)}</p>\n{step.Equations.Select(equation => Html.Formula(equation.Latex))}");
}
