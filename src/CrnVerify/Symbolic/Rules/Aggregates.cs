using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Sums and products over a range. One of symbolic length is broken into elementary ones, each a closed form or an atom.</summary>
internal static class Aggregates
{
    private const int MostCuts = 5;

    /// <summary>A longer range is treated like a symbolic one, which gives a closed form or stays a sum.</summary>
    private const int LongestWrittenOut = 20_000;

    /// <summary>
    /// Calls <paramref name="body"/> for each index of a fixed range, or once, inside the range, with its symbolic loop variable.
    /// </summary>
    public static RationalFunction Of(
        Context context,
        bool isProduct,
        OpenRange range,
        Func<RationalFunction, RationalFunction> body,
        int cutsLeft = MostCuts
    )
    {
        if (range.Count.TryGetConstant(out var count) && count <= LongestWrittenOut && FixedLength(range) is { } length)
        {
            var items = Enumerable.Range(0, length).Select(k => body(range.Lower + k));
            return isProduct ? RationalFunction.Product(items) : HeldSum.Field(context).Sum(items);
        }

        if (context.Knows(range.Count, Relation.LessOrEqual) || context.Decide(range.Count, Relation.GreaterOrEqual) == false)
        {
            return isProduct ? 1 : 0;
        }

        var mark = context.Requirements.Count;
        RationalFunction general;
        try
        {
            context.Cuttable.UnionWith(cutsLeft > 0 ? [range.Index] : []);
            general = context.Within([range], () => body(range.Variable));
        }
        catch (RangeCut cut) when (cut.Index == range.Index)
        {
            context.TakeRequirementsAfter(mark);
            context.Cuttable.Remove(range.Index);
            if (
                context.Decide(cut.Start - range.Lower, Relation.GreaterOrEqual) != true
                || context.Decide(range.Upper + 1 - cut.Start, Relation.GreaterOrEqual) != true
            )
            {
                return Of(context, isProduct, range, body, cutsLeft: 0);
            }

            var first = Of(context, isProduct, range with { Upper = cut.Start - 1 }, body, cutsLeft - 1);
            var second = Of(context, isProduct, range with { Lower = cut.Start }, body, cutsLeft - 1);
            return isProduct ? first * second : first + second;
        }
        finally
        {
            context.Cuttable.Remove(range.Index);
        }

        return isProduct ? Product(context, range, general) : Sum(context, range, general);
    }

    /// <summary>The number of indices, if it is a constant.</summary>
    public static int? FixedLength(OpenRange range)
    {
        if (!range.Count.TryGetConstant(out var count))
        {
            return null;
        }

        var length =
            count.Sign <= 0 ? 0
            : count <= Limits.ExactInstances ? (int)count.Numerator
            : throw new LimitExceededException("the length of a range in exact work", Limits.ExactInstances);
        Budget.Spend(length * 10L);
        return length;
    }

    /// <summary>The sum of a value that was computed inside the range.</summary>
    public static RationalFunction Sum(Context context, OpenRange range, RationalFunction general)
    {
        if (!CanMoveFactorsOut(context, range, general))
        {
            return context.Atoms.Close(isProduct: false, range, general);
        }

        return RationalFunction.Sum(
            general
                .Separate(variable => variable.DependsOn(range.Index))
                .Select(part => part.Coefficient * Elementary(context, range, part.Term))
        );
    }

    public static RationalFunction Product(Context context, OpenRange range, RationalFunction general)
    {
        if (general.IsZero || !context.Knows(range.Count, Relation.GreaterOrEqual) || !CanMoveFactorsOut(context, range, general))
        {
            return context.Atoms.Close(isProduct: true, range, general);
        }

        var inside = general.Refined().Factors.Where(factor => factor.Base.DependsOn(range.Index)).ToList();
        var outside = general / RationalFunction.Product(inside.Select(Occurrences.ToValue));
        return Powers.Raise(context, outside, range.Count, default)
            * RationalFunction.Product(
                inside.Select(factor => ProductOfFactor(context, range, RationalFunction.Of(factor.Base)).Pow(factor.Exponent))
            );
    }

    /// <summary>
    /// A denominator that moves out of the range is there even when the range is empty. If a size can make it zero just then,
    /// as in Σ 1/(L − 1) for n in 2..L, it must stay inside.
    /// </summary>
    private static bool CanMoveFactorsOut(Context context, OpenRange range, RationalFunction general)
    {
        if (context.Knows(range.Count, Relation.Greater))
        {
            return true;
        }

        var divisors = general
            .Refined()
            .Factors.Where(factor => factor.Exponent < 0 && !factor.Base.DependsOn(range.Index))
            .Select(factor => RationalFunction.Of(factor.Base))
            .Where(divisor => !context.Knows(divisor, Relation.NotEqual))
            .ToList();
        var hasPowerOfSize = general.Variables.Any(variable =>
            variable is PowerAtom power && !power.DependsOn(range.Index) && power.Base.Variables.Any(Occurrences.IsWhole)
        );
        if (hasPowerOfSize || divisors.Exists(divisor => RemovablePoles.MayBeStuckAtZero(context, divisor)))
        {
            return context.Decide(range.Count, Relation.Greater) == true;
        }

        divisors.ForEach(context.RequireRemovable);
        return true;
    }

    private static RationalFunction ProductOfFactor(Context context, OpenRange range, RationalFunction factor)
    {
        RationalFunction Total(RationalFunction exponent) => Sum(context, range, exponent);
        RationalFunction Factorial(RationalFunction value) => SpecialFunctions.Apply(context, Function.Factorial, [value], default);
        var shift = factor - range.Variable;
        return factor.AsVariable() switch
        {
            FunctionAtom { Function: Function.Exp } exp => Exponentials.Exp(context, Total(exp.Parts[0])),
            PowerAtom { ObeysLaws: true } power when !power.Base.DependsOn(range.Index) && context.Knows(power.Base, Relation.Greater) =>
                Powers.Raise(context, power.Base, Total(power.Exponent), default),
            _ when !shift.DependsOn(range.Index) && shift.IsWhole() && context.Knows(range.Lower + shift, Relation.Greater) => Factorial(
                range.Upper + shift
            ) / Factorial(range.Lower + shift - 1),
            _ => context.Atoms.Close(isProduct: true, range, factor),
        };
    }

    private static RationalFunction Elementary(Context context, OpenRange range, RationalFunction term)
    {
        if (NaturalIndex(range, term) is { } natural && natural != range.Variable)
        {
            // natural = ±n + c, so n = ±(natural − c).
            var sign = natural.Derivative(range.Index);
            var offset = natural - (sign * range.Variable);
            var (first, last) = ((sign * range.Lower) + offset, (sign * range.Upper) + offset);
            var shifted = sign.IsOne ? OpenRange.Fresh(first, last) : OpenRange.Fresh(last, first);
            return Sum(
                context,
                shifted,
                context.Within([shifted], () => context.Substitute(term, range.Index, sign * (shifted.Variable - offset)))
            );
        }

        if (LinearIn(range, term) is var (shared, denominator))
        {
            // With d = c·v + r, v/d is 1/c − r/(c·d): no numerator keeps a variable that its denominator could cancel.
            var slope = denominator.Derivative(shared);
            var rest = denominator - (slope * RationalFunction.Of(shared));
            var reduced = term / RationalFunction.Of(shared) / slope;
            return Sum(context, range, reduced * denominator) - Sum(context, range, reduced * rest);
        }

        return (context.Knows(range.Count, Relation.GreaterOrEqual) ? ClosedSums.Of(context, range, term) : null)
            ?? context.Atoms.Close(isProduct: false, range, term);
    }

    /// <summary>A term's only denominator, and its first variable with a constant slope, if the numerator has that variable too.</summary>
    private static (Variable Shared, RationalFunction Denominator)? LinearIn(OpenRange range, RationalFunction term)
    {
        if (term.Factors.Where(factor => factor.Exponent < 0).ToList() is not [{ Base.TermCount: > 1 } only])
        {
            return null;
        }

        var first = only
            .Base.Variables.Where(variable =>
                variable is Unknown or LoopIndex && variable.DependsOn(range.Index) && only.Base.Derivative(variable).IsConstant
            )
            .MinBy(variable => (variable as Unknown)?.Symbol.Name, StringComparer.Ordinal);
        return first is not null && term.Factors.Any(factor => factor.Exponent > 0 && factor.Base.AsVariable() == first)
            ? (first, RationalFunction.Of(only.Base))
            : null;
    }

    /// <summary>
    /// The expression ±n + c that the term is best summed over: the index of a member, the lower argument of a binomial coefficient,
    /// or a linear denominator. With that as the loop variable, Σ a[n + 1] and Σ a[n] differ only in their ranges.
    /// </summary>
    private static RationalFunction? NaturalIndex(OpenRange range, RationalFunction term)
    {
        bool IsShift(RationalFunction index) =>
            index.IsWhole() && new[] { index - range.Variable, index + range.Variable }.Any(rest => !rest.DependsOn(range.Index));
        var variables = term.Variables;
        IEnumerable<IEnumerable<RationalFunction>> kinds =
        [
            variables.OfType<Unknown>().SelectMany(member => member.Parts),
            variables.OfType<FunctionAtom>().Where(call => call.Function == Function.Binom).Select(call => call.Parts[1]),
            term.Factors is [{ Exponent: < 0 } only] ? [RationalFunction.Of(only.Base)] : [],
        ];
        var candidates = kinds.Select(kind => kind.Where(IsShift).ToList()).FirstOrDefault(kind => kind.Count > 0);
        return candidates?.Contains(range.Variable) == true ? range.Variable : candidates?[0];
    }
}
