using System.CommandLine;

namespace CrnVerify.Cli;

/// <summary>A subcommand. It reports bad input by throwing <see cref="InputException"/>.</summary>
internal abstract class ToolCommand(string name, string description, params IReadOnlyList<string> examples) : Command(name, description)
{
    /// <summary>Command lines without the tool's name; the first also stands in the main help.</summary>
    public IReadOnlyList<string> Examples => examples;

    public abstract int Run(ParseResult parsed, Terminal terminal);

    protected Option<bool> Flag(string flag, string meaning) =>
        Added(new Option<bool>(flag) { Description = meaning, Arity = ArgumentArity.Zero });

    protected Option<T> Valued<T>(string flag, string valueName, string meaning) =>
        Added(new Option<T>(flag) { Description = meaning, HelpName = valueName });

    protected Option<bool> JsonFlag() => Flag("--json", "Print the result as JSON.");

    protected Option<string[]> SettingsOption() => Valued<string[]>("--set", "NAME=VALUE", "Give a symbol a value. May be repeated.");

    protected Argument<string> FileArgument() => Positional<string>("FILE", "A model: a path, or builtin:NAME.");

    /// <summary>An array takes one or more words.</summary>
    protected Argument<T> Positional<T>(string valueName, string meaning)
    {
        var argument = new Argument<T>(valueName)
        {
            Description = meaning,
            Arity = typeof(T).IsArray ? ArgumentArity.OneOrMore : ArgumentArity.ExactlyOne,
        };

        // Left alone, a mistyped option would be read as a file or as a doubly negated name.
        argument.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value.StartsWith("--", StringComparison.Ordinal)) is { } stray)
            {
                result.AddError(
                    $"'{stray.Value}' is not an option{Language.Spelling.Suggest(stray.Value, Options.Select(option => option.Name))}"
                );
            }
        });
        Arguments.Add(argument);
        return argument;
    }

    private Option<T> Added<T>(Option<T> option)
    {
        Options.Add(option);
        return option;
    }
}
