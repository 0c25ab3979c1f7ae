using System.Collections.Immutable;
using CrnVerify.Algebra;

namespace CrnVerify.Proving.Certificates;

/// <summary>Unknowns that are defined together: the node variables of one graph quantity, or one defined name.</summary>
/// <remarks>
/// <paramref name="describe"/>: the prefix of the names and the meaning of the unknowns, for a derivative of the given order.
/// </remarks>
internal sealed class EquationSystem(
    Func<int, (string Prefix, string Meaning)> describe,
    ImmutableHashSet<Declaration> markers,
    int order = 0
)
{
    private readonly List<(string Stem, Declaration Unknown)> unknowns = [];
    private readonly Dictionary<Declaration, Dictionary<Declaration, Declaration>> derivatives = [];

    public string Meaning => describe(order).Meaning;

    /// <summary>The variables of derivatives that the unknowns may depend on.</summary>
    public ImmutableHashSet<Declaration> Markers => markers;

    /// <summary>For a graph, nearest to the source first.</summary>
    public IEnumerable<Declaration> Unknowns => unknowns.Select(entry => entry.Unknown);

    public Declaration Add(string stem, IReadOnlyList<Declaration> indices, Rational? value = null)
    {
        unknowns.Add(
            (
                stem,
                new(describe(order).Prefix + stem, Role.Unknown)
                {
                    System = this,
                    Indices = indices,
                    Value = value,
                }
            )
        );
        return unknowns[^1].Unknown;
    }

    /// <summary>A new unknown, whose system is the derivative of each equation of this one.</summary>
    public Declaration DerivativeOf(Declaration unknown, Declaration marker)
    {
        if (!derivatives.TryGetValue(marker, out var derived))
        {
            var system = new EquationSystem(describe, markers, order + 1);
            derivatives[marker] = derived = unknowns.ToDictionary(
                entry => entry.Unknown,
                entry => system.Add(entry.Stem, entry.Unknown.Indices)
            );
            try
            {
                unknowns.ForEach(entry => derived[entry.Unknown].Equation = Derivative.Of(entry.Unknown.Equation!, marker));
            }
            catch (NotCertifiableException)
            {
                derivatives.Remove(marker);
                throw;
            }
        }

        return derived[unknown];
    }
}
