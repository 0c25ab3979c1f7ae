using CrnVerify.Algebra;

namespace CrnVerify.Proving;

internal static class Resultant
{
    /// <summary>The resultant in x, up to its sign, by Collins' subresultant sequence. Neither polynomial may be zero.</summary>
    public static Polynomial Of(Polynomial a, Polynomial b, Variable x)
    {
        (a, b) = a.Degree(x) >= b.Degree(x) ? (a, b) : (b, a);
        var (leading, scale) = (Polynomial.One, Polynomial.One);
        while (b.Degree(x) > 0)
        {
            var gap = a.Degree(x) - b.Degree(x);
            (a, b) = (b, PseudoRemainder(a, b, x) / (leading * scale.Pow(gap)));
            leading = LeadingCoefficient(a, x);
            scale = gap == 0 ? scale : leading.Pow(gap) / scale.Pow(gap - 1);
        }

        return a.Degree(x) == 0 ? Polynomial.One : b.Pow(a.Degree(x)) / scale.Pow(a.Degree(x) - 1);
    }

    public static Polynomial LeadingCoefficient(Polynomial polynomial, Variable x) => polynomial.CoefficientsIn(x)[^1].Coefficient;

    private static Polynomial PseudoRemainder(Polynomial a, Polynomial b, Variable x)
    {
        var leading = LeadingCoefficient(b, x);
        for (var power = a.Degree(x); power >= b.Degree(x); power--)
        {
            a =
                a.Degree(x) < power
                    ? a * leading
                    : (a * leading) - (LeadingCoefficient(a, x) * Polynomial.Of(x).Pow(power - b.Degree(x)) * b);
        }

        return a;
    }
}
