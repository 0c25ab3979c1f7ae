using CrnVerify.Tests.Numerics;
using FsCheck;

namespace CrnVerify.Tests.Proofs;

/// <summary>Draws physical parameters for the bundled models: each power within 10 dB of the paper's, each probability sometimes 0 or 1.</summary>
internal sealed class RandomRadio
{
    private readonly Dictionary<string, string> values = [];

    public RandomRadio(DoNotSize<int> seed)
    {
        Random = new(seed.Item);
        values["L"] = $"{Random.Next(1, 10)}";
        foreach (var name in (string[])["q", "p_d", "p_f"])
        {
            values[name] = $"{Math.Clamp(Random.Next(-10, 111), 0, 100)}/100";
        }

        foreach (var name in (string[])["P_P", "P_S", "g_PD", "g_PS", "g_SR", "g_SD", "g_SS"])
        {
            values[name] = $"{Random.Next(-13, 1)}dB";
        }

        values["beta"] = $"{Random.Next(-20, -7)}dB";
        values["noise"] = $"{Random.Next(-20, -9)}dB";
    }

    public Random Random { get; }

    /// <summary>The bundled model at the drawn values, except for those given.</summary>
    public Sheet Model(string name, params string[] settings) => new(
        $"use \"builtin:{name}\"",
        [.. values.Select(pair => $"{pair.Key}={pair.Value}").Where(drawn => settings.All(given => given.Split('=')[0] != drawn.Split('=')[0])), .. settings]);
}

internal static class BundledProtocols
{
    public static readonly string[] Methods = ["nc", "nr-brc", "r-brc", "arc"];
    public static readonly string[] Sensings = ["is", "cs"];
    public static readonly string[] Eight = [.. from sensing in Sensings from method in Methods select $"{method}-{sensing}"];

    public static double Value(this Sheet sheet, string text) => sheet.Calculator.Approximate(sheet.Bind(text));
}
