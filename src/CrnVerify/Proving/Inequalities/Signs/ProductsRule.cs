using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>
/// Handelman's certificate: products of the facts, of squares and of the negated goal add up to zero with positive weights, though
/// one of them is above zero. With single facts for products it is Motzkin's, and decides every linear problem.
/// </summary>
internal static class ProductsRule
{
    private const int MostProducts = 1500;
    private const int MostLinkedVariables = 400;

    public static Method? Prove(Inequality goal, Premises premises, int length)
    {
        var variables = premises.Around(goal.Variables, length == 1 ? MostLinkedVariables : 12 / length);
        List<Inequality> facts = [goal.Negated, .. premises.Over(variables)];

        // Products of linear facts need not pass the goal's degree; other facts may have to cancel each other's leading terms.
        var isCurved = length > 1 && facts.Skip(1).Any(fact => fact.Value.TotalDegree > 1);
        var degree = facts.Max(fact => fact.Value.TotalDegree) + (isCurved ? 1 : 0);
        facts.AddRange(variables.Select(variable => new Inequality(Polynomial.Of(variable).Pow(2), false)));
        var products = Products(facts, new(Polynomial.One, true), length, degree).Take(MostProducts).Distinct().ToList();
        var values = products.ConvertAll(product => product.Value);
        if (LinearProgram.VanishingCombination(values, index => products[index].IsStrict) is not { } weights)
        {
            return null;
        }

        // The certificate is checked on its own, so that the proof does not rest on the search for it.
        var isValid =
            weights.TrueForAll(weight => weight.Value.Sign > 0)
            && weights.Exists(weight => products[weight.Index].IsStrict)
            && RationalFunction.Sum(weights.Select(weight => weight.Value * RationalFunction.Of(values[weight.Index]))).IsZero;
        return isValid ? Method.ProductsOfFacts : null;
    }

    private static IEnumerable<Inequality> Products(List<Inequality> facts, Inequality start, int length, int degree)
    {
        yield return start;
        for (var index = 0; length > 0 && index < facts.Count; index++)
        {
            var (fact, left) = (facts[index], degree - facts[index].Value.TotalDegree);
            Budget.Spend(8 + fact.Value.TermCount);
            if (left < 0)
            {
                continue;
            }

            var longer = new Inequality(start.Value * fact.Value, start.IsStrict && fact.IsStrict);
            foreach (var product in Products(facts[index..], longer, length - 1, left))
            {
                yield return product;
            }
        }
    }
}
