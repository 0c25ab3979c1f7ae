using System.CommandLine;
using CrnVerify.Resources;

namespace CrnVerify.Cli;

/// <summary>Parses the command line, runs one command, and turns every failure into a message and an exit code.</summary>
internal static class Application
{
    public static IReadOnlyList<ToolCommand> Commands() =>
        [
            new PaperCommand(),
            new CheckCommand(),
            new SolveCommand(),
            new EvalCommand(),
            new SweepCommand(),
            new OptimizeCommand(),
            new SimulateCommand(),
            new ReportCommand(),
            new DrawCommand(),
            new CertifyCommand(),
            new ConvertCommand(),
            new NewCommand(),
            new ListCommand(),
        ];

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command("crnverify", "Checks formulas about protocols against their signal flow graphs.");
        foreach (var command in Commands())
        {
            command.SetAction(parsed => Workers.Run(() => Guarded(command, parsed, terminal)));
            root.Subcommands.Add(command);
        }

        root.Options.Add(new System.CommandLine.Help.HelpOption { Action = new HelpWithExamples() });
        root.Options.Add(new VersionOption());
        var parse = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parse.Action is System.CommandLine.Invocation.ParseErrorAction
                ? Usage.Refuse(parse, terminal)
                : parse.Invoke(
                    new()
                    {
                        Output = terminal.Out,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
        }
        finally
        {
            terminal.Flush();
        }
    }

    private static int Guarded(ToolCommand command, ParseResult parsed, Terminal terminal)
    {
        try
        {
            using var budget = Budget.Until(terminal.Interrupt);
            return command.Run(parsed, terminal);
        }
        catch (Exception error)
        {
            var cause = error is AggregateException several ? several.Flatten().InnerExceptions[0] : error;
            var (message, code) = cause switch
            {
                InputException => (cause.Message, ExitCode.BadInput),
                LimitExceededException or IOException or UnauthorizedAccessException => ($"crnverify: {cause.Message}", ExitCode.BadInput),
                OutOfMemoryException => ("crnverify: there is not enough memory for this input", ExitCode.BadInput),
                OperationCanceledException => ("crnverify: interrupted", ExitCode.Interrupted),
                _ => ($"crnverify: internal error, please report it with the input: {Describe(cause)}", ExitCode.InternalError),
            };
            terminal.Tell(message);
            return code;
        }
    }

    private static string Describe(Exception fault) =>
        Environment.GetEnvironmentVariable("CRNVERIFY_TRACE") is null ? $"{fault.GetType().Name}: {fault.Message}" : fault.ToString();
}
