using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Reports;

namespace CrnVerify.Cli;

internal sealed class DrawCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string?> output;
    private readonly Option<string?> format;
    private readonly Option<string[]> settings;

    public DrawCommand()
        : base(
            "draw",
            "Draw a model's graph as SVG, DOT or TikZ.",
            "draw builtin:arc --out arc.svg",
            "draw builtin:nr-brc --set L=3 --format tikz",
            "draw model.sfg --out model.dot"
        )
    {
        file = FileArgument();
        output = Valued<string?>("--out", "FILE", "Write to this file instead of standard output.");
        format = Valued<string?>("--format", "svg|dot|tikz", "By default, what the extension of --out says, or else svg.");
        settings = SettingsOption();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetValue(output);
        var draw = Drawer(parsed.GetValue(format), path);
        var model = BoundModel.Load(parsed.GetRequiredValue(file), parsed.GetValue(settings) ?? []);
        model.RequireSettingsUsed();
        terminal.Warn(model);
        var text = draw(DiagramMaker.For(model, model.Graph), model.Title);
        if (path is null)
        {
            terminal.Out.Write(text);
        }
        else
        {
            InputFiles.RequireSpared(model, path);
            OutputFiles.Write(path, text);
        }

        return ExitCode.Success;
    }

    private static Func<Diagram, string, string> Drawer(string? format, string? path) =>
        (format ?? Path.GetExtension(path)?.TrimStart('.') ?? "svg").ToLowerInvariant() switch
        {
            "svg" => (diagram, title) => SvgDrawing.Of(Layout.Of(diagram), title),
            "dot" or "gv" => (diagram, _) => DotDrawing.Of(diagram),
            "tikz" or "tex" => (diagram, _) => TikzDrawing.Of(Layout.Of(diagram)),
            _ => throw new InputException(
                format is null
                    ? $"{path}: the name does not say which format to write; end it in .svg, .dot or .tex, or add --format"
                    : $"--format: '{format}' is not svg, dot or tikz"
            ),
        };
}
