using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>Runs one method among several under an allowance of its own, so that giving up on it does not end the others.</summary>
internal static class Effort
{
    /// <summary>The result, or the default if the allowance or a limit stopped the work.</summary>
    public static T? Within<T>(long steps, Func<T?> work)
    {
        try
        {
            using var budget = Budget.OfSteps(steps);
            return work();
        }
        catch (LimitExceededException)
        {
            // Throws again if it was an outer budget that ran out.
            Budget.Spend(0);
            return default;
        }
    }
}
