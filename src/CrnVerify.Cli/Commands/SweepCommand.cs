using System.CommandLine;
using System.Text.Json;
using CrnVerify.Numerics;
using CrnVerify.Reports;

namespace CrnVerify.Cli;

internal sealed class SweepCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string[]> expressions;
    private readonly Option<string[]> over;
    private readonly Option<string[]> also;
    private readonly Option<string[]> settings;
    private readonly Option<string> plot;
    private readonly Option<bool> json;

    public SweepCommand()
        : base(
            "sweep",
            "Tabulate expressions over one or two axes, as CSV.",
            "sweep builtin:arc-is mu_P mu_S --over q=0..1:101",
            "sweep builtin:arc-is mu_P --also builtin:nc-is --over L=1..30 --plot throughput.svg",
            "sweep builtin:arc-cs D_P --over P_S=0.001..1:31:log --over L=2..5"
        )
    {
        file = FileArgument();
        expressions = Positional<string[]>("EXPR", "Expressions, a column for each.");
        over = Valued<string[]>(
            "--over",
            "NAME=A..B[:N][:log]",
            "An axis of N points, 101 unless told; a size steps by 1. May be given twice."
        );
        over.Required = true;
        also = Valued<string[]>("--also", "FILE", "Evaluate the same expressions in this model too. May be repeated.");
        settings = SettingsOption();
        plot = Valued<string>("--plot", "FILE.svg", "Also draw the columns against the first axis.");
        json = JsonFlag();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] files = [parsed.GetRequiredValue(file), .. parsed.GetValue(also) ?? []];
        var (written, axes, picture) = (parsed.GetRequiredValue(expressions), parsed.GetRequiredValue(over), parsed.GetValue(plot));
        if (axes.Length > 2)
        {
            throw new InputException("crnverify: sweep takes one or two --over axes");
        }

        if (picture?.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) == false)
        {
            throw new InputException($"{picture}: the name of a plot must end in .svg");
        }

        var requests = AxisRequest.Bind(files, parsed.GetValue(settings) ?? [], written, axes, terminal);
        var sweeps = SweepsOf(requests);
        List<SweepCurve> curves = [];
        using (var progress = terminal.Progress("sweeping"))
        {
            foreach (var (index, sweep) in sweeps.Index())
            {
                var columns = sweep.Run(requests[index].Expressions, done => progress.Report((index + done) / files.Length));
                curves.AddRange(
                    written.Zip(columns, (text, column) => new SweepCurve(files.Length > 1 ? files[index] : null, text, column))
                );
            }
        }

        ExplainEmptyCells(curves, terminal);
        var table = new SweepTable(sweeps[0], requests[0].Axes, curves);
        if (picture is not null)
        {
            OutputFiles.Write(picture, table.ToPlot().ToSvg());
        }

        if (parsed.GetValue(json))
        {
            terminal.WriteJson(writer => WriteFields(writer, table));
        }
        else
        {
            table.WriteCsv(terminal.Out);
        }

        return ExitCode.Success;
    }

    private static List<Sweep> SweepsOf(List<AxisRequest> requests)
    {
        List<Sweep> sweeps = [.. requests.Select(request => new Sweep(request.Model, Point.Defaults, request.Axes))];
        foreach (var (index, axis) in requests[0].Axes.Index())
        {
            if (sweeps.Exists(sweep => !sweep.Values[index].SequenceEqual(sweeps[0].Values[index])))
            {
                throw axis.Variable.Span.Error("the models give this axis different points");
            }
        }

        return sweeps;
    }

    /// <summary>A table without any value is an error; otherwise each column with a gap gets a warning.</summary>
    private static void ExplainEmptyCells(List<SweepCurve> curves, Terminal terminal)
    {
        if (curves.TrueForAll(curve => curve.Column.Cells.All(cell => cell is null)))
        {
            throw curves[0].Column.FirstFailure!;
        }

        foreach (var curve in curves.Where(curve => curve.Column.FirstFailure is not null))
        {
            var (cells, reason) = (curve.Column.Cells, curve.Column.FirstFailure!.Diagnostics[0].Message);
            var empty = cells.Count(cell => cell is null);
            terminal.Tell($"warning: {curve.Heading} has no value at {empty} of {cells.Count} points; at one of them, {reason}");
        }
    }

    private static void WriteFields(Utf8JsonWriter writer, SweepTable table)
    {
        writer.WriteStrings("columns", table.Headings);
        writer.WriteStartArray("rows");
        foreach (var row in table.Rows)
        {
            writer.WriteRawValue($"[{string.Join(", ", row.Select(cell => cell ?? "null"))}]");
        }

        writer.WriteEndArray();
    }
}
