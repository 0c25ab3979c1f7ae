using CrnVerify.Tests.Numerics;
using FsCheck;

namespace CrnVerify.Tests.Proofs;

/// <summary>Draws physical parameters for the bundled models, near the paper's. A probability is sometimes 0 or 1.</summary>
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
    public Sheet Model(string name, params string[] settings)
    {
        var drawn = values.ExceptBy(settings.Select(setting => setting.Split('=')[0]), pair => pair.Key);
        return new($"use \"builtin:{name}\"", [.. drawn.Select(pair => $"{pair.Key}={pair.Value}"), .. settings]);
    }
}
