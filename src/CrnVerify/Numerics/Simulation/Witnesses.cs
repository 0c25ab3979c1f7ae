using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>What a simulation says of a witness's quantity, beside its derived value and that of any rival formula.</summary>
internal sealed record Testimony(Witness Witness, Measurement Measurement, double Derived, double? Rival)
{
    public bool AgreesWithDerived => Measurement.AgreesWith(Derived);

    public bool RejectsRival => Rival is { } rival && !Measurement.AgreesWith(rival);

    public bool IsAsExpected => AgreesWithDerived && (Rival is null || RejectsRival);

    public string Description =>
        $"simulation gives {Measurement}, which {(AgreesWithDerived ? "agrees" : "disagrees")} with the derived {Derived:G6}"
        + (Rival is { } rival ? $" and {(RejectsRival ? "rules out" : "does not rule out")} {rival:G6}" : "");
}

internal static class Witnesses
{
    public const long Slots = 500_000;

    private const ulong Seed = 1;

    /// <summary>Runs the model's <c>witness</c> statements at its defaults, in order.</summary>
    public static IReadOnlyList<Testimony> Run(BoundModel model) =>
        [.. model.Contents.OfType<Witness>().Select(witness => Run(model, witness))];

    private static Testimony Run(BoundModel model, Witness witness)
    {
        var point = Point.Defaults.With(witness.With);
        var calculator = new Calculator(model, point);
        calculator.RequireValid();
        var derived = calculator.Approximate(witness.Quantity);
        double? rival = witness.Rival is null ? null : calculator.Approximate(witness.Rival);
        return new(witness, Simulator.Measure(model, point, witness.Quantity, Slots, Seed), derived, rival);
    }
}
