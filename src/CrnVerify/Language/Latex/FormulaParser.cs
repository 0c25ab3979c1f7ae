using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>
/// Parses cleaned LaTeX into an unbound expression. Where print allows two readings with different values, it shows both
/// and stops. This part reads sums, products and powers; the others read symbols, functions and big operators.
/// </summary>
internal sealed partial class FormulaParser(TexNames names, TexCursor cursor, int depth)
{
    private const string InvisibleBraces = "braces do not print, so write brackets";

    private int nesting = depth;

    private bool AtFactor => !cursor.AtEnd && !cursor.Next.IsOperator && cursor.Next.Depth >= 0;

    public Expr ReadAll()
    {
        if (cursor.Rest.TopLevel(token => token.Text is @"\over" or @"\choose").FirstOrDefault(-1) is >= 0 and var at)
        {
            var (top, command, bottom) = (cursor.Take(at), cursor.Take(), cursor.Rest);
            return command.Text == @"\over" ? Fraction(top, bottom) : Call("binom", Parse(top), Parse(bottom));
        }

        var value = Sum();
        return cursor.AtEnd ? value : throw cursor.Unexpected();
    }

    private static InputException Ambiguous(SourceSpan span, object one, object other, string remedy) =>
        span.Error($"this can be read in two ways; {remedy}\n    {one}\n    {other}");

    private static Expr ProductOf(List<Operand> factors) =>
        factors is [{ Inverted: false } only]
            ? only.Value
            : new ProductExpr(factors) { Span = factors[0].Value.Span.To(factors[^1].Value.Span) };

    private static SumExpr Negated(Expr value) => new([new(value, Inverted: true)]) { Span = value.Span };

    private Expr Parse(TexToken[] tokens) => Nested(() => new FormulaParser(names, new(tokens, cursor.Previous.Span), nesting).ReadAll());

    private T Nested<T>(Func<T> read)
    {
        Budget.EnsureStack();
        Budget.Spend(1);
        var result = ++nesting <= Limits.Nesting ? read() : throw cursor.Next.Span.LimitError("nesting", Limits.Nesting);
        nesting--;
        return result;
    }

    private Expr Sum()
    {
        var (first, scope) = (cursor.Next, names.Variables.Count);
        List<Operand> terms = [];
        do
        {
            var sign = cursor.Next;
            var negative = !cursor.TryTake("+") && cursor.TryTake("-");
            RefuseInvisibleSum(isExposed: negative);
            var earlier = TakeOpenOperators();
            terms.Add(new(ProductOf(Product()), negative));
            RefuseUnclearReach(earlier, terms[^1], sign);
        } while (cursor.Next.Text is "+" or "-");
        names.Variables.RemoveRange(scope, names.Variables.Count - scope);
        return terms is [{ Inverted: false } only] ? only.Value : new SumExpr(terms) { Span = cursor.SpanFrom(first) };
    }

    private List<Operand> Product()
    {
        List<Operand> factors = [];
        do
        {
            var sign = cursor.Next;
            var isMarked = factors.Count > 0 && (cursor.TryTake("*") || cursor.TryTake("/"));
            var divides = isMarked && sign.Text == "/";
            var negative = isMarked && cursor.TryTake("-");
            cursor.TryTake(@"\\");
            RefuseInvisibleSum(isExposed: factors.Count > 0);
            var next = cursor.Next.Text is @"\sum" or @"\prod" ? Nested(() => BigOperator(divides)) : [new(Factor())];
            if (!isMarked && factors.Count > 0)
            {
                RefuseUnclearJuxtaposition(factors, next[0].Value, sign);
            }

            factors.AddRange([new(negative ? Negated(next[0].Value) : next[0].Value, divides), .. next[1..]]);
        } while (AtFactor || cursor.Next.Text is "*" or "/");
        return factors;
    }

    private static void RefuseUnclearJuxtaposition(List<Operand> before, Expr next, TexToken start)
    {
        var last = before[^1];
        if (last.Inverted)
        {
            var below = ProductOf([.. before[..^1], last with { Value = ProductOf([new(last.Value), new(next)]) }]);
            throw Ambiguous(start.Span, below, ProductOf([.. before, new(next)]), @"write it with \frac");
        }

        if (
            last.Value is NumberExpr
            && start.Text == @"\frac"
            && next is ProductExpr { Factors: [{ Value: NumberExpr }, { Value: NumberExpr }] }
        )
        {
            throw Ambiguous(start.Span, Build.Add(last.Value, next), ProductOf([last, new(next)]), @"write + or \cdot");
        }
    }

    /// <summary>Braces do not print: <c>{a + b}c</c> shows as a + bc.</summary>
    private void RefuseInvisibleSum(bool isExposed)
    {
        if (cursor.Next.Text != "{")
        {
            return;
        }

        var (start, opening, inside) = (cursor.Position, cursor.Next, cursor.Argument());
        isExposed |= !cursor.AtEnd && cursor.Next.Text is not ("+" or "-");
        if (isExposed && inside.HasAtTop("+", "-") && !inside.HasAtTop(@"\over", @"\choose"))
        {
            throw Ambiguous(opening.Span, $"… ({inside.SourceText()}) …", $"… {inside.SourceText()} …", InvisibleBraces);
        }

        cursor.Position = start;
    }

    private Expr Factor()
    {
        var first = cursor.Next;
        var isBracketed = cursor.Ahead(1).OpensBracket;
        var value = Atom() with { Span = cursor.SpanFrom(first) };
        if (cursor.TryTake("^"))
        {
            var exponent = Parse(TexSymbol.Script(cursor));
            value =
                first.Text == "{" && value is ProductExpr { Factors: [_, .., { Inverted: false }] factors } && !isBracketed
                    ? throw Ambiguous(
                        first.Span,
                        new PowerExpr(value, exponent),
                        ProductOf([.. factors.SkipLast(1), new(new PowerExpr(factors[^1].Value, exponent))]),
                        InvisibleBraces
                    )
                    : new PowerExpr(value, exponent) { Span = cursor.SpanFrom(first) };
        }

        return cursor.TryTake("!") ? new CallExpr("factorial", [value]) { Span = cursor.SpanFrom(first) } : value;
    }

    private Expr Atom()
    {
        if (cursor.Next.IsDigit || (cursor.Next.Text == "." && cursor.Ahead(1).IsDigit))
        {
            return Number();
        }

        return TryNotation()
            ?? cursor.Next.Text switch
            {
                _ when cursor.Next.IsWord => TryFunction() ?? Symbol(),
                "(" or "[" or @"\{" => Parse(cursor.Bracketed()!),
                "{" => TryBracedSymbol() ?? Parse(cursor.Argument()),
                _ => TryConstruct() ?? TryFunction() ?? Symbol(),
            };
    }

    private NumberExpr Number()
    {
        var first = cursor.Next;
        if (cursor.Previous.IsDigit && cursor.Ahead(-2).Text is not ("^" or "_"))
        {
            throw first.Span.Error(@"two numbers stand side by side; join their digits, or write \cdot");
        }

        var digits = Digits() + (cursor.Next.Text == "." && cursor.Ahead(1).IsDigit ? cursor.Take().Text + Digits() : "");
        if (cursor.Next is { Text: "e" or "E", FollowsSpace: false } && cursor.Ahead(cursor.Ahead(1).Text == "-" ? 2 : 1).IsDigit)
        {
            throw cursor.Next.Span.Error(@"in LaTeX this e is a factor; for a power of ten write \cdot 10^{…}");
        }

        return cursor.Next.Text == "." ? throw cursor.Unexpected() : new(NumberLiteral.Parse(digits, first.Span));
    }

    private string Digits()
    {
        var count = 0;
        while (cursor.Ahead(count).IsDigit && (count == 0 || !cursor.Ahead(count).FollowsSpace))
        {
            count++;
        }

        return cursor.Take(count).Spelling();
    }
}
