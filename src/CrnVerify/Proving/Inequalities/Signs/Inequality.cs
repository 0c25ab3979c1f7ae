using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>A polynomial is at least zero, or above zero. It is kept without a common factor in its coefficients.</summary>
internal sealed record Inequality(Polynomial Value, bool IsStrict)
{
    public Polynomial Value { get; } = Value.IsZero ? Value : Value / Polynomial.Constant(BigInteger.Abs(Value.Content()));

    public IReadOnlyList<Variable> Variables => Value.Variables;

    public Inequality Negated => new(-Value, !IsStrict);

    public Relation Relation => IsStrict ? Relation.Greater : Relation.GreaterOrEqual;

    public Constraint AsConstraint => new(RationalFunction.Of(Value), Relation);

    /// <summary>What an extent says about a variable.</summary>
    public static IEnumerable<Inequality> Within(Variable variable, Extent extent)
    {
        Polynomial Minus(Rational end) => Polynomial.Of(variable).Scale(end.Denominator) - Polynomial.Constant(end.Numerator);
        if (extent.Low is { } low)
        {
            yield return new(Minus(low), extent.IsLowOpen);
        }

        if (extent.High is { } high)
        {
            yield return new(-Minus(high), extent.IsHighOpen);
        }
    }
}
