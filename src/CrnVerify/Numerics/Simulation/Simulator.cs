using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>Measures one quantity of a model by simulation, so that its formula has a witness.</summary>
internal static class Simulator
{
    public const string PrimaryThroughput = "mu_P";
    public const string SecondaryThroughput = "mu_S";
    public const string Delay = "D_P";

    /// <summary>
    /// The quantity is <c>mu_P</c>, <c>mu_S</c> or <c>D_P</c> of a module with a <c>simulator</c> statement; <c>throughput()</c>,
    /// <c>mean()</c>, <c>delivery()</c> or <c>delay(rate)</c> of any graph; a <c>Pr(…)</c>; or a definition that stands for one.
    /// </summary>
    /// <exception cref="UndefinedValueException">The run gave nothing to measure, such as the delay of a queue that grows.</exception>
    public static Measurement Measure(BoundModel model, Point point, Expr quantity, long slots, ulong seed) =>
        TryMeasure(model, point, quantity, new SimulationRun(slots, seed))
        ?? throw new UndefinedValueException(
            quantity.Span,
            $"{slots} slots give no value for {quantity}: no packet ended, or the queue did not empty"
        );

    private static Measurement? TryMeasure(BoundModel model, Point point, Expr quantity, SimulationRun run)
    {
        Budget.EnsureStack();
        var calculator = new Calculator(model, point);
        switch (quantity)
        {
            case SymbolExpr { Symbol: { Module.Simulator: { } statement } symbol } when MeasuredName(symbol) is { } name:
                var protocol = new Protocol(symbol.Module, statement, calculator, new());
                var queue = QueueStatistics.Simulate(protocol.NewServer, name == PrimaryThroughput ? null : protocol.Rate, run);
                return name switch
                {
                    PrimaryThroughput => queue.Throughput,
                    SecondaryThroughput => queue.SecondaryThroughput,
                    _ => queue.Delay,
                };
            case GraphExpr query
                when query.Quantity is GraphQuantity.Throughput or GraphQuantity.Mean or GraphQuantity.Delivery or GraphQuantity.Delay:
                var graph = new WalkGraph(model, query.Graph, calculator, query.Span);
                var walk = QueueStatistics.Simulate(graph.NewServer, query.Argument is { } rate ? RateOf(rate, calculator) : null, run);
                return query.Quantity switch
                {
                    GraphQuantity.Throughput => walk.Throughput,
                    GraphQuantity.Mean => walk.MeanSlots,
                    GraphQuantity.Delivery => walk.Delivery,
                    _ => walk.Delay,
                };
            case FadingEventExpr fadingEvent:
                return FadingDraws.Measure(fadingEvent, calculator, run);
            case AtExpr at:
                return TryMeasure(model, point.With(at.Assignments), at.Body, run);
            case SymbolExpr { Symbol.Definitions: [{ Over.IsOnce: true, Patterns: { } patterns } clause] } use
                when patterns.Count == use.Arguments.Count && patterns.All(pattern => pattern is LocalExpr):
                var arguments = patterns.Zip(use.Arguments).ToDictionary(pair => ((LocalExpr)pair.First).Local, pair => pair.Second);
                return TryMeasure(model, point, clause.Value.Substitute(arguments), run);
            default:
                throw quantity.Span.Error(
                    "this cannot be simulated; throughput(), mean(), delivery(), delay(rate) and Pr(…) can, and so can "
                        + "mu_P, mu_S and D_P of a model with a 'simulator' statement"
                );
        }
    }

    public static double RateOf(Expr rate, Calculator calculator) =>
        calculator.Approximate(rate) is >= 0 and <= 1 and var value ? value : throw rate.Span.Error("an arrival rate must be from 0 to 1");

    private static string? MeasuredName(Symbol symbol) =>
        Array.Find([PrimaryThroughput, SecondaryThroughput, Delay], name => symbol.Module.Find(name) == symbol);
}
