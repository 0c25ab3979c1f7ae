using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Graphs;

/// <summary>
/// Chooses the route for one strongly connected component. The size of sparse results cannot be foretold, so a route that wins only
/// when they stay small is tried on a short allowance of steps, which keeps the choice the same on every machine.
/// </summary>
internal static class ComponentSolver
{
    private const int TrialSteps = 2_000;
    private const int LongTrialSteps = 300_000;

    // With so few minors to a level, as in a band, expansion is never far behind interpolation and often far ahead.
    private const int NarrowPlan = 12;

    private static IField<RationalFunction> Field => RationalFunction.Field;

    public static RationalFunction Determinant(Graph<RationalFunction> graph) =>
        Choose(
            graph,
            () => Elimination.Determinant(Field, graph),
            () => new PolynomialSystem(graph, [.. Enumerable.Repeat(RationalFunction.Zero, graph.NodeCount)], []),
            (system, solution) => system.Determinant(solution)
        );

    /// <exception cref="SingularGraphException">The determinant is zero.</exception>
    public static RationalFunction[] Solve(Graph<RationalFunction> graph, RationalFunction[] b, int[] wanted) =>
        graph.Edges.Count == 0
            ? b
            : Choose(
                graph,
                () => new EliminatedSystem<RationalFunction>(Field, graph, b, wanted is [var only] ? only : null).ValuesOf(wanted),
                () => new PolynomialSystem(graph, b, wanted),
                (system, solution) => solution.Determinant.IsZero ? throw new SingularGraphException(0) : system.Unknowns(solution)
            );

    private static T Choose<T>(
        Graph<RationalFunction> graph,
        Func<T> eliminate,
        Func<PolynomialSystem> clear,
        Func<PolynomialSystem, CramerSolution, T> finish
    )
        where T : class
    {
        if (HasHub(graph))
        {
            return eliminate();
        }

        if (Allowance.Within(TrialSteps, eliminate) is { } small)
        {
            return small;
        }

        var system = clear();
        T? Expand(int maxWidth) => MinorPlan.Of(system, maxWidth) is { } plan ? finish(system, MinorExpansion.Solve(system, plan)) : null;
        var hasSymbols = graph.Edges.Any(edge => !edge.Gain.IsConstant);
        if (hasSymbols && Expand(NarrowPlan) is { } narrow)
        {
            return narrow;
        }

        // Elimination profits most from cancellation, and its back substitution gives many unknowns for the price of one.
        var interpolation = ModularInterpolation.Of(system);
        var longTrial = Math.Min(LongTrialSteps + (16L * system.Order * system.Order), interpolation?.Cost ?? long.MaxValue);
        if ((interpolation is null || system.Wanted.Length > 1) && Allowance.Within(longTrial, eliminate) is { } cancelled)
        {
            return cancelled;
        }

        if (interpolation is null)
        {
            return Expand(int.MaxValue) ?? eliminate();
        }

        // The more symbols, the emptier the grid of monomials tends to be, and the more of its cost a sparse route is worth.
        var allowance =
            interpolation.Cost
            / (
                interpolation.SymbolCount switch
                {
                    <= 2 => 16,
                    3 => 4,
                    _ => 1,
                }
            );
        return Allowance.Within(allowance, () => hasSymbols ? Expand(int.MaxValue) : eliminate()) ?? finish(system, interpolation.Solve());
    }

    /// <summary>
    /// Whether one node is on every loop but the self-loops. Elimination then divides by nothing else until the end, and keeps the
    /// factors that the other routes would multiply out.
    /// </summary>
    private static bool HasHub(Graph<RationalFunction> graph)
    {
        if (graph.NodeCount <= 2)
        {
            return true;
        }

        var links = graph.Where(edge => edge.From != edge.To);
        var hub = links.Edges.SelectMany(edge => (int[])[edge.From, edge.To]).CountBy(node => node).MaxBy(node => node.Value).Key;
        return StrongComponents.Of(links.Where(edge => edge.From != hub)).Count == graph.NodeCount;
    }
}
