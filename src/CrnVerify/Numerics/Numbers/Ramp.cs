namespace CrnVerify.Numerics;

/// <summary>The whole numbers First, First + Step, First + 2·Step, …</summary>
internal readonly record struct Ramp(long First, long Step)
{
    public long this[int index] => First + (index * Step);
}
