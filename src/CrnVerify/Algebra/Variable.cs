namespace CrnVerify.Algebra;

/// <summary>
/// An indeterminate. Variables are equal only to themselves and are ordered by creation, so a computation that
/// makes its own variables gives the same result whatever runs beside it.
/// </summary>
internal class Variable(string name) : IComparable<Variable>
{
    private static long created;

    public virtual string Name => name;

    /// <summary>Only the order of these numbers may influence a result: their values differ from run to run.</summary>
    public long Order { get; } = Interlocked.Increment(ref created);

    public int CompareTo(Variable? other) => Order.CompareTo(other?.Order ?? 0);

    public override string ToString() => Name;
}
