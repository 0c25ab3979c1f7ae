namespace CrnVerify.Language;

/// <summary>Reads the places where a <c>.sfg</c> file holds LaTeX: <c>latex"…"</c> and <c>equation("FILE", "LABEL")</c>.</summary>
internal sealed class LatexSyntax(TokenReader tokens)
{
    private static readonly string[] ProvisoWords = ["for", "if", "when", "where", "with", "whenever"];

    private Dictionary<string, TexDocument>? documents;

    /// <summary>A text in quotes follows no other name, and is the argument of no defined function.</summary>
    public bool IsNext =>
        tokens.Next.Is("latex")
            ? tokens.Ahead(1).Kind == TokenKind.Text
            : tokens.Next.Is("equation") && tokens.Ahead(1).Is("(") && tokens.Ahead(2).Kind == TokenKind.Text;

    private Token After => tokens.Next.Is("latex") ? tokens.Ahead(2) : tokens.AfterBrackets(1);

    public static TexToken[] Tokens(Token text) =>
        TexCleaner.Clean(TexLexer.Read(new(text.Value, text.Span.Slice(1, text.Span.Length - 2))));

    /// <summary>A formula as a value. Of a cited equation, that is the right side.</summary>
    public Expr Value()
    {
        var isCited = tokens.Next.Is("equation");
        var (sides, relations) = Read();
        return sides.Count == 1 || (sides.Count == 2 && isCited && relations[0] == Relation.Equal)
            ? sides[^1]
            : throw sides[0]
                .Span.Error(
                    isCited
                        ? $"this has {sides.Count} sides and no one value; choose one, as in equation(\"FILE\", \"LABEL\", {sides.Count})"
                        : "this formula is a relation, and a value is needed here"
                );
    }

    /// <summary>The relations of a formula that is a whole condition; null, with nothing taken, if it is only part of one.</summary>
    public List<Comparison>? TryRelations()
    {
        if (!IsNext || After is { Kind: TokenKind.Mark, Value: not (")" or ",") })
        {
            return null;
        }

        var (sides, relations) = Read();
        return relations.Count > 0
            ? [.. relations.Select((relation, index) => new Comparison(sides[index], relation, sides[index + 1]))]
            : throw sides[0].Span.Error("this formula is a value, and a relation is needed here");
    }

    private static bool StartsProviso(TexToken token) =>
        token.Text is "," or @"\forall" || (token.IsWord && ProvisoWords.Contains(token.Text.Split(' ')[0]));

    private (List<LatexExpr> Sides, List<Relation> Relations) Read()
    {
        var first = tokens.Take();
        if (first.Is("latex"))
        {
            return Split(Tokens(tokens.Take()), [], tokens.SpanFrom(first));
        }

        tokens.Take();
        var document = Document(tokens.Take());
        tokens.Expect(",");
        var reference = tokens.Next.Kind == TokenKind.Number ? tokens.Take() : tokens.ExpectText("a label or a number");
        Token? side = tokens.TryTake(",") ? tokens.Expect(TokenKind.Number, "the number of a side") : null;
        tokens.Expect(")");
        var whole = Split(document.Find(reference.Value, reference.Span), document.Files, tokens.SpanFrom(first));
        return side is not { } chosen ? whole
            : whole.Sides.Where((_, index) => chosen.Value == $"{index + 1}").ToList() is [_] only ? (only, [])
            : throw chosen.Span.Error($"the sides of this equation are numbered from 1 to {whole.Sides.Count}");
    }

    private TexDocument Document(Token path)
    {
        var name = SourceReader.Resolve(path.Value, path.Span.File!);
        documents ??= [];
        return documents.TryGetValue(name, out var known) ? known : documents[name] = new(SourceReader.Read(name, path.Span));
    }

    private static (List<LatexExpr> Sides, List<Relation> Relations) Split(TexToken[] formula, List<SourceFile> files, SourceSpan span)
    {
        bool IsInNumber(int at) => formula.AsSpan(Math.Max(0, at - 1)) is [{ IsDigit: true }, { Text: "," }, { IsDigit: true }, ..];
        var end = formula.TopLevel(StartsProviso).FirstOrDefault(at => !IsInNumber(at), formula.Length);
        var (sides, relations) = formula[..end].WithoutClosingPunctuation().SplitAtRelations();
        var gaps = sides
            .Skip(1)
            .SkipLast(1)
            .SelectMany(side => side.TopLevel(token => token.Text is @"\\" or @"\quad").Select(at => side[at]));
        var proviso = formula[end..];
        return gaps.ToList() is [var gap, ..]
            ? throw gap.Span.Error("a second equation seems to start here; cite one at a time")
            : ([.. sides.Select(side => new LatexExpr(side, proviso, files) { Span = span })], relations);
    }
}
