using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Cli;

internal sealed class PaperCommand : ToolCommand
{
    private readonly Option<bool> json;

    public PaperCommand()
        : base("paper", "Audit the bundled paper: Kulkarni and Banerjee on cognitive radio networks.", "paper", "paper --out report", "paper --json")
    {
        json = JsonFlag();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var models = Workers.Map([.. BundledModels.Paper], name => BoundModel.Load(name));
        var run = CheckRun.Of(models, strict: false, timeout: null, terminal);
        run.Print(terminal, parsed.GetValue(json), isBrief: true);
        return run.ExitCode;
    }
}
