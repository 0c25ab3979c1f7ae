using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>Orders the rows of a sparse system for a <see cref="MinorPlan"/>.</summary>
internal static class RowOrder
{
    /// <summary>
    /// The rows, each with the columns that it is the last to have. The number of minors is exponential in the columns that are open,
    /// so the next row is the one that opens fewest; ties go to the row furthest from a wanted unknown, whose column best closes last.
    /// </summary>
    public static IEnumerable<(int Row, int[] Closing)> Of(PolynomialSystem system)
    {
        var columnsOf = Array.ConvertAll(system.Rows, row => row.Select(entry => entry.Column).Except([system.Order]).ToArray());
        var rowsWith = columnsOf
            .SelectMany((columns, row) => columns.Select(column => (column, row)))
            .ToLookup(at => at.column, at => at.row);
        var rowsLeft = Enumerable.Range(0, system.Order).Select(column => rowsWith[column].Count()).ToArray();
        var distance = Distances(system.Wanted.FirstOrDefault(), system.Order, node => columnsOf[node].Concat(rowsWith[node]));
        var (isOpen, isDone, frontier) = (new bool[system.Order], new bool[system.Order], new HashSet<int>());
        var sidesLeft = system.Rows.Count(row => row.Any(entry => entry.Column == system.Order));
        for (var step = 0; step < system.Order; step++)
        {
            Budget.Spend(frontier.Count);
            var row =
                frontier.Count == 0
                    ? Enumerable.Range(0, system.Order).Where(other => !isDone[other]).MaxBy(other => distance[other])
                    : frontier.MinBy(other =>
                        (
                            columnsOf[other].Sum(column => (isOpen[column] ? 0 : 1) - (rowsLeft[column] == 1 ? 1 : 0)),
                            -distance[other],
                            other
                        )
                    );
            isDone[row] = true;
            frontier.Remove(row);
            foreach (var column in columnsOf[row])
            {
                frontier.UnionWith(isOpen[column] ? [] : rowsWith[column].Where(other => !isDone[other]));
                isOpen[column] = true;
                rowsLeft[column]--;
            }

            sidesLeft -= system.Rows[row].Length - columnsOf[row].Length;
            var closing = columnsOf[row].Where(column => rowsLeft[column] == 0);
            yield return (row, [.. sidesLeft == 0 ? closing.Append(system.Order) : closing]);
        }
    }

    private static int[] Distances(int start, int count, Func<int, IEnumerable<int>> neighbours)
    {
        var distance = new int[count];
        distance[start] = 1;
        var pending = new Queue<int>([start]);
        while (pending.TryDequeue(out var node))
        {
            foreach (var next in neighbours(node).Where(next => distance[next] == 0))
            {
                distance[next] = distance[node] + 1;
                pending.Enqueue(next);
            }
        }

        return distance;
    }
}
