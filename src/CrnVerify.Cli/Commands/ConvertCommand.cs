using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

internal sealed class ConvertCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Option<string?> target;
    private readonly Option<string?> output;
    private readonly Option<bool> force;
    private readonly Option<string[]> settings;

    public ConvertCommand()
        : base(
            "convert",
            "Write another tool's graph as .sfg, or a probability graph as a PRISM model.",
            "convert edges.csv --out model.sfg",
            "convert builtin:arc --to prism --set L=3"
        )
    {
        file = FileArgument();
        target = Valued<string?>("--to", "sfg|prism", "The format to write: sfg, unless the output file ends in .pm or .prism.");
        output = Valued<string?>("--out", "FILE", "Write to this file instead of standard output.");
        force = Flag("--force", "Replace the output file if it exists.");
        settings = SettingsOption();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (path, values) = (parsed.GetValue(output), parsed.GetValue(settings) ?? []);
        var isPrism = parsed.GetValue(target)?.ToLowerInvariant() switch
        {
            null => Path.GetExtension(path)?.ToLowerInvariant() is ".pm" or ".prism",
            "prism" => true,
            "sfg" => false,
            var other => throw new InputException($"crnverify: --to takes sfg or prism, not '{other}'"),
        };
        if (!isPrism && values.Length > 0)
        {
            throw new InputException("crnverify: --set goes with --to prism; a .sfg file keeps its symbols");
        }

        var model = BoundModel.Load(parsed.GetRequiredValue(file), values);
        model.RequireSettingsUsed();
        terminal.Warn(model);
        var text = isPrism ? PrismWriter.Write(model) : SfgWriter.Write(model);
        if (path is null)
        {
            terminal.Out.Write(text);
        }
        else
        {
            RequireNoInput(path, model);
            OutputFiles.Write(path, text, overwrite: parsed.GetValue(force));
        }

        return ExitCode.Success;
    }

    /// <summary>Links and letter case can give one file several paths, but it has one length and one time of writing.</summary>
    private static (long, DateTime)? Identity(string path) =>
        File.Exists(path)
        && (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)) is FileInfo { Exists: true } found
            ? (found.Length, found.LastWriteTimeUtc)
            : null;

    private static void RequireNoInput(string path, BoundModel model)
    {
        if (Identity(path) is { } identity && model.Files.Any(input => Identity(input.Name) == identity))
        {
            throw new InputException($"{path}: this is the input, and was left as it is; write to another file");
        }
    }
}
