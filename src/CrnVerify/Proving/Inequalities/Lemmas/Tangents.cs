using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>What convexity says: powers and exponentials lie above their tangents, and logarithms below.</summary>
internal static class Tangents
{
    private const int MostCompared = 5;

    /// <summary>The tangents that compare the value's terms with each other, and its atoms with 1.</summary>
    public static IEnumerable<Constraint> Of(Reasoner reasoner, RationalFunction value) =>
        value
            .Factors.SelectMany(factor =>
                Pairs([.. factor.Base.Collect(IsExponential).Select(group => group.Powers.ToValue()).Take(MostCompared)])
            )
            .Select(pair => pair.First / pair.Second)
            .Concat(value.Variables.Where(IsExponential).Take(MostCompared).Select(RationalFunction.Of))
            .SelectMany(ratio => new[] { ratio, 1 / ratio })
            .Distinct()
            .SelectMany(ratio => OfRatio(reasoner, ratio))
            .Concat(OfLogarithms(reasoner, value));

    private static bool IsExponential(Variable variable) =>
        variable is PowerAtom { Exponent.IsConstant: false } or FunctionAtom { Function: Function.Exp };

    private static IEnumerable<Constraint> OfLogarithms(Reasoner reasoner, RationalFunction value)
    {
        List<(RationalFunction Argument, RationalFunction Log)> logs =
        [
            (1, 0),
            .. value
                .Variables.OfType<FunctionAtom>()
                .Where(call => call.Function == Function.Log && reasoner.Shows(Below(0, call.Parts[0])))
                .Select(call => (call.Parts[0], RationalFunction.Of(call)))
                .Take(MostCompared),
        ];
        foreach (var ((x, logX), (y, logY)) in BothWays(logs))
        {
            yield return AtMost(logX - logY, (x / y) - 1, isStrict: reasoner.Shows(Distinct(x, y)));
        }
    }

    /// <summary>A ratio is exp(u) times some powers (a/b)^e, and is at least 1 plus its logarithm.</summary>
    private static IEnumerable<Constraint> OfRatio(Reasoner reasoner, RationalFunction ratio)
    {
        var isPower = ratio
            .Factors.Select(factor => (Atom: (Atom)factor.Base.Variables[0], factor.Exponent))
            .ToLookup(entry => entry.Atom is PowerAtom);
        if (!isPower[true].All(entry => PowerFacts.HasRealValue(reasoner, (PowerAtom)entry.Atom)))
        {
            return [];
        }

        var (above, below) = (RationalFunction.Of(ratio.Numerator), RationalFunction.Of(ratio.Denominator));
        var u = RationalFunction.Sum(isPower[false].Select(entry => entry.Exponent * entry.Atom.Parts[0]));
        var powers = isPower[true]
            .GroupBy(entry => entry.Atom.Parts[1], (e, same) => (A: Bases(same, 1), B: Bases(same, -1), E: e))
            .ToList();
        if (powers.Count == 0)
        {
            var tangent = AtMost(below * (1 + u), above, isStrict: reasoner.Shows(Distinct(u, 0)));
            return [tangent, .. FunctionFacts.Rising(reasoner, u, above - below)];
        }

        if (powers is [var (a, b, e)] && !isPower.Contains(false))
        {
            return [.. Orderings.SameExponent(reasoner, e, a - b, above - below), .. Bernoulli(reasoner, (a, above), (b, below), e)];
        }

        // log(a/b) is at least 1 − b/a.
        return powers.TrueForAll(power => reasoner.ShowsAll(Below(0, power.A), AtMost(0, power.E)))
            ? [AtMost(below * (1 + u + RationalFunction.Sum(powers.Select(power => power.E * (1 - (power.B / power.A))))), above)]
            : [];
    }

    /// <summary>The product of the bases on one side of the fraction bar.</summary>
    private static RationalFunction Bases(IEnumerable<(Atom Atom, int Exponent)> powers, int side) =>
        RationalFunction.Product(
            powers.Where(entry => side * entry.Exponent > 0).Select(entry => entry.Atom.Parts[0].Pow(side * entry.Exponent))
        );

    /// <summary>Bernoulli's inequality: a^e against the tangent at b, both times b, which may be zero.</summary>
    private static IEnumerable<Constraint> Bernoulli(
        Reasoner reasoner,
        (RationalFunction Base, RationalFunction Power) a,
        (RationalFunction Base, RationalFunction Power) b,
        RationalFunction e
    )
    {
        var (curve, tangent) = (b.Base * a.Power, b.Power * (b.Base + (e * (a.Base - b.Base))));
        if (reasoner.Shows(AtMost(e.IsWhole() ? 0 : 1, e)))
        {
            return [AtMost(tangent, curve, isStrict: reasoner.ShowsAll(Below(1, e), Below(0, b.Base), Distinct(a.Base, b.Base)))];
        }

        return reasoner.ShowsAll(AtMost(0, e), AtMost(e, 1)) ? [AtMost(curve, tangent)] : [];
    }
}
