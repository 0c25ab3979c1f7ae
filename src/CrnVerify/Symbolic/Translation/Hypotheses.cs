using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Builds the context in which a model's assumptions hold.</summary>
internal static class Hypotheses
{
    private const long StepsForOne = 20_000_000;

    /// <summary>The context with these sizes fixed; null if the assumptions rule them out.</summary>
    public static Context? At(BoundModel model, Strategy strategy, IEnumerable<(Symbol Size, int Value)> sizes)
    {
        try
        {
            return Build(model, strategy, sizes, _ => { });
        }
        catch (ContradictionException)
        {
            return null;
        }
    }

    /// <exception cref="InputException">The assumptions evidently contradict each other.</exception>
    public static Context Of(BoundModel model, Strategy strategy)
    {
        Assumption? current = null;
        try
        {
            return Build(model, strategy, [], assumption => current = assumption);
        }
        catch (ContradictionException)
        {
            throw Contradiction(model, current!);
        }
    }

    public static InputException Contradiction(BoundModel model, Assumption last)
    {
        var settings = model.Symbols.Any(symbol => symbol.Settings.Count > 0) ? ", the values set" : "";
        return last.Span.Error($"this assumption contradicts the other assumptions{settings} or the declared ranges");
    }

    private static Context Build(
        BoundModel model,
        Strategy strategy,
        IEnumerable<(Symbol Size, int Value)> sizes,
        Action<Assumption> announce
    )
    {
        var context = new Context(model, strategy with { SplitsCases = false, RecordsDenominators = true, HoldsSums = false });
        foreach (var (size, value) in sizes)
        {
            context.Assume(new(context.Equations.ValueOf(size, []) - value, Relation.Equal));
        }

        var equalities = model.Assumptions.Where(assumption => assumption.Relation.Relation == Relation.Equal).ToList();
        foreach (var assumption in model.Assumptions.OrderBy(Rank))
        {
            announce(assumption);
            var position = equalities.IndexOf(assumption);
            var extended = new Context(context);
            if (TryAdd(extended, assumption, preferLast: position is >= 0 and < 31 && ((strategy.SolvesForLast >> position) & 1) == 1))
            {
                context = extended;
            }
            else
            {
                context.IgnoresAssumptions = true;
            }
        }

        context.Strategy = strategy;
        return context;
    }

    /// <summary>
    /// Sizes settle ranges, signs allow division, and whole families are best solved before the sums that hold them.
    /// An assumption about a graph comes last, since the others make it a probability graph.
    /// </summary>
    private static int Rank(Assumption assumption) =>
        new Dependencies(assumption.Relation.Parts()) is var used && used.Graphs.Count > 0 ? 4
        : used.Symbols.All(symbol => symbol.IsSize) ? 0
        : assumption.Relation.Relation != Relation.Equal ? 1
        : assumption.Over.Ranges.Count > 0 ? 2
        : 3;

    /// <summary>False if it has no symbolic form, or only one with a removable pole, which would say nothing at the pole.</summary>
    private static bool TryAdd(Context context, Assumption assumption, bool preferLast)
    {
        try
        {
            var instances = Instances(context, assumption);
            var required = context.TakeRequirementsAfter(0);
            if (required.Exists(requirement => requirement.IsRemovable))
            {
                return false;
            }

            // An assumption that holds has a value, so its divisors are not zero. But a graph or a limit may have one where
            // its formula has none.
            var mayHaveValueAnyway = new Dependencies(assumption.Relation.Parts()).Expressions.Any(part =>
                part is GraphExpr or AtExpr or DiffExpr
            );
            context.Inherited.AddRange(mayHaveValueAnyway ? required : []);
            var implied =
                instances.Count == 0 || mayHaveValueAnyway
                    ? []
                    : required.Where(r => r.Guards.Count == 0).Select(r => new RangeFact(r.Ranges, r.Constraint));
            foreach (var (ranges, fact) in implied.Concat(instances))
            {
                var current = fact with { Value = context.Within(ranges, () => context.Equations.Resolve(fact.Value)) };
                if (ranges.Count == 0)
                {
                    context.Assume(current, preferLast);
                }
                else
                {
                    context.AssumeThroughout(ranges, current, preferLast);
                }
            }

            return !context.TakeRequirementsAfter(0).Exists(requirement => requirement.IsRemovable);
        }
        catch (Exception error)
            when (error is UnsupportedException or LimitExceededException or DivideByZeroException or UndefinedValueException)
        {
            return false;
        }
    }

    private static List<RangeFact> Instances(Context context, Assumption assumption)
    {
        using var budget = Budget.OfSteps(StepsForOne);
        List<RangeFact> instances = [];
        var translator = new Translator(context);
        try
        {
            translator.ForEach(
                assumption.Over.Ranges,
                [],
                range => range,
                locals =>
                {
                    var applies = translator.Holds(assumption.Over.Filter, locals);
                    context.IgnoresAssumptions |= applies is null;
                    instances.AddRange(applies == true ? [new(context.Scope.Ranges, translator.Test(assumption.Relation, locals))] : []);
                }
            );
        }
        catch (UndefinedValueException)
        {
            throw new ContradictionException();
        }

        return instances;
    }
}
