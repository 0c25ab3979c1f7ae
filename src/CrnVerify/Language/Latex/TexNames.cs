using System.Text;

namespace CrnVerify.Language;

/// <summary>A name of the model that a symbol may stand for, with the parts of its subscript that are then indices.</summary>
internal sealed record NameReading(KnownName Known, IReadOnlyList<TexToken[]> Indices, bool IsNew = false)
{
    public override string ToString() =>
        Known.Name
        + (
            Known.IsFunction ? "(…)"
            : Indices.Count > 0 ? $"[{string.Join(", ", Indices.Select(index => index.Spelling()))}]"
            : ""
        );
}

/// <summary>Finds the names that the symbols of one formula stand for, where no notation says.</summary>
/// <param name="vocabulary">The model's names.</param>
/// <param name="notations">The notations in force.</param>
/// <param name="variables">The loop variables and parameters in scope.</param>
internal sealed class TexNames(Vocabulary vocabulary, IReadOnlyList<Notation> notations, List<string> variables)
{
    private readonly Dictionary<string, TexSymbol> spellings = [];

    public IReadOnlyList<Notation> Notations => notations;

    public List<string> Variables => variables;

    /// <summary>The name that a symbol gets if the model has none like it: <c>\bar\mu_{P}^*</c> gives <c>mu_P_bar_star</c>.</summary>
    public static string PlainName(TexSymbol symbol, int subscripts) =>
        string.Join(
            '_',
            new[] { symbol.Head }
                .Concat(symbol.Subscripts.Take(subscripts).Select(Label))
                .Append(symbol.Decoration)
                .Where(part => part.Length > 0)
        );

    public bool IsVariable(TexToken token) => token.Text is not null && VariableLike(token.Name) is not null;

    public string? VariableLike(string name) =>
        variables.FindLast(variable => variable == name)
        ?? variables.FindLast(variable => !Ascii.IsValid(variable) && Vocabulary.Key(variable) == Vocabulary.Key(name));

    /// <summary>Whether the model has a symbol, a family or a function spelled with just these letters.</summary>
    public bool Has(string name) => variables.Contains(name) || IsModelName(name);

    public bool HasFunction(string name) => vocabulary.Like(name).Any(known => known.IsFunction);

    public bool HasSymbol(string name) =>
        VariableLike(name) is not null || vocabulary.Like(name).Any(known => known is { IsFunction: false, Indices: null or 0 });

    public bool IsModelName(string name) => vocabulary.Like(name).Any(known => known.Name == name);

    /// <summary>Whether a script is arithmetic on numbers and known names, and so no label.</summary>
    public bool IsIndex(TexToken[] script) =>
        script.Length > 0
        && script.All(token => token.IsName ? !token.IsWord && HasSymbol(token.Name) : token.Text != "_")
        && script.Any(token => token.IsName || token.IsDigit);

    /// <summary>The readings that use names of the model or, if there are none, the one that makes a new name.</summary>
    public List<NameReading> Readings(TexSymbol symbol, bool isCalled)
    {
        if (VariableLike(PlainName(symbol, symbol.Subscripts.Count)) is { } variable && !symbol.HasFont)
        {
            return [new(new(variable, 0), [])];
        }

        var all = KnownReadings(symbol).Where(reading => reading.Known.IsFunction ? isCalled : !symbol.HasFont).ToList();
        var fitting = all.FindAll(reading => reading.Indices.All(IsIndex));
        var exact = fitting.FindAll(reading =>
            !fitting.Any(other =>
                other.Indices.Count == reading.Indices.Count && other.Known.Name != reading.Known.Name && IsExact(other, symbol)
            )
        );
        return exact.Count > 0 ? exact
            : all.FindAll(reading => reading is { Known.Indices: not null } && reading.Indices.All(index => index.Length == 1))
                is [_, ..] loose
                ? loose
            : [NewName(symbol)];
    }

    /// <summary>Symbols that print differently must not become one name.</summary>
    public void Record(TexSymbol symbol, NameReading reading)
    {
        var first = spellings.TryAdd(reading.Known.Name, symbol) ? symbol : spellings[reading.Known.Name];
        if (first.Head != symbol.Head || !first.Marks.SequenceEqual(symbol.Marks))
        {
            throw symbol.Span.Error($"{first} and {symbol} would both be '{reading.Known.Name}'; give one a notation");
        }

        if (reading is { IsNew: true, Indices.Count: > 0 })
        {
            vocabulary.Learn(
                vocabulary.PossibleMembers.TryGetValue(reading.Known.Name, out var earlier)
                    ? throw symbol.Span.Error(
                        $"'{earlier}' was read as a name, and may be a member of this family; give the family a notation"
                    )
                    : reading.Known
            );
        }
        else if (reading.IsNew && symbol.Subscripts is [.., var last] && IsIndex(last))
        {
            vocabulary.PossibleMembers.TryAdd(PlainName(symbol, symbol.Subscripts.Count - 1), reading.Known.Name);
        }
    }

    private static bool IsExact(NameReading reading, TexSymbol symbol) =>
        reading.Known.Name == PlainName(symbol, symbol.Subscripts.Count - reading.Indices.Count);

    private static string Label(TexToken[] script) => script.Spelling().Replace("\\", "").Replace(',', '_');

    /// <summary>The indices that the last parts of a subscript give; in <c>t_{ij}</c> each letter may be one.</summary>
    private static IEnumerable<List<TexToken[]>> IndexLists(List<TexToken[]> parts) =>
        parts is [[_, _, ..] only] && only.All(token => token.IsName || token.IsDigit)
            ? [parts, [.. only.Select(token => new[] { token })]]
            : [parts];

    private IEnumerable<NameReading> KnownReadings(TexSymbol symbol)
    {
        for (var count = symbol.Subscripts.Count; count >= 0; count--)
        {
            var label = PlainName(symbol with { Marks = [] }, count)[symbol.Head.Length..];
            string[] names =
            [
                PlainName(symbol, count),
                $"{symbol.Head}_{symbol.Decoration}{label}",
                $"{symbol.Head}{symbol.Decoration}{label}",
            ];
            foreach (var known in names.SelectMany(vocabulary.Like).Distinct())
            {
                var lists = IndexLists([.. symbol.Subscripts.Skip(count)]);
                foreach (var indices in known.Indices is null ? lists.Take(1) : lists.Where(list => list.Count == known.Indices))
                {
                    yield return new(known, indices);
                }
            }
        }
    }

    /// <summary>The parts of the subscript from the first that is arithmetic on a loop variable are indices.</summary>
    private NameReading NewName(TexSymbol symbol)
    {
        var count = symbol.Subscripts.TakeWhile(part => !(IsIndex(part) && part.Any(IsVariable))).Count();
        var name = PlainName(symbol, count);
        var indices = IndexLists([.. symbol.Subscripts.Skip(count)])
            .Last(list => list.Count == symbol.Subscripts.Count - count || list.All(i => IsVariable(i[0])));
        return symbol.Marks.Count == 0 && Names.IsName(name)
            ? new(new(name, indices.Count), indices, IsNew: true)
            : throw symbol.Span.Error($"the model has no name for {symbol}; say what it means with a notation");
    }
}
