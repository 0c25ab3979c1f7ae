using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Tests.Numerics;

public sealed class CalculatorTests
{
    private const string Definitions = """
        size L
        default L = 4, p = 1/3, x = 2, g = 3 * x, s = 1/2, s[2] = 1/5
        let w[0] = 1
        let w[n] = p * w[n - 1] for n in 1..L
        let fib(n) = if(n < 2, n, fib(n - 1) + fib(n - 2))
        let cube(t) = t^3
        let y = x^2 + p
        """;

    [Theory]
    [InlineData("w[L]", "1/81")]
    [InlineData("fib(90)", "2880067194370816120")]
    [InlineData("s[1] + s[2]", "7/10")]
    [InlineData("sum(n * m for n in 1..L, m in 0..L - n if m != 1)", "9")]
    [InlineData("prod(n for n in 3..2) + sum(1/0 for n in 1..0)", "1")]
    [InlineData("sum(sum(m for m in 1..L) + n for n in 1..2)", "23")]
    [InlineData("0^0 + sqrt(4/9) + exp(0) + log(1) + 0 * exp(1) + exp(1)^0 + 8^(-2/3)", "47/12")]
    [InlineData("binom(-2, 3) + binom(3, 5) + binom(3, -1) + binom(6, 3)", "16")]
    [InlineData("floor(0.1 * 30) + ceil(-1/2) + floor(-1/2) + floor(exp(1))", "4")]
    [InlineData("min(3, p, 2) + max(-1, -p) + abs(-2)", "2")]
    [InlineData("if(0.1 + 0.2 = 0.3 or 1/0 > 0, 1, 1/0)", "1")]
    [InlineData("at(y, x = 3)", "28/3")]
    [InlineData("at(x - p, x = p, p = x)", "-5/3")]
    [InlineData("at(w[L], L = 2) + w[L]", "10/81")]
    [InlineData("at(at(y, y = 5), x = 1) + at(at(y, x = 1), y = 5)", "10")]
    [InlineData("at(g, x = 1)", "3")]
    [InlineData("diff(g, x)", "0")]
    [InlineData("diff(w[L], p)", "4/27")]
    [InlineData("diff(y^2, y)", "26/3")]
    [InlineData("diff(diff(cube(x) / p, x), x)", "36")]
    [InlineData("diff(x * diff(x + p * x^2, p), x)", "12")]
    [InlineData("diff(at(y, x = p^2), p)", "31/27")]
    [InlineData("at(diff(sqrt(x) + log(x), x), x = 4)", "1/2")]
    [InlineData("sum(diff(n^3, n) + at(n, n = 0) for n in 1..2)", "15")]
    [InlineData("diff(s[1] * s[2]^2, s[2])", "1/5")]
    public void Fractions_stay_exact(string text, string expected) => new Sheet(Definitions).AssertExact(expected, text);

    [Theory]
    [InlineData("0 * (1/0)")]
    [InlineData("1 / (0.3 - 0.1 - 0.2)")]
    [InlineData("0^(-1)")]
    [InlineData("log(0)")]
    [InlineData("sqrt(-1)")]
    [InlineData("gamma(-2)")]
    [InlineData("gamma_lower(1/2, -1)")]
    [InlineData("gamma_upper(0, 0)")]
    [InlineData("at(diff(abs(x), x), x = 0)")]
    [InlineData("at((x^2 - 1) / (x - 1), x = 1)")]
    public void What_has_no_value_has_none_on_either_route(string text)
    {
        Assert.Throws<UndefinedValueException>(() => new Sheet(Definitions).Enclose(text));
        Assert.Throws<UndefinedValueException>(() => new Sheet(Definitions).Decimal(text));
    }

    [Theory]
    [InlineData("1/8", "0.125000000000000")]
    [InlineData("-2/3 * 1e-400", "-6.66666666666667e-401")]
    [InlineData("1e15 - 0.01", "1.00000000000000e15")]
    [InlineData("1 - (1 - 1e-100)", "1.00000000000000e-100")]
    [InlineData("sqrt(2)^2 - 2", "0")]
    [InlineData("if(-13dB * 10 = -3dB, 1, 2) + floor(sqrt(2)^2)", "3.00000000000000")]
    [InlineData("1 - exp(-1e100)", "1.00000000000000")]
    public void A_decimal_has_fifteen_right_digits(string text, string expected) => Assert.Equal(expected, new Sheet().Decimal(text));

    [Theory]
    [InlineData("w[9]", "'w[9]' has no value; give it one with --set")]
    [InlineData("s[1/2]", "an index must be a whole number")]
    [InlineData("sum(1 for n in 1..p)", "an end of a range must be a whole number")]
    [InlineData("twice[2]", "'twice[2]' is already given a value")]
    public void Bad_input_is_named(string text, string message)
    {
        var sheet = new Sheet(Definitions + "\nlet twice[n] = 1 for n in 1..2\nlet twice[n] = 2 for n in 2..3");
        Assert.Contains(message, Assert.ThrowsAny<InputException>(() => sheet.Decimal(text)).Message);
    }

    [Theory]
    [InlineData("2^2^2^2^2^2")]
    [InlineData("factorial(1e9)")]
    [InlineData("sum(1 for n in 1..1e12)")]
    [InlineData("down(1)")]
    public void Work_past_a_limit_is_refused(string text) =>
        Assert.Throws<LimitExceededException>(() => Workers.Run(() => new Sheet("let down(n) = down(n - 1)").Decimal(text)));

    [Fact]
    public void A_point_without_defaults_asks_for_free_members()
    {
        var sheet = new Sheet(Definitions);
        var calculator = new Calculator(sheet.Model, Point.Of(member => member.Symbol.Name == "s" ? member.Indices[0] : null));

        Assert.Equal(5, calculator.Exact(sheet.Bind("s[2] + s[3]")));
        Assert.Equal("p", Assert.Throws<MissingValueException>(() => calculator.Exact(sheet.Bind("p"))).Member.ToString());
    }

    [Fact]
    public void Each_override_sees_the_ones_before_it()
    {
        var sheet = new Sheet(Definitions);
        var point = Point
            .Defaults.With(new Member(sheet.Model.Root.Find("x")!), 3)
            .With([new(sheet.Bind("p"), sheet.Bind("y")), new(sheet.Bind("s"), sheet.Bind("y"))]);

        Assert.Equal(new Rational(55, 3), new Calculator(sheet.Model, point).Exact(sheet.Bind("s[2]")));
    }

    [Theory]
    [InlineData("exp(1e-200)", "1", true)]
    [InlineData("sum(1/n^9 for n in 1..200)", "sum(1/(201 - n)^9 for n in 1..200)", false)]
    [InlineData("sqrt(2)^2", "2", null)]
    [InlineData("integral(x for x in 0..1)", "0", null)]
    public void A_decision_is_rigorous_or_withheld(string left, string right, bool? isGreater)
    {
        var sheet = new Sheet();
        Assert.Equal(isGreater, sheet.Calculator.Decide(new Comparison(sheet.Bind(left), Relation.Greater, sheet.Bind(right))));
    }

    [Fact]
    public void Instances_bind_a_claim_s_variables()
    {
        var sheet = new Sheet("default L = 3\nclaim \"c\": 10 * n + m = 0 for n in 1..L, m in n..L if n + m != 4");
        var claim = sheet.Model.Claims.Single();
        var instances = sheet.Calculator.Instances(claim.Over);

        Assert.Equal([11, 12, 23, 33], instances.Select(locals => sheet.Calculator.Approximate(claim.Relation.Left, locals)));
    }

    [Theory]
    [InlineData("p=1.5", "'p' is a probability")]
    [InlineData("p=1+1e-60", "'p' is a probability")]
    [InlineData("t[2]=-1", "'t[2]' is a probability")]
    [InlineData("L=0", "'L' is a size")]
    [InlineData("L=2.5", "'L' is a size")]
    [InlineData("b=0", "'b' is declared positive")]
    [InlineData("L=9", "'t[6]' is a probability")]
    [InlineData("q=0.7+1e-60", "break this assumption")]
    public void Values_outside_their_ranges_are_refused(string setting, string message)
    {
        const string Text = """
            size L
            probability p, q, t, u
            positive b
            default p = 0.3, q = 0.7, L = 3
            default t[n] = n / 5 for n in 1..L
            assume p + q = 1
            assume u < p
            """;
        new Sheet(Text).Calculator.RequireValid();
        Assert.Contains(message, Assert.ThrowsAny<InputException>(new Sheet(Text, setting).Calculator.RequireValid).Message);
    }
}
