using CrnVerify.Algebra;
using CrnVerify.Language;

namespace CrnVerify.Proving.Certificates;

/// <summary>Small values for a model's sizes, handed out in turn as the sizes are met.</summary>
internal sealed class FixedSizes(params int[] pattern)
{
    private readonly OrderedDictionary<Member, Rational> values = [];

    /// <summary>Unequal sizes above 1 come first, as they hide least. The larger ones serve models that rule the small ones out.</summary>
    public static IEnumerable<FixedSizes> Choices =>
        [new(2, 3), new(2), new(3, 2), new(1), new(3), new(4), new(4, 2), new(2, 4), new(5), new(6), new(8)];

    public bool AreUsed => values.Count > 0;

    public int Total => values.Values.Sum(value => (int)value.Numerator);

    /// <summary>The claim at these sizes; null if they do not suit it.</summary>
    public Theorem? State(BoundModel model, Claim claim)
    {
        var theorem = Theorem.OfClaim(model, claim, ValueOf);

        // A size that only assumptions of no concern asked for is not one that the theorem fixes.
        values.Keys.Where(member => theorem?.Sizes.Contains(member.Symbol) == false).ToList().ForEach(member => values.Remove(member));
        return theorem;
    }

    public Rational? ValueOf(Member member) =>
        !member.Symbol.IsSize ? null
        : values.TryGetValue(member, out var known) ? known
        : values[member] = pattern[values.Count % pattern.Length];

    public override string ToString() => string.Join(", ", values.Select(entry => $"{entry.Key} = {entry.Value}"));
}
