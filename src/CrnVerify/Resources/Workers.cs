using System.Runtime.ExceptionServices;

namespace CrnVerify.Resources;

/// <summary>Runs work on threads whose stacks are deep enough for the recursion that <see cref="Limits"/> allows.</summary>
internal static class Workers
{
    private const int StackBytes = 256 * 1024 * 1024;

    public static T Run<T>(Func<T> work) => Map([work], task => task())[0];

    /// <summary>The results in order. If items fail, the earliest one's exception is thrown, whatever the timing.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work, int? threads = null)
    {
        var results = new TResult[items.Count];
        var failures = new ExceptionDispatchInfo?[items.Count];
        var (taken, failed) = (-1, false);
        void TakeItems()
        {
            while (!Volatile.Read(ref failed) && Interlocked.Increment(ref taken) is var index && index < items.Count)
            {
                try
                {
                    results[index] = work(items[index]);
                }
                catch (Exception error)
                {
                    failures[index] = ExceptionDispatchInfo.Capture(error);
                    Volatile.Write(ref failed, true);
                }
            }
        }

        var count = Math.Min(items.Count, threads ?? Environment.ProcessorCount);
        List<Thread> started = [.. Enumerable.Range(0, count).Select(_ => new Thread(TakeItems, StackBytes) { IsBackground = true })];
        started.ForEach(thread => thread.Start());
        started.ForEach(thread => thread.Join());
        failures.FirstOrDefault(failure => failure is not null)?.Throw();
        return results;
    }
}
