using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;

namespace CrnVerify.Cli;

/// <summary>Everything that one run of <c>check</c> or <c>paper</c> found.</summary>
internal sealed record CheckRun(IReadOnlyList<Audit> Audits, ILookup<Audit, Testimony> Testimonies, bool IsStrict)
{
    public IReadOnlyList<SnapshotResult> Snapshots { get; init; } = [];

    public IEnumerable<Finding> Claims => Audits.SelectMany(audit => audit.Claims);

    public IEnumerable<Finding> Obligations => Audits.SelectMany(audit => audit.Obligations);

    public IEnumerable<Testimony> Witnesses => Testimonies.SelectMany(ofAudit => ofAudit);

    public int ExitCode =>
        Claims.Concat(Obligations).All(finding => finding.IsAsExpected(IsStrict))
        && Witnesses.All(testimony => testimony.IsAsExpected)
        && Snapshots.All(snapshot => snapshot.Differences.Count == 0)
            ? Cli.ExitCode.Success
            : Cli.ExitCode.NotAsExpected;

    public static CheckRun Of(IReadOnlyList<BoundModel> models, bool strict, TimeSpan? timeout, Terminal terminal)
    {
        models.ToList().ForEach(terminal.Warn);
        using var progress = terminal.Progress("checking");
        var audits = Prover.CheckAll(models, timeout, progress);
        var testimonies = audits.SelectMany(audit => Numerics.Witnesses.Run(audit.Model), (audit, testimony) => (audit, testimony));
        return new(audits, testimonies.ToLookup(each => each.audit, each => each.testimony), strict);
    }

    /// <param name="terminal">Where to print.</param>
    /// <param name="asJson">Whether for a program.</param>
    /// <param name="isBrief">Whether to leave out the conditions of what holds, as for a long paper.</param>
    public void Print(Terminal terminal, bool asJson, bool isBrief)
    {
        if (asJson)
        {
            terminal.WriteJson(json => CheckJson.Write(json, this));
        }
        else
        {
            new CheckText(terminal.Out, terminal.HasColour, this, isBrief).Write();
        }
    }
}
