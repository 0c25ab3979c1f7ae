using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Derives formulas from a model, for printing.</summary>
internal static class Derivation
{
    private const long StepsForSmallResult = 400_000;
    private const long StepsForHeldResult = 200_000_000;
    private const int MostEqualitiesVaried = 3;
    private const int MostPrinted = 2_000_000;

    /// <summary>With this few symbols a canonical form stays small and is found fast, however large the graph.</summary>
    private const int FewSymbols = 5;

    /// <summary>The formula as a person would write it, for all sizes where sizes are symbolic.</summary>
    /// <exception cref="InputException">It has no value, or cannot be derived while some size is symbolic.</exception>
    public static Expr Formula(BoundModel model, Expr expr) => Presenter.Present(Shortest(model, expr));

    /// <summary>The value in its canonical form, however long.</summary>
    public static RationalFunction Canonical(BoundModel model, Expr expr) => Explained(model, expr, () => Evaluate(Start(model, expr, Strategy.Deriving), expr));

    /// <summary>Of the forms that can be found quickly, the one that prints shortest; failing those, the canonical one.</summary>
    public static RationalFunction Shortest(BoundModel model, Expr expr) => Explained(model, expr, () =>
    {
        // Which symbol an assumed equality is solved for decides how the formula reads.
        var equalities = NeedsAssumptions(expr) ? model.Assumptions.Count(assumption => assumption.Relation.Relation == Relation.Equal) : 0;
        var strategies = Enumerable.Range(0, 1 << Math.Min(equalities, MostEqualitiesVaried)).Select(choice => new Strategy { SolvesForLast = choice }).ToList();
        var first = Start(model, expr, strategies[0]);
        var small = Attempt(StepsForSmallResult, () => Evaluate(first, expr));
        if (small is null ? first.Atoms.UnknownCount <= FewSymbols : small.Size <= 12 && strategies.Count == 1)
        {
            return small?.Value ?? Evaluate(Start(model, expr, strategies[0]), expr);
        }

        var canonical = small is null ? [] : strategies.Skip(1).Select(s => Attempt(StepsForSmallResult, () => Evaluate(Start(model, expr, s), expr))).Prepend(small);
        var best = canonical.MinBy(candidate => candidate?.Size ?? double.MaxValue);
        var held = best?.Size <= 16 ? null : HeldForms(model, expr, strategies, best is null ? StepsForHeldResult : StepsForSmallResult).MinBy(candidate => candidate.Size);
        return held?.Size * 1.5 < (best?.Size ?? MostPrinted) ? held!.Value : best?.Value ?? Evaluate(Start(model, expr, strategies[0]), expr);
    });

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
        catch (InputException error) when (error is MissingValueException
            ? model.Assumptions.Count > 0
            : error is UndefinedValueException && new Dependencies(expr).Expressions.Any(part => part is AtExpr or DiffExpr))
        {
            var context = Hypotheses.Of(model, new() { UsesDefaults = true });
            var derived = Optional(() => Attempt(StepsForHeldResult, () => Evaluate(context, expr)));
            if (derived is not var (value, _) || value.VariablesAtAnyDepth().Any(variable => variable is Unknown) || !context.HasValuesAt(calculator))
            {
                throw;
            }

            return calculator.Decimal(Presenter.Present(value));
        }
    }

    public static MasonSteps Steps(BoundModel model, GraphDefinition graph, NodeName? from = null, NodeName? to = null)
    {
        NodeName[] ends = [from ?? graph.RequireSource(default), to ?? graph.RequireSink(default)];
        return Explained(model, new GraphExpr(graph, GraphQuantity.Transfer, null, ends), () => MasonListing.Of(model, graph, ends));
    }

    /// <summary>The free sizes that the expressions depend on.</summary>
    public static List<Symbol> SymbolicSizes(IEnumerable<Expr> expressions) =>
    [
        .. new Dependencies(expressions).Expressions.OfType<SymbolExpr>()
            .Where(use => use is { Arguments: [], Symbol: { IsSize: true, Settings: [], Definitions: [] } }).Select(use => use.Symbol).Distinct(),
    ];

    private static IEnumerable<Candidate> HeldForms(BoundModel model, Expr expr, List<Strategy> strategies, long steps)
    {
        var setSizes = model.Symbols.Where(symbol => symbol is { IsSize: true, Settings: [{ Patterns: null }], Definitions: [] }).ToList();
        var viaAllSizes = setSizes.Count == 0 || !NeedsAssumptions(expr) ? null : strategies
            .Select(strategy => Start(model, expr, strategy with { IgnoresSetSizes = true }))
            .Select(context => (Context: context, Result: Optional(() => Attempt(StepsForSmallResult, () => Evaluate(context, expr)))))
            .Where(attempt => attempt.Result is not null).OrderBy(attempt => attempt.Result!.Size).Take(1)
            .Select(general => Optional(() => Attempt(steps, () =>
            {
                general.Context.Strategy = new() { HoldsSums = true };
                var sizes = setSizes.ToDictionary(size => (Variable)general.Context.Atoms.Intern(new Unknown(size, [])), size => new Translator(general.Context).Value(size.Settings[0].Value));
                return general.Context.Substitute(general.Result!.Value, sizes);
            }))).FirstOrDefault();
        return viaAllSizes is { } found ? [found] : strategies
            .Select(strategy => Optional(() => Attempt(steps, () => new Translator(Start(model, expr, strategy with { HoldsSums = true })).Value(expr))))
            .OfType<Candidate>();
    }

    /// <summary>Only slot quantities rest on assumptions. Anything else is printed in the symbols that it was written with.</summary>
    private static bool NeedsAssumptions(Expr expr) => new Dependencies(expr).Expressions.Any(part => part is GraphExpr query && query.Quantity.CountsSlots());

    private static Context Start(BoundModel model, Expr expr, Strategy strategy) =>
        model.Assumptions.Count > 0 && NeedsAssumptions(expr) ? Hypotheses.Of(model, strategy) : new(model, strategy);

    private static RationalFunction Evaluate(Context context, Expr expr) => Normaliser.Simplify(context, new Translator(context).Value(expr));

    private static Candidate? Attempt(long steps, Func<RationalFunction> compute)
    {
        try
        {
            using var budget = Budget.OfSteps(steps);
            var value = compute();
            return new(value, PrintedSize.Of(Presenter.Present(value)));
        }
        catch (LimitExceededException)
        {
            return null;
        }
    }

    /// <summary>For a route that is only a shortcut: if it fails, the plain route will say why.</summary>
    private static Candidate? Optional(Func<Candidate?> attempt)
    {
        try
        {
            return attempt();
        }
        catch (Exception error) when (error is UnsupportedException or DivideByZeroException or InputException)
        {
            return null;
        }
    }

    private static T Explained<T>(BoundModel model, Expr expr, Func<T> derive)
    {
        try
        {
            return derive();
        }
        catch (Exception error) when (error is UnsupportedException or DivideByZeroException)
        {
            var reason = error is UnsupportedException ? error.Message : "a closed form has a denominator of zero here";
            var advice = SymbolicSizes([expr]) is [var size, ..] ? $"; try a fixed size, such as --set {size}=3" : "; try --numeric";
            throw (expr.Span.File is null ? model.File.Start : expr.Span).Error($"no exact formula was found: {reason}{advice}");
        }
    }

    private sealed record Candidate(RationalFunction Value, double Size);
}
