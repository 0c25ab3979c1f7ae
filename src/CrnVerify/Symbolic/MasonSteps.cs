using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Mason's formula worked on a graph at fixed sizes, ready to print.</summary>
/// <param name="Sizes">The sizes that were symbolic, with the values chosen for this listing.</param>
/// <param name="Paths">The forward paths.</param>
/// <param name="Loops">The loops; the first node is not repeated at the end.</param>
/// <param name="NonTouching">Each set of two or more loops that share no node, as positions in <paramref name="Loops"/>.</param>
/// <param name="Determinant">Mason's Δ.</param>
/// <param name="Transfer">The sum of each path's gain times its cofactor, over Δ.</param>
internal sealed record MasonSteps(
    IReadOnlyList<(Symbol Size, int Value)> Sizes,
    IReadOnlyList<(IReadOnlyList<NodeName> Nodes, Expr Gain, Expr Cofactor)> Paths,
    IReadOnlyList<(IReadOnlyList<NodeName> Nodes, Expr Gain)> Loops,
    IReadOnlyList<IReadOnlyList<int>> NonTouching,
    Expr Determinant,
    Expr Transfer
);
