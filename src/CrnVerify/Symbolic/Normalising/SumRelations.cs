using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Brings sums onto common ranges, and their summands onto a common basis.</summary>
internal static class SumRelations
{
    /// <summary>Cuts each sum or product where another one starts or ends inside it.</summary>
    public static Dictionary<Variable, RationalFunction> CutRanges(Context context, List<Atom> atoms)
    {
        Dictionary<Variable, RationalFunction> cut = [];
        foreach (var kind in atoms.OfType<AggregateAtom>().GroupBy(aggregate => aggregate.IsProduct))
        {
            List<RationalFunction> starts = [.. kind.SelectMany(aggregate => new[] { aggregate.Lower, aggregate.Upper + 1 }).Distinct()];
            foreach (var aggregate in kind)
            {
                if (starts.Find(start => LiesInside(context, start - aggregate.Lower, aggregate.Upper + 1 - start)) is { } start)
                {
                    var before = context.MapBody(aggregate, aggregate.Lower, start - 1, body => body);
                    var after = context.MapBody(aggregate, start, aggregate.Upper, body => body);
                    cut[aggregate] = kind.Key ? before * after : before + after;
                }
            }
        }

        return cut;
    }

    /// <summary>Two parts of one sum, such as a binomial's tails, where the whole has a closed form.</summary>
    public static Dictionary<Variable, RationalFunction> JoinRanges(Context context, List<Atom> atoms)
    {
        var sums = atoms.OfType<AggregateAtom>().Where(sum => !sum.IsProduct && context.Knows(sum.Count, Relation.GreaterOrEqual)).ToList();
        var joined =
            from first in sums
            from second in sums
            where first != second && first.Upper + 1 == second.Lower && first.Body == second.Body
            let whole = context.MapBody(first, first.Lower, second.Upper, body => body)
            where !whole.Variables.Any(variable => variable is AggregateAtom)
            select KeyValuePair.Create((Variable)second, whole - RationalFunction.Of(first));
        return joined.Take(1).ToDictionary();
    }

    /// <summary>Sums are linear: where a summand is a combination of the others and of 1, so is its sum.</summary>
    public static Dictionary<Variable, RationalFunction> ExpressOverBasis(Context context, List<Atom> atoms)
    {
        Dictionary<Variable, RationalFunction> expressed = [];
        foreach (var group in atoms.OfType<AggregateAtom>().Where(sum => !sum.IsProduct).GroupBy(sum => (sum.Lower, sum.Upper)))
        {
            var range = OpenRange.Fresh(group.Key.Lower, group.Key.Upper);
            List<(RationalFunction Summand, RationalFunction Sum)> sums =
            [
                .. context.Knows(range.Count, Relation.GreaterOrEqual) ? new[] { (RationalFunction.One, range.Count) } : [],
                .. group.Select(sum => (context.Atoms.Open(sum, range.Index), RationalFunction.Of(sum))),
            ];
            if (sums.TrueForAll(sum => sum.Summand.IsPolynomial()))
            {
                continue;
            }

            foreach (
                var (position, combination) in LinearBasis.Dependent([.. sums.Select(sum => sum.Summand)], variable =>
                    variable.DependsOn(range.Index)
                )
            )
            {
                // What was kept inside a range that may be empty, because a size can leave it without a value, must stay there.
                var weights = combination.Values.SelectMany(weight => weight.VariablesAtAnyDepth());
                if (!context.Knows(range.Count, Relation.Greater) && weights.Any(Occurrences.IsWhole))
                {
                    continue;
                }

                combination.Values.ToList().ForEach(weight => context.RequireRemovable(RationalFunction.Of(weight.Denominator)));
                expressed[sums[position].Sum.AsVariable()!] = RationalFunction.Sum(
                    combination.Select(part => part.Value * sums[part.Key].Sum)
                );
            }
        }

        return expressed;
    }

    /// <summary>A cut a few terms from one end is worth a case split on whether the range is that long.</summary>
    private static bool LiesInside(Context context, RationalFunction before, RationalFunction after)
    {
        bool IsFew(RationalFunction count) => count.TryGetConstant(out var constant) && constant > 0 && constant <= 16;
        return !before.IsZero
            && !after.IsZero
            && (
                IsFew(before) ? context.Decide(after, Relation.GreaterOrEqual) == true
                : IsFew(after) ? context.Decide(before, Relation.GreaterOrEqual) == true
                : context.Knows(before, Relation.GreaterOrEqual) && context.Knows(after, Relation.GreaterOrEqual)
            );
    }
}
