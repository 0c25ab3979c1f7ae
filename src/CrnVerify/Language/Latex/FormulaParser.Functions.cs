using CrnVerify.Resources;

namespace CrnVerify.Language;

// Fractions, roots, named functions and cases.
internal sealed partial class FormulaParser
{
    private static readonly string[] FunctionWords = ["exp", "ln", "log", "min", "max"];

    private static CallExpr Call(string name, params List<Expr> arguments) => new(name, arguments) { Span = arguments[0].Span };

    private Expr? TryConstruct()
    {
        switch (cursor.Next.Text)
        {
            case "|":
                return Call("abs", Parse(cursor.Enclosed("|")));
            case @"\lvert" or @"\lfloor" or @"\lceil":
                var name = cursor.Next.Text[2..];
                return Call(name == "vert" ? "abs" : name, Parse(cursor.Enclosed($@"\r{name}")));
            case @"\begin":
                return Cases(cursor.Next, cursor.Enclosed(@"\end"));
            case @"\int":
                return Integral(cursor.Take());
        }

        if (cursor.TryTake(@"\sqrt"))
        {
            var (degree, radicand) = (cursor.OptionalArgument(), Parse(cursor.Argument()));
            return degree is null ? Call("sqrt", radicand) : new PowerExpr(radicand, Build.Divide(Build.One, Parse(degree)));
        }

        return cursor.TryTake(@"\frac") ? Fraction(cursor.Argument(), cursor.Argument())
            : cursor.TryTake(@"\binom") ? Call("binom", Parse(cursor.Argument()), Parse(cursor.Argument()))
            : null;
    }

    private ProductExpr Fraction(TexToken[] top, TexToken[] bottom) =>
        top is [{ Text: "d" or @"\partial" } above, ..]
        && bottom is [var below, { IsName: true }, ..]
        && above.Text == below.Text
        && TexSymbol.TryReadAll(bottom[1..]) is not null
            ? throw above.Span.Error("a derivative is not read from LaTeX; write diff(latex\"…\", x)")
            : new([new(Parse(top)), new(Parse(bottom), Inverted: true)]) { Span = top.Span().To(bottom.Span()) };

    private Expr? TryFunction()
    {
        var command = cursor.Next;
        var name = command.Name;
        if (!FunctionWords.Contains(name))
        {
            return null;
        }

        cursor.Take();
        var (below, above) = Ends();
        if (name is "min" or "max")
        {
            return below is null && above is null && cursor.Bracketed() is { } list
                ? Call(name, Arguments(list))
                : throw command.Span.Error($"{command.Text} takes a list in brackets, as in {command.Text}(a, b)");
        }

        if ((below is not null && name != "log") || above?.Spelling() == "-1")
        {
            throw command.Span.Error($"this script on {command.Text} is not understood");
        }

        Expr value = Call(name == "exp" ? name : "log", FunctionArgument(command, name == "exp" ? name : "log"));
        value = below is null || below.Spelling() == "e" ? value : Build.Divide(value, Call("log", Parse(below)));
        return above is null ? value : new PowerExpr(value, Parse(above));
    }

    /// <summary>Without brackets an argument is one factor, and must not be followed by another.</summary>
    private Expr FunctionArgument(TexToken command, string name)
    {
        if (cursor.Next is { OpensBracket: true } or { Text: "{" })
        {
            var inside = Parse(cursor.Bracketed() ?? cursor.Argument());
            return name == "log" && cursor.TryTake("^") && Parse(cursor.Argument()) is var exponent
                ? throw Ambiguous(
                    command.Span,
                    new PowerExpr(Call(name, inside), exponent),
                    Call(name, new PowerExpr(inside, exponent)),
                    "add brackets"
                )
                : inside;
        }

        var argument = Nested(Factor);
        var divides = cursor.TryTake("/");
        if (divides || (AtFactor && !FunctionWords.Contains(cursor.Next.Name)))
        {
            var next = new Operand(Nested(Factor), divides);
            throw Ambiguous(
                command.Span,
                ProductOf([new(Call(name, argument)), next]),
                Call(name, ProductOf([new(argument), next])),
                "add brackets"
            );
        }

        return argument;
    }

    private List<Expr> Arguments(TexToken[] inside)
    {
        List<Expr> arguments = [.. Notation.SplitArguments(inside).Select(Parse)];
        return arguments.Count > 2 && DecimalComma.Among(arguments) is { } error ? throw error : arguments;
    }

    /// <summary>Where no case applies there is no value. A row without a condition is continued by the next.</summary>
    private Expr Cases(TexToken start, TexToken[] body)
    {
        List<(Expr Value, Condition? When)> cases = [];
        TexToken[] pending = [];
        foreach (var row in body.SplitAt(token => token.Text == @"\\").Where(row => row.Length > 0))
        {
            var cut = row.TopLevel(token => token.Text == "&" || IsConditionWord(token)).FirstOrDefault(row.Length);
            pending = [.. pending, .. row[..cut]];
            if (cut < row.Length)
            {
                cases.Add((Parse(pending.WithoutClosingPunctuation()), CaseCondition(row[cut..].WithoutClosingPunctuation(), row[cut])));
                pending = [];
            }
        }

        if (pending.Length > 0 || cases.Count == 0 || cases.SkipLast(1).Any(entry => entry.When is null))
        {
            throw start.Span.Error("each case needs a condition, and only the last may say 'otherwise'");
        }

        var isComplete =
            cases[^1].When is null
            || (
                cases is [{ When: Comparison one }, { When: Comparison other }]
                && (one with { Relation = one.Relation.Negated() }).ToString() == other.ToString()
            );
        var last = isComplete ? cases[^1].Value : new ProductExpr([new(Build.Zero), new(Build.Zero, Inverted: true)]) { Span = start.Span };
        return cases.Count > Limits.Nesting
            ? throw start.Span.LimitError("nesting", Limits.Nesting)
            : cases
                .SkipLast(isComplete ? 1 : 0)
                .Reverse()
                .Aggregate(last, (rest, entry) => new IfExpr(entry.When!, entry.Value, rest) { Span = start.Span });
    }

    private static bool IsConditionWord(TexToken token) =>
        token.IsWord && (token.Text.TrimEnd(',', '.') is "for" or "if" or "when" or "otherwise" or "else");

    private Condition? CaseCondition(TexToken[] written, TexToken start)
    {
        if (written.TopLevel(token => token.IsWord && (token.Text.TrimEnd(',', '.') is "otherwise" or "else")).Any())
        {
            return null;
        }

        var tokens = written.SkipWhile(token => token.Text is "&" or @"\quad" || IsConditionWord(token)).ToArray();
        List<Condition> parts = [];
        foreach (var chain in tokens.SplitAt(token => token is { IsWord: true, Text: "and" } or { Text: "," }))
        {
            var (sides, relations) = chain.SplitAtRelations();
            var values =
                relations.Count > 0 ? sides.ConvertAll(Parse) : throw start.Span.Error("the condition of a case must be a relation");
            parts.AddRange(relations.Select((relation, index) => new Comparison(values[index], relation, values[index + 1])));
        }

        return parts is [var only] ? only : new Junction(IsAnd: true, parts);
    }
}
