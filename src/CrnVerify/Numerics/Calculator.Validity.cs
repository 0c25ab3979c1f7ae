using CrnVerify.Language;
using Locals = System.Collections.Generic.IReadOnlyDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.Rational>;

namespace CrnVerify.Numerics;

internal sealed partial class Calculator
{
    // An assumption over a long range is given up after this many instances without a value.
    private const int MostSkippedInstances = 1000;

    /// <summary>Refuses a value outside its declared range and an assumption that fails. Symbols without values are skipped.</summary>
    public void RequireValid()
    {
        RequireInRange();
        RequireAssumptions();
    }

    /// <summary>Checks the settings, the overrides, and the defaults if the point uses them.</summary>
    public void RequireInRange()
    {
        foreach (var (target, value, _) in overrides)
        {
            Skipping(() => RequireInRange(target, null, value.Span));
        }

        foreach (var symbol in model.Symbols.Where(symbol => symbol.Domain != Domain.Real).ToList())
        {
            foreach (var clause in workspace.Free is null ? symbol.Settings.Concat(symbol.Defaults) : symbol.Settings)
            {
                var member = new SymbolExpr(symbol, clause.Patterns ?? []);
                var ranged = clause.Over.Ranges.Select(range => range.Variable).ToList();
                if (member.Arguments.OfType<LocalExpr>().All(pattern => ranged.Contains(pattern.Local)))
                {
                    Skipping(() => Instances(clause.Over).ToList().ForEach(locals => RequireInRange(member, locals, clause.Span)));
                }
                else if (!clause.Value.Descendants().OfType<LocalExpr>().Any())
                {
                    Skipping(() => RequireInRange(symbol, clause.Value, () => member.ToString(), null, clause.Span));
                }
            }
        }
    }

    /// <exception cref="UndefinedValueException">An assumption certainly fails.</exception>
    public void RequireAssumptions()
    {
        foreach (var assumption in model.Assumptions)
        {
            Locals? failure = null;
            Skipping(() => failure = FirstFailure(assumption));
            if (failure is not null)
            {
                var where = string.Concat(failure.Select(local => $", at {local.Key} = {local.Value}"));
                var (left, right) = (Shown(assumption.Relation.Left, failure), Shown(assumption.Relation.Right, failure));
                throw new UndefinedValueException(
                    assumption.Span,
                    $"the values break this assumption: its sides are {left} and {right}{where}"
                );
            }
        }
    }

    /// <summary>Refuses a value that the symbol's declaration does not allow.</summary>
    public void RequireInRange(Symbol symbol, Expr value, Func<string> name, Locals? locals, SourceSpan span)
    {
        var estimate = Estimate(value, locals);
        bool Breaks(Relation relation, int bound) =>
            (estimate - bound).Sign is { } sign
                ? !relation.Allows(sign)
                : Decide(new Comparison(value, relation, Build.Number(bound)), locals) == false;
        bool IsFraction() =>
            !estimate.TryWhole(out _) && Decide(new Comparison(value, Relation.Equal, Build.Call(Function.Floor, value)), locals) == false;

        var fault =
            symbol.IsSize && (Breaks(Relation.GreaterOrEqual, 1) || IsFraction()) ? "a size, so it must be a whole number of at least 1"
            : symbol.Domain.HasFlag(Domain.Probability) && (Breaks(Relation.GreaterOrEqual, 0) || Breaks(Relation.LessOrEqual, 1))
                ? "a probability, so it must lie between 0 and 1"
            : symbol.Domain.HasFlag(Domain.Positive) && Breaks(Relation.Greater, 0) ? "declared positive"
            : null;
        if (fault is not null)
        {
            throw span.Error($"'{name()}' is {fault}; it cannot be {Shown(value, locals)}");
        }
    }

    private static void Skipping(Action check)
    {
        try
        {
            check();
        }
        catch (Exception error) when (HasNoValue(error))
        {
            // What has no value breaks no rule; it is reported if it is ever needed.
        }
    }

    private static bool HasNoValue(Exception error) => error is MissingValueException or UndefinedValueException or NotEnclosableException;

    private void RequireInRange(SymbolExpr member, Locals? locals, SourceSpan span) =>
        RequireInRange(
            member.Symbol,
            member,
            () => (member with { Arguments = [.. member.Arguments.Select(index => Build.Number(Exact(index, locals)))] }).ToString(),
            locals,
            span
        );

    private Locals? FirstFailure(Assumption assumption)
    {
        var (test, skipped) = (assumption.Relation, 0);
        foreach (var locals in Instances(assumption.Over).TakeWhile(_ => skipped < MostSkippedInstances))
        {
            try
            {
                var margin = Estimate(test.Left, locals) - Estimate(test.Right, locals);
                fast?.Branches?.Note(workspace.Model.RoutineOf(test).Body, margin);
                var isWorthDeciding = !test.Relation.Allows(0) || (workspace.FastArithmetic.HasOnlyRoundedFractions && Steps < FewSteps);
                if (margin.Sign is { } known ? !test.Relation.Allows(known) : isWorthDeciding && Decide(test, locals) == false)
                {
                    return locals;
                }
            }
            catch (Exception error) when (HasNoValue(error))
            {
                skipped++;
            }
        }

        return null;
    }

    private string Shown(Expr expr, Locals? locals) =>
        workspace.FastArithmetic.HasUnprovedSteps || Enclose(expr, locals, mayRound: true) is not { IsExact: true } exact
            ? Reliable(expr, locals).ToString()
            : exact.ToString();
}
