using System.Runtime.CompilerServices;

namespace CrnVerify.Numerics;

/// <summary>The margins whose signs chose the branches of one evaluation. A search follows them to where a formula changes.</summary>
internal sealed class Branches
{
    private const int MostVisits = 4;

    private readonly Dictionary<Site, Estimate> margins = [];

    public IEnumerable<Site> Sites => margins.Keys;

    public Estimate? this[Site site] => margins.TryGetValue(site, out var margin) ? margin : null;

    public void Note(Code code, Estimate margin)
    {
        var visit = 0;
        while (visit < MostVisits && !margins.TryAdd(new(code, visit), margin))
        {
            visit++;
        }
    }

    public bool DifferFrom(Branches other) => CrossingTo(other) is not null;

    /// <summary>The margins, here and there, of the first branch that both evaluations came to and took different ways.</summary>
    public (Estimate Here, Estimate There)? CrossingTo(Branches other)
    {
        foreach (var (site, here) in margins)
        {
            if (other[site] is { } there && (here.Sign ?? 0) != (there.Sign ?? 0))
            {
                return (here.Sign is null ? default : here.Centre, there.Sign is null ? default : there.Centre);
            }
        }

        return null;
    }

    /// <summary>One of the first few visits to a piece of code.</summary>
    internal readonly record struct Site(Code Code, int Visit)
    {
        public bool Equals(Site other) => ReferenceEquals(Code, other.Code) && Visit == other.Visit;

        public override int GetHashCode() => HashCode.Combine(RuntimeHelpers.GetHashCode(Code), Visit);
    }
}
