using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>
/// Finds exact points that satisfy some facts, plainest first. The streams are lazy, finite and the same on every run, and
/// every point is checked exactly. An empty stream shows nothing: the points may be irrational, or too well hidden.
/// </summary>
internal sealed class PointSearch
{
    private const int RandomRounds = 400;
    private const int MostMendsPerStage = 24;
    private const long StepsPerAttempt = 1_000_000;
    private const int MostFailuresInARow = 120;
    private const int MostAbandonedAttempts = 8;

    private readonly Region region;
    private readonly Sketches sketches;
    private readonly Random random = new(1);
    private readonly List<Rational[]> found = [];
    private readonly List<Rational[]> misses = [];
    private readonly HashSet<Rational[]> tried = new(
        EqualityComparer<Rational[]>.Create((a, b) => a.AsSpan().SequenceEqual(b), point => point.Aggregate(0, HashCode.Combine))
    );

    private int abandoned;

    private PointSearch(Region region) => (this.region, sketches) = (region, new(region.Dimension, random));

    /// <summary>Distinct points: plain interior ones, then corners and edges, then random ones of growing variety and scale.</summary>
    public static IEnumerable<IReadOnlyDictionary<Variable, Rational>> Points(
        IReadOnlyList<Variable> variables,
        IReadOnlyList<Constraint> facts
    )
    {
        var search = new PointSearch(new Region(variables, facts));
        foreach (var point in search.Run(search.PlainAttempts().Concat(search.RandomAttempts(RandomRounds))))
        {
            yield return search.region.ValuesAt(point);
        }
    }

    /// <summary>Points that satisfy the facts, and at which the goal has a value and does not hold.</summary>
    public static IEnumerable<IReadOnlyDictionary<Variable, Rational>> Violations(
        IReadOnlyList<Variable> variables,
        IReadOnlyList<Constraint> facts,
        Constraint goal
    ) => Points(variables, [.. facts, goal with { Relation = goal.Relation.Negated() }]);

    /// <summary>The points that a few random attempts find: a quick picture of the region.</summary>
    public static IEnumerable<IReadOnlyDictionary<Variable, Rational>> Scattered(
        IEnumerable<Variable> variables,
        IReadOnlyList<Constraint> facts,
        int attempts
    )
    {
        var search = new PointSearch(new Region(variables, facts));
        return search.Run(search.RandomAttempts(attempts)).Select(search.region.ValuesAt);
    }

    private IEnumerable<Rational[]> Run(IEnumerable<Func<Rational[]?>> attempts)
    {
        var seen = new HashSet<Rational[]>(tried.Comparer);
        foreach (var attempt in attempts.TakeWhile(_ => abandoned < MostAbandonedAttempts))
        {
            var outcome = Allowance.Within(StepsPerAttempt, () => new Outcome(attempt()));
            abandoned += outcome is null ? 1 : 0;
            if (outcome?.Point is { } point && seen.Add(point))
            {
                found.Add(point);
                yield return point;
            }
        }
    }

    private IEnumerable<Func<Rational[]?>> PlainAttempts()
    {
        foreach (var stage in (IEnumerable<(int, Aim)[]>[])[sketches.Interior(), sketches.Boundary()])
        {
            // A point that fits as it is planned is plainer than one that has to be mended.
            var firstMiss = misses.Count;
            foreach (var sketch in stage)
            {
                yield return () => AsPlanned(sketch);
            }

            foreach (var miss in misses[firstMiss..].Take(MostMendsPerStage))
            {
                yield return () => LineSearch.Mend(region.Facts, miss, random);
            }
        }
    }

    private IEnumerable<Func<Rational[]?>> RandomAttempts(int rounds)
    {
        var lastSuccess = 0;
        for (var round = 0; round < rounds && round - lastSuccess < MostFailuresInARow; round++)
        {
            var (count, known) = (misses.Count, found.Count);
            yield return () => AsPlanned(sketches.Random(round));
            if (misses.Count > count)
            {
                yield return () => LineSearch.Mend(region.Facts, misses[^1], random) ?? FromKnownPoint(misses[^1]);
            }

            if (found.Count == 0 && misses.Count > 0 && round % 4 == 0 && round < rounds / 8)
            {
                yield return () => ByDescent(misses[round == 0 ? 0 : ^1]);
            }

            lastSuccess = found.Count > known ? round : lastSuccess;
        }
    }

    private Rational[]? AsPlanned((int, Aim)[] sketch)
    {
        var point = region.Realise(sketch);
        if (!tried.Add(point))
        {
            return null;
        }

        if (region.Contains(point))
        {
            return point;
        }

        misses.Add(point);
        return null;
    }

    /// <summary>A line from a known point stays in a thin region for a while, and meets a quadric again at a rational point.</summary>
    private Rational[]? FromKnownPoint(Rational[] towards)
    {
        if (found.Count == 0)
        {
            return null;
        }

        var origin = found[random.Next(Math.Min(found.Count, 8))];
        return LineSearch
            .Along(region.Facts, origin, [.. towards.Zip(origin, (to, from) => to - from)])
            .FirstOrDefault(point => !tried.Comparer.Equals(point, origin));
    }

    private Rational[]? ByDescent(Rational[] start)
    {
        List<Rational[]> ends = [.. Descent.From(region, start).Distinct(tried.Comparer)];
        return ends.Find(region.Contains)
            ?? ends.Select(end => LineSearch.Mend(region.Facts, end, random)).FirstOrDefault(end => end is not null);
    }

    private sealed record Outcome(Rational[]? Point);
}
