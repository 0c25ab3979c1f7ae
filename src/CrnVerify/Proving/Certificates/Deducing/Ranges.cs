using System.Numerics;

namespace CrnVerify.Proving.Certificates;

/// <summary>Relates a sum to the same sum over a neighbouring range.</summary>
internal static class Ranges
{
    private static readonly LibraryRule First = new("sum_first"),
        Last = new("sum_last"),
        Shifted = new("sum_shift");

    public static Formula Summand(Formula sum) => Formula.Lambda(sum.Name!, sum.Body);

    /// <summary>Takes the term at one end out of a range that is not empty.</summary>
    public static void Peel(Deduction deduction, Formula sum, bool atStart) =>
        deduction.Define(sum, Relate(sum, Resized(sum, atStart, -1), atStart));

    public static void Widen(Deduction deduction, Formula sum, bool atStart) =>
        deduction.Define(sum, Relate(Resized(sum, atStart, 1), sum, atStart));

    /// <summary>Moves the range up, and the index in the summand down.</summary>
    public static void Shift(Deduction deduction, Formula sum, BigInteger by)
    {
        Formula Moved(Formula end) => (Affine.Of(end) + new Affine(by, [])).ToWhole();
        var moved = Over(sum, Moved(sum.Left), Moved(sum.Right), index => Formula.Exactly(index, Operator.Subtract, Formula.Of(by)));
        deduction.Define(
            sum,
            Shifted.Prove(sum.EqualTo(moved), [sum.Left, sum.Right, moved.Left, moved.Right, Formula.Of(by), Summand(sum)], Routine.Check)
        );
    }

    private static Inference Relate(Formula longer, Formula shorter, bool atStart)
    {
        var term = longer.Body.Substitute(longer.Name!, atStart ? longer.Left : longer.Right);
        Formula[] arguments = [longer.Left, longer.Right, atStart ? shorter.Left : shorter.Right, Summand(longer)];
        return (atStart ? First : Last).Prove(longer.EqualTo(Formula.Exactly(term, Operator.Add, shorter)), arguments, Routine.Check);
    }

    private static Formula Resized(Formula sum, bool atStart, int by) =>
        atStart
            ? Over(sum, (Affine.Of(sum.Left) - by).ToWhole(), sum.Right, index => index)
            : Over(sum, sum.Left, (Affine.Of(sum.Right) + by).ToWhole(), index => index);

    /// <summary>The same summand, with an index of its own, over another range.</summary>
    private static Formula Over(Formula sum, Formula lower, Formula upper, Func<Formula, Formula> place)
    {
        var index = new Declaration(sum.Name!.Name, Role.Index) { Bounds = (lower, upper) };
        return new(Operator.Sum, [lower, upper, sum.Body.Substitute(sum.Name, place(Formula.Of(index)))], index);
    }
}
