using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

// Functions, big operators and the quantities of a graph.
internal sealed partial class LatexPrinter
{
    private static string Operator(string name) => $@"\operatorname{{{LatexText.Escape(name)}}}";

    private static string Stacked(List<string> rows) => rows is [var only] ? only : $@"\substack{{{string.Join(@" \\ {}", rows)}}}";

    private string Call(string head, IReadOnlyList<Expr> arguments) =>
        head + Bracketed(string.Join(", ", arguments.Select(Write)), arguments.Sum(Width) > WidestStretched);

    private string BuiltIn(FunctionExpr call) =>
        (call.Function, call.Arguments) switch
        {
            (Function.Binom, [var n, var k]) => $@"\binom{{{Write(n)}}}{{{Write(k)}}}",
            (Function.Factorial, [var n]) => Base(n) + "!",
            (Function.Sqrt, [var x]) => $@"\sqrt{{{Write(x)}}}",
            (Function.Abs, [var x]) => $@"\left|{Write(x)}\right|",
            (Function.Floor, [var x]) => $@"\left\lfloor {Write(x)}\right\rfloor",
            (Function.Ceil, [var x]) => $@"\left\lceil {Write(x)}\right\rceil",
            (Function.Gamma or Function.GammaUpper, _) => Call(@"\Gamma", call.Arguments),
            (Function.GammaLower, _) => Call(@"\gamma", call.Arguments),
            (Function.Exp or Function.Log or Function.Min or Function.Max, _) => Call($@"\{call.Function.Spelled()}", call.Arguments),
            _ => Call(Operator(call.Function.Spelled()), call.Arguments),
        };

    private string Quantity(GraphExpr query)
    {
        var head = Operator(query.Quantity.Spelled()) + names.Above(query.Graph.Prefix.TrimEnd('.'));
        return query.Argument is { } argument ? Call(head, [argument]) : $"{head}({string.Join(", ", query.Nodes.Select(Write))})";
    }

    private string Aggregate(AggregateExpr aggregate)
    {
        var (sign, ranges) = (aggregate.IsProduct ? @"\prod" : @"\sum", aggregate.Over.Ranges);
        List<string> filter = aggregate.Over.Filter is { } condition ? [Write(condition)] : [];
        var signs = ranges.Select(
            (range, position) =>
            {
                var below = Stacked([$"{Name(range.Variable)}={Write(range.Lower)}", .. position == ranges.Count - 1 ? filter : []]);
                return $"{sign}_{{{below}}}^{{{Write(range.Upper)}}}";
            }
        );
        return $"{string.Join(' ', signs.DefaultIfEmpty($"{sign}_{{{string.Concat(filter)}}}"))} {Tight(aggregate.Body)}";
    }

    private string Integral(IntegralExpr integral)
    {
        var lower = integral.Lower is null ? @"-\infty" : Write(integral.Lower);
        var upper = integral.Upper is null ? @"\infty" : Write(integral.Upper);
        return $@"\int_{{{lower}}}^{{{upper}}} {Tight(integral.Body)} \, \mathrm{{d}}{Name(integral.Variable)}";
    }

    private string At(AtExpr at)
    {
        List<string> values = [.. at.Assignments.Select(each => $"{Write(each.Target)}={Exponent(each.Value)}")];
        if (values.Count > 2 || values.Any(IsTall))
        {
            // As a subscript, these would be too small to read.
            var listed = string.Join(@",\ \allowbreak ", values.Select(value => KeptTogether(value, 0)));
            return Bracketed($@"{Write(at.Body)} \text{{ at }} \allowbreak {listed}", breakable: true, "[", "]");
        }

        return Width(at.Body) > WidestStretched
            ? $@"{InBrackets(at.Body)}\bigg|_{{{Stacked(values)}}}"
            : $@"\left.{Tight(at.Body)}\right|_{{{Stacked(values)}}}";
    }

    private string Cases(IfExpr choice)
    {
        Budget.EnsureStack();
        var rest =
            choice.Otherwise is IfExpr next && marked?.Contains(next) != true
                ? Cases(next)
                : $@"{FullSize}{Write(choice.Otherwise)} & \text{{otherwise}}";
        return $@"{FullSize}{Write(choice.Then)} & \text{{if }} {Write(choice.Condition)} \\[1ex] {rest}";
    }
}
