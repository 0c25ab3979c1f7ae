using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Some facts with their equations solved, where one is linear in a variable and its slope cannot be zero.</summary>
internal sealed class Equations
{
    private readonly List<(Variable Variable, RationalFunction Value)> solved = [];

    public Equations(IEnumerable<Constraint> facts)
    {
        var rest = facts.ToList();
        for (var index = 0; index < rest.Count; index++)
        {
            if (rest[index].Relation == Relation.Equal && SolvedForOne(rest[index].Value, rest) is var (variable, value, slope))
            {
                solved.Add((variable, value));
                rest = [.. rest.SelectMany(fact => Replaced(fact, variable, value)), new(slope, Relation.NotEqual)];
                index = -1;
            }
        }

        Rest = [.. rest.Where(fact => !(fact.Value.IsConstant && fact.Relation.Allows(fact.Value.Coefficient.Sign))).Distinct()];
    }

    /// <summary>What the facts say about the other variables.</summary>
    public IReadOnlyList<Constraint> Rest { get; }

    /// <summary>Each value holds only variables that are solved after it, or never.</summary>
    public IReadOnlyList<(Variable Variable, RationalFunction Value)> Solved => solved;

    /// <summary>The bases that a fact keeps from being zero.</summary>
    public static IEnumerable<Polynomial> NonZeroBases(Constraint fact) =>
        fact.Value.Factors.Where(factor => factor.Exponent < 0 || !fact.Relation.Allows(0)).Select(factor => factor.Base);

    /// <exception cref="DivideByZeroException">The equations make a denominator zero.</exception>
    public RationalFunction Apply(RationalFunction function) =>
        solved.Aggregate(function, (next, entry) => Put(next, entry.Variable, entry.Value));

    private static RationalFunction Put(RationalFunction function, Variable variable, RationalFunction value) =>
        function.Substitute(other => other == variable ? value : null);

    /// <summary>The fact with a variable replaced, and that its denominators are not zero, since they may now cancel.</summary>
    private static IEnumerable<Constraint> Replaced(Constraint fact, Variable variable, RationalFunction value)
    {
        if (!fact.Value.Contains(variable))
        {
            return [fact];
        }

        List<Constraint> divisors =
        [
            .. fact
                .Value.Factors.Where(factor => factor.Exponent < 0)
                .Select(factor => new Constraint(Put(RationalFunction.Of(factor.Base), variable, value), Relation.NotEqual)),
        ];
        return divisors.Exists(divisor => divisor.Value.IsZero)
            ? divisors
            : divisors.Append(new(Put(fact.Value, variable, value), fact.Relation));
    }

    private static (Variable Variable, RationalFunction Value, RationalFunction Slope)? SolvedForOne(
        RationalFunction zero,
        List<Constraint> facts
    )
    {
        var nonZero = facts.SelectMany(NonZeroBases).ToHashSet();
        bool CannotVanish(RationalFunction value) => !value.IsZero && value.Factors.All(factor => nonZero.Contains(factor.Base));
        if (zero.Factors.Where(factor => !nonZero.Contains(factor.Base)).ToList() is not [{ Base: var polynomial }])
        {
            return null;
        }

        foreach (
            var variable in polynomial
                .Variables.Reverse()
                .Where(variable => polynomial.Degree(variable) == 1)
                .OrderBy(variable => !polynomial.Derivative(variable).IsConstant)
        )
        {
            var slope = polynomial.Derivative(variable);
            var (divisor, offset) = (RationalFunction.Of(slope), RationalFunction.Of(polynomial - (slope * Polynomial.Of(variable))));
            if (CannotVanish(divisor) || CannotVanish(offset))
            {
                return (variable, -offset / divisor, divisor);
            }
        }

        return null;
    }
}
