using CrnVerify.Language;

namespace CrnVerify.Tests.Language;

/// <summary>Short ways to look at what a text was read as.</summary>
internal static class Models
{
    public static string Read(string expression, string model = "") => BoundModel.Parse(model).BindExpression(expression).ToString();

    public static string ErrorIn(string model) => Assert.Throws<InputException>(() => BoundModel.Parse(model)).Message;

    public static string[] Edges(this BoundModel model) =>
        [.. model.Graph.Edges.Select(edge => $"{edge.From} -> {edge.To} : {edge.Gain}{ExprPrinter.Print(edge.Over)}")];

    /// <summary>Each text with the message that it gets, for a snapshot.</summary>
    public static string Messages(string fileName, params string[] texts) =>
        string.Join("\n\n", texts.Select(text => Assert.Throws<InputException>(() => Named(fileName, text)).Message));

    public static BoundModel Named(string fileName, string text) => Binder.Bind(SourceReader.FromText(fileName, text), []);
}
