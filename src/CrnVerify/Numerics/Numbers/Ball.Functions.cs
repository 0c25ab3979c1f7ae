using System.Numerics;
using CrnVerify.Resources;

namespace CrnVerify.Numerics;

internal readonly partial record struct Ball
{
    private const int GuardBits = 24;

    public Ball Exp(int bits)
    {
        var limit = new Ball(ExponentLimit / 2, 0, 0);
        if (Add(this, limit, bits).Sign < 0)
        {
            return new(0, 1, -ExponentLimit / 2);
        }

        if (Add(this, -limit, bits).Sign is not < 0 and var side)
        {
            throw side is null ? NotEnclosableException.Unclear("the size of an exponential") : TooLarge();
        }

        if (!Radius.IsZero && Exponent + Radius.GetBitLength() > -1)
        {
            return default(Ball).Widened(UpperEnd.Exp(bits), bits);
        }

        // The series is summed for x/2^h, which is below 1/2, so that its tail is smaller than its last term.
        var halvings = (int)Math.Max(0, Top + (long)Math.Sqrt(bits));
        var work = bits + halvings + GuardBits;
        var (small, term, sum) = (Shifted(-halvings), One, One);
        for (var n = 1; term.Top > -work; n++)
        {
            Budget.Spend(Cost(work));
            term = Divide(Multiply(term, small, work), new(n, 0, 0), work);
            sum = Add(sum, term, work);
        }

        sum = sum.Widened(term, work);
        for (var step = 0; step < halvings; step++)
        {
            Budget.Spend(Cost(work));
            sum = Multiply(sum, sum, work);
        }

        return sum.Rounded(bits);
    }

    /// <summary>For a positive ball: a guess g, plus 2·atanh(u) with u = (x − e^g)/(x + e^g).</summary>
    public Ball Log(int bits)
    {
        var work = bits + GuardBits;
        var centre = new Ball(Middle, 0, Exponent);
        var guess = Of(Estimate.FromBall(centre).Log().Value);
        var power = guess.Exp(work);
        var ratio = Divide(Add(centre, -power, work), Add(centre, power, work), work);
        if (ratio.Top > -1)
        {
            throw NotEnclosableException.Unclear("a logarithm");
        }

        var (square, term, sum) = (Multiply(ratio, ratio, work), ratio, ratio);
        for (var n = 3; term.Top > -work; n += 2)
        {
            Budget.Spend(Cost(work));
            term = Multiply(term, square, work);
            sum = Add(sum, Divide(term, new(n, 0, 0), work), work);
        }

        var slope = Divide(new(Radius, 0, Exponent), LowerEnd, work);
        return Add(guess, sum.Widened(term, work).Shifted(1), work).Widened(slope, work).Rounded(bits);
    }

    /// <summary>The steps of <see cref="Budget"/> that one product of this many bits stands for.</summary>
    public static long Cost(long bits) => 12 + (bits * bits >> 15);

    /// <summary>The whole number whose power of this degree is the value, if there is one.</summary>
    public static BigInteger? ExactRoot(BigInteger value, BigInteger degree)
    {
        if (value.IsOne || degree >= value.GetBitLength())
        {
            return value.IsOne ? value : null;
        }

        // Newton's steps fall to the root's whole part from any start above it.
        var n = (int)degree;
        var root = Estimate.FromBall(new(value, 0, 0)).Log() / n;
        var above = (root.Exp() * (1 + 1e-15)).ToBall().UpperEnd.FloorOfMiddle() + 1;
        while (true)
        {
            Budget.Spend(Cost(value.GetBitLength()));
            var next = (((n - 1) * above) + (value / BigInteger.Pow(above, n - 1))) / n;
            if (next >= above)
            {
                return BigInteger.Pow(above, n) == value ? above : null;
            }

            above = next;
        }
    }
}
