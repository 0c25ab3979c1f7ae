using System.CommandLine;
using CrnVerify.Language;

namespace CrnVerify.Cli;

internal sealed class ListCommand : ToolCommand
{
    private readonly Option<bool> json;

    public ListCommand()
        : base("list", "List the bundled models.", "list", "list --json") => json = JsonFlag();

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var models = BundledModels
            .All.Where(name => !name.StartsWith($"{BundledModels.Scheme}parts/", StringComparison.Ordinal))
            .OrderBy(name => name.Contains('/'))
            .Select(name => (Name: name, BoundModel.Load(name).Title))
            .ToList();
        if (parsed.GetValue(json))
        {
            terminal.WriteJson(writer => writer.WriteObjects("models", models, model =>
                {
                    writer.WriteString("name", model.Name);
                    writer.WriteString("title", model.Title);
                }));
        }
        else
        {
            var width = models.Max(model => model.Name.Length);
            models.ForEach(model => terminal.Out.WriteLine($"{model.Name.PadRight(width)}  {model.Title}"));
        }

        return ExitCode.Success;
    }
}
