using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public class FormulaTests
{
    internal const string Model = """
        size L
        probability p, q, p_d, s_na, λ_P, pK, x1
        let s[n] = p^n
        let s_ps[n] = q^n
        let t[i, j] = i + j
        let W(m) = m
        let r_bar = 1 - p
        let q_star = 1
        notation "\bar{s}_{na}" = 1 - s_na
        notation "\bar s_{a,n}" = 1 - s[n]
        notation "\sigma_N^2" = noise
        notation "\mathcal{U}_a(n, m)" = W(n + m)
        notation "H_{F_n}" = s[n], "H_{F_{L+1}}" = 0
        notation "y^{(k)}" = s[k]
        notation "\mathbb{E}[T]" = average
        notation "SNR" = 10
        """;

    [Theory]
    [InlineData(@"\frac{1-p}{1+q}", "(1 - p)/(1 + q)")]
    [InlineData(@"\dfrac12 + \tfrac p q - {a \over b}", "1/2 + p/q - a/b")]
    [InlineData(@"2pq^2 \cdot 0.25 \times -3", "2*p*q^2*(1/4)*(-3)")]
    [InlineData(@"p(1-p)\left[1 - q\right]\bigl\{a+b\bigr\}", "p*(1 - p)*(1 - q)*(a + b)")]
    [InlineData(@"u(1-u)", "u*(1 - u)")]
    [InlineData(@"q\left(\frac{a}{b}\right)^L", "q*(a/b)^L")]
    [InlineData(@"-p^2 + (-1)^L + p^{(L-1)}", "-p^2 + (-1)^L + p^(L - 1)")]
    [InlineData(@"a/b + a/b \cdot c + a/(bc) + a/b/c", "a/b + a/b*c + a/(b*c) + a/b/c")]
    [InlineData(@"$p\,q\;\!~\ a \hspace{1em} b$.", "p*q*a*b")]
    [InlineData(@"p_d^2 p^{2}_{\mathrm{d}} {p_d}^2 s_{na} s_{\rm na}", "p_d^2*p_d^2*p_d^2*s_na*s_na")]
    [InlineData(@"\lambda_P + λ_P + \beta_1 + x_1 + 2pKz", "λ_P + λ_P + beta_1 + x1 + 2*pK*z")]
    [InlineData(@"s_1 + s_{L-1} + s_{ps,L} + t_{1,2} + t_{12}", "s[1] + s[L - 1] + s_ps[L] + t[1, 2] + t[1, 2]")]
    [InlineData(@"\mathrm{SINR} \cdot \text{gain}_1 \cdot SNR", "SINR*gain_1*10")]
    [InlineData(@"\bar{r} q^* \mathcal{W}\left(2\right)^2", "r_bar*q_star*W(2)^2")]
    [InlineData(@"\bar{s}_{na} \overline s_{na} \bar{s_{na}}^2 \bar{s}_{a,L-1}", "(1 - s_na)*(1 - s_na)*(1 - s_na)^2*(1 - s[L - 1])")]
    [InlineData(@"\sigma^{2}_{N} + \mathcal U_a\left(0, L\right) + \mathbb{E}[T]", "noise + W(0 + L) + average")]
    [InlineData(@"H_{F_2} + H_{F_{L+1}} + y^{(L-1)}", "s[2] + 0 + s[L - 1]")]
    [InlineData(@"e^{-a} \mathrm{e}^b \exp\left(-c\right) \exp\{d\}", "exp(-a)*exp(b)*exp(-c)*exp(d)")]
    [InlineData(@"\ln p + \log_2(1+q) + \ln^2(p)", "log(p) + log(1 + q)/log(2) + log(p)^2")]
    [InlineData(@"\Gamma(L) \Gamma\left(L,\,p\right) \gamma(L, p)", "gamma(L)*gamma_upper(L, p)*gamma_lower(L, p)")]
    [InlineData(@"\binom{L}{2} {L \choose 2} L! (L-1)!", "binom(L, 2)*binom(L, 2)*factorial(L)*factorial(L - 1)")]
    [InlineData(@"\sqrt{p} \sqrt[3]{q} |a| \left|b\right| \lfloor c\rfloor", "sqrt(p)*q^(1/3)*abs(a)*abs(b)*floor(c)")]
    [InlineData(@"\min\left[p,\,1\right] \max\{a, b, c\}", "min(p, 1)*max(a, b, c)")]
    [InlineData(@"1 + \sum_{n=1}^{L} \frac{s_{ps,n}}{a_n} q", "1 + sum(s_ps[n]/a[n]*q for n in 1..L)")]
    [InlineData(@"\sum\limits^L_{n=1} s_n + 2\sum_{n=1}^L n", "sum(s[n] for n in 1..L) + 2*sum(n for n in 1..L)")]
    [InlineData(@"\sum_{n=1}^L (s_n + 1) + q", "sum(s[n] + 1 for n in 1..L) + q")]
    [InlineData(@"{\sum_{n=1}^L a_n} - a_1 - a_L", "sum(a[n] for n in 1..L) - a[1] - a[L]")]
    [InlineData(@"{\sum_{n=1}^L s_n} + q", "sum(s[n] for n in 1..L) + q")]
    [InlineData(@"\sum_{i=1}^L s_i \sum_{j=i}^L c_{ij}", "sum(s[i]*sum(c[i, j] for j in i..L) for i in 1..L)")]
    [InlineData(@"\sum_{n=1}^L n / \sum_{n=1}^L s_n", "sum(n for n in 1..L)/sum(s[n] for n in 1..L)")]
    [InlineData(@"\prod_{0 \le k < L} q s_k \prod_{j=1}^2 j", "prod(q*s[k] for k in 0..L - 1)*prod(j for j in 1..2)")]
    [InlineData(@"\int_0^\infty e^{-x} x\,dx + 1", "integral(exp(-x)*x for x in 0..inf()) + 1")]
    [InlineData(@"\underbrace{a + b}_{\text{both}} c", "(a + b)*c")]
    [InlineData(@"\begin{cases} 1, & \mbox{for}\, p \neq q \\ 2 & \text{if } p = q \end{cases}", "if(p != q, 1, 2)")]
    [InlineData(@"\begin{cases} 1 & 0 < p \le q \\ 2 & \text{otherwise.} \end{cases}", "if(0 < p and p <= q, 1, 2)")]
    [InlineData(@"\begin{cases} 1 & p < q \end{cases}", "if(p < q, 1, 0/0)")]
    [InlineData(@"(1 − p)² × q", "(1 - p)^2*q")]
    public void A_formula_is_read_as_it_prints(string latex, string read) => Assert.Equal(read, Models.Read($"latex\"{latex}\"", Model));

    [Theory]
    [InlineData("a/bc", "a/(b*c)", "a/b*c")]
    [InlineData("1/2p", "1/(2*p)", "1/2*p")]
    [InlineData(@"2\frac{1}{2}", "2 + 1/2", "2*(1/2)")]
    [InlineData(@"\sum_{n=1}^L s_n + q", "sum(s[n] for n in 1..L) + q", "sum(s[n] + q for n in 1..L)")]
    [InlineData(@"\sum_{n=1}^L (1 - s_n) - a_n", "sum(1 - s[n] for n in 1..L) - a[n]", "sum(1 - s[n] - a[n] for n in 1..L)")]
    [InlineData(@"\prod_{n=1}^L s_n q", "prod(s[n] for n in 1..L)*q", "prod(s[n]*q for n in 1..L)")]
    [InlineData(@"1/\sum_{n=1}^L s_n q", "sum(s[n] for n in 1..L)*q", "sum(s[n]*q for n in 1..L)")]
    [InlineData("f(x)", "f*(x)", "a function, f(x)")]
    [InlineData("f(1-x)", "f*(1 - x)", "a function, f(1 - x)")]
    [InlineData("p(L)", "p*(L)", "a function, p(L)")]
    [InlineData(@"\ln p q", "log(p)*q", "log(p*q)")]
    [InlineData(@"\log(p)^2", "log(p)^2", "log(p^2)")]
    [InlineData("p^{(L)}", "p^L", "a symbol of its own, p^{(L)}")]
    [InlineData("{a+b}c", "… (a+b) …", "… a+b …")]
    [InlineData("e^x/e", "exp(1)", "e^1")]
    [InlineData("{ab}^2", "(a*b)^2", "a*b^2")]
    [InlineData("exp(a+b)", @"\exp", "e*x*p")]
    public void An_ambiguous_formula_shows_both_readings(string latex, string one, string other) =>
        Assert.Contains(
            $"\n    {one}\n    {other}\n",
            Assert.Throws<InputException>(() => Models.Read($"latex\"{latex}\"", Model)).Message
        );

    [Theory]
    [InlineData("probability e", "e^{2}")]
    [InlineData("probability a, b, ab", "ab")]
    [InlineData("let a[n] = n\nlet a_1 = 2", "a_1")]
    [InlineData("let f(x) = x\nlet f = 2", "f(1+x)")]
    [InlineData("positive Gamma", @"\Gamma(1+x)")]
    public void The_names_of_a_model_can_make_a_formula_ambiguous(string model, string latex) =>
        Assert.Contains("two ways", Assert.Throws<InputException>(() => Models.Read($"latex\"{latex}\"", model)).Message);

    [Fact]
    public void A_notation_settles_it() => Assert.Equal("e^2", Models.Read("latex\"e^{2}\"", "probability e\nnotation \"e\" = e"));

    [Fact]
    public void A_name_that_turns_out_to_look_like_a_member_is_refused() =>
        Assert.Contains("'a_1' was read as a name", Models.ErrorIn(@"claim ""c"": latex""a_1 = \sum_{n=1}^1 a_n"""));

    [Fact]
    public void A_label_fills_no_blank() => Assert.Equal("x[2]*P_S", Models.Read("latex\"P_2 P_S\"", "notation \"P_n\" = x[n]"));

    [Fact]
    public void A_claim_may_be_one_formula_and_sees_its_loop_variables()
    {
        var model = BoundModel.Parse(
            "size L\nclaim \"c\": latex\"a_n \\leq\n  \\frac{n}{2} \\quad \\text{for } n = 1, \\dots, L\" for n in 1..L"
        );
        var claim = model.Claims.Single();

        Assert.Equal("a[n] <= n/2", claim.Relation.ToString());
        Assert.Equal([("a_n", "a[n]"), (@"\frac{n}{2}", "n/2")], model.Contents.OfType<FormulaReading>().Select(r => (r.Written, r.Read)));
        Assert.All(model.Contents.OfType<FormulaReading>(), reading =>
            Assert.InRange(reading.Span.Start, claim.Span.Start, claim.Span.End)
        );
    }

    [Fact]
    public void A_formula_may_stand_in_any_statement()
    {
        var model = BoundModel.Parse(
            "A -> B : latex\"f(2) z\"\nlet f(k) = latex\"p^k\"\nassume latex\"0 < p \\le 1\"\nassume latex\"2p\" < 1"
        );

        Assert.Equal(["A -> B : f(2)*z"], model.Edges());
        Assert.Equal(["0 < p", "p <= 1", "2*p < 1"], model.Assumptions.Select(assumption => assumption.Relation.ToString()));
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("{", "}")]
    [InlineData(@"\sqrt{", "}")]
    [InlineData(@"\mathrm{", "}")]
    [InlineData(@"\bar{", "}")]
    [InlineData(@"\bar", "")]
    [InlineData(@"\ln ", "")]
    [InlineData("x^{", "}")]
    [InlineData(@"\sum_{n=1}^2", "")]
    public void Deep_nesting_is_refused_by_name(string before, string after) =>
        Assert.Contains(
            "the limit on",
            Resources.Workers.Run(() =>
                Models.ErrorIn(
                    $"let y = latex\"{string.Concat(Enumerable.Repeat(before, 250))} x{string.Concat(Enumerable.Repeat(after, 250))}\""
                )
            )
        );

    [Fact]
    public Task What_cannot_be_read_is_explained() =>
        Verify(
            Models.Messages(
                "model.sfg",
                @"let y = latex""1 + a/bc""",
                @"let y = latex""\frac{1}{2""",
                @"let y = latex""\frac{1}""",
                @"let y = latex""\left(1 + x\right]""",
                @"let y = latex""1 +""",
                @"let y = latex""""",
                @"let y = latex""x^10""",
                @"let y = latex""0{,}5""",
                @"let y = latex""1\,000""",
                @"let y = latex""1e-3""",
                @"let y = latex""\sin x""",
                @"let y = latex""5\,\text{dB}""",
                @"let y = latex""\bar{s}_{na}""",
                @"let y = latex""\mathcal{L} L""",
                @"let y = latex""U(n, m)""",
                @"let y = latex""\sum_n x_n""",
                @"let y = latex""\sum_{n=0}^\infty x^n""",
                @"let y = latex""1 + x + \dots + x^L""",
                @"let y = latex""\frac{dH}{dz}""",
                @"let y = latex""a = b""",
                @"claim ""c"": latex""a + b""",
                @"claim ""c"": latex""a \approx b"" = 1",
                @"claim ""c"": latex""a = b = c""",
                @"claim ""c"": latex""a_n = 1, \quad n > 2""",
                @"assume latex""a &= b \\ c &= d""",
                "probability phi\nlet y = latex\"\\phi + \\varphi\"",
                "notation \"\\sigma^2\" = v\nlet y = latex\"\\sigma^4\"",
                "size n\nnotation \"B\" = 2*n\nlet y = latex\"\\sum_{n=1}^2 B\"",
                "notation \"x\" = 1\nnotation \"{x}\" = 2",
                @"notation ""a + b"" = 1"
            )
        );
}
