using System.Runtime.CompilerServices;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>Totals over a stretch of slots. <c>PacketSlots</c> adds up the packets present at the start of each.</summary>
internal record struct Tally(
    long Slots,
    long BusySlots,
    long Arrived,
    long Left,
    long Delivered,
    long SecondaryDelivered,
    double PacketSlots
);

/// <summary>A batch in full, and the part of it after its own slots were used up.</summary>
internal sealed record Batch(Tally Whole, Tally Overtime, bool EndedEmpty);

/// <summary>
/// The queue Q' = max(Q − Y, 0) + X, slot by slot. A batch starts empty and runs on until it is empty again, so it holds
/// only whole busy periods: batches are independent, and need no warm-up. Without a rate there is always a packet to send.
/// </summary>
internal sealed class PrimaryQueue(IServer server, double? rate, RandomStream random)
{
    private const long LeastOvertime = 1 << 17;
    private const long EffortPerStretch = 1 << 20;

    private Tally tally;
    private long packets;

    public Batch Run(long slots, Action<long> report)
    {
        Advance(slots, isOvertime: false, report);
        var regular = tally;
        tally = default;
        Advance(Math.Max(slots, LeastOvertime), isOvertime: true, _ => { });
        Tally whole = new(
            regular.Slots + tally.Slots,
            regular.BusySlots + tally.BusySlots,
            regular.Arrived + tally.Arrived,
            regular.Left + tally.Left,
            regular.Delivered + tally.Delivered,
            regular.SecondaryDelivered + tally.SecondaryDelivered,
            regular.PacketSlots + tally.PacketSlots
        );
        return new(whole, tally, EndedEmpty: packets == 0);
    }

    private void Advance(long steps, bool isOvertime, Action<long> report)
    {
        var longestStretch = Math.Max(1, EffortPerStretch / server.Effort);
        while (steps > 0 && !(isOvertime && packets == 0))
        {
            var stretch = Math.Min(steps, longestStretch);
            Budget.Spend(stretch);
            for (var step = 0L; step < stretch && !(isOvertime && packets == 0); step++)
            {
                Step();
            }

            steps -= stretch;
            report(stretch);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Step()
    {
        if (rate is null && packets == 0)
        {
            Arrive();
        }

        var present = packets;
        var outcome = present > 0 ? server.Busy(present) : server.Idle();
        var left = outcome.HasFlag(Outcome.Left) ? 1 : 0;
        packets -= left;
        tally.Left += left;
        tally.Delivered += outcome.HasFlag(Outcome.Reached) ? 1 : 0;
        if (outcome.HasFlag(Outcome.NoSlot))
        {
            return;
        }

        tally.Slots++;
        tally.BusySlots += present > 0 ? 1 : 0;
        tally.PacketSlots += present;
        tally.SecondaryDelivered += outcome.HasFlag(Outcome.SecondaryDelivered) ? 1 : 0;
        if (rate is { } chance && random.Uniform() <= chance)
        {
            Arrive();
        }
    }

    private void Arrive()
    {
        packets++;
        tally.Arrived++;
    }
}
