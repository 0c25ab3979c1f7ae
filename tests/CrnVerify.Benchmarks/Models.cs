namespace CrnVerify.Benchmarks;

/// <summary>The text of the models that are timed. Each has a size, and every edge is written out, so reading them is timed too.</summary>
internal static class Models
{
    /// <summary>A source and relays that each retry, every gain a symbol of its own.</summary>
    public static IEnumerable<string> Arc(int relays) =>
        Model(
            "P",
            Enumerable
                .Range(0, relays)
                .SelectMany(i => (string[])[$"P -> A{i} : p{i}*z", $"A{i} -> T : a{i}*z", $"A{i} -> A{i} : b{i}*z"])
                .Prepend("P -> P : f*z")
                .Prepend("P -> T : d*z")
        );

    /// <summary>An edge from every node to every node, every gain a symbol of its own.</summary>
    public static IEnumerable<string> Complete(int nodes) =>
        Model(
            "n0",
            Enumerable
                .Range(0, nodes)
                .SelectMany(i => Enumerable.Range(0, nodes).Select(j => $"n{i} -> n{j} : g{i}x{j}"))
                .Append($"n{nodes - 1} -> T : v")
        );

    /// <summary>A chain with an edge back beside each edge forward, every gain a symbol of its own.</summary>
    public static IEnumerable<string> Ladder(int rungs) =>
        Model(
            "n0",
            Enumerable
                .Range(0, rungs)
                .SelectMany(i => (string[])[$"n{i} -> n{i + 1} : f{i}", $"n{i + 1} -> n{i} : b{i}"])
                .Append($"n{rungs} -> T : v")
        );

    /// <summary>A queue that grows with probability p and shrinks with probability q, until it is full.</summary>
    public static IEnumerable<string> Queue(int states)
    {
        string Node(int i) => i == states ? "T" : $"n{i}";
        return Model(
            "n0",
            Enumerable
                .Range(0, states)
                .SelectMany(i =>
                    i == 0
                        ? (string[])["n0 -> n0 : (1-p)*z", $"n0 -> {Node(1)} : p*z"]
                        : [$"n{i} -> n{i} : (1-p-q)*z", $"n{i} -> {Node(i + 1)} : p*z", $"n{i} -> n{i - 1} : q*z"]
                )
        );
    }

    /// <summary>The same queue with about so many edges, and values for numeric work.</summary>
    public static IEnumerable<string> NumericQueue(int edges) => Queue(Math.Max(1, edges / 3)).Append("default p = 0.4, q = 0.3");

    /// <summary>A walk from one corner of a square to the opposite one; a blocked move stays put.</summary>
    public static IEnumerable<string> Grid(int side)
    {
        var far = side - 1;
        string Node(int x, int y) => x >= far && y >= far ? "T" : $"n{Math.Clamp(x, 0, far)}_{Math.Clamp(y, 0, far)}";
        (int X, int Y, string Gain)[] moves = [(1, 0, "p"), (-1, 0, "(1-p)"), (0, 1, "q"), (0, -1, "(1-q)")];
        var cells = Enumerable.Range(0, (side * side) - 1).Select(cell => (X: cell / side, Y: cell % side));
        return Model(
            "n0_0",
            cells.SelectMany(cell =>
                moves.Select(move => $"{Node(cell.X, cell.Y)} -> {Node(cell.X + move.X, cell.Y + move.Y)} : {move.Gain}*z/2")
            )
        );
    }

    /// <summary>A file sent in chunks of five tries each; a try succeeds when the frame and its acknowledgement both arrive.</summary>
    public static IEnumerable<string> BoundedRetransmission(int chunks)
    {
        const int Tries = 5;
        string Node(int chunk, int attempt) =>
            chunk == chunks ? "T"
            : attempt == Tries ? "F"
            : $"c{chunk}_{attempt}";
        var attempts = Enumerable.Range(0, chunks * Tries).Select(index => (Chunk: index / Tries, Try: index % Tries));
        return Model(
                "c0_0",
                attempts.SelectMany(at =>
                    (string[])
                        [
                            $"{Node(at.Chunk, at.Try)} -> {Node(at.Chunk + 1, 0)} : pK*pL*z",
                            $"{Node(at.Chunk, at.Try)} -> {Node(at.Chunk, at.Try + 1)} : (1-pK*pL)*z",
                        ]
                )
            )
            .Append("drop F");
    }

    private static IEnumerable<string> Model(string source, IEnumerable<string> edges) =>
        edges.Prepend("sink T").Prepend($"source {source}");
}
