namespace CrnVerify.Proving.Certificates;

/// <summary>The binomial theorem, the moments that follow from it, and the coefficients at the ends of a row.</summary>
internal static class Binomials
{
    private static readonly LibraryRule AtEnd = new("binom_end"),
        Total = new("sum_binomial"),
        Moments = new("sum_binomial_moments");

    public static void Define(Deduction deduction, Formula coefficient)
    {
        var (n, k) = (Affine.Of(coefficient.Left), Affine.Of(coefficient.Right));
        if (k.IsZero || ((n - k).IsZero && n.IsNeverNegative))
        {
            deduction.Define(coefficient, AtEnd.Prove(coefficient.EqualTo(Formula.One), coefficient.Parts, Routine.Check));
        }
    }

    /// <summary>Extends a sum that lacks the first or the last term of a row, if that term surely has a value.</summary>
    public static bool TryWiden(Deduction deduction, Formula sum)
    {
        List<Formula> varying = [.. sum.Body.Descendants().Where(part => part.Free.Contains(sum.Name!) && part.Name != sum.Name)];
        if (
            varying.Find(part => part.Operator == Operator.Binomial && part.Right.Name == sum.Name) is not { } binomial
            || varying.Exists(part => part.Name is not null || (part.Operator == Operator.Divide && part.Right.Free.Contains(sum.Name!)))
        )
        {
            return false;
        }

        var (lower, upper) = (Affine.Of(sum.Left), Affine.Of(sum.Right));
        var missing = (Start: lower.AsInt32(), End: (Affine.Of(binomial.Left) - upper).AsInt32());
        var canWiden = missing is (0 or 1, 0 or 1) and not (0, 0) && (upper - lower + 1).IsNeverNegative;
        if (canWiden)
        {
            Ranges.Widen(deduction, sum, atStart: missing.Start == 1);
        }

        return canWiden;
    }

    public static bool TrySum(Deduction deduction, Scope scope, Formula summand)
    {
        if (
            Summand.Of(deduction, summand, scope) is not { Binomial: { } binomial } shape
            || binomial.Right.Name != scope.Index
            || !scope.Lower.IsZero
            || !scope.Upper.Equals(binomial.Left)
            || !Affine.Of(scope.Upper).IsNeverNegative
        )
        {
            return false;
        }

        static Formula Times(params Formula[] factors) => factors.Aggregate((x, y) => Formula.Exactly(x, Operator.Multiply, y));
        var (sum, top, index) = (scope.Sum(summand), scope.Upper, Formula.Of(scope.Index));
        var (a, b) = (Atom.Write(shape.Rising), Atom.Write(shape.Falling));
        var term = Times(binomial, Formula.Exactly(a, Operator.WholePower, index), Formula.Exactly(b, Operator.WholePower, top - index));
        if (shape.Degree == 0)
        {
            var each = new Generalisation(deduction.ProveEqual(summand, term), scope);
            var total = Formula.Exactly(Formula.Exactly(a, Operator.Add, b), Operator.WholePower, top);
            deduction.Define(sum, Total.Prove(sum.EqualTo(total), [top, a, b, Ranges.Summand(sum)], Routine.Check, each));
            return true;
        }

        // This sum telescopes to zero, which gives each moment from the lower ones.
        var m = index.AsReal();
        var weight = m.Pow(shape.Degree - 1);
        var change = Times(
            term,
            Formula.Exactly(
                Times(top.AsReal() - m, a, weight.Substitute(scope.Index, index + Formula.One)),
                Operator.Subtract,
                Times(m, b, weight)
            )
        );
        Formula[] arguments = [top, a, b, Formula.Lambda(scope.Index, weight), Formula.Lambda(scope.Index, change)];
        var trivially = new Generalisation(deduction.ProveEqual(change, change), scope);
        deduction.Define(sum, Moments.Prove(scope.Sum(change).EqualTo(Formula.Zero), arguments, Routine.Check, trivially));
        return true;
    }
}
