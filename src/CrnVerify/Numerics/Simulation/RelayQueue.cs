namespace CrnVerify.Numerics;

/// <summary>
/// Cooperative relaying by one secondary user with perfect sensing: a packet that only the relay decodes moves to its
/// queue, which is served while the primary queue is empty.
/// </summary>
internal sealed class RelayQueue(Radio radio, RandomStream random) : IServer
{
    private long atRelay;

    public long Effort => 1;

    public Outcome Busy(long packets)
    {
        var isRelaysTurn = packets == atRelay;
        if (Carries(isRelaysTurn ? radio.SD : radio.PD))
        {
            atRelay -= isRelaysTurn ? 1 : 0;
            return Outcome.Delivered;
        }

        atRelay += !isRelaysTurn && Carries(radio.PS) ? 1 : 0;
        return Outcome.Nothing;
    }

    public Outcome Idle() => Outcome.Nothing;

    private bool Carries(double meanPower) => radio.Decodes(meanPower * random.Fading(), 0);
}
