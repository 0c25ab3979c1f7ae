using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>
/// Splits a power into atoms whose bases are single factors and whose exponents are single terms, so that the laws of powers
/// become laws of polynomials. It does so only where the laws hold: for a whole exponent, or a base that is not negative.
/// </summary>
internal static class Powers
{
    /// <summary>A larger multiple of an exponent stays inside its atom, since polynomials of high degree are slow.</summary>
    public const int LargestMultiple = 1000;

    private const int LargestTrialDivisor = 10_000;

    public static RationalFunction Raise(Context context, RationalFunction value, RationalFunction exponent, SourceSpan span)
    {
        var exponentSigns = context.Signs.Of(exponent);
        if (exponentSigns.HasFlag(Relation.Less) && (exponentSigns == Relation.Less || !value.IsZero))
        {
            using var whereNegative = exponentSigns == Relation.Less ? null : context.Enter(new Constraint(exponent, Relation.Less));
            context.Require(value, Relation.NotEqual, span, "division by zero");
        }

        if (exponent.TryGetConstant(out var constant) && constant.IsInteger)
        {
            return RaiseWhole(value, constant);
        }

        if (value.IsOne || value.IsZero)
        {
            return value.IsOne ? value : OfZero(context, exponent, span);
        }

        var pieces = Pieces(value.Refined());
        if (!exponent.IsWhole())
        {
            if (exponent.IsConstant)
            {
                context.Require(value, Relation.GreaterOrEqual, span, "a negative number has no fractional power");
            }

            if (MakeNonNegative(context, pieces, exponent.IsConstant) is not { } nonNegative)
            {
                return exponent.IsConstant
                    ? OfPiece(context, value, exponent)
                    : context.Atoms.Value(new PowerAtom(value, exponent, obeysLaws: false));
            }

            pieces = nonNegative;
        }

        return RationalFunction.Product(pieces.Select(piece => OfPiece(context, piece.Base, piece.Exponent * exponent)));
    }

    /// <summary>A rational function as Σ coefficient × unit, where no unit is a sum or has a numeric factor.</summary>
    public static IEnumerable<(Rational Coefficient, RationalFunction Unit)> Terms(RationalFunction value) =>
        value.Separate(_ => true).Select(term => (term.Coefficient.Coefficient * term.Term.Coefficient, term.Term / term.Term.Coefficient));

    /// <summary>The product of powers that the value is, its coefficient split into −1 and primes.</summary>
    public static List<(RationalFunction Base, int Exponent)> Pieces(RationalFunction value) =>
        [
            .. value.Coefficient.Sign < 0 ? new (RationalFunction, int)[] { (-1, 1) } : [],
            .. Primes(BigInteger.Abs(value.Coefficient.Numerator)),
            .. Primes(value.Coefficient.Denominator).Select(prime => (prime.Base, -prime.Exponent)),
            .. value.Factors.Select(factor => (RationalFunction.Of(factor.Base), factor.Exponent)),
        ];

    /// <summary>The same product over bases that are not negative, or null if some sign is unknown or the product is negative.</summary>
    public static List<(RationalFunction Base, int Exponent)>? MakeNonNegative(
        Context context,
        List<(RationalFunction Base, int Exponent)> pieces,
        bool allowsAbs
    )
    {
        var isNegative = false;
        List<(RationalFunction, int)> result = [];
        foreach (var (piece, exponent) in pieces)
        {
            var signs = context.Signs.Of(piece);
            var isUnknown = signs.HasFlag(Relation.NotEqual);
            if (isUnknown && (exponent % 2 != 0 || !allowsAbs))
            {
                return null;
            }

            isNegative ^= signs.HasFlag(Relation.Less) && exponent % 2 != 0;
            var magnitude =
                isUnknown ? SpecialFunctions.Apply(context, Function.Abs, [piece], default)
                : signs.HasFlag(Relation.Less) ? -piece
                : piece;
            result.AddRange(magnitude.IsOne ? [] : [(magnitude, exponent)]);
        }

        return isNegative ? null : result;
    }

    private static RationalFunction RaiseWhole(RationalFunction value, Rational exponent) =>
        value.TryGetConstant(out var constant) ? constant.Pow(exponent.Numerator)
        : exponent.TryGetInt32(out var small) && Math.Abs(small) <= Limits.Exponent ? value.Pow(small)
        : throw new LimitExceededException("an exponent", Limits.Exponent);

    private static RationalFunction OfZero(Context context, RationalFunction exponent, SourceSpan span)
    {
        context.Require(exponent, Relation.GreaterOrEqual, span, "division by zero");
        return Choices.Choose(context, new(exponent, Relation.Equal), () => 1, () => 0);
    }

    private static RationalFunction OfPiece(Context context, RationalFunction piece, RationalFunction exponent)
    {
        switch (piece.AsVariable())
        {
            case FunctionAtom { Function: Function.Exp } exp:
                return Exponentials.Exp(context, exp.Parts[0] * exponent);
            case PowerAtom { ObeysLaws: true } inner when exponent.IsWhole() || context.Knows(inner.Base, Relation.GreaterOrEqual):
                return OfPiece(context, inner.Base, inner.Exponent * exponent);
        }

        List<(Rational Coefficient, RationalFunction Unit)> terms = [.. Terms(exponent)];
        if (terms.Any(term => !context.Knows(term.Coefficient * term.Unit, Relation.GreaterOrEqual)))
        {
            context.RequireRemovable(piece);
        }

        return RationalFunction.Product(terms.Select(term => OfTerm(context, piece, term.Coefficient, term.Unit)));
    }

    private static RationalFunction OfTerm(Context context, RationalFunction piece, Rational coefficient, RationalFunction unit)
    {
        RationalFunction Atom(RationalFunction exponent) => context.Atoms.Value(new PowerAtom(piece, exponent, obeysLaws: true));
        var whole = unit.IsOne ? coefficient.Floor() : 0;
        var multiple = (coefficient - whole).Numerator;
        multiple = piece == -1 ? BigInteger.Abs(multiple % 2) : multiple;
        return RaiseWhole(piece, whole)
            * (
                multiple.IsZero ? 1
                : BigInteger.Abs(multiple) > LargestMultiple ? Atom(unit * (coefficient - whole))
                : Atom(unit / (Rational)coefficient.Denominator).Pow((int)multiple)
            );
    }

    private static IEnumerable<(RationalFunction Base, int Exponent)> Primes(BigInteger number)
    {
        for (var divisor = 2; divisor <= LargestTrialDivisor && number > 1; divisor++)
        {
            var exponent = 0;
            for (; number % divisor == 0; number /= divisor)
            {
                Budget.Spend(1 + (number.GetBitLength() / 64));
                exponent++;
            }

            if (exponent > 0)
            {
                yield return (divisor, exponent);
            }
        }

        if (number > 1)
        {
            yield return ((Rational)number, 1);
        }
    }
}
