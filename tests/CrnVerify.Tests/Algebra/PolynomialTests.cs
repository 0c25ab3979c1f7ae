using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;
using FsCheck;

namespace CrnVerify.Tests.Algebra;

public class PolynomialTests
{
    private readonly Polynomial p = Polynomial.Of(new Variable("p"));
    private readonly Polynomial q = Polynomial.Of(new Variable("q"));

    [SeededProperty]
    public void A_product_is_the_sum_of_the_products_of_terms(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 80);
        var maxExponent = 1 << draw.Random.Next(17);
        var (a, b) = (draw.Polynomial(30, maxExponent), draw.Polynomial(30, maxExponent));
        Assert.Equal(Schoolbook(a, b), a * b);
        Assert.Equal(Polynomial.FromTerms(a.Terms.Concat(b.Terms)), a + b);
        Assert.Equal(a, a + b - b);
        Assert.Equal(a, a * b / b);
    }

    [SeededProperty]
    public void Arithmetic_agrees_with_evaluation(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed);
        var (a, b, c, exponent) = (draw.Polynomial(12), draw.Polynomial(12), draw.Polynomial(), draw.Random.Next(12));
        Assert.Equal((draw.At(a) * draw.At(b)) - draw.At(c), draw.At((a * b) - c));
        Assert.Equal(draw.At(c).Pow(exponent), draw.At(c.Pow(exponent)));
    }

    [SeededProperty(MaxTest = 12)]
    public void Dense_products_in_few_variables_agree_with_the_schoolbook(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 3);
        var degree = draw.Variables.Length switch
        {
            1 => 200,
            2 => 12,
            _ => 6,
        };
        Polynomial Dense() =>
            Polynomial.FromTerms(
                Enumerable
                    .Range(0, 70)
                    .Select(_ => new Term(draw.Integer(), [.. draw.Variables.Select(x => (x, draw.Random.Next(degree)))]))
            );
        var (a, b) = (Dense(), Dense());
        Assert.Equal(Schoolbook(a, b), a * b);
        Assert.Equal((a * a) - (b * b), (a - b) * (a + b));
    }

    [Fact]
    public void A_dense_product_that_is_shared_between_threads_has_the_right_value()
    {
        var (a, b) = ((Polynomial.One - p - q.Scale(3)).Pow(30), (Polynomial.One + p.Scale(5) - q).Pow(35));
        Rational At(Polynomial polynomial) => polynomial.Evaluate(RationalField.Instance, x => p.Contains(x) ? 1009 : -37);
        Assert.Equal(At(a) * At(b), At(a * b));
    }

    [SeededProperty(MaxTest = 250)]
    public void Coefficients_at_the_edges_of_machine_words_multiply_exactly(DoNotSize<int> seed)
    {
        var random = new Random(seed.Item);
        var x = new Variable("x");
        int[] edges = [0, 30, 31, 32, 61, 62, 63, 64, 126, 127, 128, 192];
        Polynomial Draw(int bits, int sign) =>
            Polynomial.FromTerms(
                Enumerable
                    .Range(0, random.Next(2, 9))
                    .Select(exponent => new Term(sign * ((BigInteger.One << bits) - (bits == 0 ? 0 : random.Next(2))), [(x, exponent)]))
            );
        var a = Draw(edges[random.Next(edges.Length)], (2 * random.Next(2)) - 1);
        var b = Draw(edges[random.Next(edges.Length)], (2 * random.Next(2)) - 1);
        Assert.Equal(Schoolbook(a, b), a * b);
        Assert.Equal(Schoolbook(a, Schoolbook(a, a)), a.Pow(3));
    }

    [SeededProperty]
    public void A_power_of_a_polynomial_in_one_ratio_of_monomials_is_a_repeated_product(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 40);
        var (up, down, common) = (draw.Polynomial(maxTerms: 1), draw.Polynomial(maxTerms: 1), draw.Polynomial(maxTerms: 1));
        var line =
            common
            * Enumerable
                .Range(0, draw.Random.Next(2, 5))
                .Select(_ => draw.Random.Next(7))
                .Aggregate(Polynomial.Zero, (sum, step) => sum + (up.Pow(step) * down.Pow(6 - step)));
        var exponent = draw.Random.Next(20);
        Assert.Equal(Enumerable.Repeat(line, exponent).Aggregate(Polynomial.One, (a, b) => a * b), line.Pow(exponent));
    }

    [SeededProperty]
    public void A_division_with_a_remainder_is_refused(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed);
        var (a, b, extra) = (draw.Polynomial(8), draw.Polynomial(), draw.Polynomial(maxTerms: 1));
        var dividend = (a * b) + extra;
        var divides = dividend.TryDivide(b, out var quotient);
        Assert.True(divides ? (quotient * b).Equals(dividend) : !extra.TryDivide(b, out _));
    }

    [SeededProperty]
    public void Coefficients_in_a_variable_rebuild_the_polynomial_and_its_derivative(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed, maxVariables: 40);
        var (a, x) = (draw.Polynomial(30, 9), draw.Variable());
        var (value, slope) = (Polynomial.Zero, Polynomial.Zero);
        foreach (var (exponent, coefficient) in a.CoefficientsIn(x))
        {
            Assert.False(coefficient.Contains(x));
            value += coefficient * Polynomial.Of(x).Pow(exponent);
            slope += coefficient.Scale(exponent) * Polynomial.Of(x).Pow(Math.Max(0, exponent - 1));
        }

        Assert.Equal(a, value);
        Assert.Equal(slope, a.Derivative(x));
        Assert.Equal(a.Degree(x), a.CoefficientsIn(x)[^1].Exponent);
    }

    [SeededProperty]
    public void Splitting_gives_coprime_square_free_factors(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed);
        var product = draw.Polynomial(3) * draw.Polynomial(3).Pow(2) * draw.Polynomial(2).Pow(3);
        var (coefficient, factors) = product.Split();
        Assert.Equal(product, FactorLists.Expand(factors, coefficient.Numerator));
        Assert.All(factors, factor => Assert.Single(factors, other => !Polynomial.Gcd(factor.Base, other.Base).IsOne));
        Assert.All(factors, factor => Assert.True(Polynomial.Gcd(factor.Base, factor.Base.Derivative(factor.Base.Variables[0])).IsOne));
    }

    [Fact]
    public void A_multilinear_polynomial_splits_completely()
    {
        var x = Enumerable.Range(0, 9).Select(index => Polynomial.Of(new Variable($"x{index}"))).ToArray();
        var one = Polynomial.One;
        Polynomial[] parts = [x[0], one - x[1], x[2] + (x[3] * x[4]), one + x[5] + x[6] + (x[5] * x[7]) + (x[6] * x[8])];
        var (coefficient, factors) = parts.Aggregate(Polynomial.Constant(-6), (a, b) => a * b).Split();
        Assert.Equal(-6, coefficient);
        Assert.Equal(parts, factors.Select(factor => factor.Base));
    }

    [Fact]
    public void An_inexact_division_stops_before_its_coefficients_run_away()
    {
        using var budget = Budget.OfSteps(10_000);
        Assert.False((Polynomial.One - p.Pow(100_000).Scale(3)).TryDivide(Polynomial.One - p.Scale(3), out _));
    }

    [Fact]
    public void An_exact_quotient_may_have_far_longer_coefficients_than_the_dividend()
    {
        var (dividend, divisor) = ((Polynomial.One - p.Pow(60)).Pow(64), (Polynomial.One - p).Pow(64));
        Assert.Equal(((Polynomial.One - p.Pow(60)) / (Polynomial.One - p)).Pow(64), dividend / divisor);
    }

    [Fact]
    public void A_variable_that_cancels_is_dropped()
    {
        Assert.Equal(q.Variables, (p + q - p).Variables);
        Assert.True((p - p).IsZero);
    }

    [Fact]
    public void Terms_print_from_the_constant_up() => Assert.Equal("1 - 2*p + p^2 - q", ((Polynomial.One - p).Pow(2) - q).ToString());

    [Fact]
    public void Huge_powers_are_refused()
    {
        Assert.Throws<LimitExceededException>(() => p.Pow(Limits.Exponent) * p);
        Assert.Throws<LimitExceededException>(() => (p + q).Pow(Limits.Exponent));
        Assert.Throws<LimitExceededException>(() => (Polynomial.One + p + q).Pow(3000));
    }

    [Fact]
    public void A_product_that_must_have_too_many_terms_is_refused_at_once()
    {
        static Polynomial Half() => Enumerable.Range(0, 13).Aggregate(Polynomial.One, (a, _) => a + (a * Polynomial.Of(new Variable("x"))));
        Assert.Contains("terms", Assert.Throws<LimitExceededException>(() => Half() * Half()).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_step_budget_stops_a_long_product()
    {
        using var budget = Budget.OfSteps(1000);
        Assert.Throws<LimitExceededException>(() => (Polynomial.One + p + q).Pow(100));
    }

    [SeededProperty]
    public void A_prime_field_agrees_with_whole_numbers(DoNotSize<int> seed)
    {
        var draw = new RandomAlgebra(seed);
        var field = PrimeField.Largest.Next;
        var (a, b) = (draw.Integer(), draw.Integer());
        var result = field.Subtract(field.Multiply(field.FromInteger(a), field.FromInteger(b)), field.FromInteger(a));
        Assert.Equal(BigInteger.Zero, ((a * b) - a - field.ToInteger(result)) % field.Modulus);
        Assert.Equal(field.FromInteger(a), field.Divide(field.FromInteger(a * b), field.FromInteger(b)));
    }

    private static Polynomial Schoolbook(Polynomial a, Polynomial b) =>
        Polynomial.FromTerms(
            from x in a.Terms
            from y in b.Terms
            select new Term(x.Coefficient * y.Coefficient, [.. x.Powers, .. y.Powers])
        );
}
