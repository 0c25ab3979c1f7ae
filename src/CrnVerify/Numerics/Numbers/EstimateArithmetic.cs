using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The fast arithmetic. Its error bounds follow every step, but are themselves rounded, so they prove nothing.</summary>
internal sealed class EstimateArithmetic : Arithmetic<Estimate>
{
    private const double SlightError = 1e-22;

    // Replaced whole when it grows, so that threads can share it.
    private static (Estimate Value, Estimate Reciprocal)[] factorials = [(1, 1)];

    private bool hasLeftFractions;

    public override int Bits => 104;

    public override bool HasOnlyRoundedFractions => !hasLeftFractions && !HasUnprovedSteps;

    public override Estimate FromWhole(long value) => Estimate.FromWhole(value);

    public override Estimate FromRational(Rational value) => Estimate.FromRational(value);

    public override Estimate FromLiteral(Rational value, in Estimate rounded) => rounded;

    public override Estimate FromEstimate(Estimate value) => value;

    public override Estimate ToEstimate(Estimate value) => value;

    public override Estimate Add(Estimate a, Estimate b) => a + b;

    public override Estimate Negate(Estimate value) => -value;

    public override Estimate Subtract(Estimate a, Estimate b) => a - b;

    public override Estimate Multiply(Estimate a, Estimate b) => a * b;

    public override Estimate Divide(Estimate a, Estimate b) => a / b;

    public override Estimate Exp(Estimate value)
    {
        hasLeftFractions |= !value.IsZero;
        return value.Exp();
    }

    public override Estimate Log(Estimate value)
    {
        hasLeftFractions = true;
        return value.Log();
    }

    public override Estimate Power(Estimate value, long exponent) => value.Power(exponent);

    public override Estimate Floor(Estimate value) => value.Floor();

    public override Estimate Widen(Estimate value, Estimate bound) => value.Widened(bound);

    public override double Sharpen(Span<Estimate> values)
    {
        var largest = 0.0;
        foreach (var value in values)
        {
            largest = Math.Max(largest, value.RelativeError);
        }

        if (largest > SlightError)
        {
            return 0;
        }

        foreach (ref var value in values)
        {
            value = value.Centre;
        }

        return largest;
    }

    public override bool IsZero(Estimate value) => value.IsZero;

    public override int? Sign(Estimate value) => value.Sign;

    public override bool TryWhole(Estimate value, out long whole) => value.TryWhole(out whole);

    public override Estimate Factorial(long n) => n > Limits.Exponent ? base.Factorial(n) : FactorialsTo(n)[n].Value.AsWhole();

    public override Estimate Binomial(long n, long k)
    {
        Estimate value = default;
        FillBinomials(new(ref value), new(n, 0), new(k, 0));
        return value.AsWhole();
    }

    public override void FillBinomials(Span<Estimate> values, Ramp n, Ramp k)
    {
        var table = FactorialsTo(Math.Min(Math.Max(n.First, n[values.Length - 1]), Limits.Exponent));
        for (var index = 0; index < values.Length; index++)
        {
            var (top, bottom) = (n[index], k[index]);
            ref var value = ref values[index];
            if (top is < Pascal.Rows or > Limits.Exponent)
            {
                value = top < Pascal.Rows ? FromWhole(Pascal.Binomial(top, bottom)) : base.Binomial(top, bottom);
                continue;
            }

            Estimate.Multiply(table[top].Value, table[bottom].Reciprocal, out value);
            Estimate.Multiply(value, table[top - bottom].Reciprocal, out value);
        }
    }

    private static (Estimate Value, Estimate Reciprocal)[] FactorialsTo(long n)
    {
        var table = Volatile.Read(ref factorials);
        if (n >= table.Length)
        {
            var known = table.Length;
            Array.Resize(ref table, (int)Math.Max(n + 1, 2 * known));
            for (var k = known; k < table.Length; k++)
            {
                var value = table[k - 1].Value * k;
                table[k] = (value, 1 / value);
            }

            Volatile.Write(ref factorials, table);
        }

        return table;
    }
}
