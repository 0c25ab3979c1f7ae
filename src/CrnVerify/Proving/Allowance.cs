using CrnVerify.Resources;

namespace CrnVerify.Proving;

internal static class Allowance
{
    /// <summary>Runs work that may be given up. Returns the limit that stopped it, or null if it finished.</summary>
    public static string? Try(long steps, Action work)
    {
        try
        {
            using var budget = Budget.OfSteps(steps);
            work();
            return null;
        }
        catch (LimitExceededException limit)
        {
            return limit.Message;
        }
    }
}
