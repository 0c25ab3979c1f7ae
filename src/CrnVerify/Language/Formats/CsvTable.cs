using System.Text;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Cuts delimited text into cells that know their place in the file.</summary>
internal sealed class CsvTable(SourceFile file, char delimiter)
{
    private readonly string text = file.Text;
    private int position;

    /// <summary>The next row that is neither empty nor a comment, without empty cells at its end; null after the last.</summary>
    public List<Excerpt>? ReadRow()
    {
        while (position < text.Length)
        {
            Budget.Spend(1);
            if (text[position] == '#')
            {
                position = EndOfCell(position, '\n') + 1;
                continue;
            }

            List<Excerpt> cells = [];
            do
            {
                cells.Add(ReadCell());
            } while (position++ < text.Length && text[position - 1] == delimiter);
            if (cells.FindLastIndex(cell => cell.Text.Length > 0) is >= 0 and var last)
            {
                return cells[..(last + 1)];
            }
        }

        return null;
    }

    private Excerpt ReadCell()
    {
        var start = position;
        position = EndOfCell(start, delimiter);
        var plain = Excerpt.Of(new(file, start, position - start)).Trimmed();
        return (plain.Text is ['"' or '“', ..] ? ReadQuoted(plain.Span.Start) : null) ?? plain;
    }

    /// <summary>Null, with nothing taken, unless a closing quote ends the cell.</summary>
    private Excerpt? ReadQuoted(int opening)
    {
        var quote = text[opening] == '“' ? '”' : '"';
        var content = new StringBuilder();
        for (var start = opening + 1; text.IndexOf(quote, start) is >= 0 and var closing; start = closing + 2)
        {
            content.Append(text, start, closing - start);
            if (closing + 1 == text.Length || text[closing + 1] != quote)
            {
                var end = EndOfCell(closing + 1, delimiter);
                if (!text.AsSpan((closing + 1)..end).IsWhiteSpace())
                {
                    return null;
                }

                position = end;
                return new Excerpt(content.ToString(), new(file, opening + 1, closing - opening - 1)).Trimmed();
            }

            content.Append(quote);
        }

        throw new SourceSpan(file, opening, 1).Error("this quote is never closed");
    }

    private int EndOfCell(int start, char separator) =>
        text.AsSpan(start).IndexOfAny(separator, '\n') is >= 0 and var length ? start + length : text.Length;
}
