using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>One file's statements in one module; <paramref name="Depth"/> counts the <c>use</c> statements that led to it.</summary>
internal sealed record Inclusion(SourceFile File, Module Module, int Depth, List<Statement> Statements)
{
    /// <summary>The inclusions that this one uses directly.</summary>
    public List<Inclusion> Used { get; } = [];

    public bool Reaches(SourceFile file) => Used.Any(used => used.File == file || used.Reaches(file));
}

/// <summary>Follows <c>use</c> statements. A file is read once, and taken into a module once, however often it is named.</summary>
internal sealed class UseResolver(ErrorList errors)
{
    private const int MostInclusions = 1000;

    private readonly Dictionary<string, (SourceFile File, List<Statement> Statements)> parsed = [];
    private readonly Dictionary<Module, string> prefixed = [];
    private readonly List<SourceFile> path = [];

    /// <summary>Each file comes before those that it uses.</summary>
    public List<Inclusion> Inclusions { get; } = [];

    public Inclusion Include(SourceFile file, Module module)
    {
        if (!parsed.TryGetValue(Identity(file.Name), out var known))
        {
            parsed[Identity(file.Name)] = known = (file, SourceReader.Statements(file, errors));
        }

        var inclusion = new Inclusion(file, module, path.Count, known.Statements);
        Inclusions.Add(inclusion);
        path.Add(file);
        foreach (var use in known.Statements.OfType<UseStatement>())
        {
            errors.Attempt(() => inclusion.Used.Add(Follow(use, inclusion)));
        }

        path.RemoveAt(path.Count - 1);
        return inclusion;
    }

    private static string Identity(string name) => BundledModels.IsBundled(name) || !Path.Exists(name) ? name : Path.GetFullPath(name);

    private Inclusion Follow(UseStatement use, Inclusion user)
    {
        var name = SourceReader.Resolve(use.Path, user.File);
        var file = parsed.TryGetValue(Identity(name), out var known) ? known.File : SourceReader.Read(name, use.Span);
        if (path.Contains(file))
        {
            throw use.Span.Error($"'use' forms a cycle: {string.Join(" -> ", path.SkipWhile(f => f != file).Append(file).Select(f => f.Name))}");
        }

        if (path.Count > Limits.UseDepth || Inclusions.Count > MostInclusions)
        {
            var (limit, value) = path.Count > Limits.UseDepth ? ("the depth of 'use'", Limits.UseDepth) : ("used files", MostInclusions);
            throw use.Span.Error(new LimitExceededException(limit, value).Message);
        }

        var module = use.Prefix is null ? user.Module : ChildFor(use, use.Prefix, user.Module, Identity(name));
        return Inclusions.Find(earlier => earlier.File == file && earlier.Module == module) ?? Include(file, module);
    }

    private Module ChildFor(UseStatement use, string prefix, Module parent, string identity)
    {
        if (!parent.Children.TryGetValue(prefix, out var child))
        {
            parent.Children[prefix] = child = new Module(parent, $"{parent.Graph.Prefix}{prefix}.");
            prefixed[child] = identity;
        }

        return prefixed[child] == identity ? child : throw use.Span.Error($"the prefix '{prefix}' is taken by another file");
    }
}
