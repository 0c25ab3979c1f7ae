using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Tests.Language;

public class ParserTests
{
    [Theory]
    [InlineData("-2^2", "-2^2")]
    [InlineData("(-2)^2", "(-2)^2")]
    [InlineData("2^3^2", "2^(3^2)")]
    [InlineData("a**-b*c", "a^(-b)*c")]
    [InlineData("a/b/c - (d - e)", "a/b/c - (d - e)")]
    [InlineData("a/(b/c)", "a/(b/c)")]
    [InlineData("0.1 + .5 + 2. + 1e-3 + 1.5E+2", "1/10 + 1/2 + 2 + 1/1000 + 150")]
    [InlineData("-13dB", "10^(-13/10)")]
    [InlineData("x - 10 dB", "x - 10^1")]
    [InlineData("N*E*I*pi*gamma*mean*sum*if*for*in*dB*latex", "N*E*I*pi*gamma*mean*sum*if*for*in*dB*latex")]
    [InlineData("sum(t[i,j] for i in 1..L, j in i..L if i != j)", "sum(t[i, j] for i in 1..L, j in i..L if i != j)")]
    [InlineData("if((a + b) > 0 and (c < 1 or d == 2), 1, 0)", "if(a + b > 0 and (c < 1 or d = 2), 1, 0)")]
    [InlineData("if(0 < a <= 1, 1, 0)", "if(0 < a and a <= 1, 1, 0)")]
    [InlineData("integral(exp(-x) for x in 0..inf())", "integral(exp(-x) for x in 0..inf())")]
    [InlineData("at(diff(x^2, x), x = 1, y = 2)", "at(diff(x^2, x), x = 1, y = 2)")]
    public void An_expression_is_grouped_as_documented(string written, string read) => Assert.Equal(read, Models.Read(written));

    [Theory]
    [InlineData("A -> B : a +\n  b")]
    [InlineData("A -> B : (a # why\n\n + b)")]
    [InlineData("A ->\n B :\n a + b")]
    [InlineData("\n\t A->B:a+b\t# the only edge")]
    public void A_statement_runs_on_after_an_operator_or_inside_brackets(string text) =>
        Assert.Equal(["A -> B : a + b"], BoundModel.Parse(text).Edges());

    [Fact]
    public void A_range_runs_on_after_its_words() =>
        Assert.Equal(
            ["A[n] -> B : 1 for n in 1..3 if n > 1 and n < 3"],
            BoundModel.Parse("A[n] -> B : 1 for\n n in\n 1..3 if\n n > 1 and\n n < 3").Edges()
        );

    [Fact]
    public void No_word_is_reserved()
    {
        var model = BoundModel.Parse("source in\nsink sink\nin -> let : for\nlet -> sink : source\nsize -> 007 : if\nlet let = claim");

        Assert.Equal(["in -> let : for", "let -> sink : source", "size -> 7 : if"], model.Edges());
        Assert.Equal(("in", "sink"), (model.Graph.Source?.Name, model.Graph.Sink?.Name));
    }

    [Fact]
    public void A_quoted_text_keeps_hashes_backslashes_and_doubled_quotes() =>
        Assert.Equal("a # \\b \"c\" “d”", BoundModel.Parse("title \"a # \\b \"\"c\"\" “d”\"").Title);

    [Fact]
    public void Edges_with_the_same_text_share_a_gain_unless_it_has_a_range()
    {
        var edges = BoundModel.Parse("A -> B : n*z\nB -> C[n] : n*z for n in 1..2\nB -> D : n*z").Graph.Edges;

        Assert.Same(edges[0].Gain, edges[2].Gain);
        Assert.Single(edges[1].Gain.Descendants().OfType<LocalExpr>());
    }

    [Theory]
    [InlineData("(", ")")]
    [InlineData("-", "")]
    [InlineData("2^", "")]
    [InlineData("s[", "]")]
    [InlineData("if(1 > ", ", 1, 1)")]
    public void Deep_nesting_is_refused_by_name(string before, string after)
    {
        string Nested(int depth) =>
            $"let x = {string.Concat(Enumerable.Repeat(before, depth))}1{string.Concat(Enumerable.Repeat(after, depth))}";

        Assert.Single(BoundModel.Parse(Nested(Limits.Nesting / 2)).Root.Find("x")!.Definitions);
        Assert.Contains("the limit on nesting", Models.ErrorIn(Nested(100_000)));
    }

    [Fact]
    public void A_long_sum_is_not_deep() =>
        Assert.Equal(50_000, ((SumExpr)BoundModel.Parse("").BindExpression(string.Join('+', Enumerable.Repeat("x", 50_000)))).Terms.Count);

    [Fact]
    public void An_error_in_one_statement_leaves_no_trace_in_the_next() =>
        Assert.DoesNotContain("nesting", Models.ErrorIn(string.Concat(Enumerable.Repeat($"let x = {new string('-', 150)}*1\n", 3))));

    [Theory]
    [InlineData("1e999999999999999999999")]
    [InlineData("1e-2147483648")]
    [InlineData("1e200000")]
    public void A_huge_number_is_refused_by_name(string number) =>
        Assert.Contains("the limit on the digits of a number", Models.ErrorIn($"let x = {number}"));
}
