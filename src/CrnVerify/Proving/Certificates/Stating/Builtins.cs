using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// The language's functions as formulas. One that arithmetic cannot express is opaque: a proof then holds for any function.
/// </summary>
internal static class Builtins
{
    private static readonly Dictionary<Function, Declaration> Opaque = Enum.GetValues<Function>()
        .ToDictionary(function => function, function => function == Function.Exp ? Positive("exp") : Any(function.Spelled()));

    private static readonly Declaration RealPower = Any("real_power");

    public static Declaration Exp => Opaque[Function.Exp];

    public static Declaration Log => Opaque[Function.Log];

    public static Formula Power(Formula @base, Formula exponent) =>
        Affine.TryOf(exponent) is { } whole ? @base.Pow(whole)
        : @base.IsOne ? Formula.One
        : Formula.Of(RealPower, @base, exponent);

    public static Formula Apply(Function function, IReadOnlyList<Formula> arguments) =>
        (function, arguments) switch
        {
            (Function.Min, _) => arguments.Aggregate((a, b) => Formula.If(AtMost(a, b), a, b)),
            (Function.Max, _) => arguments.Aggregate((a, b) => Formula.If(AtMost(a, b), b, a)),
            (Function.Abs, [var x]) => Formula.If(AtMost(Formula.Zero, x), x, -x),
            (Function.Floor or Function.Ceil, [var x]) when Affine.TryOf(x) is not null => x,
            (Function.Floor, [{ Value: { } x }]) => Formula.Of(x.Floor()),
            (Function.Ceil, [{ Value: { } x }]) => Formula.Of(x.Ceiling()),
            (Function.Exp, [{ Value.IsZero: true }]) => Formula.One,
            (Function.Log, [{ Value.IsOne: true }]) => Formula.Zero,
            (Function.Factorial, [var n]) when Count(n) is >= 0 and var count => Formula.Of(Factorial(count)),
            (Function.Gamma, [var a]) when Count(a) is >= 1 and var count => Formula.Of(Factorial(count - 1)),
            (Function.Binom, [var n, var k]) when Count(k) is { } count => Binomial(n, count),
            (Function.Binom, [var n, var k]) when Affine.TryOf(n) is { } top && Affine.TryOf(k) is { } bottom => new Formula(
                Operator.Binomial,
                [top.ToWhole(), bottom.ToWhole()]
            ),
            _ => Formula.Of(Opaque[function], arguments),
        };

    public static Rational Choose(int n, int k) => Binomial(Formula.Of(n), k).Value!.Value;

    private static Declaration Any(string name) => new(name, Role.Opaque) { Meaning = "stands for any function" };

    private static Declaration Positive(string name)
    {
        var x = new Declaration("x", Role.Index) { IsReal = true };
        var function = new Declaration(name, Role.Opaque) { Meaning = "stands for any positive function", Indices = [x] };
        function.Facts.Add(Formula.Compare(Formula.Zero, Relation.Less, Formula.Of(function, Formula.Of(x))));
        return function;
    }

    private static Formula AtMost(Formula a, Formula b) => Formula.Compare(a, Relation.LessOrEqual, b);

    private static int? Count(Formula formula) => Affine.TryOf(formula)?.AsInt32();

    private static Rational Factorial(int n) => Falling(Formula.Of(n), n).Value!.Value;

    private static Formula Falling(Formula n, int k) => Formula.Product(Enumerable.Range(0, k).Select(step => n - Formula.Of(step)));

    private static Formula Binomial(Formula n, int k)
    {
        var ratio = k < 0 ? Formula.Zero : Falling(n, k) / Formula.Of(Factorial(k));
        return ratio.Value is { } value ? Formula.Of(value) : ratio;
    }
}
