using System.Numerics;
using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>
/// Breaks a power with a symbolic exponent into plain ones. A plain power has one factor as its base and, as its exponent,
/// the distance of a size or an index from an end of its range. That is never negative, so the base may be zero.
/// </summary>
internal sealed class Powers(Deduction deduction)
{
    private static readonly LibraryRule ZeroPower = new("power_0"),
        FirstPower = new("power_1"),
        OfOne = new("power_of_1");
    private static readonly LibraryRule OfSum = new("power_of_sum"),
        OfAnySum = new("power_of_any_sum");
    private static readonly LibraryRule OfProduct = new("power_of_product"),
        NonZero = new("power_nonzero");

    public static Formula Raise(Formula @base, Affine exponent) => new(Operator.WholePower, [@base, exponent.ToWhole()]);

    public void Define(Formula power)
    {
        var (@base, exponent) = (power.Left, Affine.Of(power.Right));
        var value = deduction.Value(@base);
        if (value.IsOne)
        {
            deduction.Define(power, OfOne.Prove(power.EqualTo(Formula.One), [power.Right], deduction.ProveEqual(@base, Formula.One)));
        }
        else if (exponent.IsConstant && (exponent.Constant.IsZero || exponent.Constant.IsOne))
        {
            var (rule, result) = exponent.IsZero ? (ZeroPower, Formula.One) : (FirstPower, @base);
            deduction.Define(power, rule.Prove(power.EqualTo(result), [@base, power.Right], Routine.Check));
        }
        else if (Piece(exponent) is var (piece, sign) && (sign < 0 || !piece.ToWhole().Equals(power.Right)))
        {
            SplitExponent(power, exponent, piece, sign);
        }
        else
        {
            SplitBase(power, value);
        }
    }

    /// <summary>A plain exponent to take from this one or, with a negative sign, to add to it.</summary>
    private static (Affine Piece, int Sign) Piece(Affine exponent)
    {
        if (exponent.IsConstant)
        {
            return (BigInteger.Max(1, BigInteger.Abs(exponent.Constant) / 2) * (Affine)1, exponent.Constant.Sign);
        }

        var (name, factor) = exponent.Innermost();
        return factor.Sign < 0 && name.Bounds.Upper is { } upper && (exponent.IsNeverNegative || SharesTerm(exponent, Affine.Of(upper)))
            ? (Affine.Of(upper) - Affine.Of(name), 1)
            : (Affine.Of(name) - Affine.Of(name.Bounds.Lower!), factor.Sign);
    }

    private static bool SharesTerm(Affine a, Affine b) => b.Terms.Any(term => a.FactorOf(term.Name).Sign == term.Factor.Sign);

    private void SplitExponent(Formula power, Affine exponent, Affine piece, int sign)
    {
        var (@base, rest) = (power.Left, exponent - (sign * piece));
        var (first, second, whole) =
            sign > 0 ? (Raise(@base, rest), Raise(@base, piece), power) : (power, Raise(@base, piece), Raise(@base, rest));
        var statement = Formula.Exactly(first, Operator.Multiply, second).EqualTo(whole);
        Formula[] arguments = [@base, first.Right, second.Right, whole.Right];
        deduction.Define(
            power,
            sign > 0 && rest.IsNeverNegative
                ? OfSum.Prove(statement, arguments, Routine.Check)
                : OfAnySum.Prove(statement, arguments, NotZero(second), Routine.Check)
        );
    }

    /// <summary>Takes the base to be non-zero, which makes the power so.</summary>
    private Proof NotZero(Formula power)
    {
        var proof = deduction.Divisors.Require(power.Left);
        deduction.Divisors.Add(NonZero.Prove(power.NotZero(), [power.Right], proof));
        return proof;
    }

    private void SplitBase(Formula power, RationalFunction value)
    {
        Formula Like(Formula @base) => power.With([@base, power.Right]);
        void Relate(Formula a, Formula b, Formula product) =>
            deduction.Define(
                power,
                OfProduct.Prove(
                    Formula.Exactly(Like(a), Operator.Multiply, Like(b)).EqualTo(Like(product)),
                    [power.Right],
                    deduction.ProveEqual(Formula.Exactly(a, Operator.Multiply, b), product)
                )
            );

        value = value.IsZero ? value : value.Refined();
        var (above, below) = (Parts(value, 1), Parts(value, -1));
        if (below is [var divisor, ..])
        {
            NotZero(Like(Atom.Write(divisor)));
            Relate(power.Left, Atom.Write(divisor), Atom.Write(value * divisor));
        }
        else if (above.Count > 1 || !Atom.Write(value).Equals(power.Left))
        {
            Relate(Atom.Write(above[0]), above.Count > 1 ? Atom.Write(value / above[0]) : Formula.One, power.Left);
        }
        else if (deduction.Divisors.TryProve(power.Left) is { } proof)
        {
            deduction.Divisors.Add(NonZero.Prove(power.NotZero(), [power.Right], proof));
        }
    }

    /// <summary>The factors above or below the bar, repeated ones included.</summary>
    private static List<RationalFunction> Parts(RationalFunction value, int side) =>
        [
            .. SmallFactors(side > 0 ? value.Coefficient.Numerator : value.Coefficient.Denominator)
                .Select(number => (RationalFunction)(Rational)number),
            .. value.Factors.SelectMany(factor => Enumerable.Repeat(RationalFunction.Of(factor.Base), Math.Max(0, side * factor.Exponent))),
        ];

    private static IEnumerable<BigInteger> SmallFactors(BigInteger number)
    {
        foreach (var prime in (int[])[-1, 2, 3, 5, 7])
        {
            for (; prime < 0 ? number.Sign < 0 : !number.IsZero && (number % prime).IsZero; number /= prime)
            {
                yield return prime;
            }
        }

        if (!number.IsOne)
        {
            yield return number;
        }
    }
}
