using CrnVerify.Algebra;

namespace CrnVerify.Graphs;

/// <summary>Solves one strongly connected component.</summary>
internal static class ComponentSolver
{
    public static RationalFunction Determinant(Graph<RationalFunction> graph) => Elimination.Determinant(RationalFunction.Field, graph);

    public static RationalFunction[] Solve(Graph<RationalFunction> graph, RationalFunction[] b, int[] wanted)
    {
        if (graph.Edges.Count == 0)
        {
            return b;
        }

        if (wanted is [var only])
        {
            return [new EliminatedSystem<RationalFunction>(RationalFunction.Field, graph, b, only).ValueOfLast];
        }

        var x = Elimination.Solve(RationalFunction.Field, graph, b);
        return Array.ConvertAll(wanted, node => x[node]);
    }
}
