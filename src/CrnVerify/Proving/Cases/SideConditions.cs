using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Turns the requirements of a proof into the conditions that its verdict lists.</summary>
internal static class SideConditions
{
    public static List<SideCondition> Of(IEnumerable<Requirement> requirements, AtomTable atoms)
    {
        // Each sum has a loop variable of its own, so equal requirements show only once those are renamed alike.
        Dictionary<(int Depth, string Name), LoopIndex> shared = [];
        Requirement Renamed(Requirement requirement)
        {
            var indices = requirement
                .Ranges.Select(
                    (range, depth) =>
                        shared.GetValueOrDefault((depth, range.Index.Name)) ?? (shared[(depth, range.Index.Name)] = range.Index)
                )
                .ToList();
            RationalFunction Alike(RationalFunction value) =>
                requirement.Ranges.Zip(indices).Aggregate(value, (renamed, pair) => atoms.Rename(renamed, pair.First.Index, pair.Second));
            return new(
                requirement.Constraint with
                {
                    Value = Alike(requirement.Constraint.Value),
                },
                [.. requirement.Ranges.Zip(indices, (range, index) => new OpenRange(index, Alike(range.Lower), Alike(range.Upper)))],
                [.. requirement.Guards.Select(guard => guard with { Value = Alike(guard.Value) })],
                IsRemovable: false
            );
        }

        return [.. requirements.Select(Renamed).Select(Present).DistinctBy(condition => condition.ToString())];
    }

    private static SideCondition Present(Requirement requirement)
    {
        var (constraint, ranges, guards, _) = requirement;
        var needsRanges =
            ranges.Any(range => guards.Append(constraint).Any(part => part.Value.DependsOn(range.Index)))
            || constraint.Relation != Relation.NotEqual;
        var over = ranges
            .Where(_ => needsRanges)
            .Select(range => new IndexRange(range.Index.Local, Presenter.Present(range.Lower), Presenter.Present(range.Upper)));
        Condition? filter = guards.Count == 0 ? null : new Junction(IsAnd: true, [.. guards.Select(Presenter.Present)]);
        return new(Presenter.Present(constraint), new([.. over], filter));
    }
}
