using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Prints for LaTeX's maths mode, in commands that both KaTeX and pdflatex with amsmath know.</summary>
internal sealed partial class LatexPrinter
{
    /// <summary>A fraction or a pair of stretched brackets cannot break across lines, so a wider one is set another way.</summary>
    private const int WidestUnbroken = 32;

    private const int WidestStretched = 20;
    private const int WidestKeptTogether = 14;

    private const string Gap = @" \quad\allowbreak ";
    private const string FullSize = @"\displaystyle ";

    private readonly IReadOnlySet<Expr>? marked;
    private readonly LatexNames names;

    private LatexPrinter(IReadOnlySet<Expr>? marked) => (this.marked, names) = (marked, new(anyScript: marked is not null));

    public static LatexPrinter ForDocuments { get; } = new(null);

    private bool IsForPage => marked is not null;

    /// <summary>For KaTeX alone: names keep any script, and the parts in <paramref name="marked"/> get the class "differs".</summary>
    public static LatexPrinter ForPage(IReadOnlySet<Expr>? marked = null) =>
        new(marked ?? new HashSet<Expr>(ReferenceEqualityComparer.Instance));

    public static string Print(Expr expr) => ForDocuments.Write(expr);

    public static string Print(Condition condition) => ForDocuments.Write(condition);

    /// <summary>The words "for … if …" with their leading space; nothing for a quantifier that runs once.</summary>
    public static string Print(Quantifier over) => ForDocuments.Write(over);

    public static string Print(NodeName node) => ForDocuments.Write(node);

    /// <summary>About how many symbols stand side by side when the expression is set on one line.</summary>
    public static int Width(Expr expr)
    {
        Budget.EnsureStack();
        return expr is ProductExpr product
            ? product.Factors.GroupBy(factor => factor.Inverted).Max(side => side.Sum(factor => Width(factor.Value)))
            : expr.Parts().Sum(Width) + (expr is SumExpr sum ? sum.Terms.Count - 1 : 1);
    }

    public string Write(Expr expr)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        return Marked(expr, Unmarked(expr));
    }

    public string Write(Condition condition) =>
        condition switch
        {
            Comparison c => $"{Write(c.Left)} {Sign(c.Relation)} {Write(c.Right)}",
            Junction j => string.Join(
                j.IsAnd ? @" \text{ and } " : @" \text{ or } ",
                j.Parts.Select(part => part is Junction ? Bracketed(Write(part)) : Write(part))
            ),
            _ => throw new ArgumentException($"{condition.GetType().Name} has no printed form.", nameof(condition)),
        };

    public string Write(Quantifier over)
    {
        var ranges = over.Ranges.Select(
            (range, position) =>
                KeptTogether(
                    $@"{(position == 0 ? @"\text{for } " : "")}{Name(range.Variable)} = {Write(range.Lower)}, \dots, {Write(range.Upper)}",
                    Width(range.Lower) + Width(range.Upper)
                )
        );
        return (over.Ranges.Count > 0 ? Gap + string.Join(@";\ \allowbreak ", ranges) : "")
            + (over.Filter is { } filter ? Gap + KeptTogether(@"\text{if } " + Write(filter), filter.Parts().Sum(Width)) : "");
    }

    public string Write(NodeName node) =>
        Names.IsPlainNode(node.Name)
            ? names.Symbol(node.Name, node.Indices.Select(Write))
            : names.Text(node.Name, node.Indices.Select(Write));

    /// <summary>A page breaks its own lines, and should not do so inside a short phrase.</summary>
    public string KeptTogether(string latex, int width) => IsForPage && width <= WidestKeptTogether ? $"{{{latex}}}" : latex;

    private static string Sign(Relation relation) =>
        relation switch
        {
            Relation.LessOrEqual => @"\le",
            Relation.GreaterOrEqual => @"\ge",
            Relation.NotEqual => @"\ne",
            _ => relation.Spelled(),
        };

    private static string Number(NumberExpr number) =>
        Notation.AsWritten(number) switch
        {
            (var digits, null) => digits,
            ("1", var exponent) => $"10^{{{exponent}}}",
            var (digits, exponent) => $@"{digits} \cdot 10^{{{exponent}}}",
            _ when number.Value.IsInteger => number.Value.ToString(),
            _ => $@"{(number.Value.Sign < 0 ? "-" : "")}\frac{{{number.Value.Abs().Numerator}}}{{{number.Value.Denominator}}}",
        };

    private static bool IsTall(string latex) =>
        ((string[])[@"\frac", @"\sum", @"\prod", @"\int", @"\binom", @"\begin"]).Any(tall =>
            latex.Contains(tall, StringComparison.Ordinal)
        );

    private static string Bracketed(string latex, bool breakable = false, string open = "(", string close = ")") =>
        !IsTall(latex) ? open + latex + close
        : breakable ? $@"\biggl{open}{latex}\biggr{close}"
        : $@"\left{open}{latex}\right{close}";

    /// <summary>Whether whatever follows would be read as part of it.</summary>
    private static bool RunsOn(Expr expr) => expr is AggregateExpr or IntegralExpr or DiffExpr or ArgMaxExpr;

    private string Unmarked(Expr expr) =>
        expr switch
        {
            NumberExpr e => Number(e),
            SumExpr e => string.Concat(e.Terms.Select(Term)),
            ProductExpr e => Product(e),
            PowerExpr e => $"{Base(e.Base)}^{{{Exponent(e.Exponent)}}}",
            AggregateExpr e => Aggregate(e),
            IntegralExpr e => Integral(e),
            IfExpr e => $@"\begin{{cases}} {Cases(e)} \end{{cases}}",
            DiffExpr e => $@"\frac{{\partial}}{{\partial {Write(e.Variable)}}} {Tight(e.Body)}",
            AtExpr e => At(e),
            ArgMaxExpr { Over: var axis } e =>
                $@"\operatorname*{{arg\,max}}_{{{Write(axis.Lower)} \le {Write(axis.Variable)} \le {Write(axis.Upper)}}} {Tight(e.Body)}",
            FadingEventExpr e => @"\Pr" + Bracketed(Write(e.Event), Width(e) > WidestStretched, "[", "]"),
            NameExpr e => names.Symbol(e.Name, e.Indices.Select(Write)),
            CallExpr e => Call(names.Symbol(e.Name, []), e.Arguments),
            LocalExpr e => Name(e.Local),
            SymbolExpr { Symbol.IsFunction: true } e => Call(names.Symbol(e.Symbol.Name, []), e.Arguments),
            SymbolExpr e => names.Symbol(e.Symbol.Name, e.Arguments.Select(Write)),
            FunctionExpr e => BuiltIn(e),
            GraphExpr e => Quantity(e),
            _ => throw new ArgumentException($"{expr.GetType().Name} has no printed form.", nameof(expr)),
        };

    private string Marked(Expr expr, string latex) => marked?.Contains(expr) == true ? $@"\htmlClass{{differs}}{{{latex}}}" : latex;

    private string Name(Local local) => names.Symbol(local.Name, []);

    private string InBrackets(Expr expr)
    {
        var width = Width(expr);
        return Marked(expr, KeptTogether(Bracketed(Unmarked(expr), breakable: width > WidestStretched), width));
    }

    /// <summary>As an operand that a sum would not stay together in.</summary>
    private string Tight(Expr expr) => expr.Tightness() == Precedence.Sum ? InBrackets(expr) : Write(expr);

    private string Term(Operand term, int position)
    {
        var sign = term.Inverted ? (position == 0 ? "-" : " - ") : (position == 0 ? "" : " + ");
        var isBare = term.Value is not IfExpr && (term.Value.Tightness() > Precedence.Sum || sign.Length == 0);

        // The mark takes in the sign, which may be all that differs.
        return marked?.Contains(term.Value) == true
            ? Marked(term.Value, (position == 0 ? "" : "{}") + sign + (isBare ? Unmarked(term.Value) : Bracketed(Unmarked(term.Value))))
            : sign + (isBare ? Write(term.Value) : InBrackets(term.Value));
    }

    private string Product(ProductExpr product)
    {
        if (!product.Factors.Any(factor => factor.Inverted))
        {
            return Juxtaposed([.. product.Factors.Select(factor => factor.Value)]);
        }

        // "a/b * c" reads best as a fraction followed by c, which is also how it was written.
        var end = product.Factors.Index().Last(factor => factor.Item.Inverted).Index + 1;
        if (end < product.Factors.Count)
        {
            return Juxtaposed([
                new ProductExpr([.. product.Factors.Take(end)]),
                .. product.Factors.Skip(end).Select(factor => factor.Value),
            ]);
        }

        var sides = product.Factors.ToLookup(factor => factor.Inverted, factor => factor.Value);
        List<Expr> above = [.. sides[false].DefaultIfEmpty(Build.One)],
            below = [.. sides[true]];
        return Width(product) <= WidestUnbroken
            ? $@"\frac{{{Storey(above)}}}{{{Storey(below)}}}"
            : $@"{Juxtaposed(above, isFollowed: true)} \mathbin{{\big/}} "
                + (below is [var only] ? InBrackets(only) : Bracketed(Juxtaposed(below), breakable: true));
    }

    /// <summary>A numerator or a denominator. On a screen, a fraction inside it would be too small in TeX's usual style.</summary>
    private string Storey(List<Expr> factors)
    {
        var latex = factors is [var only] ? Write(only) : Juxtaposed(factors);
        return IsForPage && IsTall(latex) ? FullSize + latex : latex;
    }

    private string Juxtaposed(List<Expr> factors, bool isFollowed = false)
    {
        var mayBreak = IsForPage || factors.Sum(Width) > WidestUnbroken;
        return string.Concat(factors.Select((_, position) => Factor(factors, position, isFollowed, mayBreak)));
    }

    private string Factor(List<Expr> factors, int position, bool isFollowed, bool mayBreak)
    {
        var factor = factors[position];
        var last = factor is ProductExpr { Factors: [.., { Inverted: false } end] } ? end.Value : factor;
        var text =
            last is IfExpr || (RunsOn(last) && (isFollowed || position < factors.Count - 1)) ? InBrackets(factor)
            : position == 0 && factor.StartsWithMinus() ? Write(factor)
            : Tight(factor);

        // Side by side, 2 and 3 would read as 23, and 2 and 1/3 as a mixed number.
        var needsDot = position > 0 && (factor.StartsWithNumber() || (factors[position - 1] is NumberExpr && factor is ProductExpr));
        return (
                position == 0 ? ""
                : needsDot ? @" \cdot "
                : mayBreak && Width(factor) > 4 ? @" \,\allowbreak "
                : @" \, "
            ) + text;
    }

    private string Base(Expr expr)
    {
        var isSimple = expr switch
        {
            NumberExpr number => number.Tightness() == Precedence.Atom,
            SymbolExpr use => use.Symbol.IsFunction || !MathName.Of(use.Symbol.Name).HasSuperscript,
            NameExpr use => !MathName.Of(use.Name).HasSuperscript,
            LocalExpr use => !MathName.Of(use.Local.Name).HasSuperscript,
            GraphExpr query => query.Graph.Prefix.Length == 0,
            FunctionExpr call => call.Function is not (Function.Factorial or Function.Sqrt),
            _ => expr is CallExpr or FadingEventExpr,
        };
        return isSimple ? Write(expr) : InBrackets(expr);
    }

    private string Exponent(Expr expr) =>
        expr is NumberExpr number && Notation.AsWritten(number) is null
            ? Marked(expr, number.Value.ToString())
            : Write(expr).Replace(FullSize, "", StringComparison.Ordinal);
}
