using CrnVerify.Algebra;
using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Symbolic;

/// <summary>Makes equal atoms one variable. One table serves one claim, on one thread.</summary>
internal sealed class AtomTable
{
    private readonly HashSet<Atom> atoms = new(new SameAtom());
    private readonly List<Dummy> dummies = [];
    private readonly Dictionary<Local, LoopIndex> claimIndices = [];

    public int UnknownCount => atoms.Count(atom => atom is Unknown);

    public Atom Intern(Atom atom)
    {
        Budget.Spend(8);
        if (!atoms.TryGetValue(atom, out var known))
        {
            atoms.Add(known = atom);
        }

        return known;
    }

    public RationalFunction Value(Atom atom) => RationalFunction.Of(Intern(atom));

    /// <summary>The variable of a claim's own <c>for</c>, the same in every case of its proof.</summary>
    public LoopIndex IndexOf(Local local) => claimIndices.TryGetValue(local, out var index) ? index : claimIndices[local] = new(local);

    /// <summary>The body as a function of the given loop variable.</summary>
    public RationalFunction Open(AggregateAtom aggregate, LoopIndex index) => Rename(aggregate.Body, aggregate.Dummy, index);

    /// <summary>The aggregate of exactly this body, with nothing simplified but a sum's numeric coefficient.</summary>
    public RationalFunction Close(bool isProduct, OpenRange range, RationalFunction body)
    {
        var height = new[] { range.Lower, range.Upper, body }
            .SelectMany(part => part.VariablesAtAnyDepth())
            .OfType<AggregateAtom>()
            .Max(inner => (int?)inner.Dummy.Height + 1)
            ?? 0;
        while (dummies.Count <= height)
        {
            dummies.Add(new Dummy(dummies.Count));
        }

        var closed = Rename(body, range.Index, dummies[height]);
        var coefficient = isProduct || closed.IsZero ? 1 : closed.Coefficient;
        return coefficient * Value(new AggregateAtom(isProduct, dummies[height], range.Lower, range.Upper, closed / coefficient));
    }

    public RationalFunction Rename(RationalFunction value, Variable from, Variable to) =>
        value.Substitute(variable =>
            variable == from ? RationalFunction.Of(to)
            : variable is Atom atom && atom.Inside.Contains(from) && (atom as AggregateAtom)?.Dummy != from
                ? Value(atom.WithParts([.. atom.Parts.Select(part => Rename(part, from, to))]))
            : null
        );

    private sealed class SameAtom : IEqualityComparer<Atom>
    {
        public bool Equals(Atom? x, Atom? y) => x!.GetType() == y!.GetType() && Equals(x.Shape, y.Shape) && x.Parts.SequenceEqual(y.Parts);

        public int GetHashCode(Atom atom) => atom.Parts.Aggregate(HashCode.Combine(atom.GetType(), atom.Shape), HashCode.Combine);
    }
}
