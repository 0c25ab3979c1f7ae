using System.Text;
using System.Text.Json;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Reads JSON into values that know their place, which the library's own document does not.</summary>
internal sealed class JsonDocumentReader(SourceFile file)
{
    private readonly byte[] bytes = Encoding.UTF8.GetBytes(file.Text);
    private int bytesPassed;
    private int charactersPassed;

    public DataNode Read()
    {
        var options = new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = int.MaxValue,
        };
        var json = new Utf8JsonReader(bytes, options);
        try
        {
            json.Read();
            var root = ReadValue(ref json);
            json.Read();
            return root;
        }
        catch (JsonException error)
        {
            var line = Encoding.UTF8.GetBytes(file.TextOfLine((int)(error.LineNumber ?? 0) + 1));
            var column = Encoding.UTF8.GetCharCount(line.AsSpan(0, (int)Math.Min(error.BytePositionInLine ?? 0, line.Length)));
            var place = file.Whole.Slice(file.StartOfLine((int)(error.LineNumber ?? 0) + 1) + column, 0);
            throw place.Error($"this is not valid JSON: {error.Message.Split(" LineNumber:")[0]}");
        }
    }

    private DataNode ReadValue(ref Utf8JsonReader json)
    {
        Budget.Spend(1);
        var span = SpanOf(ref json);
        if (json.CurrentDepth > Limits.Nesting)
        {
            throw span.LimitError("nesting", Limits.Nesting);
        }

        switch (json.TokenType)
        {
            case JsonTokenType.StartArray:
                List<DataNode> items = [];
                while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                {
                    items.Add(ReadValue(ref json));
                }

                return new DataList(items, span);
            case JsonTokenType.StartObject:
                List<(Excerpt, DataNode)> fields = [];
                while (json.Read() && json.TokenType != JsonTokenType.EndObject)
                {
                    var key = ReadValue(ref json).AsText("a key");
                    json.Read();
                    fields.Add((key, ReadValue(ref json)));
                }

                return new DataMap(fields, span);
            case JsonTokenType.String or JsonTokenType.PropertyName:
                try
                {
                    return new DataText(json.GetString()!, span);
                }
                catch (InvalidOperationException)
                {
                    throw span.Error("this is not valid JSON: an escape stands for half of a character");
                }

            default:
                return new DataText(json.TokenType == JsonTokenType.Null ? "" : span.Text, span);
        }
    }

    /// <summary>The reader counts bytes, and messages count characters.</summary>
    private SourceSpan SpanOf(ref Utf8JsonReader json)
    {
        var start = (int)json.TokenStartIndex + (json.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? 1 : 0);
        charactersPassed += Encoding.UTF8.GetCharCount(bytes.AsSpan(bytesPassed..start));
        bytesPassed = start;
        return file.Whole.Slice(charactersPassed, Encoding.UTF8.GetCharCount(json.ValueSpan));
    }
}
