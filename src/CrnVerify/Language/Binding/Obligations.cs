namespace CrnVerify.Language;

/// <summary>Tells hypotheses from things to check: a file cannot assume anything about a symbol that its user defines.</summary>
internal static class Obligations
{
    public static void Sort(BoundModel model, List<Inclusion> inclusions, List<(Inclusion Where, Statement Hypothesis)> hypotheses)
    {
        foreach (var (where, hypothesis) in hypotheses)
        {
            // A definition in the file itself, or in one that it uses, was there when the assumption was written.
            bool IsForeign(Clause clause) => !where.Sees(clause.Span);

            // The obligation falls to the first file that brings the assumption and the definition together.
            bool IsOurs(Clause clause) => !inclusions.Skip(1).Any(used => used.Sees(clause.Span) && used.Sees(hypothesis.Span));

            if (hypothesis is Assumption assumption)
            {
                var bindings = SymbolsIn(assumption, IsForeign).SelectMany(symbol => symbol.Definitions).Where(IsForeign).ToList();
                if (bindings.Count == 0)
                {
                    model.Assumptions.Add(assumption);
                }
                else if (bindings.Any(IsOurs))
                {
                    Add(model, assumption.Relation, assumption.Over, assumption.Span);
                }
            }
            else if (hypothesis is DomainStatement declaration && where.Module.Find(declaration.Name) is { } symbol)
            {
                foreach (var clause in symbol.Definitions.Where(IsForeign).Where(IsOurs))
                {
                    AddRange(model, symbol, clause, declaration);
                }
            }
        }
    }

    /// <summary>The symbols that the assumption mentions, directly or through the definitions that its own file can see.</summary>
    private static HashSet<Symbol> SymbolsIn(Assumption assumption, Func<Clause, bool> isForeign)
    {
        HashSet<Symbol> found = [];
        var waiting = new Queue<Expr>(assumption.Relation.Parts());
        HashSet<GraphDefinition> graphs = [];
        while (waiting.TryDequeue(out var expr))
        {
            var reached = expr switch
            {
                // A size says how much an assumption covers, not what it is about.
                SymbolExpr { Symbol.IsSize: true } => [],
                SymbolExpr { Symbol: var symbol } use => (found.Add(symbol) ? symbol.Definitions : [])
                    .Where(clause => !isForeign(clause))
                    .Select(clause => clause.Value)
                    .Concat(symbol.IsFunction ? use.Arguments : []),
                GraphExpr { Graph: var graph } when graphs.Add(graph) => graph.Parts,
                AggregateExpr aggregate => [aggregate.Body],
                _ => expr.Parts(),
            };
            reached.ToList().ForEach(waiting.Enqueue);
        }

        return found;
    }

    private static void AddRange(BoundModel model, Symbol symbol, Clause clause, DomainStatement declaration)
    {
        var patterns = clause.Patterns ?? [];
        if (patterns.OfType<LocalExpr>().Any(pattern => clause.Over.Ranges.All(range => range.Variable != pattern.Local)))
        {
            return;
        }

        var member = new SymbolExpr(symbol, patterns) { Span = clause.Span };
        Comparison[] relations = declaration.Domain switch
        {
            Domain.Size =>
            [
                new(member, Relation.GreaterOrEqual, Build.One),
                new(member, Relation.Equal, Build.Call(Function.Floor, member)),
            ],
            Domain.Positive => [new(member, Relation.Greater, Build.Zero)],
            _ => [new(member, Relation.GreaterOrEqual, Build.Zero), new(member, Relation.LessOrEqual, Build.One)],
        };
        foreach (var relation in relations)
        {
            Add(model, relation, clause.Over, declaration.Span);
        }
    }

    private static void Add(BoundModel model, Comparison relation, Quantifier over, SourceSpan span)
    {
        var label = relation + ExprPrinter.Print(over);
        if (model.Obligations.All(earlier => earlier.Label != label))
        {
            model.Obligations.Add(new Claim(label, IsErratum: false, relation, over) { Span = span });
        }
    }
}
