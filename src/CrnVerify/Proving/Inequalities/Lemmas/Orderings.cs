using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>What monotonicity says about two atoms of one kind.</summary>
internal static class Orderings
{
    private const int MostAtomsCompared = 8;
    private const int LargestRatioOfExponents = 12;

    public static IEnumerable<Constraint> Of(Reasoner reasoner, IEnumerable<Variable> variables) =>
        Pairs([
                .. variables
                    .OfType<Atom>()
                    .Where(atom => atom is PowerAtom or FunctionAtom or FadingAtom && !IsNumber(atom))
                    .Take(MostAtomsCompared),
            ])
            .SelectMany(pair =>
                pair switch
                {
                    (FunctionAtom first, FunctionAtom second) when first.Function == second.Function => OfCalls(reasoner, first, second),
                    (PowerAtom first, PowerAtom second) => OfPowers(reasoner, first, second),
                    (FadingAtom first, FadingAtom second) => FadingFacts.Ordering(reasoner, first, second),
                    _ => [],
                }
            );

    /// <summary>For two powers of one exponent, whose bases differ by the gap and whose values differ by the rise.</summary>
    public static IEnumerable<Constraint> SameExponent(
        Reasoner reasoner,
        RationalFunction exponent,
        RationalFunction gap,
        RationalFunction rise
    ) =>
        reasoner.SignOf(exponent) switch
        {
            Relation.Greater => FunctionFacts.Rising(reasoner, gap, rise),
            Relation.Less => FunctionFacts.Rising(reasoner, gap, -rise),
            { } signs when reasoner.SignOf(gap) is { } ofGap => [new(rise, signs.Times(ofGap))],
            _ => [],
        };

    private static bool IsNumber(Atom atom) => atom.Inside.All(variable => variable is PowerAtom or FunctionAtom);

    private static IEnumerable<Constraint> OfCalls(Reasoner reasoner, FunctionAtom first, FunctionAtom second)
    {
        var (x, y, a, b) = (first.Parts[0], second.Parts[0], RationalFunction.Of(first), RationalFunction.Of(second));
        IEnumerable<Constraint> NotFalling() => reasoner.SignOf(x - y) is { } signs ? [new(a - b, signs | Relation.Equal)] : [];
        return first.Function switch
        {
            Function.Exp => Multiples(new(x, a), new(y, b)) ?? FunctionFacts.Rising(reasoner, x - y, a - b),
            Function.Log when reasoner.ShowsAll(Below(0, x), Below(0, y)) => FunctionFacts.Rising(reasoner, x - y, a - b),
            Function.Factorial when reasoner.ShowsAll(AtMost(0, x), AtMost(0, y)) => NotFalling(),
            Function.Floor or Function.Ceil => NotFalling(),
            _ => [],
        };
    }

    private static IEnumerable<Constraint> OfPowers(Reasoner reasoner, PowerAtom first, PowerAtom second)
    {
        if (
            (first.Base != second.Base && first.Exponent != second.Exponent)
            || !PowerFacts.HasRealValue(reasoner, first)
            || !PowerFacts.HasRealValue(reasoner, second)
        )
        {
            return [];
        }

        // Where one exponent is at least 1 above the other, the lower power is first given that factor.
        Raised Nearer(Raised power, Raised other) =>
            reasoner.Shows(AtMost(power.Exponent + 1, other.Exponent)) ? new(power.Exponent + 1, power.Value * first.Base) : power;
        Raised a = new(first.Exponent, RationalFunction.Of(first)),
            b = new(second.Exponent, RationalFunction.Of(second));
        return first.Base != second.Base
            ? SameExponent(reasoner, first.Exponent, first.Base - second.Base, a.Value - b.Value)
            : Multiples(a, b) ?? PowerFacts.SameBase(reasoner, first.Base, Nearer(a, b), Nearer(b, a));
    }

    /// <summary>exp(x) is the square of exp(x/2).</summary>
    private static Constraint[]? Multiples(Raised first, Raised second) =>
        (first.Exponent / second.Exponent).TryGetConstant(out var ratio)
        && ratio.Sign > 0
        && ratio.Numerator <= LargestRatioOfExponents
        && ratio.Denominator <= LargestRatioOfExponents
            ? [Same(first.Value.Pow((int)ratio.Denominator), second.Value.Pow((int)ratio.Numerator))]
            : null;
}
