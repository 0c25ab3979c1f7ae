using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>What monotonicity and convexity say about two exponentials, logarithms or powers.</summary>
internal static class Comparisons
{
    private const int MostAtomsCompared = 8;
    private const int MostProductsCompared = 5;
    private const int LargestRatioOfExponents = 12;

    public static IEnumerable<Constraint> Orderings(Reasoner reasoner, IEnumerable<Atom> atoms) =>
        Pairs([.. atoms.Where(atom => atom is PowerAtom or FunctionAtom or FadingAtom && !IsNumber(atom)).Take(MostAtomsCompared)])
            .SelectMany(pair => Ordering(reasoner, pair.First, pair.Second));

    /// <summary>Each of the value's products of powers and exponentials lies above its tangent at another, and each logarithm below.</summary>
    public static IEnumerable<Constraint> Tangents(Reasoner reasoner, RationalFunction value)
    {
        var ratios = value.Factors
            .SelectMany(factor => Pairs([.. factor.Base
                .Collect(IsExponential)
                .Select(group => group.Powers.ToValue())
                .Take(MostProductsCompared)]))
            .Select(pair => pair.First / pair.Second)
            .Concat(value.Variables.Where(IsExponential).Take(MostProductsCompared).Select(RationalFunction.Of))
            .Distinct();
        List<(RationalFunction Argument, RationalFunction Log)> logs = [(1, 0), .. value.Variables.OfType<FunctionAtom>()
            .Where(call => call.Function == Function.Log && reasoner.Shows(Below(0, call.Parts[0])))
            .Select(call => (call.Parts[0], RationalFunction.Of(call)))
            .Take(MostProductsCompared)];
        return ratios.SelectMany(ratio => OfRatio(reasoner, ratio).Concat(OfRatio(reasoner, 1 / ratio))).Concat(BothWays(logs).Select(pair => AtMost(
            pair.First.Log - pair.Second.Log,
            (pair.First.Argument / pair.Second.Argument) - 1,
            isStrict: reasoner.Shows(Distinct(pair.First.Argument, pair.Second.Argument)))));
    }

    private static bool IsExponential(Variable variable) => variable is PowerAtom { Exponent.IsConstant: false } or FunctionAtom { Function: Function.Exp };

    private static bool IsNumber(Atom atom) => atom.Inside.All(variable => variable is PowerAtom or FunctionAtom);

    private static IEnumerable<Constraint> Ordering(Reasoner reasoner, Atom first, Atom second)
    {
        var (a, b) = (RationalFunction.Of(first), RationalFunction.Of(second));
        return (first, second) switch
        {
            (FunctionAtom { Function: Function.Exp, Parts: [var x] }, FunctionAtom { Function: Function.Exp, Parts: [var y] }) =>
                Multiples(x, a, y, b) ?? FunctionFacts.Rising(reasoner, x - y, a - b),
            (FunctionAtom { Function: Function.Log, Parts: [var x] }, FunctionAtom { Function: Function.Log, Parts: [var y] })
                when reasoner.ShowsAll(Below(0, x), Below(0, y)) => FunctionFacts.Rising(reasoner, x - y, a - b),
            (FunctionAtom { Function: Function.Floor or Function.Ceil or Function.Factorial } f, FunctionAtom g)
                when f.Function == g.Function && reasoner.SignOf(f.Parts[0] - g.Parts[0]) is { } signs
                    && (f.Function != Function.Factorial || reasoner.ShowsAll(AtMost(0, f.Parts[0]), AtMost(0, g.Parts[0]))) => [new(a - b, signs | Relation.Equal)],
            (PowerAtom p, PowerAtom q) when (p.Base == q.Base || p.Exponent == q.Exponent) && PowerFacts.HasRealValue(reasoner, p) && PowerFacts.HasRealValue(reasoner, q) =>
                p.Base != q.Base ? SameExponent(reasoner, p.Exponent, p.Base - q.Base, a - b)
                : Multiples(p.Exponent, a, q.Exponent, b) ?? SameBase(reasoner, p, q),
            (FadingAtom f, FadingAtom g) => FadingFacts.Ordering(reasoner, f, g),
            _ => [],
        };
    }

    /// <summary>exp(x) is the square of exp(x/2).</summary>
    private static Constraint[]? Multiples(RationalFunction x, RationalFunction ofX, RationalFunction y, RationalFunction ofY) =>
        (x / y).TryGetConstant(out var ratio) && ratio.Sign > 0 && ratio.Numerator <= LargestRatioOfExponents && ratio.Denominator <= LargestRatioOfExponents
            ? [Same(ofX.Pow((int)ratio.Denominator), ofY.Pow((int)ratio.Numerator))]
            : null;

    /// <summary>Where one exponent is at least 1 above the other, the lower power is first given that factor.</summary>
    private static IEnumerable<Constraint> SameBase(Reasoner reasoner, PowerAtom first, PowerAtom second)
    {
        (RationalFunction, RationalFunction) Raised(PowerAtom power, PowerAtom other) => reasoner.Shows(AtMost(power.Exponent + 1, other.Exponent))
            ? (power.Exponent + 1, RationalFunction.Of(power) * power.Base)
            : (power.Exponent, RationalFunction.Of(power));
        return PowerFacts.SameBase(reasoner, first.Base, Raised(first, second), Raised(second, first));
    }

    private static IEnumerable<Constraint> SameExponent(Reasoner reasoner, RationalFunction exponent, RationalFunction gap, RationalFunction rise) =>
        reasoner.SignOf(exponent) switch
        {
            Relation.Greater => FunctionFacts.Rising(reasoner, gap, rise),
            Relation.Less => FunctionFacts.Rising(reasoner, gap, -rise),
            { } signs when reasoner.SignOf(gap) is { } ofGap => [new(rise, signs.Times(ofGap))],
            _ => [],
        };

    /// <summary>A ratio is exp(u) times some powers (a/b)^e, and is at least 1 plus its logarithm.</summary>
    private static IEnumerable<Constraint> OfRatio(Reasoner reasoner, RationalFunction ratio)
    {
        var (above, below) = (RationalFunction.Of(ratio.Numerator), RationalFunction.Of(ratio.Denominator));
        var atoms = ratio.Factors.Select(factor => (Atom: (Atom)factor.Base.Variables[0], factor.Exponent)).ToLookup(entry => entry.Atom is PowerAtom);
        if (!atoms[true].All(entry => PowerFacts.HasRealValue(reasoner, (PowerAtom)entry.Atom)))
        {
            return [];
        }

        var u = RationalFunction.Sum(atoms[false].Select(entry => entry.Exponent * entry.Atom.Parts[0]));
        var powers = atoms[true].GroupBy(entry => entry.Atom.Parts[1], (exponent, same) =>
        {
            RationalFunction Bases(int side) =>
                RationalFunction.Product(same.Where(entry => side * entry.Exponent > 0).Select(entry => entry.Atom.Parts[0].Pow(side * entry.Exponent)));
            return (A: Bases(1), B: Bases(-1), E: exponent);
        }).ToList();
        if (powers is [var (a, b, e)] && !atoms.Contains(false))
        {
            return SameExponent(reasoner, e, a - b, above - below).Concat(Bernoulli(reasoner, a, b, e, (b * above) - (below * (b + (e * (a - b))))));
        }

        // log(a/b) is at least 1 − b/a.
        return powers.Count == 0 ? [AtMost(below * (1 + u), above, isStrict: reasoner.Shows(Distinct(u, 0))), .. FunctionFacts.Rising(reasoner, u, above - below)]
            : powers.TrueForAll(power => reasoner.ShowsAll(Below(0, power.A), AtMost(0, power.E)))
                ? [AtMost(below * (1 + u + RationalFunction.Sum(powers.Select(power => power.E * (1 - (power.B / power.A))))), above)]
                : [];
    }

    /// <summary>The sign of the excess, which is b times the height of a^e above the tangent at b.</summary>
    private static IEnumerable<Constraint> Bernoulli(Reasoner reasoner, RationalFunction a, RationalFunction b, RationalFunction e, RationalFunction excess) =>
        reasoner.Shows(AtMost(1, e)) || (e.IsWhole() && reasoner.Shows(AtMost(0, e)))
            ? [AtMost(0, excess, isStrict: reasoner.ShowsAll(Below(1, e), Below(0, b), Distinct(a, b)))]
            : reasoner.ShowsAll(AtMost(0, e), AtMost(e, 1)) ? [AtMost(excess, 0)] : [];
}
