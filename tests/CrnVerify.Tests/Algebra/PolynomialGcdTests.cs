using System.Numerics;
using CrnVerify.Algebra;
using FsCheck;

namespace CrnVerify.Tests.Algebra;

public class PolynomialGcdTests
{
    [SeededProperty(MaxTest = 300)]
    public void A_planted_factor_is_found(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed);
        var planted = draw.Polynomial();
        var (a, b) = (planted * draw.Polynomial(), planted * draw.Polynomial());
        var gcd = Polynomial.Gcd(a, b);
        Assert.True(gcd.TryDivide(planted, out _));
        Assert.True(Polynomial.Gcd(a / gcd, b / gcd).IsOne);
        Assert.True(gcd.Coefficients[0].Sign > 0);
    }

    [SeededProperty]
    public void A_planted_factor_in_many_variables_is_found(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 20);
        var planted = draw.Polynomial(15, 4) * draw.Polynomial(3);

        // Any common divisor of these two cofactors divides 1.
        var cofactor = draw.Polynomial(8, 3);
        var gcd = Polynomial.Gcd(planted * cofactor, planted * ((cofactor * draw.Polynomial()) + Polynomial.One));
        Assert.Equal(planted.Scale(planted.Coefficients[0].Sign), gcd);
    }

    [SeededProperty]
    public void The_gcd_agrees_with_remainder_sequences(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        Polynomial Part() => draw.Polynomial(maxTerms: 3, maxExponent: 1);
        var shared = Part();
        var (a, b) = (shared * Part(), shared * Part());
        var expected = ByRemainders(a, b);
        Assert.Equal(expected.Scale(expected.Coefficients[0].Sign), Polynomial.Gcd(a, b));
    }

    [SeededProperty]
    public void Coefficients_that_vanish_modulo_the_working_primes_do_no_harm(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        BigInteger[] primes = [PrimeField.Largest.Modulus, PrimeField.Largest.Next.Modulus, PrimeField.Largest.Next.Next.Modulus];
        BigInteger Multiple() => primes.Where(_ => draw.Random.Next(2) == 0).Aggregate(BigInteger.One, BigInteger.Multiply);
        var planted = draw.Polynomial().Scale(Multiple()) + draw.Polynomial(maxTerms: 2);
        var cofactor = draw.Polynomial();
        var (a, b) = (planted * cofactor, planted * (cofactor + Polynomial.Constant(Multiple())));
        Assert.True(planted.IsZero || Polynomial.Gcd(a, b).PrimitivePart().Equals(planted.PrimitivePart()));
    }

    [SeededProperty]
    public void A_coprime_basis_generates_its_inputs(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed);
        var (a, b, c) = (draw.Polynomial(3), draw.Polynomial(3), draw.Polynomial(3));
        Polynomial[] inputs = [a * b, b * b * c, a * c];
        var basis = CoprimeBasis.Of(inputs);
        Assert.All(basis, first => Assert.Single(basis, second => !Polynomial.Gcd(first, second).IsOne));
        Assert.All(inputs, rest =>
        {
            foreach (var factor in basis)
            {
                while (rest.TryDivide(factor, out var quotient))
                {
                    rest = quotient;
                }
            }

            Assert.True(rest.IsConstant);
        });
    }

    /// <summary>The schoolbook gcd, up to sign: Euclid's algorithm on primitive parts, one variable at a time.</summary>
    private static Polynomial ByRemainders(Polynomial a, Polynomial b)
    {
        if (a.IsConstant || b.IsConstant)
        {
            return Polynomial.Constant(BigInteger.GreatestCommonDivisor(a.Content(), b.Content()));
        }

        var x = a.Variables[0];
        Polynomial Content(Polynomial polynomial) => polynomial.CoefficientsIn(x).Select(part => part.Coefficient).Aggregate(ByRemainders);
        var content = ByRemainders(Content(a), Content(b));
        (a, b) = (a / Content(a), b / Content(b));
        while (!b.IsZero)
        {
            var (degree, leading) = b.CoefficientsIn(x)[^1];
            while (!a.IsZero && a.Degree(x) >= degree)
            {
                var top = a.CoefficientsIn(x)[^1];
                a = (a * leading) - (b * top.Coefficient * Polynomial.Of(x).Pow(top.Exponent - degree));
            }

            (a, b) = (b, a.IsZero ? a : a / Content(a));
        }

        return a * content;
    }
}
