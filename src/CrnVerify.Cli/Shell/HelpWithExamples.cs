using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace CrnVerify.Cli;

internal sealed class HelpWithExamples : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        new HelpAction().Invoke(parseResult);
        var command = parseResult.CommandResult.Command;
        var examples = command is ToolCommand tool
            ? tool.Examples
            : command.Subcommands.OfType<ToolCommand>().Select(each => each.Examples[0]);
        var output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        foreach (var example in examples)
        {
            output.WriteLine($"  crnverify {example}");
        }

        return ExitCode.Success;
    }
}
