using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

public class BinderTests
{
    [Fact]
    public void Statements_stand_in_any_order_and_may_be_repeated()
    {
        var model = BoundModel.Parse(
            """
            claim "c": f(x) = mean()
            sink B
            let x = 2
            let x = 2
            let f(a) = a
            let f(b) = b
            probability p
            probability p
            sink B
            A -> B : p*z
            """
        );

        Assert.Single(model.Root.Find("x")!.Definitions);
        Assert.Single(model.Root.Find("f", isFunction: true)!.Definitions);
        Assert.Equal(Domain.Probability, model.Root.Find("p")!.Domain);
    }

    [Fact]
    public void Definitions_that_differ_only_in_the_order_of_parameters_clash() =>
        Assert.Contains("already defined", Models.ErrorIn("let f(a, b) = a\nlet f(b, a) = a"));

    [Fact]
    public void A_loop_variable_hides_a_symbol_only_inside_its_sum()
    {
        var parts = BoundModel.Parse("").BindExpression("sum(n for n in 1..n) + n").Descendants().ToList();

        Assert.Single(parts.OfType<LocalExpr>());
        Assert.Equal(2, parts.OfType<SymbolExpr>().Count());
    }

    [Fact]
    public void A_size_in_square_brackets_is_a_fixed_index()
    {
        var definitions = BoundModel.Parse("size L\nlet s[L] = 1\nlet s[n] = 2").Root.Find("s")!.Definitions;

        Assert.IsType<SymbolExpr>(definitions[0].Patterns![0]);
        Assert.IsType<LocalExpr>(definitions[1].Patterns![0]);
    }

    [Fact]
    public void A_defined_function_hides_a_built_in_one() =>
        Assert.IsType<SymbolExpr>(BoundModel.Parse("let gamma(x) = x").BindExpression("gamma(2)"));

    [Fact]
    public void The_later_of_two_settings_stands() =>
        Assert.Equal("2", BoundModel.Parse("A -> B : p", "p=1", "p=2").Root.Find("p")!.Settings.Single().Value.ToString());

    [Fact]
    public void A_setting_that_nothing_mentions_is_refused() =>
        Assert.Contains(
            "did you mean 'beta'",
            Assert.Throws<InputException>(BoundModel.Parse("A -> B : beta", "betta=1").RequireSettingsUsed).Message
        );

    [Fact]
    public void A_default_for_all_members_stays_behind_any_number_of_single_ones()
    {
        var singles = string.Concat(Enumerable.Range(1, 10_000).Select(index => $"\ndefault s[{index}] = 1"));
        var defaults = BoundModel.Parse($"default s = 0{singles}").Root.Find("s")!.Defaults;

        Assert.Equal(10_000, defaults.FindIndex(clause => clause.Patterns is null));
    }

    [Fact]
    public void Recursion_through_an_index_is_left_to_evaluation() =>
        Assert.Equal(2, BoundModel.Parse("let w[0] = 1\nlet w[n] = 2*w[n - 1] for n in 1..9").Root.Find("w")!.Definitions.Count);

    [Theory]
    [InlineData(
        "A -> B : s_na*z\nclaim \"c\": transfer() = s_an*z",
        "'s_an' stands in a claim and nowhere in the graph; did you mean 's_na'?"
    )]
    [InlineData("let s[n] = 1\nA -> B : s", "'s' is free")]
    [InlineData("A -> B : \u00B5 + \u03BC", "(U+03BC) looks like")]
    public void A_likely_slip_gets_a_warning(string text, string warning) =>
        Assert.Contains(warning, BoundModel.Parse(text).Warnings.Single().Message);

    [Theory]
    [InlineData("claim \"no graph\": a + b = b + a")]
    [InlineData("A -> B : z\nclaim \"a rate\": delay(a/2) = 1 + 0*a")]
    [InlineData("A -> B : x*z\nlet x = p\nclaim \"through a definition\": transfer() = p*z")]
    public void A_sound_model_gets_no_warning(string text) => Assert.Empty(BoundModel.Parse(text).Warnings);

    [Fact]
    public void Every_bundled_model_loads() => Assert.All(BundledModels.All, name => Assert.NotEmpty(BoundModel.Load(name).Title));
}
