using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Tests.Numerics;

/// <summary>A model at its defaults, with expressions given as text.</summary>
internal sealed class Sheet
{
    public Sheet(string text = "", params string[] settings)
    {
        Model = BoundModel.Parse(text, settings);
        Calculator = new(Model, Point.Defaults);
    }

    public BoundModel Model { get; }

    public Calculator Calculator { get; }

    public Expr Bind(string text) => Model.BindExpression(text);

    public string Exact(string text) => Calculator.Exact(Bind(text)).ToString();

    public string Decimal(string text) => Calculator.Decimal(Bind(text));

    public Estimate Estimate(string text) => Calculator.Estimate(Bind(text));

    public Estimate Reliable(string text) => Calculator.Reliable(Bind(text));

    public Enclosure Enclose(string text, int bits = 128) => Calculator.Enclose(Bind(text), null, bits);

    public Enclosure EncloseQuickly(string text) => Calculator.Enclose(Bind(text), null, Calculator.QuickBits, mayRound: true);

    /// <summary>Asserts the exact value, and that the fast route's bounds hold it.</summary>
    public void AssertExact(string expected, string text)
    {
        Assert.Equal(expected, Exact(text));
        Assert.True(Estimate(text).Agrees(Estimate(expected), 0), $"{text} is estimated as {Estimate(text)}");
    }

    public void AssertNear(string expected, string text, double tolerance = 1e-12) =>
        Assert.True(
            Reliable(text).Centre.Agrees(Reliable(expected).Centre, tolerance),
            $"{text} is {Reliable(text)}, not {Reliable(expected)}"
        );
}
