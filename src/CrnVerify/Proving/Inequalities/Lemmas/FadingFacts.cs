using CrnVerify.Algebra;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>Bounds on a probability over fading powers, and the order of two that can be drawn from the same powers.</summary>
internal static class FadingFacts
{
    /// <summary>A signal that is there at all may be as large as is needed, and all the powers may be as small.</summary>
    public static IEnumerable<Constraint> Of(Reasoner reasoner, FadingAtom fading)
    {
        var self = RationalFunction.Of(fading);
        var hasSignal = fading.Powers.Any(power => reasoner.ShowsAll(Below(0, power.Mean), Below(0, power.Count)));
        return [AtMost(0, self, isStrict: hasSignal), AtMost(self, 1, isStrict: reasoner.Shows(Below(0, fading.Threshold)))];
    }

    public static IEnumerable<Constraint> Ordering(Reasoner reasoner, FadingAtom first, FadingAtom second) =>
        BothWays([first, second])
            .Where(pair => IsAtMostAsLikely(reasoner, pair.First, pair.Second))
            .Select(pair => AtMost(RationalFunction.Of(pair.First), RationalFunction.Of(pair.Second)));

    private static bool IsAtMostAsLikely(Reasoner reasoner, FadingAtom less, FadingAtom more) =>
        less.Powers.Count == more.Powers.Count
        && reasoner.Shows(AtMost(more.Threshold, less.Threshold))
        && less.Powers.Zip(more.Powers)
            .All(pair =>
                pair.First == pair.Second
                || IsWeaker(reasoner, pair.First, pair.Second)
                || IsWeaker(reasoner, pair.Second with { Mean = -pair.Second.Mean }, pair.First with { Mean = -pair.First.Mean })
            );

    /// <summary>Fewer powers, or smaller ones, or the best of them where the other has their sum.</summary>
    private static bool IsWeaker(Reasoner reasoner, FadingPower weak, FadingPower strong) =>
        reasoner.ShowsAll(AtMost(0, weak.Mean), AtMost(weak.Mean, strong.Mean), AtMost(0, weak.Count), AtMost(weak.Count, strong.Count))
        && (weak.IsBest || !strong.IsBest || reasoner.Shows(AtMost(weak.Count, 1)));
}
