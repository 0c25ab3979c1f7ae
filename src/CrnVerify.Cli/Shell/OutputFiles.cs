using CrnVerify.Resources;

namespace CrnVerify.Cli;

/// <summary>Writes files so that a failure or an interrupt leaves each either whole or as it was.</summary>
internal static class OutputFiles
{
    private static readonly Lock Writing = new();

    /// <summary>Runs the action while no file is half written.</summary>
    public static void WhenIdle(Action action)
    {
        using var scope = Writing.EnterScope();
        action();
    }

    public static void Write(string path, string text, bool overwrite = true) => WriteAll([(path, text)], overwrite);

    public static void WriteInto(string folder, IEnumerable<(string Name, string Text)> files) =>
        WriteAll([.. files.Select(file => (Path.Combine(folder, file.Name), file.Text))], overwrite: true);

    private static void WriteAll(IReadOnlyList<(string Path, string Text)> files, bool overwrite)
    {
        using var scope = Writing.EnterScope();
        List<(string Draft, string Final)> drafts = [];
        var current = "";
        try
        {
            foreach (var (path, text) in files)
            {
                Budget.Spend(1);
                current = path;
                if (Directory.Exists(path) || (!overwrite && File.Exists(path)))
                {
                    throw new InputException(
                        $"{path}: {(File.Exists(path) ? "the file exists and was left as it is" : "this is a folder")}"
                    );
                }

                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
                drafts.Add(($"{path}.{Path.GetRandomFileName()}.tmp", path));
                File.WriteAllText(drafts[^1].Draft, text);
            }

            drafts.ForEach(file => File.Move(file.Draft, current = file.Final, overwrite));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{current}: the file cannot be written: {error.Message}");
        }
        finally
        {
            drafts.Select(file => file.Draft).Where(File.Exists).ToList().ForEach(File.Delete);
        }
    }
}
