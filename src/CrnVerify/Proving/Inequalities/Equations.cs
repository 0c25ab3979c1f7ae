using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Solves the equations among some facts for variables that they determine without a division.</summary>
internal static class Equations
{
    /// <summary>The other facts, with those variables replaced, and the values; a value holds only variables solved after it, or never.</summary>
    public static (List<Constraint> Facts, List<(Variable Variable, RationalFunction Value)> Solved) Solve(IEnumerable<Constraint> facts)
    {
        var rest = facts.ToList();
        var solved = new List<(Variable, RationalFunction)>();
        for (var index = 0; index < rest.Count; index++)
        {
            if (rest[index].Relation == Relation.Equal && SolvedForOne(rest[index].Value.Numerator) is var (variable, value))
            {
                solved.Add((variable, value));
                rest = [.. rest.SelectMany(fact => Replaced(fact, variable, value))];
                index = -1;
            }
        }

        return (rest, solved);
    }

    /// <summary>The fact with a variable replaced, and that its denominators are not zero, since they may now cancel.</summary>
    private static IEnumerable<Constraint> Replaced(Constraint fact, Variable variable, RationalFunction value)
    {
        if (!fact.Value.Contains(variable))
        {
            return [fact];
        }

        RationalFunction Put(RationalFunction function) => function.Substitute(other => other == variable ? value : null);
        List<Constraint> divisors = [.. fact.Value.Factors
            .Where(factor => factor.Exponent < 0)
            .Select(factor => new Constraint(Put(RationalFunction.Of(factor.Base)), Relation.NotEqual))];
        return divisors.Exists(divisor => divisor.Value.IsZero) ? divisors : divisors.Append(new(Put(fact.Value), fact.Relation));
    }

    private static (Variable, RationalFunction)? SolvedForOne(Polynomial polynomial)
    {
        foreach (var variable in polynomial.Variables.Reverse())
        {
            if (polynomial.Degree(variable) == 1 && polynomial.Derivative(variable) is { IsConstant: true } slope)
            {
                return (variable, RationalFunction.Of(variable) - (RationalFunction.Of(polynomial) / RationalFunction.Of(slope)));
            }
        }

        return null;
    }
}
