using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

using Choice = System.Collections.Generic.IReadOnlyList<(CrnVerify.Language.Symbol Size, int Value)>;

/// <summary>Looks for a point at which a claim fails, and keeps count of those at which it holds.</summary>
internal sealed class CounterexampleSearch(BoundModel model, Claim claim, IReadOnlyList<Expr> parts)
{
    private const long StepsForWitness = 100_000_000;
    private const long StepsForWitnessAtLargeSizes = 3_000_000;
    private const long StepsForOpenCase = 30_000_000;
    private const long StepsForSampling = 10_000_000;
    private const long StepsForLargeSize = 500_000;
    private const long StepsForFilter = 200_000;
    private const int PointsWanted = 200;
    private const int MostInstances = 400;
    private const int MostWithoutValue = 150;

    private readonly PointJudge judge = new(model, claim);
    private readonly List<Choice> sampledSizes = [];
    private int pointsHeld;
    private int pointsWithoutValue;

    /// <summary>The first counterexample found, and how it was confirmed.</summary>
    public (Refutation Point, string Certainty)? Refutation { get; private set; }

    public bool HasWitness => pointsHeld > 0;

    public bool HasSmallWitness { get; private set; }

    /// <summary>Why the first point that was tried could not be judged.</summary>
    public string? Obstacle { get; private set; }

    /// <summary>A failure that could not be confirmed.</summary>
    public string? Suspicion { get; private set; }

    /// <summary>Goes up the sizes until the claim is seen to hold or to fail somewhere.</summary>
    public void FindWitness(SizeChoices sizes)
    {
        bool IsWanted() => Refutation is null && !HasWitness && pointsWithoutValue < MostWithoutValue;
        string? Search(IEnumerable<Choice> choices, long steps) => Allowance.Try(steps, () =>
            {
                foreach (
                    var (context, locals) in choices
                        .TakeWhile(_ => IsWanted())
                        .SelectMany(Instances)
                        .Take(MostInstances)
                        .TakeWhile(_ => IsWanted())
                )
                {
                    Try(Sampler.Samples(context, locals, parts), wanted: judge.IsSlow ? 1 : 3, tried: Obstacle is null ? 100 : 12, bits: 0);
                }
            });

        var limit = Search(sizes.Small.SelectMany(box => box), StepsForWitness);
        HasSmallWitness = HasWitness;
        limit ??= Search(sizes.Large, StepsForWitnessAtLargeSizes);
        Obstacle ??= limit;
    }

    /// <summary>Searches the cases that exact work left open, which must have fixed sizes, where their difference points.</summary>
    public void Examine(IEnumerable<OpenCase> cases)
    {
        foreach (var (current, _, sides) in cases.TakeWhile(_ => Refutation is null))
        {
            var context = current.Assumed;
            if (sides is not var (_, _, difference) || LocalsOf(context) is not { } locals)
            {
                continue;
            }

            Allowance.Try(StepsForOpenCase, () =>
            {
                Try(Sampler.Samples(context, locals, parts), wanted: 6, tried: 30, bits: 2048);
                Try(
                    difference.IsPlain() ? Sampler.Violations(context, locals, new(difference, claim.Relation.Relation)) : [],
                    wanted: 20,
                    tried: 50,
                    bits: 8192
                );
            });
        }
    }

    /// <summary>Tries many points, shared among these sizes.</summary>
    public void Sample(IReadOnlyList<Choice> sizes)
    {
        foreach (var choice in sizes.TakeWhile(_ => Refutation is null))
        {
            Visit(choice, PointsWanted / sizes.Count, StepsForSampling / sizes.Count);
        }
    }

    /// <summary>Tries a few points at each size, going up until one is too large to evaluate.</summary>
    public void Glance(IEnumerable<Choice> sizes) =>
        _ = sizes
            .OrderBy(choice => choice.Sum(size => size.Value))
            .All(choice => Refutation is null && Visit(choice, 3, StepsForLargeSize));

    /// <summary>Looks for a counterexample at smaller sizes, by bisection on each size in turn.</summary>
    public void Shrink(IReadOnlyList<Symbol> sizes, Action<Choice> examine)
    {
        foreach (var moved in sizes)
        {
            for (
                var low = 0;
                Refutation is { } best
                    && SizesOf(best.Point, sizes) is var choice
                    && choice.First(size => size.Size == moved).Value - low > 1;

            )
            {
                var middle = (low + choice.First(size => size.Size == moved).Value) / 2;
                Refutation = null;
                examine([.. choice.Select(size => size.Size == moved ? (moved, middle) : size)]);
                (low, Refutation) = Refutation is null ? (middle, best) : (low, Refutation);
            }
        }
    }

    /// <summary>Null if no point could be judged.</summary>
    public string? DescribeSamples()
    {
        var sizes = SizeChoices.Describe(sampledSizes) is [_, ..] described ? $" with {described}" : "";
        var tolerance = claim.Relation.Relation == Relation.Equal ? FormattableString.Invariant($", to {judge.Tolerance:0e0}") : "";
        return pointsHeld == 0 ? null : $"at {pointsHeld} point{(pointsHeld == 1 ? "" : "s")}{sizes}{tolerance}";
    }

    private static Choice SizesOf(Refutation point, IReadOnlyList<Symbol> sizes) =>
        [
            .. sizes.Select(size =>
                (size, (int)point.Values.FirstOrDefault(value => value.Member == new Member(size), (null!, 1)).Value.Numerator)
            ),
        ];

    /// <summary>False if the work ran out.</summary>
    private bool Visit(Choice choice, int wanted, long steps)
    {
        var before = pointsHeld;
        var limit = Allowance.Try(steps, () =>
        {
            Budget.Spend(choice.Sum(size => size.Value) * 100L);
            var instances = Instances(choice).Take(MostInstances).ToList();
            var each = Math.Max(2, (wanted + instances.Count - 1) / Math.Max(1, instances.Count));
            instances.ForEach(instance => Try(Sampler.Samples(instance.Context, instance.Locals, parts), each, tried: 10 * each, bits: 0));
        });
        sampledSizes.AddRange(pointsHeld > before ? [choice] : []);
        return limit is null;
    }

    private void Try(IEnumerable<Sample> samples, int wanted, int tried, int bits)
    {
        foreach (var sample in Refutation is null ? samples.Take(tried) : [])
        {
            var (outcome, sides, reason) = judge.Judge(sample, bits);
            if (outcome == Outcome.Fails)
            {
                var instance = claim.Over.Ranges.Select(range => (range.Variable, (long)sample.Locals[range.Variable].Numerator));
                Refutation = (
                    sides!.ToRefutation([.. instance], sample.ValuesRead) with
                    {
                        IrrationalValues = sample.IrrationalValues,
                    },
                    sides.Certainty
                );
                return;
            }

            Suspicion ??=
                outcome == Outcome.Suspect
                    ? $"at {string.Join(", ", sample.ValuesRead.Select(v => $"{v.Member} = {v.Value}"))} {reason}"
                    : null;
            Obstacle ??=
                outcome == Outcome.Skipped && reason is not null ? $"no point was found at which both sides have a value: {reason}" : null;
            pointsWithoutValue += outcome == Outcome.Skipped && reason is not null ? 1 : 0;
            pointsHeld += outcome == Outcome.Holds ? 1 : 0;
            if (outcome == Outcome.Holds && --wanted == 0)
            {
                return;
            }
        }
    }

    /// <summary>Each value of the claim's loop variables at these sizes, with as much of its condition assumed as can be.</summary>
    private IEnumerable<(Context Context, Dictionary<Local, Rational> Locals)> Instances(Choice sizes)
    {
        Context? Enter(Case current, Context context)
        {
            var translator = new Translator(context);
            var locals = CaseTree.EnterRanges(translator, claim.Over, Limits.RangeLength);
            var applies = true;
            Allowance.Try(StepsForFilter, () => applies = translator.Holds(claim.Over.Filter, locals) != false);
            return applies ? current.Assumed : null;
        }

        var cases = Hypotheses.At(model, Strategy.Proving, sizes) is { } root
            ? CaseTree.Explore(root, Enter, (current, _) => current.Assumed)
            : [];
        return from context in cases.OfType<Context>() let locals = LocalsOf(context) where locals is not null select (context, locals);
    }

    private Dictionary<Local, Rational>? LocalsOf(Context context)
    {
        var values = claim.Over.Ranges.ToDictionary(
            range => range.Variable,
            range => context.Equations.ValueOf(context.Atoms.IndexOf(range.Variable))
        );
        return values.Values.All(value => value.IsConstant)
            ? values.ToDictionary(local => local.Key, local => local.Value.Coefficient)
            : null;
    }
}
