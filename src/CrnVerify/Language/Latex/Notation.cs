namespace CrnVerify.Language;

/// <summary>
/// <c>notation "s_{ps,n}" = s_ps[n]</c>: what a symbol of a paper means in the model. A letter of a script is a blank
/// if it stands in an index or an argument of the value; a letter among the arguments, if it stands in the value at all.
/// </summary>
internal sealed record Notation(TexSymbol Symbol, IReadOnlyList<TexToken[]>? Arguments, Expr Value) : Statement
{
    /// <summary>Equal for two notations that match the same symbols in the same way.</summary>
    public string Pattern =>
        string.Join(' ', [Symbol.Head, .. Symbol.Marks, "_", Joined(Symbol.Subscripts), Symbol.Superscript?.Spelling(), Joined(Arguments)]);

    public static Notation Of(Token pattern, Expr value)
    {
        if (value.Descendants().OfType<LatexExpr>().FirstOrDefault() is { } latex)
        {
            throw latex.Span.Error("a notation's value is not written in LaTeX; name the formula with 'let' first");
        }

        var cursor = new TexCursor(TexSymbol.JoinLeadingLetters(LatexSyntax.Tokens(pattern)));
        var symbol = TexSymbol.TryRead(cursor);
        var arguments = cursor.Bracketed() is { } inside ? SplitArguments(inside) : null;
        return symbol is not null && cursor.AtEnd
            ? new(symbol, arguments, value)
            : throw pattern.Span.Error("a notation gives the meaning of one symbol, with its accents, scripts and arguments");
    }

    public static List<TexToken[]> SplitArguments(TexToken[] inside) => inside.SplitAt(token => token.Text is "," or ";");

    public bool HasSameLetter(TexSymbol other) => other.Head == Symbol.Head && other.Marks.SequenceEqual(Symbol.Marks);

    /// <summary>What fills each blank, by the blank's name in the value; null if the symbol does not fit.</summary>
    /// <param name="written">The symbol in a formula.</param>
    /// <param name="arguments">What stands in brackets after it.</param>
    /// <param name="isIndex">Tells an index from a label, such as the S of <c>P_S</c>, which fills no blank.</param>
    public Dictionary<string, TexToken[]>? Match(TexSymbol written, IReadOnlyList<TexToken[]>? arguments, Func<TexToken[], bool> isIndex)
    {
        Dictionary<string, TexToken[]> filled = [];
        return
            MatchesSubscripts(written, isIndex, filled)
            && (
                Symbol.Superscript is null
                || (written.Superscript is { } raised && MatchScript(Symbol.Superscript, raised, isIndex, filled))
            )
            && (
                Arguments is null
                || (
                    Arguments.Count == arguments?.Count
                    && Arguments
                        .Zip(arguments)
                        .All(pair =>
                            pair.First is [var letter] && BlankAmong(UnboundNames.FreeIn(Value), letter) is { } blank
                                ? Fill(filled, blank, pair.Second)
                                : pair.First.Spelling() == pair.Second.Spelling()
                        )
                )
            )
            ? filled
            : null;
    }

    public bool MatchesSubscripts(TexSymbol written, Func<TexToken[], bool> isIndex, Dictionary<string, TexToken[]> filled) =>
        HasSameLetter(written)
        && written.Subscripts.Count == Symbol.Subscripts.Count
        && Symbol.Subscripts.Zip(written.Subscripts).All(pair => MatchScript(pair.First, pair.Second, isIndex, filled));

    private static string Joined(IEnumerable<TexToken[]>? parts) => string.Join(',', parts?.Select(part => part.Spelling()) ?? []);

    private static string? BlankAmong(IEnumerable<NameExpr> names, TexToken letter) =>
        letter.IsName && !letter.IsWord
            ? names.FirstOrDefault(name => name.Indices.Count == 0 && Vocabulary.Key(name.Name) == Vocabulary.Key(letter.Name))?.Name
            : null;

    private static bool Fill(Dictionary<string, TexToken[]> filled, string blank, TexToken[] content) =>
        filled.TryAdd(blank, content) || filled[blank].Spelling() == content.Spelling();

    private bool MatchScript(TexToken[] pattern, TexToken[] script, Func<TexToken[], bool> isIndex, Dictionary<string, TexToken[]> filled)
    {
        var indices = Value
            .Descendants()
            .SelectMany(part => part is NameExpr or CallExpr ? part.Parts() : [])
            .SelectMany(UnboundNames.FreeIn)
            .ToList();
        var (wanted, found) = (pattern.Unbraced(), script.Unbraced());

        // In s_{na,n}, the n of "na" is part of a label.
        string? BlankOf(TexToken letter) =>
            wanted.Length > 1 && Symbol.Subscripts.Concat(Arguments ?? []).Any(part => part.Spelling() == letter.Text)
                ? null
                : BlankAmong(indices, letter);
        bool Fits(TexToken letter, TexToken[] content) =>
            BlankOf(letter) is { } blank
                ? (content.Spelling() == letter.Text || isIndex(content)) && Fill(filled, blank, content)
                : content.Spelling() == letter.Text;

        switch (wanted.Index().Where(token => BlankOf(token.Item) is not null).ToList())
        {
            case []:
                return wanted.Spelling() == found.Spelling();
            case [var only] when wanted.Length == 1:
                return Fits(only.Item, script);
            case [var (at, letter)]:
                var after = wanted.Length - at - 1;
                return found.Length >= wanted.Length
                    && found[..at].Spelling() == wanted[..at].Spelling()
                    && found[^after..].Spelling() == wanted[^after..].Spelling()
                    && found[at..^after].All(token => token.Text is not ("^" or "_"))
                    && Fits(letter, found[at..^after]);
            default:
                return found.Length == wanted.Length && wanted.Zip(found).All(pair => Fits(pair.First, [pair.Second]));
        }
    }
}
