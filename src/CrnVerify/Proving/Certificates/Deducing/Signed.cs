using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>A formula that is proved to be at least zero, and perhaps also not zero.</summary>
internal sealed record Signed(Proof IsNotNegative, Proof? IsNotZero)
{
    public Formula Term => IsNotNegative.Statement.Right;

    public static Signed operator *(Signed a, Signed b) =>
        a.Term.IsOne ? b
        : b.Term.IsOne ? a
        : new(
            Rules.ProductSign.Apply(a.IsNotNegative, b.IsNotNegative),
            a.IsNotZero is null || b.IsNotZero is null ? null : Rules.NonZeroProduct.Apply(a.IsNotZero, b.IsNotZero)
        );

    public static Signed operator +(Signed a, Signed b) =>
        a.IsNotZero is null && b.IsNotZero is not null
            ? b + a
            : new(
                Rules.SumSign.Apply(a.IsNotNegative, b.IsNotNegative),
                a.IsNotZero is null ? null : Rules.NonZeroSum.Apply(a.IsNotNegative, b.IsNotNegative, a.IsNotZero)
            );

    public static Signed Whole(System.Numerics.BigInteger value)
    {
        var number = Formula.Of(value);
        return new(
            Rules.WholeOrder.Prove(Rules.NotNegative(number), [Formula.Zero, number], Routine.Check),
            value.IsZero ? null : Divisors.Product(Polynomial.Constant(value), [])
        );
    }

    public static Signed Square(Formula root, Proof? rootIsNotZero) =>
        new(Rules.SquareSign.Apply([root]), rootIsNotZero is null ? null : Rules.NonZeroProduct.Apply(rootIsNotZero, rootIsNotZero));

    /// <summary>The sign of a formula that equals this over a positive divisor.</summary>
    public Signed Over(Signed divisor, Formula ratio, Deduction deduction)
    {
        if (divisor.Term.IsOne && ratio.Equals(Term))
        {
            return this;
        }

        var equation = deduction.ProveEqual(Formula.Exactly(ratio, Operator.Multiply, divisor.Term), Term);
        var sign = new Step(Rules.RatioSign.Apply(divisor.IsNotNegative, divisor.IsNotZero!, IsNotNegative, equation));
        var zero = Rules.Combine.Apply([Formula.One, Formula.One], Rules.Start.Apply(), equation);
        return new(sign, IsNotZero is null ? null : new Step(Rules.Factor.Apply([ratio, divisor.Term, Formula.One], IsNotZero, zero)));
    }
}
