using System.CommandLine;
using CrnVerify.Language;

namespace CrnVerify.Cli;

internal static class Usage
{
    public static int Refuse(ParseResult parse, Terminal terminal)
    {
        var command = parse.CommandResult.Command;
        string[] known = [.. command.Subcommands.Select(other => other.Name), .. command.Options.Select(option => option.Name)];
        var messages =
            parse.UnmatchedTokens.Count > 0
                ? [$"'{parse.UnmatchedTokens[0]}' is not understood{Spelling.Suggest(parse.UnmatchedTokens[0], known)}"]
                : parse.Errors.Select(error => error.Message);
        foreach (var message in messages)
        {
            terminal.Tell($"crnverify: {message}");
        }

        terminal.Tell($"See 'crnverify {(command is ToolCommand ? command.Name + " " : "")}--help'.");
        return ExitCode.BadInput;
    }
}
