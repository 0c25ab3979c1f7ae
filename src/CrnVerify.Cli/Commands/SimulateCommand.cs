using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Cli;

internal sealed class SimulateCommand : ToolCommand
{
    private const int MostThreads = 1024;

    private readonly Argument<string> file;
    private readonly Option<string[]> settings;
    private readonly Option<string?> rate;
    private readonly Option<long> slots,
        seed,
        threads;
    private readonly Option<bool> joinIn,
        overlap,
        walk,
        json;

    public SimulateCommand()
        : base(
            "simulate",
            "Simulate a model, and compare what is measured with what is derived.",
            "simulate builtin:arc-is",
            "simulate builtin:arc-is --set L=4 --join-in --overlap",
            "simulate model.sfg --set p=0.3 --rate 0.2 --slots 1e8 --seed 7"
        )
    {
        file = FileArgument();
        settings = SettingsOption();
        rate = Valued<string?>("--rate", "VALUE", $"The chance of an arrival in a slot; the same as --set {Protocol.ArrivalRate}=VALUE.");
        slots = Whole("--slots", "How many slots to run.", SimulationRun.FewestSlots, SimulationRun.MostSlots, 10_000_000);
        seed = Whole("--seed", "The same seed gives the same result.", 0, long.MaxValue, 1);
        threads = Whole("--threads", "Changes the speed, never the result.", 1, MostThreads, Environment.ProcessorCount);
        joinIn = Flag("--join-in", "Let secondary users that overhear a retransmission help from then on.");
        overlap = Flag("--overlap", "Count secondary packets that get through while the primary user is on.");
        walk = Flag("--walk", "Walk the graph, even if the model names a slot-by-slot simulator.");
        json = JsonFlag();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        string[] rateSetting = parsed.GetValue(rate) is { } value ? [$"{Protocol.ArrivalRate}={value}"] : [];
        var model = BoundModel.Load(parsed.GetRequiredValue(file), [.. parsed.GetValue(settings) ?? [], .. rateSetting]);
        var hasRate =
            model.Root.Find(Protocol.ArrivalRate) is { } symbol
            && symbol.Settings.Count + symbol.Definitions.Count + symbol.Defaults.Count > 0;
        var arrivalRate = hasRate ? model.BindExpression(Protocol.ArrivalRate) : null;
        model.RequireSettingsUsed();
        terminal.Warn(model);

        var switches = new Switches(parsed.GetValue(joinIn), parsed.GetValue(overlap));
        var simulator = parsed.GetValue(walk) ? null : model.Root.Simulator;
        if (simulator is null && switches != new Switches())
        {
            throw new SourceSpan(model.File, 0, 0).Error("--join-in and --overlap need a slot-by-slot simulator, as builtin:arc-is has");
        }

        SimulationReport report;
        using (var progress = terminal.Progress("simulating"))
        {
            var run = new SimulationRun(parsed.GetValue(slots), (ulong)parsed.GetValue(seed))
            {
                Threads = (int)parsed.GetValue(threads),
                Progress = progress,
            };
            report = simulator is null
                ? SimulationReport.OfWalk(model, arrivalRate, run)
                : SimulationReport.OfProtocol(model, simulator, switches, run);
        }

        if (parsed.GetValue(json))
        {
            terminal.WriteJson(writer => WriteJson(writer, report, parsed.GetValue(seed)));
        }
        else
        {
            WriteTable(terminal.Out, model, report, parsed.GetValue(seed));
        }

        return report.IsConsistent ? ExitCode.Success : ExitCode.NotAsExpected;
    }

    private static void WriteTable(TextWriter output, BoundModel model, SimulationReport report, long seed)
    {
        var method = report.SimulatorName is { } name ? $"the simulator {name}" : "a walk of the graph";
        var arrivals = report.Rate is { } rate ? $"arrival rate {rate:G6}" : "always a packet to send";
        output.WriteLine(model.Title);
        output.WriteLine($"{report.Queue.Slots} slots of {method}, {arrivals}, seed {seed}");
        output.WriteLine();

        string[][] rows =
        [
            ["", "simulated (95%)", "derived", ""],
            .. report.Observations.Select(Cells),
        ];
        foreach (var row in rows)
        {
            var padded = row.Select((cell, column) => cell.PadRight(rows.Max(other => other[column].Length)));
            output.WriteLine(string.Join("  ", padded).TrimEnd());
        }

        if (report.Rate is not null && report.Observations.Any(observation => observation.Measured is null))
        {
            output.WriteLine();
            output.WriteLine(
                report.Queue.AlwaysEmptied
                    ? "No packet spent a slot in the queue, so there is little to measure."
                    : "The queue did not always empty: it is not stable, or too near its limit for so few slots."
            );
        }
    }

    private static string[] Cells(Observation row) =>
        [row.Name, row.Measured?.ToString() ?? "none", row.Derived?.ToString("G6", null) ?? "none", Remark(row)];

    private static string Remark(Observation observation) =>
        observation switch
        {
            { IsConsistent: null } => "",
            { IsConsistent: false, Standing: Standing.Exact } => "DISAGREES",
            { IsConsistent: false } => $"DISAGREES with the {Spelled(observation.Standing)}",
            { Gap: { } gap } => $"{Spelled(observation.Standing)}, off by {gap} %",
            _ => "agrees",
        };

    private static string Spelled(Standing standing) =>
        standing switch
        {
            Standing.LowerBound => "lower bound",
            Standing.UpperBound => "upper bound",
            _ => "exact",
        };

    private static void WriteJson(Utf8JsonWriter writer, SimulationReport report, long seed)
    {
        void Write<T>(string name, T? value, Action<string, T> write)
            where T : struct
        {
            if (value is null || value is double number && !double.IsFinite(number))
            {
                writer.WriteNull(name);
            }
            else
            {
                write(name, value.Value);
            }
        }

        writer.WriteString("simulator", report.SimulatorName);
        writer.WriteNumber("slots", report.Queue.Slots);
        writer.WriteNumber("seed", seed);
        Write("rate", report.Rate, writer.WriteNumber);
        Write<bool>("stable", report.Rate is null ? null : report.Queue.IsStable, writer.WriteBoolean);
        writer.WriteObjects("quantities", report.Observations, observation =>
        {
            writer.WriteString("name", observation.Name);
            Write("mean", observation.Measured?.Mean, writer.WriteNumber);
            Write("half_width", observation.Measured?.HalfWidth, writer.WriteNumber);
            Write("derived", observation.Derived, writer.WriteNumber);
            writer.WriteString("derived_is", Spelled(observation.Standing));
            Write("gap_percent", observation.Gap?.Mean, writer.WriteNumber);
            Write("agrees", observation.IsConsistent, writer.WriteBoolean);
        });
    }

    /// <summary>A whole number in a range, which may be written as 1e8.</summary>
    private Option<long> Whole(string flag, string meaning, long least, long most, long usual)
    {
        var option = Valued<long>(flag, "N", meaning);
        option.DefaultValueFactory = _ => usual;
        option.CustomParser = result =>
        {
            var text = result.Tokens[^1].Value;
            var styles = NumberStyles.AllowExponent | NumberStyles.AllowDecimalPoint;
            if (!long.TryParse(text, styles, null, out var number) || number < least || number > most)
            {
                result.AddError($"{flag} needs a whole number from {least} to {most}, not '{text}'");
            }

            return number;
        };
        return option;
    }
}
