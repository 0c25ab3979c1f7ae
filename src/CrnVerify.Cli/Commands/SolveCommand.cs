using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Reports;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

internal sealed class SolveCommand : FormulaCommand
{
    private readonly Option<string?> from;
    private readonly Option<string?> to;
    private readonly Option<bool> steps;

    public SolveCommand()
        : base(
            "solve",
            "Print a graph's transfer function.",
            "solve builtin:arc",
            "solve builtin:nr-brc --steps",
            "solve amplifier.net --from 1 --to 3 --expand"
        )
    {
        from = Valued<string?>("--from", "NODE", "Start here instead of at the source.");
        to = Valued<string?>("--to", "NODE", "End here instead of at the sink.");
        steps = Flag("--steps", "Show Mason's formula: paths, loops, Δ and cofactors.");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var model = Load(parsed);
        if (!model.Graph.IsWritten)
        {
            throw model.File.Start.Error("there is no graph to solve: the file has no edge");
        }

        var start = parsed.GetValue(from) is { } first ? model.BindNode("--from", first) : model.Graph.RequireSource(model.File.Start);
        var end = parsed.GetValue(to) is { } last ? model.BindNode("--to", last) : model.Graph.RequireSink(model.File.Start);
        Validate(model, Point.Of(_ => null), terminal);
        MasonSteps? listing;
        Action<TextWriter> result;
        using (terminal.Progress("solving"))
        {
            listing = parsed.GetValue(steps) ? Derivation.Steps(model, model.Graph, start, end) : null;
            result =
                listing is not null && !parsed.GetValue(Expand)
                    ? output => output.Write(Print(parsed, listing.Transfer))
                    : Derive(parsed, model, new GraphExpr(model.Graph, GraphQuantity.Transfer, null, [start, end]));
        }

        var printer = new StepsPrinter(formula => Print(parsed, formula));
        if (parsed.GetValue(Json))
        {
            terminal.WriteJson(json =>
            {
                json.WriteString("from", start.ToString());
                json.WriteString("to", end.ToString());
                json.WriteString("transfer", Text(result));
                printer.WriteJson(json, listing);
            });
        }
        else if (listing is not null && IsLatex(parsed))
        {
            terminal.Out.Write(MasonLatex.Fragment(listing));
        }
        else
        {
            printer.WriteText(terminal.Out, listing);
            result(terminal.Out);
            terminal.Out.WriteLine();
        }

        return ExitCode.Success;
    }
}
