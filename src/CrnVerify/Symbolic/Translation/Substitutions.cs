using CrnVerify.Algebra;
using CrnVerify.Language;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Symbolic;

/// <summary>
/// <c>diff</c> and <c>at</c>. The variable becomes a fresh probe, about which nothing is assumed, so that every other symbol
/// stays fixed even if an assumption ties it to the variable.
/// </summary>
internal static class Substitutions
{
    public static RationalFunction Differentiate(Translator translator, DiffExpr diff, Locals locals)
    {
        var context = translator.Context;
        if (diff.Variable is SymbolExpr { Arguments: [] } bare && UsesMembers(diff.Body, bare.Symbol))
        {
            throw diff.Variable.Span.Error($"'{bare}' has indices; differentiate by one member, such as {bare}[1]");
        }

        var value = translator.Value(diff.Variable, locals);
        try
        {
            return WithProbe(translator, diff.Variable, value, locals, (inner, innerLocals, probe) =>
                context.Derivative(inner.Value(diff.Body, innerLocals), probe)
            );
        }
        catch (UnsupportedException)
        {
            // Branches most often meet at zero, so knowing the sign may settle them.
            _ = context.Decide(value, Relation.Greater) == false && context.Decide(value, Relation.Less) == false;
            throw;
        }
        catch (GraphFaultException error) when (!error.IsSingular && !context.Equations.IsEmpty)
        {
            throw new GraphFaultException(
                diff.Span,
                $"diff varies '{diff.Variable}' alone, and then {error.Diagnostics[0].Message}. Tie the other gains to it with 'let', not 'assume'"
            );
        }
    }

    public static RationalFunction At(Translator translator, AtExpr at, Locals locals)
    {
        var context = translator.Context;
        List<(Expr Target, RationalFunction Value)> values =
        [
            .. at.Assignments.Select(assignment => (assignment.Target, translator.Value(assignment.Value, locals))),
        ];
        var mark = context.Requirements.Count;
        try
        {
            var (inner, innerLocals) = Assign(translator, locals, values);
            return inner.Value(at.Body, innerLocals);
        }
        catch (Exception error) when (error is UndefinedValueException or DivideByZeroException or GraphFaultException { IsSingular: true })
        {
            context.TakeRequirementsAfter(mark);
        }

        // The value may be a removable pole: reduce first, and substitute afterwards. A size cannot be approached, so it goes in at once.
        var isSize = values.ToLookup(value => value.Target is SymbolExpr { Symbol.IsSize: true });
        RationalFunction Reduced(Translator outer, Locals outerLocals, int next) =>
            isSize[false].ElementAtOrDefault(next) is ({ } target, var value)
                ? WithProbe(outer, target, value, outerLocals, (inner, innerLocals, _) => Reduced(inner, innerLocals, next + 1))
                : outer.Value(at.Body, outerLocals);
        var (sized, sizedLocals) = Assign(translator, locals, isSize[true]);
        var result = Reduced(sized, sizedLocals, 0);
        context.Require(RationalFunction.Of(result.Denominator), Relation.NotEqual, at.Span, "division by zero");
        return result;
    }

    private static bool UsesMembers(Expr body, Symbol symbol) =>
        new Dependencies(body).Expressions.Any(part => part is SymbolExpr { Arguments.Count: > 0 } use && use.Symbol == symbol);

    private static RationalFunction WithProbe(
        Translator translator,
        Expr target,
        RationalFunction value,
        Locals locals,
        Func<Translator, Locals, Probe, RationalFunction> compute
    )
    {
        var context = translator.Context;
        var (probe, mark) = (new Probe($"{target}′", context.Signs.Of(value)), context.Requirements.Count);
        var (inner, innerLocals) = Assign(translator, locals, [(target, RationalFunction.Of(probe))]);
        var general = compute(inner, innerLocals, probe);
        try
        {
            context.ResolveRequirements(mark, probe, value);
            return context.Substitute(general, probe, value);
        }
        catch (DivideByZeroException)
            when (general.Variables.All(variable => variable == probe || !variable.DependsOn(probe))
                && context.Scope.IsCertainlyReached(context)
            )
        {
            throw new UndefinedValueException(target.Span, $"there is a pole at {target} = {Presenter.Present(value)}");
        }
    }

    private static (Translator Translator, Locals Locals) Assign(
        Translator translator,
        Locals locals,
        IEnumerable<(Expr Target, RationalFunction Value)> values
    )
    {
        List<Override> overrides = [];
        var inner = locals;
        foreach (var (target, value) in values)
        {
            if (target is SymbolExpr use)
            {
                overrides.Add(new(use.Symbol, translator.Arguments(use, locals), value));
            }
            else
            {
                inner = inner.SetItem(((LocalExpr)target).Local, value);
            }
        }

        return (translator.With(overrides), inner);
    }
}
