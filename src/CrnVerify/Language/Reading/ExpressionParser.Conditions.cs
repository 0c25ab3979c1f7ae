namespace CrnVerify.Language;

// Comparisons, conditions and ranges.
internal sealed partial class ExpressionParser
{
    private static readonly Dictionary<string, Relation> Relations = Enum.GetValues<Relation>()
        .ToDictionary(relation => relation.Spelled());

    public Comparison Comparison()
    {
        var left = Expression();
        return new(left, TryRelation() ?? throw tokens.Expected("=, <, <=, > or >="), Expression());
    }

    /// <summary>A comparison, or a chain such as <c>0 &lt; x &lt;= 1</c>.</summary>
    public List<Comparison> Comparisons()
    {
        if (latex.TryRelations() is { } written)
        {
            return written;
        }

        List<Comparison> chain = [Comparison()];
        while (TryRelation() is { } relation)
        {
            chain.Add(new(chain[^1].Right, relation, Expression()));
        }

        return chain;
    }

    public Quantifier Quantifier()
    {
        var ranges = tokens.TryTake("for") ? tokens.Separated(",", Range) : null;
        var filter = tokens.TryTake("if") ? Condition() : null;
        return ranges is null && filter is null ? Language.Quantifier.Once : new(ranges ?? [], filter);
    }

    private Condition Condition() => Joined("or", () => Joined("and", SimpleCondition));

    private Condition Joined(string word, Func<Condition> part) =>
        tokens.Separated(word, part) switch
        {
            [var only] => only,
            var parts => new Junction(word == "and", parts),
        };

    private Condition SimpleCondition()
    {
        if (tokens.Next.Is("(") && tokens.AfterBrackets() is not { Kind: TokenKind.Mark, Value: not (")" or ",") })
        {
            var inner = After("(", Condition);
            tokens.Expect(")");
            return inner;
        }

        return Comparisons() switch
        {
            [var only] => only,
            var chain => new Junction(IsAnd: true, chain),
        };
    }

    private Relation? TryRelation() =>
        tokens.Next.Kind == TokenKind.Mark && Relations.ContainsKey(tokens.Next.Value) ? Relations[tokens.Take().Value] : null;

    private IndexRange Range() => new(new Local(tokens.ExpectPlainName().Value), After("in", Expression), After("..", Expression));
}
