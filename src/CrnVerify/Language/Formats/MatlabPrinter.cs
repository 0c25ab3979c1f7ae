using System.Numerics;

namespace CrnVerify.Language;

/// <summary>Prints code for MATLAB's Symbolic Math Toolbox, to follow a <c>syms</c> line. A member is a call, <c>s(n)</c>.</summary>
internal sealed class MatlabPrinter() : ForeignPrinter("MATLAB")
{
    private const long LargestExactDouble = 1L << 53;

    // Keywords, constants, and the functions that a formula may call.
    private static readonly HashSet<string> Special =
    [
        .. """
            break case catch classdef continue else elseif end for function global if otherwise parfor persistent return spmd switch try while
            i j pi eps Inf inf NaN nan true false ans catalan eulergamma
            sym syms symsum symprod piecewise diff int nchoosek factorial exp log sqrt abs min max floor ceil gamma igamma
            """.Split(' ', '\n'),
    ];

    protected override string Legal(string name) => Greek.InAscii(name) is var ascii && Special.Contains(ascii) ? $"{ascii}_" : ascii;

    protected override string Whole(BigInteger value) => BigInteger.Abs(value) < LargestExactDouble ? base.Whole(value) : $"sym('{value}')";

    protected override string Exact(string whole) => $"sym({whole})";

    protected override string Member(string name, IReadOnlyList<Expr> arguments, bool isFunction) => $"{name}({List(arguments)})";

    protected override string Call(Function function, IReadOnlyList<Expr> arguments)
    {
        var first = arguments.All(IsPlainWhole) ? Exact(Text(arguments[0])) : Text(arguments[0]);
        var all = arguments.Count == 1 ? first : $"{first}, {List(arguments.Skip(1))}";
        return function switch
        {
            Function.Binom => $"nchoosek({all})",
            Function.Min or Function.Max => $"{function.Spelled()}([{all}])",
            Function.GammaUpper => $"igamma({all})",
            Function.GammaLower => $"({Call(Function.Gamma, [arguments[0]])} - igamma({all}))",
            _ => $"{function.Spelled()}({all})",
        };
    }

    protected override string Aggregate(bool isProduct, string body, IndexRange range) =>
        $"{(isProduct ? "symprod" : "symsum")}({body}, {Text(range.Variable)}, {List([range.Lower, SafeUpper(range)])})";

    protected override string Choice(string condition, string then, string otherwise) => $"piecewise({condition}, {then}, {otherwise})";

    protected override string Compare(string left, Relation relation, string right) =>
        $"{left} {relation switch { Relation.Equal => "==", Relation.NotEqual => "~=", _ => relation.Spelled() }} {right}";

    protected override string Join(bool isAnd, IEnumerable<string> parts) => $"({string.Join(isAnd ? " & " : " | ", parts)})";

    protected override string Derivative(string body, string variable) => $"diff({body}, {variable})";

    protected override string Integral(string body, string variable, string? lower, string? upper) =>
        $"int({body}, {variable}, {lower ?? "-Inf"}, {upper ?? "Inf"})";
}
