namespace CrnVerify.Numerics;

/// <summary>What happened in one step of a simulation.</summary>
[Flags]
internal enum Outcome
{
    Nothing = 0,

    /// <summary>A primary packet left the system, delivered or not.</summary>
    Left = 1,

    /// <summary>The packet that left reached its destination.</summary>
    Reached = 2,
    Delivered = Left | Reached,

    /// <summary>The one secondary user that is watched got a packet of its own through.</summary>
    SecondaryDelivered = 4,

    /// <summary>The step took no time: a packet left along edges without a z.</summary>
    NoSlot = 8,
}

/// <summary>What empties the primary queue. Each batch has its own, which keeps the state of the packet being sent.</summary>
internal interface IServer
{
    /// <summary>About how many random numbers a slot draws, so that a long run can be stopped promptly.</summary>
    long Effort { get; }

    /// <summary>A slot that starts with so many packets in the system, at least one.</summary>
    Outcome Busy(long packets);

    Outcome Idle();
}
