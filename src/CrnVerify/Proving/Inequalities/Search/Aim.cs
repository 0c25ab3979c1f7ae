using CrnVerify.Algebra;

namespace CrnVerify.Proving;

/// <summary>Picks the value of one coordinate, given the extent that is open to it and the part of that which is its fair share.</summary>
internal delegate Rational Aim(Extent open, Extent fair);

internal static class Aims
{
    /// <summary>This value if there is room for it, and otherwise the plainest one inside the extent.</summary>
    public static Aim Plain(Rational value) =>
        (open, fair) => Inside(open, fair) is var inside && inside.Contains(value) ? value : inside.Simplest();

    /// <summary>This value if there is room for it, and otherwise one that lies about as far along the extent.</summary>
    public static Aim Like(Rational value) =>
        (open, fair) =>
        {
            var inside = Inside(open, fair);
            var size = value.Abs();
            return inside.Contains(value) ? value
                : inside.Width is { } width ? Rounded(inside, inside.Low!.Value + (width * (size < 1 ? size : size / (size + 1))))
                : Rounded(inside, inside.Low + size ?? inside.High!.Value - size);
        };

    /// <summary>The lower end (side −1) or the upper end (side 1), or a point this near to it.</summary>
    public static Aim End(int side, Rational gap) =>
        (open, _) =>
        {
            var (end, other) = side < 0 ? (open.Low, open.High) : (open.High, open.Low);
            if (end is null)
            {
                return (other ?? 0).Floor() + (side * (gap.IsZero ? 2 : gap.Reciprocal() + 1));
            }

            var value = end.Value - (side * gap * (open.Width ?? 1));
            return gap.IsZero && open.Contains(value)
                ? value
                : Rounded(open, gap.IsZero ? end.Value - (side * (open.Width ?? 1) / 10) : value);
        };

    /// <summary>This value, even at an end of the extent, if it is open at all.</summary>
    public static Aim Exactly(Rational value) => (open, fair) => open.Contains(value) ? value : Like(value)(open, fair);

    private static Extent Inside(Extent open, Extent fair) =>
        fair.Intersect(open.Interior) is { IsEmpty: false } inside ? inside
        : open.Interior.IsEmpty ? open
        : open.Interior;

    /// <summary>A short decimal close by, because sums of decimals stay short where sums of other fractions do not.</summary>
    private static Rational Rounded(Extent extent, Rational value)
    {
        var room = Rational.Min(value - extent.Low ?? 1, extent.High - value ?? 1);
        if (room.Sign <= 0)
        {
            return extent.Contains(value) ? value : extent.Simplest();
        }

        var digits = (int)((room.Denominator.GetBitLength() - room.Numerator.GetBitLength() + 1) * 0.30103) + 2;
        var scale = ((Rational)10).Pow(digits);
        return ((value * scale) + new Rational(1, 2)).Floor() / scale;
    }
}
