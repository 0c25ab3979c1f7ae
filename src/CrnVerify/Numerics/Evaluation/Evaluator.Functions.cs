using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

internal sealed partial class Evaluator<T>
{
    private Dictionary<int, FadingLaw<T>>? fixedLaws;
    private Dictionary<(int Id, Series<T> Parameters), FadingLaw<T>>? varyingLaws;

    private T Power(PowerCode code, T[] frame) => Power(Evaluate(code.Base, frame), Evaluate(code.Exponent, frame), code);

    private T Power(T value, T exponent, Code where)
    {
        if (arithmetic.TryWhole(exponent, out var whole))
        {
            return whole < 0 && arithmetic.Sign(value) == 0 ? throw Undefined(where, "division by zero") : arithmetic.Power(value, whole);
        }

        return Branch(value, where) switch
        {
            > 0 => arithmetic.RealPower(value, exponent),
            0 => Branch(exponent, where) > 0 ? default : throw Undefined(where, "division by zero"),
            _ when IsLargeWhole(exponent) => throw new LimitExceededException("an exponent of a negative number", 1L << 61),
            _ => throw Undefined(where, $"the negative number {Shown(value)} has no power {Shown(exponent)}"),
        };
    }

    private T Call(CallCode code, T[] frame)
    {
        var x = Evaluate(code.Arguments[0], frame);
        return code.Function switch
        {
            Function.Binom => Binomial(x, Whole(code.Arguments[1], frame, "the second argument of binom")),
            Function.Exp => arithmetic.Exp(x),
            Function.Min or Function.Max => Extreme(code, x, frame),
            Function.GammaLower or Function.GammaUpper => IncompleteGamma(code, x, Evaluate(code.Arguments[1], frame)),
            _ => Unary(code, x),
        };
    }

    private T Unary(CallCode code, T x) =>
        code.Function switch
        {
            Function.Log => Branch(x, code) > 0 ? arithmetic.Log(x) : throw Undefined(code, $"log needs a positive number, not {Shown(x)}"),
            Function.Sqrt => Power(x, arithmetic.FromRational(new Rational(1, 2)), code),
            Function.Abs => Larger(x, arithmetic.Negate(x), code),
            Function.Floor => Floor(x, code),
            Function.Ceil => arithmetic.Negate(Floor(arithmetic.Negate(x), code)),
            Function.Factorial => Gamma(arithmetic.Add(x, arithmetic.One), code),
            Function.Gamma => Gamma(x, code),
            _ => throw code.Span.Error("a fading power is random, so it can stand only inside Pr(…)"),
        };

    private T Binomial(T top, long k) =>
        k < 0 ? default
        : arithmetic.TryWhole(top, out var n) && n >= 0 ? (k > n ? default : arithmetic.Binomial(n, k))
        : arithmetic.Divide(arithmetic.FallingProduct(top, k), arithmetic.Factorial(k));

    private T Floor(T x, Code site)
    {
        var floor = arithmetic.Floor(x);
        if (!arithmetic.IsConstant(x))
        {
            Branch(arithmetic.Subtract(x, floor), site);
        }

        return floor;
    }

    private T Extreme(CallCode code, T first, T[] frame)
    {
        T Signed(T value) => code.Function == Function.Min ? arithmetic.Negate(value) : value;
        var largest = Signed(first);
        for (var index = 1; index < code.Arguments.Length; index++)
        {
            largest = Larger(largest, Signed(Evaluate(code.Arguments[index], frame)), code);
        }

        return Signed(largest);
    }

    private T Larger(T a, T b, Code site)
    {
        var excess = arithmetic.Subtract(a, b);
        var isTie = arithmetic.Sign(excess) is null && arithmetic.IsConstant(excess) && !workspace.IsProbing;
        return isTie ? arithmetic.Widen(a, excess)
            : Branch(excess, site) >= 0 ? a
            : b;
    }

    private T Gamma(T a, CallCode code)
    {
        try
        {
            return new GammaFunctions<T>(arithmetic).Complete(a);
        }
        catch (DivideByZeroException)
        {
            throw Undefined(code, $"{code.Function.Spelled()} has a pole here");
        }
    }

    private T IncompleteGamma(CallCode code, T a, T x)
    {
        var gamma = new GammaFunctions<T>(arithmetic);
        var isLower = code.Function == Function.GammaLower;
        if (!(arithmetic.TryWhole(a, out var whole) && whole >= 1))
        {
            var side = Branch(x, code);
            if (side < 0 && !IsLargeWhole(a))
            {
                throw Undefined(code, $"{code.Function.Spelled()}(a, x) takes a negative x only for a whole a >= 1");
            }

            if ((isLower || side <= 0) && arithmetic.RequireSign(a) <= 0)
            {
                throw Undefined(code, $"the integral that defines {code.Function.Spelled()} diverges for a = {Shown(a)}");
            }
        }

        return isLower ? gamma.Lower(a, x) : gamma.Upper(a, x);
    }

    private T Probability(FadingCode code, T[] frame)
    {
        var law = LawOf(code, frame);
        Span<long> counts = stackalloc long[code.Terms.Length];
        for (var index = 0; index < counts.Length; index++)
        {
            counts[index] = Whole(code.Terms[index].Count, frame, "a number of fading powers");
            if (counts[index] < 0)
            {
                throw Undefined(code, "a number of fading powers cannot be negative");
            }
        }

        return law.Probability(counts);
    }

    private FadingLaw<T> LawOf(FadingCode code, T[] frame) => (fixedLaws ??= []).GetValueOrDefault(code.Id) ?? ReadLaw(code, frame);

    private FadingLaw<T> ReadLaw(FadingCode code, T[] frame)
    {
        const int MostLaws = 256;
        T NonNegative(Code part, string what) =>
            Evaluate(part, frame) is var value && arithmetic.RequireSign(value) >= 0
                ? value
                : throw Undefined(code, $"{what} cannot be negative");

        Array.ForEach(code.NonNegative, part => NonNegative(part, "a part of the denominator in Pr"));
        var constant = Evaluate(code.Constant, frame);
        var means = Array.ConvertAll(code.Terms, term =>
            arithmetic.Multiply(Evaluate(term.Scale, frame), NonNegative(term.Mean, "a mean power"))
        );
        var key = (code.Id, new Series<T>([.. means, constant]));
        varyingLaws = varyingLaws is null or { Count: MostLaws } ? [] : varyingLaws;
        if (!varyingLaws.TryGetValue(key, out var law))
        {
            var terms = means.Select((mean, index) => (mean, Branch(mean, code), code.Terms[index].IsBest));
            varyingLaws[key] = law = new(arithmetic, constant, Branch(constant, code), [.. terms], code.IsStrict);
        }

        return code.HasFixedLaw ? fixedLaws![code.Id] = law : law;
    }
}
