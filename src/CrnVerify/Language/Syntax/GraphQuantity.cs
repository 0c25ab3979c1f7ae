namespace CrnVerify.Language;

internal enum GraphQuantity
{
    Transfer,
    Determinant,

    /// <summary>The product of the gains along the given nodes.</summary>
    PathGain,

    /// <summary>The product of the gains along the given nodes and back to the first.</summary>
    LoopGain,

    /// <summary>The determinant of the graph without the given nodes.</summary>
    Cofactor,

    /// <summary>The number of forward paths, as sequences of nodes, whatever their gains.</summary>
    PathCount,
    Delivery,
    Mean,
    Variance,
    Moment,
    Pmf,
    Throughput,
    Delay,
}

internal static class GraphQuantities
{
    public static IReadOnlyDictionary<string, GraphQuantity> ByName { get; } = Enum.GetValues<GraphQuantity>().ToDictionary(Spelled);

    public static string Spelled(this GraphQuantity quantity) =>
        quantity switch
        {
            GraphQuantity.PathGain => "path_gain",
            GraphQuantity.LoopGain => "loop_gain",
            GraphQuantity.PathCount => "path_count",
            _ => quantity.ToString().ToLowerInvariant(),
        };

    /// <summary>Whether it counts slots, and so needs a probability graph.</summary>
    public static bool CountsSlots(this GraphQuantity quantity) => quantity >= GraphQuantity.Delivery;

    public static bool TakesArgument(this GraphQuantity quantity) =>
        quantity is GraphQuantity.Moment or GraphQuantity.Pmf or GraphQuantity.Delay;
}
