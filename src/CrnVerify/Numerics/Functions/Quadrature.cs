using CrnVerify.Language;
using MathNet.Numerics.Integration;

namespace CrnVerify.Numerics;

/// <summary>
/// Adaptive Gauss-Legendre quadrature. The range is cut into pieces, each mapped from (0, 1] with its difficult end at 0, where panels
/// can shrink without limit. The panel whose halves disagree most with it is split next. Samples can miss a peak or a kink, so each
/// panel is also probed: the integrand is evaluated over the whole panel at once, as one number with a wide error.
/// </summary>
internal sealed class Quadrature<T>(Arithmetic<T> arithmetic, Func<T, T> integrand, Workspace workspace, SourceSpan span)
    where T : struct, IEquatable<T>
{
    private const double Tolerance = 1e-14;
    private const double Divergence = 1e-6;
    private const int Octaves = 48;
    private const int MostSplits = 3000;

    private static readonly (double Node, double Weight)[] Rule = RuleOf(new GaussLegendreRule(-1, 1, 12));

    private readonly PriorityQueue<Panel, Estimate> panels = new();
    private int probedSplitsLeft = workspace.IntegralDepth == 1 ? 600 : 60;
    private Estimate mass;

    /// <summary>A missing end is infinite.</summary>
    public T Over(T? lower, T? upper)
    {
        var parts = workspace.IntegralDepth == 1 ? 2 : 1;
        var width = (Estimate)1 / parts;
        foreach (var piece in Pieces(lower, upper))
        {
            for (var part = 0; part < parts; part++)
            {
                Add(piece, width * part, width, Apply(piece, width * part, width).Sum);
            }
        }

        for (var splits = 0; splits < MostSplits && TakeWorst() is { } worst; splits++)
        {
            var half = worst.Width.Shifted(-1);
            mass = (mass - worst.Mass).Centre.Abs();
            Add(worst.Piece, worst.Start, half, worst.Left);
            Add(worst.Piece, (worst.Start + half).Centre, half, worst.Right);
            mass = splits % 8 == 0 ? TotalOf(panel => panel.Mass) : mass;
        }

        mass = TotalOf(panel => panel.Mass);
        var error = TotalOf(panel => panel.Disagreement) + (mass * 1e-15);
        var sum = panels.UnorderedItems.Select(item => arithmetic.Add(item.Element.Left, item.Element.Right)).Aggregate(arithmetic.Add);
        return error.CompareTo(mass * Divergence) <= 0
            ? arithmetic.Widen(sum, arithmetic.FromEstimate(error))
            : throw new UndefinedValueException(span, "the quadrature does not settle: the integral diverges, or oscillates too fast");
    }

    private static (double, double)[] RuleOf(GaussLegendreRule rule) => [.. rule.Abscissas.Zip(rule.Weights)];

    private Func<T, T>[] Pieces(T? lower, T? upper)
    {
        Func<T, T> Along(T end, T step, T weight) =>
            t => arithmetic.Multiply(integrand(arithmetic.Add(end, arithmetic.Multiply(step, t))), weight);
        Func<T, T>[] Ray(T end, T direction) =>
            [
                Along(end, direction, arithmetic.One),
                t => arithmetic.Divide(integrand(arithmetic.Add(end, arithmetic.Divide(direction, t))), arithmetic.Multiply(t, t)),
            ];

        if (lower is { } from && upper is { } to)
        {
            var half = arithmetic.Divide(arithmetic.Subtract(to, from), arithmetic.FromWhole(2));
            var isEmpty = arithmetic.IsZero(half);
            return isEmpty ? [_ => default] : [Along(from, half, half), Along(to, arithmetic.Negate(half), half)];
        }

        var (start, left) = (lower ?? upper ?? default, arithmetic.FromWhole(-1));
        return [.. upper is null ? Ray(start, arithmetic.One) : [], .. lower is null ? Ray(start, left) : []];
    }

    private Panel? TakeWorst()
    {
        while (panels.TryPeek(out var worst, out var priority) && (-priority).CompareTo(mass * (Tolerance / 8)) > 0)
        {
            panels.Dequeue();
            if (worst.Disagreement.CompareTo(-priority) >= 0 || probedSplitsLeft-- > 0)
            {
                return worst;
            }

            panels.Enqueue(worst, -worst.Disagreement);
        }

        return null;
    }

    private void Add(Func<T, T> piece, Estimate start, Estimate width, T coarse)
    {
        var half = width.Shifted(-1);
        var (left, right) = (Apply(piece, start, half), Apply(piece, start + half, half));
        var change = arithmetic.Size(arithmetic.Subtract(arithmetic.Add(left.Sum, right.Sum), coarse));
        var own = (left.Mass + right.Mass).Centre;
        mass = (mass + own).Centre;

        // A change within the samples' own error, or a panel too narrow to tell its nodes apart, calls for no split.
        var disagreement = change.Sign is null ? default : change.Centre;
        var urgency =
            width.CompareTo(start * 1e-24) < 0 ? default : Estimate.Max(disagreement, Suspicion(piece, start, width, left, right));
        panels.Enqueue(new(piece, start, width, left.Sum, right.Sum, own, disagreement), -urgency);
    }

    /// <summary>How much of the integral the samples of a panel may have missed.</summary>
    private Estimate Suspicion(Func<T, T> piece, Estimate start, Estimate width, Samples left, Samples right)
    {
        var (least, most) = (left.Least.CompareTo(right.Least) < 0 ? left.Least : right.Least, Estimate.Max(left.Most, right.Most));
        var unclear = (Estimate.Max(mass, 1e-300) * width).Centre;
        if (Probe(piece, start, width) is { } values)
        {
            var expected = ((most - least) * 4) + (most * (workspace.IntegralDepth == 1 ? 0.05 : 10));
            return values.Radius.CompareTo(expected) > 0 ? (values.Radius * width).Centre : default;
        }

        // The integrand may well be unbounded at 0, so that panel is probed an octave at a time.
        for (var octave = 1; start.IsZero && octave <= Octaves; octave++)
        {
            var part = width.Shifted(-octave);
            var bound = Probe(piece, part, part)?.Reach * part ?? unclear.Shifted(-octave);
            if (bound.CompareTo(Estimate.Max(mass * Tolerance, (left.Mass + right.Mass) * 8)) > 0)
            {
                return bound.Centre;
            }
        }

        return start.IsZero ? default : unclear;
    }

    /// <summary>Bounds on the integrand over a panel, less its very ends; null if it may have a kink or a pole there.</summary>
    private Estimate? Probe(Func<T, T> piece, Estimate start, Estimate width)
    {
        try
        {
            workspace.IsProbing = true;
            var panel = (start + width.Shifted(-1)).Widened(width * (0.5 - 1e-15));
            return probedSplitsLeft > 0 ? arithmetic.Size(piece(arithmetic.FromEstimate(panel))) : default(Estimate);
        }
        catch (NotEnclosableException unclear)
        {
            probedSplitsLeft = unclear.MoreBitsMayHelp ? probedSplitsLeft : 0;
            return null;
        }
        finally
        {
            workspace.IsProbing = false;
        }
    }

    private Samples Apply(Func<T, T> piece, Estimate start, Estimate width)
    {
        var radius = width.Shifted(-1);
        var (centre, sum, total) = (start + radius, default(T), default(Estimate));
        var sizes = new Estimate[Rule.Length];
        foreach (var (index, (node, weight)) in Rule.Index())
        {
            var value = piece(arithmetic.FromEstimate((centre + (radius * node)).Centre));
            sizes[index] = arithmetic.Size(value);
            sum = arithmetic.Add(sum, arithmetic.Multiply(value, arithmetic.FromEstimate(radius * weight)));
            total += sizes[index] * weight;
        }

        return new(sum, total * radius, sizes.Min(), sizes.Max());
    }

    private Estimate TotalOf(Func<Panel, Estimate> part) =>
        panels.UnorderedItems.Aggregate(default(Estimate), (sum, item) => sum + part(item.Element)).Centre;

    /// <summary>The rule's sum, the same for the integrand's magnitude, and the least and the largest magnitude met.</summary>
    private readonly record struct Samples(T Sum, Estimate Mass, Estimate Least, Estimate Most);

    private sealed record Panel(Func<T, T> Piece, Estimate Start, Estimate Width, T Left, T Right, Estimate Mass, Estimate Disagreement);
}
