using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>Relations between powers, roots, exponentials and factorials.</summary>
internal static class PowerRelations
{
    /// <summary>Splits the bases of whole powers by the factors that they share with other bases.</summary>
    public static Dictionary<Variable, RationalFunction> SplitBases(Context context, List<Atom> atoms)
    {
        var powers = atoms
            .OfType<PowerAtom>()
            .Where(power => power.ObeysLaws && power.Exponent.IsWhole() && !power.Base.IsConstant && power.Base.IsPolynomial())
            .ToList();
        var basis = powers.Count > 1 ? CoprimeBasis.Of(powers.Select(power => power.Base.Numerator)) : [];
        Dictionary<Variable, RationalFunction> split = [];
        foreach (var power in powers)
        {
            if (basis.FirstOrDefault(factor => power.Base.Numerator.TryDivide(factor, out var rest) && !rest.IsConstant) is { } factor)
            {
                split[power] =
                    Powers.Raise(context, RationalFunction.Of(factor), power.Exponent, default)
                    * Powers.Raise(context, power.Base / RationalFunction.Of(factor), power.Exponent, default);
            }
        }

        return split;
    }

    public static Dictionary<Variable, RationalFunction> BinomialsAsFactorials(Context context, List<Atom> atoms)
    {
        var related = atoms.OfType<FunctionAtom>().Where(call => call.Function is Function.Binom or Function.Factorial).ToList();
        RationalFunction Factorial(RationalFunction value) => SpecialFunctions.Apply(context, Function.Factorial, [value], default);
        return related
            .Where(call =>
                related.Count > 1
                && call is { Function: Function.Binom, Parts: [var n, var k] }
                && n.IsWhole()
                && context.Decide(k, Relation.GreaterOrEqual) == true
                && context.Decide(n - k, Relation.GreaterOrEqual) == true
            )
            .ToDictionary(
                call => (Variable)call,
                call => Factorial(call.Parts[0]) / (Factorial(call.Parts[1]) * Factorial(call.Parts[0] - call.Parts[1]))
            );
    }

    /// <summary>Writes exp(x) and exp(x/2), and likewise the powers of one base, as whole powers of common atoms.</summary>
    public static Dictionary<Variable, RationalFunction> ExpressOverBasis(Context context, List<Atom> atoms)
    {
        Dictionary<Variable, RationalFunction> expressed = [];
        var powers = atoms.Where(atom => atom is FunctionAtom { Function: Function.Exp } or PowerAtom { ObeysLaws: true });
        foreach (
            var group in powers.GroupBy(atom => (atom as PowerAtom)?.Base).Select(group => group.ToList()).Where(group => group.Count > 1)
        )
        {
            var dependent = LinearBasis.Dependent([.. group.Select(atom => atom.Parts[^1])], _ => true);
            var weights = dependent
                .Values.SelectMany(combination => combination)
                .ToLookup(part => part.Key, part => part.Value.Coefficient);
            var divisors = weights.ToDictionary(
                w => w.Key,
                w => w.Aggregate(BigInteger.One, (all, weight) => all * (weight * all).Denominator)
            );
            var isSigned =
                group[0] is PowerAtom power
                && !context.Knows(power.Base, Relation.GreaterOrEqual)
                && !group.TrueForAll(atom => atom.Parts[^1].IsConstant);
            if (weights.Any(w => w.Append(1).Any(weight => (weight * divisors[w.Key]).Abs() > Powers.LargestMultiple)) || isSigned)
            {
                continue;
            }

            var units = divisors.ToDictionary(
                d => d.Key,
                d =>
                    context.Atoms.Value(
                        group[d.Key].WithParts([.. group[d.Key].Parts.SkipLast(1), group[d.Key].Parts[^1] / (Rational)d.Value])
                    )
            );
            RationalFunction Multiple(int position, Rational weight) => units[position].Pow((int)(weight * divisors[position]).Numerator);
            units.Keys.ToList().ForEach(position => expressed[group[position]] = Multiple(position, 1));
            dependent
                .ToList()
                .ForEach(d =>
                    expressed[group[d.Key]] = RationalFunction.Product(d.Value.Select(part => Multiple(part.Key, part.Value.Coefficient)))
                );
        }

        return expressed;
    }

    /// <summary>Uses (b^(1/k))^k = b and ((−1)^n)² = 1.</summary>
    public static RationalFunction ReduceRoots(Context context, RationalFunction value)
    {
        foreach (var root in value.Variables.OfType<PowerAtom>().Where(power => power.ObeysLaws).Reverse())
        {
            var (order, whole) =
                root.Base == -1 ? (2, RationalFunction.One)
                : root.Exponent.TryGetConstant(out var exponent) && exponent.Numerator.IsOne && exponent.Denominator < int.MaxValue
                    ? ((int)exponent.Denominator, root.Base)
                : (int.MaxValue, RationalFunction.Zero);
            RationalFunction Reduced(Polynomial polynomial) =>
                RationalFunction.Sum(
                    polynomial
                        .CoefficientsIn(root)
                        .Select(term =>
                            RationalFunction.Of(term.Coefficient)
                            * whole.Pow(term.Exponent / order)
                            * RationalFunction.Of(root).Pow(term.Exponent % order)
                        )
                );
            bool IsReducible(int sign) =>
                value.Factors.Sum(f => f.Exponent * sign > 0 ? (long)Math.Abs(f.Exponent) * f.Base.Degree(root) : 0) >= order;
            if (IsReducible(1) || IsReducible(-1))
            {
                context.NeedsRemovableCases = true;
                value = Reduced(value.Numerator) / Reduced(value.Denominator);
            }
        }

        return value;
    }
}
