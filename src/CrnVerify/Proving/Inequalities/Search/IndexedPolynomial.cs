using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>A polynomial over numbered coordinates, laid out to be evaluated many times.</summary>
internal sealed class IndexedPolynomial
{
    private readonly (Rational Exact, double Rounded, (int Coordinate, int Exponent)[] Powers)[] terms;
    private readonly int size;

    public IndexedPolynomial(Polynomial polynomial, IReadOnlyDictionary<Variable, int> coordinateOf)
    {
        terms =
        [
            .. polynomial.Terms.Select(term =>
                (
                    (Rational)term.Coefficient,
                    (double)term.Coefficient,
                    term.Powers.Select(power => (coordinateOf[power.Variable], power.Exponent)).ToArray()
                )
            ),
        ];
        size = terms.Sum(term => 1 + term.Powers.Length);
    }

    /// <summary>The value in floating point, and the sum of the sizes of the terms, which says how much has cancelled.</summary>
    public (double Value, double Scale) At(double[] point)
    {
        Budget.Spend(2 + (size / 8));
        var (sum, scale) = (0.0, 0.0);
        foreach (var (_, coefficient, powers) in terms)
        {
            var product = coefficient;
            foreach (var (coordinate, exponent) in powers)
            {
                product *= exponent == 1 ? point[coordinate] : Math.Pow(point[coordinate], exponent);
            }

            (sum, scale) = (sum + product, scale + Math.Abs(product));
        }

        return (sum, scale);
    }

    public Rational At(Rational[] point)
    {
        var sum = Rational.Zero;
        foreach (var (coefficient, _, powers) in terms)
        {
            var product = coefficient;
            foreach (var (coordinate, exponent) in powers)
            {
                product *= exponent == 1 ? point[coordinate] : point[coordinate].Pow(exponent);
            }

            sum += product;
            Charge(powers.Length, sum);
        }

        return sum;
    }

    /// <summary>The polynomial in t on the line origin + t·direction.</summary>
    public Univariate Along(Rational[] origin, Rational[] direction)
    {
        List<Rational> sum = [];
        foreach (var (coefficient, _, powers) in terms)
        {
            var (scale, product) = (coefficient, new List<Rational> { 1 });
            foreach (var (coordinate, exponent) in powers)
            {
                if (direction[coordinate].IsZero)
                {
                    scale *= origin[coordinate].Pow(exponent);
                    continue;
                }

                for (var times = 0; times < exponent; times++)
                {
                    MultiplyByLine(product, origin[coordinate], direction[coordinate]);
                }
            }

            sum.AddRange(Enumerable.Repeat(Rational.Zero, Math.Max(0, product.Count - sum.Count)));
            for (var power = 0; power < product.Count; power++)
            {
                sum[power] += scale * product[power];
            }

            Charge(powers.Length + product.Count, sum[0]);
        }

        return new(sum);
    }

    private static void MultiplyByLine(List<Rational> product, Rational constant, Rational slope)
    {
        Charge(product.Count, product[0]);
        product.Add(0);
        for (var power = product.Count - 1; power >= 0; power--)
        {
            product[power] = (product[power] * constant) + (power == 0 ? 0 : product[power - 1] * slope);
        }
    }

    /// <summary>An operation on fractions takes gcds, whose cost grows with the square of their length.</summary>
    private static void Charge(int operations, Rational typical) =>
        Budget.Spend((1 + operations) * (2 + (typical.BitLength * typical.BitLength / 65536)));
}
