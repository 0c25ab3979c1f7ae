using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Several nodes that a file declares as sources, or as sinks: the user must choose one.</summary>
internal sealed record EndChoice(NodeRole Role, IReadOnlyList<NodeName> Nodes) : Statement;

/// <summary>Collects the statements that another tool's file stands for.</summary>
internal sealed class ImportedGraph(SourceFile file, ErrorList errors)
{
    private readonly List<Statement> statements = [];
    private readonly SharedGains gains = new();

    public SourceFile File => file;

    public ErrorList Errors => errors;

    /// <summary>A node keeps its name whatever that holds, but for runs of white space.</summary>
    public static NodeName Node(Excerpt name)
    {
        var text = Names.IsPlainNode(name.Text)
            ? name.Text
            : string.Join(' ', Typography.Tidy(name.Text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        return text.Length > 0
            ? new(text, Array.Empty<Expr>(), name.Trimmed().Span)
            : throw name.Span.Error("the name of a node is missing");
    }

    public List<Statement> ReadWith(Action<ImportedGraph> read)
    {
        errors.Attempt(this, read);
        errors.ThrowIfAny();
        return statements.OfType<EdgeStatement>().Any() ? statements : throw file.Start.Error("the file holds no edge");
    }

    public void AddEdge(NodeName from, NodeName to, Excerpt gain, Func<Excerpt, Expr> parse, SourceSpan span)
    {
        Budget.Spend(1);
        gain = gain.Trimmed();
        if (gain.Text.Length == 0)
        {
            throw gain.Span.Error($"the edge from {from} to {to} has no gain");
        }

        if (gains.Find(gain.Text) is not { } value)
        {
            gains.Keep(gain.Text, value = parse(gain with { Text = Typography.Tidy(gain.Text) }));
        }

        statements.Add(new EdgeStatement(from, to, value, Quantifier.Once) { Span = span });
    }

    public void Declare(NodeRole role, IEnumerable<NodeName> nodes)
    {
        if (nodes.DistinctBy(node => node.Name).ToList() is [var first, ..] distinct)
        {
            Statement declaration = distinct.Count == 1 ? new RoleStatement(role, first, Quantifier.Once) : new EndChoice(role, distinct);
            statements.Add(declaration with { Span = first.Span });
        }
    }
}
