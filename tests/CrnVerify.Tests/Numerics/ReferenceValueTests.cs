using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Tests.Numerics;

public sealed class ReferenceValueTests
{
    // The references come from mpmath, at 60 digits or more.
    [Theory]
    [InlineData("exp(1)", "2.7182818284590452353602874713527")]
    [InlineData("exp(-1000)", "5.0759588975494567652918094795743e-435")]
    [InlineData("exp(1e4)", "8.8068182256629215872614960076446e4342")]
    [InlineData("log(2)", "0.69314718055994530941723212145818")]
    [InlineData("log(1e-400)", "-921.03403719761827360719658187375")]
    [InlineData("log(1 + 1e-60)", "1.0e-60")]
    [InlineData("sqrt(2)", "1.4142135623730950488016887242097")]
    [InlineData("-13dB", "0.050118723362727228500155418688495")]
    [InlineData("0.3^1000", "1.3220708194808066368904552597521e-523")]
    [InlineData("binom(1000, 500)", "2.7028824094543656951561469362598e299")]
    [InlineData("binom(1/2, 5)", "0.02734375")]
    [InlineData("factorial(5000)", "4.2285779266055435222010642002336e16325")]
    [InlineData("1 - (1 - exp(-300))", "5.1482002224120137811548619210671e-131")]
    [InlineData("sum((-1)^k * binom(200, k) * exp(-k/10) for k in 0..200)", "4.934502488623321909157528668584e-205")]
    [InlineData("gamma(1/2)", "1.7724538509055160272981674833411")]
    [InlineData("gamma(-5/2)", "-0.94530872048294188122568932444861")]
    [InlineData("gamma(100.25)", "2.9484662818387699700098452110696e156")]
    [InlineData("factorial(0.5)", "0.88622692545275801364908374167057")]
    [InlineData("gamma_lower(1, 1e-16)", "9.9999999999999995e-17")]
    [InlineData("gamma_lower(60, 0.5)", "8.8404780667694182028100402520063e-21")]
    [InlineData("gamma_lower(3, -2)", "-12.77811219786130045446085492115")]
    [InlineData("gamma_upper(4, -7)", "-2.5441889275540239502918309528284e5")]
    [InlineData("gamma_lower(2.5, 40)", "1.3293403881791359049144200443375")]
    [InlineData("gamma_upper(2.5, 400)", "1.5378883591034332704045446178085e-170")]
    [InlineData("gamma_upper(7.5, 2)", "1867.0203013013955922421259264339")]
    [InlineData("gamma_upper(0, 2)", "0.04890051070806111956723983522805")]
    [InlineData("gamma_upper(0, 1/64)", "3.5972315946101819897680824523437")]
    [InlineData("gamma_upper(-1.5, 0.25)", "3.2099912056303211550361361917558")]
    [InlineData("gamma_upper(0.25, 0.125)", "1.3046495990274244829148742432633")]
    public void Both_routes_agree_with_mpmath(string text, string reference)
    {
        var model = new Sheet();
        var error = $"abs(({text}) / ({reference}) - 1)";

        Assert.True(model.Calculator.Decide(new Comparison(model.Bind(error), Relation.Less, model.Bind("1e-30"))));
        Assert.True(model.Reliable(text).Agrees(model.Reliable(reference), Calculator.Tolerance));
        Assert.True(model.Estimate(text).Agrees(model.Estimate(reference), 1e-30));
    }
}
