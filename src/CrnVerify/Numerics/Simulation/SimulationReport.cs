using CrnVerify.Language;

namespace CrnVerify.Numerics;

/// <summary>What a derived value says of the system that was simulated.</summary>
internal enum Standing
{
    Exact,
    LowerBound,
    UpperBound,
}

/// <summary>A measurement beside its derived value. Either may be missing, as the delay of a growing queue is.</summary>
internal sealed record Observation(string Name, Measurement? Measured, double? Derived, Standing Standing = Standing.Exact)
{
    public bool? IsConsistent =>
        (Measured, Derived) is ({ } measured, { } derived)
            ? (Standing == Standing.LowerBound || !measured.IsClearlyAbove(derived))
                && (Standing == Standing.UpperBound || !measured.IsClearlyBelow(derived))
            : null;

    /// <summary>How far a bound is from the measurement, in per cent of the measurement.</summary>
    public Measurement? Gap =>
        Standing != Standing.Exact && (Measured, Derived) is ({ Mean: > 0 } measured, { } derived)
            ? new(
                100 * (Standing == Standing.LowerBound ? measured.Mean - derived : derived - measured.Mean) / measured.Mean,
                100 * measured.HalfWidth * (derived > 0 ? derived / measured.Mean : 1) / measured.Mean
            )
            : null;
}

/// <summary>One run of a whole model, with every quantity that it measures.</summary>
internal sealed record SimulationReport(string? SimulatorName, double? Rate, QueueStatistics Queue, IReadOnlyList<Observation> Observations)
{
    public bool IsConsistent => Observations.All(observation => observation.IsConsistent != false);

    /// <summary>Runs the simulator that the model names.</summary>
    public static SimulationReport OfProtocol(BoundModel model, SimulatorStatement statement, Switches switches, SimulationRun run)
    {
        var calculator = new Calculator(model, Point.Defaults);
        calculator.RequireValid();
        var protocol = new Protocol(model.Root, statement, calculator, switches);
        double? Derived(string name) => model.Root.Find(name) is { Definitions.Count: > 0 } ? ValueOrNull(model, calculator, name) : null;
        var (primary, secondary, delay) = (
            Derived(Simulator.PrimaryThroughput),
            Derived(Simulator.SecondaryThroughput),
            Derived(Simulator.Delay)
        );
        var mean = model.Graph.IsWritten ? ValueOrNull(model, calculator, "mean()") : null;

        var queue = QueueStatistics.Simulate(protocol.NewServer, protocol.Rate, run);
        var rising = protocol.AddsHelpers ? Standing.LowerBound : Standing.Exact;
        var falling = protocol.AddsHelpers ? Standing.UpperBound : Standing.Exact;
        List<Observation> observations = [new(Simulator.PrimaryThroughput, queue.Throughput, primary, rising)];
        if (protocol.HasSecondaryTraffic)
        {
            var standing = switches.Overlap ? Standing.LowerBound : rising;
            observations.Add(new(Simulator.SecondaryThroughput, queue.SecondaryThroughput, secondary, standing));
        }

        observations.Add(new(Simulator.Delay, queue.Delay, delay, falling));
        if (model.Graph.Drops.Count > 0)
        {
            observations.Add(new("delivery", queue.Delivery, ValueOrNull(model, calculator, "delivery()"), rising));
        }

        return new(statement.Name, protocol.Rate, queue, [.. observations, Load(queue, protocol.Rate, mean, falling)]);
    }

    /// <summary>Walks the model's graph. Without a rate there is always a packet to send, and no delay to measure.</summary>
    public static SimulationReport OfWalk(BoundModel model, Expr? arrivalRate, SimulationRun run)
    {
        var calculator = new Calculator(model, Point.Defaults);
        calculator.RequireValid();
        var anywhere = new SourceSpan(model.File, 0, 0);
        var graph = new WalkGraph(model, model.Graph, calculator, anywhere);
        double? rate = arrivalRate is null ? null : Simulator.RateOf(arrivalRate, calculator);
        double? Derived(GraphQuantity quantity) =>
            ValueOrNull(
                calculator,
                new GraphExpr(model.Graph, quantity, quantity.TakesArgument() ? arrivalRate : null, []) { Span = anywhere }
            );
        var (throughput, mean, delivery) = (
            Derived(GraphQuantity.Throughput),
            Derived(GraphQuantity.Mean),
            Derived(GraphQuantity.Delivery)
        );

        var queue = QueueStatistics.Simulate(graph.NewServer, rate, run);
        List<Observation> observations =
        [
            new("throughput", queue.Throughput, throughput),
            new("mean", queue.MeanSlots, mean),
            new("delivery", queue.Delivery, delivery),
        ];
        if (rate is { } chance)
        {
            observations.AddRange([new("delay", queue.Delay, Derived(GraphQuantity.Delay)), Load(queue, chance, mean, Standing.Exact)]);
        }

        return new(null, rate, queue, observations);
    }

    private static Observation Load(QueueStatistics queue, double rate, double? meanSlots, Standing standing) =>
        queue.IsStable
            ? new("busy", queue.Busy, meanSlots is { } mean ? Math.Min(1, rate * mean) : null, standing)
            : new("growth", queue.Growth, meanSlots is > 0 ? Math.Max(0, rate - (1 / meanSlots.Value)) : null, standing);

    private static double? ValueOrNull(BoundModel model, Calculator calculator, string quantity) =>
        ValueOrNull(calculator, model.BindExpression(quantity));

    private static double? ValueOrNull(Calculator calculator, Expr quantity)
    {
        try
        {
            return calculator.Approximate(quantity);
        }
        catch (UndefinedValueException)
        {
            return null;
        }
    }
}
