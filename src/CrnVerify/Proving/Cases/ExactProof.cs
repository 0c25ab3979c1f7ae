using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>A case in which a claim was not proved, with its two sides if they were found.</summary>
internal sealed record OpenCase(
    Case Case,
    string Reason,
    (RationalFunction Left, RationalFunction Right, RationalFunction Difference)? Sides = null
);

/// <summary>An attempt to prove a claim by canonical forms and sign rules, in every case.</summary>
internal sealed class ExactProof
{
    private const int MostOpenCases = 8;
    private const int LongestRangeSplit = 200;
    private const int LargestSizeSplit = 12;

    private readonly Claim claim;
    private readonly AtomTable atoms;
    private readonly List<OpenCase> open = [];
    private readonly List<Requirement> conditions = [];
    private readonly List<string> methods = [];
    private string? limit;
    private int provedCases;

    private ExactProof(Claim claim, AtomTable atoms) => (this.claim, this.atoms) = (claim, atoms);

    public bool IsComplete => limit is null && open.Count == 0;

    public bool RanOutOfWork => limit is not null;

    public IReadOnlyList<OpenCase> OpenCases => open;

    public IReadOnlyList<SideCondition> Conditions => SideConditions.Of(conditions, atoms);

    public string Obstacle => open is [var first, ..] ? first.Reason : limit ?? "it has no instance";

    /// <exception cref="InputException">The claim is faulty whatever values its symbols take.</exception>
    public static ExactProof Attempt(Context context, Claim claim, long steps)
    {
        var proof = new ExactProof(claim, context.Atoms);
        var outcomes = CaseTree.Explore(context, proof.Settle, (current, reason) => new OpenCase(current, reason));
        proof.limit = Allowance.Try(steps, () =>
        {
            foreach (var unsettled in outcomes.OfType<OpenCase>().Take(MostOpenCases))
            {
                proof.open.Add(unsettled);
            }
        });
        return proof;
    }

    public string Describe(IReadOnlyList<Symbol> sizes) =>
        string.Join(
            ", ",
            (string[])
                [
                    sizes.Count == 0 ? "for all values" : $"for all {Phrases.List(sizes.Select(size => size.Name))}",
                    .. provedCases > 1 ? new[] { $"in {provedCases} cases" } : [],
                    .. methods.Count > 0 ? new[] { $"by {Phrases.List(methods.Distinct().Take(3))}" } : [],
                ]
        );

    /// <summary>Null if the claim holds in this case.</summary>
    private OpenCase? Settle(Case current, Context context)
    {
        try
        {
            var translator = new Translator(context);
            var locals = CaseTree.EnterRanges(translator, claim.Over, LongestRangeSplit);
            if (translator.Holds(claim.Over.Filter, locals) ?? throw new UnsupportedException("its condition cannot be split into cases"))
            {
                return Compare(
                    current,
                    context,
                    translator.Value(claim.Relation.Left, locals),
                    translator.Value(claim.Relation.Right, locals)
                );
            }

            // The condition was false only away from any removable pole.
            conditions.AddRange(context.Inherited);
            return SplitOffRemovableCases(current, context, isContinuous: true);
        }
        catch (InputException error)
            when (current.Splits.Count > 0 && error is UndefinedValueException or GraphFaultException { IsSingular: true })
        {
            if (current.Splits[^1] is not { Relation: Relation.Equal } last || last.Value.Variables.Any(variable => variable is LoopIndex))
            {
                return new(current, CaseTree.Reason(error));
            }

            conditions.Add(new(last.Negated(), [], [], IsRemovable: false));
            return null;
        }
        catch (GraphFaultException error) when (current.Splits.Count > 0)
        {
            return new(current, CaseTree.Reason(error));
        }
        catch (UnsupportedException) when (Refinement(context) is { } split)
        {
            throw split;
        }
    }

    private OpenCase? Compare(Case current, Context context, RationalFunction left, RationalFunction right)
    {
        var relation = claim.Relation.Relation;
        var difference = Normaliser.Reduce(context, left - right);
        string? method = null;
        var holds =
            difference.IsConstant ? relation.Allows(difference.Coefficient.Sign)
            : relation == Relation.Equal ? context.Knows(difference, Relation.Equal)
            : (method = InequalityRule.Prove(context, new(difference, relation))) is not null;
        if (!holds)
        {
            var reason = relation == Relation.Equal ? "the two sides do not reduce to the same form" : "no sign rule applies";
            return Refinement(context) is { } split ? throw split : new(current, reason, (left, right, difference));
        }

        if (SplitOffRemovableCases(current, context, isContinuous: difference.IsConstant) is { } unsettled)
        {
            return unsettled;
        }

        provedCases++;
        methods.AddRange(method is null ? [] : [method]);
        conditions.AddRange(context.Requirements.Where(requirement => !requirement.IsRemovable).Concat(context.Inherited));
        return null;
    }

    private static OpenCase? SplitOffRemovableCases(Case current, Context context, bool isContinuous)
    {
        var removable = RemovablePoles.ToExamine(context, isContinuous);
        if (removable.Count == 0)
        {
            return null;
        }

        var (divisor, ranges, _, _) = removable[0];
        return ranges.Any(range => divisor.Value.DependsOn(range.Index)) || context.Knows(divisor.Value, Relation.Equal)
            ? Refinement(context) is { } split
                ? throw split
                : new(current, Phrases.Shortened($"a closed form does not hold where {Presenter.Present(divisor.Negated())}"))
            : throw new CaseSplit([divisor, divisor.Negated()]);
    }

    /// <summary>A split that may let an unsolved assumption be solved, or that goes through the few values left to a size.</summary>
    private static CaseSplit? Refinement(Context context)
    {
        var candidates = context.Equations.Identities.SelectMany(identity =>
            identity.Factors.Count > 1
                ? [RationalFunction.Of(identity.Factors[0].Base)]
                : identity
                    .Variables.Where(variable => variable is Unknown && identity.Numerator.Degree(variable) == 1)
                    .Select(identity.Derivative)
        );
        if (
            candidates.FirstOrDefault(value =>
                context.Signs.Of(value) is var signs && signs.HasFlag(Relation.Equal) && signs != Relation.Equal
            ) is
            { } factor
        )
        {
            return new([new(factor, Relation.NotEqual), new(factor, Relation.Equal)]);
        }

        var bounded = context
            .Scope.Facts.SelectMany(fact => fact.Value.Variables)
            .Where(variable => variable is Unknown { Symbol.IsSize: true })
            .Select(RationalFunction.Of)
            .FirstOrDefault(size => context.Knows(LargestSizeSplit - size, Relation.GreaterOrEqual));
        return bounded is null
            ? null
            : new([.. Enumerable.Range(1, LargestSizeSplit).Select(value => new Constraint(bounded - value, Relation.Equal))]);
    }
}
