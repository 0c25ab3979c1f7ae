using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>Whether a value stays defined while one variable in it moves over all that the facts in force allow.</summary>
internal static class Definedness
{
    /// <summary>For a variable that takes whole values.</summary>
    public static bool HasValue(Reasoner reasoner, RationalFunction value, Variable moving) =>
        Holds(reasoner, value, moving, atom => atom switch
            {
                Unknown or FunctionAtom { Function: Function.Binom or Function.Floor or Function.Ceil } => true,
                FunctionAtom { Function: Function.Min or Function.Max or Function.Abs } => true,
                FunctionAtom { Function: Function.Factorial } => reasoner.Shows(AtMost(0, atom.Parts[0])),
                PowerAtom power => PowerFacts.HasRealValue(reasoner, power) || IsPolynomial(reasoner, power),
                AggregateAtom aggregate => reasoner.Throughout(aggregate, range =>
                    new[] { range.Index, moving }.All(each => HasValue(reasoner, reasoner.Context.Atoms.Open(aggregate, range.Index), each))
                ),
                _ => IsSmooth(reasoner, atom),
            });

    /// <summary>Whether it is also continuous, with a derivative wherever the formula for that has a value.</summary>
    public static bool IsContinuous(Reasoner reasoner, RationalFunction value, Variable moving) =>
        Holds(reasoner, value, moving, atom => atom switch
            {
                PowerAtom power when reasoner.Shows(Below(0, power.Base)) => true,
                PowerAtom power when !power.Exponent.DependsOn(moving) => IsPolynomial(reasoner, power)
                    || reasoner.ShowsAll(AtMost(0, power.Base), Below(0, power.Exponent)),
                _ => IsSmooth(reasoner, atom),
            });

    private static bool IsPolynomial(Reasoner reasoner, PowerAtom power) =>
        power.Exponent.IsWhole() && reasoner.Shows(AtMost(0, power.Exponent));

    private static bool IsSmooth(Reasoner reasoner, Atom atom) =>
        atom is FunctionAtom { Function: Function.Exp }
        || (atom is FunctionAtom { Function: Function.Log } && reasoner.Shows(Below(0, atom.Parts[0])));

    private static bool Holds(Reasoner reasoner, RationalFunction value, Variable moving, Func<Atom, bool> isFine)
    {
        static IReadOnlyList<RationalFunction> Outside(Atom atom) => atom is AggregateAtom range ? [range.Lower, range.Upper] : atom.Parts;
        return reasoner.HasNoPole(value)
            && value
                .Variables.OfType<Atom>()
                .Where(atom => atom.DependsOn(moving))
                .All(atom => Outside(atom).All(part => Holds(reasoner, part, moving, isFine)) && isFine(atom));
    }
}
