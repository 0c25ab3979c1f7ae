using CrnVerify.Language;
using CrnVerify.Reports;
using CrnVerify.Resources;

namespace CrnVerify.Tests.Reports;

public class FigureTests
{
    private const string StopAndWait = """
        probability p
        default p = 0.5
        S -> D : p * z
        S -> S : (1 - p) * z

        """;

    /// <summary>Five digits, because the last of a double's may differ between platforms.</summary>
    [Fact]
    public Task The_figures_of_the_paper_keep_their_values()
    {
        var tables = Workers.Run(() =>
            BundledModels
                .Paper.Select(name => BoundModel.Load(name))
                .SelectMany(model => model.Contents.OfType<Figure>().Select(figure => new FigureData(model, figure)))
                .Select(data => $"# {data.Figure.Name}\n{FigureTable.ToCsv(data, digits: 5)}")
                .ToList()
        );
        return Verify(string.Join('\n', tables));
    }

    [Fact]
    public void Each_value_sees_the_axis_and_the_values_before_it()
    {
        var data = DataOf(
            """
            default a = 100, b = 100
            figure "f": "" over x = 1..3:3 with a = 10 * x, b = 1
            curve "f", "figure's": a + b
            curve "f", "=own, ""quoted"" $b$": a + b with b = a + b
            """
        );
        Assert.Equal("x,figure's,\"'=own, \"\"quoted\"\" b\"\n1,11,21\n2,21,41\n3,31,61\n", FigureTable.ToCsv(data));
    }

    [Fact]
    public void A_best_value_is_found_anew_at_each_point()
    {
        var data = DataOf(
            """
            figure "f": "" over a = 1..4:4
            curve "f", "best": q with q = argmax(q * (1 - q)^a over q = 0..1)
            """
        );
        Assert.All(data.Plot.Series[0].Points, point => Assert.Equal(1 / (1 + point.X), point.Y, 6));
    }

    [Fact]
    public void A_queue_that_is_not_stable_leaves_its_cells_empty()
    {
        var data = DataOf(
            StopAndWait
                + """
                figure "f": "" over rate = 0..0.75:4
                curve "f", "delay": delay(rate)
                """
        );
        Assert.Equal("rate,delay\n0,2\n0.25,3\n0.5,\n0.75,\n", FigureTable.ToCsv(data));
    }

    [Fact]
    public void Simulations_lie_on_the_curve_and_only_where_they_are_asked_for()
    {
        var data = DataOf(
            StopAndWait
                + """
                figure "f": "" over p = 0.2..0.8:13
                curve "f", "throughput": throughput() simulated
                curve "f", "mean": mean()
                """
        );
        data.Simulate();
        Assert.InRange(data.Plot.Series[0].Measurements.Count, 5, 7);
        Assert.All(data.Plot.Series[0].Measurements, point => Assert.Equal(point.X, point.Mean, tolerance: 2.5 * point.HalfWidth));
        Assert.StartsWith("p,throughput,throughput: simulated,throughput: half-width,mean\n", FigureTable.ToCsv(data));
    }

    [Theory]
    [InlineData("over x = 0..1", null, "5:1: the figure has no curve")]
    [InlineData("over x = 0..1 limits 2..1", "x", "5:37: the lower limit must be below")]
    [InlineData("over x = 0..1", "x / 0", "6:1: the curve has a value nowhere")]
    [InlineData("over x = 0..1", "x + y", "'y' has no value")]
    [InlineData("over x = 0..1", "x simulated", "cannot be simulated")]
    [InlineData("over p = 0..2", "p", "probability")]
    public void A_figure_that_cannot_be_drawn_is_an_error(string axis, string? curve, string message)
    {
        var text = $"{StopAndWait}figure \"f\": \"\" {axis}\n{(curve is null ? "" : $"curve \"f\", \"c\": {curve}")}";
        Assert.Contains(message, Assert.ThrowsAny<InputException>(() => DataOf(text).Simulate()).Message);
    }

    private static FigureData DataOf(string text)
    {
        var model = BoundModel.Parse(text);
        return new(model, model.Contents.OfType<Figure>().Single());
    }
}
