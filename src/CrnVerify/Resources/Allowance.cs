namespace CrnVerify.Resources;

/// <summary>Runs one attempt among several under a budget of its own, so that giving up on it does not end the others.</summary>
internal static class Allowance
{
    /// <summary>The limit that stopped the work, or null if it finished.</summary>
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

    /// <summary>The result, or the default if a limit stopped the work. If it was an outer budget that ran out, that is thrown.</summary>
    public static T? Within<T>(long steps, Func<T?> work)
    {
        T? result = default;
        Try(steps, () => result = work());
        Budget.Spend(0);
        return result;
    }
}
