using CrnVerify.Algebra;
using CrnVerify.Resources;
using FsCheck;

namespace CrnVerify.Tests.Algebra;

public class RationalFunctionTests
{
    private readonly RationalFunction p = RationalFunction.Of(new Variable("p"));
    private readonly RationalFunction q = RationalFunction.Of(new Variable("q"));

    [SeededProperty]
    public void The_field_laws_hold(DoNotSize<int> seed)
    {
        var values = new RandomAlgebra(seed, maxVariables: 3).Functions(3);
        var (a, b, c) = (values[0], values[1], values[2]);
        AssertSame(a + b, b + a);
        AssertSame(a + b + c, a + (b + c));
        AssertSame(a * b * c, a * (b * c));
        AssertSame(a * (b + c), (a * b) + (a * c));
        AssertSame(a, a + b - b);
        AssertSame(a, a * b / b);
        Assert.NotEqual(a, a + b);
    }

    [SeededProperty(MaxTest = 200)]
    public void Results_are_reduced_and_agree_with_evaluation(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        var values = draw.Functions(3);
        var result = (values[0] * values[1]) - values[2];
        Assert.Equal((draw.At(values[0]) * draw.At(values[1])) - draw.At(values[2]), draw.At(result));
        Assert.Equal(draw.At(result), draw.At(result.Numerator) / draw.At(result.Denominator));
        Assert.True(Polynomial.Gcd(result.Numerator, result.Denominator).IsOne);
        AssertSame(result, result.Refined());
    }

    [SeededProperty]
    public void Substitution_is_simultaneous(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        var function = draw.Functions(1)[0];
        var values = draw.Variables.ToDictionary(
            x => x,
            x =>
                draw.Random.Next(3) switch
                {
                    0 => null,
                    1 => draw.At(x) + 1,
                    _ => RationalFunction.Of(draw.Variable()) / (RationalFunction.Of(x) + 1009),
                }
        );
        var expected = function.Evaluate(RationalField.Instance, x => values[x] is { } value ? draw.At(value) : draw.At(x));
        Assert.Equal(expected, draw.At(function.Substitute(x => values[x])));
    }

    [SeededProperty]
    public void A_derivative_follows_the_quotient_rule(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        var (function, x) = (draw.Functions(1)[0], draw.Variable());
        var (top, bottom) = (function.Numerator, function.Denominator);
        var expected = draw.At((top.Derivative(x) * bottom) - (top * bottom.Derivative(x))) / draw.At(bottom).Pow(2);
        Assert.Equal(expected, draw.At(function.Derivative(x)));
    }

    [Fact]
    public void Shared_factors_stay_unexpanded_in_a_sum()
    {
        var chunk = 1 - (1 - (p * q)).Pow(5);
        var sum = (p * chunk.Pow(2000)) + ((1 - p) * chunk.Pow(2000));
        Assert.Equal(chunk.Pow(2000).Factors, sum.Factors);
    }

    [Fact]
    public void A_vanishing_denominator_is_an_error_even_when_the_numerator_vanishes()
    {
        Assert.Throws<DivideByZeroException>(() => ((1 - p) / (1 - (p * q))).Substitute(_ => 1));
        Assert.Throws<DivideByZeroException>(() => p / (q - q));
    }

    [Fact]
    public void A_long_product_is_kept_but_its_expansion_is_refused_with_nothing_written()
    {
        var product = p / RationalFunction.Product(Enumerable.Range(0, 64).Select(_ => 1 - (q * RationalFunction.Of(new Variable("b")))));
        Assert.Equal(65, product.Factors.Count);
        using var text = new StringWriter();
        Assert.Throws<LimitExceededException>(() => PolynomialWriter.Write(text, product));
        Assert.Empty(text.ToString());
    }

    [Fact]
    public void The_writer_prints_one_reduced_ratio()
    {
        using var text = new StringWriter();
        PolynomialWriter.Write(text, ((p * p) - 1) * q / (2 - (2 * p)) / (1 - q));
        Assert.Equal("(-q - p*q)/(2 - 2*q)", text.ToString());
    }

    private static void AssertSame(RationalFunction expected, RationalFunction actual)
    {
        Assert.Equal(expected, actual);
        Assert.Equal(expected.GetHashCode(), actual.GetHashCode());
        Assert.Equal(expected.Numerator, actual.Numerator);
        Assert.Equal(expected.Denominator, actual.Denominator);
    }
}
