using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>How long to simulate. The batches and their random streams are fixed, so threads change only the speed.</summary>
internal sealed record SimulationRun(long Slots, ulong Seed)
{
    public const int Batches = 32;
    public const long FewestSlots = 1000;
    public const long MostSlots = 1_000_000_000_000;

    public int? Threads { get; init; }

    public IProgress<double>? Progress { get; init; }

    public long SlotsPerBatch => (Slots + Batches - 1) / Batches;

    /// <param name="batch">Gets its own random stream, and a way to report each stretch of slots that it has done.</param>
    public T[] EachBatch<T>(Func<RandomStream, Action<long>, T> batch)
    {
        long done = 0;
        void Report(long slots) => Progress?.Report((double)Interlocked.Add(ref done, slots) / Slots);
        return Workers.Map([.. Enumerable.Range(0, Batches)], index => batch(new RandomStream(Seed, index), Report), Threads);
    }
}
