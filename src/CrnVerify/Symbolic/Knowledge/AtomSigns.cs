using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Symbolic;

/// <summary>The signs that a variable may have by its nature, before any fact is consulted.</summary>
internal static class AtomSigns
{
    public static Relation Of(Context context, Variable variable) =>
        variable switch
        {
            Unknown unknown => Of(unknown.Symbol.Domain) & FromRangeFacts(context, unknown),
            Probe probe => probe.Signs,
            PowerAtom power => Of(context, power),
            FunctionAtom call => Of(context, call),
            AggregateAtom aggregate => context.Signs.Opening(aggregate, () => Of(context, aggregate)),
            ChoiceAtom choice => context.Signs.Opening(choice, () =>
                OfBranch(context, choice.Test, choice.Then) | OfBranch(context, choice.Test.Negated(), choice.Otherwise)
            ),
            FadingAtom => Relation.GreaterOrEqual,
            _ => SignSets.Any,
        };

    public static Relation OfConstant(Context context, RationalFunction value) =>
        Enclose(context, value, 256)?.Sign is { } sign ? SignSets.Of(sign) : SignSets.Any;

    /// <summary>Rigorous bounds on a number such as exp(1) − 2; null if the value is no number.</summary>
    public static Enclosure? Enclose(Context context, RationalFunction value, int bits)
    {
        try
        {
            return value.VariablesAtAnyDepth().All(variable => variable is PowerAtom or FunctionAtom)
                ? new Calculator(context.Model, Point.Of(_ => null)).Enclose(Presenter.Present(value), null, bits)
                : null;
        }
        catch (Exception error) when (error is NotEnclosableException or UndefinedValueException)
        {
            return null;
        }
    }

    private static Relation Of(Domain domain) =>
        domain == Domain.Real ? SignSets.Any
        : domain == Domain.Probability ? Relation.GreaterOrEqual
        : Relation.Greater;

    private static Relation FromRangeFacts(Context context, Unknown member) =>
        context
            .RangeFacts.Where(fact =>
                fact.Constraint.Value.Factors is [{ Exponent: 1 } only]
                && only.Base.AsVariable() is Unknown pattern
                && MemberPattern.Match(context, pattern, fact.Ranges, member.Symbol, member.Parts) is not null
            )
            .Aggregate(SignSets.Any, (all, fact) =>
                all & fact.Constraint.Relation.Times(SignSets.Of(fact.Constraint.Value.Coefficient.Sign))
            );

    private static Relation Of(Context context, PowerAtom power) =>
        context.Signs.Of(power.Base) switch
        {
            Relation.Greater => Relation.Greater,
            Relation.GreaterOrEqual or Relation.Equal => Relation.GreaterOrEqual,
            var signs when power.Exponent.IsConstant => signs.HasFlag(Relation.Equal) ? Relation.GreaterOrEqual : Relation.Greater,
            var signs => signs.HasFlag(Relation.Equal) ? SignSets.Any : Relation.NotEqual,
        };

    private static Relation Of(Context context, FunctionAtom call)
    {
        var first = context.Signs.Of(call.Parts[0]);
        return call.Function switch
        {
            Function.Exp or Function.Factorial => Relation.Greater,
            Function.Abs => first.Raised(2),
            Function.Log => context.Signs.Of(call.Parts[0] - 1),
            Function.Gamma when first == Relation.Greater => Relation.Greater,
            Function.Binom when call.Parts[0].IsWhole() && !first.HasFlag(Relation.Less) => call
                .Parts.Skip(1)
                .Append(call.Parts[0] - call.Parts[1])
                .All(part => context.Knows(part, Relation.GreaterOrEqual))
                ? Relation.Greater
                : Relation.GreaterOrEqual,
            Function.Floor when !first.HasFlag(Relation.Less) => Relation.GreaterOrEqual,
            Function.Ceil when !first.HasFlag(Relation.Less) => first,
            Function.Min or Function.Max => call.Parts.Aggregate((Relation)0, (all, part) => all | context.Signs.Of(part)),
            _ => SignSets.Any,
        };
    }

    private static Relation Of(Context context, AggregateAtom aggregate)
    {
        var range = OpenRange.Fresh(aggregate.Lower, aggregate.Upper);
        Relation each;
        using (context.Enter(range))
        {
            each = context.Signs.Of(context.Atoms.Open(aggregate, range.Index));
        }

        var ofNone = aggregate.IsProduct ? Relation.Greater : Relation.Equal;
        var ofSome = each | (aggregate.IsProduct ? each.Times(each) : each.Plus(each));
        return context.Knows(range.Count, Relation.Greater) ? ofSome : ofSome | ofNone;
    }

    private static Relation OfBranch(Context context, Constraint guard, RationalFunction value)
    {
        using (context.Enter(guard))
        {
            return context.Signs.Of(value);
        }
    }
}
