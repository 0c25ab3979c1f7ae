using CrnVerify.Language;
using CrnVerify.Reports;

namespace CrnVerify.Tests.Reports;

public class DifferenceTests
{
    [Theory]
    [InlineData("a * b", "a * b", "")]
    [InlineData("a * b", "a * q * b", "q")]
    [InlineData("a + b", "a - b", "b; b")]
    [InlineData("a / (b + c)^2", "a / (b + d)^2", "c; d")]
    [InlineData("(1 - a) / (b - a)", "(1 - a) / (b - a) - a * b", "a*b")]
    [InlineData("1 + a", "(1 + a) * (1 - a)", "1 - a")]
    [InlineData("exp(a * w)", "exp(b * w)", "a; b")]
    [InlineData("sum(a[n] for n in 0..L)", "sum(a[n] for n in 1..L)", "0; 1")]
    [InlineData("exp(a)", "log(a)", "exp(a); log(a)")]
    [InlineData("a[n] for n in 1..3", "a[n] for n in 1..2", "2; 3")]
    public void Only_what_differs_is_marked(string printed, string corrected, string marked)
    {
        var claims = BoundModel.Parse($"erratum \"a\": x = {printed}\nclaim \"b\": x = {corrected}").Claims.ToList();
        Assert.Equal(marked, string.Join("; ", Difference.Between(claims[0], claims[1]).Select(part => part.ToString()).Order()));
    }
}
