using System.CommandLine;
using CrnVerify.Language;

namespace CrnVerify.Cli;

internal sealed class ConvertCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string?> output;
    private readonly Option<bool> force;

    public ConvertCommand()
        : base("convert", "Write another tool's graph as .sfg.", "convert edges.csv --out model.sfg")
    {
        file = FileArgument();
        output = Valued<string?>("--out", "FILE", "Write to this file instead of standard output.");
        force = Flag("--force", "Replace the output file if it exists.");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var model = BoundModel.Load(parsed.GetRequiredValue(file));
        var text = SfgWriter.Write(model);
        if (parsed.GetValue(output) is { } path)
        {
            OutputFiles.Write(path, text, parsed.GetValue(force));
        }
        else
        {
            terminal.Out.Write(text);
        }

        return ExitCode.Success;
    }
}
