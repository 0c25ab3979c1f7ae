using CrnVerify.Algebra;

namespace CrnVerify.Language;

/// <summary>Builds expressions without needless nesting or neutral elements.</summary>
internal static class Build
{
    public static Expr Zero { get; } = new NumberExpr(0);

    public static Expr One { get; } = new NumberExpr(1);

    public static Expr Number(Rational value) => new NumberExpr(value);

    public static Expr Add(Expr a, Expr b) => Sum([new(a), new(b)]);

    public static Expr Subtract(Expr a, Expr b) => Sum([new(a), new(b, Inverted: true)]);

    public static Expr Negate(Expr a) => Sum([new(a, Inverted: true)]);

    public static Expr Multiply(Expr a, Expr b) => Product([new(a), new(b)]);

    public static Expr Divide(Expr a, Expr b) => Product([new(a), new(b, Inverted: true)]);

    public static Expr Power(Expr a, long exponent) => exponent == 1 ? a : new PowerExpr(a, Number(exponent));

    public static Expr Call(Function function, params IReadOnlyList<Expr> arguments) => new FunctionExpr(function, arguments);

    public static Expr Sum(IEnumerable<Operand> terms)
    {
        List<Operand> flat =
        [
            .. terms
                .SelectMany(term => term.Value is SumExpr inner ? Flipped(inner.Terms, term.Inverted) : [term])
                .Where(term => term.Value is not NumberExpr { Value.IsZero: true }),
        ];
        return flat switch
        {
            [] => Zero,
            [{ Inverted: false } only] => only.Value,
            _ => new SumExpr(flat),
        };
    }

    public static Expr Product(IEnumerable<Operand> factors)
    {
        // A divisor stays whole: a/(b/c) has no value at c = 0, but a*c/b has.
        List<Operand> flat =
        [
            .. factors
                .SelectMany(factor => factor is { Value: ProductExpr inner, Inverted: false } ? inner.Factors : [factor])
                .Where(factor => factor.Value is not NumberExpr { Value.IsOne: true }),
        ];
        return flat switch
        {
            [] => One,
            [{ Inverted: false } only] => only.Value,
            _ => new ProductExpr(flat),
        };
    }

    private static IEnumerable<Operand> Flipped(IReadOnlyList<Operand> operands, bool flip) =>
        flip ? operands.Select(operand => operand with { Inverted = !operand.Inverted }) : operands;
}
