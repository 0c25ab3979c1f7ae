using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving;

/// <summary>
/// Hooke and Jeeves' pattern search, in floating point, towards the points that satisfy a region's facts. It only suggests:
/// its result is rounded to fractions, which the caller checks exactly.
/// </summary>
internal sealed class Descent
{
    private const int MostSweeps = 250;
    private const double FinestStep = 1e-13;

    private static readonly double[] Tolerances = [1e-1, 1e-2, 1e-3, 1e-5, 1e-7, 1e-10, 1e-14];

    private readonly IndexedConstraint[] kept;
    private readonly IndexedConstraint[] broken;
    private readonly (double Low, double High)[] box;
    private readonly ILookup<int, LinearFact> walls;
    private int slides;

    private Descent(Region region, Rational[] start)
    {
        var holds = region.Facts.ToLookup(fact => fact.Relation != Relation.Equal && fact.HoldsAt(start));
        kept = [.. holds[true].Where(fact => fact.Relation != Relation.NotEqual && fact.Coordinates.Length > 1)];
        broken = [.. holds[false]];
        walls = region
            .LinearFacts.Where(fact => fact.Terms.Length > 1 && fact.At(start).Sign >= 0)
            .SelectMany(fact => fact.Terms, (fact, term) => (fact, term.Coordinate))
            .ToLookup(entry => entry.Coordinate, entry => entry.fact);
        box =
        [
            .. Enumerable
                .Range(0, region.Dimension)
                .Select(region.ExtentOf)
                .Select(extent => (extent.Low?.ToDouble() ?? -1e15, extent.High?.ToDouble() ?? 1e15)),
        ];
    }

    /// <summary>Where the search from this point ends, rounded first coarsely and then ever more finely.</summary>
    public static IEnumerable<Rational[]> From(Region region, Rational[] start)
    {
        var descent = new Descent(region, start);
        var end = descent.Minimise(Array.ConvertAll(start, value => value.ToDouble()));
        return !Array.TrueForAll(end, double.IsFinite)
            ? []
            : Tolerances.Select(tolerance => region.Realise(end.Select((value, coordinate) => (coordinate, Near(value, tolerance)))));
    }

    private static Aim Near(double value, double tolerance) =>
        (open, fair) =>
        {
            var radius = tolerance * Math.Max(Math.Abs(value), Math.Sqrt(tolerance));
            var near = Extent.Around(Rational.FromDouble(value), Rational.FromDouble(radius));
            return near.Intersect(open) is { IsEmpty: false } both
                ? both.Simplest()
                : Aims.End(near.High <= open.Low ? -1 : 1, 0)(open, fair);
        };

    private double[] Minimise(double[] point)
    {
        var steps = Array.ConvertAll(point, value => Math.Max(Math.Abs(value), 0.1) / 4);
        var cost = Cost(point);
        for (var sweep = 0; sweep < MostSweeps && steps.Any(step => Math.Abs(step) > FinestStep); sweep++)
        {
            double[] before = [.. point];
            for (var coordinate = 0; coordinate < point.Length; coordinate++)
            {
                steps[coordinate] *=
                    TryStep(coordinate, steps[coordinate]) ? 2
                    : TryStep(coordinate, -steps[coordinate]) ? -1
                    : 0.25;
                steps[coordinate] = Math.CopySign(Math.Max(Math.Abs(steps[coordinate]), FinestStep), steps[coordinate]);
            }

            // Carrying on the way that the sweep went follows a valley that no axis lies along.
            while (TryMove([.. point.Select((value, coordinate) => Clamped(coordinate, (2 * value) - before[coordinate]))])) { }
        }

        return point;

        bool TryStep(int coordinate, double step)
        {
            double[] next = [.. point];
            next[coordinate] = Clamped(coordinate, point[coordinate] + step);
            return next[coordinate] != point[coordinate] && TryMove(Slid(next, coordinate));
        }

        bool TryMove(double[] next)
        {
            var nextCost = Cost(next);
            var isBetter = nextCost < cost;
            (point, cost) = isBetter ? (next, nextCost) : (point, cost);
            return isBetter;
        }
    }

    /// <summary>Where a step has crossed a linear fact, its other coordinates take turns to give way: the search slides along it.</summary>
    private double[] Slid(double[] point, int moved)
    {
        foreach (var (constant, terms, _) in walls[moved])
        {
            var slack = constant.ToDouble() + terms.Sum(term => term.Slope.ToDouble() * point[term.Coordinate]);
            if (slack < 0)
            {
                var (partner, slope) = terms.Where(term => term.Coordinate != moved).ElementAt(slides++ / 3 % (terms.Length - 1));
                point[partner] = Clamped(partner, point[partner] - (slack / slope.ToDouble()));
            }
        }

        return point;
    }

    private double Clamped(int coordinate, double value) => Math.Max(box[coordinate].Low, Math.Min(box[coordinate].High, value));

    /// <summary>The worst shortfall among the facts that were broken at the start; the others are walls.</summary>
    private double Cost(double[] point) =>
        Array.Exists(kept, fact => fact.Shortfall(point) > 1e-15)
            ? double.PositiveInfinity
            : broken.Select(fact => fact.Shortfall(point)).DefaultIfEmpty().Max();
}
