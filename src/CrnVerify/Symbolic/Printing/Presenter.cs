using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Writes a rational function as a person would: factored, with powers and exponentials joined up and sums regrouped.</summary>
internal sealed class Presenter
{
    private const int MostTermsFactored = 200;

    private readonly AtomPresenter atoms;

    private Presenter(RationalFunction value) => atoms = new(value, Product);

    public static Expr Present(RationalFunction value) => new Presenter(value).Product(value);

    public static Expr PresentExpanded(RationalFunction value)
    {
        var presenter = new Presenter(value);
        Expr Terms(Polynomial side) => Build.Sum(Monomials(side).Select(term => new Operand(presenter.Product(term))));
        return Build.Divide(Terms(value.Numerator), Terms(value.Denominator));
    }

    public static Comparison Present(Constraint constraint) => new Presenter(constraint.Value).atoms.Compare(constraint);

    private static bool LooksNegative(RationalFunction value) =>
        value.Coefficient.Sign < 0 && value.Factors.All(factor => HasOneSign(factor.Base));

    private static bool HasOneSign(Polynomial polynomial) => polynomial.Terms.All(term => term.Coefficient.Sign > 0);

    private static bool IsCompound(Variable variable) => variable is Atom and not Unknown;

    /// <summary>Numbers, symbols in the order met, brackets, then compound atoms. As in a gain, z follows any short bracket.</summary>
    private static (int Kind, long Order) Rank(RationalFunction piece) =>
        piece.AsVariable() switch
        {
            Unknown { Symbol.Name: Names.Slot } or Probe { Name: Names.Slot } => (3, 0),
            null => (
                piece.IsConstant ? 0
                : piece.Factors[0].Base.TermCount <= 2 && !piece.Variables.Any(IsCompound) ? 2
                : 4,
                0
            ),
            var variable => (IsCompound(variable) ? 5 : 1, variable.Order),
        };

    /// <summary>1 − x^(n − 1) is kept as (x − x^n)/x. Where each term can take its share of that denominator, it gets it back.</summary>
    private static RationalFunction WithPowersCompleted(RationalFunction value)
    {
        var choices =
            from below in value.Factors
            where below.Exponent < 0
            from above in value.Factors
            let divisor = RationalFunction.Of(below.Base)
            let isPowerOfDivisor = (Func<Variable, bool>)(
                variable => variable is PowerAtom { ObeysLaws: true } power && power.Base == divisor
            )
            where above is { Exponent: 1, Base.TermCount: > 1 } && above.Base.Variables.Any(isPowerOfDivisor)
            let terms = above.ToValue().Separate(isPowerOfDivisor).Select(part => part.Coefficient * part.Term * below.ToValue()).ToList()
            where terms.TrueForAll(term => term.IsPolynomial() || term.Variables.Any(isPowerOfDivisor))
            select value / (above.ToValue() * below.ToValue()) * HeldSum.Of(terms.OrderBy(term => term.Variables.Any(isPowerOfDivisor)));
        return choices.FirstOrDefault() ?? value;
    }

    /// <summary>Each base once with its total exponent, and the total argument of exp.</summary>
    private static (List<(RationalFunction Base, RationalFunction Exponent)> Powers, RationalFunction OfExp) JoinPowers(
        RationalFunction value
    )
    {
        Dictionary<RationalFunction, RationalFunction> exponents = [];
        var ofExp = RationalFunction.Zero;
        foreach (var (polynomial, multiple) in value.Factors)
        {
            var variable = polynomial.AsVariable();
            if (variable is FunctionAtom { Function: Function.Exp } exp)
            {
                ofExp += multiple * exp.Parts[0];
                continue;
            }

            var (piece, exponent) = variable is PowerAtom { ObeysLaws: true } power
                ? (power.Base, multiple * power.Exponent)
                : (RationalFunction.Of(polynomial), multiple);
            exponents[piece] = exponents.GetValueOrDefault(piece, RationalFunction.Zero) + exponent;
        }

        if (
            exponents.TryGetValue(-1, out var ofSign)
            && exponents.Keys.FirstOrDefault(piece => !piece.IsConstant && exponents[piece] == ofSign) is { } negated
        )
        {
            (exponents[-1], exponents[negated], exponents[-negated]) = (0, 0, ofSign);
        }

        // 2^x·5^x reads better as 10^x.
        var numbers = exponents.Where(power => power.Key.IsConstant).GroupBy(power => power.Value, power => power.Key);
        List<(RationalFunction Base, RationalFunction Exponent)> powers =
        [
            .. numbers.Select(same => (RationalFunction.Product(same), same.Key)),
            .. exponents.Where(power => !power.Key.IsConstant).Select(power => (power.Key, power.Value)),
        ];
        return ([.. powers.Where(power => !power.Exponent.IsZero).OrderBy(power => Rank(power.Base))], ofExp);
    }

    /// <summary>Sums over one range are joined into one, whose summand is then factored as a whole.</summary>
    private static IEnumerable<RationalFunction> Groups(Polynomial polynomial)
    {
        var groups = polynomial
            .Collect(IsCompound)
            .Select(group => (group.Powers, Value: RationalFunction.Of(group.Coefficient) * group.Powers.ToValue()))
            .ToList();
        var bySum = groups.ToLookup(group =>
            group.Powers.Where(power => power.Variable is AggregateAtom).ToList() is [(AggregateAtom { IsProduct: false } sum, 1)]
                ? (sum.Dummy, sum.Lower, sum.Upper)
                : default
        );
        foreach (var same in bySum)
        {
            if (same.Key.Dummy is not { } dummy || same.Count() == 1)
            {
                foreach (var value in same.SelectMany(group => group.Powers.Count > 0 ? [group.Value] : Monomials(group.Value.Numerator)))
                {
                    yield return value;
                }

                continue;
            }

            var body = RationalFunction
                .Sum(same.Select(group => group.Value.Substitute(variable => (variable as AggregateAtom)?.Body)))
                .Refined();
            var inside = RationalFunction.Product(body.Factors.Where(factor => factor.Base.DependsOn(dummy)).Select(Occurrences.ToValue));
            yield return body
                / inside
                * RationalFunction.Of(new AggregateAtom(isProduct: false, dummy, same.Key.Lower, same.Key.Upper, inside));
        }
    }

    private static IEnumerable<RationalFunction> Monomials(Polynomial polynomial) =>
        polynomial.Terms.Select(term => (Rational)term.Coefficient * term.Powers.ToValue());

    private Expr Product(RationalFunction value) => Product(value, mayFlip: true);

    private Expr Product(RationalFunction value, bool mayFlip)
    {
        Budget.EnsureStack();
        if (value.TryGetConstant(out var constant))
        {
            return constant.Sign < 0 ? Build.Negate(Build.Number(-constant)) : Build.Number(constant);
        }

        var isWorthFactoring =
            value.Factors.Count <= MostTermsFactored
            && value.Factors.Sum(factor => factor.Base.TermCount - 1) is > 0 and <= MostTermsFactored;
        var (powers, ofExp) = JoinPowers(isWorthFactoring ? WithPowersCompleted(value.Refined()) : value);
        var isNegative = value.Coefficient.Sign < 0;
        List<Operand> above = [new(Build.Number(BigInteger.Abs(value.Coefficient.Numerator)))],
            below = [new(Build.Number(value.Coefficient.Denominator))];
        foreach (var (piece, exponent) in powers)
        {
            // −(a − b) reads better as b − a.
            var flips =
                mayFlip
                && isNegative
                && exponent.TryGetConstant(out var whole)
                && whole.IsInteger
                && !whole.Numerator.IsEven
                && !piece.IsConstant
                && !HasOneSign(piece.Numerator);
            isNegative &= !flips;
            var divides = LooksNegative(exponent);
            (divides ? below : above).Add(new(Power(flips ? -piece : piece, divides ? -exponent : exponent)));
        }

        above.AddRange(ofExp.IsZero ? [] : [new(Build.Call(Function.Exp, Product(ofExp)))]);
        var ratio = Build.Divide(Build.Product(above), Build.Product(below));
        return isNegative ? Build.Negate(ratio) : ratio;
    }

    private Expr Power(RationalFunction piece, RationalFunction exponent)
    {
        var shown =
            piece.AsVariable() is { } variable ? atoms.Present(variable)
            : piece.IsConstant || !piece.IsPolynomial() || piece.Factors.Count > 1 ? Product(piece)
            : Sum(piece.Numerator);
        return exponent.IsOne ? shown
            : exponent == new Rational(1, 2) ? Build.Call(Function.Sqrt, shown)
            : new PowerExpr(shown, Product(exponent));
    }

    private Expr Sum(Polynomial polynomial)
    {
        var parts = (polynomial.Variables.Any(IsCompound) ? Groups(polynomial) : Monomials(polynomial))
            .OrderBy(part => part.Variables.Any(IsCompound))
            .ThenBy(part => part.IsConstant && polynomial.Variables.All(Occurrences.IsWhole))
            .ThenBy(part => part.Factors.Sum(factor => factor.Exponent));
        var terms = parts
            .SelectMany(part => Product(part, mayFlip: false) is var term && term is SumExpr sum ? sum.Terms : [new(term)])
            .ToList();
        return Build.Sum(terms.SkipWhile(term => term.Inverted).Concat(terms.TakeWhile(term => term.Inverted)));
    }
}
