using System.CommandLine;
using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Reports;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify.Cli;

/// <summary>A command that prints derived formulas, in the language's own syntax or in another.</summary>
internal abstract class FormulaCommand : ToolCommand
{
    /// <summary>Past this, a result is streamed as it stands instead of being arranged for reading.</summary>
    private const int MostTermsArranged = 2000;

    private readonly Option<bool> latex;
    private readonly Option<Dialect?> format;

    protected FormulaCommand(string name, string description, params IReadOnlyList<string> examples)
        : base(name, description, examples)
    {
        (File, Settings, Json) = (FileArgument(), SettingsOption(), JsonFlag());
        Expand = Flag("--expand", "Print one reduced ratio of expanded polynomials.");
        latex = Flag("--latex", "Print LaTeX.");
        format = Valued<Dialect?>("--format", "sfg|sympy|matlab|mathematica", "Print for another program.");
    }

    protected Argument<string> File { get; }

    protected Option<string[]> Settings { get; }

    protected Option<bool> Json { get; }

    protected Option<bool> Expand { get; }

    protected BoundModel Load(ParseResult parsed) =>
        IsLatex(parsed) && parsed.GetValue(format) is not null
            ? throw new InputException("crnverify: give either --latex or --format")
            : BoundModel.Load(parsed.GetRequiredValue(File), parsed.GetValue(Settings) ?? []);

    protected bool IsLatex(ParseResult parsed) => parsed.GetValue(latex);

    /// <summary>Call this once the request's own expressions are bound.</summary>
    protected static Calculator Validate(BoundModel model, Point point, Terminal terminal)
    {
        model.RequireSettingsUsed();
        terminal.Warn(model);
        foreach (var reading in model.Contents.OfType<FormulaReading>())
        {
            terminal.Tell($"{reading.Span}: read as {reading.Read}");
        }

        var calculator = new Calculator(model, point);
        calculator.RequireValid();
        return calculator;
    }

    protected string Print(ParseResult parsed, Expr formula) =>
        IsLatex(parsed) ? LatexPrinter.Print(formula) : Dialects.Print(formula, parsed.GetValue(format) ?? Dialect.Sfg);

    /// <summary>Does the work now, and returns what writes the result, so that an error leaves no partial output.</summary>
    protected Action<TextWriter> Derive(ParseResult parsed, BoundModel model, Expr expr)
    {
        var expands = parsed.GetValue(Expand);
        var value = expands ? Derivation.Canonical(model, expr) : Derivation.Shortest(model, expr);
        var isLong =
            value.Factors.All(factor => Math.Abs(factor.Exponent) == 1)
            && value.Factors.Count(factor => factor.Base.TermCount > 1) <= 2
            && value.Factors.Sum(factor => factor.Base.TermCount) > MostTermsArranged;
        if ((expands || isLong) && !IsLatex(parsed) && parsed.GetValue(format) is null or Dialect.Sfg)
        {
            Workers.Map([() => value.Numerator, () => value.Denominator], (Func<Polynomial> side) => side());
            return output => PolynomialWriter.Write(output, value);
        }

        var text = Print(parsed, expands ? Presenter.PresentExpanded(value) : Presenter.Present(value));
        return output => output.Write(text);
    }

    protected static string Text(Action<TextWriter> write)
    {
        using var text = new StringWriter();
        write(text);
        return text.ToString();
    }
}
