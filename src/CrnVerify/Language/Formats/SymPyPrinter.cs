using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Prints text for <c>sympify</c>, which is also exact as Python code once its bare names are symbols.</summary>
internal sealed partial class SymPyPrinter() : ForeignPrinter("SymPy")
{
    protected override string Legal(string name) => name;

    protected override string Variable(string name) => NeverSpecial().IsMatch(name) ? name : $"Symbol('{name}')";

    protected override string Exact(string whole) => $"S({whole})";

    protected override string Power(string basis, string exponent) => $"{basis}**{exponent}";

    protected override string Member(string name, IReadOnlyList<Expr> arguments, bool isFunction) =>
        isFunction ? $"Function('{name}')({List(arguments)})" : $"IndexedBase('{name}')[{List(arguments)}]";

    protected override string Call(Function function, IReadOnlyList<Expr> arguments) =>
        function switch
        {
            Function.Binom => "binomial",
            Function.Abs or Function.Min or Function.Max => function.ToString(),
            Function.Ceil => "ceiling",
            Function.GammaLower => "lowergamma",
            Function.GammaUpper => "uppergamma",
            _ => function.Spelled(),
        } + $"({List(arguments)})";

    protected override string Aggregate(bool isProduct, string body, IndexRange range) =>
        $"{(isProduct ? "Product" : "Sum")}({body}, ({Text(range.Variable)}, {List([range.Lower, SafeUpper(range)])}))";

    protected override string Choice(string condition, string then, string otherwise) =>
        $"Piecewise(({then}, {condition}), ({otherwise}, True))";

    protected override string Compare(string left, Relation relation, string right) =>
        relation switch
        {
            Relation.Equal => $"Eq({left}, {right})",
            Relation.NotEqual => $"Ne({left}, {right})",
            _ => $"{left} {relation.Spelled()} {right}",
        };

    protected override string Join(bool isAnd, IEnumerable<string> parts) => $"{(isAnd ? "And" : "Or")}({string.Join(", ", parts)})";

    protected override string Derivative(string body, string variable) => $"diff({body}, {variable})";

    protected override string Integral(string body, string variable, string? lower, string? upper) =>
        $"Integral({body}, ({variable}, {lower ?? "-oo"}, {upper ?? "oo"}))";

    /// <summary>SymPy and Python define many words, but only these few of one letter with digits or a subscript.</summary>
    [GeneratedRegex(@"\A(?!([EINOQS]|E1|n_order)\z)[A-Za-zα-ωΑ-Ω]([0-9]*|_[A-Za-z0-9_]+)\z")]
    private static partial Regex NeverSpecial();
}
