namespace CrnVerify.Language;

/// <summary>A value of a JSON or YAML document with its place. A mapping keeps repeated keys, so that none is lost unseen.</summary>
internal abstract record DataNode(SourceSpan Span)
{
    public Excerpt AsText(string what) => this is DataText text ? new(text.Value, Span) : throw Span.Error($"expected {what}");

    public DataMap AsMap(string what) => this as DataMap ?? throw Span.Error($"expected {what}");

    /// <summary>An empty value is an empty list, and any other single value a list of one.</summary>
    public IReadOnlyList<DataNode> AsList() =>
        this switch
        {
            DataList list => list.Items,
            DataText { Value: "" } => [],
            _ => [this],
        };
}

internal sealed record DataText(string Value, SourceSpan Span) : DataNode(Span);

internal sealed record DataList(IReadOnlyList<DataNode> Items, SourceSpan Span) : DataNode(Span);

internal sealed record DataMap(IReadOnlyList<(Excerpt Key, DataNode Value)> Fields, SourceSpan Span) : DataNode(Span)
{
    /// <summary>The value under a key, in any case.</summary>
    public DataNode? Find(string key) =>
        Fields.Where(field => field.Key.Text.Trim().Equals(key, StringComparison.OrdinalIgnoreCase)).ToList() switch
        {
            [] => null,
            [var only] => only.Value,
            var several => throw several[1].Key.Span.Error($"the key '{key}' already stands at line {several[0].Key.Span.Line}"),
        };

    public DataNode Require(string key) => Find(key) ?? throw Span.Error($"the key '{key}' is missing");
}
