namespace CrnVerify.Resources;

/// <summary>Work stopped at one of the <see cref="Limits"/> or at the end of a <see cref="Budget"/>; the message names which.</summary>
internal sealed class LimitExceededException(string message) : Exception(message)
{
    public LimitExceededException(string limit, long value)
        : this(FormattableString.Invariant($"the limit on {limit} ({value:N0}) is exceeded")) { }
}
