using System.Text.RegularExpressions;

namespace CrnVerify.Language;

/// <summary>A name of the model. The number of indices is unknown for one that is only declared.</summary>
internal sealed record KnownName(string Name, int? Indices, bool IsFunction = false);

/// <summary>The names that a model uses outside LaTeX, found by how they print: <c>λ_1</c> and <c>lambda1</c> alike.</summary>
internal sealed partial class Vocabulary
{
    private readonly ILookup<string, KnownName> names;
    private readonly Dictionary<string, KnownName> learned = [];

    public Vocabulary(IEnumerable<Statement> statements)
    {
        var all = statements.SelectMany(NamesIn).ToHashSet();
        var used = all.Where(name => name.Indices is not null && !name.IsFunction).Select(name => name.Name).ToHashSet();
        names = all.Where(name => name.Indices is not null || !used.Contains(name.Name)).ToLookup(name => Key(name.Name));
    }

    /// <summary>The first letter or word, then the rest without underscores.</summary>
    public static string Key(string name)
    {
        var parts = HeadAndRest().Match(Greek.InAscii(name));
        var head = parts.Groups[1].Value;
        head = head.StartsWith("var", StringComparison.Ordinal) && Greek.IsName(head) ? head["var".Length..] : head;
        return $"{head}_{parts.Groups[2].Value.Replace("_", "")}";
    }

    /// <summary>New names such as <c>a_1</c>, by the family that they would belong to if there were one.</summary>
    public Dictionary<string, string> PossibleMembers { get; } = [];

    public IEnumerable<KnownName> Like(string name) =>
        learned.TryGetValue(Key(name), out var family) ? names[Key(name)].Append(family) : names[Key(name)];

    /// <summary>A family that only formulas mention: after <c>\sum a_n</c>, <c>a_1</c> is one of its members.</summary>
    public void Learn(KnownName family) => learned.TryAdd(Key(family.Name), family);

    private static IEnumerable<KnownName> NamesIn(Statement statement) =>
        statement switch
        {
            DomainStatement s => [new(s.Name, s.Domain == Domain.Size ? 0 : null)],
            DefaultStatement s =>
            [
                new(s.Target.Name, s.Target.Indices.Count > 0 ? s.Target.Indices.Count : null),
                .. Free(s.Over, s.Value),
            ],
            EdgeStatement s => Free(s.Over, [s.Gain, .. s.From.Indices, .. s.To.Indices]),
            Assumption s => Free(s.Over, s.Relation.Left, s.Relation.Right),
            Claim s => Free(s.Over, s.Relation.Left, s.Relation.Right),
            LetStatement { Target: NameExpr target } s => [new(target.Name, target.Indices.Count), .. Free(s, target.Indices)],
            LetStatement { Target: CallExpr target } s => [new(target.Name, 0, IsFunction: true), .. Free(s, target.Arguments)],
            _ => [],
        };

    private static IEnumerable<KnownName> Free(LetStatement let, IReadOnlyList<Expr> parameters) =>
        Free(let.Over, let.Value).Where(name => !parameters.Any(parameter => parameter is NameExpr own && own.Name == name.Name));

    private static IEnumerable<KnownName> Free(Quantifier over, params Expr[] parts) =>
        parts
            .SelectMany(part => UnboundNames.FreeIn(over.IsOnce ? part : new AggregateExpr(IsProduct: false, part, over)))
            .Select(use => new KnownName(use.Name, use.Indices.Count));

    [GeneratedRegex("^([A-Za-z]*)(.*)$", RegexOptions.Singleline)]
    private static partial Regex HeadAndRest();
}
