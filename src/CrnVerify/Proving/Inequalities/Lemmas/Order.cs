using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Writes constraints the way that they are read.</summary>
internal static class Order
{
    public static Constraint AtMost(RationalFunction smaller, RationalFunction larger, bool isStrict = false) =>
        new(larger - smaller, isStrict ? Relation.Greater : Relation.GreaterOrEqual);

    public static Constraint Below(RationalFunction smaller, RationalFunction larger) => AtMost(smaller, larger, isStrict: true);

    public static Constraint Same(RationalFunction a, RationalFunction b) => new(a - b, Relation.Equal);

    public static Constraint Distinct(RationalFunction a, RationalFunction b) => new(a - b, Relation.NotEqual);

    public static IEnumerable<Constraint> NonZeroDenominators(RationalFunction value) =>
        value.Factors.Where(factor => factor.Exponent < 0).Select(factor => Distinct(RationalFunction.Of(factor.Base), 0));

    /// <summary>Each pair once.</summary>
    public static IEnumerable<(T First, T Second)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, index) => items.Skip(index + 1).Select(second => (first, second)));

    /// <summary>Each pair in both orders.</summary>
    public static IEnumerable<(T First, T Second)> BothWays<T>(IReadOnlyList<T> items) =>
        Pairs(items).SelectMany(pair => new[] { pair, (pair.Second, pair.First) });
}
