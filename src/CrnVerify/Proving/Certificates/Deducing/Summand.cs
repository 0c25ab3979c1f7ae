using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>A summand of the form n^Degree · Rising^(n − lower) · Falling^(upper − n), perhaps times one binomial coefficient.</summary>
internal sealed record Summand(int Degree, RationalFunction Rising, RationalFunction Falling, Formula? Binomial)
{
    /// <summary>Null if the index also stands somewhere else.</summary>
    public static Summand? Of(Deduction deduction, Formula summand, Scope scope)
    {
        var (value, index) = (deduction.Value(summand), Affine.Of(scope.Index));
        var shape = value.Coefficient.IsOne ? new Summand(0, RationalFunction.One, RationalFunction.One, null) : null;
        foreach (var (factor, exponent) in value.Factors)
        {
            RationalFunction Base(Formula power) => deduction.Value(power.Left).Pow(exponent);
            shape =
                shape is null || factor.TermCount > 1
                    ? null
                    : ((Atom)factor.Variables[0]).Formula switch
                    {
                        { Operator: Operator.AsReal } when exponent > 0 => shape with { Degree = exponent },
                        { Operator: Operator.Binomial } binomial when exponent == 1 && shape.Binomial is null => shape with
                        {
                            Binomial = binomial,
                        },
                        { Operator: Operator.WholePower } power when !power.Left.Free.Contains(scope.Index) => (
                            Affine.Of(power.Right) - index + Affine.Of(scope.Lower)
                        ).IsZero
                            ? shape with
                            {
                                Rising = shape.Rising * Base(power),
                            }
                        : (Affine.Of(power.Right) + index - Affine.Of(scope.Upper)).IsZero
                            ? shape with
                            {
                                Falling = shape.Falling * Base(power),
                            }
                        : null,
                        _ => null,
                    };
        }

        return shape;
    }
}
