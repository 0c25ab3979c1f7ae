namespace CrnVerify.Resources;

/// <summary>The largest inputs and results that are accepted. Past one, work stops with a message that names it.</summary>
internal static class Limits
{
    public const int FileBytes = 256 * 1024 * 1024;
    public const int Nesting = 200;
    public const int NumberDigits = 100_000;
    public const int UseDepth = 32;
    public const int Files = 1000;
    public const int LatexTokens = 5_000_000;
    public const int MacroTokens = 200_000;
    public const int DefinitionDepth = 10_000;
    public const int Nodes = 5_000_000;
    public const int Edges = 20_000_000;
    public const int RangeLength = 20_000_000;
    public const int ExactInstances = 1_000_000;
    public const int FactorialFactors = 20_000;
    public const int SymbolicFactors = 1000;
    public const int Exponent = 1_000_000;
    public const int NumberBits = 4_000_000;
    public const int Terms = 20_000_000;
    public const long WordProducts = 20_000_000_000;
    public const int ListedLoops = 10_000;
    public const int MomentOrder = 100;
}
