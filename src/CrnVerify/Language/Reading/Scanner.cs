namespace CrnVerify.Language;

/// <summary>Reads single tokens. <see cref="Lexer"/> decides where a statement ends.</summary>
internal sealed class Scanner(Excerpt source)
{
    private const int MostWordsKept = 10_000;

    private static readonly (string Written, string Plain)[] Marks =
    [
        ("->", "->"),
        ("..", ".."),
        ("**", "^"),
        ("<=", "<="),
        (">=", ">="),
        ("!=", "!="),
        ("==", "="),
        .. ":*+-/^()[],=<>".Select(mark => (mark.ToString(), mark.ToString())),
    ];

    private readonly string text = source.Text;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> words = new HashSet<string>().GetAlternateLookup<
        ReadOnlySpan<char>
    >();

    private int position;

    public bool AtEnd => position >= text.Length;

    public bool AtLineStart => position == 0 || At(-1) == '\n';

    public SourceSpan Here => SpanFrom(position);

    public ReadOnlySpan<char> RestOfLine =>
        text.AsSpan(position) is var rest && rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest;

    public char At(int ahead) => position + ahead < text.Length ? text[position + ahead] : '\0';

    public void Skip(int count) => position = Math.Min(position + count, text.Length);

    public void SkipSpaces()
    {
        while (At(0) != '\n' && char.IsWhiteSpace(At(0)))
        {
            position++;
        }
    }

    /// <summary>Adds the next token, or for a superscript such as ⁻¹ the tokens of <c>^(-1)</c>.</summary>
    public void ReadInto(List<Token> tokens)
    {
        var c = At(0);
        if (Typography.Lowered(c) is not null)
        {
            ReadSuperscript(tokens);
            return;
        }

        tokens.Add(
            Names.CanStart(c) ? ReadName()
            : char.IsAsciiDigit(c) || (c == '.' && char.IsAsciiDigit(At(1))) ? ReadNumber()
            : c == '"' || Typography.IsCurlyQuote(c) ? ReadText(mayRunOn: tokens is [.., { Kind: TokenKind.Name, Value: "latex" }])
            : ReadMark()
        );
    }

    private static string Advice(char c) =>
        c switch
        {
            '\'' or '‘' or '’' or '`' => "; a text stands in double quotes",
            '{' or '}' => "; use round brackets, or write the formula as latex\"…\"",
            '\\' or '$' => "; a formula in LaTeX is written latex\"…\"",
            ';' => "; statements stand one to a line, and commas separate arguments",
            '%' => "; a comment starts with #, and 5% is written 0.05",
            '!' => "; write factorial(n)",
            '|' => "; write abs(x), or 'or' between conditions",
            '&' => "; write 'and' between conditions",
            '√' => "; write sqrt(x)",
            '∑' or '∏' => "; write sum(x[n] for n in 1..L) or prod(…)",
            '½' or '¼' or '¾' => "; write a fraction as 1/2",
            >= '₀' and <= '₉' => $"; for a member write x[{c - '₀'}], and for a name x{c - '₀'}",
            _ => "",
        };

    private Token ReadName()
    {
        var start = position;
        do
        {
            position++;
        } while ((Names.CanContinue(At(0)) && Typography.Lowered(At(0)) is null) || (At(0) == '.' && Names.CanStart(At(1))));
        return Word(TokenKind.Name, start);
    }

    private Token ReadNumber()
    {
        var start = position;
        SkipDigits();
        if (At(0) == '.' && At(1) != '.')
        {
            position++;
            SkipDigits();
        }

        var signs = At(1) is '+' or '-' or '−' or '–' ? 1 : 0;
        if (At(0) is 'e' or 'E' && char.IsAsciiDigit(At(1 + signs)))
        {
            position += 1 + signs;
            SkipDigits();
        }

        var number = Word(TokenKind.Number, start);
        return signs == 0 ? number : number with { Value = number.Value.Replace('−', '-').Replace('–', '-') };
    }

    /// <summary>Curly quotes are ordinary characters between straight ones.</summary>
    private Token ReadText(bool mayRunOn)
    {
        var start = position++;
        var endsStraight = text[start] == '"' && (mayRunOn || RestOfLine.Contains('"'));
        while (At(0) == '"' ? At(1) == '"' : endsStraight || !Typography.IsCurlyQuote(At(0)))
        {
            var endsLine = At(0) == '\n';
            Skip(At(0) == '"' ? 2 : 1);
            if (AtEnd || (endsLine && (!mayRunOn || Lexer.StartsStatement(RestOfLine))))
            {
                throw source.Span.Slice(start, 1).Error("this quote is never closed");
            }
        }

        position++;
        return new(TokenKind.Text, text[(start + 1)..(position - 1)].Replace("\"\"", "\"", StringComparison.Ordinal), SpanFrom(start));
    }

    private Token ReadMark()
    {
        var (start, c) = (position, At(0));
        foreach (var (written, plain) in Marks)
        {
            if (written[0] == c && (written.Length == 1 || written[1] == At(1)))
            {
                position += written.Length;
                return new(TokenKind.Mark, plain, SpanFrom(start));
            }
        }

        var mark = Typography.PlainMark(c);
        var isArrow = mark == "-" && At(1) == '>';
        position += isArrow ? 2 : 1;
        return mark is null
            ? throw SpanFrom(start).Error($"unexpected character '{c}' (U+{(int)c:X4}){Advice(c)}")
            : new(TokenKind.Mark, isArrow ? "->" : mark, SpanFrom(start));
    }

    private void ReadSuperscript(List<Token> tokens)
    {
        var start = position;
        while (Typography.Lowered(At(0)) is not null)
        {
            position++;
        }

        var span = SpanFrom(start);
        var exponent = string.Concat(text[start..position].Select(Typography.Lowered));
        if (exponent.Zip(exponent.Skip(1)).Any(pair => char.IsLetter(pair.First) && char.IsLetterOrDigit(pair.Second)))
        {
            throw span.Error("an operator is missing in this exponent; write it after ^");
        }

        var inner = new Scanner(new($"^({exponent})", span));
        for (var index = tokens.Count; !inner.AtEnd; index++)
        {
            inner.ReadInto(tokens);
            tokens[index] = tokens[index] with { Span = span };
        }

        SkipSpaces();
        if (At(0) == '^' || (At(0) == '*' && At(1) == '*') || Typography.Lowered(At(0)) is not null)
        {
            throw Here.Error("a power of a power needs brackets, as in (x²)^3");
        }
    }

    /// <summary>Neighbouring lines repeat their names, and one string serves them all.</summary>
    private Token Word(TokenKind kind, int start)
    {
        var written = text.AsSpan(start, position - start);
        if (!words.TryGetValue(written, out var word))
        {
            if (words.Set.Count == MostWordsKept)
            {
                words.Set.Clear();
            }

            words.Set.Add(word = written.ToString());
        }

        return new(kind, word, SpanFrom(start));
    }

    private SourceSpan SpanFrom(int start) => source.Span.Slice(start, position - start);

    private void SkipDigits()
    {
        while (char.IsAsciiDigit(At(0)))
        {
            position++;
        }
    }
}
