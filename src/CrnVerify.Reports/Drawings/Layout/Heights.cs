using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Gives ordered blocks their heights: each is drawn towards its neighbours, and none overlaps the next in a column.</summary>
internal static class Heights
{
    private const double Gap = 11;
    private const int Rounds = 60;

    public static List<List<Block>> Columns(IReadOnlyList<Block> order)
    {
        List<List<Block>> columns = [.. Enumerable.Range(0, order.Max(block => block.Last) + 1).Select(_ => new List<Block>())];
        foreach (var block in order)
        {
            columns[block.First..(block.Last + 1)].ForEach(column => column.Add(block));
        }

        return columns;
    }

    public static void Assign(List<Block> order)
    {
        var spacings = Spacings(order);
        var heights = new double[order.Count];
        for (var round = 0; round < Rounds; round++)
        {
            Budget.Spend(spacings.Count);
            var before = heights;
            heights = Separated([.. order.Select(block => Wanted(block, before))], spacings);
        }

        order.ForEach(block => block.Y = heights[block.Position]);
        Straighten(order, spacings);
    }

    /// <summary>The nearest heights that keep the spacings, roughly: halfway between pushing all down and pushing all up.</summary>
    /// <param name="wanted">The heights without any spacing.</param>
    /// <param name="spacings">In order of their upper item, which comes before the lower one.</param>
    public static double[] Separated(double[] wanted, IReadOnlyList<(int Upper, int Lower, double Least)> spacings)
    {
        double[] down = [.. wanted],
            up = [.. wanted];
        foreach (var (upper, lower, least) in spacings)
        {
            down[lower] = Math.Max(down[lower], down[upper] + least);
        }

        foreach (var (upper, lower, least) in spacings.Reverse())
        {
            up[upper] = Math.Min(up[upper], up[lower] - least);
        }

        return [.. down.Zip(up, (a, b) => (a + b) / 2)];
    }

    private static double Wanted(Block block, double[] heights) =>
        (heights[block.Position] + block.Left.Sum(near => heights[near.Position]) + block.Right.Sum(near => heights[near.Position]))
        / (1 + block.Left.Count + block.Right.Count);

    private static List<(int Upper, int Lower, double Least)> Spacings(List<Block> order) =>
        [
            .. Columns(order)
                .SelectMany(
                    (blocks, column) =>
                        blocks.Zip(blocks.Skip(1), (upper, lower) =>
                            (
                                upper.Position,
                                lower.Position,
                                (upper.Home == column ? upper.Below : 0) + Gap + (lower.Home == column ? lower.Above : 0)
                            )
                        )
                )
                .Distinct()
                .Order(),
        ];

    /// <summary>Where there is room, a lane goes level with an end that it has to itself, and no edge keeps a slight kink.</summary>
    private static void Straighten(List<Block> order, List<(int Upper, int Lower, double Least)> spacings)
    {
        var (above, below) = (spacings.ToLookup(spacing => spacing.Lower), spacings.ToLookup(spacing => spacing.Upper));
        bool Fits(Block block, double y) =>
            above[block.Position].All(spacing => y >= order[spacing.Upper].Y + spacing.Least - 1)
            && below[block.Position].All(spacing => y <= order[spacing.Lower].Y - spacing.Least + 1);
        foreach (var block in Enumerable.Repeat(order.OrderBy(block => block.First), 3).SelectMany(pass => pass))
        {
            var ends = block
                .Left.Where(near => near.Right.Count == 1 && block.Left.Count == 1)
                .Concat(block.Right.Where(near => near.Left.Count == 1 && block.Family is null))
                .Concat(block.Left.Concat(block.Right).Where(near => Math.Abs(near.Y - block.Y) < 8));
            block.Y = ends.FirstOrDefault(near => Fits(block, near.Y))?.Y ?? block.Y;
        }
    }
}
