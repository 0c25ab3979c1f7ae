namespace CrnVerify.Language;

/// <summary>One row of a displayed formula. <paramref name="Read"/> gives the whole equation that the row belongs to.</summary>
internal sealed record TexEquation(string? Number, IReadOnlyList<string> Labels, SourceSpan Span, Func<TexToken[]> Read);

/// <summary>An environment such as <c>equation</c> or <c>align</c>, with the macros in force there.</summary>
internal sealed class TexDisplay(string environment, TexToken[] body, TexMacros macros)
{
    private static readonly string[] OneNumber = ["equation", "multline", "displaymath", "dmath"];
    private static readonly string[] NumberedRows = ["align", "gather", "eqnarray", "flalign", "alignat", "IEEEeqnarray"];

    private readonly List<TexToken[]> rows = OneNumber.Contains(environment.TrimEnd('*')) ? [body] : Rows(body);

    public static bool IsDisplay(string environment) => OneNumber.Concat(NumberedRows).Contains(environment.TrimEnd('*'));

    public List<TexEquation> Equations(EquationCounter counter)
    {
        List<TexEquation> equations = [];
        foreach (var (index, row) in rows.Index())
        {
            counter.IsLost |= row.Any(token =>
                token.Text is @"\IEEEyesnumber" or @"\IEEEyessubnumber" or @"\stepcounter" or @"\addtocounter"
            );
            var number = ArgumentsOf(@"\tag", row).FirstOrDefault() ?? (IsNumbered(row) ? counter.Next() : null);
            equations.Add(new(number, ArgumentsOf(@"\label", row), row.Span(), () => EquationAt(index)));
        }

        return equations;
    }

    /// <summary>Brackets may stay open from row to row, so only braces and inner environments hide a row's end.</summary>
    private static List<TexToken[]> Rows(TexToken[] body)
    {
        List<TexToken[]> rows = [];
        var (start, depth) = (0, 0);
        for (var i = 0; i < body.Length; i++)
        {
            depth += body[i].Text is "{" or "}" or @"\begin" or @"\end" ? body[i].Depth : 0;
            if (depth == 0 && body[i].Text == @"\\")
            {
                rows.Add(body[start..i]);
                start = i;
            }
        }

        return [.. rows, body[start..]];
    }

    private static List<string> ArgumentsOf(string command, TexToken[] row) =>
        [
            .. row.Index()
                .Where(token => token.Item.Text == command)
                .Select(token =>
                    new TexCursor(row) { Position = token.Index + (row.ElementAtOrDefault(token.Index + 1).Text == "*" ? 2 : 1) }
                        .Argument()
                        .Spelling()
                ),
        ];

    private bool IsNumbered(TexToken[] row) =>
        !environment.EndsWith('*')
        && environment != "displaymath"
        && !row.Any(token => token.Text is @"\nonumber" or @"\notag" or @"\IEEEnonumber");

    /// <summary>The row with those above that it continues, and with those below that finish its last side.</summary>
    private TexToken[] EquationAt(int index)
    {
        var plain = rows.Select(row => new Lazy<TexToken[]>(() => TexCleaner.Clean(macros.Expand(row)))).ToList();
        bool HasRelation(int row) => plain[row].Value.TopLevel(token => token.IsRelation).Any();
        bool StartsWithRelation(int row) => plain[row].Value is [{ IsRelation: true }, ..];

        // A minus before the alignment mark starts the left side of a new equation.
        bool StartsWithOperator(int row) =>
            plain[row].Value is [{ IsOperator: true } sign, ..]
            && (sign.Text != "-" || rows[row].TakeWhile(token => token.Span != sign.Span).Any(token => token.Text == "&"));
        bool Continues(int row) =>
            !HasRelation(row)
            || StartsWithOperator(row)
            || plain[row - 1].Value is [.., { Joins: true }]
            || (!HasRelation(row - 1) && (StartsWithRelation(row) || plain[row].Value[0].IsOperator));

        var (first, last) = (index, index);
        while (first > 0 && (StartsWithRelation(first) || Continues(first)))
        {
            first--;
        }

        while (last + 1 < rows.Count && Continues(last + 1))
        {
            last++;
        }

        for (var row = first + 1; row <= last; row++)
        {
            if (
                IsNumbered(rows[row - 1])
                && IsNumbered(rows[row])
                && (plain[row - 1].Value, plain[row].Value) is ([.., { Joins: false }], [{ Joins: false } start, ..])
            )
            {
                throw start.Span.Error(
                    @"this row may go on from the one above or stand alone; start it with an operator, or mark one \nonumber"
                );
            }
        }

        return TexCleaner.Clean(macros.Expand([.. rows[first..(last + 1)].SelectMany(row => row)]));
    }
}
