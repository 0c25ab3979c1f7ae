using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>A loop variable: a whole number about which only its range is known.</summary>
internal sealed class LoopIndex(Local local) : Variable(local.Name)
{
    public Local Local => local;
}

/// <summary>
/// The loop variable inside an <see cref="AggregateAtom"/>. Aggregates nested equally deep share one, so that equal sums are one
/// atom.
/// </summary>
internal sealed class Dummy(int height) : Variable($"#{height}")
{
    public int Height => height;
}

/// <summary>A real variable that stands in for a value while a derivative, a limit or an integral is taken.</summary>
internal sealed class Probe(string name, Relation signs = SignSets.Any) : Variable(name)
{
    /// <summary>It stays near its value, so it shares that value's sign unless that may be zero.</summary>
    public Relation Signs => signs is Relation.Greater or Relation.Less ? signs : SignSets.Any;
}

/// <summary>A range whose loop variable is symbolic.</summary>
internal sealed record OpenRange(LoopIndex Index, RationalFunction Lower, RationalFunction Upper)
{
    public RationalFunction Variable => RationalFunction.Of(Index);

    public RationalFunction Count => Upper - Lower + 1;

    public IEnumerable<Constraint> Facts =>
        [new(Variable - Lower, Relation.GreaterOrEqual), new(Upper - Variable, Relation.GreaterOrEqual)];

    public static OpenRange Fresh(RationalFunction lower, RationalFunction upper, string name = "n") =>
        new(new LoopIndex(new Local(name)), lower, upper);
}
