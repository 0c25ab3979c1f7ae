using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>One end of a variable's range: Top / Bottom with Bottom above zero, or infinity with Top = ±1 and Bottom = 0.</summary>
internal sealed record Bound(Polynomial Top, Polynomial Bottom, bool IsOpen, Method Method = Method.Arithmetic)
{
    public static Bound Infinite(int side) => new(Polynomial.Constant(side), Polynomial.Zero, true);

    public static Bound Of(Rational value, bool isOpen) =>
        new(Polynomial.Constant(value.Numerator), Polynomial.Constant(value.Denominator), isOpen);

    /// <summary>
    /// The scaled Bernstein coefficients of a polynomial in x between two bounds. Any x there is
    /// (s·Top₀ + t·Top₁) / (s·Bottom₀ + t·Bottom₁) for some s, t ≥ 0, and the polynomial is then a positive multiple of
    /// Σ coefficient[k]·s^(degree − k)·t^k.
    /// </summary>
    public static Polynomial[] Expand(Polynomial polynomial, Variable x, int degree, Bound first, Bound second)
    {
        var coefficients = polynomial.CoefficientsIn(x).ToDictionary();
        Polynomial[] sum = [coefficients.GetValueOrDefault(degree, Polynomial.Zero)],
            bottomPower = [Polynomial.One];
        for (var power = degree - 1; power >= 0; power--)
        {
            var coefficient = coefficients.GetValueOrDefault(power, Polynomial.Zero);
            bottomPower = Times(bottomPower, first.Bottom, second.Bottom);
            sum = [.. Times(sum, first.Top, second.Top).Zip(bottomPower, (earlier, scale) => earlier + (coefficient * scale))];
        }

        return sum;
    }

    private static Polynomial[] Times(Polynomial[] form, Polynomial ofS, Polynomial ofT)
    {
        Budget.Spend(8 * form.Length);
        return [.. form.Append(Polynomial.Zero).Zip(form.Prepend(Polynomial.Zero), (same, lower) => (same * ofS) + (lower * ofT))];
    }
}
