using CrnVerify.Language;

namespace CrnVerify.Cli;

internal static class InputFiles
{
    /// <summary>Refuses to write over the model, or over a file that it uses.</summary>
    public static void RequireSpared(BoundModel model, params IEnumerable<string> outputs)
    {
        var inputs = model.Files.Select(file => file.Name).Where(File.Exists).Select(Path.GetFullPath).ToHashSet();
        if (outputs.FirstOrDefault(path => File.Exists(path) && inputs.Contains(Path.GetFullPath(path))) is { } clash)
        {
            throw new InputException($"{clash}: the model is read from this file, so it was left as it is");
        }
    }
}
