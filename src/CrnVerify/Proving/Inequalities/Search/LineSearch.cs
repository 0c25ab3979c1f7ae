using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>Moves a point along a line to where facts hold. They are solved exactly there, so no sliver is missed.</summary>
internal static class LineSearch
{
    private const int MostAxesPerFact = 12;

    /// <summary>The simplest point of each stretch of origin + t·direction on which those facts hold that the move affects.</summary>
    public static IEnumerable<Rational[]> Along(IEnumerable<IndexedConstraint> facts, Rational[] origin, Rational[] direction)
    {
        var affected = facts
            .Where(fact => fact.Coordinates.Any(coordinate => !direction[coordinate].IsZero))
            .Select(fact => (Fact: fact, Factors: fact.Along(origin, direction)))
            .ToList();

        // Cutting at t = 0 too offers a point on each side of an origin that already satisfies the facts.
        return SignChart
            .Of([new([0, 1]), .. affected.SelectMany(entry => entry.Factors)])
            .Where(cell => cell.Sample is not null && affected.TrueForAll(entry => entry.Fact.Holds(entry.Factors.Select(cell.SignOf))))
            .Select(cell => cell.Sample!.Value)
            .OrderBy(t => t.Abs().Numerator + t.Denominator)
            .ThenBy(t => -t.Sign)
            .Select(t => origin.Zip(direction, (start, slope) => start + (t * slope)).ToArray());
    }

    public static IEnumerable<Rational[]> AlongAxis(IEnumerable<IndexedConstraint> facts, Rational[] point, int coordinate)
    {
        Rational[] origin = [.. point],
            direction = new Rational[point.Length];
        (origin[coordinate], direction[coordinate]) = (0, 1);
        return Along(facts, origin, direction);
    }

    /// <summary>Mends each broken fact by changing one coordinate, without breaking another fact. Null if that fails.</summary>
    public static Rational[]? Mend(IReadOnlyList<IndexedConstraint> facts, Rational[] start, Random random)
    {
        var point = start;
        var holds = facts.ToLookup(fact => fact.HoldsAt(start));
        List<IndexedConstraint> kept = [.. holds[true]];
        foreach (var broken in holds[false].OrderBy(fact => fact.Coordinates.Length))
        {
            kept.Add(broken);
            if (broken.HoldsAt(point))
            {
                continue;
            }

            int[] axes = [.. broken.Coordinates];
            random.Shuffle(axes);
            if (axes.Take(MostAxesPerFact).SelectMany(axis => AlongAxis(kept, point, axis)).FirstOrDefault() is not { } mended)
            {
                return null;
            }

            point = mended;
        }

        return point;
    }
}
