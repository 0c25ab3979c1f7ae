using System.CommandLine;
using CrnVerify.Language;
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
            "report model.sfg --out report --latex --set L=3"
        )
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
        var run = CheckRun.Of([model], strict: false, timeout: null, terminal);
        using (var progress = terminal.Progress("writing the report"))
        {
            var files = Report.ForModel(run.Audits[0], [.. run.Witnesses], parsed.GetValue(latex), progress);
            InputFiles.RequireSpared(model, files.Select(each => Path.Combine(folder, each.Name)));
            OutputFiles.WriteInto(folder, files);
        }

        terminal.Out.WriteLine(Path.Combine(folder, "index.html"));
        if (run.ExitCode != ExitCode.Success)
        {
            terminal.Tell("Not everything is as expected; the top of the report says what.");
        }

        return run.ExitCode;
    }
}
