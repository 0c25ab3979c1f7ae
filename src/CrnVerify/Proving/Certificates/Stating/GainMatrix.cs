using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Proving.Certificates;

/// <summary>Quantities that are read off the matrix A of a graph's gains.</summary>
internal static class GainMatrix
{
    public static Formula Along(IReadOnlyList<Node> nodes) => Formula.Product(nodes.Zip(nodes.Skip(1), Entry));

    /// <summary>det(I − A) by expansion along the rows, which owes nothing to Mason's rule.</summary>
    public static Formula Determinant(GraphShape shape, IReadOnlyList<Node> without)
    {
        if (shape.Kinds.Any(kind => kind.Indices.Count > 0))
        {
            throw new NotCertifiableException("there is no rule for a determinant of symbolic size");
        }

        List<Node> nodes = [.. shape.Kinds.Except(without.Select(node => node.Kind)).Select(kind => new Node(kind, []))];
        var rows = nodes.ConvertAll(from => nodes.ConvertAll(to => (from.Kind == to.Kind ? Formula.One : Formula.Zero) - Entry(from, to)));
        Dictionary<BigInteger, Formula> minors = [];

        Formula Minor(int row, BigInteger taken)
        {
            Budget.EnsureStack();
            Budget.Spend(nodes.Count);
            if (row == nodes.Count || minors.ContainsKey(taken))
            {
                return minors.GetValueOrDefault(taken, Formula.One);
            }

            var sum = Formula.Zero;
            foreach (var (position, column) in Enumerable.Range(0, nodes.Count).Where(column => (taken >> column).IsEven).Index())
            {
                var term = rows[row][column].IsZero ? Formula.Zero : rows[row][column] * Minor(row + 1, taken | (BigInteger.One << column));
                sum = position % 2 == 0 ? sum + term : sum - term;
            }

            return minors[taken] = sum;
        }

        return Minor(0, 0);
    }

    private static Formula Entry(Node from, Node to) =>
        !Settled(Declaration.Cover(from.Kind.Indices, from.Indices))
            ? Formula.Zero
            : Formula.Total(from.Kind.Links.Where(link => link.To.Kind == to.Kind).Select(link => Entry(link, from, to)));

    /// <summary>Each summed index must be an index of the target, which then fixes it.</summary>
    private static Formula Entry(Link link, Node from, Node to)
    {
        var places = link.To.Indices.Zip(to.Indices).ToList();
        List<Declaration> indices = [.. link.Own, .. link.Summed];
        List<Formula> values =
        [
            .. from.Indices,
            .. link.Summed.Select(index => places.Find(place => place.First.Name == index).Second ?? throw Unclear()),
        ];
        var arrives = places.Aggregate(Declaration.Cover(indices, values), (all, place) =>
            all & place.First.Substitute(indices, values).EqualTo(place.Second).Truth()
        );
        return Settled(arrives) ? link.Gain.Substitute(indices, values) : Formula.Zero;
    }

    private static bool Settled(bool? truth) => truth ?? throw Unclear();

    private static NotCertifiableException Unclear() => new("which edges join the given nodes depends on the sizes or the indices");
}
