namespace CrnVerify.Numerics;

internal readonly partial struct Estimate
{
    private const int LargestQuickPower = 1500;

    private static readonly Estimate LogOfTwo = new(0.6931471805599453, 2.3190468138462996e-17, 1e-32, 0);
    private static readonly Estimate[] Reciprocals = [.. Enumerable.Range(1, 11).Select(n => (Estimate)1 / n)];

    public Estimate Power(long exponent)
    {
        if (exponent <= 1)
        {
            return exponent == 0 ? 1
                : exponent == 1 ? this
                : (1 / this).Power(-exponent);
        }

        if (Sign is null && exponent % 2 == 0)
        {
            var half = Reach.Power(exponent).Shifted(-1);
            return half.Widened(half);
        }

        // An exact base takes the plain route, on which a short power stays exact.
        if (exponent <= LargestQuickPower && error > 0 && error < Math.Abs(high) * 1e-18)
        {
            return QuickPower((int)exponent);
        }

        var result = this;
        for (var bit = (int)long.Log2(exponent) - 1; bit >= 0; bit--)
        {
            result = (result * result).InRange();
            if (((exponent >> bit) & 1) != 0)
            {
                result *= this;
            }
        }

        return result;
    }

    public Estimate Exp()
    {
        const int Halvings = 6;
        var top = Centre + Radius;
        if (IsZero || top.Value < -Ball.ExponentLimit / 2)
        {
            return IsZero ? 1 : new Estimate(0, 0, 1, 0).Shifted(-Ball.ExponentLimit / 2);
        }

        if (top.Value > Ball.ExponentLimit / 2)
        {
            throw Error > 1 && RelativeError > 1e-9 ? NotEnclosableException.Unclear("the size of an exponential") : Ball.TooLarge();
        }

        if (Error > 0.5)
        {
            return default(Estimate).Widened(top.Centre.Exp());
        }

        // exp(x) = 2^k·(1 + s), where s = exp(r) − 1 comes from a short series for r/64 and the rule s ← s·(2 + s).
        var twos = Math.Round(Value / LogOfTwo.high);
        var small = (Centre - (LogOfTwo * twos)).Shifted(-Halvings);
        Estimate excess = default;
        for (var n = Reciprocals.Length - 1; n >= 0; n--)
        {
            excess = (excess + 1) * small * Reciprocals[n];
        }

        for (var step = 0; step < Halvings; step++)
        {
            excess *= excess + 2;
        }

        var result = (excess + 1).Shifted((long)twos);
        return result.Widened(result * (Rounding + (Error * (1 + Error))));
    }

    /// <summary>For a value that is certainly positive.</summary>
    public Estimate Log()
    {
        if (Equals(1))
        {
            return default;
        }

        var guess = (Estimate)(Math.Log(high) + (scale * StepBits * LogOfTwo.high));
        var excess = (Centre * (-guess).Exp()) - 1;
        var square = excess * excess;
        return (guess + (excess - square.Shifted(-1))).Widened((square * excess).Reach + (RelativeError / (1 - RelativeError)));
    }

    public Estimate Floor()
    {
        if (scale > 0 || Math.Abs(Value) >= 1L << 52)
        {
            throw NotEnclosableException.Unclear("a whole part");
        }

        var nearest = Math.Round(Value);
        var side = Error < 0.5 ? (this - nearest).Sign : null;
        return side is null ? throw NotEnclosableException.Unclear("a whole part")
            : side < 0 ? nearest - 1
            : nearest;
    }

    /// <summary>For a value that is known to be whole: the exact number, if a double can hold it.</summary>
    public Estimate AsWhole() => scale == 0 && Math.Abs(high) < 1L << 52 && error < 0.25 ? Math.Round(high) : this;

    /// <summary>
    /// Binomial sums spend most of their time here. With the base scaled to within √2 of 1, no step can leave the range of doubles, and
    /// the error is bounded once at the end: the low part grows to n ulps, so its own rounding is at most n·2^−102 of the result.
    /// </summary>
    private Estimate QuickPower(int exponent)
    {
        var twos = ExponentOf(high * Math.Sqrt(2));
        var (baseTop, baseRest) = (high * PowerOfTwo(-twos), low * PowerOfTwo(-twos));
        var (top, rest) = (baseTop, baseRest);
        for (var bit = int.Log2(exponent) - 1; bit >= 0; bit--)
        {
            var square = top * top;
            (top, rest) = (square, Math.FusedMultiplyAdd(rest, top + top + rest, Math.FusedMultiplyAdd(top, top, -square)));

            // Both cases are computed alike, since a branch on the bits would be mispredicted half the time.
            var isSet = (double)((exponent >> bit) & 1);
            var (factor, factorRest) = ((isSet * baseTop) + (1 - isSet), isSet * baseRest);
            var product = top * factor;
            (top, rest) = (product, Math.FusedMultiplyAdd(rest, factor, Math.FusedMultiplyAdd(top, factor, -product) + (top * factorRest)));
        }

        var sum = top + rest;
        var bound = Math.Abs(sum) * exponent * ((1.001 * RelativeError) + (2 * Rounding));
        var (steps, bits) = Math.DivRem((twos * exponent) + ExponentOf(sum), StepBits);
        var (down, up) = (PowerOfTwo(-ExponentOf(sum)), PowerOfTwo(bits));
        return Normalised(sum * down * up, (rest - (sum - top)) * down * up, bound * down * up, (scale * exponent) + steps).InRange();
    }

    private static int ExponentOf(double value) => (int)((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023;

    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((1023L + exponent) << 52);
}
