namespace CrnVerify.Symbolic;

/// <summary>
/// What must hold, throughout some ranges and under some guards, for a computed value to be right. A removable one comes from a
/// closed form and not from the user's expression.
/// </summary>
internal sealed record Requirement(
    Constraint Constraint,
    IReadOnlyList<OpenRange> Ranges,
    IReadOnlyList<Constraint> Guards,
    bool IsRemovable
);

/// <summary>A hypothesis for all values of the loop variables of these ranges.</summary>
internal sealed record RangeFact(IReadOnlyList<OpenRange> Ranges, Constraint Constraint);

/// <summary>Evaluation needs to know which of these holds. One of them always does.</summary>
internal sealed class CaseSplit(IReadOnlyList<Constraint> alternatives) : Exception("a proof needs cases")
{
    public IReadOnlyList<Constraint> Alternatives => alternatives;
}

/// <summary>What has been assumed cannot all hold.</summary>
internal sealed class ContradictionException() : Exception("the assumptions contradict each other");
