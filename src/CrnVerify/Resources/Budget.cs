using System.Runtime.CompilerServices;

namespace CrnVerify.Resources;

/// <summary>
/// The cancellation token and the allowance of work of the running computation. Work is counted in steps, never in
/// seconds, so that a verdict is the same on every machine. A step is about one product of two polynomial terms.
/// </summary>
internal sealed class Budget : IDisposable
{
    private static readonly AsyncLocal<Budget?> Current = new();

    private readonly Budget? outer = Current.Value;
    private readonly long allowance;
    private readonly CancellationToken cancellation;
    private long spent;

    private Budget(long allowance, CancellationToken cancellation)
    {
        this.allowance = allowance;
        this.cancellation = cancellation;
        Current.Value = this;
    }

    /// <summary>Until disposed, <see cref="Spend"/> throws <see cref="LimitExceededException"/> after this many steps.</summary>
    public static Budget OfSteps(long steps) => new(steps, CancellationToken.None);

    /// <summary>Until disposed, <see cref="Spend"/> throws <see cref="OperationCanceledException"/> once the token is cancelled.</summary>
    public static Budget Until(CancellationToken cancellation) => new(long.MaxValue, cancellation);

    /// <summary>Charges work about to be done. Every long loop calls this, in batches, at least every few milliseconds.</summary>
    public static void Spend(long steps)
    {
        for (var budget = Current.Value; budget is not null; budget = budget.outer)
        {
            budget.cancellation.ThrowIfCancellationRequested();

            // Work that is refused is never done, so the outer budgets are not charged for it.
            if (budget.allowance != long.MaxValue && Interlocked.Add(ref budget.spent, Math.Min(steps, 1L << 48)) > budget.allowance)
            {
                throw new LimitExceededException("steps of work", budget.allowance);
            }
        }
    }

    /// <summary>Turns what would be a stack overflow in a recursive walk into a refusal.</summary>
    public static void EnsureStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new LimitExceededException("the limit on nesting is exceeded");
        }
    }

    public void Dispose() => Current.Value = outer;
}
