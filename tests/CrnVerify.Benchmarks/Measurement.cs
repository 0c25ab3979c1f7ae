using System.Diagnostics;

namespace CrnVerify.Benchmarks;

/// <summary>The cost of one process, from its start until it has exited and all its output has been read.</summary>
internal sealed record Measurement(TimeSpan Time, long PeakBytes, long OutputBytes)
{
    private static readonly TimeSpan MemorySampleInterval = TimeSpan.FromMilliseconds(20);

    /// <exception cref="InvalidOperationException">The process failed or printed nothing.</exception>
    public static Measurement Of(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors) = (CountBytes(process.StandardOutput.BaseStream), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(MemorySampleInterval))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        return process.ExitCode == 0 && output.Result > 0
            ? new(clock.Elapsed, peak, output.Result)
            : throw new InvalidOperationException($"exit code {process.ExitCode}: {errors.Result.Trim()}");
    }

    /// <summary>The system forgets this when the process ends, so it is sampled while it runs.</summary>
    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }

    private static async Task<long> CountBytes(Stream stream)
    {
        var (buffer, total) = (new byte[1 << 16], 0L);
        while (await stream.ReadAsync(buffer) is > 0 and var count)
        {
            total += count;
        }

        return total;
    }
}
