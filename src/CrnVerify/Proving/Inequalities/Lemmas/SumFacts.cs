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

    /// <summary>The signs of those parts of the goal's factors that are linear in the sums, with this depth of proof for a summand.</summary>
    public static IEnumerable<Constraint> Regrouped(Relaxation relaxation, Constraint goal, int depth) => ByRange(relaxation, goal.Value.Variables)
        .SelectMany(sums => goal.Value.Refined().Factors.SelectMany(factor => sums.Regrouped(factor.Base, depth)));

    /// <summary>Comparisons of sums with each other, with their single terms and with closed forms.</summary>
    public static IEnumerable<Constraint> Related(Relaxation relaxation, Constraint goal) =>
        ByRange(relaxation, relaxation.Variables).SelectMany(sums => sums.Related(goal));

    private static List<SumFacts> ByRange(Relaxation relaxation, IReadOnlyList<Variable> wanted) => [.. relaxation.Variables.OfType<AggregateAtom>()
        .Where(aggregate => !aggregate.IsProduct)
        .GroupBy(sum => (sum.Lower, sum.Upper))
        .Where(sums => sums.Any(wanted.Contains))
        .Select(sums => new SumFacts(relaxation, [.. sums]))];

    private T Inside<T>(Func<T> work) => reasoner.Throughout(sample, _ => work());

    private IEnumerable<Constraint> Regrouped(Polynomial polynomial, int depth)
    {
        var (constant, linear) = LowParts(polynomial);
        if (linear.IsZero)
        {
            return [];
        }

        // The constant part may be spread over the terms, or be paid for by a hypothesis such as Σ p[n] ≤ 1.
        var paidFor = relaxation.Facts
            .Where(fact => fact.Relation != Relation.NotEqual && fact.Value.Factors is [{ Exponent: 1 }] && !constant.IsZero)
            .Select(fact => LowParts(fact.Value.Numerator))
            .Where(fact => !fact.Linear.IsZero && !fact.Constant.IsZero)
            .SelectMany(fact => new[] { constant / fact.Constant, constant, -constant }.Select(multiple => linear - (multiple * fact.Linear)));
        var spread = !constant.IsZero && reasoner.Shows(Below(0, range.Count)) ? Signed(constant + linear, constant + (range.Count * Summand(linear)), depth) : [];
        return [.. spread, .. paidFor.Prepend(linear).Distinct().ToList().SelectMany(total => Signed(total, Summand(total), depth))];
    }

    /// <summary>The parts of degree 0 and of degree 1 in the sums.</summary>
    private (RationalFunction Constant, RationalFunction Linear) LowParts(Polynomial polynomial)
    {
        var byDegree = polynomial.Collect(bodies.ContainsKey)
            .ToLookup(group => group.Powers.Sum(power => power.Exponent), group => group.Powers.ToValue() * RationalFunction.Of(group.Coefficient));
        return (RationalFunction.Sum(byDegree[0]), RationalFunction.Sum(byDegree[1]));
    }

    private RationalFunction Summand(RationalFunction linear) => linear.Substitute(variable => bodies.GetValueOrDefault(variable));

    /// <summary>The sign of a total, which is a positive multiple of the sum of the summand over the range.</summary>
    private IEnumerable<Constraint> Signed(RationalFunction total, RationalFunction summand, int depth = 0)
    {
        Relation? ByProof() => ((Relation[])[Relation.GreaterOrEqual, Relation.LessOrEqual])
            .Select(relation => reasoner.Attempts(new(summand, relation), depth) ? relation : (Relation?)null)
            .FirstOrDefault(relation => relation is not null);
        if (total.IsConstant || Inside(() => reasoner.SignOf(summand) ?? (depth > 0 ? ByProof() : null)) is not { } signs)
        {
            return [];
        }

        return [new(total, reasoner.Shows(Below(0, range.Count)) ? signs : signs | Relation.Equal)];
    }

    private IEnumerable<Constraint> Related(Constraint goal)
    {
        List<(RationalFunction Total, RationalFunction Summand)> sums = [.. bodies.Take(MostSumsRelated).Select(sum => (RationalFunction.Of(sum.Key), sum.Value))];
        List<(RationalFunction Total, RationalFunction Summand)> withCount = [.. sums, .. reasoner.Shows(AtMost(0, range.Count)) ? [(range.Count, 1)] : sums[..0]];
        var differences = Pairs(withCount).Select(pair => (Total: pair.First.Total - pair.Second.Total, Summand: pair.First.Summand - pair.Second.Summand));
        var ofGoal = goal.Value.Refined().Factors.Select(factor => LowParts(factor.Base).Linear).Where(total => !total.IsZero).Select(total => (Total: total, Summand: Summand(total)));
        List<(RationalFunction Total, RationalFunction Summand)> combinations = [.. Weighted(sums).Concat(differences).DistinctBy(entry => entry.Total / entry.Total.Coefficient)];
        return [
            .. combinations.SelectMany(entry => Signed(entry.Total, entry.Summand)),
            .. sums.Concat(ofGoal).Concat(combinations).SelectMany(entry => AgainstTerms(entry.Total, entry.Summand)),
            .. goal.Relation.Allows(0) ? [] : sums.Concat(ofGoal).SelectMany(entry => NotZero(entry.Total, entry.Summand, sums)),
            .. Cauchy(withCount),
        ];
    }

    /// <summary>A fact about each member, such as f ≤ a[n], times a weight that turns its terms into summands at hand or into closed forms.</summary>
    private IEnumerable<(RationalFunction Total, RationalFunction Summand)> Weighted(List<(RationalFunction Total, RationalFunction Summand)> sums)
    {
        var facts = Inside(() => new Relaxation(reasoner, sums.Select(sum => sum.Summand)).Facts)
            .Where(fact => fact.Relation != Relation.NotEqual && fact.Value.DependsOn(range.Index))
            .Select(fact => (fact.Value, Terms: fact.Value.Separate(variable => variable.DependsOn(range.Index))))
            .Where(fact => fact.Terms.Count is > 1 and <= MostTermsInFact);
        var summands =
            from fact in facts
            from term in fact.Terms.Select(part => part.Term)
            from sum in sums
            where term.Variables.All(sum.Summand.Contains)
            select fact.Value * sum.Summand / term;
        foreach (var summand in summands.Distinct().ToList())
        {
            if (reasoner.Exactly(() => Aggregates.Sum(reasoner.Context, range, summand)) is { IsZero: false } total
                && total.Variables.OfType<AggregateAtom>().All(relaxation.Variables.Contains))
            {
                yield return (total, summand);
            }
        }
    }

    private IEnumerable<Constraint> AgainstTerms(RationalFunction total, RationalFunction summand) =>
        relaxation.Indices.Count > 0 && Inside(() => reasoner.SignOf(summand)) is { } signs
            ? AggregateFacts.TermsAt(relaxation, range, summand).Select(terms => new Constraint(total - RationalFunction.Sum(terms), signs | Relation.Equal))
            : [];

    /// <summary>Terms of one sign do not add up to zero if they vanish only where those of a sum that is not zero do.</summary>
    private IEnumerable<Constraint> NotZero(RationalFunction total, RationalFunction summand, List<(RationalFunction Total, RationalFunction Summand)> sums)
    {
        if (Inside(() => reasoner.SignOf(summand)) is not ({ } signs and (Relation.GreaterOrEqual or Relation.LessOrEqual)))
        {
            return [];
        }

        return sums
            .Where(other => other.Total != total && Inside(() => reasoner.Supposing([Distinct(other.Summand, 0)], () => reasoner.Shows(Distinct(summand, 0)))))
            .Where(other => reasoner.Shows(Distinct(other.Total, 0)))
            .Select(_ => new Constraint(total, signs & Relation.NotEqual))
            .Take(1);
    }

    /// <summary>Cauchy and Schwarz: (Σ b)² ≤ Σ a · Σ c where b² = a·c and neither a nor c is negative.</summary>
    private IEnumerable<Constraint> Cauchy(List<(RationalFunction Total, RationalFunction Summand)> sums) =>
        from pair in Pairs(sums)
        from middle in sums
        where middle.Summand.Pow(2) == pair.First.Summand * pair.Second.Summand
            && Inside(() => reasoner.ShowsAll(AtMost(0, pair.First.Summand), AtMost(0, pair.Second.Summand)))
        select AtMost(middle.Total.Pow(2), pair.First.Total * pair.Second.Total);
}
