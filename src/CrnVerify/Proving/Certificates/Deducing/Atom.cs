using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// A formula that a prover's ring normaliser does not look into: a name, a quotient, a sum, a symbolic power or a choice.
/// </summary>
internal sealed class Atom(Formula formula) : Variable(formula.Name?.Name ?? formula.Operator.ToString())
{
    public Formula Formula => formula;

    public Scope? Scope { get; } = Scope.Of(formula);

    public static Formula Write(Polynomial polynomial) =>
        polynomial
            .Terms.OrderBy(term => term.Coefficient.Sign < 0)
            .Aggregate(Formula.Zero, (sum, term) =>
            {
                var size = Formula.Of(System.Numerics.BigInteger.Abs(term.Coefficient)) * Write(term.Powers);
                return term.Coefficient.Sign < 0 ? sum - size : sum + size;
            });

    public static Formula Write(IEnumerable<(Variable Variable, int Exponent)> powers) =>
        powers.Aggregate(Formula.One, (product, power) => product * ((Atom)power.Variable).Formula.Pow(power.Exponent));

    public static Formula Write(RationalFunction value)
    {
        Formula Side(Rational number, int sign) =>
            value
                .Factors.Where(factor => Math.Sign(factor.Exponent) == sign)
                .Aggregate(Formula.Of(number), (product, factor) => product * Write(factor.Base).Pow(Math.Abs(factor.Exponent)));
        return Side(value.Coefficient.Numerator, 1) / Side(value.Coefficient.Denominator, -1);
    }

    public static Scope? ScopeOf(Polynomial polynomial) =>
        Scope.Innermost(polynomial.Variables.Select(atom => ((Atom)atom).Scope).Append(null));
}
