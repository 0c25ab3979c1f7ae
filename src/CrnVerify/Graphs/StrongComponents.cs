using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>The strongly connected components, numbered so that every edge stays in its component or leads to an earlier one.</summary>
internal sealed class StrongComponents
{
    private readonly int[] componentOf;
    private readonly Adjacency members;

    /// <summary>Tarjan's algorithm, with its own stack in place of recursion.</summary>
    private StrongComponents(Adjacency successors)
    {
        var nodeCount = successors.NodeCount;
        Budget.Spend(nodeCount);
        componentOf = new int[nodeCount];
        Array.Fill(componentOf, -1);
        var (visitedAt, earliest, nextEdge) = (new int[nodeCount], new int[nodeCount], new int[nodeCount]);
        var (path, unassigned) = (new Stack<int>(), new Stack<int>());
        for (int root = 0, clock = 0; root < nodeCount; root++)
        {
            if (visitedAt[root] == 0)
            {
                path.Push(root);
            }

            while (path.TryPeek(out var node))
            {
                if (visitedAt[node] == 0)
                {
                    visitedAt[node] = earliest[node] = ++clock;
                    unassigned.Push(node);
                }

                if (nextEdge[node] == successors[node].Count)
                {
                    path.Pop();
                    if (earliest[node] == visitedAt[node])
                    {
                        Close(node, unassigned);
                    }
                }
                else if (successors[node][nextEdge[node]] is var next && visitedAt[next] == 0)
                {
                    path.Push(next);
                }
                else
                {
                    earliest[node] = componentOf[next] < 0 ? Math.Min(earliest[node], earliest[next]) : earliest[node];
                    nextEdge[node]++;
                }
            }
        }

        members = new Adjacency(Count, nodeCount, node => (componentOf[node], node));
    }

    public int Count { get; private set; }

    /// <summary>The nodes of a component, in ascending order.</summary>
    public ArraySegment<int> this[int component] => members[component];

    public static StrongComponents Of<T>(Graph<T> graph) => new(Adjacency.Successors(graph));

    public int ComponentOf(int node) => componentOf[node];

    private void Close(int root, Stack<int> unassigned)
    {
        while (componentOf[root] < 0)
        {
            componentOf[unassigned.Pop()] = Count;
        }

        Count++;
    }
}
