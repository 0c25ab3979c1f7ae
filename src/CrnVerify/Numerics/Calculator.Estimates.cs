using CrnVerify.Language;
using CrnVerify.Resources;
using Locals = System.Collections.Generic.IReadOnlyDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.Rational>;

namespace CrnVerify.Numerics;

internal sealed partial class Calculator
{
    private const double PrintedTolerance = 1e-14;
    private const int LeastBitsToRefine = 512;
    private const int LeastBitsToSnap = 2048;
    private const int MostBitsToRefine = 8192;
    private const long MostWorkToGoOn = 25_000_000;
    private const long FewSteps = 10_000;

    /// <summary>The fast value with its error, however large. More bits are used only if the error hides a branch or a divisor.</summary>
    public Estimate Estimate(Expr expr, Locals? locals = null) => TryFast(expr, locals) ?? Refine(expr, locals, null, Tolerance);

    /// <summary>Has the fast route note the branches that it takes from now on, in whatever the last <see cref="With"/> affects.</summary>
    public void Watch(Branches branches) => Fast.Branches = branches;

    /// <summary>
    /// A value that is good to <see cref="Tolerance"/>, or as good as a quadrature in it allows. One that no precision can tell from
    /// zero has no <see cref="Numerics.Estimate.Sign"/>, or is zero.
    /// </summary>
    public Estimate Reliable(Expr expr, Locals? locals = null) => Refine(expr, locals, TryFast(expr, locals), Tolerance);

    public double Approximate(Expr expr, Locals? locals = null) => Reliable(expr, locals) is { Sign: not null } value ? value.Value : 0;

    /// <summary>15 significant digits, with any exponent; fewer only where a quadrature gives fewer than 12.</summary>
    public string Decimal(Expr expr)
    {
        var arithmetic = workspace.FastArithmetic;
        Estimate? first;
        try
        {
            first = TryFast(expr, null);
        }
        catch (UndefinedValueException) when (arithmetic.HasOnlyRoundedFractions && Steps < FewSteps)
        {
            // Exact arithmetic meets the same fault, and names its numbers as fractions.
            first = null;
        }

        return DecimalWriter.Write(Refine(expr, null, first, arithmetic.HasUnprovedSteps ? Tolerance : PrintedTolerance), keepZeros: true);
    }

    private Estimate? TryFast(Expr expr, Locals? locals) => Attempt(() => Run(Fast, expr, locals));

    private static Estimate? Attempt(Func<Estimate> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (NotEnclosableException failure)
        {
            return failure.MoreBitsMayHelp ? null : throw new InputException(failure.Message);
        }
    }

    private Estimate Refine(Expr expr, Locals? locals, Estimate? best, double tolerance)
    {
        if (best?.RelativeError <= tolerance)
        {
            return best.Value;
        }

        for (var bits = LeastBitsToRefine; ; bits *= 4)
        {
            var precision = new Precision(bits, KeepsFractions: false, Rigour.Estimated);
            var value = Attempt(() => Run(At(precision), expr, locals).ToEstimate());
            var arithmetic = workspace.ArithmeticAt(precision);

            // More bits do nothing for the error of a quadrature.
            var isStuck = arithmetic.HasUnprovedSteps && best is { } earlier && value?.Radius.CompareTo(earlier.Radius.Shifted(-4)) >= 0;
            if (value is { } found && (found.RelativeError <= tolerance || isStuck))
            {
                return found;
            }

            best = value;
            if (bits >= MostBitsToRefine || (bits >= LeastBitsToSnap && arithmetic.Work > MostWorkToGoOn))
            {
                value = Attempt(() => Run(At(precision with { Rigour = Rigour.Snapped }), expr, locals).ToEstimate());
                return value is { } last && (last.RelativeError <= Tolerance || last.Reach.Shifted(bits / 2).Value < 1)
                    ? last
                    : throw new LimitExceededException($"the bits of working precision, reached in {expr}", bits);
            }
        }
    }
}
