using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>A constraint over numbered coordinates. It does not hold where one of its denominators is zero.</summary>
internal sealed class IndexedConstraint(Constraint source, IReadOnlyDictionary<Variable, int> coordinateOf)
{
    private readonly (IndexedPolynomial Base, int Exponent)[] factors =
    [
        .. source.Value.Factors.Select(factor => (new IndexedPolynomial(factor.Base, coordinateOf), factor.Exponent)),
    ];

    public Relation Relation => source.Relation;

    public int[] Coordinates { get; } = [.. source.Value.Variables.Select(variable => coordinateOf[variable])];

    public bool HoldsAt(Rational[] point) => Holds(factors.Select(factor => factor.Base.At(point).Sign));

    /// <summary>Whether it holds where its factors have these signs.</summary>
    public bool Holds(IEnumerable<int> signs)
    {
        var product = source.Value.Coefficient.Sign;
        foreach (var ((_, exponent), sign) in factors.Zip(signs))
        {
            if (sign == 0 && exponent < 0)
            {
                return false;
            }

            product *= exponent % 2 == 0 ? sign * sign : sign;
        }

        return Relation.Allows(product);
    }

    /// <summary>Its factors on the line origin + t·direction.</summary>
    public Univariate[] Along(Rational[] origin, Rational[] direction) =>
        Array.ConvertAll(factors, factor => factor.Base.Along(origin, direction));

    /// <summary>Roughly how far it is from holding: negative where it holds with room to spare, and infinite at a pole.</summary>
    public double Shortfall(double[] point)
    {
        var value = source.Value.Coefficient.ToDouble();
        foreach (var (polynomial, exponent) in factors)
        {
            value *= Math.Pow(polynomial.At(point).Value, exponent);
        }

        return !double.IsFinite(value)
            ? double.PositiveInfinity
            : Relation switch
            {
                Relation.Equal => Math.Abs(value),
                Relation.NotEqual => -Math.Abs(value),
                Relation.Less or Relation.LessOrEqual => value,
                _ => -value,
            };
    }
}
