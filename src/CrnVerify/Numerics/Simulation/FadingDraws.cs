using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

/// <summary>Measures a <c>Pr(…)</c> by drawing its fading powers, once a slot.</summary>
internal static class FadingDraws
{
    public static Measurement? Measure(FadingEventExpr fadingEvent, Calculator calculator, SimulationRun run)
    {
        var margin = fadingEvent.ToMargin();
        var constant = calculator.Approximate(margin.Constant);
        var terms = margin
            .Terms.Select(term =>
                (calculator.Approximate(Build.Multiply(term.Scale, term.Mean)), term.IsBest, Links: Links(term, calculator))
            )
            .ToArray();
        var effort = 1 + terms.Sum(term => term.Links);

        bool Happens(RandomStream random)
        {
            var total = constant;
            foreach (var (power, isBest, links) in terms)
            {
                total += power * (isBest ? random.FadingBest(links) : random.FadingSum(links));
            }

            return margin.IsStrict ? total > 0 : total >= 0;
        }

        var successes = run.EachBatch(
            (random, report) =>
            {
                long count = 0;
                for (var slot = 0L; slot < run.SlotsPerBatch; slot++)
                {
                    Budget.Spend(effort);
                    count += Happens(random) ? 1 : 0;
                }

                report(run.SlotsPerBatch);
                return count;
            }
        );
        return Measurement.OfRatio(successes, count => count, _ => run.SlotsPerBatch);
    }

    private static int Links(FadingTerm term, Calculator calculator) =>
        calculator.Approximate(term.Count) is >= 0 and <= Parameters.LargestSize and var count && double.IsInteger(count)
            ? (int)count
            : throw term.Count.Span.Error($"to be simulated, a number of powers must be a whole number from 0 to {Parameters.LargestSize}");
}
