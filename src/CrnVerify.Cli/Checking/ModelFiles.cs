using CrnVerify.Language;

namespace CrnVerify.Cli;

internal static class ModelFiles
{
    /// <summary>Loads several models and reports the errors of all. <paramref name="loaded"/> hears of each that has none.</summary>
    public static List<BoundModel> Load(IEnumerable<string> names, string[] settings, Action<BoundModel>? loaded = null)
    {
        var (errors, models) = (new ErrorList(), new List<BoundModel>());
        foreach (var name in names)
        {
            errors.Attempt(() => models.Add(BoundModel.Load(name, settings)));
        }

        models.ForEach(model => loaded?.Invoke(model));
        errors.ThrowIfAny();

        // With several files, a setting need only be meant for one of them.
        if (
            models[0].UnusedSettings.Any(unused => models.TrueForAll(model => model.UnusedSettings.Any(other => other.Name == unused.Name)))
        )
        {
            models[0].RequireSettingsUsed();
        }

        return models;
    }
}
