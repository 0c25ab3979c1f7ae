namespace CrnVerify.Cli;

internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A claim does not hold, an erratum is not refuted, or a result differs from what was expected.</summary>
    public const int NotAsExpected = 1;
    public const int BadInput = 2;
    public const int InternalError = 70;
    public const int Interrupted = 130;
}
