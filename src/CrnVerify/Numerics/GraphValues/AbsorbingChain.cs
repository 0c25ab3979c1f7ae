using System.Runtime.InteropServices;
using CrnVerify.Graphs;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>
/// Solves x = b + P·x for a Markov chain whose states all lead to an end, by the elimination of Grassmann, Taksar and Heyman. In place
/// of 1 − loop, a pivot is the sum of the state's other outgoing gains, so nothing is ever subtracted and self-loops are not needed.
/// The state with the fewest pairs of an edge in and an edge out goes next.
/// </summary>
internal sealed class AbsorbingChain<T>
    where T : struct, IEquatable<T>
{
    private const int None = -1;

    private readonly Arithmetic<T> arithmetic;
    private readonly State[] states;
    private readonly List<Link> links;
    private readonly Dictionary<long, int> linkBetween;
    private readonly PriorityQueue<int, (long Cost, int State)> candidates = new();
    private readonly List<int> order = [];
    private readonly List<int> outgoing = [];
    private readonly List<T> row = [];
    private double drift;

    /// <param name="arithmetic">The arithmetic of the gains.</param>
    /// <param name="graph">The edges between different states that are not ends.</param>
    /// <param name="exits">For each state, the gain of its edges to the ends.</param>
    public AbsorbingChain(Arithmetic<T> arithmetic, Graph<T> graph, T[] exits)
    {
        this.arithmetic = arithmetic;
        states = Array.ConvertAll(exits, exit => new State
        {
            Exit = exit,
            FirstIn = None,
            FirstOut = None,
            Cost = None,
        });
        (links, linkBetween) = (new(graph.Edges.Count), new(graph.Edges.Count));
        foreach (var edge in graph.Edges)
        {
            AddGain(edge.From, edge.To, edge.Gain);
        }

        for (var state = 0; state < states.Length; state++)
        {
            Reconsider(state);
        }

        while (candidates.TryDequeue(out var state, out var priority))
        {
            if (states[state].Step == 0 && states[state].Cost == priority.Cost)
            {
                Remove(state);
            }
        }
    }

    /// <summary>Replaces b by x.</summary>
    public void Solve(T[] b)
    {
        Budget.Spend(links.Count + order.Count);
        foreach (var state in order.Where(state => !arithmetic.IsZero(b[state])))
        {
            b[state] = arithmetic.Divide(b[state], states[state].Pivot);
            for (var link = states[state].FirstIn; link != None; link = At(link).NextIn)
            {
                if (At(link).From is var from && states[from].Step > states[state].Step)
                {
                    b[from] = arithmetic.Add(b[from], arithmetic.Multiply(At(link).Gain, b[state]));
                }
            }
        }

        for (var step = order.Count - 1; step >= 0; step--)
        {
            var state = order[step];
            for (var link = states[state].FirstOut; link != None; link = At(link).NextOut)
            {
                if (At(link).To is var to && states[to].Step > states[state].Step)
                {
                    b[state] = arithmetic.Add(b[state], arithmetic.Multiply(At(link).Gain, b[to]));
                }
            }
        }

        if (drift > 0)
        {
            var share = arithmetic.FromEstimate(drift);
            order.ForEach(state => b[state] = arithmetic.Widen(b[state], arithmetic.Multiply(b[state], share)));
        }
    }

    private void Remove(int state)
    {
        order.Add(state);
        states[state].Step = order.Count;
        Normalise(state);
        Budget.Spend((states[state].InDegree + 1L) * (outgoing.Count + 1));
        for (var link = states[state].FirstIn; link != None; link = At(link).NextIn)
        {
            if (At(link) is var (from, _, gain, _, _) && states[from].Step == 0)
            {
                foreach (var onward in outgoing)
                {
                    if (At(onward).To is var to && to != from)
                    {
                        AddGain(from, to, arithmetic.Multiply(gain, At(onward).Gain));
                    }
                }

                states[from].Exit = arithmetic.Add(states[from].Exit, arithmetic.Multiply(gain, states[state].Exit));
                states[from].OutDegree--;
                Reconsider(from);
            }
        }

        foreach (var link in outgoing)
        {
            states[At(link).To].InDegree--;
            Reconsider(At(link).To);
        }
    }

    /// <summary>Lists the links to the states that remain, and divides their gains by the pivot.</summary>
    private void Normalise(int state)
    {
        outgoing.Clear();
        row.Clear();
        for (var link = states[state].FirstOut; link != None; link = At(link).NextOut)
        {
            if (states[At(link).To].Step == 0)
            {
                outgoing.Add(link);
                row.Add(At(link).Gain);
            }
        }

        // Step by step, error bounds would double at each division, though the errors mostly cancel. In truth a relative change of ε
        // in one state's gains moves the solution by at most about 2ε (the matrix-tree theorem), so the errors are added up apart.
        row.Add(states[state].Exit);
        drift += 4 * arithmetic.Sharpen(CollectionsMarshal.AsSpan(row));
        var pivot = states[state].Pivot = row.Aggregate(arithmetic.Add);
        states[state].Exit = arithmetic.Divide(row[^1], pivot);
        for (var index = 0; index < outgoing.Count; index++)
        {
            At(outgoing[index]).Gain = arithmetic.Divide(row[index], pivot);
        }
    }

    private void AddGain(int from, int to, T gain)
    {
        ref var link = ref CollectionsMarshal.GetValueRefOrAddDefault(linkBetween, ((long)from * states.Length) + to, out var exists);
        if (exists)
        {
            At(link).Gain = arithmetic.Add(At(link).Gain, gain);
            return;
        }

        link =
            links.Count < Limits.Edges
                ? links.Count
                : throw new LimitExceededException("the edges made while solving a graph", Limits.Edges);
        links.Add(new(from, to, gain, states[from].FirstOut, states[to].FirstIn));
        states[from].FirstOut = states[to].FirstIn = link;
        states[from].OutDegree++;
        states[to].InDegree++;
    }

    private void Reconsider(int state)
    {
        var cost = (long)states[state].InDegree * states[state].OutDegree;
        if (cost != states[state].Cost)
        {
            states[state].Cost = cost;
            candidates.Enqueue(state, (cost, state));
        }
    }

    private ref Link At(int link) => ref CollectionsMarshal.AsSpan(links)[link];

    /// <summary>The step counts removals from 1, and is 0 for a state that remains.</summary>
    private record struct State(T Exit, T Pivot, int FirstIn, int FirstOut, int InDegree, int OutDegree, long Cost, int Step);

    /// <summary>An edge, threaded on the list of its tail and on the list of its head.</summary>
    private record struct Link(int From, int To, T Gain, int NextOut, int NextIn);
}
