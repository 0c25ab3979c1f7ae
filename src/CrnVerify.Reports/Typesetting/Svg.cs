namespace CrnVerify.Reports;

internal static class Svg
{
    /// <summary>A whole file, on a white ground so that it also shows in a dark viewer.</summary>
    public static string Document(double width, double height, string title, IEnumerable<Markup> shapes) =>
        Markup
            .Of(
                $"""
                <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
                     role="img" font-family="{RichText.FontFamily}">
                <title>{title}</title>
                <rect width="100%" height="100%" fill="#fff"/>
                {shapes}
                </svg>

                """
            )
            .ToString();
}
