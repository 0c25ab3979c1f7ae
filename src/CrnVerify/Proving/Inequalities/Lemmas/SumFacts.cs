using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Symbolic;
using static CrnVerify.Proving.Order;

namespace CrnVerify.Proving;

/// <summary>
/// Relations among the sums over one range. Each comes from regrouping a linear combination of them into a single sum, and proving
/// the sign of its summand for an arbitrary index.
/// </summary>
internal sealed class SumFacts
{
    private const int MostSumsRelated = 8;
    private const int MostTermsInFact = 4;

    private readonly Relaxation relaxation;
    private readonly Reasoner reasoner;
    private readonly AggregateAtom sample;
    private readonly OpenRange range;
    private readonly OrderedDictionary<Variable, RationalFunction> bodies = [];

    private SumFacts(Relaxation relaxation, List<AggregateAtom> sums)
    {
        (this.relaxation, reasoner, sample) = (relaxation, relaxation.Reasoner, sums[0]);
        range = reasoner.Throughout(sample, generic => generic);

        // A sum that may have no value takes no part, even if its pole would cancel.
        sums.Select(sum => (Sum: sum, Body: reasoner.Context.Atoms.Open(sum, range.Index)))
            .Where(entry => Inside(() => reasoner.HasNoPole(entry.Body)))
            .ToList()
            .ForEach(entry => bodies.Add(entry.Sum, entry.Body));
    }

    private bool IsNotEmpty => reasoner.Shows(Below(0, range.Count));

    /// <summary>The signs of the parts of the goal's factors that are linear in the sums. A summand gets this depth of proof.</summary>
    public static IEnumerable<Constraint> Regrouped(Relaxation relaxation, Constraint goal, int depth) =>
        from sums in ByRange(relaxation, goal.Value.Variables)
        from factor in goal.Value.Refined().Factors
        from combination in sums.Regroupings(factor.Base)
        from fact in sums.Signed(combination, depth)
        select fact;

    /// <summary>Comparisons of sums with each other, with their single terms and with closed forms.</summary>
    public static IEnumerable<Constraint> Related(Relaxation relaxation, Constraint goal) =>
        ByRange(relaxation, relaxation.Variables).SelectMany(sums => sums.Related(goal));

    private static List<SumFacts> ByRange(Relaxation relaxation, IReadOnlyList<Variable> wanted) =>
        [
            .. relaxation
                .Variables.OfType<AggregateAtom>()
                .Where(aggregate => !aggregate.IsProduct)
                .GroupBy(sum => (sum.Lower, sum.Upper))
                .Where(sums => sums.Any(wanted.Contains))
                .Select(sums => new SumFacts(relaxation, [.. sums])),
        ];

    private T Inside<T>(Func<T> work) => reasoner.Throughout(sample, _ => work());

    private Sum AsOneSum(RationalFunction linear) => new(linear, linear.Substitute(variable => bodies.GetValueOrDefault(variable)));

    /// <summary>The parts of degree 0 and of degree 1 in the sums.</summary>
    private (RationalFunction Constant, RationalFunction Linear) LowParts(Polynomial polynomial)
    {
        var byDegree = polynomial
            .Collect(bodies.ContainsKey)
            .ToLookup(
                group => group.Powers.Sum(power => power.Exponent),
                group => group.Powers.ToValue() * RationalFunction.Of(group.Coefficient)
            );
        return (RationalFunction.Sum(byDegree[0]), RationalFunction.Sum(byDegree[1]));
    }

    /// <summary>The constant part may be left aside, spread over the terms, or paid for by a hypothesis such as Σ p[n] ≤ 1.</summary>
    private List<Sum> Regroupings(Polynomial polynomial)
    {
        var (constant, linear) = LowParts(polynomial);
        if (linear.IsZero || constant.IsZero)
        {
            return [AsOneSum(linear)];
        }

        var paidFor =
            from fact in relaxation.Facts
            where fact.Relation != Relation.NotEqual && fact.Value.Factors is [{ Exponent: 1 }]
            let parts = LowParts(fact.Value.Numerator)
            where !parts.Linear.IsZero && !parts.Constant.IsZero
            from multiple in new[] { constant / parts.Constant, constant, -constant }
            select linear - (multiple * parts.Linear);
        Sum[] spread = IsNotEmpty ? [new(range.Count * (constant + linear), constant + (range.Count * AsOneSum(linear).Summand))] : [];
        return [.. spread, .. paidFor.Prepend(linear).Distinct().Select(AsOneSum)];
    }

    private IEnumerable<Constraint> Signed(Sum sum, int depth)
    {
        Relation? ByProof() =>
            reasoner.Attempts(AtMost(0, sum.Summand), depth) ? Relation.GreaterOrEqual
            : reasoner.Attempts(AtMost(sum.Summand, 0), depth) ? Relation.LessOrEqual
            : null;
        return !sum.Total.IsConstant && Inside(() => reasoner.SignOf(sum.Summand) ?? (depth > 0 ? ByProof() : null)) is { } signs
            ? [new(sum.Total, IsNotEmpty ? signs : signs | Relation.Equal)]
            : [];
    }

    private IEnumerable<Constraint> Related(Constraint goal)
    {
        List<Sum> sums = [.. bodies.Take(MostSumsRelated).Select(sum => new Sum(RationalFunction.Of(sum.Key), sum.Value))];
        List<Sum> withCount = reasoner.Shows(AtMost(0, range.Count)) ? [.. sums, new(range.Count, 1)] : sums;
        List<Sum> ofInterest =
        [
            .. sums.Union(goal.Value.Refined().Factors.Select(factor => AsOneSum(LowParts(factor.Base).Linear)))
                .Where(sum => !sum.Total.IsZero),
        ];
        List<Sum> combinations =
        [
            .. Weighted(sums)
                .Concat(
                    Pairs(withCount).Select(pair => new Sum(pair.First.Total - pair.Second.Total, pair.First.Summand - pair.Second.Summand))
                )
                .DistinctBy(sum => sum.Total / sum.Total.Coefficient),
        ];
        return
        [
            .. combinations.SelectMany(sum => Signed(sum, depth: 0)),
            .. ofInterest.Concat(combinations).SelectMany(AgainstTerms),
            .. goal.Relation.Allows(0) ? [] : ofInterest.SelectMany(sum => NotZero(sum, sums)),
            .. Cauchy(withCount),
        ];
    }

    /// <summary>A fact such as f ≤ a[n], times a weight that turns its terms into summands at hand or into closed forms.</summary>
    private IEnumerable<Sum> Weighted(List<Sum> sums)
    {
        var summands =
            from fact in Inside(() => new Relaxation(reasoner, sums.Select(sum => sum.Summand)).Facts)
            where fact.Relation != Relation.NotEqual && fact.Value.DependsOn(range.Index)
            let terms = fact.Value.Separate(variable => variable.DependsOn(range.Index))
            where terms.Count is > 1 and <= MostTermsInFact
            from part in terms
            from sum in sums
            where part.Term.Variables.All(sum.Summand.Contains)
            select fact.Value * sum.Summand / part.Term;
        return from summand in summands.Distinct().ToList()
               let total = reasoner.Exactly(() => Aggregates.Sum(reasoner.Context, range, summand))
               where total is { IsZero: false } && total.Variables.OfType<AggregateAtom>().All(relaxation.Variables.Contains)
               select new Sum(total, summand);
    }

    private IEnumerable<Constraint> AgainstTerms(Sum sum) =>
        relaxation.Indices.Count > 0 && Inside(() => reasoner.SignOf(sum.Summand)) is { } signs
            ? AggregateFacts
                .TermsAt(relaxation, range, sum.Summand)
                .Select(terms => new Constraint(sum.Total - RationalFunction.Sum(terms), signs | Relation.Equal))
            : [];

    /// <summary>Terms of one sign do not add up to zero if they vanish only where those of a sum that is not zero do.</summary>
    private IEnumerable<Constraint> NotZero(Sum sum, List<Sum> others)
    {
        bool Covers(Sum other) =>
            Inside(() => reasoner.Supposing([Distinct(other.Summand, 0)], () => reasoner.Shows(Distinct(sum.Summand, 0))));
        return
            Inside(() => reasoner.SignOf(sum.Summand)) is { } signs and (Relation.GreaterOrEqual or Relation.LessOrEqual)
            && others.Exists(other => other != sum && Covers(other) && reasoner.Shows(Distinct(other.Total, 0)))
            ? [new(sum.Total, signs & Relation.NotEqual)]
            : [];
    }

    /// <summary>Cauchy and Schwarz: (Σ b)² ≤ Σ a · Σ c where b² = a·c and neither a nor c is negative.</summary>
    private IEnumerable<Constraint> Cauchy(List<Sum> sums) =>
        from pair in Pairs(sums)
        from middle in sums
        where
            middle.Summand.Pow(2) == pair.First.Summand * pair.Second.Summand
            && Inside(() => reasoner.ShowsAll(AtMost(0, pair.First.Summand), AtMost(0, pair.Second.Summand)))
        select AtMost(middle.Total.Pow(2), pair.First.Total * pair.Second.Total);

    /// <summary>The total is the sum of the summand over the range.</summary>
    private sealed record Sum(RationalFunction Total, RationalFunction Summand);
}
