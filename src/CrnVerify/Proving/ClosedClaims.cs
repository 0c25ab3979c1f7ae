using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>A claim in which every symbol has a value is a finite list of comparisons of numbers, which rigorous bounds settle.</summary>
internal static class ClosedClaims
{
    private const long Steps = 100_000_000;
    private const int MostBits = 256;

    /// <summary>
    /// Null if the claim has a free symbol, or if bounds cannot settle it, as with two ways of writing one irrational number.
    /// </summary>
    public static Finding? Decide(BoundModel model, Claim claim, Lazy<Sample?> feasible)
    {
        Finding? finding = null;
        try
        {
            Allowance.Try(Steps, () => finding = DecideInstances(new Calculator(model, Point.Of(_ => null)), claim));
        }
        catch (Exception error) when (error is MissingValueException or UndefinedValueException or NotEnclosableException)
        {
            return null;
        }

        // The assumptions must be able to hold, and a counterexample must meet them.
        return finding is null || feasible.Value is not { } sample ? null
            : finding.Refutation is not { } point ? finding
            : finding with { Refutation = point with { Values = sample.ValuesRead, IrrationalValues = sample.IrrationalValues } };
    }

    private static bool HoldsAtAGlance(Calculator calculator, Comparison comparison, IReadOnlyDictionary<Local, Rational> locals)
    {
        try
        {
            return comparison.Relation != Relation.Equal
                && Sides.At(calculator, comparison, locals, Calculator.QuickBits, mayRound: true).Sign is { } sign
                && comparison.Relation.Allows(sign);
        }
        catch (NotEnclosableException)
        {
            return false;
        }
    }

    private static Finding? DecideInstances(Calculator calculator, Claim claim)
    {
        var (count, isExact, isSettled) = (0, true, true);

        // Bounds in machine words are much faster, but take a moment to get going, so they serve only where there is much to do.
        var isHeavy =
            claim.Over.Ranges.Count > 0 || new Dependencies(claim.Relation.Parts()).Expressions.Any(part => part is FadingEventExpr);
        foreach (var locals in calculator.Instances(claim.Over, null))
        {
            if (isHeavy && HoldsAtAGlance(calculator, claim.Relation, locals))
            {
                (count, isExact) = (count + 1, false);
                continue;
            }

            if (Sides.Enclose(calculator, claim.Relation, locals, MostBits) is not { Sign: { } sign } sides)
            {
                // A later instance may still be false.
                isSettled = false;
                continue;
            }

            if (!claim.Relation.Relation.Allows(sign))
            {
                var refutation = sides.ToRefutation(
                    [.. claim.Over.Ranges.Select(range => (range.Variable, (long)locals[range.Variable].Numerator))],
                    []
                );
                return new(claim, Verdict.Refuted, sides.Certainty) { Refutation = refutation };
            }

            (count, isExact) = (count + 1, isExact && sides.AreExact);
        }

        var how = isExact ? "by exact arithmetic" : "by rigorous bounds";
        var scope =
            count == 0 ? "vacuously: it has no instance"
            : count == 1 ? how
            : $"{how}, in each of its {count} instances";
        return isSettled ? new(claim, Verdict.Proved, scope) : null;
    }
}
