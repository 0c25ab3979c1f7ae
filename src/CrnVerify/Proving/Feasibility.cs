using CrnVerify.Language;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Makes sure that a model's assumptions can hold, so that nothing is proved from a contradiction.</summary>
internal static class Feasibility
{
    private const long StepsForSmallSize = 100_000_000;
    private const long StepsForLargeSize = 10_000_000;
    private const int PointsTried = 200;

    /// <summary>A point that meets every range and assumption; null if none was found, though no contradiction was either.</summary>
    /// <exception cref="InputException">The assumptions are contradictory.</exception>
    public static Sample? AnySample(BoundModel model)
    {
        var general = Hypotheses.Of(model, Strategy.Deriving);
        List<Expr> parts = [.. model.Assumptions.SelectMany(assumption => assumption.Parts())];
        var sizes = new SizeChoices(general, parts);
        var isRuledOut = true;
        foreach (
            var (choice, isSmall) in sizes
                .Small.SelectMany(box => box)
                .Concat(sizes.Large)
                .Select(choice => (choice, sizes.IsSmall(choice)))
        )
        {
            Sample? found = null;
            var isEmpty = true;
            var limit = Allowance.Try(isSmall ? StepsForSmallSize : StepsForLargeSize, () =>
            {
                if (Hypotheses.At(model, Strategy.Deriving, choice) is { } context)
                {
                    found = Sampler.Samples(context, [], parts).Take(PointsTried).FirstOrDefault(sample => sample.MeetsAssumptions());
                    isEmpty = found is null && AreContradictory(context);
                }
            });
            if (found is not null)
            {
                return found;
            }

            if (limit is not null && !isSmall)
            {
                break;
            }

            isRuledOut &= isEmpty && limit is null;
        }

        // Without families, the facts for symbolic sizes say all there is, so sizes beyond those tried need not be guessed at.
        var hasFamilies =
            model.Assumptions.Any(assumption => assumption.Over.Ranges.Count > 0)
            || new Dependencies(parts).Expressions.Any(part => part is AggregateExpr);
        return isRuledOut && (sizes.All.Count == 0 || hasFamilies || AreContradictory(general))
            ? throw Hypotheses.Contradiction(model, model.Assumptions[^1])
            : null;
    }

    private static bool AreContradictory(Context context) =>
        SignProver.AreContradictory(Sampler.Facts(context, [], plainOnly: false).Facts);
}
