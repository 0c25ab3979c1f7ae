using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>
/// Induction from a lower bound of a size or a loop variable up to its actual value. The hypotheses go on speaking of the actual
/// value, so one that covers 1..L serves every step.
/// </summary>
internal static class InductionRule
{
    private const int MostVariables = 2;
    private const int MostStarts = 2;
    private const int MostBaseCases = 3;

    public static Method? Prove(Reasoner reasoner, Constraint goal, int depth)
    {
        if (!goal.Value.VariablesAtAnyDepth().Any(IsCounter))
        {
            return null;
        }

        var core = reasoner.Core(goal);
        var counters = core.Value.VariablesAtAnyDepth().Where(IsCounter).Distinct().Take(MostVariables);
        return Method.Induction
            | Methods.ForAny(counters, counter =>
                Methods.ForAny(Starts(reasoner, counter), start => From(reasoner, core, counter, start, depth))
            );
    }

    public static bool IsCounter(Variable variable) => variable is LoopIndex or Unknown { Symbol.IsSize: true };

    /// <summary>Symbolic lower bounds, then the greatest constant one.</summary>
    private static IEnumerable<RationalFunction> Starts(Reasoner reasoner, Variable counter) =>
        SlopeRule
            .Zeros(new Relaxation(reasoner, RationalFunction.Of(counter)).Facts.Select(fact => fact.Value), counter)
            .Where(start => start.IsWhole() && reasoner.Shows(AtMost(start, RationalFunction.Of(counter))))
            .OrderBy(start => start.IsConstant)
            .ThenByDescending(start => start.ConstantTerm())
            .DistinctBy(start => start.IsConstant ? 0 : start)
            .Take(MostStarts);

    private static Method? From(Reasoner reasoner, Constraint goal, Variable counter, RationalFunction start, int depth)
    {
        var index = new LoopIndex(new Local("k"));
        var (k, end) = (RationalFunction.Of(index), RationalFunction.Of(counter));
        var general = goal with { Value = reasoner.Context.Atoms.Rename(goal.Value, counter, index) };
        if (!reasoner.Supposing([AtMost(start, k), AtMost(k, end)], () => Definedness.HasValue(reasoner, general.Value, index)))
        {
            return null;
        }

        Method? At(RationalFunction place)
        {
            if (reasoner.At(general.Value, index, place) is not { } value)
            {
                return null;
            }

            // A sum up to k + 1 is the sum up to k and one more term.
            var parts = place.DependsOn(index) ? AggregateFacts.Parts(reasoner, value.Variables.Concat(general.Value.Variables)) : [];
            return reasoner.Exactly(() => reasoner.Context.Substitute(value, parts)) is { } cut && reasoner.HasNoPole(cut)
                ? reasoner.Prove(goal with { Value = cut }, depth)
                : null;
        }

        Method? bases = Method.Arithmetic;
        for (var count = 0; count < MostBaseCases; count++)
        {
            var last = start + count;
            if ((bases |= reasoner.Supposing([AtMost(last, end)], () => At(last))) is null)
            {
                return null;
            }

            if (reasoner.Supposing([AtMost(last, k), AtMost(k + 1, end), general], () => At(k + 1)) is { } step)
            {
                return bases | step;
            }
        }

        return null;
    }
}
