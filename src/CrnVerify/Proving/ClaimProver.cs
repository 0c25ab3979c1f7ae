using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>
/// Settles one claim: a proof for all sizes and a first look at a few points, then exact work at small sizes, and last numeric sampling.
/// A proof counts only with a witness: a point that meets the assumptions, at which the numeric evaluator finds both sides defined.
/// </summary>
internal sealed class ClaimProver
{
    private const long StepsForHint = 500_000;
    private const long StepsForProof = 60_000_000;
    private const long StepsAtSmallSizes = 4_000_000;
    private const int MostSuggestions = 8;

    private readonly BoundModel model;
    private readonly Claim claim;
    private readonly List<Expr> parts;
    private readonly Context general;
    private readonly SizeChoices sizes;
    private readonly CounterexampleSearch search;

    public ClaimProver(BoundModel model, Claim claim)
    {
        (this.model, this.claim, parts) = (model, claim, [.. claim.Parts()]);

        // Conditions and hints read best in the symbols that the claim is written with.
        var written = new Dependencies(parts, entersGraphs: false);
        general = Hypotheses.Of(model, Strategy.Proving with { Keeps = written.Symbols.ToHashSet() });
        sizes = new(general, parts);
        search = new(model, claim, parts);
    }

    public Finding Run()
    {
        var proof = ExactProof.Attempt(general, claim, StepsForHint);
        search.FindWitness(sizes);
        proof = search.Refutation is null ? Strengthened(proof) : proof;
        if (
            search.Refutation is null
            && (proof.IsComplete || (claim.Relation.Relation.HasFlag(Relation.Equal) && claim.Relation.HasOneExpression))
        )
        {
            return !search.HasWitness
                    ? new(
                        claim,
                        Verdict.Undecided,
                        search.Obstacle ?? "no point was found that meets the assumptions and the claim's conditions"
                    )
                : proof.IsComplete ? new(claim, Verdict.Proved, proof.Describe(sizes.OfClaim)) { Conditions = proof.Conditions }
                : new(claim, Verdict.Proved, "wherever it has a value: the two sides are the same expression");
        }

        var exactUpTo = sizes.All.Count == 0 ? 0 : CheckSmallSizes();
        if (search.Refutation is null)
        {
            search.Examine(sizes.All.Count == 0 ? proof.OpenCases : []);
            search.Sample([.. sizes.Small.Skip(exactUpTo).SelectMany(box => box)]);
        }

        if (search.Refutation is null && sizes.All.Count > 0)
        {
            sizes
                .SuggestedBy(proof.OpenCases, claim.Relation.Relation)
                .Where(choice => !sizes.IsSmall(choice))
                .Take(MostSuggestions)
                .ToList()
                .ForEach(ExamineLarge);
            search.Glance(sizes.Large);
            search.Shrink(sizes.All, ExamineLarge);
        }

        if (search.Refutation is var (refutation, certainty))
        {
            return new(claim, Verdict.Refuted, certainty) { Refutation = refutation with { Hint = Hints.For(claim, proof.OpenCases) } };
        }

        var reached = exactUpTo > 0 && search.HasSmallWitness ? $"exactly for {sizes.Describe(exactUpTo)}" : search.DescribeSamples();
        return reached is null || search.Suspicion is not null
            ? new(claim, Verdict.Undecided, search.Suspicion ?? search.Obstacle ?? proof.Obstacle)
            : new(claim, Verdict.Checked, $"{reached}; not proved, since {proof.Obstacle}");
    }

    private void ExamineLarge(IReadOnlyList<(Symbol Size, int Value)> choice)
    {
        search.Glance([choice]);
        IReadOnlyList<OpenCase> open = [];
        Allowance.Try(StepsForHint, () =>
            open =
                search.Refutation is null && Hypotheses.At(model, general.Strategy, choice) is { } context
                    ? ExactProof.Attempt(context, claim, StepsForHint).OpenCases
                    : []
        );
        search.Examine(open);
    }

    /// <summary>The quick attempt if more work cannot better it.</summary>
    private ExactProof Strengthened(ExactProof quick)
    {
        var setSizes = new Dependencies(parts)
            .Symbols.Where(symbol => symbol is { IsSize: true, Settings.Count: > 0, Definitions: [] })
            .ToList();
        if (setSizes.Count > 0)
        {
            // A proof for all sizes covers the one that is set, where the canonical form may explode.
            if (ForAllSizes() is { IsComplete: true } wider)
            {
                sizes.OfClaim.AddRange(setSizes);
                return wider;
            }
        }

        // Closed forms of fading probabilities are long, and an inequality between them is out of the sign rules' reach.
        var isHopeless =
            claim.Relation.Relation != Relation.Equal && new Dependencies(parts).Expressions.Any(part => part is FadingEventExpr);
        return !quick.RanOutOfWork || isHopeless ? quick : ExactProof.Attempt(general, claim, StepsForProof);
    }

    private ExactProof? ForAllSizes()
    {
        try
        {
            return ExactProof.Attempt(Hypotheses.Of(model, general.Strategy with { IgnoresSetSizes = true }), claim, StepsAtSmallSizes);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>The number of boxes of sizes in which the claim holds exactly.</summary>
    private int CheckSmallSizes()
    {
        var boxes = 0;
        IReadOnlyList<OpenCase> open = [];
        Allowance.Try(StepsAtSmallSizes, () =>
        {
            foreach (var box in sizes.Small.TakeWhile(_ => search.Refutation is null))
            {
                var proofs = box.Select(choice => Hypotheses.At(model, general.Strategy, choice))
                    .OfType<Context>()
                    .Select(context => ExactProof.Attempt(context, claim, StepsAtSmallSizes));
                if (proofs.FirstOrDefault(proof => !proof.IsComplete) is { } failed)
                {
                    open = failed.OpenCases;
                    return;
                }

                boxes++;
            }
        });
        search.Examine(open);
        return boxes;
    }
}
