using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

/// <summary>Random expression trees of every shape that brackets matter for, and a plain way to find their values.</summary>
internal sealed class RandomFormulas(int seed, params string[] names)
{
    private readonly Random random = new(seed);

    public static Rational? ValueOf(Expr expr)
    {
        try
        {
            return Value(expr, []);
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    /// <summary>A tree bound in <paramref name="model"/>, built without the parser's help.</summary>
    public Expr Next(BoundModel model, int depth = 4) => Tree(model, depth, []);

    private static Rational Value(Expr expr, Dictionary<Local, Rational> locals) =>
        expr switch
        {
            NumberExpr e => e.Value,
            LocalExpr e => locals[e.Local],
            SymbolExpr e => e.Arguments.Aggregate(new Rational(e.Symbol.Name.Sum(c => c), 37), (value, index) =>
                (value * 3) + Value(index, locals)
            ),
            SumExpr e => e.Terms.Aggregate(Rational.Zero, (sum, t) =>
                t.Inverted ? sum - Value(t.Value, locals) : sum + Value(t.Value, locals)
            ),
            ProductExpr e => e.Factors.Aggregate(Rational.One, (all, f) =>
                f.Inverted ? all / Value(f.Value, locals) : all * Value(f.Value, locals)
            ),
            PowerExpr e => Value(e.Base, locals).Pow(Value(e.Exponent, locals).Numerator),
            FunctionExpr e => Rational.Max(Value(e.Arguments[0], locals), Value(e.Arguments[1], locals)),
            IfExpr { Condition: Comparison c } e => Value(
                c.Relation.Allows((Value(c.Left, locals) - Value(c.Right, locals)).Sign) ? e.Then : e.Otherwise,
                locals
            ),
            AggregateExpr { Over.Ranges: [var range] } e => Enumerable
                .Range(0, 4)
                .Where(i => Value(range.Lower, locals) <= i && i <= Value(range.Upper, locals))
                .Select(i => Value(e.Body, new(locals) { [range.Variable] = i }))
                .Aggregate(e.IsProduct ? Rational.One : Rational.Zero, (all, next) => e.IsProduct ? all * next : all + next),
            _ => throw new ArgumentException($"{expr} is not of a generated kind."),
        };

    private Expr Tree(BoundModel model, int depth, Local[] locals)
    {
        Expr Part() => Tree(model, depth - 1, locals);
        Expr Index() => locals.Length > 0 ? new LocalExpr(locals[random.Next(locals.Length)]) : Build.Number(random.Next(4));
        List<Operand> Operands() => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => new Operand(Part(), random.Next(3) == 0))];
        var local = new Local("ijkl"[locals.Length % 4].ToString());
        return random.Next(depth == 0 ? 4 : 12) switch
        {
            0 => Build.Number(new Rational(random.Next(-4, 12), random.Next(1, 4))),
            1 => new SymbolExpr(model.Root.FindOrAddFree(names[random.Next(names.Length)]), []),
            2 => new SymbolExpr(model.Root.FindOrAddFree("t"), [Index()]),
            3 => Index(),
            4 or 5 => new SumExpr(Operands()),
            6 or 7 => new ProductExpr(Operands()),
            8 => new PowerExpr(Part(), random.Next(3) == 0 ? Build.Power(Index(), random.Next(2)) : Build.Number(random.Next(-2, 3))),
            9 => Build.Call(Function.Max, Part(), Part()),
            10 => new IfExpr(new Comparison(Part(), Enum.GetValues<Relation>()[random.Next(6)], Part()), Part(), Part()),
            _ => new AggregateExpr(
                random.Next(2) == 0,
                Tree(model, depth - 1, [.. locals, local]),
                new([new(local, Index(), Index())], null)
            ),
        };
    }
}
