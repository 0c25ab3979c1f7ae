using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Algebra;

/// <summary>The one entry point for polynomial gcds. Cheap certain answers come first, since most pairs are coprime.</summary>
internal static class PolynomialGcd
{
    public static Polynomial Of(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero)
        {
            var other = a.IsZero ? b : a;
            return other.IsZero || other.Coefficients[0].Sign > 0 ? other : -other;
        }

        if (!a.SharesVariableWith(b))
        {
            return Polynomial.Constant(BigInteger.GreatestCommonDivisor(a.Content(), b.Content()));
        }

        var (termOfA, restOfA) = a.PullOutCommonTerm();
        var (termOfB, restOfB) = b.PullOutCommonTerm();
        var rest = OfBases(restOfA, restOfB);
        var content = BigInteger.GreatestCommonDivisor(termOfA.Coefficient, termOfB.Coefficient);
        if (termOfA.Powers.Count == 0 || termOfB.Powers.Count == 0)
        {
            return rest.Scale(content);
        }

        var powers = termOfA.Powers.Join(
            termOfB.Powers,
            power => power.Variable,
            power => power.Variable,
            (x, y) => (x.Variable, Math.Min(x.Exponent, y.Exponent))
        );
        return rest * Polynomial.FromTerms([new Term(content, [.. powers])]);
    }

    /// <summary>The gcd of many polynomials. The shortest go first, so that the running gcd soon becomes small.</summary>
    public static Polynomial Of(IEnumerable<Polynomial> polynomials)
    {
        var gcd = Polynomial.Zero;
        foreach (var polynomial in polynomials.OrderBy(polynomial => polynomial.TermCount))
        {
            if ((gcd = Of(gcd, polynomial)).IsOne)
            {
                break;
            }
        }

        return gcd;
    }

    /// <summary>The gcd of the coefficients of the powers of a variable.</summary>
    public static Polynomial ContentIn(Polynomial polynomial, Variable variable) =>
        Of(polynomial.Collect(other => other == variable).Select(group => group.Coefficient));

    /// <summary>For primitive polynomials with positive trailing terms, each a single variable or divisible by none.</summary>
    public static Polynomial OfBases(Polynomial a, Polynomial b)
    {
        if (a.TermCount > b.TermCount)
        {
            (a, b) = (b, a);
        }

        if (a.Equals(b))
        {
            return a;
        }

        if (a.TermCount == 1 || !a.SharesVariableWith(b))
        {
            return Polynomial.One;
        }

        if (a.IsEvidentlyIrreducible)
        {
            return b.TryDivide(a, out _) ? a : Polynomial.One;
        }

        Budget.EnsureStack();
        var bounds = GcdDegrees.UpperBounds(a, b);
        if (bounds.Count == 0)
        {
            return Polynomial.One;
        }

        if (GcdDegrees.Allow(bounds, a) && b.TryDivide(a, out _))
        {
            return a;
        }

        if (GcdDegrees.Allow(bounds, b) && a.TryDivide(b, out _))
        {
            return b;
        }

        if (bounds.Count < Math.Max(a.Variables.Count, b.Variables.Count))
        {
            // The gcd is free of some variables, so it divides every coefficient with respect to them.
            bool IsAbsent(Variable variable) => !bounds.ContainsKey(variable);
            return Of(a.Collect(IsAbsent).Concat(b.Collect(IsAbsent)).Select(group => group.Coefficient));
        }

        var main = bounds.MaxBy(bound => bound.Value).Key;
        var (contentOfA, contentOfB) = (ContentIn(a, main), ContentIn(b, main));
        return contentOfA.IsOne && contentOfB.IsOne
            ? ZippelGcd.Of(a, b, main, bounds)
            : OfBases(contentOfA, contentOfB) * OfBases(a / contentOfA, b / contentOfB);
    }
}
