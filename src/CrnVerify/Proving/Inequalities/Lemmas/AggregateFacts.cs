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
        Relation? EachMinus(int offset) =>
            reasoner.Throughout(aggregate, range => reasoner.SignOf(reasoner.Context.Atoms.Open(aggregate, range.Index) - offset));
        var ifEmpty = reasoner.Shows(Below(0, aggregate.Count)) ? 0 : Relation.Equal;
        return EachMinus(0) switch
        {
            { } signs when !aggregate.IsProduct => [new(self, signs | ifEmpty), .. OneTermOnly(reasoner, aggregate)],
            { } signs when signs.Allows(1) => EachMinus(1) is { } againstOne
                ? [new(self, signs), new(self - 1, againstOne | ifEmpty)]
                : [new(self, signs)],
            _ => [],
        };
    }

    /// <summary>That an aggregate is made of its parts, or that a sum is a combination of others.</summary>
    public static IEnumerable<Constraint> Identities(Reasoner reasoner, IReadOnlyList<Variable> variables) =>
        Parts(reasoner, variables)
            .Concat(reasoner.Exactly(() => SumRelations.ExpressOverBasis(reasoner.Context, [.. variables.OfType<Atom>()])) ?? [])
            .Select(identity => Same(RationalFunction.Of(identity.Key), identity.Value));

    /// <summary>Each aggregate cut where another one starts or ends inside its range.</summary>
    public static Dictionary<Variable, RationalFunction> Parts(Reasoner reasoner, IEnumerable<Variable> variables) =>
        reasoner.Exactly(() => SumRelations.CutRanges(reasoner.Context, [.. variables.SelectMany(Arguments.Of).OfType<Atom>().Distinct()]))
        ?? [];

    /// <summary>Products of terms that are not negative, compared with each other and with one of their terms.</summary>
    public static IEnumerable<Constraint> OfProducts(Relaxation relaxation)
    {
        var reasoner = relaxation.Reasoner;
        RationalFunction Body(AggregateAtom product, OpenRange range) => reasoner.Context.Atoms.Open(product, range.Index);
        var products = relaxation
            .Variables.OfType<AggregateAtom>()
            .Where(product => product.IsProduct && reasoner.Throughout(product, range => reasoner.Shows(AtMost(0, Body(product, range)))))
            .Take(MostProductsCompared)
            .ToList();
        foreach (var (first, second) in products.GroupBy(product => (product.Lower, product.Upper)).SelectMany(same => Pairs([.. same])))
        {
            if (reasoner.Throughout(first, range => reasoner.SignOf(Body(first, range) - Body(second, range))) is { } signs)
            {
                yield return new(RationalFunction.Of(first) - RationalFunction.Of(second), signs | Relation.Equal);
            }
        }

        foreach (var product in products)
        {
            var (range, signs) = reasoner.Throughout(product, range => (range, reasoner.SignOf(Body(product, range) - 1)));
            foreach (var terms in signs is null ? [] : TermsAt(relaxation, range, Body(product, range)))
            {
                yield return new(RationalFunction.Of(product) - RationalFunction.Product(terms), signs!.Value | Relation.Equal);
            }
        }
    }

    /// <summary>The term at each index of interest, alone and together with those at indices that are known to differ.</summary>
    public static IEnumerable<List<RationalFunction>> TermsAt(Relaxation relaxation, OpenRange range, RationalFunction body)
    {
        var reasoner = relaxation.Reasoner;
        var terms = relaxation
            .Indices.Where(index => Instances.IsInside(reasoner.Context, range.Lower, range.Upper, index))
            .Select(index => (Index: index, Value: reasoner.At(body, range.Index, index)))
            .Where(term => term.Value is not null)
            .ToList();
        var distinct = terms.Where(
            (term, place) => terms.Take(place).All(earlier => reasoner.Context.Knows(term.Index - earlier.Index, Relation.NotEqual))
        );
        var alone = terms.Skip(1).Select(term => new List<RationalFunction> { term.Value! });
        return terms.Count == 0 ? [] : alone.Prepend([.. distinct.Select(term => term.Value!)]);
    }

    /// <summary>A sum whose terms are zero but for one, as when it holds a power of zero.</summary>
    private static IEnumerable<Constraint> OneTermOnly(Reasoner reasoner, AggregateAtom sum)
    {
        var (range, body) = reasoner.Throughout(sum, range => (range, reasoner.Context.Atoms.Open(sum, range.Index)));
        return from choice in body
                .Factors.Where(factor => factor.Exponent > 0)
                .Select(factor => factor.Base.AsVariable())
                .OfType<ChoiceAtom>()
               where choice.Test.Relation == Relation.Equal && choice.Otherwise.IsZero
               from index in SlopeRule.Zeros([choice.Test.Value], range.Index)
               where (choice.Test.Value / (range.Variable - index)).IsConstant
               where Instances.IsInside(reasoner.Context, range.Lower, range.Upper, index)
               let term = reasoner.At(body, range.Index, index)
               where term is not null
               select Same(RationalFunction.Of(sum), term);
    }
}
