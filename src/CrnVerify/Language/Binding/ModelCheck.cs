using System.Text;
using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>The errors and warnings that show only once the whole model is bound.</summary>
internal static partial class ModelCheck
{
    public static void Run(BoundModel model, ErrorList errors)
    {
        // Walking a large graph is costly, so each check first looks whether it has anything to find.
        var graphParts = model.Root.WithDescendants.SelectMany(module => module.Graph.Parts);
        List<Expr> stated =
        [
            .. model
                .Claims.Select(claim => claim.Relation)
                .Concat(model.Assumptions.Select(a => a.Relation))
                .SelectMany(relation => relation.Parts()),
        ];
        var defined = model.Symbols.SelectMany(symbol => symbol.Definitions).Select(clause => clause.Value).ToList();
        if (model.HasFading)
        {
            List<Expr> values = [.. model.Symbols.SelectMany(symbol => symbol.Defaults.Concat(symbol.Settings)).Select(c => c.Value)];
            graphParts.Concat(stated).Concat(values).ToList().ForEach(expr => errors.Attempt(expr, FadingCheck.RequireNumber));
            defined.ForEach(expr => errors.Attempt(expr, FadingCheck.RequireEventsWellFormed));
        }

        CheckReferences(model, errors);
        WarnOfAssumedEncoding(model);
        WarnOfUnboundMembers(model, graphParts.Concat(stated).Concat(defined));
        WarnOfLookAlikes(model, graphParts.Concat(stated).Concat(defined));
        if (model.Claims.Any() && model.Root.WithDescendants.Any(module => module.Graph.IsWritten))
        {
            WarnOfStraySymbols(model, graphParts);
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

    private static void WarnOfAssumedEncoding(BoundModel model)
    {
        foreach (var file in model.Files.Where(file => file.AssumesLatin1))
        {
            if (UpToFirstForeignLetter().Match(file.Text) is { Success: true } match)
            {
                var letter = file.Whole.Slice(match.Index + match.Length - 1, 1);
                model.Warnings.Add(new(letter, $"warning: the file is not UTF-8, so this was read as the Latin-1 '{letter.Text}'"));
            }
        }
    }

    /// <summary>Comments do not count.</summary>
    [GeneratedRegex(@"^[\x00-\x7F-[#%\n]]*[^\x00-\x7F]", RegexOptions.Multiline)]
    private static partial Regex UpToFirstForeignLetter();

    private static void WarnOfUnboundMembers(BoundModel model, IEnumerable<Expr> everything)
    {
        var uses = model.Symbols.Any(symbol => symbol.Arities.Count > 0) ? UsesIn(everything) : [];
        var unbound = uses.Where(use => use.Symbol.Arities.Count > 0 && !use.Symbol.Arities.Contains(use.Arguments.Count));
        foreach (var use in unbound.DistinctBy(use => use.Symbol))
        {
            var definition = use.Symbol.Definitions[0].Span;
            model.Warnings.Add(new(use.Span, $"warning: '{use}' is free: the definition at {definition} has another number of indices"));
        }
    }

    private static void WarnOfLookAlikes(BoundModel model, IEnumerable<Expr> everything)
    {
        var symbols = model.Symbols.All(symbol => Ascii.IsValid(symbol.Name)) ? [] : model.Symbols;
        foreach (var twins in symbols.GroupBy(symbol => Typography.Shape(symbol.Name)))
        {
            if (
                twins.DistinctBy(symbol => symbol.Name).ToList() is [var first, var second, ..]
                && UsesIn(everything).FirstOrDefault(use => use.Symbol == second) is { } use
            )
            {
                var (one, other) = first.Name.Zip(second.Name).First(pair => pair.First != pair.Second);
                model.Warnings.Add(
                    new(use.Span, $"warning: '{second}' (U+{(int)other:X4}) looks like '{first}' (U+{(int)one:X4}) but is another symbol")
                );
            }
        }
    }

    private static IEnumerable<SymbolExpr> UsesIn(IEnumerable<Expr> everything) =>
        everything.SelectMany(expr => expr.Descendants()).OfType<SymbolExpr>();

    private static void WarnOfStraySymbols(BoundModel model, IEnumerable<Expr> graphParts)
    {
        var inClaims = new Dependencies(model.Claims.SelectMany(claim => claim.Relation.Parts())).Expressions;
        var rates = UsesIn(inClaims.OfType<GraphExpr>().Select(query => query.Argument).OfType<Expr>())
            .Select(use => use.Symbol)
            .ToHashSet();
        var inGraph = new Lazy<Dependencies>(() => new(graphParts));
        var strays = inClaims
            .OfType<SymbolExpr>()
            .Where(use =>
                use.Symbol is { Domain: Domain.Real, Definitions: [], Settings: [], Defaults: [] }
                && use.Symbol != model.Root.Slot
                && !rates.Contains(use.Symbol)
                && !inGraph.Value.Contains(use.Symbol)
            );
        foreach (var use in strays.DistinctBy(use => use.Symbol))
        {
            var suggestion = Spelling.Suggest(use.Symbol.Name, inGraph.Value.Symbols.Select(symbol => symbol.Name));
            model.Warnings.Add(new(use.Span, $"warning: '{use.Symbol}' stands in a claim and nowhere in the graph{suggestion}"));
        }
    }
}
