using System.CommandLine;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

internal sealed class EvalCommand : FormulaCommand
{
    private readonly Argument<string[]> expressions;
    private readonly Option<bool> numeric;

    public EvalCommand()
        : base(
            "eval",
            "Evaluate expressions in a model, one to a line.",
            "eval builtin:arc \"throughput()\"",
            "eval builtin:arc-is mu_P D_P --numeric --set L=15",
            "eval builtin:arc \"mean()\" --set L=2 --format sympy"
        )
    {
        expressions = Positional<string[]>("EXPR", "Expressions, such as \"mean()\".");
        numeric = Flag("--numeric", "Print decimals, using the model's defaults.");
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (model, written, isNumeric) = (Load(parsed), parsed.GetRequiredValue(expressions), parsed.GetValue(numeric));
        var (errors, bound) = (new ErrorList(), new List<Expr>());
        written.ToList().ForEach(text => errors.Attempt(() => bound.Add(model.BindExpression(text))));
        errors.ThrowIfAny();
        var calculator = Validate(model, isNumeric ? Point.Defaults : Point.Of(_ => null), terminal);
        List<Action<TextWriter>> results;
        using (terminal.Progress("evaluating"))
        {
            results =
            [
                .. bound.Select(expr => isNumeric ? Writing(Derivation.Decimal(model, calculator, expr)) : Derive(parsed, model, expr)),
            ];
        }

        if (parsed.GetValue(Json))
        {
            terminal.WriteJson(json => json.WriteObjects("values", written.Zip(results), result =>
                {
                    json.WriteString("expression", result.First);
                    json.WriteString("value", Text(result.Second));
                }));
            return ExitCode.Success;
        }

        foreach (var write in results)
        {
            write(terminal.Out);
            terminal.Out.WriteLine();
        }

        return ExitCode.Success;
    }

    private static Action<TextWriter> Writing(string text) => output => output.Write(text);
}
