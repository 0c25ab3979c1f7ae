using System.Diagnostics;

namespace CrnVerify.Cli;

/// <summary>One line that appears when work has run for a while, and is erased at the end. Takes fractions from 0 to 1.</summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    private const int Width = 24;

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly TextWriter output;
    private readonly string activity;
    private readonly Timer? timer;
    private double done = double.NaN;
    private bool isShown;
    private bool isOver;

    public ProgressBar(TextWriter output, string activity)
    {
        (this.output, this.activity) = (output, activity);
        timer = output == TextWriter.Null ? null : new(_ => Draw(), null, dueTime: 600, period: 150);
    }

    public void Report(double value) => Volatile.Write(ref done, Math.Clamp(value, 0, 1));

    public void Dispose()
    {
        timer?.Dispose();
        lock (gate)
        {
            isOver = true;
            output.Write(isShown ? "\r\e[K" : "");
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (!isOver)
            {
                var fraction = Volatile.Read(ref done);
                var bar = double.IsNaN(fraction) ? "" : $" [{new string('#', (int)(fraction * Width)),-Width}] {(int)(fraction * 100)}%";
                output.Write($"\r{activity}{bar} {(int)clock.Elapsed.TotalSeconds} s\e[K");
                isShown = true;
            }
        }
    }
}
