using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Symbolic;

namespace CrnVerify.Proving;

/// <summary>Makes sure that a model's assumptions can hold, so that nothing is proved from a contradiction.</summary>
internal static class Feasibility
{
    private const long StepsForOneSize = 30_000_000;
    private const int PointsTried = 200;

    /// <summary>A point that meets every range and assumption; null if none was found, though no contradiction was either.</summary>
    /// <exception cref="InputException">A setting is out of range, or the assumptions are contradictory.</exception>
    public static Sample? AnySample(BoundModel model)
    {
        new Calculator(model, Point.Of(_ => null)).RequireValid();
        var general = Hypotheses.Of(model, Strategy.Deriving);
        List<Expr> parts = [.. model.Assumptions.SelectMany(assumption => assumption.Relation.Parts().Concat(assumption.Over.Parts()))];
        var sizes = new SizeChoices(general, parts);
        var isRuledOut = true;
        foreach (var choice in sizes.Small.SelectMany(box => box).Concat(sizes.Large))
        {
            if (Hypotheses.At(model, Strategy.Deriving, choice) is not { } context)
            {
                continue;
            }

            Sample? found = null;
            var isEmpty = false;
            Allowance.Try(StepsForOneSize, () =>
            {
                found = Sampler.Samples(context, [], parts).Take(PointsTried).FirstOrDefault(sample => sample.MeetsAssumptions());
                isEmpty = found is null && SignProver.AreContradictory(Sampler.Facts(context, [], plainOnly: false).Facts);
            });
            if (found is not null)
            {
                return found;
            }

            isRuledOut &= isEmpty;
        }

        return isRuledOut ? throw Hypotheses.Contradiction(model, model.Assumptions[^1]) : null;
    }
}
