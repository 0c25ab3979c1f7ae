namespace CrnVerify.Language;

/// <summary>One file's statements in one module.</summary>
internal sealed class Inclusion(SourceFile file, Module module, List<Statement> statements)
{
    private readonly List<Inclusion> used = [];
    private readonly HashSet<SourceFile?> seen = [file];

    public SourceFile File => file;

    public Module Module => module;

    public List<Statement> Statements => statements;

    public void Use(Inclusion other)
    {
        used.Add(other);
        seen.UnionWith(other.seen);
    }

    /// <summary>Whether the place lies in this file or in one that it uses, directly or not.</summary>
    public bool Sees(SourceSpan place) => seen.Contains(place.File);

    /// <summary>This inclusion and all that it uses, in order of the fewest <c>use</c> statements that lead to each.</summary>
    public List<Inclusion> NearestFirst()
    {
        List<Inclusion> order = [this];
        for (var i = 0; i < order.Count; i++)
        {
            order.AddRange([.. order[i].used.Except(order)]);
        }

        return order;
    }
}
