using System.ComponentModel;
using System.Diagnostics;

namespace CrnVerify.Benchmarks;

/// <summary>The cost of one process, from its start until it has exited and all its output has been read.</summary>
internal sealed record Measurement(TimeSpan Time, TimeSpan ProcessorTime, long PeakBytes, long OutputBytes)
{
    private static readonly TimeSpan SampleInterval = TimeSpan.FromMilliseconds(10);

    /// <exception cref="InvalidOperationException">The process failed or printed nothing.</exception>
    public static Measurement Of(string program, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors) = (CountBytes(process.StandardOutput.BaseStream), process.StandardError.ReadToEndAsync());
        var (processorTime, peak) = (TimeSpan.Zero, 0L);
        while (!process.WaitForExit(SampleInterval))
        {
            (processorTime, peak) = Sample(process) ?? (processorTime, peak);
        }

        return process.ExitCode == 0 && output.Result > 0
            ? new(clock.Elapsed, processorTime, peak, output.Result)
            : throw new InvalidOperationException($"exit code {process.ExitCode}: {errors.Result.Trim()}");
    }

    /// <summary>The system forgets these when the process ends, so they are sampled while it runs.</summary>
    private static (TimeSpan ProcessorTime, long PeakBytes)? Sample(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64 > 0 ? (process.TotalProcessorTime, process.PeakWorkingSet64) : null;
        }
        catch (Exception ended) when (ended is InvalidOperationException or Win32Exception)
        {
            return null;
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
