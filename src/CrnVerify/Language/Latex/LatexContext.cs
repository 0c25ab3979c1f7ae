namespace CrnVerify.Language;

/// <summary>What formulas in LaTeX are read against: the model's names, and the notations of each module.</summary>
internal sealed class LatexContext
{
    private readonly List<(Module Module, Notation Notation)> notations = [];
    private readonly List<List<Statement>> files = [];
    private readonly HashSet<LatexExpr> shown = new(ReferenceEqualityComparer.Instance);
    private Vocabulary? vocabulary;

    /// <summary>The middle of a chain is bound twice, as is a file that is used under two prefixes.</summary>
    public bool IsFirstReading(LatexExpr formula) => shown.Add(formula);

    /// <summary>Call this for files in order of depth: the notation nearest to the checked file stands.</summary>
    public void Add(Module module, List<Statement> statements, ErrorList errors)
    {
        files.Add(statements);
        foreach (var notation in statements.OfType<Notation>())
        {
            if (
                notations.Find(earlier => earlier.Module == module && earlier.Notation.Pattern == notation.Pattern).Notation is not { } same
            )
            {
                notations.Add((module, notation));
            }
            else if (same.Span.File == notation.Span.File && same.Value.ToString() != notation.Value.ToString())
            {
                errors.Add(notation.Span, $"this symbol already means {same.Value}, at {same.Span}");
            }
        }
    }

    /// <summary>The formula as an ordinary expression whose names are not yet bound.</summary>
    public Expr Read(LatexExpr formula, Module module, IEnumerable<string> locals)
    {
        vocabulary ??= new(files.SelectMany(statements => statements));
        var names = new TexNames(
            vocabulary,
            [.. notations.Where(entry => entry.Module == module).Select(entry => entry.Notation)],
            [.. locals]
        );

        // A range in words is not read, so the statement must give its own.
        if (formula.Proviso is [var start, ..] proviso && !names.IsVariable(proviso.FirstOrDefault(token => token.IsName && !token.IsWord)))
        {
            throw start.Span.Error("the words after the formula are not read; if they give a range, add it to the statement with 'for'");
        }

        return new FormulaParser(names, new(formula.Tokens, formula.Span), 0).ReadAll() with
        {
            Span = formula.Span,
        };
    }
}
