using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>Gives the verdicts on a model's claims.</summary>
internal static class Prover
{
    /// <exception cref="InputException">The assumptions are contradictory, a setting is out of range, or a graph lacks a quantity.</exception>
    public static Audit Check(BoundModel model, TimeSpan? timeout = null) => CheckAll([model], timeout, null)[0];

    /// <param name="models">The claims of all of them share the processors.</param>
    /// <param name="timeout">A claim that takes longer is undecided.</param>
    /// <param name="progress">Is told the share of the claims that is done.</param>
    public static IReadOnlyList<Audit> CheckAll(IReadOnlyList<BoundModel> models, TimeSpan? timeout, IProgress<double>? progress)
    {
        foreach (var model in models.Where(model => model.Symbols.Any(symbol => symbol.Settings.Count > 0)))
        {
            new Calculator(model, Point.Of(_ => null)).RequireValid();
        }

        // A model's assumptions are examined beside its claims. If they fail, that error is thrown and the verdicts are dropped.
        var (total, done) = (models.Sum(model => model.Claims.Count() + model.Obligations.Count), 0);
        Dictionary<Claim, Finding> findings = new(ReferenceEqualityComparer.Instance);
        IEnumerable<Func<Finding?>> Jobs(BoundModel model)
        {
            var feasible = new Lazy<Sample?>(() => Feasibility.AnySample(model));
            yield return () =>
            {
                _ = feasible.Value;
                return null;
            };
            foreach (var claim in model.Claims.Concat(model.Obligations))
            {
                yield return () =>
                {
                    var finding = Check(model, claim, feasible, timeout);
                    progress?.Report((double)Interlocked.Increment(ref done) / total);
                    return finding;
                };
            }
        }

        foreach (var finding in Workers.Map([.. models.SelectMany(Jobs)], job => job()).OfType<Finding>())
        {
            findings[finding.Claim] = finding;
        }

        List<Finding> On(IEnumerable<Claim> claims) => [.. claims.Select(claim => findings[claim])];
        return [.. models.Select(model => new Audit(model, On(model.Claims), On(model.Obligations)))];
    }

    /// <summary>Whether two expressions are provably equal under the model's assumptions.</summary>
    public static bool AreEqual(BoundModel model, Expr left, Expr right) =>
        Check(
            model,
            new Claim("", IsErratum: false, new(left, Relation.Equal, right), Quantifier.Once),
            new(() => Feasibility.AnySample(model)),
            null
        ).Verdict == Verdict.Proved;

    private static Finding Check(BoundModel model, Claim claim, Lazy<Sample?> feasible, TimeSpan? timeout)
    {
        using var clock = new CancellationTokenSource(timeout ?? Timeout.InfiniteTimeSpan);
        try
        {
            using var budget = Budget.Until(clock.Token);
            return ClosedClaims.Decide(model, claim, feasible) ?? new ClaimProver(model, claim).Run();
        }
        catch (OperationCanceledException stop) when (stop.CancellationToken == clock.Token)
        {
            return new(claim, Verdict.Undecided, FormattableString.Invariant($"the time limit of {timeout!.Value.TotalSeconds} s ran out"));
        }
        catch (LimitExceededException limit)
        {
            return new(claim, Verdict.Undecided, limit.Message);
        }
    }
}
