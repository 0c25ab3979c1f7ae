using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Derives formulas from a model, for printing.</summary>
internal static class Derivation
{
    private const long StepsAtDefaults = 200_000_000;
    private const long StepsWithFading = 100_000_000;

    /// <summary>The formula as a person would write it, for all sizes where sizes are symbolic.</summary>
    /// <exception cref="InputException">It has no value, or cannot be derived while some size is symbolic.</exception>
    public static Expr Formula(BoundModel model, Expr expr) => Presenter.Present(Shortest(model, expr));

    /// <summary>The value in its canonical form, however long.</summary>
    public static RationalFunction Canonical(BoundModel model, Expr expr) =>
        Explained(model, expr, () => new FormSearch(model, expr).Canonical());

    /// <summary>Of the forms that can be found quickly, the one that prints shortest; failing those, the canonical one.</summary>
    public static RationalFunction Shortest(BoundModel model, Expr expr) =>
        Explained(model, expr, () => new FormSearch(model, expr).Shortest());

    /// <summary>
    /// A decimal at the defaults. Where the numeric evaluator meets a removable pole, or lacks a value that only an assumption
    /// gives, the formula is derived first.
    /// </summary>
    public static string Decimal(BoundModel model, Calculator calculator, Expr expr)
    {
        try
        {
            return calculator.Decimal(expr);
        }
        catch (InputException error) when (MayBeDerived(error))
        {
            if (AtDefaults(model, calculator, expr) is not { } closedForm)
            {
                throw;
            }

            return calculator.Decimal(closedForm);
        }

        bool MayBeDerived(InputException error) =>
            error is MissingValueException
                ? model.Assumptions.Count > 0
                : error is UndefinedValueException && new Dependencies(expr).Expressions.Any(part => part is AtExpr or DiffExpr);
    }

    public static MasonSteps Steps(BoundModel model, GraphDefinition graph, NodeName? from = null, NodeName? to = null)
    {
        NodeName[] ends = [from ?? graph.RequireSource(default), to ?? graph.RequireSink(default)];
        return Explained(model, new GraphExpr(graph, GraphQuantity.Transfer, null, ends), () => MasonListing.Of(model, graph, ends));
    }

    private static Expr? AtDefaults(BoundModel model, Calculator calculator, Expr expr)
    {
        var context = Hypotheses.Of(model, new() { UsesDefaults = true });
        try
        {
            using var budget = Budget.OfSteps(StepsAtDefaults);
            var value = new Translator(context).Value(expr);
            var isNumber = !value.VariablesAtAnyDepth().Any(variable => variable is Unknown);
            return isNumber && context.HasValuesAt(calculator) ? Presenter.Present(value) : null;
        }
        catch (Exception error) when (error is UnsupportedException or DivideByZeroException or LimitExceededException or InputException)
        {
            return null;
        }
    }

    private static T Explained<T>(BoundModel model, Expr expr, Func<T> derive)
    {
        // Closed forms of fading probabilities grow very fast, and whoever asks for one most likely meant --numeric.
        var hasFading = new Dependencies(expr).Expressions.Any(part => part is FadingEventExpr);
        var position = expr.Span.File is null ? model.File.Start : expr.Span;
        try
        {
            using var budget = hasFading ? Budget.OfSteps(StepsWithFading) : null;
            return derive();
        }
        catch (LimitExceededException limit) when (hasFading)
        {
            throw position.Error($"the exact formula is too long: {limit.Message}; try --numeric, or smaller sizes");
        }
        catch (Exception error) when (error is UnsupportedException or DivideByZeroException)
        {
            var reason = error is UnsupportedException ? Phrases.Shortened(error.Message) : "a closed form has a denominator of zero here";
            var advice =
                !hasFading && SymbolicSizes.Of([expr]) is [var size, ..] ? $"try a fixed size, such as --set {size}=3" : "try --numeric";
            throw position.Error($"no exact formula was found: {reason}; {advice}");
        }
    }
}
