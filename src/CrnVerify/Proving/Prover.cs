using CrnVerify.Language;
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
        var feasible = Workers.Map(models, Feasibility.AnySample);
        var tasks = models.Zip(feasible).SelectMany(m => m.First.Claims.Concat(m.First.Obligations).Select(claim => (Model: m.First, Claim: claim, Sample: m.Second))).ToList();
        var done = 0;
        var findings = Workers.Map(tasks, task =>
        {
            var finding = Check(task.Model, task.Claim, task.Sample, timeout);
            progress?.Report((double)Interlocked.Increment(ref done) / tasks.Count);
            return finding;
        });
        var byModel = tasks.Zip(findings).ToLookup(pair => pair.First.Model, pair => pair.Second);
        return [.. models.Select(model => new Audit(model, [.. byModel[model].Take(model.Claims.Count())], [.. byModel[model].Skip(model.Claims.Count())]))];
    }

    /// <summary>Whether two expressions are provably equal under the model's assumptions.</summary>
    public static bool AreEqual(BoundModel model, Expr left, Expr right) =>
        Check(model, new Claim("", IsErratum: false, new(left, Relation.Equal, right), Quantifier.Once), Feasibility.AnySample(model), null).Verdict == Verdict.Proved;

    private static Finding Check(BoundModel model, Claim claim, Sample? feasible, TimeSpan? timeout)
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
