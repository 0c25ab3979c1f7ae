using CrnVerify.Language;

namespace CrnVerify.Symbolic;

/// <summary>The choices that differ between proving a claim and printing a formula.</summary>
internal sealed record Strategy
{
    public static Strategy Deriving { get; } = new();

    public static Strategy Proving { get; } = new() { SplitsCases = true, RecordsDenominators = true };

    public bool SplitsCases { get; init; }

    public bool RecordsDenominators { get; init; }

    /// <summary>Leaves sums of fractions as they are instead of putting them over one denominator, which may explode.</summary>
    public bool HoldsSums { get; init; }

    public bool UsesDefaults { get; init; }

    /// <summary>Keeps sizes symbolic although <c>--set</c> fixes them.</summary>
    public bool IgnoresSetSizes { get; init; }

    /// <summary>The symbols that an assumed equality is solved for only if there is no other.</summary>
    public IReadOnlySet<Symbol> Keeps { get; init; } = new HashSet<Symbol>();

    /// <summary>Bit k set: the k-th assumed equality is solved for its last symbol instead of its first.</summary>
    public int SolvesForLast { get; init; }
}
