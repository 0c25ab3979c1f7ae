using CrnVerify.Algebra;

namespace CrnVerify.Symbolic;

/// <summary>Linear dependence among rational functions of some chosen variables, with weights free of those variables.</summary>
internal static class LinearBasis
{
    /// <summary>
    /// For each value that is a combination of earlier, independent ones: its position, and their positions with the weights.
    /// </summary>
    public static Dictionary<int, Dictionary<int, RationalFunction>> Dependent(
        IReadOnlyList<RationalFunction> values,
        Func<Variable, bool> isChosen
    )
    {
        var common = RationalFunction.One;
        foreach (var value in values)
        {
            common /= RationalFunction.Product((value * common).Factors.Where(factor => factor.Exponent < 0).Select(Occurrences.ToValue));
        }

        Dictionary<int, Dictionary<int, RationalFunction>> dependent = [];
        List<(
            RationalFunction Pivot,
            Dictionary<RationalFunction, RationalFunction> Vector,
            Dictionary<int, RationalFunction> Origin
        )> echelon = [];
        foreach (var (position, value) in values.Index())
        {
            var vector = (value * common).Separate(isChosen).ToDictionary(part => part.Term, part => part.Coefficient);
            Dictionary<int, RationalFunction> origin = new() { [position] = 1 };
            foreach (var row in echelon.Where(row => vector.ContainsKey(row.Pivot)))
            {
                var weight = vector[row.Pivot] / row.Vector[row.Pivot];
                (vector, origin) = (Minus(vector, weight, row.Vector), Minus(origin, weight, row.Origin));
            }

            if (vector.Count > 0)
            {
                echelon.Add((vector.OrderBy(entry => !entry.Value.IsConstant).First().Key, vector, origin));
            }
            else
            {
                dependent[position] = origin.Where(part => part.Key != position).ToDictionary(part => part.Key, part => -part.Value);
            }
        }

        return dependent;
    }

    private static Dictionary<TKey, RationalFunction> Minus<TKey>(
        Dictionary<TKey, RationalFunction> vector,
        RationalFunction weight,
        Dictionary<TKey, RationalFunction> other
    )
        where TKey : notnull =>
        vector
            .Keys.Union(other.Keys)
            .Select(key =>
                KeyValuePair.Create(
                    key,
                    vector.GetValueOrDefault(key, RationalFunction.Zero) - (weight * other.GetValueOrDefault(key, RationalFunction.Zero))
                )
            )
            .Where(entry => !entry.Value.IsZero)
            .ToDictionary();
}
