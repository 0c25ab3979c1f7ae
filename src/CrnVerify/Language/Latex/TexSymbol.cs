using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>A letter with its accents and scripts, the same whatever their order and braces: <c>\bar{s}_{a,n}^2</c>.</summary>
/// <param name="Head">The letter, the word or the command, without a backslash.</param>
/// <param name="Marks">Accents, fonts, stars and primes, by name and sorted.</param>
/// <param name="Subscripts">The subscript, split at its commas.</param>
/// <param name="Superscript">What is raised, without stars and primes.</param>
internal sealed record TexSymbol(string Head, IReadOnlyList<string> Marks, IReadOnlyList<TexToken[]> Subscripts, TexToken[]? Superscript)
{
    private static readonly string[] Accents = ["bar", "hat", "tilde", "dot", "ddot", "check", "breve", "vec", "underline"];
    private static readonly string[] Fonts = ["mathcal", "mathscr", "mathbb", "mathbf", "mathsf", "mathfrak", "mathtt"];

    /// <summary>The tokens that it was read from.</summary>
    public TexToken[] Written { get; init; } = [];

    public SourceSpan Span => Written.Span();

    public bool HasFont => Marks.Any(Fonts.Contains);

    /// <summary>The marks that are not fonts, as they would stand in a name.</summary>
    public string Decoration => string.Join('_', Marks.Except(Fonts).SelectMany(mark => Marks.Where(other => other == mark)));

    public override string ToString() => Written.SourceText();

    public static bool CanStartWith(TexToken token) => token.IsName || token.Text == "{" || IsMark(token);

    /// <summary>Takes the symbol that comes next; null, with nothing taken, if none does. Any command may be its head.</summary>
    public static TexSymbol? TryRead(TexCursor cursor, int depth = 0)
    {
        var start = cursor.Position;
        var symbol = ReadHead(cursor, depth)?.WithScripts(cursor);
        var length = cursor.Position - start;
        cursor.Position = start;
        return symbol is null ? null : symbol with { Written = cursor.Take(length) };
    }

    public static TexSymbol? TryReadAll(TexToken[] tokens, int depth = 0) =>
        new TexCursor(tokens) is var cursor && TryRead(cursor, depth) is { } symbol && cursor.AtEnd ? symbol : null;

    /// <summary>The run with its first letters and digits, such as those of <c>SNR_1</c>, as one word.</summary>
    public static TexToken[] JoinLeadingLetters(TexToken[] run) =>
        run.TakeWhile(token => token.IsLetter || token.IsDigit).ToArray() is [{ IsLetter: true }, _, ..] letters
            ? [new(letters.Spelling(), letters.Span(), IsWord: true), .. run[letters.Length..]]
            : run;

    /// <summary>Reads the scripts that follow. Null if one of them doubles a script that it has already.</summary>
    public TexSymbol? WithScripts(TexCursor cursor)
    {
        var symbol = this;
        while (symbol is not null && cursor.Next is { Text: "_" or "^" or "'", IsWord: false })
        {
            symbol = cursor.Take().Text switch
            {
                "'" => symbol.Marked("prime"),
                "_" when symbol.Subscripts.Count == 0 => symbol with { Subscripts = Script(cursor).SplitAt(token => token.Text == ",") },
                "^" when symbol.Superscript is null => symbol.Raised(Script(cursor)),
                _ => null,
            };
        }

        return symbol;
    }

    /// <summary>A script without braces is one token, so that <c>x^12</c> prints as x¹2: never what was meant.</summary>
    public static TexToken[] Script(TexCursor cursor)
    {
        var script = cursor.Argument();
        return
            script is []
            || (cursor.Previous.IsDigit && cursor.Next is { IsDigit: true, FollowsSpace: false })
            || cursor.Previous.Text == "-"
            ? throw cursor.Previous.Span.Error("put the whole script in braces, as in x^{12} or x^{-1}")
            : script;
    }

    private static TexSymbol? ReadHead(TexCursor cursor, int depth)
    {
        if (depth >= Limits.Nesting)
        {
            throw cursor.Next.Span.LimitError("nesting", Limits.Nesting);
        }

        if (cursor.Next.Text == "{")
        {
            return TryReadAll(cursor.Argument(), depth + 1);
        }

        var token = cursor.Take();
        var name = token.Name;
        if (IsMark(token))
        {
            var content = cursor.Next.IsCommand && !cursor.Next.IsName ? ReadHead(cursor, depth + 1) : ReadMarked(cursor.Argument(), depth);
            return content?.Marked(name) ?? throw token.Span.Error($"{token.Text} must stand on one symbol");
        }

        return token.IsName || (token.IsCommand && char.IsAsciiLetter(name.FirstOrDefault())) ? new(name, [], [], null) : null;
    }

    private static bool IsMark(TexToken token) => token.IsCommand && (Accents.Contains(token.Text[1..]) || Fonts.Contains(token.Text[1..]));

    private static TexSymbol? ReadMarked(TexToken[] content, int depth) =>
        content.Length > 1 && content.All(token => token.IsLetter) ? new(content.Spelling(), [], [], null)
        : TryReadAll(content, depth + 1) is { Superscript: null } symbol ? symbol
        : null;

    private TexSymbol Marked(string mark) =>
        Marks.Count < Limits.Nesting
            ? this with
            {
                Marks = [.. Marks.Append(mark).Order(StringComparer.Ordinal)],
            }
            : throw new LimitExceededException("the marks on a symbol", Limits.Nesting);

    private TexSymbol Raised(TexToken[] script) =>
        script switch
        {
            [{ Text: "*" }, .. var rest] => Marked("star").Raised(rest),
            [{ Text: "'" }, .. var rest] => Marked("prime").Raised(rest),
            [{ Text: @"\dagger" }, .. var rest] => Marked("dagger").Raised(rest),
            _ => this with { Superscript = script.Length > 0 ? script : null },
        };
}
