using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>Reads a model's parameters by name. It is all that the slot-by-slot simulators see of a model.</summary>
internal sealed class Parameters(Module module, Calculator calculator, SourceSpan neededAt)
{
    public const int LargestSize = 10_000;

    public double Positive(string name) => Read(name, "above 0", value => value > 0 && double.IsFinite(value));

    public double Probability(string name) => Read(name, "from 0 to 1", value => value is >= 0 and <= 1);

    public int Size(string name) =>
        (int)Read(name, $"a whole number from 1 to {LargestSize}", value => value is >= 1 and <= LargestSize && double.IsInteger(value));

    private double Read(string name, string range, Func<double, bool> fits)
    {
        var symbol = module.Find(name) ?? throw neededAt.Error($"the simulator needs a symbol '{name}'; builtin:radio has them all");
        var value = calculator.Approximate(new SymbolExpr(symbol, []) { Span = neededAt });
        var span = symbol.Settings is [var setting, ..] ? setting.Span : neededAt;
        return fits(value) ? value : throw span.Error($"to be simulated, {name} must be {range}, not {value}");
    }
}
