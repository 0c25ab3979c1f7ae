using System.Runtime.InteropServices;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>
/// The equations x = b + gains·x after state elimination. Removing a node joins each edge into it to each edge out of it, with the
/// gain in·out/(1 − loop). The node that makes the fewest such pairs goes next (Markowitz's rule), which keeps the graph sparse.
/// </summary>
internal sealed class EliminatedSystem<T>
{
    private const int None = -1;

    private readonly IField<T> field;
    private readonly Graph<T> graph;
    private readonly int? last;
    private readonly Node[] nodes;
    private readonly List<Link> links;
    private readonly Dictionary<long, int> linkBetween;
    private readonly PriorityQueue<int, (long Cost, int Node)> candidates = new();
    private readonly List<int> order = [];
    private readonly List<T> pivots = [];
    private readonly List<int> incoming = [];
    private readonly List<int> outgoing = [];
    private StrongComponents? components;

    /// <summary>Removes every node; <paramref name="last"/>, if given, after all the others.</summary>
    /// <exception cref="SingularGraphException">The determinant is zero.</exception>
    public EliminatedSystem(IField<T> field, Graph<T> graph, IReadOnlyList<T> b, int? last = null)
    {
        (this.field, this.graph, this.last) = (field, graph, last);
        nodes = new Node[graph.NodeCount];
        links = new(graph.Edges.Count);
        linkBetween = new(graph.Edges.Count);
        for (var node = 0; node < nodes.Length; node++)
        {
            nodes[node] = new Node
            {
                Loop = field.Zero,
                Constant = b[node],
                FirstIn = None,
                FirstOut = None,
                Cost = None,
            };
        }

        foreach (var edge in graph.Edges)
        {
            AddGain(edge.From, edge.To, edge.Gain);
        }

        for (var node = 0; node < nodes.Length; node++)
        {
            Reconsider(node);
        }

        while (candidates.TryDequeue(out var node, out var priority))
        {
            if (!nodes[node].IsRemoved && nodes[node].Cost == priority.Cost)
            {
                Remove(node);
            }
        }
    }

    public T Determinant() => pivots.Aggregate(field.One, field.Multiply);

    /// <summary>The unknown of the node that was removed last needs no back substitution.</summary>
    public T[] ValuesOf(int[] wanted)
    {
        if (Array.TrueForAll(wanted, node => node == order[^1]))
        {
            return Array.ConvertAll(wanted, node => nodes[node].Constant);
        }

        var x = Solution();
        return Array.ConvertAll(wanted, node => x[node]);
    }

    public T[] Solution()
    {
        var (x, isKnown) = (new T[nodes.Length], new bool[nodes.Length]);
        for (var step = order.Count - 1; step >= 0; step--)
        {
            var node = order[step];
            Budget.Spend(1 + nodes[node].OutDegree);
            x[node] = nodes[node].Constant;
            for (var link = nodes[node].FirstOut; link != None; link = links[link].NextOut)
            {
                if (links[link].To is var to && isKnown[to] && !field.IsZero(x[to]))
                {
                    x[node] = Plus(x[node], field.Multiply(links[link].Gain, x[to]));
                }
            }

            isKnown[node] = true;
        }

        return x;
    }

    private void Remove(int node)
    {
        var hasLoop = !field.IsZero(nodes[node].Loop);
        var pivot = hasLoop ? field.Subtract(field.One, nodes[node].Loop) : field.One;
        if (hasLoop && field.IsZero(pivot))
        {
            pivot = MendZeroPivot(node);
        }

        FindLinks(node);
        Budget.Spend((incoming.Count + 1L) * (outgoing.Count + 1));
        nodes[node].IsRemoved = true;
        order.Add(node);
        var hasConstant = !field.IsZero(nodes[node].Constant);
        if (hasLoop)
        {
            pivots.Add(pivot);
            nodes[node].Constant = hasConstant ? field.Divide(nodes[node].Constant, pivot) : field.Zero;
            foreach (var link in outgoing)
            {
                At(link).Gain = field.Divide(At(link).Gain, pivot);
            }
        }

        foreach (var link in incoming)
        {
            var (from, gain) = (At(link).From, At(link).Gain);
            foreach (var onward in outgoing)
            {
                AddGain(from, At(onward).To, field.Multiply(gain, At(onward).Gain));
            }

            if (hasConstant)
            {
                nodes[from].Constant = Plus(nodes[from].Constant, field.Multiply(gain, nodes[node].Constant));
            }

            At(link).Gain = field.Zero;
            nodes[from].OutDegree--;
        }

        foreach (var link in outgoing)
        {
            nodes[At(link).To].InDegree--;
            Reconsider(At(link).To);
        }

        foreach (var link in incoming)
        {
            Reconsider(At(link).From);
        }
    }

    /// <summary>
    /// A loop of gain 1 drops a node's unknown from its own equation. Adding the equation of a predecessor on a common loop brings it
    /// back, and changes neither the solution nor the determinant. With no such predecessor the system is singular.
    /// </summary>
    private T MendZeroPivot(int node)
    {
        components ??= StrongComponents.Of(graph);
        FindLinks(node);
        var found = incoming.FindIndex(link =>
            !field.IsZero(At(link).Gain) && components.ComponentOf(At(link).From) == components.ComponentOf(node)
        );
        var helper = found >= 0 ? At(incoming[found]).From : throw new SingularGraphException(node);
        var pivot = field.Subtract(field.Zero, At(incoming[found]).Gain);
        FindLinks(helper);
        foreach (var link in outgoing)
        {
            AddGain(node, At(link).To, At(link).Gain);
        }

        AddGain(node, helper, field.Subtract(nodes[helper].Loop, field.One));
        nodes[node].Constant = Plus(nodes[node].Constant, nodes[helper].Constant);
        return pivot;
    }

    /// <summary>Lists a node's links to and from the nodes that remain.</summary>
    private void FindLinks(int node)
    {
        incoming.Clear();
        outgoing.Clear();
        for (var link = nodes[node].FirstIn; link != None; link = At(link).NextIn)
        {
            if (!nodes[At(link).From].IsRemoved)
            {
                incoming.Add(link);
            }
        }

        for (var link = nodes[node].FirstOut; link != None; link = At(link).NextOut)
        {
            if (!nodes[At(link).To].IsRemoved)
            {
                outgoing.Add(link);
            }
        }
    }

    private void AddGain(int from, int to, T gain)
    {
        if (from == to)
        {
            nodes[from].Loop = Plus(nodes[from].Loop, gain);
            return;
        }

        ref var link = ref CollectionsMarshal.GetValueRefOrAddDefault(linkBetween, ((long)from * nodes.Length) + to, out var exists);
        if (exists)
        {
            At(link).Gain = Plus(At(link).Gain, gain);
            return;
        }

        if (links.Count == 2 * Limits.Edges)
        {
            throw new LimitExceededException("the edges made while solving a graph", 2 * Limits.Edges);
        }

        link = links.Count;
        links.Add(
            new Link
            {
                From = from,
                To = to,
                Gain = gain,
                NextOut = nodes[from].FirstOut,
                NextIn = nodes[to].FirstIn,
            }
        );
        nodes[from].FirstOut = nodes[to].FirstIn = link;
        nodes[from].OutDegree++;
        nodes[to].InDegree++;
    }

    private void Reconsider(int node)
    {
        var cost = node == last ? long.MaxValue : (long)nodes[node].InDegree * nodes[node].OutDegree;
        if (cost != nodes[node].Cost)
        {
            nodes[node].Cost = cost;
            candidates.Enqueue(node, (cost, node));
        }
    }

    private T Plus(T sum, T term) => field.IsZero(sum) ? term : field.Add(sum, term);

    private ref Link At(int link) => ref CollectionsMarshal.AsSpan(links)[link];

    private record struct Node(T Loop, T Constant, int FirstIn, int FirstOut, int InDegree, int OutDegree, long Cost, bool IsRemoved);

    /// <summary>An edge, threaded on the list of its tail and on the list of its head.</summary>
    private record struct Link(int From, int To, T Gain, int NextOut, int NextIn);
}
