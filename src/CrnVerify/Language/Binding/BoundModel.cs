namespace CrnVerify.Language;

/// <summary>A file with everything that it uses, every name resolved.</summary>
internal sealed class BoundModel(SourceFile file)
{
    public SourceFile File => file;

    public Module Root { get; } = new(null, "");

    public GraphDefinition Graph => Root.Graph;

    /// <summary>The file, those that it uses, and the documents that they cite.</summary>
    public List<SourceFile> Files { get; } = [];

    /// <summary>The hypotheses of every claim, from every module.</summary>
    public List<Assumption> Assumptions { get; } = [];

    /// <summary>What used files assume about symbols that this file defines: things to check, and no hypotheses.</summary>
    public List<Claim> Obligations { get; } = [];

    /// <summary>The file's own claims, errata, notes, witnesses, figures, curves and readings, in order.</summary>
    public List<Statement> Contents { get; } = [];

    public IEnumerable<Claim> Claims => Contents.OfType<Claim>();

    public string Title => Contents.OfType<TitleStatement>().FirstOrDefault()?.Text ?? Path.GetFileName(file.Name);

    public List<Diagnostic> Warnings { get; } = [];

    public IEnumerable<Symbol> Symbols => Root.WithDescendants.SelectMany(module => module.Symbols);

    /// <summary>Settings of names that nothing has mentioned so far, which are usually mistyped.</summary>
    public IEnumerable<Symbol> UnusedSettings => Symbols.Where(symbol => symbol.Settings.Count > 0 && !Mentioned.Contains(symbol));

    internal HashSet<Symbol> Mentioned { get; } = [];

    internal LatexContext Latex { get; } = new();

    /// <summary>The graphs of which some quantity has been bound.</summary>
    internal HashSet<GraphDefinition> QueriedGraphs { get; } = [];

    /// <summary>Whether a fading power or a <c>Pr</c> has been bound.</summary>
    internal bool HasFading { get; set; }

    /// <param name="name">A path or <c>builtin:NAME</c>.</param>
    /// <param name="settings">Each of the form NAME=VALUE.</param>
    public static BoundModel Load(string name, params IEnumerable<string> settings) => Binder.Bind(SourceReader.Read(name), settings);

    public static BoundModel Parse(string text, params IEnumerable<string> settings) =>
        Binder.Bind(SourceReader.FromText("model.sfg", text), settings);

    public Expr BindExpression(string text) =>
        BindPiece("expression", text, parser => parser.Expression(), (expr, names) => names.BindValue(expr));

    /// <summary>Reads <c>q=0..1:101</c>.</summary>
    public Axis BindAxis(string text) => BindPiece("--over", text, parser => parser.Axis(), (axis, names) => axis.Map(names.Bind));

    public NodeName BindNode(string option, string text) =>
        BindPiece(
            option,
            Graph.NodeKinds.Contains((Typography.Tidy(text), 0)) ? Names.Quote(text) : text,
            parser => parser.Node(),
            (node, names) => NodeCheck.RequireKnown(Graph, names.Bind(node))
        );

    /// <summary>Call this after binding the request's own expressions: a setting may be meant for them.</summary>
    public void RequireSettingsUsed()
    {
        if (UnusedSettings.FirstOrDefault() is { } unused)
        {
            var suggestion = Spelling.Suggest(unused.Name, Mentioned.Select(symbol => symbol.Name));
            throw unused.Settings[0].Span.Error($"{file.Name} has no symbol '{unused}'{suggestion}");
        }
    }

    private T BindPiece<T>(string origin, string text, Func<ExpressionParser, T> parse, Func<T, NameBinder, T> bind)
    {
        var piece = Parser.ParsePiece(SourceReader.FromText(origin, text), parse);

        // A new name adds a free symbol to the model.
        lock (Mentioned)
        {
            return bind(piece, new NameBinder(this, Root));
        }
    }
}
