using System.Globalization;
using System.Xml.Linq;

namespace CrnVerify.Tests.Reports;

/// <summary>Reads a picture back, which fails unless it is well-formed.</summary>
internal sealed class SvgFile(string text)
{
    private readonly XElement root = XDocument.Parse(text, LoadOptions.PreserveWhitespace).Root!;

    public IEnumerable<string> Texts => Elements("text").Select(line => line.Value);

    public double Width => Number(root, "width");

    public double Height => Number(root, "height");

    public static double Number(XElement element, string attribute) =>
        double.Parse(element.Attribute(attribute)!.Value, CultureInfo.InvariantCulture);

    public IEnumerable<XElement> Elements(string name) => root.Descendants().Where(element => element.Name.LocalName == name);
}
