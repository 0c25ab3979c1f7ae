using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// Power series up to a fixed order, which is at least 1, over any arithmetic. Order 1 gives dual numbers; series of series give
/// nested derivatives. Signs and whole parts are those of the value at the point. Each common zero that a division
/// cancels spoils one more of the highest coefficients, so only as many are cancelled as the caller can spare.
/// </summary>
internal sealed class SeriesArithmetic<T>(Arithmetic<T> inner, int order, int spareOrders = 0) : Arithmetic<Series<T>>
    where T : struct, IEquatable<T>
{
    private const int LongSeries = 16;

    public override int Bits => inner.Bits;

    public override bool Differentiates => true;

    public override Series<T> FromWhole(long value) => new(inner.FromWhole(value));

    public override Series<T> FromRational(Rational value) => new(inner.FromRational(value));

    public override Series<T> FromLiteral(Rational value, in Estimate rounded) => new(inner.FromLiteral(value, rounded));

    public override Series<T> FromEstimate(Estimate value) => new(inner.FromEstimate(value));

    public override Estimate ToEstimate(Series<T> value) => inner.ToEstimate(value[0]);

    public override Estimate Size(Series<T> value) => Powers(value).Select(power => inner.Size(value[power])).DefaultIfEmpty().Max();

    public override Series<T> Add(Series<T> a, Series<T> b)
    {
        var sum = new T[Math.Max(a.Length, b.Length)];
        for (var power = 0; power < sum.Length; power++)
        {
            sum[power] =
                power >= a.Length ? b[power]
                : power >= b.Length ? a[power]
                : inner.Add(a[power], b[power]);
        }

        return new(sum);
    }

    public override Series<T> Negate(Series<T> value)
    {
        var negated = new T[value.Length];
        for (var power = 0; power < negated.Length; power++)
        {
            negated[power] = inner.Negate(value[power]);
        }

        return new(negated);
    }

    public override Series<T> Multiply(Series<T> a, Series<T> b)
    {
        if (IsPlainZero(a) || IsPlainZero(b))
        {
            return default;
        }

        var product = new T[Math.Min(a.Length + b.Length - 1, order + 1)];
        for (var i = 0; i < a.Length; i++)
        {
            var count = inner.IsZero(a[i]) ? 0 : Math.Min(b.Length, product.Length - i);
            Charge(count);
            for (var j = 0; j < count; j++)
            {
                var term = inner.Multiply(a[i], b[j]);
                product[i + j] = i == 0 ? term : inner.Add(product[i + j], term);
            }
        }

        return new(product);
    }

    public override Series<T> Divide(Series<T> a, Series<T> b)
    {
        var quotient = new T[b.Length <= 1 ? Math.Max(a.Length, 1) : order + 1];
        for (var n = 0; n < quotient.Length; n++)
        {
            quotient[n] = inner.Divide(inner.Subtract(a[n], Convolution(b, quotient, n)), b[0]);
        }

        return new(quotient);
    }

    public override Series<T>? DivideInTheLimit(Series<T> a, Series<T> b)
    {
        var zeros = spareOrders == 0 ? b.Length : Powers(b).TakeWhile(power => inner.RequireSign(b[power]) == 0).Count();
        if (zeros == b.Length || zeros > spareOrders || Enumerable.Range(0, zeros).Any(power => inner.RequireSign(a[power]) != 0))
        {
            return null;
        }

        spareOrders -= zeros;
        return Divide(a.Slice(zeros, order), b.Slice(zeros, order));
    }

    public override Series<T> Exp(Series<T> value)
    {
        // From e' = a'·e.
        var result = new T[value.Length <= 1 ? 1 : order + 1];
        var slope = TimesPowers(value);
        result[0] = inner.Exp(value[0]);
        for (var n = 1; n < result.Length; n++)
        {
            result[n] = inner.Divide(Convolution(slope, result, n), inner.FromWhole(n));
        }

        return new(result);
    }

    public override Series<T> Log(Series<T> value) => Add(new(inner.Log(value[0])), LogOfRatio(value));

    // The value at the point is left to the inner arithmetic, which may know an exact root.
    public override Series<T> RealPower(Series<T> value, Series<T> exponent)
    {
        var growth = Multiply(exponent, LogOfRatio(value));
        if (exponent.Length > 1)
        {
            var change = Map(exponent, (coefficient, power) => power == 0 ? default : coefficient);
            growth = Add(growth, Multiply(change, new(inner.Log(value[0]))));
        }

        return Multiply(new(inner.RealPower(value[0], exponent[0])), Exp(growth));
    }

    public override Series<T> Power(Series<T> value, long exponent) =>
        value.Length <= 1 ? new(inner.Power(value[0], exponent)) : base.Power(value, exponent);

    public override Series<T> Floor(Series<T> value) => new(inner.Floor(value[0]));

    public override Series<T> Widen(Series<T> value, Series<T> bound)
    {
        // A bound on a remainder need not bound its derivatives.
        if (value.Length > 1 || bound.Length > 1)
        {
            AllowUnproved("the derivative of an infinite series");
        }

        return Add(value, Map(bound, (coefficient, _) => inner.Widen(default, coefficient)));
    }

    public override void AllowUnproved(string step) => inner.AllowUnproved(step);

    public override bool IsZero(Series<T> value) =>
        value.Length <= 1 ? inner.IsZero(value[0]) : Powers(value).All(power => inner.IsZero(value[power]));

    public override int? Sign(Series<T> value) => inner.Sign(value[0]);

    public override bool MayBeZero(Series<T> value) => Powers(value).All(power => inner.MayBeZero(value[power]));

    public override bool IsCoarseFraction(Series<T> value) => inner.IsCoarseFraction(value[0]);

    public override bool IsConstant(Series<T> value) => value.Length <= 1 && inner.IsConstant(value[0]);

    public override bool TryWhole(Series<T> value, out long whole) => inner.TryWhole(value[0], out whole) && value.Length <= 1;

    public override Series<T> Factorial(long n) => new(inner.Factorial(n));

    public override Series<T> Binomial(long n, long k) => new(inner.Binomial(n, k));

    private static IEnumerable<int> Powers(Series<T> value) => Enumerable.Range(0, value.Length);

    private static Series<T> Map(Series<T> value, Func<T, int, T> map) => new([.. Powers(value).Select(power => map(value[power], power))]);

    private static void Charge(int products)
    {
        if (products > LongSeries)
        {
            Budget.Spend(products);
        }
    }

    private bool IsPlainZero(Series<T> value) =>
        value.Length == 0 || (value.Length == 1 && inner.IsConstant(value[0]) && inner.IsZero(value[0]));

    private Series<T> TimesPowers(Series<T> value) =>
        Map(value, (coefficient, power) => inner.Multiply(coefficient, inner.FromWhole(power)));

    /// <summary>log(a/a₀), from its derivative a'/a.</summary>
    private Series<T> LogOfRatio(Series<T> value)
    {
        var slope = value.Length <= 1 ? default : Divide(TimesPowers(value), value);
        return Map(slope, (coefficient, power) => power == 0 ? default : inner.Divide(coefficient, inner.FromWhole(power)));
    }

    /// <summary>The sum of a[k]·known[n − k] for k from 1.</summary>
    private T Convolution(Series<T> a, T[] known, int n)
    {
        T sum = default;
        var last = Math.Min(n, a.Length - 1);
        Charge(last);
        for (var k = 1; k <= last; k++)
        {
            sum = inner.Add(sum, inner.Multiply(a[k], known[n - k]));
        }

        return sum;
    }
}
