using CrnVerify.Proving;

namespace CrnVerify.Tests.Proving;

public class SignProverTests
{
    private const string Square = "0 <= p <= 1; 0 <= q <= 1";
    private const string Octant = "a >= 0; b >= 0; c >= 0";

    [Theory]
    [InlineData(Square, "p + q - p*q <= 1")]
    [InlineData(Square, "p*(1 - p) <= 1/4")]
    [InlineData(Square, "p*(1 - p) < 1/4 + 1e-40")]
    [InlineData(Square + "; p != 1/2", "p*(1 - p) < 1/4")]
    [InlineData(Square, "(1 - p)^30 >= 1 - 30*p")]
    [InlineData(Square, "p*(1 - q*p)^7 <= (7/8)^7 / (8*q)")]
    [InlineData(Square, "p*q*(1 - p)*(1 - q) <= 1/16")]
    [InlineData(Square, "(p^2 - 1/2)^2 + (q^2 - 1/3)^2 + (p - q)^2 > 1e-3")]
    [InlineData(Square, "(p^2 - 1/2)^2 * (1 + q) + (q^3 - 1/3)^2 * (2 - p) >= 0")]
    [InlineData(Square + "; p >= q", "p^5 - q^5 <= 5*(p - q)")]
    [InlineData(Square + "; p*q <= 1/4; q >= 1/2", "p <= 1/2")]
    [InlineData(Square + "; n >= 1", "(1 - p) / (1 + (n - 1)*p) <= 1 - p")]
    [InlineData("0 < p < 1; n > 1", "(1 - p) / (1 + (n - 1)*p) < 1 - p")]
    [InlineData("0 < p < 1; 0 < q < 1", "p*q*(1 - p*q) + (p - q)^2 > 0")]
    [InlineData("", "x^2 + y^2 >= 2*x*y")]
    [InlineData("", "x^2 + y^2 + z^2 >= x*y + y*z + z*x")]
    [InlineData("", "(a^2 + b^2 + c^2)*(x^2 + y^2 + z^2) >= (a*x + b*y + c*z)^2")]
    [InlineData("", "x^4*y^2 + x^2*y^4 + 1 >= 3*x^2*y^2")]
    [InlineData("", "x^4 - 3*x + 3 > 0")]
    [InlineData("", "x^4 + y^4 + 1 > x*y")]
    [InlineData("x != 0", "x^2 + x*y + y^2 > 0")]
    [InlineData("x > 0", "x + 1/x >= 2")]
    [InlineData(Octant, "a^3 + b^3 + c^3 >= 3*a*b*c")]
    [InlineData(Octant + "; d >= 0", "a^4 + b^4 + c^4 + d^4 >= 4*a*b*c*d")]
    [InlineData(Octant, "a*(a - b)*(a - c) + b*(b - a)*(b - c) + c*(c - a)*(c - b) >= 0")]
    [InlineData(Octant, "a/(b + c) + b/(a + c) + c/(a + b) >= 3/2")]
    [InlineData(Octant + "; a + b + c = 1", "a*b*c <= 1/27")]
    [InlineData(Octant + "; a + b + c <= 1", "a*b + b*c + c*a <= 1/3")]
    [InlineData(Octant + "; a*b*c = 1", "a + b + c >= 3")]
    [InlineData(Octant + "; a + b + c != 0; x > 0; y > 0", "a + b*x + c*y > 0")]
    [InlineData("a >= b; b >= c; c >= 0", "a^2 >= c^2")]
    [InlineData("a >= b; x >= y", "a*x + b*y >= a*y + b*x")]
    [InlineData("x^2 + y^2 = 1", "x + y <= 3/2")]
    [InlineData("x^2 + y^2 <= 1", "x*y <= 1/2")]
    [InlineData("r^2 = 2; r > 0; s^2 = 3; s > 0", "r + s < 3.15")]
    [InlineData("(m - a)*(m - b) = 0; m <= a; m <= b; a > 0; b > 0", "m > 0")]
    [InlineData("x*y > 0; x + y > 0", "x > 0")]
    [InlineData("x >= y; y >= x", "x^2 = y^2")]
    [InlineData("x > 1", "x^2 != x")]
    [InlineData("x >= 0; x <= 0", "x*(1 + y^2*z - z^3) >= 0")]
    [InlineData("0 < r; 0 < m <= 1; r/m < 1", "(1 - r)/(m - r) >= 1/m")]
    public void A_true_inequality_is_proved(string facts, string claim)
    {
        var problem = new Problem(facts);
        Assert.NotNull(SignProver.Prove(problem.Goal(claim), problem.Facts));
    }

    [Theory]
    [InlineData(Square, "p*(1 - p) < 1/4")]
    [InlineData(Square, "(p - 1/3)^2 >= 1e-20")]
    [InlineData(Square, "(p^2 - 1/2)^2 > 0")]
    [InlineData(Square, "(p^2 - 1/2)^2 + (q^2 - 1/3)^2 > 0")]
    [InlineData(Square, "(p^2 - 1/2)^2 + (q^2 - 1/3)^2 >= 1e-50")]
    [InlineData(Square, "p + q > 0")]
    [InlineData("x^2 = 2", "x > 0")]
    [InlineData("x^2 = 2; y^2 = 2", "x*y >= 0")]
    [InlineData("x^2*(x - 1) >= 0", "x >= 1")]
    [InlineData("(x^2 - 2)^2 + (y^2 - 3)^2 <= 0", "x*y >= 0")]
    [InlineData("x + y >= 1; x + y <= 1", "(x^2 - 2)^2 + (x + y - 1)^2 >= 1e-40")]
    [InlineData("a*b = a*c", "b = c")]
    [InlineData("a >= 0; a*x >= 0", "x >= 0")]
    [InlineData(Octant, "a^3 + b^3 + c^3 >= (3 + 1e-30)*a*b*c")]
    [InlineData("x > 0", "x^2 < 1e50 * (x + 1)")]
    public void A_false_inequality_is_not_proved(string facts, string claim)
    {
        var problem = new Problem(facts);
        Assert.Null(SignProver.Prove(problem.Goal(claim), problem.Facts));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(24)]
    public void Choosing_again_never_hurts_with_this_many_relays(int relays)
    {
        string Each(string separator, Func<int, string> text) => string.Join(separator, Enumerable.Range(1, relays).Select(text));
        var problem = new Problem(
            $"{Each(";", n => $"0 <= p{n} <= 1; f <= a{n} <= 1")}; 0 < f; 0 <= s; s + {Each("+", n => $"p{n}")} <= 1"
        );
        var leaving = $"(s + {Each("+", n => $"p{n}")})";
        var recurrent = $"{leaving} / (1 + {Each("+", n => $"p{n}/a{n}")})";
        var once = $"{leaving} / (1 + {Each("+", n => $"p{n} + p{n}*(1 - a{n})/f")})";
        Assert.NotNull(SignProver.Prove(problem.Goal($"{recurrent} >= {once}"), problem.Facts));
        Assert.NotNull(SignProver.Prove(problem.Goal($"{recurrent} <= 1"), problem.Facts));
        Assert.Null(SignProver.Prove(problem.Goal($"{recurrent} <= {once}"), problem.Facts));
    }

    [Theory]
    [InlineData("x > 1; x < 1", true)]
    [InlineData("x >= 1; x <= 1", false)]
    [InlineData("x >= 1; x <= 1; x != 1", true)]
    [InlineData("a < b; b < c; c < a; y > 0", true)]
    [InlineData(Square + "; p + q = 3", true)]
    [InlineData(Square + "; p*(1 - p) > 1/4", true)]
    [InlineData("x^2 + y^2 < 2*x*y", true)]
    [InlineData("x^2 + y^2 = 1; x + y = 2", true)]
    [InlineData("x^2 = 2", false)]
    [InlineData("x^2 + y^2 = 3", false)]
    [InlineData("x = 0; 1/x > 0", true)]
    [InlineData("1 = 2", true)]
    public void A_contradiction_is_reported_only_where_there_is_one(string facts, bool isContradictory) =>
        Assert.Equal(isContradictory, SignProver.AreContradictory(new Problem(facts).Facts));
}
