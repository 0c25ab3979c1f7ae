using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>
/// Bounds the degree of a gcd in each variable by fixing all the others modulo a prime. Where a leading coefficient survives,
/// the gcd keeps its degree and divides both images, so the bound is certain; a random point almost always makes it exact.
/// </summary>
internal static class GcdDegrees
{
    /// <summary>The variables that may occur in the gcd, in order, with their greatest possible degrees.</summary>
    public static Dictionary<Variable, int> UpperBounds(Polynomial a, Polynomial b)
    {
        var variables = MonomialLayout.Union([.. a.Variables], [.. b.Variables]);
        for (var field = PrimeField.Largest; ; field = field.Next)
        {
            var (imagesOfA, imagesOfB) = (Images(a, field, variables), Images(b, field, variables));
            var bounds = new Dictionary<Variable, int>();
            var certain = true;
            for (var index = 0; index < variables.Length && certain; index++)
            {
                if (imagesOfA[index] is { } first && imagesOfB[index] is { } second)
                {
                    certain = first[^1] != 0 || second[^1] != 0;
                    if (ModularUnivariate.Gcd(field, first, second).Length is > 1 and var length)
                    {
                        bounds.Add(variables[index], length - 1);
                    }
                }
            }

            if (certain)
            {
                return bounds;
            }
        }
    }

    /// <summary>Whether a polynomial is within the bounds, and so may divide the gcd.</summary>
    public static bool Allow(Dictionary<Variable, int> bounds, Polynomial polynomial) =>
        polynomial.Variables.All(variable => bounds.GetValueOrDefault(variable) >= polynomial.Degree(variable));

    /// <summary>
    /// One pass gives every image: with x scaled by its own value, the coefficient of x^e is the sum of the values of the terms
    /// that hold x^e. Variables that do not occur have no image.
    /// </summary>
    private static ulong[]?[] Images(Polynomial polynomial, PrimeField field, Variable[] variables)
    {
        Budget.Spend(polynomial.TermCount);
        var images = new ulong[]?[variables.Length];
        var (own, point) = (new ulong[polynomial.Degrees.Length][], new ulong[polynomial.Degrees.Length]);
        for (int index = 0, place = 0; index < own.Length; place++)
        {
            if (variables[place] == polynomial.Variables[index])
            {
                images[place] = own[index] = new ulong[polynomial.Degrees[index] + 1];
                point[index++] = field.Scatter(place);
            }
        }

        var (values, buffer) = (polynomial.MonomialValues(field, point), polynomial.NewPowerBuffer());
        var total = 0UL;
        for (var term = 0; term < polynomial.TermCount; term++)
        {
            var value = field.Multiply(values[term], field.FromInteger(polynomial.Coefficients[term]));
            total = field.Add(total, value);
            foreach (var (index, exponent) in polynomial.Powers(term, buffer))
            {
                own[index][exponent] = field.Add(own[index][exponent], value);
            }
        }

        foreach (var image in own)
        {
            var constant = total;
            foreach (var coefficient in image)
            {
                constant = field.Subtract(constant, coefficient);
            }

            image[0] = constant;
        }

        return images;
    }
}
