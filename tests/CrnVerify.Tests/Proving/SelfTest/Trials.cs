using System.Globalization;
using CrnVerify.Resources;
using Xunit.Abstractions;

namespace CrnVerify.Tests.Proving.SelfTest;

/// <summary>Runs numbered, seeded trials and counts what happens in them. CRNVERIFY_DEPTH=n runs n times as many.</summary>
internal sealed class Trials(ITestOutputHelper output)
{
    private readonly SortedDictionary<string, int> counts = new(StringComparer.Ordinal);
    private readonly List<string> failures = [];

    private static int Depth => int.Parse(Environment.GetEnvironmentVariable("CRNVERIFY_DEPTH") ?? "1", CultureInfo.InvariantCulture);

    public int this[string outcome] => counts.GetValueOrDefault(outcome);

    public void Count(string outcome) => counts[outcome] = this[outcome] + 1;

    /// <summary>The run goes on, so that a long one shows all its failures.</summary>
    public void Fail(string what, object subject) => failures.Add($"{what}:\n{subject}");

    public void Run(int quickCount, Action<int> trial, int most = int.MaxValue)
    {
        Workers.Map([.. Enumerable.Range(0, Math.Min(quickCount * Depth, most))], threads: 1, work: number =>
        {
            Count("trials");
            trial(number);
            return number;
        });

        counts.ToList().ForEach(count => output.WriteLine($"{count.Value,7} {count.Key}"));
        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }
}

internal static class Draws
{
    public static T Pick<T>(this Random random, params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public static T OneOf<T>(this Random random, params Func<T>[] makers) => random.Pick(makers)();
}
