using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>exp and log, split so that exp(a + b) = exp(a)·exp(b) and log(a·b) = log(a) + log(b) hold as polynomial identities.</summary>
internal static class Exponentials
{
    public static RationalFunction Exp(Context context, RationalFunction value) =>
        RationalFunction.Product(
            Powers
                .Terms(value)
                .Select(term =>
                {
                    RationalFunction Atom(RationalFunction argument) => context.Atoms.Value(new FunctionAtom(Function.Exp, argument));
                    var (coefficient, unit) = term;
                    if (
                        unit
                            .Variables.OfType<FunctionAtom>()
                            .FirstOrDefault(atom => atom.Function == Function.Log && !(unit / RationalFunction.Of(atom)).DependsOn(atom)) is
                        { } log
                    )
                    {
                        return Powers.Raise(context, log.Parts[0], coefficient * unit / RationalFunction.Of(log), default);
                    }

                    return BigInteger.Abs(coefficient.Numerator) > Powers.LargestMultiple
                        ? Atom(coefficient * unit)
                        : Atom(unit / (Rational)coefficient.Denominator).Pow((int)coefficient.Numerator);
                })
        );

    public static RationalFunction Log(Context context, RationalFunction value, SourceSpan span)
    {
        context.Require(value, Relation.Greater, span, "log needs a positive argument");
        RationalFunction OfPiece(RationalFunction piece) =>
            piece.AsVariable() switch
            {
                FunctionAtom { Function: Function.Exp } exp => exp.Parts[0],
                PowerAtom power when context.Knows(power.Base, Relation.Greater) => power.Exponent * Log(context, power.Base, span),
                _ => context.Atoms.Value(new FunctionAtom(Function.Log, piece)),
            };

        return Powers.MakeNonNegative(context, Powers.Pieces(value.Refined()), allowsAbs: false) is { } pieces
            ? RationalFunction.Sum(pieces.Select(piece => piece.Exponent * OfPiece(piece.Base)))
            : OfPiece(value);
    }
}
