using System.CommandLine;
using CrnVerify.Language;

namespace CrnVerify.Cli;

internal sealed class CheckCommand : ToolCommand
{
    private const double LongestTimeout = 1e6;

    private readonly Argument<string[]> files;
    private readonly Option<string[]> settings;
    private readonly Option<bool> json;
    private readonly Option<bool> strict;
    private readonly Option<double?> timeout;
    private readonly Option<string?> snapshot;
    private readonly Option<bool> accept;
    private readonly Option<bool> watch;

    public CheckCommand()
        : base(
            "check",
            "Give a verdict on each claim: proved, refuted, checked or undecided.",
            "check builtin:arc",
            "check model.sfg --set L=3 --strict",
            "check model.sfg --snapshot snapshots --accept",
            "check model.sfg --watch"
        )
    {
        files = Positional<string[]>("FILE", "Models: paths, or builtin:NAME.");
        (settings, json) = (SettingsOption(), JsonFlag());
        strict = Flag("--strict", "Fail if a claim is only checked.");
        timeout = Valued<double?>("--timeout", "SECONDS", "Leave a claim undecided after this long, and go on to the next.");
        snapshot = Valued<string?>("--snapshot", "DIR", "Compare the verdicts and derived formulas with those stored in DIR.");
        accept = Flag("--accept", "With --snapshot: store the present results.");
        watch = Flag("--watch", "Check again whenever a file is saved, until Ctrl-C.");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        if (parsed.GetValue(timeout) is { } seconds && seconds is not (> 0 and <= LongestTimeout))
        {
            throw new InputException($"crnverify: --timeout needs a number of seconds above 0 and up to {LongestTimeout:0}");
        }

        if (parsed.GetValue(accept) && parsed.GetValue(snapshot) is null)
        {
            throw new InputException("crnverify: --accept needs --snapshot DIR");
        }

        var names = parsed.GetRequiredValue(files);
        return parsed.GetValue(watch)
            ? new FileWatch(names, terminal).Run(loaded => CheckOnce(parsed, names, terminal, loaded))
            : CheckOnce(parsed, names, terminal, _ => { });
    }

    private int CheckOnce(ParseResult parsed, string[] names, Terminal terminal, Action<BoundModel> loaded)
    {
        var values = parsed.GetValue(settings) ?? [];
        var models = ModelFiles.Load(names, values, loaded);
        var limit = parsed.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : (TimeSpan?)null;
        var run = CheckRun.Of(models, parsed.GetValue(strict), limit, terminal);
        if (parsed.GetValue(snapshot) is { } folder)
        {
            var store = new SnapshotStore(folder, values);
            run = run with { Snapshots = parsed.GetValue(accept) ? store.Accept(run.Audits) : store.Compare(run.Audits) };
        }

        run.Print(terminal, parsed.GetValue(json), isBrief: false);
        return run.ExitCode;
    }
}
