using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>The built-in functions: worked out where their arguments allow, and otherwise atoms.</summary>
internal static class SpecialFunctions
{
    private const int LargestShift = 64;

    public static RationalFunction Apply(Context context, Function function, IReadOnlyList<RationalFunction> arguments, SourceSpan span)
    {
        var first = arguments[0];
        RationalFunction Atom() => context.Atoms.Value(new FunctionAtom(function, arguments));
        return function switch
        {
            Function.Exp => Exponentials.Exp(context, first),
            Function.Log => Exponentials.Log(context, first, span),
            Function.Sqrt => Powers.Raise(context, first, new Rational(1, 2), span),
            Function.Abs => IsAtMost(context, 0, first) is { } isPositive ? (isPositive ? first : -first) : Atom(),
            Function.Min or Function.Max => arguments.Aggregate((a, b) => Extreme(context, function, a, b)),
            Function.Floor or Function.Ceil => Round(context, function, first),
            Function.Binom => Binom(context, first, arguments[1], span),
            Function.Factorial => Factorial(context, RequireWhole(first, "the argument of factorial", span), span),
            Function.Gamma => first.IsWhole() ? Factorial(context, first - 1, span) : Atom(),
            Function.GammaUpper => GammaUpper(context, first, arguments[1], span),
            Function.GammaLower => Apply(context, Function.Gamma, [first], span) - GammaUpper(context, first, arguments[1], span),
            _ => throw span.Error("a fading power is random, so it can stand only inside Pr(…)"),
        };
    }

    /// <summary>Refuses a value that is certainly not whole, or that holds a symbol which may be any real number.</summary>
    public static RationalFunction RequireWhole(RationalFunction value, string what, SourceSpan span) =>
        value.IsWhole() ? value
        : value.IsConstant ? throw span.Error($"{what} must be a whole number, not {value.Coefficient}")
        : value.Variables.OfType<Unknown>().FirstOrDefault(unknown => !unknown.Symbol.IsSize) is { } real
            ? throw span.Error($"{what} must be a whole number; declare 'size {real.Symbol}' or give it a value")
        : throw new UnsupportedException($"{what} is not evidently a whole number");

    /// <summary>Either answer serves where the two are equal.</summary>
    private static bool? IsAtMost(Context context, RationalFunction a, RationalFunction b) =>
        context.Knows(b - a, Relation.LessOrEqual) && a != b ? false : context.Decide(b - a, Relation.GreaterOrEqual);

    private static RationalFunction Extreme(Context context, Function function, RationalFunction a, RationalFunction b) =>
        IsAtMost(context, a, b) is { } isOrdered
            ? (isOrdered == (function == Function.Min) ? a : b)
            : context.Atoms.Value(new FunctionAtom(function, a, b));

    private static RationalFunction Round(Context context, Function function, RationalFunction value)
    {
        if (value.TryGetConstant(out var constant) || value.IsWhole())
        {
            return !value.IsConstant ? value : (Rational)(function == Function.Floor ? constant.Floor() : constant.Ceiling());
        }

        var terms = Powers.Terms(value).Select(term => term.Coefficient * term.Unit).ToList();
        var whole = RationalFunction.Sum(terms.Where(Occurrences.IsWhole));
        return whole
            + (
                value - whole is var rest && rest.IsConstant
                    ? Round(context, function, rest)
                    : context.Atoms.Value(new FunctionAtom(function, rest))
            );
    }

    private static RationalFunction Binom(Context context, RationalFunction top, RationalFunction bottom, SourceSpan span)
    {
        RequireWhole(bottom, "the second argument of binom", span);
        if (
            top.IsWhole()
            && (top - bottom).TryGetConstant(out var gap)
            && (!bottom.IsConstant || gap < bottom.Coefficient)
            && context.Knows(top, Relation.GreaterOrEqual)
        )
        {
            bottom = gap;
        }

        if (!bottom.TryGetConstant(out var count))
        {
            return context.Atoms.Value(new FunctionAtom(Function.Binom, top, bottom));
        }

        return count.Sign < 0 ? 0 : FallingProduct(top, count) / FallingProduct(count, count);
    }

    private static RationalFunction Factorial(Context context, RationalFunction value, SourceSpan span)
    {
        context.Require(value, Relation.GreaterOrEqual, span, "factorial and gamma have no value here");
        if (value.TryGetConstant(out var constant))
        {
            return FallingProduct(value, constant);
        }

        // (L + 1)! and (L − 1)! are both written with L!, which has a value if they do.
        var shift = value.ConstantTerm();
        var root = value - shift;
        return shift.Abs() > LargestShift || (shift.Sign > 0 && !context.Knows(root, Relation.GreaterOrEqual))
            ? context.Atoms.Value(new FunctionAtom(Function.Factorial, value))
            : context.Atoms.Value(new FunctionAtom(Function.Factorial, root))
                * (shift.Sign >= 0 ? FallingProduct(value, shift) : 1 / FallingProduct(root, -shift));
    }

    private static RationalFunction GammaUpper(Context context, RationalFunction shape, RationalFunction x, SourceSpan span)
    {
        context.Require(shape, Relation.Greater, span, "an incomplete gamma function needs a positive first argument");
        if (!shape.TryGetConstant(out var constant) || !constant.TryGetInt32(out var order) || order > Limits.SymbolicFactors)
        {
            return x.IsZero
                ? Apply(context, Function.Gamma, [shape], span)
                : context.Atoms.Value(new FunctionAtom(Function.GammaUpper, shape, x));
        }

        // Γ(a + 1, x) = a·Γ(a, x) + x^a·exp(−x)
        var polynomial = Enumerable.Range(1, order - 1).Aggregate(RationalFunction.One, (lower, a) => (a * lower) + x.Pow(a));
        return polynomial * Exponentials.Exp(context, -x);
    }

    private static RationalFunction FallingProduct(RationalFunction top, Rational count)
    {
        var limit = top.IsConstant ? Limits.FactorialFactors : Limits.SymbolicFactors;
        return count.TryGetInt32(out var length) && length <= limit
            ? RationalFunction.Product(Enumerable.Range(0, length).Select(k => top - k))
            : throw new LimitExceededException("the factors of a factorial or a binomial coefficient", limit);
    }
}
