namespace CrnVerify.Language;

// Sums, products and integrals over a variable, and how far each reaches.
internal sealed partial class FormulaParser
{
    /// <summary>The big operators whose bodies ran to the end of the last term, and whether a bracket closed each body.</summary>
    private List<(AggregateExpr Operator, bool IsBracketed)> open = [];

    /// <summary>The operators of all earlier terms, whose variables a later term must not use.</summary>
    private readonly List<AggregateExpr> passed = [];

    private static string VariableOf(AggregateExpr aggregate) => aggregate.Over.Ranges[0].Variable.Name;

    private static InputException UnclearReach(SourceSpan at, AggregateExpr aggregate, Func<Expr, Expr> extend) =>
        Ambiguous(
            at,
            extend(aggregate),
            aggregate with
            {
                Body = extend(aggregate.Body),
            },
            $"put brackets or braces round the whole {(aggregate.IsProduct ? "product" : "sum")}, or brackets round its body"
        );

    /// <summary>Their variables stay in scope, so that a later <c>b_n</c> is seen to use n.</summary>
    private List<(AggregateExpr Operator, bool IsBracketed)> TakeOpenOperators()
    {
        (var earlier, open) = (open, []);
        names.Variables.AddRange(earlier.Select(entry => VariableOf(entry.Operator)));
        passed.AddRange(earlier.Select(entry => entry.Operator).ExceptBy(passed.Select(VariableOf), VariableOf).ToList());
        return earlier;
    }

    /// <summary>A body ends at a plus or minus only if a bracket closes it or the next term has a big operator of its own.</summary>
    private void RefuseUnclearReach(List<(AggregateExpr Operator, bool IsBracketed)> earlier, Operand term, TexToken sign)
    {
        var unclear = earlier
            .Select(entry => entry.Operator)
            .Concat(passed)
            .FirstOrDefault(other => UnboundNames.Mention(term.Value, VariableOf(other)))
            ?? (earlier is [{ IsBracketed: false } innermost, ..] && open.Count == 0 ? innermost.Operator : null);
        if (unclear is not null)
        {
            throw UnclearReach(sign.Span, unclear, start => new SumExpr([new(start), term]));
        }
    }

    /// <summary>The operator, then any factors that follow it and are not its own.</summary>
    private List<Operand> BigOperator(bool isDivisor)
    {
        var command = cursor.Take();
        var range = Range(command);
        var name = range.Variable.Name;
        var bodyStart = cursor.Next;
        names.Variables.Add(name);
        var body = Product();
        names.Variables.RemoveAt(names.Variables.Count - 1);
        AggregateExpr Over(List<Operand> factors) =>
            new(command.Text == @"\prod", ProductOf(factors), new([range], null)) { Span = command.Span.To(factors[^1].Value.Span) };

        // A constant factor may stand inside a sum or outside it, with the same value. Not so for a product or a divisor.
        var own = Math.Max(1, body.FindLastIndex(factor => UnboundNames.Mention(factor.Value, name)) + 1);
        var isLinear = command.Text == @"\sum" && !isDivisor;
        var meetsOperator =
            !isDivisor
            && own < body.Count
            && body[own].Value is AggregateExpr next
            && (isLinear || next.IsProduct || VariableOf(next) == name);
        if (own < body.Count && !isLinear && !meetsOperator)
        {
            throw UnclearReach(body[own].Value.Span, Over(body[..own]), start => ProductOf([new(start), .. body[own..]]));
        }

        own = meetsOperator ? own : body.Count;
        open.Add((Over(body[..own]), IsBracketed: own == 1 && bodyStart.OpensBracket));
        return [new(open[^1].Operator), .. body[own..]];
    }

    /// <summary>Reads <c>_{n=1}^{L}</c> or <c>_{1 \le n &lt; L}</c>.</summary>
    private IndexRange Range(TexToken command)
    {
        var (below, above) = Ends();
        var (parts, relations) = (below ?? []).SplitAtRelations();
        Expr End(TexToken[] end, Relation relation, bool isUpper) =>
            relation == Relation.Less ? Build.Sum([new(Parse(end)), new(Build.One, isUpper)]) : Parse(end);
        return (parts, relations, above) switch
        {
            ([var index, var lower], [Relation.Equal], { } upper) => new(Variable(index, command), Parse(lower), Parse(upper)),
            ([var lower, var index, var upper], [Relation.Less or Relation.LessOrEqual, Relation.Less or Relation.LessOrEqual], null) =>
                new(Variable(index, command), End(lower, relations[0], isUpper: false), End(upper, relations[1], isUpper: true)),
            _ => throw command.Span.Error($"give {command.Text} its variable and both ends, as in {command.Text}_{{n=1}}^{{L}}"),
        };
    }

    private (TexToken[]? Below, TexToken[]? Above) Ends()
    {
        TexToken[]? Script(string mark) => cursor.TryTake(mark) ? cursor.Argument() : null;
        var (below, above) = (Script("_"), Script("^"));
        return (below ?? Script("_"), above);
    }

    private static Local Variable(TexToken[] written, TexToken command) =>
        TexSymbol.TryReadAll(written) is { Superscript: null, HasFont: false } symbol
        && TexNames.PlainName(symbol, symbol.Subscripts.Count) is var name
        && Names.IsName(name)
            ? new(name)
            : throw command.Span.Error($"the variable of {command.Text} must be one symbol");

    /// <summary>The body ends at the differential that belongs to this sign.</summary>
    private IntegralExpr Integral(TexToken command)
    {
        var (below, above) = Ends();
        var rest = cursor.Rest;
        var signs = 1;
        var end = rest.TopLevel(token => token.Text is "d" or @"\int")
            .Where(at => rest[at].Text != "d" || (cursor.Ahead(at + 1).IsName && cursor.Ahead(at - 1).Text is not ("_" or "^")))
            .FirstOrDefault(at => (signs += rest[at].Text == "d" ? -1 : 1) == 0, -1);
        if (below is null || above is null || end < 0 || (!rest[end].IsWord && names.HasSymbol("d")))
        {
            throw command.Span.Error(@"an integral needs both ends and a differential, as in \int_0^1 x \,\mathrm{d}x");
        }

        var lower = below.Spelling() == @"-\infty" ? null : Parse(below);
        var upper = above.Spelling() is @"\infty" or @"+\infty" ? null : Parse(above);
        var body = cursor.Take(end + 1)[..^1].WithoutClosingPunctuation();
        var variable = Variable(TexSymbol.TryRead(cursor)?.Written ?? [], command);
        names.Variables.Add(variable.Name);
        var integrand = body.Length == 0 ? Build.One : Parse(body);
        names.Variables.RemoveAt(names.Variables.Count - 1);
        return new(integrand, variable, lower, upper);
    }
}
