using CrnVerify.Cli;

namespace CrnVerify.Tests;

internal sealed record ToolRun(int ExitCode, string Out, string Error);

/// <summary>Runs the command line in this process.</summary>
internal static class Tool
{
    public static ToolRun Run(params string[] args)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var code = Application.Run(args, new Terminal(output, error));
        return new(code, output.ToString(), error.ToString());
    }
}
