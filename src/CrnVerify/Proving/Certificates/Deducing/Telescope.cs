using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>Sums n^k·r^n by finding an F with F(n + 1) − F(n) equal to it.</summary>
internal static class Telescope
{
    private static readonly LibraryRule Rule = new("sum_telescope");

    public static bool TrySum(Deduction deduction, Scope scope, Formula summand)
    {
        if (
            Summand.Of(deduction, summand, scope) is not { Binomial: null, Falling.IsOne: true } shape
            || !(Affine.Of(scope.Upper) - Affine.Of(scope.Lower) + 1).IsNeverNegative
        )
        {
            return false;
        }

        var index = Affine.Of(scope.Index);
        var polynomial = Formula.Total(
            Coefficients(shape.Degree, shape.Rising).Select((weight, power) => Atom.Write(weight) * index.ToReal().Pow(power))
        );
        var primitive = polynomial * Atom.Write(shape.Rising).Pow(index - Affine.Of(scope.Lower));
        Formula Between(Formula first, Formula last) =>
            Formula.Exactly(
                primitive.Substitute(scope.Index, Formula.Exactly(last, Operator.Add, Formula.One)),
                Operator.Subtract,
                primitive.Substitute(scope.Index, first)
            );

        var (sum, each) = (scope.Sum(summand), deduction.ProveEqual(summand, Between(index.ToWhole(), index.ToWhole())));
        Formula[] arguments = [scope.Lower, scope.Upper, Formula.Lambda(scope.Index, primitive), Ranges.Summand(sum)];
        deduction.Define(
            sum,
            Rule.Prove(sum.EqualTo(Between(scope.Lower, scope.Upper)), arguments, Routine.Check, new Generalisation(each, scope))
        );
        return true;
    }

    /// <summary>The coefficients of the polynomial P with r·P(n + 1) − P(n) = n^degree, found from the highest down.</summary>
    private static RationalFunction[] Coefficients(int degree, RationalFunction r)
    {
        var lift = r.IsOne ? 1 : 0;
        RationalFunction[] weights = [.. Enumerable.Repeat(RationalFunction.Zero, degree + lift + 1)];
        for (var power = degree; power >= 0; power--)
        {
            RationalFunction Share(int from) => (r * Builtins.Choose(from, power)) - (from == power ? 1 : 0);
            var others = RationalFunction.Sum(Enumerable.Range(power, weights.Length - power).Select(from => weights[from] * Share(from)));
            weights[power + lift] = ((power == degree ? 1 : 0) - others) / Share(power + lift);
        }

        return weights;
    }
}
