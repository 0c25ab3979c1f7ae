using System.Text;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Reports;

/// <summary>A sentence, with its formulas between dollar signs, and the equations that it introduces.</summary>
internal sealed record DerivationStep(string Sentence, IReadOnlyList<Equation> Equations);

/// <summary>LaTeX for maths mode. A wide one has to be set so that it can break across lines.</summary>
internal sealed record Equation(string Latex, bool IsWide)
{
    private const int WidestOnOneLine = 44;

    public static Equation Showing(string latex, params IEnumerable<Expr> parts) =>
        new(latex, parts.Sum(LatexPrinter.Width) > WidestOnOneLine);
}

/// <summary>Mason's formula, step by step, in the words and formulas that the report and the LaTeX fragment share.</summary>
internal static class MasonLatex
{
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
                text.Append(isWide ? $"\\begin{{flushleft}}\\lineskip=4pt $\\displaystyle {latex}$\\end{{flushleft}}\n" : $"\\[ {latex} \\]\n");
            }
        }

        return text.ToString();
    }

    public static IEnumerable<DerivationStep> Explain(MasonSteps steps, LatexPrinter printer)
    {
        const string Gap = @" \qquad\allowbreak ";
        string Route(IEnumerable<NodeName> nodes) => string.Join(@" \to ", nodes.Select(printer.Write));
        var sizes = string.Join(", ", steps.Sizes.Select(size => $"${size.Size.Name}$ = {size.Value}"));
        yield return new(
            $"{(sizes.Length == 0 ? "The" : $"At {sizes}, the")} graph has {Counted(steps.Paths.Count, "forward path")}"
                + (steps.Paths.Count == 0 ? "." : ". The cofactor of a path is the determinant of the graph without the path's nodes."),
            [.. steps.Paths.Select((path, k) => Equation.Showing(
                $@"{Route(path.Nodes)}\colon{Gap}G_{{{k + 1}}} = {printer.Write(path.Gain)},{Gap}\Delta_{{{k + 1}}} = {printer.Write(path.Cofactor)}",
                [path.Gain, path.Cofactor, .. Enumerable.Repeat(Build.One, 10 + (3 * path.Nodes.Count))]))]);
        yield return new(
            $"It has {Counted(steps.Loops.Count, "loop")}.",
            [.. steps.Loops.Select((loop, k) => Equation.Showing(
                $@"{Route(loop.Nodes.Append(loop.Nodes[0]))}\colon{Gap}\ell_{{{k + 1}}} = {printer.Write(loop.Gain)}",
                [loop.Gain, .. Enumerable.Repeat(Build.One, 10 + (3 * loop.Nodes.Count))]))]);
        if (steps.NonTouching.Count > 0)
        {
            var sets = steps.NonTouching.Select(set => string.Concat(set.Select(k => $@"\ell_{{{k + 1}}}")));
            yield return new(
                "Loops that share no node enter the determinant as products.",
                [new(string.Join(@",\ \allowbreak ", sets), steps.NonTouching.Sum(set => set.Count) > 16)]);
        }

        yield return new(
            "The determinant is 1, minus the loops, plus the non-touching pairs, minus the non-touching triples, and so on.",
            [Equation.Showing($@"\Delta = {printer.Write(steps.Determinant)}", steps.Determinant)]);
        yield return new(
            "Mason's formula gives the transfer function.",
            [Equation.Showing($@"H = \frac{{\sum_k G_k \Delta_k}}{{\Delta}} = {printer.Write(steps.Transfer)}", steps.Transfer)]);
    }

    private static string Counted(int count, string thing) => count switch { 0 => $"no {thing}", 1 => $"one {thing}", _ => $"{count} {thing}s" };
}
