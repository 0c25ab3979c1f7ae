using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>Polynomial bounds on one call of a built-in function.</summary>
internal static class FunctionFacts
{
    public static IEnumerable<Constraint> Of(Reasoner reasoner, FunctionAtom call)
    {
        var (self, x, y) = (RationalFunction.Of(call), call.Parts[0], call.Parts[^1]);
        return call.Function switch
        {
            Function.Exp => Rising(reasoner, x, self - 1),
            Function.Log when reasoner.Shows(Below(0, x)) => Rising(reasoner, x - 1, self),
            Function.Abs => [AtMost(x, self), AtMost(-x, self), new((self - x) * (self + x), Relation.Equal)],
            Function.Min => [AtMost(self, x), AtMost(self, y), new((self - x) * (self - y), Relation.Equal)],
            Function.Max => [AtMost(x, self), AtMost(y, self), new((self - x) * (self - y), Relation.Equal)],
            Function.Floor => [AtMost(self, x), AtMost(x - Shortfall(x), self, isStrict: Shortfall(x).IsOne)],
            Function.Ceil => [AtMost(x, self), AtMost(self, x + Shortfall(x), isStrict: Shortfall(x).IsOne)],
            Function.Factorial when reasoner.Shows(AtMost(0, x)) => [AtMost(1, self), AtMost(x, self)],
            Function.Binom when x.IsWhole() && reasoner.ShowsAll(AtMost(0, y), AtMost(y, x)) => [AtMost(1, self)],
            Function.Gamma when reasoner.Shows(Below(0, x)) => [Below(0, self)],
            Function.GammaUpper
                when reasoner.ShowsAll(Below(0, x), AtMost(0, y))
                    && reasoner.Exactly(() => SpecialFunctions.Apply(reasoner.Context, Function.Gamma, [x], default)) is { } complete =>
            [
                Below(0, self),
                AtMost(self, complete, isStrict: reasoner.Shows(Below(0, y))),
            ],
            _ => [],
        };
    }

    /// <summary>That an effect has the sign of its cause, as in a function that rises strictly.</summary>
    public static IEnumerable<Constraint> Rising(Reasoner reasoner, RationalFunction cause, RationalFunction effect) =>
        reasoner.SignOf(cause) is { } signs ? [new(effect, signs)]
        : reasoner.Context.Signs.Of(effect) is not (SignSets.Any or 0) and var reverse ? [new(cause, reverse)]
        : [AtMost(0, cause * effect)];

    /// <summary>How far rounding can move a value: less than 1, and a multiple of 1/d for a whole number over d.</summary>
    private static Rational Shortfall(RationalFunction value) =>
        (value / value.Coefficient).IsWhole() ? 1 - new Rational(1, value.Coefficient.Denominator) : 1;
}
