using CrnVerify.Language;
using CrnVerify.Reports;

namespace CrnVerify.Tests.Reports;

public class LatexPrinterTests
{
    [Theory]
    [InlineData("s_ps[n]", "s_{ps,n}")]
    [InlineData("lambda_P * φ_ref", @"\lambda_{P} \, \phi_{ref}")]
    [InlineData("noise + g12", @"\mathit{noise} + g_{12}")]
    [InlineData("a__b", @"\mathit{a\_\_b}")]
    [InlineData("lost_packets", @"\mathit{lost\_packets}")]
    [InlineData("p_d_star^2", "(p_{d}^{*})^{2}")]
    [InlineData("-a * b / c", @"-\frac{a \, b}{c}")]
    [InlineData("a - -b * c", @"a - (-b \, c)")]
    [InlineData("中", @"\text{[U+4E2D]}")]
    [InlineData("a / b * c / d", @"\frac{a \, c}{b \, d}")]
    [InlineData("a / b * c", @"\frac{a}{b} \, c")]
    [InlineData("a - (b - c)", "a - (b - c)")]
    [InlineData("a * -b", @"a \, (-b)")]
    [InlineData("2 * 3^n", @"2 \cdot 3^{n}")]
    [InlineData("2 * (a / b)", @"2 \cdot \frac{a}{b}")]
    [InlineData("-a^2", "-a^{2}")]
    [InlineData("(-a)^2", "(-a)^{2}")]
    [InlineData("(a^b)^c", "(a^{b})^{c}")]
    [InlineData("(a / b)^2", @"\left(\frac{a}{b}\right)^{2}")]
    [InlineData("factorial(n + 1)", "(n + 1)!")]
    [InlineData("0.25 + 1e-40", "0.25 + 10^{-40}")]
    [InlineData("1e3^2", "(10^{3})^{2}")]
    [InlineData("-13dB", "10^{-13/10}")]
    [InlineData("sum(a[n] + 1 for n in 1..L)", @"\sum_{n=1}^{L} (a_{n} + 1)")]
    [InlineData("sum(a[n] for n in 1..L) * b", @"\left(\sum_{n=1}^{L} a_{n}\right) \, b")]
    [InlineData("sum(a[n] for n in 1..L) + b", @"\sum_{n=1}^{L} a_{n} + b")]
    [InlineData("prod(n for n in 1..L if n != 2)", @"\prod_{\substack{n=1 \\ {}n \ne 2}}^{L} n")]
    [InlineData("at(diff(x^2, x), x = 1)", @"\left.\frac{\partial}{\partial x} x^{2}\right|_{x=1}")]
    [InlineData("integral(exp(-t) for t in 0..inf())", @"\int_{0}^{\infty} \exp(-t) \, \mathrm{d}t")]
    public void A_formula_is_set_as_a_paper_would_set_it(string formula, string latex) =>
        Assert.Equal(latex, LatexPrinter.Print(BoundModel.Parse("").BindExpression(formula)));

    [Fact]
    public void A_prefixed_name_takes_a_power_without_a_double_superscript() =>
        Assert.Equal(
            @"(\mu_{P}^{\text{arc}})^{2}",
            LatexPrinter.Print(BoundModel.Parse("use \"builtin:arc-is\" as arc").BindExpression("arc.mu_P^2"))
        );

    [Fact]
    public void A_fraction_too_wide_for_a_line_can_break()
    {
        var terms = string.Join(" + ", Enumerable.Range(1, 40).Select(k => $"a[{k}]"));
        var latex = LatexPrinter.Print(BoundModel.Parse("").BindExpression($"({terms}) / (b * c)"));
        Assert.EndsWith(@"a_{40}) \mathbin{\big/} (b \, c)", latex);
    }

    [Theory]
    [InlineData(@"\end{document} 50% & #1", @"\textbackslash{}end\{document\} 50\% \& \#1")]
    [InlineData("$5 or $6 ~ ^", @"\$5 or \$6 \textasciitilde{} \textasciicircum{}")]
    [InlineData("my_file.sfg and go_back", @"my\_file.sfg and go\_back")]
    [InlineData("a#b $a # b$", @"a\#b \$a \# b\$")]
    [InlineData("the rate mu_P at $L + 1$", @"the rate $\mu_{P}$ at $L + 1$")]
    [InlineData("the divisor (β_1 + 1)^m (see above)", @"the divisor $(\beta_{1} + 1)^{m}$ (see above)")]
    [InlineData("σ²_SD and jβ_3", @"$\sigma_{SD}^{2}$ and j$\beta_{3}$")]
    public void Text_stays_text_but_for_its_formulas(string text, string latex) => Assert.Equal(latex, LatexText.OfProse(text));
}
