using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>A position in a run of tokens. Past the end they have no text, and stand at the last one or else at the span given.</summary>
internal sealed class TexCursor(TexToken[] tokens, SourceSpan around = default)
{
    public int Position { get; set; }

    public bool AtEnd => Position >= tokens.Length;

    public TexToken Next => Ahead(0);

    public TexToken Previous => Ahead(-1);

    public TexToken[] Rest => tokens[Position..];

    public TexToken Ahead(int count) =>
        Position + count is var index && index >= 0 && index < tokens.Length
            ? tokens[index]
            : new("", tokens is [.., var last] ? last.Span : around);

    public TexToken Take() => AtEnd ? Next : tokens[Position++];

    public TexToken[] Take(int count) => tokens[Position..(Position += count)];

    public bool TryTake(string text)
    {
        var found = Next.Text == text && !Next.IsWord;
        Position += found ? 1 : 0;
        return found;
    }

    public SourceSpan SpanFrom(TexToken first) => first.Span.To(Previous.Span);

    /// <summary>What a command or a script applies to: the content of braces, or else one token.</summary>
    public TexToken[] Argument() =>
        Next.Text == "{" ? Enclosed("}")
        : AtEnd || Next.Text == "}" ? throw Previous.Span.Error("an argument is missing after this")
        : [Take()];

    public TexToken[]? OptionalArgument() => Next.Text == "[" ? Enclosed("]") : null;

    /// <summary>Takes the next token, an opening one, with all up to its partner, and gives what lies between.</summary>
    public TexToken[] Enclosed(string closing)
    {
        var opening = Take();
        var (start, depth) = (Position, 0);
        while (Next.Text != closing || depth > 0)
        {
            depth +=
                AtEnd ? throw opening.Span.Error($"this '{opening.Text}' is never closed")
                : Next.Text == closing ? -1
                : Next.Text == opening.Text ? 1
                : 0;
            Position++;
        }

        Budget.Spend(Position - start);
        return tokens[start..Position++];
    }

    /// <summary>The content of the round, square or curly brackets that come next, if any do.</summary>
    public TexToken[]? Bracketed() =>
        Next.Text switch
        {
            "(" => Enclosed(")"),
            "[" => Enclosed("]"),
            @"\{" => Enclosed(@"\}"),
            _ => null,
        };

    public InputException Unexpected() =>
        Next.Span.Error(
            Next.Text switch
            {
                "" => "the formula ends where a value should follow",
                "," when Previous.IsDigit && Ahead(1).IsDigit => "a number holds no comma; write a decimal point",
                @"\quad" => "a wide gap parts two formulas here; write \\cdot if they are multiplied",
                @"\dots" or @"\ldots" or @"\cdots" => "dots leave the terms to the reader; write a \\sum or a \\prod",
                @"\infty" => "only an integral may have an infinite end",
                @"\approx" or @"\simeq" or @"\sim" or @"\propto" => $"'{Next.Text}' is no exact relation, so it cannot be checked",
                @"\pm" or @"\mp" => $"'{Next.Text}' stands for two formulas; write each",
                _ when Next.IsRelation => "a relation cannot stand inside an expression",
                _ when Next.IsCommand && Next.Depth == 0 => $"'{Next.Text}' is not understood; if it is a symbol, give it a notation",
                _ => $"'{Next.Text}' is not understood here",
            }
        );
}
