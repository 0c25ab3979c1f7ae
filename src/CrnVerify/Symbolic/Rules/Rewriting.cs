using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Substitution that reaches inside atoms and simplifies them again.</summary>
internal static class Rewriting
{
    /// <exception cref="DivideByZeroException">A denominator vanishes, which may be an artefact of a closed form.</exception>
    public static RationalFunction Substitute(this Context context, RationalFunction value, Variable variable, RationalFunction replacement)
    {
        RationalFunction There(RationalFunction part) =>
            context.Rewrite(part, other => other == variable, other => other == variable ? replacement : null);
        try
        {
            return There(value);
        }
        catch (DivideByZeroException)
        {
            // x^(n − 1) is kept as x^n/x, and must be joined up again where x is zero.
            var zero = value
                .Variables.OfType<PowerAtom>()
                .Where(power => power.ObeysLaws)
                .Select(power => power.Base)
                .FirstOrDefault(piece =>
                    value.Factors.Any(factor => factor.Exponent < 0 && RationalFunction.Of(factor.Base) == piece) && There(piece).IsZero
                );
            return zero is null ? throw new DivideByZeroException() : AtZeroOf(context, value, zero, There);
        }
    }

    public static RationalFunction Substitute(
        this Context context,
        RationalFunction value,
        Dictionary<Variable, RationalFunction> replacements
    ) => context.Rewrite(value, replacements.ContainsKey, replacements.GetValueOrDefault);

    /// <summary>Replaces variables, and rebuilds each atom that is affected or holds one that is.</summary>
    public static RationalFunction Rewrite(
        this Context context,
        RationalFunction value,
        Func<Variable, bool> isAffected,
        Func<Variable, RationalFunction?> replace
    )
    {
        Budget.EnsureStack();
        return value.Substitute(variable =>
            replace(variable)
            ?? (
                variable is Atom atom && (isAffected(atom) || atom.Inside.Any(isAffected))
                    ? Rebuild(context, atom, part => context.Rewrite(part, isAffected, replace))
                    : null
            )
        );
    }

    /// <summary>The aggregate of a function of the atom's body, over the given range.</summary>
    public static RationalFunction MapBody(
        this Context context,
        AggregateAtom atom,
        RationalFunction lower,
        RationalFunction upper,
        Func<RationalFunction, RationalFunction> map
    ) => Aggregates.Of(context, atom.IsProduct, OpenRange.Fresh(lower, upper), index =>
        {
            var loop = index.AsVariable() as LoopIndex ?? new LoopIndex(new Local("n"));
            var body = context.Atoms.Open(atom, loop);
            return map(index.AsVariable() == loop ? body : context.Substitute(body, loop, index));
        });

    private static RationalFunction AtZeroOf(
        Context context,
        RationalFunction value,
        RationalFunction zero,
        Func<RationalFunction, RationalFunction> there
    )
    {
        var order = value.Factors.Where(factor => RationalFunction.Of(factor.Base) == zero).Sum(factor => factor.Exponent);
        return RationalFunction.Sum(
            (value / zero.Pow(order))
                .Separate(variable => variable is PowerAtom { ObeysLaws: true } power && power.Base == zero)
                .Select(part =>
                {
                    var exponent =
                        order
                        + there(
                            RationalFunction.Sum(
                                part.Term.Factors.Select(factor =>
                                    factor.Exponent * (factor.Base.AsVariable() as PowerAtom ?? throw new DivideByZeroException()).Exponent
                                )
                            )
                        );
                    return context.Decide(exponent, Relation.GreaterOrEqual) == true
                        ? part.Term.Coefficient * there(part.Coefficient) * Powers.Raise(context, 0, exponent, default)
                        : throw new DivideByZeroException();
                })
        );
    }

    private static RationalFunction Rebuild(Context context, Atom atom, Func<RationalFunction, RationalFunction> map)
    {
        switch (atom)
        {
            case AggregateAtom aggregate:
                return context.MapBody(aggregate, map(aggregate.Lower), map(aggregate.Upper), map);
            case ChoiceAtom choice:
                return Choices.Choose(
                    context,
                    choice.Test with
                    {
                        Value = map(choice.Test.Value),
                    },
                    () => map(choice.Then),
                    () => map(choice.Otherwise)
                );
        }

        List<RationalFunction> parts = [.. atom.Parts.Select(map)];
        return atom.WithParts(parts) switch
        {
            Unknown member => context.Equations.ValueOf(member.Symbol, parts),
            PowerAtom power => Powers.Raise(context, power.Base, power.Exponent, default),
            FunctionAtom call => SpecialFunctions.Apply(context, call.Function, parts, default),
            FadingAtom fading => Fading.Exceeds(context, fading.Powers, fading.Threshold),
            _ => parts.Aggregate(HeldSum.Field(context).Add),
        };
    }
}
