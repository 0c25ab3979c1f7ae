namespace CrnVerify.Language;

// Symbols that no notation covers, and what follows a symbol.
internal sealed partial class FormulaParser
{
    private const int LongestWord = 40;

    private static bool IsEuler(Expr value) => value is CallExpr { Name: "exp", Arguments: [NumberExpr { Value.IsOne: true }] };

    /// <summary>Letters side by side are factors, unless together they spell a name of the model.</summary>
    private TexSymbol? NextSymbol()
    {
        var run = Enumerable
            .Range(0, LongestWord)
            .Select(cursor.Ahead)
            .TakeWhile((token, index) => index == 0 ? token.IsLetter : (token.IsLetter || token.IsDigit) && !token.FollowsSpace)
            .ToArray();
        for (var length = run.Length; length > 1; length--)
        {
            var (letters, word, start) = (run[..length], run[..length].Spelling(), cursor.Position);
            cursor.Position += length;
            var symbol = new TexSymbol(word, [], [], null).WithScripts(cursor);
            var hasNotation = names.Notations.Any(notation => notation.Symbol.Head == word);
            if (symbol is not null && (hasNotation || names.Has(word) || names.Has(TexNames.PlainName(symbol, symbol.Subscripts.Count))))
            {
                return hasNotation || !letters.All(letter => letter.IsLetter && names.HasSymbol(letter.Text))
                    ? symbol with
                    {
                        Written = [new(word, letters.Span(), IsWord: true)],
                    }
                    : throw Ambiguous(letters.Span(), word, string.Join('*', word.AsEnumerable()), @"write \mathrm{…} or \cdot");
            }

            cursor.Position = start;
            if (FunctionWords.Contains(word) || word is "sqrt" or "sin" or "cos" || (letters[^1].IsDigit && length == 2))
            {
                var meant = letters[^1].IsDigit ? $"{word[0]}_{word[1]}" : $@"\{word}";
                throw Ambiguous(
                    letters.Span(),
                    meant,
                    string.Join('*', word.AsEnumerable()),
                    $"write {meant}, or put spaces between factors"
                );
            }
        }

        return TexSymbol.TryRead(cursor);
    }

    private Expr? TryBracedSymbol()
    {
        var start = cursor.Position;
        var isSymbol = TexSymbol.CanStartWith(cursor.Ahead(1)) && TexSymbol.TryRead(cursor) is not null;
        cursor.Position = start;
        return isSymbol ? Symbol() : null;
    }

    private Expr Symbol()
    {
        var (before, first) = (cursor.Previous, cursor.Next);
        var symbol = (TexSymbol.CanStartWith(first) ? NextSymbol() : throw cursor.Unexpected())
            ?? throw first.Span.Error("this symbol has two subscripts or two superscripts");
        var isCalled = cursor.Next.OpensBracket;
        if (symbol is { Marks: [], Subscripts: [] } && TryStandardMeaning(symbol, isCalled) is { } standard)
        {
            return standard;
        }

        var readings = names.Readings(symbol, isCalled);
        var reading = readings is [var one, var other, ..]
            ? throw Ambiguous(symbol.Span, one, other, "say which with a notation")
            : readings[0];
        names.Record(symbol, reading);
        if (reading.IsNew && first is { IsWord: true, Text.Length: > 1 } && (AtFactor || !(before.IsOperator || before.Text.Length == 0)))
        {
            throw first.Span.Error(
                $"'{first.Text}' is no name of the model, and may be a unit, a function or prose; " + @"if it is a factor, write \cdot"
            );
        }

        if (reading.Known.IsFunction)
        {
            var call = new CallExpr(reading.Known.Name, Arguments(cursor.Bracketed()!)) { Span = symbol.Span };
            return symbol.Superscript is null
                ? call
                : throw symbol.Span.Error("a superscript on a function has no one meaning; write it after the arguments");
        }

        var value = new NameExpr(reading.Known.Name, [.. reading.Indices.Select(Parse)]) { Span = symbol.Span };
        return symbol.Superscript is null ? BeforeBracket(value, symbol, reading.IsNew) : Raised(value, symbol);
    }

    /// <summary>Euler's number and the gamma functions, where the model does not use those letters itself.</summary>
    private CallExpr? TryStandardMeaning(TexSymbol symbol, bool isCalled)
    {
        if (symbol.Head == "e" && (symbol.Written[0].IsWord || symbol.Superscript is not null || !names.Has("e")))
        {
            var exponent = symbol.Superscript is null ? Build.One : Parse(symbol.Superscript);
            var own = new PowerExpr(new NameExpr("e", []), exponent);
            return symbol.Written[0].IsWord || (symbol.Superscript is not null && !names.HasSymbol("e"))
                ? Call("exp", exponent)
                : throw Ambiguous(symbol.Span, Call("exp", exponent), own, @"write \mathrm{e}, or add: notation ""e"" = e");
        }

        var start = cursor.Position;
        var count =
            isCalled && symbol is { Head: "Gamma" or "gamma", Superscript: null } && !names.HasFunction(symbol.Head)
                ? Notation.SplitArguments(cursor.Bracketed()!).Count
                : 0;
        cursor.Position = start;
        var name = (symbol.Head, count) switch
        {
            ("Gamma", 1) => "gamma",
            ("Gamma", 2) => "gamma_upper",
            ("gamma", 2) => "gamma_lower",
            _ => null,
        };
        var call = name is null ? null : Call(name, Arguments(cursor.Bracketed()!));
        return call is { Arguments: [var only] } && names.HasSymbol(symbol.Head)
            ? throw Ambiguous(symbol.Span, call, Build.Multiply(new NameExpr(symbol.Head, []), only), @"write \cdot, or give it a notation")
            : call;
    }

    private Expr Raised(Expr value, TexSymbol symbol)
    {
        var exponent = Parse(symbol.Superscript!);
        if ((exponent, symbol.Superscript) is (NameExpr or NumberExpr, [{ Text: "(" }, ..] or [{ IsWord: true }]))
        {
            throw Ambiguous(
                symbol.Span,
                new PowerExpr(value, exponent),
                $"a symbol of its own, {symbol}",
                "write a plain exponent, or give it a notation"
            );
        }

        return cursor.Next.Text == "^" ? throw cursor.Unexpected()
            : IsEuler(value) ? Call("exp", exponent)
            : new PowerExpr(value, exponent);
    }

    /// <summary>
    /// A symbol before a bracket is a factor if it is known to be a number and a product needs the bracket. Otherwise the
    /// author may mean a function of what the bracket holds.
    /// </summary>
    private Expr BeforeBracket(Expr value, TexSymbol symbol, bool isNew)
    {
        var start = cursor.Position;
        if (cursor.Next.Text is not ("(" or "[") || cursor.Bracketed() is not { } inside)
        {
            return value;
        }

        var isSum = inside.HasAtTop("+", "-", @"\sum", @"\prod", @"\int");
        var isRaised =
            (cursor.Next.Text is "^" or "!")
            && TexSymbol.TryReadAll(inside) is not { Superscript: null }
            && inside is not [{ IsDigit: true }];
        var isNumber = !isNew || inside.Spelling().Contains(symbol.Written.Spelling(), StringComparison.Ordinal);
        var isList = Notation.SplitArguments(inside).Count > 1;
        if (isList || !isNumber || !(isSum || isRaised))
        {
            var content = string.Join(", ", Arguments(inside));
            throw isList
                ? symbol.Span.Error($"the model has no function for {symbol}; define one with 'let', or give it a notation")
                : Ambiguous(
                    symbol.Span,
                    $"{value}*({content})",
                    $"a function, {value}({content})",
                    @"write \cdot, or give the function a notation"
                );
        }

        cursor.Position = start;
        return value;
    }
}
