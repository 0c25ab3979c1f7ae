using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>Recognises a comma that may stand inside a number, as in <c>0,5</c> or <c>1,000</c>.</summary>
internal static partial class DecimalComma
{
    /// <summary>What to write instead of the first such number in the text; null if it has none.</summary>
    public static string? Advice(string text) =>
        Number().Match(text) switch
        {
            { Success: false } => null,
            { Value: var number } when MayGroupThousands(number) =>
                $"a number holds no comma: for {number} write {number.Replace(',', '.')} or {number.Replace(",", "")}",
            { Value: var number } => $"a decimal comma is not read: for {number} write {number.Replace(',', '.')}",
        };

    /// <summary>In <c>min(0,5, x)</c> the spacing says that the two commas differ, though both could separate arguments.</summary>
    public static InputException? Among(IReadOnlyList<Expr> arguments)
    {
        var pairs = arguments.Zip(arguments.Skip(1)).ToLookup(pair => pair.Second.Span.Start == pair.First.Span.End + 1);
        return pairs[true]
            .Where(_ => pairs.Contains(false))
            .Select(pair => (Comma: pair.First.Span.Length, Span: pair.First.Span.To(pair.Second.Span)))
            .SelectMany(both =>
                Number()
                    .Matches(both.Span.Text)
                    .Where(match => match.Index + match.Value.IndexOf(',') == both.Comma)
                    .Select(match => both.Span.Slice(both.Comma, 1).Error($"{Advice(match.Value)}, or put a space after the comma"))
            )
            .FirstOrDefault();
    }

    public static bool MayGroupThousands(string number) => number is [not '0', ..] and [.., ',' or '.', _, _, _] && number.Length <= 7;

    [GeneratedRegex(@"(?<![\w.])[0-9]+,[0-9]+")]
    public static partial Regex Number();
}
