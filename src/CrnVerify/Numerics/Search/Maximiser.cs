using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>The best argument found, and the objective there. Of equally good arguments it is the least.</summary>
internal sealed record Maximum(Estimate Argument, Estimate Value, bool IsZeroThroughout);

/// <summary>
/// Finds where an objective is largest. A grid alone would miss a narrow interval in which, say, a queue is stable. So the search
/// follows the margins of the objective's conditions, locates every change of formula, and samples each stretch between two changes.
/// </summary>
internal sealed class Maximiser(Func<Estimate, Branches, Estimate> objective, Axis axis)
{
    private const int UsualPoints = 25;
    private const int MostChanges = 32;
    private const int MostClimbs = 6;
    private const int PointsInStretch = 6;
    private const double Resolution = 1e-14;

    private readonly SortedList<double, Sample> samples = [];
    private (Estimate Lower, Estimate Upper) ends;

    private IList<Sample> Sorted => samples.Values;

    /// <summary>Null if the objective has no value at any point tried.</summary>
    public Maximum? Between(Estimate lower, Estimate upper)
    {
        AxisValues.RequireUsable(axis, lower, upper);
        ends = (lower, upper);
        if (axis.Variable is SymbolExpr { Symbol.IsSize: true })
        {
            AxisValues.WholeNumbers(axis, lower, upper).ForEach(size => At(size));
        }
        else
        {
            SampleGrid(lower.Value, upper.Value);
            OpenWindows();
            LocateChanges();
            FillStretches();
            ClimbPeaks(sample => sample.Value);
        }

        return Best();
    }

    private static bool Differ(Sample a, Sample b) => a.Value is null != b.Value is null || a.Branches.DifferFrom(b.Branches);

    private static bool Exceeds(Estimate? a, Estimate? b) => a is not null && (b is null || (a.Value - b.Value).Sign > 0);

    private Maximum? Best()
    {
        var best = Sorted.Aggregate((so, next) => Exceeds(next.Value, so.Value) ? next : so);
        if (best.Value is not { } value)
        {
            return null;
        }

        // An end of the range is given as it is, not as a point beside it that rounding cannot tell from it.
        var level = Sorted
            .Skip(samples.IndexOfKey(best.X))
            .TakeWhile(sample => sample.Value is not null && !Exceeds(value, sample.Value))
            .ToList();
        best = level[^1] == Sorted[^1] && level[^1].X - best.X < Span * 1e-5 ? level[^1] : best;
        return new(ArgumentAt(best.X), best.Value!.Value, Sorted.All(sample => sample.Value?.Sign is null or 0));
    }

    private double Span => ends.Upper.Value - ends.Lower.Value;

    private Estimate ArgumentAt(double x) =>
        x == ends.Lower.Value ? ends.Lower
        : x == ends.Upper.Value ? ends.Upper
        : x;

    private Sample At(double x)
    {
        x = Math.Clamp(x, ends.Lower.Value, ends.Upper.Value);
        if (!samples.TryGetValue(x, out var sample))
        {
            Budget.Spend(1);
            var branches = new Branches();
            try
            {
                sample = new(x, objective(ArgumentAt(x), branches), branches);
            }
            catch (UndefinedValueException)
            {
                sample = new(x, null, branches);
            }

            samples.Add(x, sample);
        }

        return sample;
    }

    private void SampleGrid(double lower, double upper)
    {
        var cells = Math.Max(2, (axis.Points ?? UsualPoints) - 1);
        double Place(double share) =>
            axis.Logarithmic ? Math.Exp(double.Lerp(Math.Log(lower), Math.Log(upper), share)) : double.Lerp(lower, upper, share);

        // A point just inside each end shows which way the objective leaves it.
        var inside = 1e-7 / cells;
        double[] points =
        [
            lower,
            Place(inside),
            .. Enumerable.Range(1, cells - 1).Select(k => Place((double)k / cells)),
            Place(1 - inside),
            upper,
        ];
        Array.ForEach(points, x => At(x));
    }

    /// <summary>Where a margin comes nearer to zero between grid points, looks whether it crosses.</summary>
    private void OpenWindows()
    {
        foreach (var site in Sorted.SelectMany(sample => sample.Branches.Sites).Distinct().Take(MostChanges).ToList())
        {
            foreach (var sign in (ReadOnlySpan<int>)[-1, 1])
            {
                ClimbPeaks(sample => sample.Branches[site] * sign, onlyBelow: 0);
            }
        }
    }

    private void LocateChanges()
    {
        var changes = 0;
        for (var index = 0; index + 1 < Sorted.Count && changes < MostChanges; index++)
        {
            if (Differ(Sorted[index], Sorted[index + 1]))
            {
                changes++;
                index = samples.IndexOfKey(Narrow(Sorted[index], Sorted[index + 1]).X) - 1;
            }
        }
    }

    /// <summary>Closes in on the first change by the Illinois rule on a margin, or else by halving. Returns the point after it.</summary>
    private Sample Narrow(Sample left, Sample right)
    {
        var (bias, lastMoved) = (1.0, 0);
        for (var step = 0; step < 100 && GapAt(left.X, right.X) is var gap && right.X - left.X > 3 * gap; step++)
        {
            var share =
                step % 4 != 3 && left.Branches.CrossingTo(right.Branches) is var (before, after)
                    ? (before / (before - (after * bias)).Centre).Value
                    : 0.5;
            var x = double.Lerp(left.X, right.X, share);
            var inset = GapAt(x, x);
            var middle = At(Math.Min(Math.Max(x, left.X + inset), right.X - inset));
            var moved = Differ(left, middle) ? 1 : -1;
            (left, right) = moved > 0 ? (left, middle) : (middle, right);
            (bias, lastMoved) = (
                moved != lastMoved ? 1
                : moved > 0 ? bias * 2
                : bias / 2,
                moved
            );
        }

        return right;
    }

    private double GapAt(double a, double b) =>
        Math.Max(Math.Max(Math.Abs(a), Math.Abs(b)) * Resolution, axis.Logarithmic ? 0 : Span * 1e-60);

    private void FillStretches()
    {
        var known = Sorted.ToList();
        var starts = Enumerable.Range(0, known.Count).Where(index => index == 0 || Differ(known[index - 1], known[index])).ToList();
        var cell = Span / ((axis.Points ?? UsualPoints) - 1);
        foreach (var (first, next) in starts.Zip(starts.Skip(1).Append(known.Count)).Take(MostChanges + 1))
        {
            var (from, to) = (known[first].X, known[next - 1].X);
            for (var k = 1; k < PointsInStretch && known[first].Value is not null && to - from < PointsInStretch * cell; k++)
            {
                At(double.Lerp(from, to, (double)k / PointsInStretch));
            }
        }
    }

    /// <summary>Refines the highest local maxima of some height; with a ceiling, only until one passes it.</summary>
    private void ClimbPeaks(Func<Sample, Estimate?> height, Estimate? onlyBelow = null)
    {
        bool IsPeak(Sample before, Sample peak, Sample after) =>
            !Differ(before, peak)
            && !Differ(peak, after)
            && height(before) is not null
            && height(after) is not null
            && Exceeds(height(peak), height(before))
            && !Exceeds(height(after), height(peak))
            && (onlyBelow is null || Exceeds(onlyBelow, height(peak)));

        var peaks = Sorted.Zip(Sorted.Skip(1), Sorted.Skip(2)).Where(three => IsPeak(three.First, three.Second, three.Third));
        foreach (var (before, peak, after) in peaks.OrderByDescending(three => height(three.Second)).Take(MostClimbs).ToList())
        {
            Brent.Climb(x => height(At(x)), before.X, peak.X, after.X, x => GapAt(x, x), onlyBelow);
        }
    }

    private sealed record Sample(double X, Estimate? Value, Branches Branches);
}
