using CrnVerify.Tests.Numerics;

namespace CrnVerify.Tests.Proofs;

internal static class BundledProtocols
{
    public static readonly string[] Methods = ["nc", "nr-brc", "r-brc", "arc"];
    public static readonly string[] Sensings = ["is", "cs"];
    public static readonly string[] Eight = [.. from sensing in Sensings from method in Methods select $"{method}-{sensing}"];

    public static double Value(this Sheet sheet, string text) => sheet.Calculator.Approximate(sheet.Bind(text));
}
