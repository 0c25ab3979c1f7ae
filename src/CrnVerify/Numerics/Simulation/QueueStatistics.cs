namespace CrnVerify.Numerics;

/// <summary>What a simulated queue measured. A quantity is null where the run saw nothing to measure it by.</summary>
internal sealed class QueueStatistics
{
    private readonly Tally[] whole;
    private readonly Tally[] steady;

    private QueueStatistics(Batch[] batches)
    {
        whole = [.. batches.Select(batch => batch.Whole)];
        Tally[] backlogged = [.. batches.Where(batch => !batch.EndedEmpty).Select(batch => batch.Overtime)];
        AlwaysEmptied = backlogged.Length == 0;
        IsStable = backlogged.Length <= batches.Length / 2;

        // A growing queue is idle only just after its empty start, which says nothing about the long run.
        steady = IsStable ? whole : backlogged;
    }

    /// <summary>Whether most batches saw the queue empty again.</summary>
    public bool IsStable { get; }

    public bool AlwaysEmptied { get; }

    public long Slots => whole.Sum(tally => tally.Slots);

    /// <summary>Packets delivered per slot in which there was one to send.</summary>
    public Measurement? Throughput => Measurement.OfRatio(whole, tally => tally.Delivered, tally => tally.BusySlots);

    public Measurement? MeanSlots => Measurement.OfRatio(whole, tally => tally.BusySlots, tally => tally.Left);

    public Measurement? Delivery => Measurement.OfRatio(whole, tally => tally.Delivered, tally => tally.Left);

    public Measurement? SecondaryThroughput => Measurement.OfRatio(steady, tally => tally.SecondaryDelivered, tally => tally.Slots);

    public Measurement? Busy => Measurement.OfRatio(steady, tally => tally.BusySlots, tally => tally.Slots);

    /// <summary>Packets a slot by which the queue grows.</summary>
    public Measurement? Growth => Measurement.OfRatio(steady, tally => tally.Arrived - tally.Left, tally => tally.Slots);

    /// <summary>Slots from arrival to departure. A batch that ends with packets waiting has not seen the longest delays.</summary>
    public Measurement? Delay => AlwaysEmptied ? Measurement.OfRatio(whole, tally => tally.PacketSlots, tally => tally.Left) : null;

    /// <param name="newServer">Makes the server of one batch.</param>
    /// <param name="rate">The chance of an arrival in a slot; null for a source that always has a packet.</param>
    /// <param name="run">The length and the seed.</param>
    public static QueueStatistics Simulate(Func<RandomStream, IServer> newServer, double? rate, SimulationRun run) =>
        new(run.EachBatch((random, report) => new PrimaryQueue(newServer(random), rate, random).Run(run.SlotsPerBatch, report)));
}
