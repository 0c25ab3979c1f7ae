using CrnVerify.Language;

namespace CrnVerify.Cli;

/// <summary>A model with the expressions and axes of a command line bound to it.</summary>
internal sealed record AxisRequest(BoundModel Model, IReadOnlyList<Expr> Expressions, IReadOnlyList<Axis> Axes)
{
    /// <summary>One request for each file. A setting or an axis must mean something to at least one of them.</summary>
    public static List<AxisRequest> Bind(
        IEnumerable<string> files,
        string[] settings,
        string[] expressions,
        string[] axes,
        Terminal terminal
    )
    {
        List<AxisRequest> requests = [];
        HashSet<string> known = [];
        foreach (var model in files.Select(file => BoundModel.Load(file, settings)))
        {
            terminal.Warn(model);
            var bound = Array.ConvertAll(expressions, model.BindExpression);
            known.UnionWith(model.Mentioned.Select(symbol => symbol.Name));
            requests.Add(new(model, bound, Array.ConvertAll(axes, model.BindAxis)));
        }

        var first = requests[0].Model;
        var variables = requests[0].Axes.Select(axis => (SymbolExpr)axis.Variable);
        if (variables.FirstOrDefault(variable => !known.Contains(variable.Symbol.Name)) is { Symbol.Name: var name } stray)
        {
            throw stray.Span.Error($"{first.File.Name} has no symbol '{name}'{Spelling.Suggest(name, known)}");
        }

        // To one model, a setting that is meant for another is a symbol like any other.
        known.UnionWith(requests.SelectMany(request => request.Model.Mentioned).Select(symbol => symbol.Name));
        first.Mentioned.UnionWith([.. first.UnusedSettings.Where(symbol => known.Contains(symbol.Name))]);
        first.RequireSettingsUsed();
        return requests;
    }
}
