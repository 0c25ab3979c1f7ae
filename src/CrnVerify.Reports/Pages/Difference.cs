using CrnVerify.Language;
using CrnVerify.Resources;

namespace CrnVerify.Reports;

/// <summary>Finds the smallest parts in which a printed formula and its correction differ as written.</summary>
internal sealed class Difference
{
    private readonly HashSet<Expr> parts = new(ReferenceEqualityComparer.Instance);

    /// <summary>The parts of each claim that the other lacks, by reference. Ranges count only if the formulas are the same.</summary>
    public static IReadOnlySet<Expr> Between(Claim printed, Claim corrected)
    {
        var difference = new Difference();
        difference.Compare(printed.Relation.Left, corrected.Relation.Left);
        difference.Compare(printed.Relation.Right, corrected.Relation.Right);
        if (difference.parts.Count == 0)
        {
            difference.CompareRanges(printed.Over.Parts(), corrected.Over.Parts());
        }

        return difference.parts;
    }

    private static IReadOnlyList<Operand> Terms(Expr expr) => expr is SumExpr sum ? sum.Terms : [new(expr)];

    private static IReadOnlyList<Operand> Factors(Expr expr) => expr is ProductExpr product ? product.Factors : [new(expr)];

    /// <summary>The expression with its parts blanked out.</summary>
    private static string Shape(Expr expr) => expr.MapParts(_ => Build.Zero).ToString();

    private static int SharedLeaves(Expr a, Expr b)
    {
        static IEnumerable<string> Leaves(Expr expr) =>
            expr.Descendants().Where(part => part.Parts().Count == 0).Select(part => part.ToString());
        return Leaves(a).Intersect(Leaves(b)).Count();
    }

    private void CompareRanges(IReadOnlyList<Expr> a, IReadOnlyList<Expr> b)
    {
        a.Zip(b).ToList().ForEach(pair => Compare(pair.First, pair.Second));
        parts.UnionWith([.. a.Skip(b.Count), .. b.Skip(a.Count)]);
    }

    private void Compare(Expr a, Expr b)
    {
        Budget.EnsureStack();
        if (a.ToString() == b.ToString())
        {
            return;
        }

        if ((a is SumExpr || b is SumExpr) && SharedLeaves(a, b) > 0 && !IsFactorOfOther(a, b))
        {
            Align(Terms(a), Terms(b));
        }
        else if ((a is ProductExpr || b is ProductExpr) && SharedLeaves(a, b) > 0)
        {
            Align(Factors(a), Factors(b));
        }
        else if (Shape(a) == Shape(b) && a.Parts().Count > 0)
        {
            a.Parts().Zip(b.Parts()).ToList().ForEach(pair => Compare(pair.First, pair.Second));
        }
        else
        {
            parts.UnionWith([a, b]);
        }
    }

    private static bool IsFactorOfOther(Expr a, Expr b) =>
        Factors(a).Select(factor => factor.ToString()).Intersect(Factors(b).Select(factor => factor.ToString())).Any();

    /// <summary>Strikes out the operands that both have, pairs the rest by likeness, and marks those left over.</summary>
    private void Align(IReadOnlyList<Operand> first, IReadOnlyList<Operand> second)
    {
        List<Operand> unmatched = [],
            candidates = [.. second];
        foreach (var operand in first)
        {
            Budget.Spend(candidates.Count);
            var text = operand.ToString();
            if (candidates.FindIndex(other => other.ToString() == text) is >= 0 and var same)
            {
                candidates.RemoveAt(same);
            }
            else
            {
                unmatched.Add(operand);
            }
        }

        foreach (var operand in unmatched)
        {
            var likes = candidates
                .Index()
                .Where(other => other.Item.Inverted == operand.Inverted)
                .Select(other => (other.Index, Shared: SharedLeaves(operand.Value, other.Item.Value)))
                .Where(other => other.Shared > 0)
                .ToList();
            if (likes.Count == 0)
            {
                parts.Add(operand.Value);
                continue;
            }

            var likest = likes.MaxBy(other => other.Shared).Index;
            Compare(operand.Value, candidates[likest].Value);
            candidates.RemoveAt(likest);
        }

        parts.UnionWith(candidates.Select(operand => operand.Value));
    }
}
