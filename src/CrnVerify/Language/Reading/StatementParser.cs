namespace CrnVerify.Language;

/// <summary>Reads the statements of one file. A line that lists several names gives a statement for each.</summary>
internal sealed class StatementParser(TokenReader tokens)
{
    private readonly ExpressionParser expressions = new(tokens);
    private readonly SharedGains sharedGains = new();

    public static IReadOnlySet<string> Keywords { get; } =
        new HashSet<string>
        {
            "source",
            "sink",
            "drop",
            "size",
            "probability",
            "positive",
            "let",
            "default",
            "assume",
            "claim",
            "erratum",
            "use",
            "title",
            "note",
            "definition",
            "simulator",
            "witness",
            "figure",
            "curve",
            "notation",
        };

    public void ReadInto(List<Statement> statements)
    {
        var whole = tokens.Rest;
        if (tokens.Next.Kind != TokenKind.Name || tokens.Ahead(1).Is("->") || tokens.Ahead(1).Is("["))
        {
            statements.Add(Edge(whole));
        }
        else
        {
            foreach (var statement in Keyworded(tokens.Take()))
            {
                statements.Add(statement.Span.File is null ? statement with { Span = whole } : statement);
            }
        }

        tokens.ExpectEnd();
    }

    private IEnumerable<Statement> Keyworded(Token keyword) =>
        keyword.Value switch
        {
            "source" => [new RoleStatement(NodeRole.Source, expressions.Node(), Quantifier.Once)],
            "sink" => [new RoleStatement(NodeRole.Sink, expressions.Node(), Quantifier.Once)],
            "drop" => Quantified(tokens.Separated(",", expressions.Node), (node, over) => new RoleStatement(NodeRole.Drop, node, over)),
            "size" => Declared(Domain.Size),
            "probability" => Declared(Domain.Probability),
            "positive" => Declared(Domain.Positive),
            "let" => [Let()],
            "default" => Quantified(tokens.Separated(",", expressions.Assignment), (a, over) =>
                new DefaultStatement((NameExpr)a.Target, a.Value, over)
            ),
            "assume" => Quantified(expressions.Comparisons(), (relation, over) => new Assumption(relation, over)),
            "claim" or "erratum" => [Claim(keyword.Value == "erratum")],
            "use" => [new UseStatement(Text("a file name"), tokens.TryTake("as") ? PlainName().Value : null)],
            "title" => [new TitleStatement(Text("a title"))],
            "note" => [new Note(Label(), Text("a remark"))],
            "definition" => [new DefinitionNote(Label(), Text("a remark"))],
            "simulator" => [new SimulatorStatement(Text("the simulator's name"))],
            "witness" =>
            [
                new Witness(Label(), expressions.Expression(), tokens.TryTake("against") ? expressions.Expression() : null, With()),
            ],
            "notation" => tokens.Separated(",", Notation),
            "figure" => [Figure()],
            "curve" => [Curve()],
            _ => throw keyword.Span.Error(
                $"'{keyword.Value}' starts no statement"
                    + (
                        tokens.Next.Is("=") ? $"; a definition is written 'let {keyword.Value} = …'"
                        : Spelling.Suggest(keyword.Value, Keywords) is [_, ..] suggestion ? suggestion
                        : "; an edge is written 'A -> B : gain'"
                    )
            ),
        };

    private EdgeStatement Edge(SourceSpan whole)
    {
        var from = expressions.Node();
        tokens.Expect("->");
        var to = expressions.Node();
        if (!tokens.TryTake(":"))
        {
            throw tokens.Expected("':' and a gain");
        }

        var written = tokens.Rest.Characters;
        if (sharedGains.Find(written) is { } gain)
        {
            tokens.SkipRest();
            return new(from, to, gain, Quantifier.Once) { Span = whole };
        }

        gain = expressions.Expression();
        if (tokens.AtEnd)
        {
            sharedGains.Keep(written, gain);
        }

        return new(from, to, gain, expressions.Quantifier()) { Span = whole };
    }

    private IEnumerable<Statement> Quantified<T>(List<T> items, Func<T, Quantifier, Statement> make)
    {
        var over = expressions.Quantifier();
        return items.Select(item => make(item, over));
    }

    private IEnumerable<Statement> Declared(Domain domain) =>
        tokens.Separated(",", PlainName).Select(name => new DomainStatement(name.Value, domain) { Span = name.Span });

    private LetStatement Let()
    {
        var target = tokens.Next.Kind == TokenKind.Name ? expressions.Primary() : throw tokens.Expected("a name");
        tokens.Expect("=");
        return new(target, expressions.Expression(), expressions.Quantifier());
    }

    private Notation Notation()
    {
        tokens.TryTake("latex");
        var pattern = tokens.ExpectText("a symbol in LaTeX");
        tokens.Expect("=");
        return Language.Notation.Of(pattern, expressions.Expression()) with { Span = tokens.SpanFrom(pattern) };
    }

    private Claim Claim(bool isErratum)
    {
        var label = Label();
        return expressions.Comparisons() switch
        {
            [{ Relation: Relation.NotEqual } only] => throw only.Span.Error("a claim compares with =, <, <=, > or >="),
            [var only] => new(label, isErratum, only, expressions.Quantifier()),
            [{ Left: LatexExpr left }, _, ..] => throw left.Span.Error(
                "a claim holds one comparison, and this formula has several; cite each side, as in equation(\"FILE\", \"LABEL\", 1)"
            ),
            var chain => throw chain[1].Span.Error("a claim holds one comparison; write a claim for each"),
        };
    }

    private Figure Figure()
    {
        var (name, caption) = (Label(), Text("a caption"));
        tokens.Expect("over");
        var figure = new Figure(name, caption, expressions.Axis(), []);
        if (tokens.TryTake("labels"))
        {
            figure = figure with { HorizontalLabel = Text("a label") };
            tokens.Expect(",");
            figure = figure with { VerticalLabel = Text("a label") };
        }

        if (tokens.TryTake("limits"))
        {
            var lower = expressions.Expression();
            tokens.Expect("..");
            figure = figure with { VerticalRange = (lower, expressions.Expression()) };
        }

        return figure with
        {
            With = With(),
        };
    }

    private Curve Curve()
    {
        var figure = Text("the figure's name");
        tokens.Expect(",");
        return new(figure, Label(), expressions.Expression(), tokens.TryTake("dashed"), tokens.TryTake("simulated"), With());
    }

    private List<Assignment> With() => tokens.TryTake("with") ? tokens.Separated(",", expressions.Assignment) : [];

    private string Label()
    {
        var label = Text("a label");
        tokens.Expect(":");
        return label;
    }

    private string Text(string what) => tokens.ExpectText(what).Value;

    private Token PlainName()
    {
        var name = tokens.ExpectPlainName();
        return tokens.Next.Is("[") ? throw tokens.Next.Span.Error($"write '{name.Value}' alone: a name covers its indexed members") : name;
    }
}
