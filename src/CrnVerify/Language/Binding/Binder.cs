namespace CrnVerify.Language;

/// <summary>Builds a <see cref="BoundModel"/>. Statements may stand in any order, so names are declared in a pass of their own.</summary>
internal sealed class Binder
{
    private readonly ErrorList errors = new();
    private readonly ClauseBinder clauses = new();
    private readonly BoundModel model;
    private readonly List<(Inclusion Where, Statement Hypothesis)> hypotheses = [];

    private Binder(SourceFile file) => model = new(file);

    public static BoundModel Bind(SourceFile file, IEnumerable<string> settings) => new Binder(file).Run(settings);

    private BoundModel Run(IEnumerable<string> settings)
    {
        var inclusions = new UseResolver(errors).Include(model.File, model.Root).NearestFirst();
        errors.ThrowIfAny();
        model.Files.AddRange(inclusions.Select(inclusion => inclusion.File).Distinct());
        inclusions.ForEach(inclusion => model.Latex.Add(inclusion.Module, inclusion.Statements, errors));

        ForEachStatement(inclusions, inclusion => statement => DeclareNames(statement, inclusion.Module));
        ForEachStatement(inclusions, inclusion => statement => DeclareDomain(statement, inclusion));
        ForEachStatement(inclusions, inclusion => new StatementBinder(model, inclusion, clauses, hypotheses).Bind);
        foreach (var setting in settings)
        {
            errors.Attempt(() => ClauseBinder.AddSetting(setting, model.Root, new NameBinder(model, model.Root)));
        }

        errors.ThrowIfAny();
        DefinitionCycles.Refuse(model);
        Obligations.Sort(model, inclusions, hypotheses);
        ModelCheck.Run(model, errors);
        errors.ThrowIfAny();
        return model;
    }

    private static void DeclareNames(Statement statement, Module module)
    {
        if (statement is LetStatement let)
        {
            var (name, patterns, isFunction) = ClauseBinder.TargetOf(let);
            module.Define(name, isFunction).Arities.Add(patterns.Count);
        }
        else if (statement is EdgeStatement edge)
        {
            module.Graph.NodeKinds.Add((edge.From.Name, edge.From.Indices.Count));
            module.Graph.NodeKinds.Add((edge.To.Name, edge.To.Indices.Count));
        }
    }

    private void DeclareDomain(Statement statement, Inclusion inclusion)
    {
        if (statement is DomainStatement declaration)
        {
            var symbol = inclusion.Module.FindOrAddFree(declaration.Name);
            symbol.Domain |= declaration.Domain;
            model.Mentioned.Add(symbol);
            hypotheses.Add((inclusion, declaration));
        }
    }

    private void ForEachStatement(List<Inclusion> inclusions, Func<Inclusion, Action<Statement>> visitor)
    {
        foreach (var inclusion in inclusions)
        {
            var visit = visitor(inclusion);
            inclusion.Statements.ForEach(statement => errors.Attempt(statement, visit));
        }
    }
}
