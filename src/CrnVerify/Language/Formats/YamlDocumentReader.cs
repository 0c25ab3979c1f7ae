using System.Text.RegularExpressions;
using CrnVerify.Resources;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CrnVerify.Language;

/// <summary>Reads YAML from the library's events, which keeps every value as text and every repeated key.</summary>
internal sealed partial class YamlDocumentReader(SourceFile file)
{
    // YAML forbids indenting with tabs, but editors do it.
    private readonly YamlDotNet.Core.Parser yaml = new(new StringReader(Indentation().Replace(file.Text, tabs => new(' ', tabs.Length))));
    private readonly Dictionary<AnchorName, DataText> anchored = [];

    public DataNode Read()
    {
        try
        {
            yaml.Consume<StreamStart>();
            var root = yaml.TryConsume<DocumentStart>(out _) ? ReadValue(0) : throw file.Start.Error("the file holds no edge");
            while (yaml.TryConsume<DocumentEnd>(out _) && yaml.TryConsume<DocumentStart>(out var next))
            {
                if (ReadValue(0) is not DataText { Value: "" })
                {
                    throw At(next.Start, next.End).Error("a file holds one graph, and this starts a second document");
                }
            }

            return root;
        }
        catch (YamlException error)
        {
            throw At(error.Start, error.End).Error($"this is not valid YAML: {error.Message}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or FormatException or OverflowException)
        {
            // The library reports some broken input in these ways, without a place.
            throw At(yaml.Current?.End ?? Mark.Empty, Mark.Empty).Error("this is not valid YAML from here on");
        }
    }

    private DataNode ReadValue(int depth)
    {
        Budget.Spend(1);
        var next = yaml.Consume<ParsingEvent>();
        var span = At(next.Start, next.End);
        switch (next)
        {
            case var _ when depth > Limits.Nesting:
                throw span.LimitError("nesting", Limits.Nesting);
            case Scalar scalar:
                var isQuoted = scalar.Style is ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted;
                return anchored[scalar.Anchor] = new DataText(scalar.Value, isQuoted ? span.Slice(1, Math.Max(0, span.Length - 2)) : span);
            case AnchorAlias alias:
                return anchored.GetValueOrDefault(alias.Value)
                    ?? throw span.Error("an alias may stand only for a single value given above");
            case SequenceStart sequence:
                anchored.Remove(sequence.Anchor);
                List<DataNode> items = [];
                while (!yaml.TryConsume<SequenceEnd>(out _))
                {
                    items.Add(ReadValue(depth + 1));
                }

                return new DataList(items, span);
            case MappingStart mapping:
                anchored.Remove(mapping.Anchor);
                List<(Excerpt, DataNode)> fields = [];
                while (!yaml.TryConsume<MappingEnd>(out _))
                {
                    fields.Add((ReadValue(depth + 1).AsText("a key"), ReadValue(depth + 1)));
                }

                return new DataMap(fields, span);
            default:
                throw span.Error("this is not valid YAML: a value is missing");
        }
    }

    private SourceSpan At(Mark start, Mark end) => file.Whole.Slice((int)start.Index, (int)Math.Max(0, end.Index - start.Index));

    [GeneratedRegex(@"^ *\t[ \t]*", RegexOptions.Multiline)]
    private static partial Regex Indentation();
}
