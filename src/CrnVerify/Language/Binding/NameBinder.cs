using System.Collections.Immutable;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Resolves the names in expressions, within one module and under some loop variables and parameters.</summary>
internal sealed class NameBinder(BoundModel model, Module module, ImmutableDictionary<string, Local>? locals = null)
{
    private static readonly string[] SpecialForms = ["sum", "prod", "if", "diff", "at", "Pr", "integral", "argmax"];

    public NameBinder With(Local local) => new(model, module, (locals ?? []).SetItem(local.Name, local));

    public Local? FindLocal(string name) => locals?.GetValueOrDefault(name);

    public (Quantifier Bound, NameBinder Inner) Enter(Quantifier over)
    {
        if (over.IsOnce)
        {
            return (over, this);
        }

        var inner = this;
        List<IndexRange> ranges = [];
        foreach (var range in over.Ranges)
        {
            if (ranges.Any(earlier => earlier.Variable.Name == range.Variable.Name))
            {
                throw range.Lower.Span.Error($"'{range.Variable}' has two ranges");
            }

            ranges.Add(range with { Lower = inner.Bind(range.Lower), Upper = inner.Bind(range.Upper) });
            inner = inner.With(range.Variable);
        }

        return (new(ranges, over.Filter?.Map(inner.Bind)), inner);
    }

    /// <summary>Binds an expression that must be a number, once every definition is known.</summary>
    public Expr BindValue(Expr expr)
    {
        var bound = Bind(expr);
        FadingCheck.RequireNumber(bound);
        return bound;
    }

    public NodeName Bind(NodeName node) => node.Indices.Count == 0 ? node : node.Map(Bind);

    public Expr Bind(Expr expr)
    {
        switch (expr)
        {
            case NumberExpr:
                return expr;
            case SumExpr sum:
                return sum with { Terms = Bind(sum.Terms) };
            case ProductExpr product:
                return product with { Factors = Bind(product.Factors) };
            case NameExpr name:
                return BindName(name);
            case CallExpr call:
                return BindCall(call) with { Span = call.Span };
            case LatexExpr formula:
                return BindLatex(formula);
            case AggregateExpr aggregate:
                var (over, inner) = Enter(aggregate.Over);
                return aggregate with { Over = over, Body = inner.Bind(aggregate.Body) };
            case IntegralExpr integral:
                var ends = (IntegralExpr)(integral with { Body = Build.Zero }).MapParts(Bind);
                return ends with { Body = With(integral.Variable).Bind(integral.Body) };
            default:
                model.HasFading |= expr is FadingEventExpr;
                return expr.MapParts(Bind);
        }
    }

    /// <summary>The symbol that a possibly prefixed name means; a new plain name is a free symbol.</summary>
    public Symbol Resolve(string name, SourceSpan span)
    {
        var (owner, plain) = Locate(name, span);
        if (owner == module)
        {
            return Names.IsName(plain) ? module.FindOrAddFree(plain) : throw span.Error("only a node stands in quotes");
        }

        return owner.Find(plain)
            ?? throw span.Error(
                $"'{name}' is not defined"
                    + (Spelling.Suggest(name, owner.Symbols.Select(s => s.Name)) is [_, ..] near ? near : "; a free symbol takes no prefix")
            );
    }

    private static NodeName AsNode(Expr expr) =>
        expr switch
        {
            NameExpr name => new(name.Name, name.Indices, name.Span),
            NumberExpr { Value: { IsInteger: true } number } => new(number.ToString(), [], expr.Span),
            _ => throw expr.Span.Error("expected a node"),
        };

    private static void RequireCount(CallExpr call, bool fits, string expected)
    {
        if (!fits)
        {
            throw call.Span.Error(
                $"{call.Name} takes {expected}, not {call.Arguments.Count}"
                    + (DecimalComma.Advice(call.Span.Text) is { } advice ? $"; {advice}" : "")
            );
        }
    }

    private static string Arguments(int count) => count == 1 ? "1 argument" : $"{count} arguments";

    /// <summary>A graph may hold a million of these, and a bare array is the smallest list.</summary>
    private Operand[] Bind(IReadOnlyList<Operand> operands)
    {
        Budget.EnsureStack();
        var bound = new Operand[operands.Count];
        for (var i = 0; i < bound.Length; i++)
        {
            bound[i] = operands[i] with { Value = Bind(operands[i].Value) };
        }

        return bound;
    }

    private Expr BindLatex(LatexExpr formula)
    {
        var value = Bind(model.Latex.Read(formula, module, locals?.Keys ?? []));
        model.Files.AddRange([.. formula.Files.ExceptBy(model.Files.Select(file => file.Name), file => file.Name)]);
        if (model.Latex.IsFirstReading(formula))
        {
            model.Contents.Add(new FormulaReading(formula.Tokens.SourceText(), value.ToString()) { Span = formula.Span });
        }

        return value;
    }

    private Expr BindName(NameExpr name)
    {
        if (FindLocal(name.Name) is { } local)
        {
            return name.Indices.Count == 0
                ? new LocalExpr(local) { Span = name.Span }
                : throw name.Span.Error($"'{name.Name}' is a loop variable or a parameter, so it takes no index");
        }

        var symbol = Resolve(name.Name, name.Span);
        model.Mentioned.Add(symbol);
        return new SymbolExpr(symbol, name.Indices.Count == 0 ? name.Indices : [.. name.Indices.Select(Bind)]) { Span = name.Span };
    }

    private Expr BindCall(CallExpr call)
    {
        var (owner, plain) = Locate(call.Name, call.Span);

        // A model's own function comes first, so that a built-in function added later cannot change a model's meaning.
        if (owner.Find(plain, isFunction: true) is { } defined)
        {
            model.Mentioned.Add(defined);
            RequireCount(call, defined.Arities.Contains(call.Arguments.Count), Arguments(defined.Arities.First()));
            return new SymbolExpr(defined, [.. call.Arguments.Select(Bind)]);
        }

        if (GraphQuantities.ByName.TryGetValue(plain, out var quantity))
        {
            return BindQuantity(call, owner.Graph, quantity);
        }

        if (Functions.ByName.TryGetValue(call.Name, out var function))
        {
            var arity = function.Arity();
            var fits = arity is null ? call.Arguments.Count >= 2 : call.Arguments.Count == arity;
            RequireCount(call, fits, arity is { } count ? Arguments(count) : "2 or more arguments");
            model.HasFading |= function.IsFading();
            return new FunctionExpr(function, [.. call.Arguments.Select(Bind)]);
        }

        var known = owner
            .Symbols.Where(symbol => symbol.IsFunction)
            .Select(symbol => symbol.Name)
            .Concat([.. GraphQuantities.ByName.Keys, .. Functions.ByName.Keys, .. SpecialForms]);
        var isSymbol = FindLocal(plain) is not null || owner.Find(plain) is not null;
        var suggestion =
            isSymbol || plain.Length == 1 ? ""
            : plain == "ln" ? "; did you mean 'log'?"
            : Spelling.Suggest(plain, known);
        throw call.Span.Error(
            $"'{call.Name}' is not a function"
                + (
                    suggestion.Length == 0 && call.Arguments is [var only]
                        ? $"; to multiply, write {call.Name}*({only.Span.Text}); for a member, write {call.Name}[{only.Span.Text}]"
                        : suggestion
                )
        );
    }

    private GraphExpr BindQuantity(CallExpr call, GraphDefinition graph, GraphQuantity quantity)
    {
        var count = call.Arguments.Count;
        var (fits, expected) = quantity switch
        {
            GraphQuantity.Transfer => (count is 0 or 2, "no nodes or 2"),
            GraphQuantity.PathGain => (count >= 2, "2 or more nodes"),
            GraphQuantity.LoopGain or GraphQuantity.Cofactor => (count >= 1, "1 or more nodes"),
            _ => quantity.TakesArgument() ? (count == 1, Arguments(1)) : (count == 0, "no argument"),
        };
        RequireCount(call, fits, expected);
        if (!graph.IsWritten)
        {
            throw call.Span.Error($"{call.Name}() needs a graph, and there is no edge");
        }

        model.QueriedGraphs.Add(graph);
        return quantity.TakesArgument()
            ? new(graph, quantity, Bind(call.Arguments[0]), [])
            : new(graph, quantity, null, [.. call.Arguments.Select(node => NodeCheck.RequireKnown(graph, Bind(AsNode(node))))]);
    }

    private (Module Owner, string Plain) Locate(string name, SourceSpan span)
    {
        if (!name.Contains('.'))
        {
            return (module, name);
        }

        var parts = name.Split('.');
        var owner = module;
        foreach (var prefix in parts.SkipLast(1))
        {
            owner = owner.Children.GetValueOrDefault(prefix)
                ?? throw span.Error($"no file is used as '{prefix}'{Spelling.Suggest(prefix, owner.Children.Keys)}");
        }

        return (owner, parts[^1]);
    }
}
