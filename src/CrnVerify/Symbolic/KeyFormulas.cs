using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>The formulas that sum a model up. One that cannot be derived quickly, or is too long to read, is left out.</summary>
internal static class KeyFormulas
{
    private const long Steps = 3_000_000;
    private const int Longest = 150;

    /// <summary>The transfer function and the main slot quantities of the model's own graph.</summary>
    public static IEnumerable<(Expr Quantity, Expr Formula)> Of(BoundModel model) =>
        from quantity in new[] { GraphQuantity.Transfer, GraphQuantity.Delivery, GraphQuantity.Mean, GraphQuantity.Throughput }
        where model.Graph.IsWritten
        let query = new GraphExpr(model.Graph, quantity, null, [])
        let formula = Find(model, query)
        where formula is not null
        select ((Expr)query, formula);

    public static Expr? Find(BoundModel model, Expr quantity)
    {
        try
        {
            using var budget = Budget.OfSteps(Steps);
            return Derivation.Formula(model, quantity) is var formula && PrintedSize.Of(formula) <= Longest ? formula : null;
        }
        catch (Exception error) when (error is InputException or LimitExceededException)
        {
            return null;
        }
    }
}
