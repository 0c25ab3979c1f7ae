using CrnVerify.Reports;

namespace CrnVerify.Tests.Reports;

public class PlotTests
{
    [Fact]
    public void Labels_stay_text()
    {
        const string Label = "<script>a & b</script> x_{1} $5 \"\u0001";
        var svg = new SvgFile(new Plot(Label, "y", [new("curve", [(0, 0), (1, 1)])]).ToSvg());
        Assert.Contains(Label.Replace('\u0001', '\uFFFD'), svg.Texts);
        Assert.Empty(svg.Elements("script"));
    }

    [Fact]
    public void A_symbol_gets_its_letter_and_a_real_subscript()
    {
        var svg = new SvgFile(new Plot("rate mu_P", "y", [new("curve", [(0, 0), (1, 1)])]).ToSvg());
        Assert.Contains("rate μP", svg.Texts);
        Assert.True(SvgFile.Number(svg.Elements("tspan").Single(span => span.Value == "P"), "dy") > 0);
    }

    [Fact]
    public void A_point_without_a_value_breaks_the_line()
    {
        var svg = new SvgFile(new Plot("x", "y", [new("y", [(0, 0), (1, 1), (2, double.NaN), (3, 1), (4, 2)])]).ToSvg());
        var lines = svg.Elements("polyline").Where(line => SvgFile.Number(line, "stroke-width") > 1);
        Assert.Equal(2, lines.Count(line => line.Attribute("points")!.Value.Split(' ').Distinct().Count() == 2));
    }

    [Fact]
    public void A_whole_axis_has_whole_ticks() =>
        Assert.Equal(
            ["1", "2", "3"],
            new SvgFile(new Plot("x", "y", [new("y", [(1, 0.1), (2, 0.2), (3, 0.3)])]).ToSvg()).Texts.Where(text => text is [< 'a'])
        );

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(1, 1 + 1e-15)]
    [InlineData(1, 1 + 1e-8)]
    [InlineData(1e-200, 3e-200)]
    [InlineData(5e-324, 1e-323)]
    [InlineData(-1e299, 1e299)]
    [InlineData(double.MinValue, double.MaxValue)]
    [InlineData(double.NaN, double.PositiveInfinity)]
    public void Any_values_give_distinct_ticks_inside_the_picture(double first, double second)
    {
        var text = new Plot("x", "y", [new("curve", [(0.5, first), (0.5, second)])]).ToSvg();
        var svg = new SvgFile(text);
        var ticks = svg.Elements("text").Where(line => line.Attribute("text-anchor")!.Value == "end").Select(line => line.Value).ToList();
        Assert.True(ticks.Count >= 2);
        Assert.Distinct(ticks);
        Assert.DoesNotContain("NaN", text);
        Assert.All(svg.Elements("text"), line => Assert.InRange(SvgFile.Number(line, "x"), 0, svg.Width));
    }

    [Fact]
    public void The_picture_grows_to_hold_its_legend()
    {
        var series = Enumerable.Range(0, 30).Select(k => new PlotSeries($"{k} {new string('w', 3 * k)}", [(0, 0), (1, k)]));
        var svg = new SvgFile(new Plot("x", "y", [.. series]).ToSvg());
        Assert.All(svg.Elements("text"), line => Assert.InRange(SvgFile.Number(line, "y"), 0, svg.Height - 3));
        Assert.EndsWith("w…", svg.Texts.Last());
    }
}
