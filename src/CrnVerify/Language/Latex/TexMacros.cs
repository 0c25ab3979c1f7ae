using System.Collections.Immutable;
using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>The macros that a document has defined up to some point.</summary>
internal sealed class TexMacros(ImmutableDictionary<string, TexMacros.Macro> macros)
{
    public static TexMacros None { get; } = new([]);

    public static bool IsDefining(TexToken token) =>
        token.Text
            is @"\newcommand"
                or @"\renewcommand"
                or @"\providecommand"
                or @"\DeclareRobustCommand"
                or @"\DeclareMathOperator"
                or @"\def"
                or @"\gdef";

    public TexToken[]? BodyOf(TexToken use) => use.IsCommand ? macros.GetValueOrDefault(use.Text)?.Body : null;

    /// <summary>Takes the definition that follows <paramref name="command"/>, and gives the name defined.</summary>
    public TexMacros Define(TexToken command, TexCursor cursor, out string name)
    {
        cursor.TryTake("*");
        name = cursor.Argument().Spelling();
        var count = cursor.OptionalArgument()?.Spelling() is [>= '1' and <= '9' and var digit] ? digit - '0' : 0;
        var fallback = cursor.OptionalArgument();
        var isPlain = true;
        while (command.Text.EndsWith("def", StringComparison.Ordinal) && !cursor.AtEnd && cursor.Next.Text != "{")
        {
            var token = cursor.Take();
            count += token.Text == "#" ? 1 : 0;
            isPlain &= token.Text == "#" || token.IsDigit;
        }

        var body = cursor.Argument();
        if (command.Text == @"\DeclareMathOperator")
        {
            body = [command with { Text = @"\mathrm" }, command with { Text = "{" }, .. body, command with { Text = "}" }];
        }

        // Parameters with delimiters are not followed, so a formula that uses such a macro is refused.
        return !isPlain ? new(macros.Remove(name))
            : command.Text == @"\providecommand" && macros.ContainsKey(name) ? this
            : new(macros.SetItem(name, new(count, fallback, body)));
    }

    /// <summary>The tokens of a macro's body are placed where the macro is used.</summary>
    public TexToken[] Expand(TexToken[] tokens)
    {
        var waiting = new Stack<TexToken>(Enumerable.Reverse(tokens));
        List<TexToken> done = [];
        var produced = 0;
        while (waiting.TryPop(out var use))
        {
            if (!macros.TryGetValue(use.Text, out var macro))
            {
                done.Add(use);
                continue;
            }

            List<TexToken[]> arguments =
            [
                .. Enumerable
                    .Range(0, macro.Parameters)
                    .Select(index =>
                        index > 0 || macro.Fallback is null ? Pop(waiting, use, "{", "}")
                        : waiting.TryPeek(out var next) && next.Text == "[" ? Pop(waiting, use, "[", "]")
                        : [.. macro.Fallback.Select(token => token with { Span = use.Span })]
                    ),
            ];
            for (var i = macro.Body.Length - 1; i >= 0; i--)
            {
                var number = i > 0 && macro.Body[i - 1].Text == "#" && macro.Body[i].IsDigit ? macro.Body[i].Text[0] - '0' : 0;
                var piece = number > 0 && number <= arguments.Count ? arguments[number - 1] : [macro.Body[i] with { Span = use.Span }];
                i -= number > 0 ? 1 : 0;
                Budget.Spend(piece.Length);
                if ((produced += piece.Length + 1) > Limits.MacroTokens)
                {
                    throw use.Span.LimitError($"the tokens that macros such as {use.Text} expand to", Limits.MacroTokens);
                }

                Enumerable.Reverse(piece).ToList().ForEach(waiting.Push);
            }
        }

        return [.. done];
    }

    private static TexToken[] Pop(Stack<TexToken> waiting, TexToken use, string opening, string closing)
    {
        List<TexToken> taken = [];
        var depth = 0;
        do
        {
            taken.Add(waiting.TryPop(out var token) ? token : throw use.Span.Error($"an argument of {use.Text} is missing"));
            depth +=
                token.Text == opening ? 1
                : token.Text == closing ? -1
                : 0;
        } while (depth > 0);
        return [.. taken.Count > 1 ? taken[1..^1] : taken];
    }

    internal sealed record Macro(int Parameters, TexToken[]? Fallback, TexToken[] Body);
}
