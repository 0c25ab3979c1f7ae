using CrnVerify.Language;
using CrnVerify.Proving;

namespace CrnVerify.Cli;

internal sealed record SnapshotResult(string Path, bool WasStored, IReadOnlyList<string> Differences);

/// <summary>A folder of snapshots, one file for each model.</summary>
internal sealed class SnapshotStore(string folder, IReadOnlyList<string> settings)
{
    public IReadOnlyList<SnapshotResult> Accept(IReadOnlyList<Audit> audits)
    {
        var named = Named(audits);
        if (
            named
                .Select(each => Path.Combine(folder, each.Name))
                .FirstOrDefault(path => File.Exists(path) && Read(path).FirstOrDefault() != Snapshot.Header) is
            { } other
        )
        {
            throw new InputException($"{other}: this is not a snapshot, and was left as it is");
        }

        OutputFiles.WriteInto(
            folder,
            [.. named.Select(each => (each.Name, string.Join('\n', Snapshot.Lines(each.Audit, settings)) + "\n"))]
        );
        return [.. named.Select(each => new SnapshotResult(Path.Combine(folder, each.Name), WasStored: true, []))];
    }

    public IReadOnlyList<SnapshotResult> Compare(IReadOnlyList<Audit> audits) =>
        [
            .. from each in Named(audits)
            let path = Path.Combine(folder, each.Name)
            let stored = File.Exists(path) ? Read(path) : []
            select new SnapshotResult(
                path,
                WasStored: false,
                Snapshot.Differences(each.Audit.Model, stored, Snapshot.Lines(each.Audit, settings))
            ),
        ];

    private static List<string> Read(string path) => [.. SourceReader.Read(path).Text.Split('\n')];

    private List<(string Name, Audit Audit)> Named(IReadOnlyList<Audit> audits)
    {
        List<(string Name, Audit Audit)> named = [.. audits.Select(audit => (NameOf(audit.Model.File.Name), audit))];
        return named.CountBy(each => each.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new InputException($"crnverify: two of the files would share the snapshot {twice}")
            : named;
    }

    /// <summary>The model's path as seen from beside the folder, so that the name is the same from any working directory.</summary>
    private string NameOf(string model)
    {
        var beside = Path.GetDirectoryName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder))) ?? folder;
        var path = BundledModels.IsBundled(model) ? model : Path.GetRelativePath(beside, model);
        return string.Join('.', path.Split(['/', '\\', ':'], StringSplitOptions.RemoveEmptyEntries).Where(part => part != "..")) + ".txt";
    }
}
