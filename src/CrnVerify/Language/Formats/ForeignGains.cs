using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Reads gains in the syntax of the tool that wrote them. A bare name is the user's symbol there too.</summary>
internal static partial class ForeignGains
{
    private static readonly Dictionary<string, string> FunctionNames = new()
    {
        ["Abs"] = "abs",
        ["Min"] = "min",
        ["Max"] = "max",
        ["ln"] = "log",
        ["ceiling"] = "ceil",
        ["binomial"] = "binom",
        ["nchoosek"] = "binom",
        ["lowergamma"] = "gamma_lower",
        ["uppergamma"] = "gamma_upper",
    };

    /// <summary>Our own syntax with SymPy's names for functions and exact numbers.</summary>
    public static Expr SymPy(Excerpt gain) => Translated(Parse(gain), powersGroupLeft: false);

    public static Expr Matlab(Excerpt gain) =>
        Translated(Parse(gain with { Text = ElementwiseDot().Replace(gain.Text, " ") }), powersGroupLeft: true);

    private static Expr Parse(Excerpt gain) => Parser.ParsePiece(gain, parser => parser.Expression());

    private static Expr Translated(Expr expr, bool powersGroupLeft)
    {
        if (powersGroupLeft && expr is PowerExpr { Exponent: var exponent } && IsBarePower(exponent))
        {
            throw expr.Span.Error("MATLAB reads a^b^c as (a^b)^c, and mathematics as a^(b^c); add the brackets");
        }

        return expr.MapParts(part => Translated(part, powersGroupLeft)) switch
        {
            CallExpr { Name: "Rational", Arguments: [var top, var bottom] } => Build.Divide(top, bottom) with { Span = expr.Span },
            CallExpr { Name: "S" or "Integer" or "Rational" or "sym", Arguments: [NumberExpr number] } => number,
            CallExpr call when FunctionNames.TryGetValue(call.Name, out var name) => call with { Name = name },
            ProductExpr { Factors: [{ Value: SumExpr { Terms: [{ Inverted: true } first] } }, ..] } product => Build.Negate(
                product with
                {
                    Factors = [new(first.Value), .. product.Factors.Skip(1)],
                }
            ) with
            {
                Span = expr.Span,
            },
            var other => other,
        };
    }

    /// <summary>A bracket around an expression belongs to its span, and so ends after its last part.</summary>
    private static bool IsBarePower(Expr expr) =>
        expr switch
        {
            PowerExpr power => power.Span.End == power.Exponent.Span.End,
            SumExpr { Terms: [var only] } => expr.Span.End == only.Value.Span.End && IsBarePower(only.Value),
            _ => false,
        };

    [GeneratedRegex(@"\.(?=[*/^])")]
    private static partial Regex ElementwiseDot();
}
