namespace CrnVerify.Graphs;

/// <summary>The node equations have no unique solution: the determinant of some group of loops is zero.</summary>
internal sealed class SingularGraphException(int node) : Exception("the loops through a node have a total gain of 1")
{
    /// <summary>A node on the offending loops.</summary>
    public int Node { get; } = node;
}
