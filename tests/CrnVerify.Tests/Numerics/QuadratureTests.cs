using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Tests.Numerics;

public sealed class QuadratureTests
{
    [Theory]
    [InlineData("integral(x^2 for x in 3..0)", "-9")]
    [InlineData("integral(1/x for x in 0..0)", "0")]
    [InlineData("integral(exp(-x^2) for x in -inf()..inf())", "gamma(1/2)")]
    [InlineData("integral(exp(x) for x in -inf()..2)", "exp(2)")]
    [InlineData("integral(exp(-x * 1e9) + exp(-x / 1e9) / 1e18 for x in 0..inf())", "2e-9")]
    [InlineData("integral(exp(-x) for x in 1000..inf())", "exp(-1000)")]
    [InlineData("integral(x^(-3/2) for x in 1..inf())", "2")]
    [InlineData("integral(1/sqrt(x) + log(1 - x) for x in 0..1)", "1")]
    [InlineData("integral(x^60 * exp(-x) for x in 0..inf())", "factorial(60)")]
    [InlineData("integral(1 + 1e7 * exp(-(1e7 * (x - 0.3))^2) for x in 0..1)", "1 + gamma(1/2)")]
    [InlineData("integral(1 - exp(-(1e5 * (x - 0.6))^2) / 2 for x in 0..1)", "1 - gamma(1/2) / 2e5")]
    [InlineData("integral(exp(-x) + exp(-(x - 5000)^2) for x in 0..inf())", "1 + gamma(1/2)")]
    [InlineData("integral(abs(x - 0.2501) + max(x, 0.7) for x in 0..1)", "(0.2501^2 + 0.7499^2)/2 + 0.49 + 0.51/2")]
    [InlineData("integral(if(x > 0.3 and x < 0.3000001, 1e7, 0) for x in 0..1)", "1")]
    [InlineData("integral(floor(x) for x in 0..5.5)", "12.5")]
    [InlineData("integral((1 - (1 - x * exp(-200))) for x in 0..1)", "exp(-200)/2")]
    [InlineData("integral(exp(-x) * integral(exp(-y) for y in 0..x) for x in 0..inf())", "1/2")]
    [InlineData("at(diff(integral(exp(a * x) for x in 0..a), a), a = 1)", "exp(1) + 1")]
    public void An_integral_is_good_to_twelve_digits(string text, string expected) => new Sheet().AssertNear(expected, text);

    [Theory]
    [InlineData("integral(1/x for x in 0..1)")]
    [InlineData("integral(log(x) for x in -1..1)")]
    [InlineData("at(diff(integral(if(x < a, 1, 0) for x in 0..1), a), a = 1/2)")]
    public void What_quadrature_cannot_settle_has_no_value(string text) =>
        Assert.Throws<UndefinedValueException>(() => new Sheet().Decimal(text));

    [Fact]
    public void An_integral_is_never_passed_off_as_rigorous() =>
        Assert.False(Assert.Throws<NotEnclosableException>(() => new Sheet().Enclose("integral(x for x in 0..1)")).MoreBitsMayHelp);

    [Fact]
    public void A_difference_within_the_quadrature_s_error_prints_as_zero() =>
        Assert.Equal("0", new Sheet().Decimal("integral(exp(x) for x in 0..1) - exp(1) + 1"));
}
