using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Numerics;

namespace CrnVerify.Cli;

internal sealed class OptimizeCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string> expression;
    private readonly Option<string> over;
    private readonly Option<string[]> settings;
    private readonly Option<bool> json;

    public OptimizeCommand()
        : base(
            "optimize",
            "Find where an expression is largest: print that argument, then the maximum.",
            "optimize builtin:arc-is mu_S --over q=0..1 --set L=15",
            "optimize builtin:arc-is \"L * mu_S\" --over L=1..60",
            "optimize builtin:arc-cs \"0 - D_P\" --over P_S=0.001..1:log"
        )
    {
        file = FileArgument();
        expression = Positional<string>("EXPR", "The expression to maximise.");
        over = Valued<string>("--over", "NAME=A..B[:N][:log]", "The range to search, first at N points; a size takes whole numbers.");
        over.Required = true;
        settings = SettingsOption();
        json = JsonFlag();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (written, range) = (parsed.GetRequiredValue(expression), parsed.GetRequiredValue(over));
        var request = AxisRequest.Bind([parsed.GetRequiredValue(file)], parsed.GetValue(settings) ?? [], [written], [range], terminal)[0];
        var axis = request.Axes[0];
        var optimizer = new Optimizer(request.Model, Point.Defaults, request.Expressions[0], axis);
        Maximum? found;
        using (terminal.Progress("searching"))
        {
            found = optimizer.Run();
        }

        var nowhere = $"there is no stable {axis.Variable} in {axis.Lower}..{axis.Upper}: {written}";
        var best = found
            ?? throw new InputException([
                new Diagnostic(default, $"crnverify: {nowhere} has no value there"),
                .. optimizer.FirstFailure!.Diagnostics,
            ]);
        if (best.IsZeroThroughout)
        {
            terminal.Tell($"crnverify: {nowhere} is 0 throughout");
        }

        if (parsed.GetValue(json))
        {
            terminal.WriteJson(writer =>
            {
                writer.WritePropertyName("argument");
                writer.WriteRawValue(best.Argument.ToString());
                writer.WritePropertyName("maximum");
                writer.WriteRawValue(best.Value.ToString());
                writer.WriteBoolean("zero_throughout", best.IsZeroThroughout);
            });
        }
        else
        {
            terminal.Out.WriteLine(best.Argument);
            terminal.Out.WriteLine(best.Value);
        }

        return ExitCode.Success;
    }
}
