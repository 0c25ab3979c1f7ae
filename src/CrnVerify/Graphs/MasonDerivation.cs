namespace CrnVerify.Graphs;

/// <summary>A path from the source to the sink that visits no node twice, with the Δ of the loops that it does not touch.</summary>
internal sealed record ForwardPath<T>(IReadOnlyList<int> Nodes, T Gain, T Cofactor);

/// <summary>A closed path. Its nodes are listed once each, starting with the least.</summary>
internal sealed record Loop<T>(IReadOnlyList<int> Nodes, T Gain);

/// <summary>Loops that share no node, as indices into the list of loops, with the product of their gains.</summary>
internal sealed record NonTouchingSet<T>(IReadOnlyList<int> Loops, T Gain);

/// <summary>Every step of Mason's formula. The non-touching sets are those of two or more loops, smallest first.</summary>
internal sealed record MasonDerivation<T>(
    IReadOnlyList<ForwardPath<T>> Paths,
    IReadOnlyList<Loop<T>> Loops,
    IReadOnlyList<NonTouchingSet<T>> NonTouchingSets,
    T Delta,
    T Transfer
);
