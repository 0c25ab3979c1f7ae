using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Reduction by polynomials that are assumed to be zero. It multiplies only by what is certainly not zero.</summary>
internal static class Identities
{
    public static bool Imply(Context context, List<Polynomial> zeros, Polynomial goal)
    {
        if (zeros.Exists(zero => !zero.IsConstant && goal.TryDivide(zero, out _)))
        {
            return true;
        }

        for (var k = 0; k < zeros.Count; k++)
        {
            var zero = zeros[k];
            var main = zero
                .Variables.Where(variable => context.Knows(RationalFunction.Of(Leading(zero, variable)), Relation.NotEqual))
                .MinBy(zero.Degree);
            if (main is not null)
            {
                goal = Remainder(goal, zero, main);
                zeros = [.. zeros.Select((other, position) => position > k ? Remainder(other, zero, main) : other)];
            }
        }

        return goal.IsZero || zeros.Exists(zero => !zero.IsConstant && goal.TryDivide(zero, out _));
    }

    private static Polynomial Leading(Polynomial polynomial, Variable variable) => polynomial.CoefficientsIn(variable)[^1].Coefficient;

    private static Polynomial Remainder(Polynomial dividend, Polynomial divisor, Variable main)
    {
        while (dividend.Degree(main) - divisor.Degree(main) is >= 0 and var excess)
        {
            dividend = (dividend * Leading(divisor, main)) - (divisor * Leading(dividend, main) * Polynomial.Of(main).Pow(excess));
        }

        return dividend;
    }
}
