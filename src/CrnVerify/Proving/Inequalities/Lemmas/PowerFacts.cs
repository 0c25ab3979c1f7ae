using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>A power of a base that is understood.</summary>
internal readonly record struct Raised(RationalFunction Exponent, RationalFunction Value);

/// <summary>Polynomial bounds on one power whose exponent is not a whole constant.</summary>
internal static class PowerFacts
{
    private const int HighestRoot = 12;
    private const int HighestWholePower = 3;

    public static IEnumerable<Constraint> Of(Reasoner reasoner, PowerAtom power)
    {
        var (self, b, e) = (RationalFunction.Of(power), power.Base, power.Exponent);
        if (!HasRealValue(reasoner, power))
        {
            return !e.IsWhole() ? []
                : b == -1 ? [new((self - 1) * (self + 1), Relation.Equal)]
                : Reflected(reasoner, power) is { } reflected ? [Same(self, reflected)]
                : reasoner.ShowsAll(AtMost(0, e), AtMost(-1, b), AtMost(b, 1)) ? [AtMost(-1, self), AtMost(self, 1)]
                : [];
        }

        var sign = AtMost(0, self, isStrict: reasoner.Shows(Below(0, b)));
        if (e.TryGetConstant(out var root) && root.Sign > 0 && root.Numerator <= HighestRoot && root.Denominator <= HighestRoot)
        {
            return [sign, Same(self.Pow((int)root.Denominator), b.Pow((int)root.Numerator))];
        }

        // Against the nearest whole power, which says more than a comparison with 1 does.
        var below = Enumerable.Range(0, HighestWholePower + 1).TakeWhile(k => reasoner.Shows(AtMost(k, e))).LastOrDefault();
        List<int> neighbours = reasoner.Shows(AtMost(e, 1)) ? [below, 0, 1] : [below, 0];
        return [sign, .. neighbours.Distinct().SelectMany(k => SameBase(reasoner, b, new(e, self), new(k, b.Pow(k))))];
    }

    /// <summary>The canonical form writes (L − 1)^n as (−1)^n·(1 − L)^n. This undoes that; it is null for any other variable.</summary>
    public static RationalFunction? Reflected(Reasoner reasoner, Variable variable)
    {
        if (variable is not PowerAtom { Base.IsConstant: false } power || !power.Exponent.IsWhole() || HasRealValue(reasoner, power))
        {
            return null;
        }

        RationalFunction Raise(RationalFunction b) => reasoner.Context.Atoms.Value(new PowerAtom(b, power.Exponent, obeysLaws: true));
        return reasoner.ShowsAll(AtMost(power.Base, 0), AtMost(0, power.Exponent)) ? Raise(-power.Base) / Raise(-1) : null;
    }

    /// <summary>Whether it is the ordinary power of a base that is not negative.</summary>
    public static bool HasRealValue(Reasoner reasoner, PowerAtom power) =>
        reasoner.Shows(Below(0, power.Base)) || reasoner.ShowsAll(AtMost(0, power.Base), AtMost(0, power.Exponent));

    /// <summary>Real powers of one base rise with the exponent if the base is above 1, and fall if it is below.</summary>
    public static IEnumerable<Constraint> SameBase(Reasoner reasoner, RationalFunction b, Raised first, Raised second)
    {
        var (rise, gap) = (first.Value - second.Value, first.Exponent - second.Exponent);
        if (reasoner.SignOf(gap) is not { } ofGap || reasoner.SignOf(b - 1) is not { } ofBase)
        {
            return [AtMost(0, rise * gap * (b - 1))];
        }

        // Two positive powers of 0 are equal.
        var mayTie = !reasoner.Shows(Below(0, b)) && !first.Exponent.IsZero && !second.Exponent.IsZero;
        return [new(rise, ofGap.Times(ofBase) | (mayTie ? Relation.Equal : 0))];
    }
}
