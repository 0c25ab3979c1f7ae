using System.Text;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Reports;

/// <summary>A sentence, with its formulas between dollar signs, and the equations that it introduces.</summary>
internal sealed record DerivationStep(string Sentence, IReadOnlyList<Equation> Equations);

/// <summary>LaTeX for maths mode. A wide one has to be set so that it can break across lines.</summary>
internal sealed record Equation(string Latex, bool IsWide)
{
    private const int WidestOnOneLine = 42;

    /// <summary>An equation that holds these parts, and about so many other symbols.</summary>
    public static Equation Showing(string latex, int otherSymbols, params IEnumerable<Expr> parts) =>
        new(latex, otherSymbols + parts.Sum(LatexPrinter.Width) > WidestOnOneLine);
}

/// <summary>Mason's formula, step by step, in the words and formulas that the report and the LaTeX fragment share.</summary>
internal static class MasonLatex
{
    private const int MostProductsListed = 100;

    /// <summary>Text to paste into a document that loads amsmath.</summary>
    public static string Fragment(MasonSteps steps) => Fragment(Explain(steps, LatexPrinter.ForDocuments));

    public static string Fragment(IEnumerable<DerivationStep> steps)
    {
        var text = new StringBuilder();
        foreach (var (sentence, equations) in steps)
        {
            text.Append(LatexText.OfProse(sentence)).Append('\n');
            foreach (var (latex, isWide) in equations)
            {
                // TeX breaks a formula across lines only in running text.
                var unbroken = latex.Replace(@"\allowbreak", "", StringComparison.Ordinal);
                text.Append(
                    isWide ? $"\\begin{{flushleft}}\\lineskip=4pt $\\displaystyle {latex}$\\end{{flushleft}}\n" : $"\\[ {unbroken} \\]\n"
                );
            }
        }

        return text.ToString();
    }

    public static IEnumerable<DerivationStep> Explain(MasonSteps steps, LatexPrinter printer)
    {
        const string Gap = @" \qquad\allowbreak ";
        string Route(IEnumerable<NodeName> nodes) => string.Join(@" \to ", nodes.Select(printer.Write));
        string Named(string letter, int k, Expr value) =>
            printer.KeptTogether($"{letter}_{{{k + 1}}} = {printer.Write(value)}", LatexPrinter.Width(value));
        var sizes = string.Join(", ", steps.Sizes.Select(size => $"${size.Size.Name}$ = {size.Value}"));
        yield return new(
            $"{(sizes.Length == 0 ? "The" : $"At {sizes}, the")} graph has {Counted(steps.Paths.Count, "forward path")}"
                + (steps.Paths.Count == 0 ? "." : ". The cofactor of a path is the determinant of the graph without the path's nodes."),
            [
                .. steps.Paths.Select(
                    (path, k) =>
                        Equation.Showing(
                            $@"{Route(path.Nodes)}\colon{Gap}{Named("G", k, path.Gain)},{Gap}{Named(@"\Delta", k, path.Cofactor)}",
                            12 + (3 * path.Nodes.Count),
                            path.Gain,
                            path.Cofactor
                        )
                ),
            ]
        );
        yield return new(
            $"It has {Counted(steps.Loops.Count, "loop")}.",
            [
                .. steps.Loops.Select(
                    (loop, k) =>
                        Equation.Showing(
                            $@"{Route(loop.Nodes.Append(loop.Nodes[0]))}\colon{Gap}{Named(@"\ell", k, loop.Gain)}",
                            10 + (3 * loop.Nodes.Count),
                            loop.Gain
                        )
                ),
            ]
        );
        yield return new(
            "The determinant is 1 minus the loops"
                + (
                    steps.NonTouching.Count == 0
                        ? "."
                        : ", plus the products of two loops that share no node, minus those of three, and so on."
                ),
            [
                Equation.Showing(
                    $@"\Delta = {InLoops(steps)}{printer.Write(steps.Determinant)}",
                    2 * (steps.Loops.Count + steps.NonTouching.Sum(set => set.Count)),
                    steps.Determinant
                ),
            ]
        );
        yield return new(
            "Mason's formula gives the transfer function.",
            [Equation.Showing($@"H = \frac{{\sum_k G_k \Delta_k}}{{\Delta}} = {printer.Write(steps.Transfer)}", 10, steps.Transfer)]
        );
    }

    /// <summary>The determinant in terms of the loops, and an equals sign; nothing if there are none.</summary>
    private static string InLoops(MasonSteps steps)
    {
        List<IReadOnlyList<int>> sets = [.. steps.Loops.Select((_, k) => new[] { k }), .. steps.NonTouching.OrderBy(set => set.Count)];
        var terms = sets.Take(MostProductsListed)
            .Select(set => (set.Count % 2 == 1 ? " - " : " + ") + string.Concat(set.Select(k => $@"\ell_{{{k + 1}}}")));
        return sets.Count == 0 ? "" : $"1{string.Concat(terms)}{(sets.Count > MostProductsListed ? @" \pm \dots" : "")} = ";
    }

    private static string Counted(int count, string thing) =>
        count switch
        {
            0 => $"no {thing}",
            1 => $"one {thing}",
            _ => $"{count} {thing}s",
        };
}
