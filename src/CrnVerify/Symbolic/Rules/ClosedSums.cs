using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>
/// Sums of n^d·r^n, with or without a binomial coefficient: the geometric series, sums of powers, and the binomial theorem.
/// </summary>
internal static class ClosedSums
{
    private const int MostMissingTerms = 16;

    /// <summary>Null if the term is not of that form. The range must not have a negative length.</summary>
    public static RationalFunction? Of(Context context, OpenRange range, RationalFunction term)
    {
        var (degree, ratio, top) = (0, RationalFunction.One, (RationalFunction?)null);
        foreach (var (polynomial, exponent) in term.Factors)
        {
            bool IsMultipleOfIndex(RationalFunction value) => !(value / range.Variable).DependsOn(range.Index);
            switch (polynomial.AsVariable())
            {
                case LoopIndex when exponent > 0:
                    degree = exponent;
                    break;
                case FunctionAtom { Function: Function.Binom } binom
                    when exponent == 1 && top is null && binom.Parts[1] == range.Variable && !binom.Parts[0].DependsOn(range.Index):
                    top = binom.Parts[0];
                    break;
                case FunctionAtom { Function: Function.Exp } exp when IsMultipleOfIndex(exp.Parts[0]):
                case PowerAtom { ObeysLaws: true } power when IsMultipleOfIndex(power.Exponent) && !power.Base.DependsOn(range.Index):
                    ratio *= context.Substitute(RationalFunction.Of(polynomial), range.Index, 1).Pow(exponent);
                    break;
                default:
                    return null;
            }
        }

        // A closed form in a probe would have a pole just where the probe is most often set, at z = 1.
        if (top is null && ratio.VariablesAtAnyDepth().Any(variable => variable is Probe))
        {
            return null;
        }

        var sum = top is null ? Geometric(context, range, degree, ratio) : Binomial(context, range, degree, ratio, top);
        return sum is null ? null : term.Coefficient * sum;
    }

    private static RationalFunction? Geometric(Context context, OpenRange range, int degree, RationalFunction ratio)
    {
        if (Normaliser.Simplify(context, 1 - ratio).IsZero)
        {
            return PowerSum(range, degree);
        }

        // With no real symbol in it, the ratio may be exactly 1 at some sizes, as (−1)^L is.
        if (
            !ratio.VariablesAtAnyDepth().Any(variable => variable is Unknown { Symbol.IsSize: false })
            && !context.Knows(1 - ratio, Relation.NotEqual)
        )
        {
            return null;
        }

        context.RequireRemovable(1 - ratio);
        return Weighted(context, degree, ratio, x =>
            (Powers.Raise(context, x, range.Lower, default) - Powers.Raise(context, x, range.Upper + 1, default)) / (1 - x)
        );
    }

    private static RationalFunction? Binomial(Context context, OpenRange range, int degree, RationalFunction ratio, RationalFunction top)
    {
        if (
            !top.IsWhole()
            || !context.Knows(top, Relation.GreaterOrEqual)
            || !range.Lower.TryGetConstant(out var missingBelow)
            || !(top - range.Upper).TryGetConstant(out var missingAbove)
            || missingBelow + missingAbove.Abs() > MostMissingTerms
        )
        {
            return null;
        }

        RationalFunction Term(RationalFunction x, RationalFunction k) =>
            SpecialFunctions.Apply(context, Function.Binom, [top, k], default) * Powers.Raise(context, x, k, default);
        IEnumerable<RationalFunction> Count(Rational count) =>
            Enumerable.Range(0, Math.Max(0, (int)count.Numerator)).Select(k => (RationalFunction)k);
        return Weighted(context, degree, ratio, x =>
            Powers.Raise(context, 1 + x, top, default)
            - RationalFunction.Sum(Count(missingBelow).Concat(Count(missingAbove).Select(k => top - k)).Select(k => Term(x, k)))
        );
    }

    /// <summary>Each factor n in the summand is one application of x·d/dx to the plain sum, a function of the ratio x.</summary>
    private static RationalFunction Weighted(
        Context context,
        int degree,
        RationalFunction ratio,
        Func<RationalFunction, RationalFunction> plainSum
    )
    {
        if (degree == 0)
        {
            return plainSum(ratio);
        }

        var (probe, mark) = (new Probe("x"), context.Requirements.Count);
        var sum = plainSum(RationalFunction.Of(probe));
        for (var k = 0; k < degree; k++)
        {
            sum = RationalFunction.Of(probe) * context.Derivative(sum, probe);
        }

        context.ResolveRequirements(mark, probe, ratio);
        return context.Substitute(sum, probe, ratio);
    }

    /// <summary>Σ ((n + 1)^(d+1) − n^(d+1)) telescopes, which gives the sum of n^d from those of lower powers.</summary>
    private static RationalFunction PowerSum(OpenRange range, int degree)
    {
        List<RationalFunction> sums = [];
        for (var d = 0; d <= degree; d++)
        {
            var rest = (range.Upper + 1).Pow(d + 1) - range.Lower.Pow(d + 1);
            Rational coefficient = 1;
            for (var k = 0; k < d; coefficient = coefficient * (d + 1 - k) / (k + 1), k++)
            {
                rest -= coefficient * sums[k];
            }

            sums.Add(rest / (d + 1));
        }

        return sums[degree];
    }
}
