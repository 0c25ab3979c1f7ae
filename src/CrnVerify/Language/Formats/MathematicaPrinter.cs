using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Prints the Wolfram Language, where an underscore makes a pattern and a capitalised word may be built in.</summary>
internal sealed partial class MathematicaPrinter() : ForeignPrinter("Mathematica")
{
    protected override char Suffix => '$';

    protected override string Legal(string name)
    {
        var letters = string.Concat(
            name.Select(c =>
                c is '_' or '.' ? "$"
                : char.IsAscii(c) || Greek.NameOf(c) is not null ? $"{c}"
                : $"u{(int)c:x4}"
            )
        );
        return letters[0] == '$' ? $"x{letters}"
            : MayBeBuiltIn().IsMatch(letters) ? $"{letters}$"
            : letters;
    }

    protected override string Member(string name, IReadOnlyList<Expr> arguments, bool isFunction) => $"{name}[{List(arguments)}]";

    protected override string Call(Function function, IReadOnlyList<Expr> arguments) =>
        function switch
        {
            Function.Binom => $"Binomial[{List(arguments)}]",
            Function.Ceil => $"Ceiling[{List(arguments)}]",
            Function.GammaUpper => $"Gamma[{List(arguments)}]",
            Function.GammaLower => $"Gamma[{List([arguments[0], Build.Zero, arguments[1]])}]",
            _ => $"{function}[{List(arguments)}]",
        };

    protected override string Aggregate(bool isProduct, string body, IndexRange range) =>
        $"{(isProduct ? "Product" : "Sum")}[{body}, {{{Text(range.Variable)}, {List([range.Lower, range.Upper])}}}]";

    protected override string Choice(string condition, string then, string otherwise) =>
        $"Piecewise[{{{{{then}, {condition}}}}}, {otherwise}]";

    protected override string Compare(string left, Relation relation, string right) =>
        $"{left} {(relation == Relation.Equal ? "==" : relation.Spelled())} {right}";

    protected override string Join(bool isAnd, IEnumerable<string> parts) => $"({string.Join(isAnd ? " && " : " || ", parts)})";

    protected override string Derivative(string body, string variable) => $"D[{body}, {variable}]";

    protected override string Integral(string body, string variable, string? lower, string? upper) =>
        $"Integrate[{body}, {{{variable}, {lower ?? "-Infinity"}, {upper ?? "Infinity"}}}]";

    [GeneratedRegex(@"\A([CDEIKNOπ]|[A-Z][A-Za-z][A-Za-z0-9]*)\z")]
    private static partial Regex MayBeBuiltIn();
}
