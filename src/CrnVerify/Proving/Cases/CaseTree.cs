using System.Collections.Immutable;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;
using Locals = System.Collections.Immutable.ImmutableDictionary<CrnVerify.Language.Local, CrnVerify.Algebra.RationalFunction>;

namespace CrnVerify.Proving;

/// <summary>A case of a claim: what is assumed, and the splits that led to it.</summary>
internal sealed record Case(Context Assumed, ImmutableList<Constraint> Splits);

/// <summary>Runs work on a claim, starting over in each alternative whenever the work asks for a case split.</summary>
internal static class CaseTree
{
    private const int MostSplits = 24;
    private const int StepsForCase = 2000;

    /// <summary>The result in each case that is not contradictory, in order and on demand.</summary>
    /// <param name="root">What holds in every case.</param>
    /// <param name="work">Is given a copy of the case's context to work in.</param>
    /// <param name="giveUp">Makes the result for a case that could not be set up, from the reason.</param>
    public static IEnumerable<T> Explore<T>(Context root, Func<Case, Context, T> work, Func<Case, string, T> giveUp)
    {
        var waiting = new Stack<(Case Parent, Constraint? Alternative)>([(new(root, []), null)]);
        while (waiting.TryPop(out var next))
        {
            Budget.Spend(StepsForCase);
            var (current, context) = (next.Parent, (Context?)null);
            T result;
            try
            {
                current = next.Alternative is null ? current : Narrowed(current, next.Alternative);
                result = work(current, context = new Context(current.Assumed));
            }
            catch (CaseSplit split)
            {
                Branches(current, context!, split).Reverse().ToList().ForEach(waiting.Push);
                continue;
            }
            catch (ContradictionException)
            {
                continue;
            }
            catch (Exception error) when (error is UnsupportedException or DivideByZeroException or UndefinedValueException)
            {
                result = giveUp(current, error is DivideByZeroException ? "a closed form has a denominator of zero" : Reason(error));
            }

            yield return result;
        }
    }

    public static string Reason(Exception error) =>
        Phrases.Shortened(error is InputException input ? input.Diagnostics[0].Message : error.Message);

    /// <summary>The claim's loop variables, known to be in range. A fixed range of at most this length is split into its values.</summary>
    /// <exception cref="ContradictionException">The claim says nothing about this case.</exception>
    public static Locals EnterRanges(Translator translator, Quantifier over, int longestSplit)
    {
        var context = translator.Context;
        Locals locals = [];
        foreach (var written in over.Ranges)
        {
            var range = translator.Range(written, locals);
            var index = context.Equations.ValueOf(context.Atoms.IndexOf(written.Variable));
            if (!(index - range.Lower).IsConstant && range.Count.TryGetConstant(out var count) && count <= longestSplit)
            {
                throw new CaseSplit([
                    .. Enumerable
                        .Range(0, Aggregates.FixedLength(range)!.Value)
                        .Select(k => new Constraint(index - range.Lower - k, Relation.Equal)),
                ]);
            }

            if (
                context.Decide(index - range.Lower, Relation.GreaterOrEqual) == false
                || context.Decide(range.Upper - index, Relation.GreaterOrEqual) == false
            )
            {
                throw new ContradictionException();
            }

            locals = locals.SetItem(written.Variable, index);
        }

        return locals;
    }

    /// <summary>
    /// Every alternative of a test takes for granted that the test's denominators are not zero. So a removable one is split on
    /// first, and the others stay on as conditions.
    /// </summary>
    private static IEnumerable<(Case, Constraint?)> Branches(Case current, Context context, CaseSplit split)
    {
        var below = split.Alternatives.Select(alternative => alternative.Value).Distinct().SelectMany(context.RequirementsBelow).ToList();
        if (
            below.Find(requirement =>
                requirement.IsRemovable
                && !below.Contains(requirement with { IsRemovable = false })
                && !requirement.Ranges.Any(range => requirement.Constraint.Value.DependsOn(range.Index))
            ) is
            { Constraint: var pole }
        )
        {
            return [(current, pole), (current, pole.Negated())];
        }

        var parent = below.Count == 0 ? current : current with { Assumed = new Context(current.Assumed) };
        parent.Assumed.Inherited.AddRange(below.Where(requirement => !requirement.IsRemovable));
        return split.Alternatives.Select(alternative => (parent, (Constraint?)alternative));
    }

    private static Case Narrowed(Case parent, Constraint alternative)
    {
        if (parent.Splits.Count >= MostSplits || parent.Splits.Contains(alternative))
        {
            throw new UnsupportedException("its case splits do not end");
        }

        var context = new Context(parent.Assumed, parent.Assumed.Strategy with { SplitsCases = false, RecordsDenominators = true });
        context.Assume(alternative);
        if (context.TakeRequirementsAfter(0).Exists(requirement => requirement.IsRemovable))
        {
            throw new UnsupportedException("a case's condition has a removable pole");
        }

        context.Strategy = parent.Assumed.Strategy;
        return new(context, parent.Splits.Add(alternative));
    }
}
