namespace CrnVerify.Language;

internal enum Function
{
    Binom,
    Factorial,
    Exp,
    Log,
    Sqrt,
    Abs,
    Min,
    Max,
    Floor,
    Ceil,
    Gamma,
    GammaLower,
    GammaUpper,
    Fading,
    FadingSum,
    FadingBest,
}

internal static class Functions
{
    public static IReadOnlyDictionary<string, Function> ByName { get; } = Enum.GetValues<Function>().ToDictionary(Spelled);

    public static string Spelled(this Function function) =>
        function switch
        {
            Function.GammaLower => "gamma_lower",
            Function.GammaUpper => "gamma_upper",
            Function.FadingSum => "fading_sum",
            Function.FadingBest => "fading_best",
            _ => function.ToString().ToLowerInvariant(),
        };

    /// <summary>The number of arguments; null for <c>min</c> and <c>max</c>, which take two or more.</summary>
    public static int? Arity(this Function function) =>
        function switch
        {
            Function.Min or Function.Max => null,
            Function.Binom or Function.GammaLower or Function.GammaUpper or Function.FadingSum or Function.FadingBest => 2,
            _ => 1,
        };

    public static bool IsFading(this Function function) => function is Function.Fading or Function.FadingSum or Function.FadingBest;
}
