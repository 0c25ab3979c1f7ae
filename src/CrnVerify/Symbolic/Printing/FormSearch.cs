using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>
/// Looks for the form of a value that reads best. Forms differ in which symbols the assumptions eliminate, and in whether sums
/// of fractions are put over one denominator.
/// </summary>
internal sealed class FormSearch
{
    private const long StepsForSmallForm = 400_000;
    private const long StepsForHeldForm = 200_000_000;
    private const int MostEqualitiesVaried = 3;
    private const int MostPrinted = 2_000_000;
    private const int ShortEnough = 16;

    /// <summary>The canonical form is preferred unless it is this many times as long.</summary>
    private const double HeldFormHandicap = 1.5;

    /// <summary>With this few symbols a canonical form stays small and is found fast, however large the graph.</summary>
    private const int FewSymbols = 5;

    private readonly BoundModel model;
    private readonly Expr expr;
    private readonly bool usesAssumptions;
    private readonly List<Strategy> strategies;

    public FormSearch(BoundModel model, Expr expr)
    {
        (this.model, this.expr) = (model, expr);

        // Only slot quantities rest on assumptions. Anything else is printed in the symbols that it was written with.
        usesAssumptions =
            model.Assumptions.Count > 0
            && new Dependencies(expr).Expressions.Any(part => part is GraphExpr query && query.Quantity.CountsSlots());
        var equalities = usesAssumptions ? model.Assumptions.Count(assumption => assumption.Relation.Relation == Relation.Equal) : 0;
        var choices = Enumerable.Range(0, 1 << Math.Min(equalities, MostEqualitiesVaried));
        strategies = [.. choices.Select(choice => new Strategy { SolvesForLast = choice })];
    }

    public RationalFunction Canonical() => Evaluate(Start(strategies[0]));

    public RationalFunction Shortest()
    {
        var context = Start(strategies[0]);
        if (Attempt(StepsForSmallForm, () => Evaluate(context)) is not { } first)
        {
            var held = context.Atoms.UnknownCount <= FewSymbols ? null : HeldForm(StepsForHeldForm);
            return held?.Size <= MostPrinted ? held.Value : Canonical();
        }

        var others = strategies.Skip(1).Select(strategy => Shortcut(StepsForSmallForm, () => Evaluate(Start(strategy))));
        var best = Smallest(others.Prepend(first))!;
        return best.Size > ShortEnough && HeldForm(StepsForSmallForm) is { } shorter && shorter.Size * HeldFormHandicap < best.Size
            ? shorter.Value
            : best.Value;
    }

    private static Form? Smallest(IEnumerable<Form?> forms) => forms.OfType<Form>().MinBy(form => form.Size);

    private static Form? Attempt(long steps, Func<RationalFunction> compute) =>
        Allowance.Within(steps, () => compute() is var value ? new Form(value, PrintedSize.Of(Presenter.Present(value))) : null);

    /// <summary>An attempt whose failure needs no message: if the value is at fault, the canonical route will say why.</summary>
    private static Form? Shortcut(long steps, Func<RationalFunction> compute)
    {
        try
        {
            return Attempt(steps, compute);
        }
        catch (Exception error) when (error is UnsupportedException or DivideByZeroException or InputException)
        {
            return null;
        }
    }

    private Form? HeldForm(long steps) =>
        FromAllSizes(steps)
        ?? Smallest(
            strategies.Select(strategy => Shortcut(steps, () => new Translator(Start(strategy with { HoldsSums = true })).Value(expr)))
        );

    /// <summary>The formula for all sizes, with its sums written out at the sizes that are set.</summary>
    private Form? FromAllSizes(long steps)
    {
        var sizes = model.Symbols.Where(symbol => symbol is { IsSize: true, Settings: [{ Patterns: null }], Definitions: [] }).ToList();
        if (sizes.Count == 0 || !usesAssumptions)
        {
            return null;
        }

        var (context, general) = strategies
            .Select(strategy => Start(strategy with { IgnoresSetSizes = true }))
            .Select(each => (Context: each, Form: Shortcut(StepsForSmallForm, () => Evaluate(each))))
            .MinBy(attempt => attempt.Form?.Size ?? double.MaxValue);
        context.Strategy = new() { HoldsSums = true };
        return general is null
            ? null
            : Shortcut(steps, () =>
                context.Substitute(
                    general.Value,
                    sizes.ToDictionary(
                        Variable (size) => context.Atoms.Intern(new Unknown(size, [])),
                        size => new Translator(context).Value(size.Settings[0].Value)
                    )
                )
            );
    }

    private Context Start(Strategy strategy) => usesAssumptions ? Hypotheses.Of(model, strategy) : new(model, strategy);

    private RationalFunction Evaluate(Context context)
    {
        // Writing one sum by others can bring in a denominator, and with it a pole that the value does not have.
        var value = new Translator(context).Value(expr);
        var simplified = Normaliser.Simplify(context, value);
        var addsPole =
            !ReferenceEquals(value, simplified)
            && simplified.Factors.Any(factor =>
                factor.Exponent < 0 && RationalFunction.Of(factor.Base).IsPlain() && !value.Denominator.TryDivide(factor.Base, out _)
            );
        return addsPole ? value : simplified;
    }

    private sealed record Form(RationalFunction Value, double Size);
}
