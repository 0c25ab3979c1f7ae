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
}
