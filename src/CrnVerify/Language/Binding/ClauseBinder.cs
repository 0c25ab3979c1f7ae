namespace CrnVerify.Language;

/// <summary>Binds what gives a symbol a value: <c>let</c>, <c>default</c> and <c>--set</c>.</summary>
internal sealed class ClauseBinder
{
    // A generated file may give thousands of members a value each, so earlier clauses are looked up, not searched.
    private readonly Dictionary<(List<Clause> List, string Coverage), Clause> added = [];

    public static (string Name, IReadOnlyList<Expr> Patterns, bool IsFunction) TargetOf(LetStatement let)
    {
        var target = let.Target switch
        {
            NameExpr name => (name.Name, name.Indices, false),
            CallExpr call => (call.Name, call.Arguments, true),
            LatexExpr => throw let.Target.Span.Error("expected a name; a symbol in LaTeX gets its meaning from 'notation'"),
            _ => throw let.Target.Span.Error("this function is built in and cannot be defined"),
        };
        return target is (Names.Slot, _, false) ? throw let.Target.Span.Error("z is one slot of time and cannot be defined")
            : target.Name.Contains('.')
                ? throw let.Target.Span.Error("a name with a prefix cannot be defined; a plain name binds it in every used file")
            : target;
    }

    public void AddDefinition(LetStatement let, Module module, NameBinder names)
    {
        var (name, patterns, isFunction) = TargetOf(let);
        var symbol = module.Define(name, isFunction);
        var clause = Bind(patterns, let.Value, let.Over, let.Span, isFunction ? null : module, names);
        if (Earlier(symbol.Definitions, clause) is not { } same)
        {
            symbol.Definitions.Add(clause);
        }
        else if (Meaning(same) != Meaning(clause))
        {
            throw let.Target.Span.Error($"'{let.Target.Span.Text}' is already defined at {same.Span}");
        }
    }

    /// <summary>Call this for files in order of depth: the default nearest to the checked file stands.</summary>
    public void AddDefault(DefaultStatement statement, Module module, NameBinder names)
    {
        var defaults = names.Resolve(statement.Target.Name, statement.Target.Span).Defaults;
        var clause = BindValue(statement.Target, statement.Value, statement.Over, module, names);
        if (Earlier(defaults, clause) is not { } same)
        {
            Insert(defaults, clause);
        }
        else if (same.Span.File == clause.Span.File && same.Span != clause.Span && Meaning(same) != Meaning(clause))
        {
            throw clause.Span.Error($"'{statement.Target.Span.Text}' already has the default {same.Value}, at {same.Span}");
        }
    }

    /// <summary>Of two settings of one name the later stands, so that a script can append its own.</summary>
    public static void AddSetting(string text, Module root, NameBinder names)
    {
        var (target, value) = Parser.ParsePiece(SourceReader.FromText("--set", text), parser => parser.Assignment());
        var name = (NameExpr)target;
        var settings = names.Resolve(name.Name, name.Span).Settings;
        var clause = BindValue(name, value, Quantifier.Once, root, names);
        settings.RemoveAll(earlier => Coverage(earlier) == Coverage(clause));
        Insert(settings, clause);
    }

    private static Clause BindValue(NameExpr target, Expr value, Quantifier over, Module module, NameBinder names)
    {
        var clause = Bind(target.Indices, value, over, target.Span, module, names);
        return target.Indices.Count == 0 ? clause with { Patterns = null } : clause;
    }

    private static void Insert(List<Clause> clauses, Clause clause) =>
        clauses.Insert(
            clause.Patterns is null ? clauses.Count : clauses.FindLastIndex(earlier => earlier.Patterns is not null) + 1,
            clause
        );

    /// <summary>The clause of the list that covers just the same members; if there is none, this one is noted as that.</summary>
    private Clause? Earlier(List<Clause> list, Clause clause) =>
        added.TryAdd((list, Coverage(clause)), clause) ? null : added[(list, Coverage(clause))];

    private static string Coverage(Clause clause) =>
        string.Join(',', clause.Patterns?.Select(pattern => pattern is LocalExpr && clause.Over.IsOnce ? "?" : pattern.ToString()) ?? ["*"])
        + ExprPrinter.Print(clause.Over);

    /// <summary>The value with its parameters named by position, so that <c>f(a, b) = a</c> differs from <c>f(b, a) = a</c>.</summary>
    private static string Meaning(Clause clause) =>
        clause
            .Value.Substitute(
                (clause.Patterns ?? [])
                    .OfType<LocalExpr>()
                    .Index()
                    .ToDictionary(parameter => parameter.Item.Local, Expr (parameter) => new NameExpr($"#{parameter.Index}", []))
            )
            .ToString();

    /// <summary>In square brackets, the name of a size or of a definition in <paramref name="sizesFrom"/> is a fixed index.</summary>
    private static Clause Bind(
        IReadOnlyList<Expr> patterns,
        Expr value,
        Quantifier over,
        SourceSpan span,
        Module? sizesFrom,
        NameBinder names
    )
    {
        var ranged = names.Enter(over).Bound.Ranges.ToDictionary(range => range.Variable.Name, range => range.Variable);
        var outer = names;
        List<Expr> bound = [];
        foreach (var pattern in patterns)
        {
            if (
                pattern is NameExpr { Indices: [], Name: var name }
                && (ranged.ContainsKey(name) || sizesFrom?.Find(name) is not ({ IsSize: true } or { Arities.Count: > 0 }))
            )
            {
                var local = names.FindLocal(name) is null
                    ? ranged.GetValueOrDefault(name) ?? new Local(name)
                    : throw pattern.Span.Error($"'{name}' stands twice here; use two names and a condition");
                names = names.With(local);
                bound.Add(new LocalExpr(local) { Span = pattern.Span });
            }
            else
            {
                bound.Add(
                    pattern.Descendants().OfType<NameExpr>().FirstOrDefault(part => ranged.ContainsKey(part.Name)) is { } shifted
                        ? throw pattern.Span.Error($"write '{shifted.Name}' alone here, and shift its range instead")
                        : outer.Bind(pattern)
                );
            }
        }

        if (over.Ranges.FirstOrDefault(range => names.FindLocal(range.Variable.Name) is null) is { } stray)
        {
            throw stray.Lower.Span.Error($"'{stray.Variable}' must stand as an index on the left");
        }

        return new(bound, over.Map(names.Bind), names.Bind(value), span);
    }
}
