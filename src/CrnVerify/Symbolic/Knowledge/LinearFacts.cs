using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

using Monomial = System.Collections.Generic.IReadOnlyList<(CrnVerify.Algebra.Variable Variable, int Exponent)>;

/// <summary>Fourier–Motzkin elimination with each monomial as an unknown of its own. It gives up on large systems.</summary>
internal sealed class LinearFacts
{
    private const int MostFacts = 30;
    private const int MostRows = 200;

    private readonly Dictionary<Polynomial, int> columns = [];
    private readonly List<Monomial> monomials = [];

    public static Relation SignsOf(
        Polynomial value,
        IEnumerable<PolynomialFact> facts,
        Func<Monomial, (Relation Signs, bool IsAtMostOne)> boundsOf
    )
    {
        var system = new LinearFacts();
        var related = Related(value, [.. facts.Where(fact => fact.Signs != Relation.NotEqual)]);
        var (above, below) = (system.Rows(value, Relation.Greater).Single(), system.Rows(value, Relation.Less).Single());
        List<Row> rows = [.. related.SelectMany(fact => system.Rows(fact.Value, fact.Signs))];
        foreach (var monomial in system.monomials.ToList())
        {
            var (signs, isAtMostOne) = boundsOf(monomial);
            rows.AddRange(system.Rows(monomial.ToValue().Numerator, signs));
            rows.AddRange(isAtMostOne ? system.Rows((1 - monomial.ToValue()).Numerator, Relation.GreaterOrEqual) : []);
        }

        bool Allows(params IEnumerable<Row> more) => MayHold([.. rows, .. more], system.monomials.Count);
        var strict = (Allows(below) ? Relation.Less : 0) | (Allows(above) ? Relation.Greater : 0);
        return strict == Relation.NotEqual || Allows(system.Rows(value, Relation.Equal)) ? strict | Relation.Equal : strict;
    }

    private static List<PolynomialFact> Related(Polynomial value, List<PolynomialFact> facts)
    {
        List<PolynomialFact> related = [];
        var reached = value.Variables.ToHashSet();
        for (var before = -1; before < related.Count && related.Count < MostFacts;)
        {
            before = related.Count;
            var touching = facts.Where(fact => fact.Value.Variables.Any(reached.Contains)).Take(MostFacts - related.Count).ToList();
            facts.RemoveAll(touching.Contains);
            related.AddRange(touching);
            reached.UnionWith(touching.SelectMany(fact => fact.Value.Variables));
        }

        return related;
    }

    private static bool MayHold(List<Row> rows, int columnCount)
    {
        var left = Enumerable.Range(0, columnCount).ToList();
        while (rows.All(row => row.MayHold) && left.Count > 0)
        {
            var column = left.MinBy(c => rows.Count(row => row[c].Sign > 0) * rows.Count(row => row[c].Sign < 0));
            left.Remove(column);
            var bySign = rows.ToLookup(row => row[column].Sign);
            rows = [.. bySign[0], .. bySign[1].SelectMany(lower => bySign[-1].Select(upper => lower.Eliminate(column, upper)))];
            Budget.Spend(rows.Count * 4L);
            if (rows.Count > MostRows)
            {
                break;
            }
        }

        return rows.All(row => row.MayHold);
    }

    private IEnumerable<Row> Rows(Polynomial value, Relation signs)
    {
        var isStrict = !signs.HasFlag(Relation.Equal);
        return
        [
            .. signs.HasFlag(Relation.Less) ? [] : new[] { ToRow(value, isStrict) },
            .. signs.HasFlag(Relation.Greater) ? [] : new[] { ToRow(-value, isStrict) },
        ];
    }

    private Row ToRow(Polynomial value, bool isStrict)
    {
        Dictionary<int, BigInteger> coefficients = [];
        BigInteger constant = 0;
        foreach (var (coefficient, powers) in value.Terms)
        {
            if (powers.Count == 0)
            {
                constant = coefficient;
                continue;
            }

            var key = Polynomial.FromTerms([new Term(1, powers)]);
            if (columns.TryAdd(key, monomials.Count))
            {
                monomials.Add(powers);
            }

            coefficients[columns[key]] = coefficient;
        }

        if (coefficients.Count == 0 || !value.Variables.All(Occurrences.IsWhole))
        {
            return new(coefficients, constant, isStrict);
        }

        // Among whole numbers, x > 0 is x − 1 ≥ 0, and 2x − 1 ≥ 0 is x − 1 ≥ 0.
        var common = coefficients.Values.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return new(
            coefficients.ToDictionary(c => c.Key, c => c.Value / common),
            new Rational(constant - (isStrict ? 1 : 0), common).Floor(),
            false
        );
    }

    /// <summary>Σ coefficient × unknown + constant is at least 0, or above 0 if strict.</summary>
    private sealed record Row(Dictionary<int, BigInteger> Coefficients, BigInteger Constant, bool IsStrict)
    {
        public bool MayHold => Coefficients.Count > 0 || Constant.Sign > 0 || (Constant.IsZero && !IsStrict);

        public BigInteger this[int column] => Coefficients.GetValueOrDefault(column);

        public Row Eliminate(int column, Row upper)
        {
            var (mine, theirs) = (-upper[column], this[column]);
            var sum = Coefficients
                .Keys.Union(upper.Coefficients.Keys)
                .Select(c => KeyValuePair.Create(c, (mine * this[c]) + (theirs * upper[c])))
                .Where(entry => !entry.Value.IsZero);
            return new(new(sum), (mine * Constant) + (theirs * upper.Constant), IsStrict || upper.IsStrict);
        }
    }
}
