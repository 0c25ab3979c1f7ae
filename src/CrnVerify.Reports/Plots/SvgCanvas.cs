using OxyPlot;

namespace CrnVerify.Reports;

/// <summary>What OxyPlot draws on. Its own SVG export cannot measure text or set italics, and reads x_{1} as markup.</summary>
internal sealed class SvgCanvas : RenderContextBase
{
    private readonly List<Markup> shapes = [];
    private readonly List<RichText> texts = [];
    private readonly Stack<int> clips = [];
    private readonly List<OxyRect> clipAreas = [];

    public IEnumerable<Markup> Shapes =>
        clipAreas.Select((area, id) => Markup.Of($"<clipPath id=\"area{id}\"><rect {Box(area.Inflate(1, 1))}/></clipPath>")).Concat(shapes);

    public override int ClipCount => clips.Count;

    /// <summary>The string to give OxyPlot in place of the text.</summary>
    public string Handle(RichText text)
    {
        texts.Add(text);
        return $"{texts.Count - 1}";
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new(TextOf(text).Width * fontSize, 1.25 * fontSize);

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    {
        var middle = p.Y - ((int)valign * 0.625 * fontSize);
        var anchor = halign switch
        {
            HorizontalAlignment.Left => "start",
            HorizontalAlignment.Center => "middle",
            _ => "end",
        };
        var line = TextOf(text).ToSvg(p.X, middle, fontSize, anchor);
        shapes.Add(rotate == 0 ? line : Markup.Of($"<g transform=\"rotate({rotate} {p.X} {p.Y})\">{line}</g>"));
    }

    // Only lines are clipped, so that a marker on the frame stays whole.
    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        var clip = clips.TryPeek(out var id) ? Markup.Of($" clip-path=\"url(#area{id})\"") : Markup.Empty;
        var dashes = dashArray is [var on, var off, ..]
            ? Markup.Of($" stroke-dasharray=\"{on * thickness} {off * thickness}\"")
            : Markup.Empty;
        shapes.Add(Markup.Of($"<polyline points=\"{Path(points)}\" {Paint(OxyColors.Undefined, stroke, thickness)}{dashes}{clip}/>"));
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    {
        if (fill.IsVisible() || stroke.IsVisible())
        {
            shapes.Add(Markup.Of($"<polygon points=\"{Path(points)}\" {Paint(fill, stroke, thickness)}/>"));
        }
    }

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        shapes.Add(
            Markup.Of($"<circle cx=\"{rect.Center.X}\" cy=\"{rect.Center.Y}\" r=\"{rect.Width / 2}\" {Paint(fill, stroke, thickness)}/>")
        );

    public override void PushClip(OxyRect clippingRectangle)
    {
        if (!clipAreas.Contains(clippingRectangle))
        {
            clipAreas.Add(clippingRectangle);
        }

        clips.Push(clipAreas.IndexOf(clippingRectangle));
    }

    public override void PopClip() => clips.Pop();

    private static Markup Box(OxyRect area) =>
        Markup.Of($"x=\"{area.Left}\" y=\"{area.Top}\" width=\"{area.Width}\" height=\"{area.Height}\"");

    // Viewers drop a whole line if one of its points is too far outside the picture.
    private static Markup Path(IEnumerable<ScreenPoint> points) =>
        Markup.Join(" ", points.Select(point => Markup.Of($"{point.X},{Math.Clamp(point.Y, -1e5, 1e5)}")));

    private static Markup Paint(OxyColor fill, OxyColor stroke, double thickness) =>
        Markup.Of($"fill=\"{Colour(fill)}\" stroke=\"{Colour(stroke)}\" stroke-width=\"{thickness}\" stroke-linejoin=\"round\"");

    private static string Colour(OxyColor colour) => colour.IsVisible() ? $"#{colour.R:x2}{colour.G:x2}{colour.B:x2}" : "none";

    private RichText TextOf(string handle) => texts[int.Parse(handle, System.Globalization.CultureInfo.InvariantCulture)];
}
