using System.Runtime.CompilerServices;

namespace CrnVerify.Tests;

/// <summary>The checkout that the tests run in.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    [ModuleInitializer]
    internal static void KeepSnapshotsInOneFolder()
    {
        DerivePathInfo((_, _, type, method) => new PathInfo(PathOf("snapshots"), type.Name, method.Name));
        DiffEngine.DiffRunner.Disabled = true;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "CrnVerify.sln")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository.");
        }

        return folder.FullName;
    }
}
