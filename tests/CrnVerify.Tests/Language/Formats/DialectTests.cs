using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public class DialectTests
{
    [Theory]
    [InlineData("a*b/(1 - s_na*z^2)", "a*b/(1 - s_na*z**2)", "a*b/(1 - s_na*z^2)", "a*b/(1 - s$na*z^2)")]
    [InlineData("E + I*N", "Symbol('E') + Symbol('I')*Symbol('N')", "E + I*N", "E$ + I$*N$")]
    [InlineData("gamma*lambda^pi", "Symbol('gamma')*Symbol('lambda')**Symbol('pi')", "gamma_*lambda^pi_", "gamma*lambda^pi")]
    [InlineData(
        "λ + lambda + π + _é",
        "λ + Symbol('lambda') + π + Symbol('_é')",
        "lambda_ + lambda + pi_ + x_u00e9",
        "λ + lambda + π$ + x$u00e9"
    )]
    [InlineData("E + E_ + end", "Symbol('E') + Symbol('E_') + Symbol('end')", "E + E_ + end_", "E$ + E$$ + end")]
    [InlineData("0.1*x + 1/3 + x/2", "S(1)/10*x + S(1)/3 + x/2", "sym(1)/10*x + sym(1)/3 + x/2", "1/10*x + 1/3 + x/2")]
    [InlineData("(1 - 3)^-2 + 2^x", "S(1 - 3)**(-2) + 2**x", "sym(1 - 3)^(-2) + 2^x", "(1 - 3)^(-2) + 2^x")]
    [InlineData(
        "1e20*sqrt(2)",
        "100000000000000000000*sqrt(2)",
        "sym('100000000000000000000')*sqrt(sym(2))",
        "100000000000000000000*Sqrt[2]"
    )]
    [InlineData("gamma_lower(a, x)", "lowergamma(a, x)", "(gamma(a) - igamma(a, x))", "Gamma[a, 0, x]")]
    [InlineData(
        "min(a, ceil(binom(n, 2)))",
        "Min(a, ceiling(binomial(n, 2)))",
        "min([a, ceil(nchoosek(n, 2))])",
        "Min[a, Ceiling[Binomial[n, 2]]]"
    )]
    [InlineData("sum(s[n] for n in 1..L)", "Sum(IndexedBase('s')[n], (n, 1, L))", "symsum(s(n), n, 1, L)", "Sum[s[n], {n, 1, L}]")]
    [InlineData(
        "prod(k for k in 3..L if k != 5)",
        "Product(Piecewise((k, Ne(k, 5)), (1, True)), (k, 3, Max(L, 2)))",
        "symprod(piecewise(k ~= 5, k, 1), k, 3, max([L, 2]))",
        "Product[Piecewise[{{k, k != 5}}, 1], {k, 3, L}]"
    )]
    public void A_formula_means_the_same_in_each_system(string formula, string sympy, string matlab, string mathematica)
    {
        var expr = BoundModel.Parse("size L").BindExpression(formula);

        Assert.Equal(sympy, Dialects.Print(expr, Dialect.SymPy));
        Assert.Equal(matlab, Dialects.Print(expr, Dialect.Matlab));
        Assert.Equal(mathematica, Dialects.Print(expr, Dialect.Mathematica));
    }

    [Fact]
    public void A_loop_variable_never_captures_a_symbol()
    {
        var model = BoundModel.Parse("");
        var sum = (AggregateExpr)model.BindExpression("sum(n for n in 1..3)");

        Assert.Equal(
            "Sum(n*Symbol('n_'), (Symbol('n_'), 1, 3))",
            Dialects.Print(sum with { Body = Build.Multiply(model.BindExpression("n"), sum.Body) }, Dialect.SymPy)
        );
    }

    [Fact]
    public void What_has_no_counterpart_is_refused() =>
        Assert.Contains(
            "mean() cannot be written for MATLAB",
            Assert
                .Throws<InputException>(() => Dialects.Print(BoundModel.Parse("A -> B : z").BindExpression("mean()"), Dialect.Matlab))
                .Message
        );
}
