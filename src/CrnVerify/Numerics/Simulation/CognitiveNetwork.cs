using System.Runtime.CompilerServices;

namespace CrnVerify.Numerics;

internal enum Cooperation
{
    None,
    AllRelays,
    RecurrentBestRelay,
    NonRecurrentBestRelay,
}

/// <summary>The rules that a <see cref="CognitiveNetwork"/> plays by.</summary>
internal sealed record NetworkRules(Cooperation Cooperation, bool SensesTogether)
{
    /// <summary>Users that overhear a retransmission help from then on. The paper leaves this out.</summary>
    public bool JoinsIn { get; init; }

    /// <summary>Secondary packets that get through while the primary user is on count too. The paper leaves this out.</summary>
    public bool CountsOverlap { get; init; }

    /// <summary>A packet is dropped when so many attempts have failed.</summary>
    public long Attempts { get; init; } = long.MaxValue;
}

/// <summary>
/// The paper's system, one slot at a time: every user senses, every link fades, and a packet gets through where the SINR
/// exceeds the threshold. No probability of success is computed anywhere. The users are alike, so they are only counted.
/// </summary>
internal sealed class CognitiveNetwork(Radio radio, NetworkRules rules, RandomStream random) : IServer
{
    private int holders;
    private long failures;

    public long Effort => (long)radio.Users * radio.Users;

    private int Relays => rules.Cooperation == Cooperation.AllRelays ? holders : Math.Min(holders, 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Outcome Busy(long packets)
    {
        var (listeners, senders) = SenseBusyChannel();
        var secondary = rules.CountsOverlap ? SendOwnPacket(senders, isPrimaryOn: true) : Outcome.Nothing;
        var help =
            holders == 0 ? 0
            : rules.Cooperation == Cooperation.AllRelays ? random.FadingSum(holders)
            : random.FadingBest(holders);
        var isDelivered = radio.Decodes((radio.PD * random.Fading()) + (radio.SD * help), radio.SD * random.FadingSum(senders));
        if (isDelivered || ++failures == rules.Attempts)
        {
            (holders, failures) = (0, 0);
            return secondary | (isDelivered ? Outcome.Delivered : Outcome.Left);
        }

        if (rules.Cooperation == Cooperation.NonRecurrentBestRelay && holders > 0)
        {
            holders = 1;
        }
        else if (rules.Cooperation != Cooperation.None && (holders == 0 || rules.JoinsIn))
        {
            holders += Overhear(listeners, senders);
        }

        return secondary;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Outcome Idle()
    {
        var alarms = random.Successes(radio.Users, radio.FalseAlarm);
        var mayAccess =
            !rules.SensesTogether ? radio.Users - alarms
            : IsMajority(alarms) ? 0
            : radio.Users;
        return SendOwnPacket(random.Successes(mayAccess, radio.Access), isPrimaryOn: false);
    }

    /// <summary>Of the users without the packet: how many detect the primary user and listen, and how many send over it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Listeners, int Senders) SenseBusyChannel()
    {
        var others = radio.Users - holders;
        int listeners;
        if (!rules.SensesTogether)
        {
            listeners = random.Successes(others, radio.Detection);
        }
        else
        {
            // Users with the packet know that the channel is busy, and tell the rest.
            listeners = holders > 0 || IsMajority(random.Successes(others, radio.Detection)) ? others : 0;
        }

        return (listeners, random.Successes(others - listeners, radio.Access));
    }

    private bool IsMajority(int votes) => 2 * votes >= radio.Users;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Overhear(int listeners, int senders)
    {
        var (decoded, relays) = (0, Relays);
        for (var listener = 0; listener < listeners; listener++)
        {
            var signal = (radio.PS * random.Fading()) + (radio.SS * random.FadingSum(relays));
            decoded += radio.Decodes(signal, radio.SS * random.FadingSum(senders)) ? 1 : 0;
        }

        return decoded;
    }

    /// <summary>Follows one user, which is as likely as any other to be among the senders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome SendOwnPacket(int senders, bool isPrimaryOn)
    {
        if (random.Uniform() * radio.Users > senders)
        {
            return Outcome.Nothing;
        }

        var interference = (radio.SR * random.FadingSum(senders - 1 + Relays)) + (isPrimaryOn ? radio.PR * random.Fading() : 0);
        return radio.Decodes(radio.SR * random.Fading(), interference) ? Outcome.SecondaryDelivered : Outcome.Nothing;
    }
}
