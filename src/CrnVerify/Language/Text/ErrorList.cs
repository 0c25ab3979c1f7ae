namespace CrnVerify.Language;

/// <summary>Collects errors so that one run reports several.</summary>
internal sealed class ErrorList
{
    private const int MostReported = 20;

    private readonly List<Diagnostic> errors = [];

    public void Add(SourceSpan span, string message) => Add(span.Error(message));

    public void Add(InputException error)
    {
        errors.AddRange(error.Diagnostics.Except(errors));
        if (errors.Count >= MostReported)
        {
            ThrowIfAny();
        }
    }

    /// <summary>Runs one step, and keeps its error for later.</summary>
    public void Attempt(Action step) => Attempt(step, static run => run());

    public void Attempt<T>(T item, Action<T> step)
    {
        try
        {
            step(item);
        }
        catch (InputException error)
        {
            Add(error);
        }
    }

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
        {
            throw new InputException([.. errors.GroupBy(e => e.Span.File).SelectMany(file => file.OrderBy(e => e.Span.Start))]);
        }
    }
}
