namespace CrnVerify.Reports;

/// <summary>Curves over one axis. In the labels and legends, <see cref="Prose"/> finds the formulas.</summary>
internal sealed record Plot(string HorizontalLabel, string VerticalLabel, IReadOnlyList<PlotSeries> Series)
{
    /// <summary>For screen readers; it is not drawn, since a caption belongs to the document.</summary>
    public string Description { get; init; } = "";

    /// <summary>Whether the horizontal axis is logarithmic.</summary>
    public bool Logarithmic { get; init; }

    /// <summary>Null fits the curves.</summary>
    public (double Lower, double Upper)? VerticalRange { get; init; }

    public string ToSvg() => PlotPainter.Paint(this);
}

/// <summary>One curve. A point whose Y is NaN or infinite leaves a gap.</summary>
internal sealed record PlotSeries(string Legend, IReadOnlyList<(double X, double Y)> Points)
{
    public bool Dashed { get; init; }

    /// <summary>Simulated values, drawn as dots with error bars.</summary>
    public IReadOnlyList<(double X, double Mean, double HalfWidth)> Measurements { get; init; } = [];
}
