namespace CrnVerify.Language;

// Symbols that a notation covers.
internal sealed partial class FormulaParser
{
    private static Expr PlacedAt(Expr value, SourceSpan span) => value.MapParts(part => PlacedAt(part, span)) with { Span = span };

    /// <summary>The value of the notation that fits what comes next; null, with nothing taken, if none does.</summary>
    private Expr? TryNotation()
    {
        var start = cursor.Position;
        var mayFit = names.Notations.Any(notation => TexSymbol.CanStartWith(cursor.Next) || notation.Symbol.Head == cursor.Next.Name);
        var symbol = mayFit ? NextSymbol() : null;
        var isVariable = symbol is { Subscripts: [], Marks: [] } && names.Variables.Contains(symbol.Head);
        var value =
            symbol is null || isVariable ? null : ByNotation(symbol, [.. names.Notations.Where(each => each.HasSameLetter(symbol))]);
        cursor.Position = value is null ? start : cursor.Position;
        return value;
    }

    /// <summary>The most specific notation stands: one with arguments, then one with a superscript, then the fewest blanks.</summary>
    private Expr? ByNotation(TexSymbol symbol, List<Notation> candidates)
    {
        var end = cursor.Position;
        var inside = candidates.Any(candidate => candidate.Arguments is not null) ? cursor.Bracketed() : null;
        var arguments = inside is null ? null : Notation.SplitArguments(inside);
        var best = candidates
            .Select(candidate => (Notation: candidate, Blanks: candidate.Match(symbol, arguments, names.IsIndex)))
            .Where(fit => fit.Blanks is not null)
            .GroupBy(fit => (fit.Notation.Arguments is not null, fit.Notation.Symbol.Superscript is not null, -fit.Blanks!.Count))
            .MaxBy(fits => fits.Key)
            ?.ToList();
        if (best is not [var (notation, blanks), .. var rivals])
        {
            return
                candidates.Find(candidate => candidate.MatchesSubscripts(symbol, names.IsIndex, [])) is { } near
                && names.Readings(symbol, arguments is not null) is [{ IsNew: true }]
                ? throw symbol.Span.Error($"the notation at {near.Span} has another superscript or other arguments than this {symbol}")
                : null;
        }

        if (rivals is [var (rival, _), ..])
        {
            throw Ambiguous(symbol.Span, notation.Value, rival.Value, $"the notations at {notation.Span} and {rival.Span} both fit");
        }

        cursor.Position = notation.Arguments is null ? end : cursor.Position;
        var value = Filled(notation.Value, blanks!, symbol.Span);
        return notation.Symbol.Superscript is null && symbol.Superscript is not null ? Raised(value, symbol)
            : notation.Arguments is null ? BeforeBracket(value, symbol, isNew: false)
            : value;
    }

    /// <summary>Names are bound after this, so none may come under a sum that would capture it.</summary>
    private Expr Filled(Expr template, Dictionary<string, TexToken[]> blanks, SourceSpan span)
    {
        var values = blanks.ToDictionary(blank => blank.Key, blank => Parse(blank.Value));
        var ownVariables = template.Descendants().SelectMany(UnboundNames.VariablesOf);
        var clash = ownVariables.FirstOrDefault(name =>
            values.ContainsKey(name) || values.Values.Any(value => UnboundNames.Mention(value, name))
        )
            ?? UnboundNames
                .FreeIn(template)
                .Select(use => use.Name)
                .FirstOrDefault(name => !values.ContainsKey(name) && names.Variables.Contains(name) && names.IsModelName(name));
        return clash is null
            ? PlacedAt(template, span).Rewrite(part => part is NameExpr { Indices: [] } name ? values.GetValueOrDefault(name.Name) : null)
            : throw span.Error($"'{clash}' means one thing here and another in this symbol's notation; define its value with 'let'");
    }
}
