using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Constant + Σ Slope·x[Coordinate] is at least zero, or above zero.</summary>
internal sealed record LinearFact(Rational Constant, (int Coordinate, Rational Slope)[] Terms, bool IsStrict)
{
    /// <summary>Null unless the fact is a linear inequality.</summary>
    public static LinearFact? Of(Constraint fact, IReadOnlyDictionary<Variable, int> coordinateOf)
    {
        if (
            fact.Relation is Relation.Equal or Relation.NotEqual
            || fact.Value.Factors is not [{ Exponent: 1, Base: { TotalDegree: 1 } line }]
        )
        {
            return null;
        }

        var sign = fact.Value.Coefficient.Sign * (fact.Relation.Allows(1) ? 1 : -1);
        var terms = line.Terms.ToLookup(term => term.Powers.Count);
        return new(
            sign * terms[0].FirstOrDefault().Coefficient,
            [.. terms[1].Select(term => (coordinateOf[term.Powers[0].Variable], (Rational)(sign * term.Coefficient)))],
            !fact.Relation.Allows(0)
        );
    }

    public Rational At(Rational[] point) => Terms.Aggregate(Constant, (sum, term) => sum + (term.Slope * point[term.Coordinate]));
}
