using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;
using CrnVerify.Reports;

namespace CrnVerify.Cli;

internal sealed class ReportCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string> output;
    private readonly Option<bool> latex;
    private readonly Option<string[]> settings;

    public ReportCommand()
        : base(
            "report",
            "Write a page with a model's graph, derivation, verdicts and figures.",
            "report builtin:arc --out report",
            "report model.sfg --out report --latex --set L=3")
    {
        file = FileArgument();
        output = Valued<string>("--out", "DIR", "The folder for index.html and each picture and table.");
        output.Required = true;
        latex = Flag("--latex", "Also write the derivation and the graph as LaTeX to paste into a paper.");
        settings = SettingsOption();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var folder = parsed.GetRequiredValue(output);
        var model = BoundModel.Load(parsed.GetRequiredValue(file), parsed.GetValue(settings) ?? []);
        model.RequireSettingsUsed();
        terminal.Warn(model);
        bool isAsExpected;
        using (var progress = terminal.Progress("Writing the report"))
        {
            var (audit, testimonies) = (Prover.Check(model), Witnesses.Run(model));
            OutputFiles.WriteInto(folder, Report.ForModel(audit, testimonies, parsed.GetValue(latex), progress));
            isAsExpected = audit.Claims.Concat(audit.Obligations).All(finding => finding.IsAsExpected())
                && testimonies.All(testimony => testimony.IsAsExpected);
        }

        terminal.Out.WriteLine(Path.Combine(folder, "index.html"));
        if (!isAsExpected)
        {
            terminal.Tell("Not everything is as expected; the top of the report says what.");
        }

        return isAsExpected ? ExitCode.Success : ExitCode.NotAsExpected;
    }
}
