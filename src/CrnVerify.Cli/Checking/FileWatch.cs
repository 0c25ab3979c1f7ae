using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Cli;

/// <summary>Repeats work whenever one of its files changes. It polls, since editors save in ways that change notifications miss.</summary>
internal sealed class FileWatch(IEnumerable<string> names, Terminal terminal)
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(150);

    private readonly Dictionary<string, (DateTime, long)> stamps = names.Distinct().ToDictionary(name => name, Stamp);

    /// <param name="work">Is given an action to call with each model that it loads.</param>
    public int Run(Func<Action<BoundModel>, int> work)
    {
        while (true)
        {
            try
            {
                work(model => model.Files.ForEach(file => Add(file.Name)));
            }
            catch (Exception error) when (error is InputException or LimitExceededException)
            {
                (error as InputException)
                    ?.Diagnostics.Where(each => each.Span.File is not null)
                    .ToList()
                    .ForEach(each => Add(each.Span.FileName));
                terminal.Tell(error.Message);
            }

            terminal.Tell("Watching for changes; Ctrl-C stops.");
            WaitForChange();
        }
    }

    private static (DateTime, long) Stamp(string name) =>
        name.Length > 0 && new FileInfo(name) is { Exists: true } file ? (file.LastWriteTimeUtc, file.Length) : default;

    private void Add(string name) => stamps.TryAdd(name, Stamp(name));

    /// <summary>Returns once something has changed and then been still for an interval, so that a file is not read half saved.</summary>
    private void WaitForChange()
    {
        for (var (hasChanged, isStill) = (false, false); !hasChanged || !isStill;)
        {
            terminal.Interrupt.WaitHandle.WaitOne(Interval);
            terminal.Interrupt.ThrowIfCancellationRequested();
            var changed = stamps.Keys.Where(name => stamps[name] != Stamp(name)).ToList();
            changed.ForEach(name => stamps[name] = Stamp(name));
            (hasChanged, isStill) = (hasChanged || changed.Count > 0, changed.Count == 0);
        }
    }
}
