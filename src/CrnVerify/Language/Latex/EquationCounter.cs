using System.Globalization;

namespace CrnVerify.Language;

/// <summary>Numbers equations as the standard classes, IEEEtran and amsmath do.</summary>
internal sealed class EquationCounter
{
    private readonly Dictionary<string, long> counters = [];
    private string? within;
    private bool inAppendix;
    private int? subequation;

    /// <summary>Set once the document does something to its numbers that is not followed here.</summary>
    public bool IsLost { get; set; }

    public string? Next()
    {
        var letter = subequation is null ? "" : Letter('a', (subequation += 1).Value);
        Step("equation", subequation is null ? 1 : 0);
        var prefix =
            within is null ? ""
            : inAppendix ? $"{Letter('A', Value(within))}."
            : $"{Value(within)}.";
        return IsLost ? null : $"{prefix}{Value("equation")}{letter}";
    }

    public void StartSubequations()
    {
        Step("equation", 1);
        subequation = 0;
    }

    public void EndSubequations() => subequation = null;

    /// <summary>Follows a command that bears on the numbers, and takes its arguments; ignores any other.</summary>
    public void Follow(TexToken command, TexCursor cursor)
    {
        switch (command.Text)
        {
            case @"\section" or @"\chapter" when cursor.Next.Text is "{" or "[":
                within ??= command.Text == @"\chapter" ? "chapter" : null;
                Step(command.Text[1..], 1);
                break;
            case @"\appendix" or @"\appendices":
                StartAppendix();
                break;
            case @"\numberwithin" or @"\counterwithin" when cursor.Argument().Spelling() == "equation":
                within = cursor.Argument().Spelling();
                IsLost |= within is not ("section" or "chapter");
                break;
            case @"\stepcounter" or @"\refstepcounter":
                Step(cursor.Argument().Spelling(), 1);
                break;
            case @"\setcounter" or @"\addtocounter":
                var name = cursor.Argument().Spelling();
                var isNumber = int.TryParse(cursor.Argument().Spelling(), CultureInfo.InvariantCulture, out var value);
                counters[name] = value + (command.Text == @"\setcounter" ? 0 : Value(name));
                IsLost |= !isNumber && (name is "equation" or "section" or "chapter");
                break;
            case @"\counterwithout" or @"\@addtoreset":
                IsLost |= cursor.Argument().Spelling() == "equation";
                break;
        }
    }

    public void StartAppendix() => (inAppendix, counters["section"], counters["chapter"]) = (true, 0, 0);

    private static string Letter(char first, long number) => number is >= 1 and <= 26 ? $"{(char)(first + number - 1)}" : "?";

    private long Value(string name) => counters.GetValueOrDefault(name);

    private void Step(string name, int by)
    {
        counters[name] = Value(name) + by;
        if (name == within)
        {
            counters["equation"] = 0;
        }
    }
}
