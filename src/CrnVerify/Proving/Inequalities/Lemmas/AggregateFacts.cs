using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>What follows for a sum or a product from what holds of each of its terms.</summary>
internal static class AggregateFacts
{
    private const int MostProductsCompared = 4;

    public static IEnumerable<Constraint> Of(Reasoner reasoner, AggregateAtom aggregate)
    {
        var self = RationalFunction.Of(aggregate);
        Relation? EachMinus(int offset) => reasoner.Throughout(aggregate, range => reasoner.SignOf(reasoner.Context.Atoms.Open(aggregate, range.Index) - offset));
        var ifEmpty = reasoner.Shows(Below(0, aggregate.Count)) ? 0 : Relation.Equal;
        return EachMinus(0) switch
        {
            { } signs when !aggregate.IsProduct => [new(self, signs | ifEmpty)],
            { } signs when signs.Allows(1) => [new(self, signs), .. EachMinus(1) is { } againstOne ? [new(self - 1, againstOne | ifEmpty)] : Array.Empty<Constraint>()],
            _ => [],
        };
    }

    /// <summary>That an aggregate is made of its parts, where another one starts or ends inside its range.</summary>
    public static IEnumerable<Constraint> Cuts(Reasoner reasoner, IEnumerable<Variable> variables) =>
        Parts(reasoner, variables).Select(cut => Same(RationalFunction.Of(cut.Key), cut.Value));

    public static Dictionary<Variable, RationalFunction> Parts(Reasoner reasoner, IEnumerable<Variable> variables) =>
        reasoner.Exactly(() => SumRelations.CutRanges(reasoner.Context, [.. variables.OfType<Atom>().Distinct()])) ?? [];

    /// <summary>Products of terms that are not negative, compared with each other and with one of their terms.</summary>
    public static IEnumerable<Constraint> OfProducts(Relaxation relaxation)
    {
        var reasoner = relaxation.Reasoner;
        RationalFunction Body(AggregateAtom product, OpenRange range) => reasoner.Context.Atoms.Open(product, range.Index);
        var products = relaxation.Variables.OfType<AggregateAtom>()
            .Where(product => product.IsProduct && reasoner.Throughout(product, range => reasoner.Shows(AtMost(0, Body(product, range)))))
            .Take(MostProductsCompared)
            .ToList();
        foreach (var (first, second) in Pairs(products).Where(pair => (pair.First.Lower, pair.First.Upper) == (pair.Second.Lower, pair.Second.Upper)))
        {
            if (reasoner.Throughout(first, range => reasoner.SignOf(Body(first, range) - Body(second, range))) is { } signs)
            {
                yield return new(RationalFunction.Of(first) - RationalFunction.Of(second), signs | Relation.Equal);
            }
        }

        foreach (var product in products)
        {
            var (range, signs) = reasoner.Throughout(product, range => (range, reasoner.SignOf(Body(product, range) - 1)));
            foreach (var term in signs is null ? [] : TermsAt(relaxation, range, Body(product, range)))
            {
                yield return new(RationalFunction.Of(product) - term, signs!.Value | Relation.Equal);
            }
        }
    }

    /// <summary>The term at each index of interest that lies in the range.</summary>
    public static IEnumerable<RationalFunction> TermsAt(Relaxation relaxation, OpenRange range, RationalFunction body) => relaxation.Indices
        .Where(index => Instances.Holds(relaxation.Reasoner.Context, range.Lower, range.Upper, index))
        .Select(index => relaxation.Reasoner.At(body, range.Index, index))
        .OfType<RationalFunction>();
}
