namespace CrnVerify.Numerics;

/// <summary>No rigorous bounds can be given. The value may well exist; the message says what stands in the way.</summary>
internal sealed class NotEnclosableException(string reason, bool moreBitsMayHelp) : Exception(reason)
{
    public bool MoreBitsMayHelp => moreBitsMayHelp;

    public static NotEnclosableException Unproved(string step) => new($"{step} has no rigorous bounds", moreBitsMayHelp: false);

    public static NotEnclosableException Unclear(string what) => new($"{what} is unclear at the working precision", moreBitsMayHelp: true);
}
