using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Orders the blocks from top to bottom for few crossings: barycentres, then sifting, from several starts.</summary>
internal static class Ordering
{
    /// <summary>Gives each block its position and its height.</summary>
    public static void Arrange(IReadOnlyList<Block> blocks)
    {
        var random = new Random(1);
        var starts = Math.Clamp(100_000 / (1 + (blocks.Count * blocks.Count)), 2, 40);
        (double Cost, List<Block> Order) best = (double.PositiveInfinity, []);
        for (var start = 0; start < starts; start++)
        {
            var order = Sorted(blocks, block => start == 0 ? block.Serial : random.Next());
            order = ByBarycentres(order, rounds: start % 3 == 2 ? 1 : 8);
            for (var round = 0; round < 4; round++)
            {
                order.ToList().ForEach(block => Sift(order, block));
            }

            Heights.Assign(order);
            if (Cost(order) is var cost && cost < best.Cost - 1)
            {
                best = (cost, order);
            }
        }

        Heights.Assign(Sorted(best.Order, _ => 0));
    }

    private static List<Block> Sorted(IEnumerable<Block> blocks, Func<Block, double> key)
    {
        List<Block> order = [.. blocks.OrderBy(key)];
        var members = order
            .Where(block => block.Family is not null)
            .GroupBy(block => (block.Family, block.First))
            .ToDictionary(family => family.Key, family => new Queue<Block>(family.OrderBy(block => block.Serial)));
        order = [.. order.Select(block => block.Family is null ? block : members[(block.Family, block.First)].Dequeue())];
        foreach (var (position, block) in order.Index())
        {
            block.Position = position;
        }

        return order;
    }

    private static List<Block> ByBarycentres(List<Block> order, int rounds)
    {
        for (var round = 0; round < rounds; round++)
        {
            order = Sorted(order, block => block.Left.Concat(block.Right).Append(block).Average(near => near.Position));
        }

        return order;
    }

    /// <summary>Moves the block to the place where it crosses least, without passing a sibling.</summary>
    private static void Sift(List<Block> order, Block block)
    {
        Budget.Spend(order.Count);
        while (block.Position > 0 && !order[block.Position - 1].IsSiblingOf(block))
        {
            SwapWithNext(order, block.Position - 1);
        }

        var (crossings, fewest, bestPosition) = (0, 0, block.Position);
        while (block.Position < order.Count - 1 && !order[block.Position + 1].IsSiblingOf(block))
        {
            crossings += ChangeOnSwapping(block, order[block.Position + 1]);
            SwapWithNext(order, block.Position);
            (fewest, bestPosition) = crossings < fewest ? (crossings, block.Position) : (fewest, bestPosition);
        }

        while (block.Position > bestPosition)
        {
            SwapWithNext(order, block.Position - 1);
        }
    }

    private static void SwapWithNext(List<Block> order, int position)
    {
        (order[position], order[position + 1]) = (order[position + 1], order[position]);
        (order[position].Position, order[position + 1].Position) = (position, position + 1);
    }

    /// <summary>Lanes are level, so two blocks cross only on entering and on leaving the columns that they share.</summary>
    private static int ChangeOnSwapping(Block upper, Block lower)
    {
        var (first, last) = (Math.Max(upper.First, lower.First), Math.Min(upper.Last, lower.Last));
        return first > last ? 0 : Balance(LeftOf(upper, first), LeftOf(lower, first)) + Balance(RightOf(upper, last), RightOf(lower, last));
    }

    private static int Balance(List<Block> upper, List<Block> lower) => upper.Sum(a => lower.Sum(b => Math.Sign(b.Position - a.Position)));

    private static List<Block> LeftOf(Block block, int column) => column == block.First ? block.Left : [block];

    private static List<Block> RightOf(Block block, int column) => column == block.Last ? block.Right : [block];

    /// <summary>Crossings count most, then whatever splits a family, then how far the edges climb.</summary>
    private static double Cost(List<Block> order)
    {
        var (crossings, splits) = (0, 0);
        foreach (var (column, blocks) in Heights.Columns(order).Index())
        {
            Budget.Spend(blocks.Count * blocks.Count);
            List<int> ends = [.. blocks.SelectMany(block => RightOf(block, column).Select(next => next.Position).Order())];
            crossings += ends.Select((end, at) => ends.Take(at).Count(earlier => earlier > end)).Sum();
            splits += blocks.Skip(1).Where((block, at) => !block.IsSiblingOf(blocks[at]) && blocks.Take(at).Any(block.IsSiblingOf)).Count();
        }

        return (1000 * crossings) + (700 * splits) + order.Sum(block => block.Right.Sum(next => Math.Abs(next.Y - block.Y)));
    }
}
