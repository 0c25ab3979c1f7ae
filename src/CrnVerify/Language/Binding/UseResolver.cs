using CrnVerify.Resources;

namespace CrnVerify.Language;

/// <summary>Follows <c>use</c> statements. A file is read once, and taken into a module once, however often it is named.</summary>
internal sealed class UseResolver(ErrorList errors)
{
    private readonly Dictionary<string, (SourceFile File, List<Statement> Statements)> parsed = [];
    private readonly Dictionary<Module, string> prefixed = [];
    private readonly List<SourceFile> path = [];
    private readonly List<Inclusion> inclusions = [];

    public Inclusion Include(SourceFile file, Module module)
    {
        if (!parsed.TryGetValue(Identity(file.Name), out var known))
        {
            parsed[Identity(file.Name)] = known = (file, SourceReader.Statements(file, errors));
        }

        var inclusion = new Inclusion(file, module, known.Statements);
        inclusions.Add(inclusion);
        path.Add(file);
        foreach (var use in known.Statements.OfType<UseStatement>())
        {
            errors.Attempt(() => inclusion.Use(Follow(use, inclusion)));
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
            var cycle = path.SkipWhile(step => step != file).Append(file).Select(step => step.Name);
            throw use.Span.Error($"'use' forms a cycle: {string.Join(" -> ", cycle)}");
        }

        if (path.Count > Limits.UseDepth || inclusions.Count > Limits.Files)
        {
            var (limit, value) = path.Count > Limits.UseDepth ? ("the depth of 'use'", Limits.UseDepth) : ("used files", Limits.Files);
            throw use.Span.LimitError(limit, value);
        }

        var module = use.Prefix is null ? user.Module : ChildFor(use, use.Prefix, user.Module, Identity(name));
        return inclusions.Find(earlier => earlier.File == file && earlier.Module == module) ?? Include(file, module);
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
