using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;
using CrnVerify.Resources;
using CrnVerify.Symbolic;

namespace CrnVerify;

/// <summary>A protocol's graph with its assumptions and claims. It is immutable, and safe to use from several threads.</summary>
public sealed class Model
{
    private readonly BoundModel bound;
    private readonly string[] settings;

    private Model(Func<SourceFile> read, string[] settings)
    {
        this.settings = settings;
        bound = Run(() => Binder.Bind(read(), settings), default);
    }

    /// <summary>Things in the model that are allowed but are probably slips, each with its position.</summary>
    public IReadOnlyList<string> Warnings => [.. bound.Warnings.Select(warning => warning.ToString())];

    /// <summary>Reads a file in any supported format, or a bundled model such as <c>builtin:arc</c>.</summary>
    /// <exception cref="InputException">The file cannot be read, or has errors.</exception>
    public static Model Load(string path) => new(() => SourceReader.Read(path), []);

    /// <summary>Reads the text of a <c>.sfg</c> file. Paths in it are relative to the current folder.</summary>
    /// <exception cref="InputException">The text has errors.</exception>
    public static Model Parse(string text) => new(() => SourceReader.FromText("model.sfg", text), []);

    /// <summary>The model with a value for one symbol, as with <c>--set</c>: <c>With("L", "3")</c>, <c>With("g", "-13dB")</c>.</summary>
    /// <exception cref="InputException">The name or the value cannot be read.</exception>
    public Model With(string name, string value) => new(() => bound.File, [.. settings, $"{name}={value}"]);

    /// <summary>The verdicts on the model's claims and errata.</summary>
    /// <exception cref="InputException">The assumptions are contradictory, or a claim asks for what its graph does not have.</exception>
    public CheckResult Check(CancellationToken cancellation = default) =>
        Run(
            () =>
            {
                bound.RequireSettingsUsed();
                return new CheckResult(Prover.Check(bound));
            },
            cancellation
        );

    /// <summary>The transfer function from the source to the sink, in the language's syntax.</summary>
    /// <exception cref="InputException">The graph has none.</exception>
    public string Solve(CancellationToken cancellation = default) =>
        Evaluate(() => new GraphExpr(bound.Graph, GraphQuantity.Transfer, null, []), cancellation);

    /// <summary>The exact value of an expression such as <c>throughput()</c>, in the language's syntax.</summary>
    /// <exception cref="InputException">The expression has errors, or has no exact value.</exception>
    public string Evaluate(string expression, CancellationToken cancellation = default) =>
        Evaluate(() => bound.BindExpression(expression), cancellation);

    /// <summary>The value of an expression at the model's defaults.</summary>
    /// <exception cref="InputException">The expression has errors, or a symbol in it has no value.</exception>
    public double EvaluateNumeric(string expression, CancellationToken cancellation = default) =>
        Run(
            () =>
            {
                var expr = bound.BindExpression(expression);
                return double.Parse(
                    Derivation.Decimal(bound, Validated(Point.Defaults), expr),
                    System.Globalization.CultureInfo.InvariantCulture
                );
            },
            cancellation
        );

    private static T Run<T>(Func<T> work, CancellationToken cancellation)
    {
        try
        {
            using var budget = Budget.Until(cancellation);
            return Workers.Run(work);
        }
        catch (LimitExceededException limit)
        {
            throw new InputException(limit.Message);
        }
    }

    private string Evaluate(Func<Expr> bind, CancellationToken cancellation) =>
        Run(
            () =>
            {
                var expr = bind();
                Validated(Point.Of(_ => null));
                return Derivation.Formula(bound, expr).ToString();
            },
            cancellation
        );

    private Calculator Validated(Point point)
    {
        bound.RequireSettingsUsed();
        var calculator = new Calculator(bound, point);
        calculator.RequireValid();
        return calculator;
    }
}
