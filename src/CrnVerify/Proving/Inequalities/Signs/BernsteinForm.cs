using System.Numerics;
using CrnVerify.Algebra;
using CrnVerify.Resources;

namespace CrnVerify.Proving;

/// <summary>The scaled Bernstein coefficients of an inequality on a box, with one axis for each variable. A side may be infinite.</summary>
internal sealed class BernsteinForm
{
    private readonly int[] degrees;
    private readonly BigInteger[] coefficients;
    private readonly bool isStrict;

    private BernsteinForm(int[] degrees, BigInteger[] coefficients, bool isStrict) =>
        (this.degrees, this.coefficients, this.isStrict) = (degrees, coefficients, isStrict);

    public static double Size(Polynomial polynomial) => polynomial.Degrees.ToArray().Aggregate(1.0, (size, degree) => size * (degree + 1));

    public static BernsteinForm Of(Inequality inequality, IReadOnlyList<(Variable Variable, Bound First, Bound Second)> box)
    {
        Polynomial[] parts = [inequality.Value];
        foreach (var (variable, first, second) in box.Reverse())
        {
            parts = [.. parts.SelectMany(part => Bound.Expand(part, variable, inequality.Value.Degree(variable), first, second))];
        }

        return new(
            [.. box.Select(side => inequality.Value.Degree(side.Variable))],
            Array.ConvertAll(parts, part => part.IsZero ? 0 : part.Coefficients[0]),
            inequality.IsStrict
        );
    }

    /// <summary>Whether the coefficients show that the inequality holds on the box, less those of its sides that are open.</summary>
    public bool Holds(IReadOnlyList<(bool First, bool Second)> isOpen) =>
        Array.TrueForAll(coefficients, value => value.Sign >= 0) && (!isStrict || IsPositive(degrees.Length - 1, [0], isOpen));

    /// <summary>Whether it plainly holds, or plainly fails, near the corner that is at the second end of the axes in a bit mask.</summary>
    public int SignAtCorner(int corner) =>
        coefficients[Enumerable.Range(0, degrees.Length).Sum(axis => (corner >> axis & 1) * degrees[axis] * Stride(axis))].Sign;

    /// <summary>The form on the first or the second half of an axis.</summary>
    public BernsteinForm Half(int axis, bool isSecond)
    {
        var (degree, stride) = (degrees[axis], Stride(axis));
        Budget.Spend(coefficients.Length * (2L + degree) * (1 + (coefficients[0].GetBitLength() / 256)) / 2);
        BigInteger[] half = [.. coefficients];
        for (var start = 0; start < half.Length; start++)
        {
            if (start / stride % (degree + 1) != 0)
            {
                continue;
            }

            // With k counted from the end that is kept, and s its weight: s becomes 2s + t.
            ref BigInteger At(int k) => ref half[start + ((isSecond ? degree - k : k) * stride)];
            for (var done = 0; done < degree; done++)
            {
                for (var k = 1; k <= degree - done; k++)
                {
                    At(k) += At(k - 1);
                }
            }

            for (var k = 0; k < degree; k++)
            {
                At(k) <<= degree - k;
            }
        }

        return new(degrees, half, isStrict);
    }

    private int Stride(int axis) => degrees.Take(axis).Aggregate(1, (stride, degree) => stride * (degree + 1));

    /// <summary>On a closed side only its own coefficients act, so each needs a positive one; between two open sides any will do.</summary>
    private bool IsPositive(int axis, List<int> places, IReadOnlyList<(bool First, bool Second)> isOpen)
    {
        if (axis < 0)
        {
            return places.Exists(place => coefficients[place].Sign > 0);
        }

        var stride = Stride(axis);
        bool Among(IEnumerable<int> layers) =>
            IsPositive(axis - 1, [.. layers.SelectMany(_ => places, (layer, place) => place + (layer * stride))], isOpen);
        return isOpen[axis] is (true, true)
            ? Among(Enumerable.Range(0, degrees[axis] + 1))
            : (isOpen[axis].First || Among([0])) && (isOpen[axis].Second || Among([degrees[axis]]));
    }
}
