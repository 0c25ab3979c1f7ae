using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>A probability graph at one point, laid out so that packets can walk it at random.</summary>
internal sealed class WalkGraph
{
    private const int InstantMovesPerCharge = 1 << 16;
    private const int MostInstantMoves = 1 << 26;

    private readonly Node[] nodes;
    private readonly int source;

    public WalkGraph(BoundModel model, GraphDefinition graph, Calculator calculator, SourceSpan neededAt)
    {
        if (!graph.IsWritten)
        {
            throw neededAt.Error("there is no graph to walk");
        }

        // This refuses, naming the node, a graph that leaks or that can trap a packet.
        calculator.Estimate(new GraphExpr(graph, GraphQuantity.Delivery, null, []) { Span = neededAt });

        var shape = calculator.Unroll(graph);
        var durations = new EdgeDurations(model.Root.Slot, calculator);
        var leaving = shape.Edges.ToLookup(edge => edge.From);
        source = shape.Source!.Value;
        nodes = new Node[shape.Nodes.Count];
        for (var waiting = new Stack<int>([source]); waiting.TryPop(out var number);)
        {
            if (nodes[number].Moves is null)
            {
                var end =
                    number == shape.Sink ? Outcome.Delivered
                    : shape.Drops.Contains(number) ? Outcome.Left
                    : Outcome.Nothing;
                nodes[number] = new(end, end == Outcome.Nothing ? MovesAlong(leaving[number], durations) : []);
                Array.ForEach(nodes[number].Moves, move => waiting.Push(move.To));
            }
        }
    }

    public IServer NewServer(RandomStream random) => new Walker(this, random);

    private static Move[] MovesAlong(IEnumerable<UnrolledEdge> edges, EdgeDurations durations)
    {
        List<Move> moves = [];
        var total = 0.0;
        foreach (var edge in edges)
        {
            foreach (var (chance, slots) in durations.Of(edge))
            {
                moves.Add(new(total += chance, edge.To, slots));
            }
        }

        return [.. moves];
    }

    /// <summary><c>UpTo</c> is the chance of this move or an earlier one from the same node.</summary>
    private readonly record struct Move(double UpTo, int To, long Slots);

    private readonly record struct Node(Outcome End, Move[] Moves)
    {
        /// <summary>The last move also takes what rounding has left over.</summary>
        public Move Pick(double uniform)
        {
            var (first, last) = (0, Moves.Length - 1);
            while (first < last)
            {
                var middle = (first + last) / 2;
                (first, last) = uniform <= Moves[middle].UpTo ? (first, middle) : (middle + 1, last);
            }

            return Moves[first];
        }
    }

    /// <summary>The packet at the head of the queue: the node that it is moving to, and the slots until it is there.</summary>
    private sealed class Walker(WalkGraph graph, RandomStream random) : IServer
    {
        private int node = graph.source;
        private long slotsLeft;

        public long Effort => 16;

        public Outcome Busy(long packets)
        {
            if (slotsLeft == 0 && MoveOn() is var atOnce and not Outcome.Nothing)
            {
                return atOnce | Outcome.NoSlot;
            }

            return --slotsLeft > 0 ? Outcome.Nothing : MoveOn();
        }

        public Outcome Idle() => Outcome.Nothing;

        /// <summary>Follows edges until one takes time, or until the packet ends and the next one stands at the source.</summary>
        private Outcome MoveOn()
        {
            for (var moves = 1; slotsLeft == 0; moves++)
            {
                var here = graph.nodes[node];
                if (here.End != Outcome.Nothing)
                {
                    node = graph.source;
                    return here.End;
                }

                if (moves % InstantMovesPerCharge == 0)
                {
                    Budget.Spend(
                        moves < MostInstantMoves
                            ? InstantMovesPerCharge
                            : throw new LimitExceededException("moves within one slot", MostInstantMoves)
                    );
                }

                (_, node, slotsLeft) = here.Pick(random.Uniform());
            }

            return Outcome.Nothing;
        }
    }
}
