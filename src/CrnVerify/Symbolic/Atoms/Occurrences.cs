using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>What a value is made of, looking inside atoms.</summary>
internal static class Occurrences
{
    public static IEnumerable<Variable> VariablesAtAnyDepth(this RationalFunction value) =>
        value.Variables.SelectMany(variable => variable is Atom { Parts.Count: > 0 } atom ? atom.Inside.Prepend(atom) : [variable]);

    public static bool DependsOn(this Variable variable, Variable other) =>
        variable == other || (variable is Atom { Parts.Count: > 0 } atom && atom.Inside.Contains(other));

    public static bool DependsOn(this Polynomial value, Variable other) => value.Variables.Any(variable => variable.DependsOn(other));

    public static bool DependsOn(this RationalFunction value, Variable other) => value.Factors.Any(factor => factor.Base.DependsOn(other));

    public static bool IsPolynomial(this RationalFunction value) => value.Factors.All(factor => factor.Exponent > 0);

    /// <summary>Whether its variables are all free members with numbers as indices, so that it is zero only if it looks so.</summary>
    public static bool IsPlain(this RationalFunction value) => value.Variables.All(variable => variable is Unknown { AsMember: not null });

    public static Variable? AsVariable(this Polynomial value) => value.TermCount == 1 && value.Variables is [var only] ? only : null;

    public static Variable? AsVariable(this RationalFunction value) =>
        value is { Coefficient.IsOne: true, Factors: [{ Exponent: 1 } factor] } ? factor.Base.AsVariable() : null;

    /// <summary>True only if the value is certainly a whole number.</summary>
    public static bool IsWhole(this RationalFunction value) =>
        value.Coefficient.IsInteger && value.IsPolynomial() && value.Variables.All(IsWhole);

    public static bool IsWhole(this Variable variable) =>
        variable switch
        {
            LoopIndex or Dummy or Unknown { Symbol.IsSize: true } => true,
            FunctionAtom { Function: Function.Floor or Function.Ceil or Function.Factorial } => true,
            FunctionAtom { Function: Function.Binom or Function.Min or Function.Max or Function.Abs } call => call.Parts.All(IsWhole),
            PowerAtom power => power.Base.IsWhole() && power.Exponent.AsVariable() is Unknown { Symbol.IsSize: true },
            ChoiceAtom choice => choice.Then.IsWhole() && choice.Otherwise.IsWhole(),
            AggregateAtom aggregate => aggregate.Body.IsWhole(),
            _ => false,
        };

    public static RationalFunction ToValue(this Factor factor) => RationalFunction.Of(factor.Base).Pow(factor.Exponent);

    public static RationalFunction ToValue(this IEnumerable<(Variable Variable, int Exponent)> powers) =>
        RationalFunction.Product(powers.Select(power => RationalFunction.Of(power.Variable).Pow(power.Exponent)));

    /// <summary>The constant term of a polynomial value; 0 for any other.</summary>
    public static Rational ConstantTerm(this RationalFunction value) =>
        value.IsPolynomial() ? value.Evaluate(RationalField.Instance, _ => 0) : 0;

    /// <summary>The value as Σ coefficient × term, with each term a monomial in the chosen variables over one denominator.</summary>
    public static List<(RationalFunction Coefficient, RationalFunction Term)> Separate(
        this RationalFunction value,
        Func<Variable, bool> isChosen
    )
    {
        bool HasChosen(Factor factor) => factor.Base.Variables.Any(isChosen);
        var needsSplitting = value.Factors.Any(factor => factor.Exponent < 0 && HasChosen(factor) && !factor.Base.Variables.All(isChosen));
        var factors = (needsSplitting ? value.Refined() : value).Factors;
        var outside = value.Coefficient * RationalFunction.Product(factors.Where(factor => !HasChosen(factor)).Select(ToValue));
        var below = RationalFunction.Product(factors.Where(factor => HasChosen(factor) && factor.Exponent < 0).Select(ToValue));
        var above = RationalFunction.Product(factors.Where(factor => HasChosen(factor) && factor.Exponent > 0).Select(ToValue));
        return value.IsZero
            ? []
            :
            [
                .. above
                    .Numerator.Collect(isChosen)
                    .Select(group => (outside * RationalFunction.Of(group.Coefficient), group.Powers.ToValue() * below)),
            ];
    }
}
