namespace CrnVerify.Language;

/// <summary>The files of <c>proofs/</c>, embedded in the library: <c>builtin:arc</c>, <c>builtin:paper/…</c>.</summary>
internal static class BundledModels
{
    public const string Scheme = "builtin:";

    private static readonly SortedDictionary<string, string> Resources = new(
        typeof(BundledModels)
            .Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith("proofs/", StringComparison.Ordinal))
            .ToDictionary(resource => NameOf(resource.Replace('\\', '/')["proofs/".Length..])),
        StringComparer.Ordinal
    );

    public static IEnumerable<string> All => Resources.Keys;

    public static IEnumerable<string> Paper => All.Where(name => name.StartsWith($"{Scheme}paper/", StringComparison.Ordinal));

    public static bool IsBundled(string name) => name.StartsWith(Scheme, StringComparison.Ordinal);

    public static Stream? Open(string name) =>
        Resources.TryGetValue(name, out var resource) ? typeof(BundledModels).Assembly.GetManifestResourceStream(resource) : null;

    /// <summary>The bundled file that a relative path in another bundled file means.</summary>
    public static string Beside(string name, string relativePath)
    {
        var folder = new Uri($"file:///{Resources[name].Replace('\\', '/')}");
        var path = new Uri(folder, relativePath).AbsolutePath;
        return path.StartsWith("/proofs/", StringComparison.Ordinal) ? NameOf(path["/proofs/".Length..]) : Scheme + relativePath;
    }

    private static string NameOf(string pathInProofs) =>
        Scheme
        + Path.ChangeExtension(
            pathInProofs.StartsWith("protocols/", StringComparison.Ordinal) ? pathInProofs["protocols/".Length..] : pathInProofs,
            null
        );
}
