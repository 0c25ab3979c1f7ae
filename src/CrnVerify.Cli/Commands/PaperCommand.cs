using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Reports;
using CrnVerify.Resources;

namespace CrnVerify.Cli;

internal sealed class PaperCommand : ToolCommand
{
    private readonly Option<bool> json;
    private readonly Option<string?> folder;

    public PaperCommand()
        : base(
            "paper",
            "Audit the bundled paper: Kulkarni and Banerjee on cognitive radio networks.",
            "paper",
            "paper --out report",
            "paper --json"
        )
    {
        json = JsonFlag();
        folder = Valued<string?>("--out", "DIR", "Also write the report: index.html, and each figure as SVG and CSV.");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var models = Workers.Map([.. BundledModels.Paper], name => BoundModel.Load(name));
        var run = CheckRun.Of(models, strict: false, timeout: null, terminal);
        if (parsed.GetValue(folder) is { } path)
        {
            using var progress = terminal.Progress("writing the report");
            OutputFiles.WriteInto(path, Report.ForPaper(run.Audits, [.. run.Witnesses], progress));
        }

        run.Print(terminal, parsed.GetValue(json), isBrief: true);
        if (parsed.GetValue(folder) is { } written)
        {
            terminal.Tell($"Wrote {Path.Combine(written, "index.html")}");
        }

        return run.ExitCode;
    }
}
