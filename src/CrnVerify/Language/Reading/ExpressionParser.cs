using System.Globalization;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Reads expressions, conditions and ranges by recursive descent. No word is reserved.</summary>
internal sealed partial class ExpressionParser(TokenReader tokens)
{
    private static readonly HashSet<string> ConnectingWords =
    [
        "for",
        "if",
        "and",
        "or",
        "over",
        "with",
        "against",
        "log",
        "labels",
        "limits",
        "dashed",
        "simulated",
    ];

    private readonly LatexSyntax latex = new(tokens);
    private int depth;

    public Expr Expression() => Chain("+", "-", static parser => parser.Term(), static (terms, span) => new SumExpr(terms) { Span = span });

    public Assignment Assignment()
    {
        var target = Member();
        tokens.Expect("=");
        return new(target, Expression());
    }

    public Axis Axis()
    {
        var (variable, lower) = Assignment();
        tokens.Expect("..");
        var upper = Expression();
        int? points = null;
        if (tokens.TryTake(":") && !tokens.Next.Is("log"))
        {
            var count = tokens.Expect(TokenKind.Number, "the number of points");
            var isWhole = int.TryParse(count.Value, NumberStyles.None, CultureInfo.InvariantCulture, out var value);
            points =
                isWhole && value is > 0 and <= Limits.RangeLength
                    ? value
                    : throw count.Span.Error($"the number of points must be a whole number from 1 to {Limits.RangeLength}");
            tokens.TryTake(":");
        }

        return new(variable, lower, upper, points, tokens.TryTake("log"));
    }

    public NameExpr Member()
    {
        var name = tokens.Expect(TokenKind.Name, "a name");
        return new(name.Value, Indices()) { Span = tokens.SpanFrom(name) };
    }

    public NodeName Node()
    {
        var first = tokens.Next;
        var name = first.Kind switch
        {
            TokenKind.Name or TokenKind.Text => first.Value,
            TokenKind.Number when first.Value.All(char.IsAsciiDigit) => first.Value.TrimStart('0').PadLeft(1, '0'),
            _ => throw tokens.Expected("a node"),
        };
        tokens.Take();
        return new(name, Indices(), tokens.SpanFrom(first));
    }

    public Expr Primary()
    {
        var first = tokens.Next;
        if (first.Kind == TokenKind.Number)
        {
            return Number(first, negative: false);
        }

        if (tokens.TryTake("("))
        {
            var inner = Expression();
            tokens.Expect(")");
            return inner with { Span = tokens.SpanFrom(first) };
        }

        if (first.Kind != TokenKind.Name)
        {
            throw tokens.Expected("a number, a name or '('");
        }

        if (latex.IsNext)
        {
            return latex.Value();
        }

        if (!tokens.Ahead(1).Is("("))
        {
            return Member();
        }

        tokens.Take();
        tokens.Take();
        var call = Call(first.Value);
        tokens.Expect(")");
        return call with { Span = tokens.SpanFrom(first) };
    }

    private Expr Term() => Chain("*", "/", static parser => parser.Signed(), Product);

    /// <summary>The minus of -a*b goes to the whole product, which has the same value and prints as it was written.</summary>
    private static Expr Product(Operand[] factors, SourceSpan span) =>
        factors[0].Value is SumExpr { Terms: [{ Inverted: true } negated] } first && first.Span.Text.StartsWith('-')
            ? new SumExpr([
                new(new ProductExpr([new(negated.Value), .. factors[1..]]) { Span = negated.Value.Span.To(span) }, Inverted: true),
            ])
            {
                Span = span,
            }
            : new ProductExpr(factors) { Span = span };

    private Expr Chain(string direct, string inverse, Func<ExpressionParser, Expr> operand, Func<Operand[], SourceSpan, Expr> join)
    {
        var first = tokens.Next;
        var head = operand(this);
        List<Operand>? operands = null;
        while (tokens.Next.Is(direct) || tokens.Next.Is(inverse))
        {
            var inverted = tokens.Take().Is(inverse);
            (operands ??= [new(head)]).Add(new(operand(this), inverted));
        }

        return operands is null ? head : join([.. operands], tokens.SpanFrom(first));
    }

    private Expr Signed()
    {
        var first = tokens.Next;
        try
        {
            var negative = ++depth <= Limits.Nesting ? tokens.TryTake("-") : throw first.Span.LimitError("nesting", Limits.Nesting);
            return negative && tokens.Next.Kind == TokenKind.Number && tokens.Ahead(1).Is("dB") ? Raised(first, Number(first, negative))
                : negative ? new SumExpr([new(Signed(), Inverted: true)]) { Span = tokens.SpanFrom(first) }
                : tokens.TryTake("+") ? Signed()
                : Raised(first, Primary());
        }
        finally
        {
            depth--;
        }
    }

    private Expr Raised(Token first, Expr value)
    {
        if (tokens.TryTake("^"))
        {
            return new PowerExpr(value, Signed()) { Span = tokens.SpanFrom(first) };
        }

        var next = tokens.Next;
        if (next.Kind == TokenKind.Number && value is NumberExpr && tokens.Previous.Kind == TokenKind.Number)
        {
            throw next.Span.Error("two numbers stand side by side; a number holds no space and one point at most");
        }

        if (
            next.Kind == TokenKind.Number
            || next.Is("(")
            || (next.Kind == TokenKind.Name && (!ConnectingWords.Contains(next.Value) || (next.Is("log") && tokens.Ahead(1).Is("("))))
        )
        {
            var brackets =
                next.Is("(") ? "…)"
                : tokens.Ahead(1).Is("(") ? "(…)"
                : "";
            throw next.Span.Error($"an operator is missing; to multiply, write {value.Span.Text}*{next.Span.Text}{brackets}");
        }

        return value;
    }

    private Expr Number(Token first, bool negative)
    {
        var digits = tokens.Take();
        var value = NumberLiteral.Parse(digits.Value, digits.Span);
        return tokens.TryTake("dB")
            ? new PowerExpr(Build.Number(10), Build.Number(value / (negative ? -10 : 10))) { Span = tokens.SpanFrom(first) }
            : new NumberExpr(value) { Span = digits.Span };
    }

    private Expr Call(string name)
    {
        switch (name)
        {
            case "sum" or "prod":
                var body = Expression();
                return tokens.Next.Is("for") ? new AggregateExpr(name == "prod", body, Quantifier()) : throw tokens.Expected("'for'");
            case "if":
                return new IfExpr(Condition(), After(",", Expression), After(",", Expression));
            case "diff":
                return new DiffExpr(Expression(), After(",", Member));
            case "at":
                return new AtExpr(Expression(), After(",", () => tokens.Separated(",", Assignment)));
            case "Pr":
                return new FadingEventExpr(Comparison());
        }

        List<Expr> arguments = tokens.Next.Is(")") ? [] : tokens.Separated(",", Argument);
        switch (name, arguments)
        {
            case ("integral", [var integrand]) when tokens.TryTake("for"):
                var (variable, lower, upper) = Range();
                return new IntegralExpr(
                    integrand,
                    variable,
                    lower is SumExpr { Terms: [{ Inverted: true, Value: CallExpr { Name: "inf", Arguments: [] } }] } ? null : lower,
                    upper is CallExpr { Name: "inf", Arguments: [] } ? null : upper
                );
            case ("argmax", [var objective]) when tokens.TryTake("over"):
                return new ArgMaxExpr(objective, Axis());
            case ("min" or "max", { Count: > 2 }) when DecimalComma.Among(arguments) is { } error:
                throw error;
            default:
                return new CallExpr(name, arguments);
        }
    }

    /// <summary>An argument may be a quoted node, as in <c>transfer("a b", C)</c>.</summary>
    private Expr Argument() =>
        tokens.Next.Kind == TokenKind.Text && Node() is var node
            ? new NameExpr(node.Name, node.Indices) { Span = node.Span }
            : Expression();

    private IReadOnlyList<Expr> Indices()
    {
        if (!tokens.TryTake("["))
        {
            return Array.Empty<Expr>();
        }

        var indices = tokens.Separated(",", Expression);
        tokens.Expect("]");
        return indices;
    }

    private T After<T>(string wordOrMark, Func<T> read)
    {
        tokens.Expect(wordOrMark);
        return read();
    }
}
