using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>The one place that knows which expressions an expression is made of.</summary>
internal static class ExprTree
{
    /// <summary>A copy with each direct part replaced.</summary>
    public static Expr MapParts(this Expr expr, Func<Expr, Expr> map)
    {
        Budget.EnsureStack();
        return expr switch
        {
            SumExpr e => e with { Terms = [.. e.Terms.Select(term => term with { Value = map(term.Value) })] },
            ProductExpr e => e with { Factors = [.. e.Factors.Select(factor => factor with { Value = map(factor.Value) })] },
            PowerExpr e => e with { Base = map(e.Base), Exponent = map(e.Exponent) },
            AggregateExpr e => e with { Body = map(e.Body), Over = e.Over.Map(map) },
            IntegralExpr e => e with { Body = map(e.Body), Lower = Optional(e.Lower, map), Upper = Optional(e.Upper, map) },
            IfExpr e => e with { Condition = e.Condition.Map(map), Then = map(e.Then), Otherwise = map(e.Otherwise) },
            DiffExpr e => e with { Body = map(e.Body), Variable = map(e.Variable) },
            AtExpr e => e with { Body = map(e.Body), Assignments = e.Assignments.Map(map) },
            ArgMaxExpr e => e with { Body = map(e.Body), Over = e.Over.Map(map) },
            FadingEventExpr e => e with { Event = e.Event.Map(map) },
            NameExpr { Indices.Count: > 0 } e => e with { Indices = [.. e.Indices.Select(map)] },
            CallExpr e => e with { Arguments = [.. e.Arguments.Select(map)] },
            SymbolExpr { Arguments.Count: > 0 } e => e with { Arguments = [.. e.Arguments.Select(map)] },
            FunctionExpr e => e with { Arguments = [.. e.Arguments.Select(map)] },
            GraphExpr e => e with { Argument = Optional(e.Argument, map), Nodes = [.. e.Nodes.Select(node => node.Map(map))] },
            _ => expr,
        };
    }

    public static Comparison Map(this Comparison comparison, Func<Expr, Expr> map) =>
        comparison with
        {
            Left = map(comparison.Left),
            Right = map(comparison.Right),
        };

    public static Condition Map(this Condition condition, Func<Expr, Expr> map) =>
        condition is Junction junction
            ? junction with
            {
                Parts = [.. junction.Parts.Select(part => part.Map(map))],
            }
            : ((Comparison)condition).Map(map);

    public static Quantifier Map(this Quantifier over, Func<Expr, Expr> map) =>
        over.IsOnce
            ? over
            : new(
                [.. over.Ranges.Select(range => range with { Lower = map(range.Lower), Upper = map(range.Upper) })],
                over.Filter?.Map(map)
            );

    public static NodeName Map(this NodeName node, Func<Expr, Expr> map) =>
        node.Indices.Count == 0 ? node : node with { Indices = [.. node.Indices.Select(map)] };

    public static Axis Map(this Axis axis, Func<Expr, Expr> map) =>
        axis with
        {
            Variable = map(axis.Variable),
            Lower = map(axis.Lower),
            Upper = map(axis.Upper),
        };

    public static IReadOnlyList<Assignment> Map(this IReadOnlyList<Assignment> assignments, Func<Expr, Expr> map) =>
        [.. assignments.Select(assignment => new Assignment(map(assignment.Target), map(assignment.Value)))];

    public static IReadOnlyList<Expr> Parts(this Expr expr) => Collect(map => expr.MapParts(map));

    public static IReadOnlyList<Expr> Parts(this Condition condition) => Collect(map => condition.Map(map));

    public static IReadOnlyList<Expr> Parts(this Quantifier over) => over.IsOnce ? [] : Collect(map => over.Map(map));

    public static IReadOnlyList<Expr> Parts(this Claim claim) => [.. claim.Relation.Parts(), .. claim.Over.Parts()];

    public static IReadOnlyList<Expr> Parts(this Assumption assumption) => [.. assumption.Relation.Parts(), .. assumption.Over.Parts()];

    /// <summary>The expression and everything inside it, in reading order; definitions and graphs are not entered.</summary>
    public static IEnumerable<Expr> Descendants(this Expr expr)
    {
        var waiting = new Stack<Expr>([expr]);
        while (waiting.TryPop(out var next))
        {
            yield return next;
            foreach (var part in next.Parts().Reverse())
            {
                waiting.Push(part);
            }
        }
    }

    /// <summary>Replaces, from the top down, each expression for which <paramref name="replace"/> has an answer.</summary>
    public static Expr Rewrite(this Expr expr, Func<Expr, Expr?> replace) => replace(expr) ?? expr.MapParts(part => part.Rewrite(replace));

    public static Expr Substitute(this Expr expr, IReadOnlyDictionary<Local, Expr> values) =>
        expr.Rewrite(part => part is LocalExpr local ? values.GetValueOrDefault(local.Local) : null);

    public static bool Mentions(this Expr expr, Local local) => expr.Descendants().Any(part => part is LocalExpr use && use.Local == local);

    private static Expr? Optional(Expr? expr, Func<Expr, Expr> map) => expr is null ? null : map(expr);

    private static List<Expr> Collect(Action<Func<Expr, Expr>> visit)
    {
        List<Expr> parts = [];
        visit(part =>
        {
            parts.Add(part);
            return part;
        });
        return parts;
    }
}
