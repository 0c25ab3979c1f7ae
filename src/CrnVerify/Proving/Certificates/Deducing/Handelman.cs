using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Writes a polynomial as a sum of products of given ones with positive weights, by exact linear programming.</summary>
internal static class Handelman
{
    private const int MostProducts = 400;
    private const long StepsPerProgram = 200_000;

    /// <summary>Whole numbers with Scale·target = Σ Weight·Π generators[Factors]; null if none are found.</summary>
    /// <remarks><paramref name="strictly"/>: asks that some product be of strict generators alone.</remarks>
    public static (BigInteger Scale, List<(BigInteger Weight, int[] Factors)> Terms)? Find(
        Polynomial target,
        IReadOnlyList<(Polynomial Value, bool IsStrict)> generators,
        bool strictly
    )
    {
        HashSet<int> tried = [];
        foreach (var (reach, extra) in (IEnumerable<(int, int)>)[(0, 0), (1, 0), (2, 0), (0, 1), (0, 2), (0, 4), (0, 8)])
        {
            // Generators with other variables take part in chains such as a ≤ b ≤ c.
            var variables = (target.IsZero ? generators.SelectMany(generator => generator.Value.Variables) : target.Variables).ToHashSet();
            for (var round = 0; round < reach; round++)
            {
                variables.UnionWith([
                    .. generators.Select(generator => generator.Value.Variables).Where(variables.Overlaps).SelectMany(all => all),
                ]);
            }

            var products = Products(target, generators, variables, extra).Take(MostProducts + 1).ToList();
            List<bool> counted = products.ConvertAll(product => strictly && product.Factors.All(at => generators[at].IsStrict));
            if (
                products.Count <= MostProducts
                && tried.Add(products.Count)
                && Allowance.Within(StepsPerProgram, () => Solve(target, products, counted, strictly)) is { } weights
            )
            {
                var common = weights.Aggregate(BigInteger.One, (all, weight) => all * (weight * all).Denominator);
                var terms = products.Select((product, at) => (Weight: (weights[at] * common).Numerator, product.Factors));
                return ((weights[^1] * common).Numerator, [.. terms.Where(term => !term.Weight.IsZero)]);
            }
        }

        return null;
    }

    private static IEnumerable<(Polynomial Value, int[] Factors)> Products(
        Polynomial target,
        IReadOnlyList<(Polynomial Value, bool IsStrict)> generators,
        HashSet<Variable> variables,
        int extra
    )
    {
        List<int> usable =
        [
            .. Enumerable
                .Range(0, generators.Count)
                .Where(at => variables.IsSupersetOf(generators[at].Value.Variables) && (!generators[at].Value.IsConstant || target.IsZero))
                .DistinctBy(at => generators[at]),
        ];
        var degree = Math.Max(1, target.TotalDegree) + extra;
        bool Fits(Polynomial a, Polynomial b) =>
            a.TotalDegree + Math.Max(1, b.TotalDegree) <= degree
            && b.Variables.All(variable => a.Degree(variable) + b.Degree(variable) <= Math.Max(1, target.Degree(variable)) + extra);

        var waiting = new Queue<(Polynomial Value, int[] Factors)>([(Polynomial.One, [])]);
        while (waiting.TryDequeue(out var product))
        {
            yield return product;
            foreach (var at in usable.Where(at => at >= product.Factors.LastOrDefault() && product.Factors.Length < degree))
            {
                if (Fits(product.Value, generators[at].Value))
                {
                    waiting.Enqueue((product.Value * generators[at].Value, [.. product.Factors, at]));
                }
            }
        }
    }

    /// <summary>
    /// Weights with Σ weight·product − scale·target = 0, the scale last. Either the scale or the counted weights add up to 1.
    /// </summary>
    private static Rational[]? Solve(Polynomial target, List<(Polynomial Value, int[] Factors)> products, List<bool> counted, bool strictly)
    {
        OrderedDictionary<Polynomial, Dictionary<int, Rational>> rows = [];
        foreach (var (column, polynomial) in products.Select(product => product.Value).Append(-target).Index())
        {
            foreach (var term in polynomial.Terms)
            {
                var monomial = Polynomial.FromTerms([term with { Coefficient = 1 }]);
                rows.TryAdd(monomial, []);
                rows[monomial][column] = term.Coefficient;
            }
        }

        var unit = counted.Append(!strictly).Index().Where(entry => entry.Item).ToDictionary(entry => entry.Index, _ => Rational.One);
        return Simplex.Solve([.. rows.Values, unit], [.. rows.Select(_ => Rational.Zero), Rational.One], products.Count + 1);
    }
}
