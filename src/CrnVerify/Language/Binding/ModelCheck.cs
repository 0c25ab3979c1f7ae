namespace CrnVerify.Language;

/// <summary>The errors and warnings that show only once the whole model is bound.</summary>
internal static class ModelCheck
{
    public static void Run(BoundModel model, ErrorList errors)
    {
        var graphParts = model.Root.WithDescendants.SelectMany(module => module.Graph.Parts).ToList();
        var stated = model.Claims.SelectMany(claim => claim.Relation.Parts()).Concat(model.Assumptions.SelectMany(a => a.Relation.Parts())).ToList();
        var defined = model.Symbols.SelectMany(symbol => symbol.Definitions).Select(clause => clause.Value).ToList();
        graphParts.Concat(stated).ToList().ForEach(expr => errors.Attempt(() => FadingCheck.RequireNumber(expr)));
        defined.ForEach(expr => errors.Attempt(() => FadingCheck.RequireEventsWellFormed(expr)));
        CheckReferences(model, errors);
        WarnOfUnboundMembers(model, [.. graphParts, .. stated, .. defined]);
        if (graphParts.Count > 0 && model.Claims.Any())
        {
            WarnOfStraySymbols(model, new Dependencies(graphParts));
        }
    }

    private static void CheckReferences(BoundModel model, ErrorList errors)
    {
        var labels = model.Claims.Select(claim => claim.Label).ToHashSet();
        HashSet<string> figures = [];
        foreach (var figure in model.Contents.OfType<Figure>().Where(figure => !figures.Add(figure.Name)))
        {
            errors.Add(figure.Span, $"there is already a figure '{figure.Name}'");
        }

        foreach (var curve in model.Contents.OfType<Curve>().Where(curve => !figures.Contains(curve.Figure)))
        {
            errors.Add(curve.Span, $"there is no figure '{curve.Figure}'{Spelling.Suggest(curve.Figure, figures)}");
        }

        foreach (var note in model.Contents.OfType<Note>().Where(note => !labels.Contains(note.Label)))
        {
            errors.Add(note.Span, $"no claim or erratum is labelled '{note.Label}'{Spelling.Suggest(note.Label, labels)}");
        }
    }

    private static void WarnOfUnboundMembers(BoundModel model, IEnumerable<Expr> everything)
    {
        var uses = everything.SelectMany(expr => expr.Descendants()).OfType<SymbolExpr>();
        foreach (var use in uses.Where(use => use.Symbol.Arities.Count > 0 && !use.Symbol.Arities.Contains(use.Arguments.Count)).DistinctBy(use => use.Symbol))
        {
            model.Warnings.Add(new(use.Span, $"warning: '{use}' is free: the definition at {use.Symbol.Definitions[0].Span} has another number of indices"));
        }
    }

    private static void WarnOfStraySymbols(BoundModel model, Dependencies inGraph)
    {
        var inClaims = new Dependencies(model.Claims.SelectMany(claim => claim.Relation.Parts())).Expressions;
        var rates = inClaims.OfType<GraphExpr>().Select(query => query.Argument).OfType<SymbolExpr>().Select(use => use.Symbol).ToHashSet();
        var strays = inClaims.OfType<SymbolExpr>().Where(use => use.Symbol is { Domain: Domain.Real, Definitions: [], Settings: [], Defaults: [] }
            && !inGraph.Contains(use.Symbol) && use.Symbol != model.Root.Slot && !rates.Contains(use.Symbol));
        foreach (var use in strays.DistinctBy(use => use.Symbol))
        {
            var suggestion = Spelling.Suggest(use.Symbol.Name, inGraph.Symbols.Select(symbol => symbol.Name));
            model.Warnings.Add(new(use.Span, $"warning: '{use.Symbol}' stands in a claim and nowhere in the graph{suggestion}"));
        }
    }
}
