using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>Cuts the real line at the roots of some polynomials, into cells on each of which all their signs are constant.</summary>
internal static class SignChart
{
    /// <summary>The roots and the gaps between them, from left to right.</summary>
    public static List<Cell> Of(IReadOnlyList<Univariate> polynomials)
    {
        Budget.Spend(50 * polynomials.Count);
        var roots = SeparatedRoots(polynomials);
        var cells = new List<Cell>();
        for (var index = 0; index <= roots.Count; index++)
        {
            var (before, after) = (roots.ElementAtOrDefault(index - 1).Root, roots.ElementAtOrDefault(index).Root);
            var gap = new Extent(before?.High, after?.Low).Interior;
            var inGap = gap.Simplest();
            cells.Add(new(gap, inGap, polynomial => polynomial.SignAt(inGap)));
            if (index < roots.Count)
            {
                var (root, owner) = roots[index];

                // The owner shares no root with a polynomial that it does not divide, which therefore keeps its sign from the gap.
                int SignAtRoot(Univariate polynomial) =>
                    root.IsExact ? polynomial.SignAt(root.Low)
                    : polynomial.ToPolynomial().TryDivide(owner!, out _) ? 0
                    : polynomial.SignAt(inGap);
                cells.Add(new(new(root.Low, root.High), root.IsExact ? root.Low : null, SignAtRoot));
            }
        }

        return cells;
    }

    /// <summary>The distinct roots in order, with room between neighbours, each inexact one with its member of a coprime basis.</summary>
    private static List<(RealRoot Root, Polynomial? Owner)> SeparatedRoots(IReadOnlyList<Univariate> polynomials)
    {
        var curved = polynomials.Where(polynomial => polynomial.Degree > 1).Select(polynomial => polynomial.ToPolynomial());
        List<(RealRoot Root, Polynomial? Owner)> roots =
        [
            .. polynomials.Where(polynomial => polynomial.Degree == 1).Select(line => (RealRoot.Isolate(line)[0], (Polynomial?)null)),
            .. CoprimeBasis
                .Of(curved)
                .SelectMany(owner => RealRoot.Isolate(Univariate.Of(owner)).Select(root => (root, (Polynomial?)owner))),
        ];
        for (var isSeparated = false; !isSeparated;)
        {
            roots =
            [
                .. roots.DistinctBy(entry => entry.Root.IsExact ? entry.Root.Low : (object)entry.Root).OrderBy(entry => entry.Root.Low),
            ];
            isSeparated = true;
            foreach (var ((left, _), (right, _)) in roots.Zip(roots.Skip(1)).Where(pair => pair.First.Root.High >= pair.Second.Root.Low))
            {
                left.Cut(right.Low);
                right.Cut(left.High);
                left.Bisect();
                right.Bisect();
                isSeparated = false;
            }
        }

        return roots;
    }

    /// <param name="Extent">Most of a gap, or a neighbourhood of a root.</param>
    /// <param name="Sample">The simplest point; null for a root that is not known to be rational.</param>
    /// <param name="SignOf">The sign on this cell of one of the chart's polynomials.</param>
    internal sealed record Cell(Extent Extent, Rational? Sample, Func<Univariate, int> SignOf);
}
