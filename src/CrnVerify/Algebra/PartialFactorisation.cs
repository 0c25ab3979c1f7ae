using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>The factors that gcds alone can find: the content, single variables, contents in each variable, repeated parts.</summary>
internal static class PartialFactorisation
{
    public static (Rational Coefficient, IReadOnlyList<Factor> Factors) Of(Polynomial polynomial)
    {
        var (common, rest) = polynomial.PullOutCommonTerm();
        var factors = common.Powers.Select(power => new Factor(Polynomial.Of(power.Variable), power.Exponent)).ToList();
        Split(rest, 1, factors);
        factors.Sort((a, b) => Polynomial.Compare(a.Base, b.Base));
        return (common.Coefficient, factors);
    }

    private static void Split(Polynomial polynomial, int exponent, List<Factor> factors)
    {
        Budget.EnsureStack();
        if (polynomial.IsConstant)
        {
            return;
        }

        if (!polynomial.IsEvidentlyIrreducible)
        {
            var variables = polynomial.Variables.OrderBy(polynomial.Degree).ToList();
            var isLinear = polynomial.Degree(variables[0]) == 1;

            // With no content in a variable of degree one, it is irreducible.
            foreach (var variable in isLinear ? variables[..1] : variables)
            {
                if (PolynomialGcd.ContentIn(polynomial, variable) is { IsOne: false } content)
                {
                    Split(content, exponent, factors);
                    Split(polynomial / content, exponent, factors);
                    return;
                }
            }

            if (!isLinear)
            {
                AddSquareFreeParts(polynomial, variables[0], exponent, factors);
                return;
            }
        }

        factors.Add(new Factor(polynomial, exponent));
    }

    /// <summary>Yun's algorithm, for a polynomial each of whose factors holds x.</summary>
    private static void AddSquareFreeParts(Polynomial polynomial, Variable x, int exponent, List<Factor> factors)
    {
        var derivative = polynomial.Derivative(x);
        var repeated = Polynomial.Gcd(polynomial, derivative);
        var (distinct, weighted) = (polynomial / repeated, derivative / repeated);
        for (var multiplicity = 1; !distinct.IsConstant; multiplicity++)
        {
            weighted -= distinct.Derivative(x);
            var part = Polynomial.Gcd(distinct, weighted);
            if (!part.IsConstant)
            {
                factors.Add(new Factor(part, exponent * multiplicity));
            }

            (distinct, weighted) = (distinct / part, weighted / part);
        }
    }
}
