namespace CrnVerify.Numerics;

/// <summary>Brent's search for a local maximum: parabolas where they make progress, golden sections where they do not.</summary>
internal static class Brent
{
    private const double GoldenShare = 0.3819660112501051;
    private const int MostSteps = 200;

    /// <summary>Calls the height at ever better points; the caller keeps the best.</summary>
    /// <param name="height">Null where there is no value.</param>
    /// <param name="lower">The bracket's lower end.</param>
    /// <param name="start">A point inside that is at least as high as both ends.</param>
    /// <param name="upper">The bracket's upper end.</param>
    /// <param name="resolution">The least step near a point.</param>
    /// <param name="enough">A height above which to stop.</param>
    public static void Climb(
        Func<double, Estimate?> height,
        double lower,
        double start,
        double upper,
        Func<double, double> resolution,
        Estimate? enough
    )
    {
        (double X, Estimate Y) Known(double x) => (x, height(x)!.Value.Centre);
        var (best, second, third) = (Known(start), Known(lower), Known(upper));
        var (step, earlierStep) = (upper - lower, upper - lower);
        for (var count = 0; count < MostSteps && resolution(best.X) is var least && upper - lower > 4 * least; count++)
        {
            var wider = upper - best.X > best.X - lower ? upper - best.X : lower - best.X;
            (step, earlierStep) =
                Vertex(best, second, third) is { } move
                && Math.Abs(move) < Math.Abs(earlierStep) / 2
                && best.X + move > lower
                && best.X + move < upper
                    ? (move, step)
                    : (GoldenShare * wider, wider);
            var x = best.X + (Math.Abs(step) >= least ? step : Math.CopySign(least, wider));
            var y = height(x)?.Centre;
            if (y?.CompareTo(best.Y) > 0)
            {
                (lower, upper) = x > best.X ? (best.X, upper) : (lower, best.X);
                (best, second, third) = ((x, y.Value), best, second);
            }
            else
            {
                (lower, upper) = x > best.X ? (lower, x) : (x, upper);
                (second, third) =
                    y?.CompareTo(second.Y) >= 0 ? ((x, y.Value), second)
                    : y?.CompareTo(third.Y) >= 0 ? (second, (x, y.Value))
                    : (second, third);
            }

            if (enough?.CompareTo(best.Y) < 0)
            {
                return;
            }
        }
    }

    /// <summary>The step from the first point to the vertex of the parabola through all three.</summary>
    private static double? Vertex((double X, Estimate Y) a, (double X, Estimate Y) b, (double X, Estimate Y) c)
    {
        var (toB, toC) = ((Estimate)b.X - a.X, (Estimate)c.X - a.X);
        var (first, second) = (toB * (a.Y - c.Y), toC * (a.Y - b.Y));
        var divisor = (first - second).Shifted(1);
        return divisor.Sign is null or 0 ? null : (((first * toB) - (second * toC)) / divisor).Value;
    }
}
