using MathNet.Numerics.Distributions;

namespace CrnVerify.Numerics;

/// <summary>An estimate, and half the width of its 95% confidence interval.</summary>
internal readonly record struct Measurement(double Mean, double HalfWidth)
{
    // About five standard errors: a right value is rejected about once in 60,000 runs.
    private const double HalfWidthsToReject = 2.5;

    // An event that was never seen in n trials has, with 95% confidence, a chance below 3 / n.
    private const double UnseenEvents = 3;

    private double Tolerance => HalfWidthsToReject * HalfWidth;

    /// <summary>The ratio of two totals over independent batches; null if the totals have nothing to divide by.</summary>
    public static Measurement? OfRatio<T>(IReadOnlyList<T> batches, Func<T, double> numerator, Func<T, double> denominator)
    {
        var total = batches.Sum(denominator);
        if (total == 0)
        {
            return null;
        }

        var ratio = batches.Sum(numerator) / total;
        var squares = batches.Sum(batch => Math.Pow(numerator(batch) - (ratio * denominator(batch)), 2));
        var standardError = Math.Sqrt(squares * batches.Count / (batches.Count - 1)) / total;
        return new(ratio, Math.Max(StudentT.InvCDF(0, 1, batches.Count - 1, 0.975) * standardError, UnseenEvents / total));
    }

    public bool IsClearlyAbove(double value) => Mean - value > Tolerance;

    public bool IsClearlyBelow(double value) => value - Mean > Tolerance;

    public bool AgreesWith(double value) => Math.Abs(Mean - value) <= Tolerance;

    /// <summary>The interval to two digits, and the mean to the same place.</summary>
    public override string ToString()
    {
        var format = $"F{Math.Clamp(1 - (int)Math.Floor(Math.Log10(Math.Max(HalfWidth, 1e-15))), 0, 15)}";
        return $"{Mean.ToString(format, null)} ± {HalfWidth.ToString(format, null)}";
    }
}
