namespace CrnVerify.Numerics;

/// <summary>
/// A <see cref="Ball"/> of 60 bits in machine words: as rigorous, and many times faster. It also remembers whether it was made from
/// fractions alone, in which case exact arithmetic could say more.
/// </summary>
internal readonly record struct ShortBall(long Middle, long Radius, long Exponent, bool HasLeftFractions)
{
    public const int Bits = 60;

    public bool IsZero => (Middle | Radius) == 0;

    public int? Sign => IsZero || Math.Abs(Middle) > Radius ? Math.Sign(Middle) : null;

    private int Width => 64 - (int)long.LeadingZeroCount(Math.Abs(Middle) | Radius);

    public static ShortBall Of(Ball ball, bool hasLeftFractions)
    {
        var (middle, radius, exponent) = ball.Rounded(Bits);
        return new((long)middle, (long)radius, exponent, hasLeftFractions);
    }

    public static ShortBall operator +(in ShortBall a, in ShortBall b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        var exponent = Math.Max(Math.Min(a.Exponent, b.Exponent), Math.Max(a.Exponent + a.Width, b.Exponent + b.Width) - Bits);
        var (first, second) = (a.At(exponent), b.At(exponent));
        return new(first.Middle + second.Middle, first.Radius + second.Radius, exponent, a.HasLeftFractions || b.HasLeftFractions);
    }

    public static ShortBall operator *(in ShortBall a, in ShortBall b)
    {
        var (x, y) = ((ulong)Math.Abs(a.Middle), (ulong)Math.Abs(b.Middle));
        var size = Math.BigMul(x, y);
        var radius = unchecked(Math.BigMul(x, (ulong)b.Radius) + Math.BigMul(y + (ulong)b.Radius, (ulong)a.Radius));
        var shift = Math.Max(0, 128 - Bits - (int)UInt128.LeadingZeroCount(size | radius));
        var (kept, spread) = unchecked(((long)(size >> shift), (long)(radius >> shift)));
        var losses = shift == 0 ? 0 : (radius == 0 ? 0 : 1) + ((int)UInt128.TrailingZeroCount(size) >= shift ? 0 : 1);
        var middle = (a.Middle ^ b.Middle) < 0 ? -kept : kept;
        var product = new ShortBall(middle, spread + losses, a.Exponent + b.Exponent + shift, a.HasLeftFractions || b.HasLeftFractions);
        return product.IsZero ? default
            : Math.Abs(product.Exponent) < Ball.ExponentLimit ? product
            : Of(product.ToBall(), product.HasLeftFractions);
    }

    public Ball ToBall() => new(Middle, Radius, Exponent);

    public bool TryWhole(out long whole)
    {
        var isWhole = Radius == 0 && (Middle == 0 || (Exponent + Width <= Bits && long.TrailingZeroCount(Middle) >= -Exponent));
        whole = isWhole ? At(0).Middle : 0;
        return isWhole;
    }

    private (long Middle, long Radius) At(long exponent)
    {
        if (exponent <= Exponent)
        {
            return (Middle << (int)(Exponent - exponent), Radius << (int)(Exponent - exponent));
        }

        var shift = (int)Math.Min(exponent - Exponent, 63);
        return (Middle >> shift, (Radius >> shift) + (Radius == 0 ? 0 : 1) + (long.TrailingZeroCount(Middle) >= shift ? 0 : 1));
    }
}
