using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Sets an expression on one line: fractions with a slash, and whatever needs more room in the language's own syntax.</summary>
internal static class RichFormula
{
    private const string ThinSpace = "\u2009";

    public static RichText Of(Expr expr) => new([.. Runs(expr)]);

    public static RichText Of(NodeName node) =>
        new([
            .. Names.IsPlainNode(node.Name)
                ? Symbol(node.Name, node.Indices)
                : [new TextRun(node.Name), .. Script(Joined(",", node.Indices.Select(Runs)), raised: false)],
        ]);

    public static RichText PowerOfTen(string digits, string exponent) =>
        new([new(digits is "1" or "−1" ? $"{digits}0" : $"{digits}×10"), .. Script([new(exponent.Replace('-', '−'))], raised: true)]);

    private static IEnumerable<TextRun> Runs(Expr expr)
    {
        Budget.EnsureStack();
        return expr switch
        {
            NumberExpr e => Number(e),
            SumExpr e => [.. e.Terms.SelectMany(Term)],
            ProductExpr e =>
            [
                .. e.Factors.SelectMany((factor, position) => Factor(factor, position == 0 ? null : e.Factors[position - 1])),
            ],
            PowerExpr e => [.. Base(e.Base), .. Script(Runs(e.Exponent), raised: true)],
            NameExpr e => Symbol(e.Name, e.Indices),
            LocalExpr e => Symbol(e.Local.Name, []),
            SymbolExpr e => e.Symbol.IsFunction ? Call(Symbol(e.Symbol.Name, []), e.Arguments) : Symbol(e.Symbol.Name, e.Arguments),
            CallExpr e => Call(
                e.Arguments.Count == 0 || Functions.ByName.ContainsKey(e.Name) ? [new(e.Name)] : Symbol(e.Name, []),
                e.Arguments
            ),
            FunctionExpr e => Call([new(e.Function.Spelled())], e.Arguments),
            _ => [new(expr.ToString())],
        };
    }

    private static IEnumerable<TextRun> Number(NumberExpr number) =>
        Notation.AsWritten(number) switch
        {
            null => [new(number.Value.ToString().Replace('-', '−'))],
            (var digits, null) => [new(digits)],
            var (digits, exponent) => PowerOfTen(digits, exponent).Runs,
        };

    private static IEnumerable<TextRun> Term(Operand term, int position) =>
        (position, term.Inverted) switch
        {
            (0, false) => Runs(term.Value),
            (0, true) => [new("−"), .. AtLeast(Precedence.Product, term.Value)],
            _ => [new(term.Inverted ? " − " : " + "), .. AtLeast(Precedence.Product, term.Value)],
        };

    private static IEnumerable<TextRun> Factor(Operand factor, Operand? before)
    {
        // Without a dot, "a/b c" and "2 3" would be misread.
        var needsDot = before is { Inverted: true } || factor.Value.StartsWithNumber();
        var sign =
            factor.Inverted ? (before is null ? "1/" : "/")
            : before is null ? ""
            : needsDot ? " · "
            : ThinSpace;
        return sign.Length == 0 && factor.Value is SumExpr { Terms: [{ Inverted: true, Value: not ProductExpr }] }
            ? Runs(factor.Value)
            : [new(sign), .. AtLeast(Precedence.Power, factor.Value)];
    }

    private static List<TextRun> Base(Expr expr) =>
        AtLeast(Precedence.Atom, expr).Where(run => run.Text.Length > 0).ToList() is var runs && runs is [.., { Rise: > 0 }]
            ? [new("("), .. runs, new(")")]
            : runs;

    private static IEnumerable<TextRun> AtLeast(Precedence least, Expr expr) =>
        expr.Tightness() < least ? [new("("), .. Runs(expr), new(")")] : Runs(expr);

    private static IEnumerable<TextRun> Call(IEnumerable<TextRun> head, IEnumerable<Expr> arguments) =>
        [.. head, new("("), .. Joined(", ", arguments.Select(Runs)), new(")")];

    private static IEnumerable<TextRun> Symbol(string name, IReadOnlyList<Expr> indices)
    {
        var (stem, subscripts, hasStar, prefix) = MathName.Of(name);
        var below = Joined(",", subscripts.Select(word => (IEnumerable<TextRun>)[Word(word)]).Concat(indices.Select(Runs)));
        return [Word(stem), .. Script(below, raised: false), .. Script([new((hasStar ? "∗" : "") + prefix)], raised: true)];
    }

    private static TextRun Word(string word) => new(word, Italic: !word.All(char.IsAsciiDigit));

    private static IEnumerable<TextRun> Script(IEnumerable<TextRun> runs, bool raised) =>
        runs.Select(run =>
            run with
            {
                Text = string.Concat(run.Text.Where(c => !char.IsWhiteSpace(c))),
                Scale = Math.Max(0.55, run.Scale * 0.75),
                Rise = (raised ? 0.4 : -0.22) + (run.Rise * 0.6),
            }
        );

    private static IEnumerable<TextRun> Joined(string separator, IEnumerable<IEnumerable<TextRun>> parts) =>
        parts.SelectMany((part, position) => position == 0 ? part : part.Prepend(new(separator)));
}
