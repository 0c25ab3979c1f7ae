using CrnVerify.Algebra;

namespace CrnVerify.Graphs;

/// <summary>The plain route for any field: solves a graph by removing its nodes one at a time.</summary>
internal static class Elimination
{
    /// <summary>Entry (from, to) of (I − gains)⁻¹, after dropping what lies on no walk between the two.</summary>
    /// <exception cref="SingularGraphException">Loops on such a walk have a determinant of zero.</exception>
    public static T Transfer<T>(IField<T> field, Graph<T> graph, int from, int to)
    {
        var b = Enumerable.Repeat(field.Zero, graph.NodeCount).ToArray();
        b[to] = field.One;
        return SolveAt(field, graph, b, from);
    }

    /// <summary>One entry of <see cref="Solve"/>, after dropping what lies on no walk from the node to where b is not zero.</summary>
    public static T SolveAt<T>(IField<T> field, Graph<T> graph, IReadOnlyList<T> b, int node)
    {
        var targets = Enumerable.Range(0, b.Count).Where(other => !field.IsZero(b[other]));
        var relevant = Reachability.Between(graph.Merged(field), node, targets);
        return new EliminatedSystem<T>(field, relevant, b, last: node).ValuesOf([node])[0];
    }

    /// <summary>The solution of x[u] = b[u] + Σ gain(u, v)·x[v].</summary>
    /// <exception cref="SingularGraphException">The determinant is zero.</exception>
    public static T[] Solve<T>(IField<T> field, Graph<T> graph, IReadOnlyList<T> b) => new EliminatedSystem<T>(field, graph, b).Solution();

    /// <summary>Mason's Δ, which is det(I − gains), of the whole graph.</summary>
    public static T Determinant<T>(IField<T> field, Graph<T> graph)
    {
        // An edge between components is on no loop, and would only cause fill.
        var components = StrongComponents.Of(graph);
        var loops = graph.Where(edge => components.ComponentOf(edge.From) == components.ComponentOf(edge.To));
        try
        {
            return new EliminatedSystem<T>(field, loops, [.. Enumerable.Repeat(field.Zero, graph.NodeCount)]).Determinant();
        }
        catch (SingularGraphException)
        {
            return field.Zero;
        }
    }
}
