using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Cuts a file into statements, and each statement into tokens.</summary>
internal sealed class Lexer(SourceFile file)
{
    private static readonly (string Written, string Plain)[] Marks =
    [
        ("->", "->"), ("..", ".."), ("**", "^"), ("<=", "<="), (">=", ">="), ("!=", "!="), ("==", "="),
        .. "+-*/^()[],:=<>".Select(mark => (mark.ToString(), mark.ToString())),
    ];

    private readonly string text = file.Text;
    private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> words =
        new Dictionary<string, string>().GetAlternateLookup<ReadOnlySpan<char>>();

    private int position;

    public bool AtEnd => position >= text.Length;

    /// <summary>The next statement's tokens and an End token; only that for a line with nothing on it.</summary>
    public List<Token> ReadStatement()
    {
        List<Token> tokens = [];
        Stack<Token> open = [];
        while (SkipBlanks())
        {
            if (text[position] == '\n')
            {
                position++;
                if ((open.Count == 0 && !RunsOn(tokens)) || StartsStatement())
                {
                    break;
                }

                continue;
            }

            tokens.Add(ReadToken());
            TrackBrackets(tokens[^1], open);
        }

        Budget.Spend(tokens.Count);
        if (open.TryPeek(out var unclosed))
        {
            throw unclosed.Span.Error($"this '{unclosed.Value}' is never closed");
        }

        tokens.Add(new(TokenKind.End, "", new(file, tokens.Count > 0 ? tokens[^1].Span.End : position, 0)));
        return tokens;
    }

    /// <summary>After an error: moves to the next line that looks like the start of a statement.</summary>
    public void Recover()
    {
        while (!AtEnd && !(position > 0 && text[position - 1] == '\n' && StartsStatement()))
        {
            position += RestOfLine().Length + 1;
        }
    }

    private static bool RunsOn(List<Token> tokens) => tokens switch
    {
        [.., { Kind: TokenKind.Mark } last] => last.Value is not (")" or "]"),

        // After an operand, these words can only be operators.
        [_, .., var before, { Kind: TokenKind.Name, Value: "and" or "or" or "for" or "if" }] =>
            before.Kind != TokenKind.Mark || before.Value is ")" or "]",
        _ => false,
    };

    private static void TrackBrackets(Token token, Stack<Token> open)
    {
        if (token.Is("(") || token.Is("["))
        {
            open.Push(token);
            if (open.Count > Limits.Nesting)
            {
                throw token.Span.Error(new LimitExceededException("nesting", Limits.Nesting).Message);
            }
        }
        else if (token.Is(")") || token.Is("]"))
        {
            if (!open.TryPop(out var opening))
            {
                throw token.Span.Error($"this '{token.Value}' closes nothing");
            }

            if (opening.Is("(") != token.Is(")"))
            {
                throw token.Span.Error($"expected '{(opening.Is("(") ? ')' : ']')}' but found '{token.Value}'");
            }
        }
    }

    /// <summary>No expression holds an arrow or begins with a keyword and a name, so such a line cannot be a continuation.</summary>
    private bool StartsStatement()
    {
        var line = RestOfLine().TrimStart();
        var code = line.IndexOfAny('#', '"') is >= 0 and var stop ? line[..stop] : line;
        if (code.Contains("->", StringComparison.Ordinal))
        {
            return true;
        }

        var space = line.IndexOfAny(' ', '\t');
        var next = space < 0 ? [] : line[space..].TrimStart();
        return next.Length > 0 && StatementParser.Keywords.Contains(line[..space].ToString()) && (next[0] == '"' || Names.CanStart(next[0]))
            && !next.StartsWith("for ") && !next.StartsWith("if ") && !next.StartsWith("in ") && !next.StartsWith("and ") && !next.StartsWith("or ");
    }

    private ReadOnlySpan<char> RestOfLine()
    {
        var rest = text.AsSpan(Math.Min(position, text.Length));
        return rest.IndexOf('\n') is >= 0 and var end ? rest[..end] : rest;
    }

    private bool SkipBlanks()
    {
        SkipWhile(c => c != '\n' && char.IsWhiteSpace(c));
        if (At(0) == '#')
        {
            position += RestOfLine().Length;
        }

        return !AtEnd;
    }

    private Token ReadToken()
    {
        var start = position;
        if (Names.CanStart(At(0)))
        {
            do
            {
                position++;
                SkipWhile(Names.CanContinue);
            }
            while (At(0) == '.' && Names.CanStart(At(1)));
            return Word(TokenKind.Name, start);
        }

        if (char.IsAsciiDigit(At(0)) || (At(0) == '.' && char.IsAsciiDigit(At(1))))
        {
            return ReadNumber(start);
        }

        if (At(0) == '"')
        {
            return ReadText(start);
        }

        foreach (var (written, plain) in Marks)
        {
            if (text.AsSpan(position).StartsWith(written))
            {
                position += written.Length;
                return new(TokenKind.Mark, plain, SpanFrom(start));
            }
        }

        position++;
        throw SpanFrom(start).Error($"unexpected character '{(char.IsControl(text[start]) ? '?' : text[start])}' (U+{(int)text[start]:X4})");
    }

    private Token ReadNumber(int start)
    {
        SkipWhile(char.IsAsciiDigit);
        if (At(0) == '.' && At(1) != '.')
        {
            position++;
            SkipWhile(char.IsAsciiDigit);
        }

        var signs = At(1) is '+' or '-' ? 1 : 0;
        if (At(0) is 'e' or 'E' && char.IsAsciiDigit(At(1 + signs)))
        {
            position += 1 + signs;
            SkipWhile(char.IsAsciiDigit);
        }

        return Word(TokenKind.Number, start);
    }

    private Token ReadText(int start)
    {
        do
        {
            position++;
            SkipWhile(c => c is not ('"' or '\n'));
            position += At(0) == '"' ? 1 : throw new SourceSpan(file, start, 1).Error("this quote is never closed");
        }
        while (At(0) == '"');
        return new(TokenKind.Text, text[(start + 1)..(position - 1)].Replace("\"\"", "\"", StringComparison.Ordinal), SpanFrom(start));
    }

    private Token Word(TokenKind kind, int start)
    {
        var written = text.AsSpan(start, position - start);
        if (!words.TryGetValue(written, out var word))
        {
            word = written.ToString();
            words.Dictionary[word] = word;
        }

        return new(kind, word, SpanFrom(start));
    }

    private char At(int ahead) => position + ahead < text.Length ? text[position + ahead] : '\0';

    private SourceSpan SpanFrom(int start) => new(file, start, position - start);

    private void SkipWhile(Func<char, bool> skip)
    {
        while (!AtEnd && skip(text[position]))
        {
            position++;
        }
    }
}
