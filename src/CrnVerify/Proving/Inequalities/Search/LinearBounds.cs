using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>What some linear facts leave open to each coordinate while the others are fixed one by one, by propagation of bounds.</summary>
internal sealed class LinearBounds
{
    /// <summary>A longer fact is consulted when one of its coordinates is asked for, and not at every change.</summary>
    private const int EagerLength = 3;

    private readonly IReadOnlyList<LinearFact> facts;
    private readonly List<(int Fact, Rational Slope)>[] uses;
    private readonly Extent[] extents;
    private readonly Slack[] slacks;

    public LinearBounds(int dimension, IReadOnlyList<LinearFact> facts)
    {
        this.facts = facts;
        uses = [.. Enumerable.Range(0, dimension).Select(_ => new List<(int, Rational)>())];
        extents = new Extent[dimension];
        slacks = [.. facts.Select(fact => new Slack(fact.Constant, fact.Terms.Length, fact.IsStrict ? 1 : 0, fact.Terms.Length))];
        for (var fact = 0; fact < facts.Count; fact++)
        {
            foreach (var (coordinate, slope) in facts[fact].Terms)
            {
                uses[coordinate].Add((fact, slope));
            }
        }

        Propagate(new(Enumerable.Range(0, facts.Count).OrderBy(fact => facts[fact].Terms.Length)), int.MaxValue);
    }

    private LinearBounds(LinearBounds other) =>
        (facts, uses, extents, slacks) = (other.facts, other.uses, [.. other.extents], [.. other.slacks]);

    public LinearBounds Copy() => new(this);

    /// <summary>Holds every value that the coordinate can take. Where the facts conflict, the later ones are left out.</summary>
    public Extent Open(int coordinate) => Allowed(coordinate, isShared: false);

    /// <summary>The values that also leave the other coordinates of a long fact their share of its slack.</summary>
    public Extent Fair(int coordinate) => Allowed(coordinate, isShared: true);

    public void Fix(int coordinate, Rational value)
    {
        Narrow(coordinate, Extent.Point(value));
        Propagate(new(uses[coordinate].Select(use => use.Fact)), EagerLength);
    }

    private static Slack Contribution(Extent extent, Rational slope)
    {
        var (end, isOpen) = slope.Sign > 0 ? (extent.High, extent.IsHighOpen) : (extent.Low, extent.IsLowOpen);
        return end is null
            ? new(0, Unbounded: 1, Unreached: 0, Unfixed: 1)
            : new(slope * end.Value, Unbounded: 0, Unreached: isOpen ? 1 : 0, Unfixed: extent.Low == extent.High ? 0 : 1);
    }

    private Extent Allowed(int coordinate, bool isShared)
    {
        var extent = extents[coordinate];
        foreach (var (fact, slope) in uses[coordinate])
        {
            if (extent.Intersect(Implied(fact, coordinate, slope, isShared)) is { IsEmpty: false } narrower)
            {
                extent = narrower;
            }
        }

        return extent;
    }

    private Extent Implied(int fact, int coordinate, Rational slope, bool isShared)
    {
        var slack = slacks[fact];
        var others = slack.Plus(Contribution(extents[coordinate], slope), -1);
        if (others.Unbounded > 0)
        {
            return default;
        }

        var reserved =
            isShared && slack.Unbounded == 0 && facts[fact].Terms.Length > 2 ? slack.Most * slack.Unfixed / (slack.Unfixed + 1) : 0;
        var (end, isOpen) = ((reserved - others.Most) / slope, reserved.IsZero && others.Unreached > 0);
        return slope.Sign > 0 ? Extent.Above(end, isOpen) : Extent.Below(end, isOpen);
    }

    private void Narrow(int coordinate, Extent extent)
    {
        Budget.Spend(20 * uses[coordinate].Count);
        foreach (var (fact, slope) in uses[coordinate])
        {
            slacks[fact] = slacks[fact].Plus(Contribution(extents[coordinate], slope), -1).Plus(Contribution(extent, slope), 1);
        }

        extents[coordinate] = extent;
    }

    private void Propagate(Queue<int> pending, int longest)
    {
        // Bounds can creep towards a limit for ever.
        for (var visits = 20 + (6 * facts.Count); visits > 0 && pending.TryDequeue(out var fact); visits--)
        {
            if (slacks[fact].Unfixed == 0 || slacks[fact].Unfixed > longest)
            {
                continue;
            }

            foreach (var (coordinate, slope) in facts[fact].Terms)
            {
                var narrower = extents[coordinate].Intersect(Implied(fact, coordinate, slope, isShared: false));
                if (narrower != extents[coordinate] && !narrower.IsEmpty)
                {
                    Narrow(coordinate, narrower);
                    foreach (var use in uses[coordinate].Where(use => use.Fact != fact && facts[use.Fact].Terms.Length > 1))
                    {
                        pending.Enqueue(use.Fact);
                    }
                }
            }
        }
    }

    /// <summary>The most that a fact's bounded terms add up to, and how many are unbounded, never reach their bound, or can vary.</summary>
    private readonly record struct Slack(Rational Most, int Unbounded, int Unreached, int Unfixed)
    {
        public Slack Plus(Slack other, int sign) =>
            new(
                sign > 0 ? Most + other.Most : Most - other.Most,
                Unbounded + (sign * other.Unbounded),
                Unreached + (sign * other.Unreached),
                Unfixed + (sign * other.Unfixed)
            );
    }
}
